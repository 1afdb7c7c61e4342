"""How far the search for totally mixed dependency and CI equilibria reaches, beside z3. It runs in a Python that has z3."""

from __future__ import annotations

import argparse
import functools
import importlib
import itertools
import operator
import statistics
import time
from collections.abc import Iterator
from typing import Any

# Neither is installed where the types are checked.
gt: Any = importlib.import_module("algebraic_games")
z3: Any = importlib.import_module("z3")

Edges = tuple[tuple[int, int], ...]
KINDS = {"random": 1000, "tied": 2}
SMALL = [("2x2", "01"), ("2x3", "01"), ("3x3", "01"), *(("2x2x2", edges) for edges in ("", "01", "01 12", "01 02 12"))]
FOUR = [
    "",
    "01",
    "01 23",
    "01 12",
    "01 12 23",
    "01 02 03",
    "01 02 12",
    "01 12 23 03",
    "01 02 12 23",
    "01 02 12 13 23",
    "01 02 03 12 13 23",
]


def by_z3(game: Any, edges: Edges, limit: float) -> tuple[bool | None, float]:
    """The definition, with a variable for each cell and each payoff, and the pairwise statements of the graph."""
    cells = list(itertools.product(*map(range, game.format)))
    p, solver = {cell: z3.Real(f"p{cell}") for cell in cells}, z3.SolverFor("QF_NRA")
    solver.set(timeout=int(1000 * limit))
    solver.add(z3.Sum(list(p.values())) == 1, *(weight > 0 for weight in p.values()))
    for player, count in enumerate(game.format):
        payoffs = {cell: functools.reduce(operator.getitem, cell, game.payoffs[player]) for cell in cells}
        gaps = {cell: z3.RealVal(str(payoffs[cell])) - z3.Real(f"k{player}") for cell in cells}
        solver.add(*(z3.Sum([p[cell] * gaps[cell] for cell in cells if cell[player] == own]) == 0 for own in range(count)))
    for pair in set(itertools.combinations(range(game.players), 2)) - set(edges):
        for cell in (cell for cell in cells if all(cell[player] for player in pair)):
            both, first, second = (
                p[tuple(0 if at in reset else own for at, own in enumerate(cell))] for reset in (pair, pair[:1], pair[1:])
            )
            solver.add(p[cell] * both == first * second)
    started = time.perf_counter()
    verdict = solver.check()
    return None if verdict == z3.unknown else bool(verdict == z3.sat), time.perf_counter() - started


def row(shape: str, graph: str, kind: str, games: int, peer_games: int, limit: float, peer_limit: float) -> list[str]:
    counts, edges = tuple(map(int, shape.split("x"))), tuple((int(edge[0]), int(edge[1])) for edge in graph.split())
    model = gt.CIModel.from_graph(len(counts), edges)
    times: dict[bool | None, list[float]] = {True: [], False: [], None: []}
    ours, theirs, decided = 0.0, 0.0, 0
    for seed in range(games):
        game = gt.Game.random_in_range(counts, 0, KINDS[kind], seed)
        started = time.perf_counter()
        exists = gt.find_ci_equilibrium(game, model=model, time_limit=limit, threads=1).exists
        times[exists].append(time.perf_counter() - started)
        if seed < peer_games:
            verdict, taken = by_z3(game, edges, peer_limit)
            if None not in (verdict, exists) and verdict != exists:
                raise RuntimeError(f"z3 says {verdict} for {game.to_json()} with the edges {edges}")
            ours, theirs, decided = ours + times[exists][-1], theirs + taken, decided + (verdict is not None)
    milliseconds = [statistics.median(itertools.chain(*times.values())), *(max(times[key], default=0) for key in (True, False))]
    ratio = f"{'> ' * (decided < peer_games)}{float(format(theirs / ours, '.3g')):g}" if peer_games else ""
    numbers = [*(str(len(each)) for each in times.values()), *(f"{1000 * value:.3g}" if value < 1 else f"{1000 * value:.0f}" for value in milliseconds)]
    return [shape, graph or "none", kind, *numbers, f"{decided} of {peer_games}", ratio]


def rows(options: argparse.Namespace) -> Iterator[list[str]]:
    yield ["format", "edges", "payoffs", "yes", "no", "open", "median (ms)", "slowest yes", "slowest no", "z3 decides", "ratio"]
    yield ["---"] * 11
    for (shape, graph), kind in itertools.product(SMALL, KINDS):
        if options.games:
            yield row(shape, graph, kind, options.games, min(options.peer_games, options.games), 60, options.peer_limit)
    for graph in FOUR if options.four else []:
        yield row("2x2x2x2", graph, "random", options.four, min(options.peer_games, 3), 10, options.peer_limit)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--games", type=int, default=1000, help="for each small format, graph and kind of payoffs")
    parser.add_argument("--four", type=int, default=40, help="for each graph on four binary players")
    parser.add_argument("--peer-games", type=int, default=20, help="how many of the small ones z3 gets too")
    parser.add_argument("--peer-limit", type=float, default=1, help="its seconds for each")
    for line in rows(parser.parse_args()):
        print(f"| {' | '.join(line)} |", flush=True)


if __name__ == "__main__":
    main()
