"""The largest searches, streams beside lrs, and how evenly the parts of a search share its work."""

from __future__ import annotations

import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import mean

import convex_peers
import ours
from alone import Table, figure, seconds
from games import Games, draw
from library import default_path
from process import Measurement, OutOfTime, run
from rows import P, binary, coordination, nash_game


def frontier(games: Games) -> Table:
    yield ["work", "answer", "seconds", "MB"]
    shapes = ("5x5x5", "4x4x4x4", binary(9), "30x30", "6x6x6", "3x3x3x3x3x3", binary(11), "36x36", "7x7x7")
    for work, game, task, ideal in (
        *((f"all equilibria, {shape}", draw("6", shape), "equilibria", "") for shape in shapes),
        (f"Nash primes mod p, {binary(8)}", nash_game(games, binary(8), P), "points", "nash_ideal"),
    ):
        result = ours.measure(game, task, ideal, threads=2, limit=600)
        yield [work, str(result.answer or ""), seconds(result), figure(result.megabytes)]


def command(job: str, game: str, limit: float) -> Measurement:
    """Our command as a process, like lrs. The answer is the number of lines before the last."""
    finished = run(["sh", "-c", f'"$0" {job} --threads 1 | wc -l', str(default_path().with_name("gametheory"))], limit, text=game)
    return Measurement(finished.seconds, finished.megabytes, int(finished.output) - 1)


def c_stream(game: str, limit: float) -> Measurement:
    """A whole process, like lrs, with only as much of the static library as it calls."""
    here = Path(__file__).resolve().parent
    with tempfile.TemporaryDirectory() as folder:
        sources = [str(here / "stream.c"), str(default_path().with_name("libgametheory.a"))]
        run(["cc", "-O2", f"-I{here.parent / 'include'}", *sources, "-Wl,--gc-sections", "-lm", "-o", f"{folder}/stream"], limit)
        finished = run([f"{folder}/stream"], limit, text=game)
    return Measurement(finished.seconds, finished.megabytes, int(finished.output))


def streams(games: Games) -> Table:
    yield ["format", "vertices", "the list (s, MB)", "a C program's stream (s, MB)", "the command's stream (s, MB)", "lrs (s, MB)"]
    for shape in (binary(4), "2x3x3", "4x4"):
        game, results = coordination(games, shape), []
        ways: list[Callable[[], Measurement]] = [
            partial(ours.measure, game, "vertices"),
            partial(c_stream, game.to_json(), 120),
            partial(command, "correlated --stream", game.to_json(), 120),
            partial(convex_peers.lrs, game, 120),
        ]
        for way in ways:
            try:
                results.append(way())
            except OutOfTime:
                results.append(Measurement(120, 0, None))
        if len({result.answer for result in results} - {None}) > 1:
            raise RuntimeError(f"{shape}: the counts differ: {results}")
        yield [shape, str(results[0].answer), *(f"{seconds(result)}, {figure(result.megabytes)}" for result in results)]


def parts(_: Games) -> Table:
    yield ["format", "one run (s)", "parts", "all parts (s)", "slowest part (s)", "slowest against the mean", "merging (s)"]
    for shape in ("6x6x6", binary(10), "30x30"):
        session = ours.Session(draw("6", shape).to_json())
        whole, expected = ours.timed(partial(session.task, "equilibria", ""))
        for count in (16, 256):
            times, texts = [], []
            for part in range(count):
                start = time.perf_counter()
                texts.append(session.library.text("nash_equilibria_part", session.context, session.game, part, count))
                times.append(time.perf_counter() - start)
            merging, found = ours.timed(partial(session.merged_count, texts))
            if found != expected:
                raise RuntimeError(f"{shape}: {count} parts give {found} equilibria, and one run {expected}")
            yield [shape, figure(whole), str(count), *map(figure, (sum(times), max(times), max(times) / mean(times), merging))]


SECTIONS = (frontier, streams, parts)
