"""The tables without a peer's time: threads, growth, proofs, the graphs on four players, and small games."""

from __future__ import annotations

import itertools
import random
import subprocess
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path
from statistics import median

import algebra_peers
import ours
import systems
import textbook as book
from games import Edges, Equations, Games, draw
from library import default_path
from process import Measurement, OutOfTime, run
from rows import PATH4, P, binary, ci_game, coordination, nash_game

Table = Iterator[list[str]]
ROOT = Path(__file__).resolve().parent.parent
THREAD_ROUNDS = 5

GRAPHS: dict[str, Edges] = {
    "empty": (),
    "one edge": ((0, 1),),
    "two edges": ((0, 1), (2, 3)),
    "path on three": ((0, 1), (1, 2)),
    "triangle": ((0, 1), (1, 2), (0, 2)),
    "path on four": PATH4,
    "star": ((0, 1), (0, 2), (0, 3)),
    "triangle with a tail": ((0, 1), (1, 2), (0, 2), (2, 3)),
    "4-cycle": ((0, 1), (1, 2), (2, 3), (0, 3)),
    "diamond": ((0, 1), (0, 2), (1, 2), (1, 3), (2, 3)),
    "complete": tuple(itertools.combinations(range(4), 2)),
}


def figure(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 else f"{value:.3g}" if value >= 1 else f"{value:.2g}"


def seconds(measurement: Measurement) -> str:
    return ("> " if measurement.answer is None else "") + figure(measurement.seconds)


def threads(games: Games) -> Table:
    """Two processes side by side show what the machine's two cores give at best."""
    yield ["work", "gain from a second thread", "gain from a second process"]
    for work, game, task, ideal, edges in (
        (f"Nash primes mod p, {binary(7)}", nash_game(games, binary(7), P), "points", "nash_ideal", ()),
        ("Spohn CI mod p, 2x2x2x2, path4", ci_game(games, binary(4), P, "path4"), "basis", "spohn_ci", PATH4),
        ("Nash primes over QQ, 3x3x3x3", nash_game(games, "3x3x3x3", 0), "points", "nash_ideal", ()),
        ("basis mod p, Katsura 11", systems.katsura(11, P), "basis", "given", ()),
        ("basis mod p, Noon 8", systems.noon(8, P), "basis", "given", ()),
        ("basis mod p, Bayesian network, a diamond with a tail", systems.bayesian(systems.DIAMOND, P), "basis", "given", ()),
        ("streamed vertices, 2x3x3", coordination(games, "2x3x3"), "streamed vertices", "", ()),
        ("all equilibria, 4x4x4x4", draw("6", "4x4x4x4"), "equilibria", "", ()),
        (f"all equilibria, {binary(9)}", draw("6", binary(9)), "equilibria", "", ()),
        ("all equilibria, Bertrand, 3 firms, 10 prices", book.bertrand(3, 10), "equilibria", "", ()),
        ("all equilibria, all-pay auction, 3 bidders, 7 bids", book.all_pay(7, (6, 6, 6)), "equilibria", "", ()),
        ("all equilibria, lowest unique number, 3 players, 5 numbers", book.lowest_unique(3, 5), "equilibria", "", ()),
        ("primes, surface that splits, a^32 + 1", Equations("x,y,z,a", "y^2-2*(x^3+z)^2,a^32+1"), "primes", "given", ()),
        ("correlated vertices, 2x3x3", coordination(games, "2x3x3"), "vertices", "", ()),
        ("correlated vertices, 4x4", coordination(games, "4x4"), "vertices", "", ()),
        ("real solutions over QQ, 4x4x4", nash_game(games, "4x4x4", 0), "real", "nash_ideal", ()),
        ("all equilibria, 26x26", draw("4", "26x26"), "equilibria", "", ()),
    ):
        measure = partial(ours.measure, game, task, ideal, edges)
        with ThreadPoolExecutor(2) as pool:
            rounds = [(measure(1), measure(2), *pool.map(measure, (1, 1))) for _ in range(THREAD_ROUNDS)]
        if any(result.answer != rounds[0][0].answer for results in rounds for result in results):
            raise RuntimeError(f"{work}: the answer depends on the threads")
        one, two = (median(results[count].seconds for results in rounds) for count in (0, 1))
        pair = median(max(first.seconds, second.seconds) for _, _, first, second in rounds)
        yield [work, figure(one / two), figure(2 * one / pair)]


def growth(_: Games) -> Table:
    yield ["work", "format", "2 digits (s)", "20 digits (s)"]
    for work, task, ideal, shapes in (
        ("Nash primes over QQ", "primes", "nash_ideal", [binary(3), binary(5), "2x2x3", "3x3x4"]),
        ("Nash basis over QQ", "basis", "nash_ideal", [*map(binary, range(3, 6)), "3x3x3"]),
        ("correlated equilibrium of most welfare", "welfare", "", ["10x10", "3x3x3x3", "100x100", binary(16)]),
        ("vertices of the correlated payoff polytope", "payoff vertices", "", ["10x10", "4x4x4"]),
        ("all equilibria", "equilibria", "", [binary(3), binary(4), "2x3x4", "4x4", "8x8", "12x12"]),
    ):
        for shape in shapes:
            yield [work, shape, *(seconds(ours.measure(draw(digits, shape), task, ideal, limit=60)) for digits in ("2", "20"))]


def proofs(_: Games) -> Table:
    yield ["work", "time with proof, as a multiple of that without"]
    works: list[tuple[str, str, str, int, str, str, Edges]] = [
        *(("Nash primes mod p", "4", shape, P, "primes", "nash_ideal", ()) for shape in (binary(6), "5x5x5")),
        *(("Nash primes over QQ", "2", shape, 0, "primes", "nash_ideal", ()) for shape in (binary(3), binary(4), "3x3x3", binary(5), "4x4x4", binary(6))),
        *(("real solutions over QQ", "2", shape, 0, "real", "nash_ideal", ()) for shape in (binary(4), binary(5))),
        *(("primary decomposition with ties", "ties", shape, 0, "primary", "spohn_ideal", ()) for shape in ("3x3", binary(3))),
        *((f"Spohn CI over QQ, {name}", "2", binary(4), 0, "size", "spohn_ci", GRAPHS[name]) for name in ("one edge", "path on four", "star", "4-cycle")),
        *(("all equilibria with ties", "ties", shape, 0, "equilibria", "", ()) for shape in (binary(4), "3x3x3")),
    ]
    for work, kind, shape, characteristic, task, ideal, edges in works:
        usual, proved = (ours.measure(draw(kind, shape, characteristic), name, ideal, edges, limit=60) for name in (task, f"proved {task}"))
        if proved.answer not in (None, usual.answer):
            raise RuntimeError(f"{work}, {shape}: {usual.answer} without proof, and {proved.answer} with")
        yield [f"{work}, {shape}", ("> " if proved.answer is None else "") + figure(proved.seconds / usual.seconds)]


def clique_count(edges: Edges) -> int:
    subsets = (subset for size in range(1, 5) for subset in itertools.combinations(range(4), size))
    return sum(all(pair in edges for pair in itertools.combinations(subset, 2)) for subset in subsets)


def degree_by_msolve(games: Games, name: str, dim: int) -> int:
    """Counts the points on a random slice of the chart where the total is 1, off the coordinate hyperplanes."""
    game, rng = ci_game(games, binary(4), P, name), random.Random(name)
    spohn, ci = algebra_peers.generators(game, "spohn_ideal"), algebra_peers.generators(game, "ci", GRAPHS[name])
    cells: list[str] = spohn["variables"]
    slices = ["+".join(f"{rng.randrange(1, P)}*{cell}" for cell in cells) for _ in range(dim - 1)]
    # A cell and its opposite are inverted together, which is as good as each alone.
    pairs = [(cells[k], cells[15 - k]) for k in (0, 5)] if GRAPHS[name] != GRAPHS["complete"] else []
    inverses = [f"t{k}*{a}*{b}-1" for k, (a, b) in enumerate(pairs)]
    system = [*spohn["generators"], *ci["generators"], *slices, "+".join(cells) + "-1", *inverses]
    variables = [*(f"t{k}" for k in range(len(pairs))), *cells]
    leads = algebra_peers.msolve_polynomials(algebra_peers.msolve(variables, P, system, ["-g", "1"], 60))
    found_dim, degree = algebra_peers.size_of_leads(variables, P, leads)
    return degree if found_dim == 0 else -1


def graphs(games: Games) -> Table:
    yield ["graph", "dimension", "degree", "mod p (s)", "mod p (MB)", "QQ (s)", "QQ (MB)", "degree by msolve on a slice"]
    for name, edges in GRAPHS.items():
        result = ours.measure(ci_game(games, binary(4), P, name), "checked", "spohn_ci", edges, threads=2, limit=100)
        rational = ours.measure(draw("2", binary(4)), "checked", "spohn_ci", edges, threads=2, limit=100)
        costs = [text for one in (result, rational) for text in (seconds(one), figure(one.megabytes))]
        if not isinstance(result.answer, list):
            yield [name, "", "", *costs, ""]
            continue
        dim, degree, contains_both = result.answer
        try:
            second = str(degree_by_msolve(games, name, dim))
        except OutOfTime:
            second = "not finished"
        if dim != clique_count(edges) - 3 or not contains_both or rational.answer not in (None, result.answer) or second not in (str(degree), "not finished"):
            raise RuntimeError(f"{name}: {result.answer} fails its checks; over QQ it is {rational.answer}, and msolve counts {second}")
        yield [name, str(dim), str(degree), *costs, second]


def census(_: Games) -> Table:
    folder = default_path().resolve().parent
    flags = ["-std=c11", "-O2", "-Wall", "-Wextra", "-Werror", f"-I{ROOT}/include", f"-L{folder}", f"-Wl,-rpath,{folder}"]
    subprocess.run(["cc", f"{ROOT}/benches/census.c", *flags, "-lgametheory", "-ldl", "-o", f"{folder}/census"], check=True)
    yield ["work on a new 2x2x2 game", "games per second", "allocations per game", "threads started per game"]
    yield from (line.split("\t") for line in run([f"{folder}/census"], 60).output.splitlines())


def kernels(_: Games) -> Table:
    output = subprocess.run(["cargo", "bench", "-q", "--bench", "kernels"], cwd=ROOT, check=True, stdout=subprocess.PIPE, text=True)
    yield from (line.split("\t") for line in output.stdout.splitlines())


SECTIONS = (threads, growth, proofs, graphs, census, kernels)
