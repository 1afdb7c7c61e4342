"""Counts the Nash equilibria of random games on a Dask cluster: a local one, or the one at --scheduler."""

from __future__ import annotations

import argparse
from collections import Counter

from distributed import Client

from algebraic_games import Equilibria, Game, nash_equilibria


def solve(games: list[Game]) -> list[Equilibria]:
    # Dask already runs a task on each core.
    return [nash_equilibria(game, threads=1, time_limit=60) for game in games]


def census(client: Client, games: list[Game], chunk: int = 50) -> list[Equilibria]:
    """Games travel to the workers, and their equilibria back, as pickles."""
    tasks = client.map(solve, [games[start : start + chunk] for start in range(0, len(games), chunk)])
    return [answer for part in client.gather(tasks) for answer in part]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--scheduler", help="its address; the workers need this package too")
    parser.add_argument("--games", type=int, default=1000)
    parser.add_argument("--format", default="2x2x2")
    settings = parser.parse_args()
    games = [Game.random(map(int, settings.format.split("x")), seed) for seed in range(settings.games)]
    with Client(settings.scheduler) if settings.scheduler else Client(threads_per_worker=1, dashboard_address=None) as client:
        answers = census(client, games)
    counts = Counter(
        "undecided" if not found.is_complete else str(len(found)) if found.is_finite else "infinite" for found in answers
    )
    for count, frequency in counts.most_common():
        print(f"{count:>9} equilibria: {frequency} games")


if __name__ == "__main__":
    main()
