"""Finds all Nash equilibria of one game on a Dask cluster: a local one, or the one at --scheduler.

Each finished part is kept in a folder, so a run that was stopped goes on where it was.
"""

from __future__ import annotations

import argparse
from pathlib import Path

from distributed import Client, as_completed

from algebraic_games import Equilibria, Game, merge_equilibria, nash_equilibria_part, read_game


def search(game: Game, part: int, parts: int) -> str:
    # Dask already runs a task on each core.
    return nash_equilibria_part(game, part, parts, threads=1)


def solve(client: Client, game: Game, parts: int, folder: Path) -> Equilibria:
    """Dask gives the part of a worker that dies to another."""
    folder.mkdir(parents=True, exist_ok=True)
    files = [folder / f"{part}.json" for part in range(parts)]
    tasks = {client.submit(search, game, part, parts): file for part, file in enumerate(files) if not file.exists()}
    for task in as_completed(tasks):
        draft = tasks[task].with_suffix(".draft")
        draft.write_text(task.result())
        draft.replace(tasks[task])
    return merge_equilibria(game, [file.read_text() for file in files])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("game", type=Path)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--parts", type=int, default=64)
    parser.add_argument("--scheduler", help="its address; the workers need this package too")
    settings = parser.parse_args()
    with Client(settings.scheduler) if settings.scheduler else Client(threads_per_worker=1, dashboard_address=None) as client:
        print(solve(client, read_game(settings.game), settings.parts, settings.folder))


if __name__ == "__main__":
    main()
