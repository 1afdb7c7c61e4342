#!/usr/bin/env python3
"""Runs the benchmark and prints its tables in Markdown. docs/benchmarks.md describes the method.

The exit status is not 0 if a peer's answer differs from ours.
"""

from __future__ import annotations

import argparse
import itertools
import math
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "scripts"))

import alone
import large
import plot
import reading
import rows
import stops
import structured
import thresholds
from alone import figure, seconds
from games import Games
from process import Measurement, NoAnswer, OutOfTime

COMPARED = (*rows.SECTIONS, *structured.SECTIONS)
TABLES = (*alone.SECTIONS, *structured.ALONE, *large.SECTIONS, *stops.SECTIONS, *reading.SECTIONS)


@dataclass(frozen=True)
class Comparison:
    work: str
    peer: str
    ours: Measurement
    theirs: Measurement

    def ratio(self) -> float:
        return self.theirs.seconds / self.ours.seconds


def compare(row: rows.Row) -> Iterator[Comparison]:
    """A later peer is stopped a little after the best time so far, since only the best one counts."""
    mine, limit = row.ours(), row.limit
    for name, peer in row.peers.items():
        try:
            theirs = peer(limit)
        except (FileNotFoundError, NoAnswer) as reason:
            print(f"{row.work}: {name} is left out, because {reason}", file=sys.stderr)
            continue
        except OutOfTime:
            theirs = Measurement(limit, 0, None)
        if not row.each_peer_counts:
            limit = min(limit, math.ceil(theirs.seconds) + 1)
        if row.peer_may_miss and isinstance(theirs.answer, int) and isinstance(mine.answer, (int, float)) and theirs.answer <= mine.answer:
            name += f", finds {theirs.answer} of {'infinitely many' if math.isinf(mine.answer) else mine.answer}"
        elif mine.answer is not None and theirs.answer not in (None, mine.answer):
            raise RuntimeError(f"{row.work}: we answer {mine.answer}, and {name} {theirs.answer}")
        yield Comparison(row.work, name, mine, theirs)


def summarise(group: list[Comparison]) -> list[Comparison]:
    """Many games of one kind become their total and the game with the worst ratio."""
    if len(group) <= 3 or len({one.peer for one in group}) == len(group):
        return group

    def total(sides: list[Measurement]) -> Measurement:
        finished = all(side.answer is not None for side in sides)
        return Measurement(sum(side.seconds for side in sides), max(side.megabytes for side in sides), finished or None)

    worst = min(group, key=Comparison.ratio)
    mine, theirs = total([one.ours for one in group]), total([one.theirs for one in group])
    return [
        Comparison(f"{worst.work}, total of {len(group)} games", worst.peer, mine, theirs),
        Comparison(f"{worst.work}, our worst game", worst.peer, worst.ours, worst.theirs),
    ]


def print_table(title: str, lines: Iterable[list[str]]) -> None:
    print(f"\n## {title}\n")
    for index, line in enumerate(lines):
        print(f"| {' | '.join(line)} |", flush=True)
        if index == 0:
            print("| --- " * len(line) + "|")


def comparison_lines(section: Iterable[rows.Row], results: list[Comparison]) -> Iterator[list[str]]:
    yield ["work", "peer", "ours (s)", "peer (s)", "ratio", "ours (MB)", "peer (MB)"]
    for _, group in itertools.groupby(section, key=lambda row: row.work):
        for one in summarise([one for row in group for one in compare(row)]):
            if one.ours.answer is not None:
                results.append(one)
            bound, memory = ("> ", "") if one.theirs.answer is None else ("", figure(one.theirs.megabytes))
            ratio = "" if one.ours.answer is None else bound + figure(one.ratio())
            yield [one.work, one.peer, seconds(one.ours), seconds(one.theirs), ratio, figure(one.ours.megabytes), memory]


def main() -> None:
    names = [section.__name__ for section in (*COMPARED, *TABLES)]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", default=names, help=f"default: all of {', '.join(names)}; also thresholds")
    parser.add_argument("--cases", type=Path, help="a folder of reference cases, whose games replace the drawn ones")
    parser.add_argument("--plot", type=Path, help="where to write the ratios as an SVG")
    options = parser.parse_args()
    if unknown := set(options.sections) - {*names, "thresholds"}:
        parser.error(f"unknown sections: {', '.join(sorted(unknown))}")
    games = Games(options.cases)
    results: list[Comparison] = []
    for compared in COMPARED:
        if compared.__name__ in options.sections:
            print_table(compared.__name__, comparison_lines(compared(games), results))
    if options.plot and results:
        best = (min(group, key=Comparison.ratio) for _, group in itertools.groupby(results, key=lambda one: one.work))
        options.plot.write_text(plot.ratios([(f"{one.work} ({one.peer.partition(',')[0]})", one.ratio(), one.theirs.answer is None) for one in best]))
    for section in (*TABLES, *thresholds.SECTIONS):
        if section.__name__ in options.sections:
            print_table(section.__name__, section(games))


if __name__ == "__main__":
    main()
