"""Counts the combinatorial types of the correlated polytopes of generic games.

For 2x3 there are three (Brandenburg, Hollering and Portakal, Combinatorics of correlated equilibria).
"""

from __future__ import annotations

import argparse
from collections import Counter
from functools import partial
from multiprocessing import Pool

from algebraic_games import Game, correlated_polytope


def type_of(strategies: list[int], seed: int) -> str:
    return correlated_polytope(Game.random_generic(strategies, seed)).combinatorial_type()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--games", type=int, default=100_000)
    parser.add_argument("--format", default="2x3")
    settings = parser.parse_args()
    strategies = [int(count) for count in settings.format.split("x")]
    with Pool() as pool:
        types = pool.map(partial(type_of, strategies), range(settings.games))
    for kind, count in Counter(types).most_common():
        example = correlated_polytope(Game.random_generic(strategies, types.index(kind)))
        print(f"{count} games: f-vector {example.f_vector()}, {example.automorphism_count()} automorphisms")


if __name__ == "__main__":
    main()
