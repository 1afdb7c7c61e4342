#!/usr/bin/env python3
"""Writes tests/corpus: small games and ideals, with the answers of Singular, lrs and lrsnash.

It never loads the library. docs/contributing.md describes the entries.
"""

from __future__ import annotations

import argparse
import json
import random
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import peers
from definitions import (
    IDEALS,
    Edge,
    Game,
    Ideal,
    all_graphs,
    field_name,
    full_support,
    global_markov,
    graph_name,
    profiles,
)
from supports import multiple_roots, singular_equilibria, support_of

Entry = dict[str, object]

LIMIT = 600
LONGEST_BASIS = 6000
LARGE = 32003
PAYOFF_RANGES = {"generic": (-20, 20), "tied": (0, 2), "symmetric": (-3, 3), "zero-sum": (-5, 5), "parameter": (0, 4)}
PRIMES, BOTH = ("primes",), ("primes", "associated")

# A game is its format, its characteristic and its kind of payoffs.
NASH_IDEALS = [
    ("2x2", 0, "generic"), ("3x3", 0, "tied"), ("2x4", 0, "tied"), ("2x2x2", 0, "generic"), ("2x2x2", 0, "symmetric"),
    ("2x2x2", 0, "parameter"), ("2x2x3", 0, "tied"), ("2x3x2", LARGE, "generic"), ("3x2x2", 5, "generic"),
    ("2x1x2", 0, "tied"), ("1x1x1", 0, "generic"), ("2x3x3", 3, "generic"), ("3x3x3", LARGE, "generic"),
    ("2x2x2x2", 0, "generic"), ("2x2x2x2", 0, "symmetric"), ("2x2x2x2", 2, "generic"), ("2x2x2", 3, "parameter"),
]  # fmt: skip
SPOHN_IDEALS = [
    ("2x2", 0, "generic", BOTH), ("2x2", 0, "symmetric", BOTH), ("2x2", 0, "parameter", BOTH), ("2x2", 2, "tied", BOTH),
    ("2x3", 0, "tied", BOTH), ("3x2", 3, "tied", BOTH), ("2x3", 5, "generic", PRIMES), ("1x3", 0, "tied", BOTH),
    ("2x1x2", 0, "zero-sum", BOTH), ("1x1", 0, "generic", ()), ("3x3", LARGE, "generic", ()), ("2x2x2", 0, "generic", ()),
    ("2x2x2", 2, "tied", ()), ("2x2x3", LARGE, "tied", ()),
]  # fmt: skip
ONE_EDGE, PATH = [(0, 1)], [(0, 1), (1, 2)]
SPOHN_CI: list[tuple[str, int, str, list[Edge]]] = [
    *(("2x2x2", 0, "generic", edges) for edges in all_graphs(3)),
    *(("2x2x2", field, "tied", edges) for field, edges in zip((0, 2, 3, 5, 0, 2, 3, LARGE), all_graphs(3))),
    ("2x2x2", 0, "tied", PATH), ("2x2x2", 0, "symmetric", PATH), ("2x2x2", 0, "symmetric", ONE_EDGE),
    ("2x2x2", LARGE, "generic", PATH), ("2x2x2", 5, "generic", PATH), ("2x2x2", LARGE, "parameter", []),
    ("2x2", 0, "generic", []), ("2x2", 0, "parameter", []), ("2x2", 0, "parameter", ONE_EDGE), ("3x3", 0, "generic", []),
    ("2x3", 0, "tied", ONE_EDGE), ("2x1x2", 0, "generic", PATH), ("1x2x3", 0, "generic", PATH), ("1x1x2", 3, "tied", []),
    ("2x2x3", LARGE, "generic", PATH), ("2x3x2", LARGE, "generic", PATH), ("3x2x2", LARGE, "generic", ONE_EDGE),
    ("2x2x3", 0, "tied", []),
]  # fmt: skip
CORRELATED = [
    ("2x2", "generic"), ("2x2", "symmetric"), ("2x3", "tied"), ("3x2", "tied"), ("3x3", "generic"), ("3x3", "symmetric"),
    ("3x3", "zero-sum"), ("1x3", "tied"), ("2x1x2", "tied"), ("1x1", "generic"), ("2x2x2", "generic"), ("2x2x2", "tied"),
    ("2x2x2", "symmetric"), ("2x7", "generic"),
]  # fmt: skip
EQUILIBRIA = [
    ("2x2", "tied"), ("3x3", "symmetric"), ("4x4", "tied"), ("5x3", "tied"), ("6x6", "generic"), ("5x5", "zero-sum"),
    ("8x8", "generic"), ("1x4", "tied"), ("2x17", "generic"), ("2x17", "tied"), ("17x2", "tied"), ("3x25", "generic"),
    ("2x2x2", "generic"), ("2x2x2", "symmetric"), ("2x2x2", "tied"), ("2x2x3", "generic"), ("2x3x2", "generic"),
    ("3x2x2", "generic"), ("2x1x3", "generic"), ("2x3x3", "generic"), ("2x2x2x2", "generic"), ("2x2x2x2", "symmetric"),
]  # fmt: skip
# Each player's advantage of strategy 0, at the others' profiles 00, 01, 10 and 11.
MULTIPLE_ROOTS = {
    "a double root at the centre": [(3, -4, 2, -1), (1, -1, -1, 1), (-1, 3, 4, -6)],
    "a double root at thirds": [(-4, 1, -1, 9), (2, 2, 1, -5), (-4, 4, 2, -2)],
    "a double root on a face": [(2, 3, -1, -2), (-2, -2, 2, -1), (4, -1, 2, -2)],
}
NAMED_IDEALS = [
    ("an embedded point", 0, "x y", "x^2, x*y"),
    ("a double line and a plane", 0, "x y z", "x^2*z, y*z"),
    ("a flag of embedded primes", 0, "x y z", "x^3, x^2*y, x*y^2*z"),
    ("embedded conjugate points", 0, "x y", "(y-x^2)^2, (y-x^2)*(x^2-2)"),
    ("fat and simple points", 0, "x y", "(x^2-2)^2*(x-1), (y-x)^2*(y+3)"),
    ("points that no variable separates", 0, "x y", "x^2-2, y^2-2"),
    ("a prime that splits modulo every prime", 0, "x y", "x^4-10*x^2+1, y^2-x"),
    ("conjugate lines", 0, "x y z", "x^2+y^2, z^2+1"),
    ("the twisted cubic and a line", 0, "x y z w", "x*z-y^2, x*w-y*z"),
    ("a double structure on the twisted cubic", 0, "x y z w", "x*z-y^2, z*(y*w-z^2)-w*(x*w-y*z)"),
    ("cyclic 4", 0, "a b c d", "a+b+c+d, a*b+b*c+c*d+d*a, a*b*c+b*c*d+c*d*a+d*a*b, a*b*c*d-1"),
    ("long coefficients", 0, "x y z", "123456789012*x^2-98765432101*y+7, 1000000007*y^2-x*z-31, 65537*z^2-x-4294967311*y"),
    ("the unit ideal", 0, "x y", "x*y-1, x^2"),
    ("adjacent minors", LARGE, "a b c d f g h i", "a*g-b*f, b*h-c*g, c*i-d*h"),
    ("permanents", 3, "a b c x y z", "a*y+b*x, a*z+c*x, b*z+c*y"),
    ("an inseparable curve", 2, "x y z", "x^2-z, y^2-z"),
    ("every point of the plane", 3, "x y", "x^3-x, y^3-y"),
    ("a fifth power with an embedded point", 5, "x y", "(x^5-y^5)*x, (x^5-y^5)*y^2"),
]


def draw(shape: str, characteristic: int, kind: str, purpose: str) -> Game:
    rng = random.Random(f"{purpose} {shape} {characteristic} {kind}")
    game = Game.random(tuple(map(int, shape.split("x"))), *PAYOFF_RANGES[kind], rng, characteristic)
    if kind == "parameter":
        return replace(game, varied=((0, game.cells[0]), (1, game.cells[-1])))
    return game.symmetric() if kind == "symmetric" else game.zero_sum() if kind == "zero-sum" else game


def ideal_facts(ideal: Ideal, lists: Sequence[str]) -> Entry:
    (reduced,), _ = peers.singular_ideals(ideal, "basis", LIMIT)
    expect: Entry = {"dim": reduced.dim, "degree": reduced.degree}
    if sum(map(len, reduced.basis)) <= LONGEST_BASIS:
        expect["basis"] = reduced.basis
    for key in lists:
        primes, _ = peers.singular_ideals(ideal, "decompose" if key == "primes" else "associated_primes", LIMIT)
        expect[key] = sorted([prime.dim, prime.degree] for prime in primes)
    return {"peer": peers.singular_version(), "expect": expect}


def game_ideal(task: str, shape: str, field: int, kind: str, lists: Sequence[str], edges: list[Edge] | None) -> Entry:
    name = f"{shape} {kind} over {field_name(field)}" + ("" if edges is None else f" with edges {graph_name(edges)}")
    game = draw(shape, field, kind, f"{task} {edges}")
    facts = ideal_facts(IDEALS[task](game, global_markov(len(game.shape), edges or [])), lists)
    return {"name": name, "game": game.document(), **({} if edges is None else {"edges": edges}), **facts}


def named_ideals() -> Iterator[Entry]:
    for name, characteristic, variables, generators in NAMED_IDEALS:
        ideal = Ideal(variables.split(), characteristic, generators.split(", "))
        expanded = peers.expanded(ideal, LIMIT)
        document = {"variables": ideal.variables, "characteristic": characteristic, "generators": expanded}
        yield {"name": name, "ideal": document, **ideal_facts(ideal, BOTH)}


def first_draws(shape: str, kind: str, purpose: str) -> Iterator[Game]:
    return (draw(shape, 0, kind, f"{purpose} {attempt}") for attempt in range(500))


def correlated(shape: str, kind: str) -> Entry:
    """Most small games have one correlated equilibrium, so this takes the richest of a few that stays short."""
    drawn = [(game, peers.lrs_correlated(game, LIMIT)) for game, _ in zip(first_draws(shape, kind, "ce"), range(6))]
    game, polytope = max(drawn, key=lambda pair: len(pair[1].vertices) * (len(pair[1].vertices) <= 80))
    vertices = [list(map(str, vertex)) for vertex in polytope.vertices]
    expect = {"dim": polytope.dim, "vertices": vertices, "facet_count": polytope.facet_count}
    return {"name": f"{shape} {kind}", "game": game.document(), "peer": f"lrs {peers.lrs_version()}", "expect": expect}


def equilibria(name: str, games: Iterable[Game], mixers: int) -> Entry:
    """The first game that the peer decides and that has an equilibrium in which this many players mix."""
    for game in games:
        if len(game.shape) == 2:
            extreme = peers.lrsnash_equilibria(game, LIMIT)
            peer, finite = f"lrsnash {peers.lrs_version()}", peers.are_isolated(extreme)
            points = [[list(map(float, mix)) for mix in pair] for pair in extreme]
        else:
            found = singular_equilibria(game, LIMIT)
            if found.undecided:
                continue
            peer, finite, points = f"{peers.singular_version()} on every support", True, found.points
        if any(sum(len(used) > 1 for used in support_of(point)) >= mixers for point in points):
            expect = {"finite": finite, "points": sorted(points)}
            return {"name": name, "game": game.document(), "peer": peer, "expect": expect}
    raise ValueError(f"no game is fit for the entry {name}")


def with_a_multiple_root(name: str, advantages: Sequence[Sequence[int]]) -> Entry:
    shape = (2, 2, 2)
    rows = [iter(row) for row in advantages]
    game = Game(shape, [{cell: 0 if cell[i] else next(row) for cell in profiles(shape)} for i, row in enumerate(rows)])
    multiple, _ = multiple_roots(game, full_support(shape), LIMIT)
    if not any(root in singular_equilibria(game, LIMIT).points for root in multiple):
        raise ValueError(f"no equilibrium is a multiple root in the game with {name}")
    return equilibria(f"2x2x2 with {name}", [game], 2)


def entries(task: str) -> Iterator[Entry]:
    if task == "nash_ideal":
        yield from (game_ideal(task, *game, BOTH, None) for game in NASH_IDEALS)
    elif task == "spohn_ideal":
        yield from (game_ideal(task, *row, None) for row in SPOHN_IDEALS)
    elif task == "spohn_ci":
        yield from (game_ideal(task, shape, field, kind, (), edges) for shape, field, kind, edges in SPOHN_CI)
    elif task == "ideal":
        yield from named_ideals()
    elif task == "correlated":
        yield from (correlated(*row) for row in CORRELATED)
    else:
        for shape, kind in EQUILIBRIA:
            choosers = sum(strategies != "1" for strategies in shape.split("x"))
            yield equilibria(f"{shape} {kind}", first_draws(shape, kind, "nash"), min(choosers, 3) if choosers > 1 else 0)
        yield from (with_a_multiple_root(*item) for item in MULTIPLE_ROOTS.items())


def main() -> None:
    tasks = [*IDEALS, "ideal", "correlated", "equilibria"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--task", action="append", choices=tasks, help="write this file only; may be repeated")
    parser.add_argument("--folder", type=Path, default=Path(__file__).resolve().parent.parent / "tests" / "corpus")
    options = parser.parse_args()
    options.folder.mkdir(exist_ok=True)
    for task in options.task or tasks:
        lines = []
        for entry in entries(task):
            print(f"{task}: {entry['name']}", file=sys.stderr)
            lines.append(json.dumps({"name": entry["name"], "task": task, **entry}, separators=(",", ":")) + "\n")
        (options.folder / f"{task}.jsonl").write_text("".join(lines))


if __name__ == "__main__":
    main()
