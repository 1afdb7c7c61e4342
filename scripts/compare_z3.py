#!/usr/bin/env python3
"""Asks z3 whether our Nash equilibria of the smallest tied and symmetric games are all, and are equilibria.

    scripts/setup-hosts z3 && make && z3-python scripts/compare_z3.py

For each support, z3 must show that no equilibrium lies outside our enclosures and off the varieties of our
continua. It must also find an equilibrium in the enclosure of each point. Symmetric games are asked again, for
their symmetric equilibria. A question that z3 does not settle in time is counted.
"""

from __future__ import annotations

import argparse
import importlib
import itertools
import math
import random
import re
import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from pathlib import Path
from typing import Any

from definitions import Game, Support
from library import Library, default_path

z3 = importlib.import_module("z3")

FORMATS = [(2, 2, 2), (3, 3), (2, 2, 2), (2, 2, 3), (2, 4), (2, 2, 2, 2)]
COVERED = "supports that z3 shows covered"


def supports(shape: Sequence[int]) -> Iterator[Support]:
    subsets = [[used for size in range(count) for used in itertools.combinations(range(count), size + 1)] for count in shape]
    return itertools.product(*subsets)


def conditions(game: Game, support: Support, mixes: list[list[Any]]) -> Iterator[Any]:
    for player, (used, mix) in enumerate(zip(support, mixes)):
        values = [z3.RealVal(0) for _ in mix]
        for cell in itertools.product(*support[:player], range(len(mix)), *support[player + 1 :]):
            weight = math.prod(mixes[other][own] for other, own in enumerate(cell) if other != player)
            values[cell[player]] += game.payoffs[player][cell] * weight
        for own, value in enumerate(values):
            yield z3.And(mix[own] > 0, value == values[used[0]]) if own in used else value <= values[used[0]]


def mixes_on(shape: Sequence[int], support: Support) -> list[list[Any]]:
    """The first used probability of each player is what the others leave, which spares z3 a variable."""
    mixes = []
    for player, (count, used) in enumerate(zip(shape, support)):
        mix = [z3.Real(f"p_{player}_{own}") if own in used[1:] else z3.RealVal(0) for own in range(count)]
        mix[used[0]] = 1 - sum(mix)
        mixes.append(mix)
    return mixes


def is_enclosed(point: dict[str, Any], flat: list[Any]) -> Any:
    bounds = zip(itertools.chain(*point["enclosure"]), flat)
    return z3.And([z3.And(Fraction(low) <= value, value <= Fraction(high)) for (low, high), value in bounds])


def vanishes(ideal: dict[str, Any], flat: list[Any]) -> Any:
    values = dict(zip(ideal["variables"], flat))

    def factor(text: str) -> Any:
        name, _, power = text.partition("^")
        return math.prod([values[name]] * int(power or 1)) if name in values else z3.RealVal(text)

    def value(polynomial: str) -> Any:
        terms = re.findall(r"([+-]?)([^+-]+)", polynomial.replace(" ", ""))
        return sum(int(f"{sign}1") * math.prod(map(factor, term.split("*"))) for sign, term in terms)

    return z3.And([value(generator) == 0 for generator in ideal["generators"]])


def faults_of(game: Game, answer: dict[str, Any], is_symmetric: bool, limit: float, counts: Counter[str]) -> Iterator[str]:
    def is_solvable(*claims: Any) -> bool | None:
        solver = z3.SolverFor("QF_NRA")
        solver.set(timeout=int(1000 * limit))
        solver.add(*claims)
        verdict = solver.check()
        counts["questions that z3 leaves open"] += verdict == z3.unknown
        return None if verdict == z3.unknown else bool(verdict == z3.sat)

    for support in supports(game.shape):
        if is_symmetric and len(set(support)) > 1:
            continue
        mixes = mixes_on(game.shape, support)
        mixes = [mixes[0]] * len(mixes) if is_symmetric else mixes
        flat, own = list(itertools.chain(*mixes)), list(map(list, support))
        is_equilibrium = z3.And(list(conditions(game, support, mixes)))
        covers = [is_enclosed(point, flat) for point in answer["points"] if point["support"] == own]
        for cover in covers:
            is_found = is_solvable(is_equilibrium, cover)
            counts["points that z3 confirms"] += is_found is True
            if is_found is False:
                yield f"a point with the support {own} is no equilibrium"
        for continuum in answer["continua"]:
            # A Nash subset of two players stands for its faces too.
            is_face = len(own) == 2 and all(set(used) <= set(wider) for used, wider in zip(own, continuum["support"]))
            if is_face or continuum["support"] == own:
                covers.append(vanishes(continuum["ideal"] or continuum["equations"], flat))
        is_missed = is_solvable(is_equilibrium, z3.Not(z3.Or(covers)))
        counts[COVERED] += is_missed is False
        if is_missed:
            yield f"we miss an equilibrium with the support {own}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--library", type=Path, default=default_path())
    parser.add_argument("--games", type=int, default=1000, help="default: 1000")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--z3-limit", type=float, default=1, help="z3's seconds for a question (default: 1)")
    options = parser.parse_args()
    library = Library(options.library)
    context = library.context(threads=1, time_limit=60)
    counts = Counter({"faults": 0})
    for number, shape in zip(range(options.games), itertools.cycle(FORMATS)):
        rng = random.Random(f"{options.seed} {number}")
        game, calls = Game.random(shape, 0, rng.choice([1, 2, 4]), rng), ["nash_equilibria"]
        if len(set(shape)) == 1 and rng.random() < 0.5:
            game, calls = game.symmetric(), [*calls, "symmetric_nash_equilibria"]
        for call in calls:
            answer = library.to_json(library.handle("equilibria", call, context, library.game(game.to_json().encode())))
            counts[f"answers of {call}"] += 1
            faults = faults_of(game, answer, call != calls[0], options.z3_limit, counts)
            for fault in faults if answer["complete"] else ["our answer is not complete"]:
                print(f"FAULT: {call}: {fault} in {game.to_json()}", flush=True)
                counts["faults"] += 1
    for subject, count in counts.items():
        print(f"{count:8}  {subject}")
    return 1 if counts["faults"] or not counts[COVERED] else 0


if __name__ == "__main__":
    sys.exit(main())
