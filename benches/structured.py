"""The sections on games as people write them: all equilibria of textbook games, one equilibrium, and correlated optima."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial

import convex_peers
import ours
import program_peers
import textbook as book
from alone import Table, seconds
from games import Family, Game, Games, draw
from process import Measurement, Near, NoAnswer
from rows import EDGE, P, Row, binary

# A profile in floating point passes if no player can gain more than this part of the largest payoff.
REGRET = 1e-6


def textbook(_: Games) -> Iterator[Row]:
    for work, game in (
        ("traveller's dilemma, 20 claims", book.traveller(20, 2)),
        ("traveller's dilemma, 99 claims", book.traveller(99, 2)),
        ("all-pay auction, 13 bids", book.all_pay(13, (12, 12))),
        ("all-pay auction, 101 bids", book.all_pay(101, (100, 100))),
        ("first-price auction, 12 bids", book.first_price(12, (10, 8))),
        ("Bertrand, 100 prices", book.bertrand(2, 100)),
        ("Cournot, 100 quantities", book.cournot(2, 100, 150)),
        ("Hotelling, 100 sites", book.hotelling(2, 100)),
        ("weakest link, 12 levels", book.weakest_link(2, 12)),
        ("rock-paper-scissors, 15 weapons", book.rock_paper_scissors(15)),
        ("Blotto, 4 soldiers, 3 fields", book.blotto((4, 4), 3)),
        ("Blotto, 8 soldiers, 3 fields", book.blotto((8, 8), 3)),
        ("zero-sum, 100x100", book.zero_sum(100)),
    ):
        peers = {"lrsnash": partial(convex_peers.lrsnash, game), "Gambit": partial(convex_peers.gambit, game)}
        yield Row(work, partial(ours.measure, game, "equilibria", limit=20), dict(peers), limit=5)
    # Gambit lists some points of a continuum and misses others, so its count is compared only where ours is finite.
    for work, game in (
        ("weakest link, 3 players, 3 levels", book.weakest_link(3, 3)),
        ("weakest link, 3 players, 5 levels", book.weakest_link(3, 5)),
        ("Cournot, 3 firms, 8 quantities", book.cournot(3, 8, 14)),
        ("Bertrand, 3 firms, 10 prices", book.bertrand(3, 10)),
        ("Hotelling, 3 firms, 8 sites", book.hotelling(3, 8)),
        ("all-pay auction, 3 bidders, 7 bids", book.all_pay(7, (6, 6, 6))),
        ("lowest unique number, 3 players, 5 numbers", book.lowest_unique(3, 5)),
        ("public good, 9 players", book.public_good(9)),
    ):
        peer = partial(convex_peers.gambit, game)
        yield Row(work, partial(ours.measure, game, "finite equilibria", limit=10), {"Gambit": peer}, limit=5, peer_may_miss=True)


def verified(game: Game, measure: Callable[..., Measurement], *limit: float) -> Measurement:
    """Equilibria differ, so each is held against the definition. Those of a zero-sum game of two share its value."""
    result = measure(*limit)
    if not isinstance(result.answer, list):
        return result
    starts = [sum(game.shape[:player]) for player in range(len(game.shape))]
    mixes = [result.answer[start : start + count] for start, count in zip(starts, game.shape)]
    if any(len(mix) != count or min(mix) < -REGRET or abs(sum(mix) - 1) > REGRET for mix, count in zip(mixes, game.shape)):
        raise NoAnswer("it gives no mixed profile")
    earnings = []
    for player, tensor in enumerate(game.payoffs):
        values = [0.0] * game.shape[player]
        for cell, payoff in zip(game.cells(), tensor):
            values[cell[player]] += payoff * math.prod(mixes[other][own] for other, own in enumerate(cell) if other != player)
        earnings.append(sum(share * value for share, value in zip(mixes[player], values)))
        if max(values) - earnings[-1] > REGRET * max(map(abs, tensor)):
            raise NoAnswer("its profile is no equilibrium")
    scale = max(map(abs, game.payoffs[0]))
    return Measurement(result.seconds, result.megabytes, Near(earnings[0], 4 * REGRET * scale) if game.is_zero_sum_of_two() else True)


def without_pure_equilibrium(shape: str) -> Game:
    """Most random games have a pure one, which takes no search."""
    games = (draw("3", shape, seed=str(seed)) for seed in itertools.count())
    return next(game for game in games if not game.has_pure_equilibrium())


def one_equilibrium(_: Games) -> Iterator[Row]:
    for work, game in (
        ("zero-sum, 50x50", book.zero_sum(50)),
        ("zero-sum, 100x100", book.zero_sum(100)),
        ("Blotto, 12 soldiers, 3 fields", book.blotto((12, 12), 3)),
        *((shape, without_pure_equilibrium(shape)) for shape in ("30x30", "100x100", "5x5x5", "10x10x10", "3x3x3x3x3", binary(10))),
    ):
        methods = ["gnm", "logit"]
        if len(game.shape) == 2:
            pivoting = ["lp", "lcp"] if game.is_zero_sum_of_two() else ["lcp"]
            methods = [*pivoting, *(f"exact {method}" for method in pivoting), *methods]
        peers = {f"Gambit {method}": partial(verified, game, partial(convex_peers.gambit_one, game, method)) for method in methods}
        mine = partial(verified, game, partial(ours.measure, game, "one equilibrium", limit=20))
        yield Row(f"one equilibrium, {work}", mine, dict(peers), limit=6, each_peer_counts=True)


def optima(_: Games) -> Iterator[Row]:
    for work, game in (
        *((shape, draw("3", shape)) for shape in ("20x20", "30x30", "50x50", "6x6x6x6", binary(12))),
        ("zero-sum, 20x20", book.zero_sum(20)),
        ("all-pay auction, 21 bids", book.all_pay(21, (20, 15))),
    ):
        solvers = {"HiGHS": program_peers.highs, "SoPlex": program_peers.soplex, "QSopt_ex": program_peers.qsopt}
        peers = {name: partial(solver, game) for name, solver in solvers.items()}
        yield Row(f"most welfare, {work}", partial(ours.measure, game, "welfare", limit=20), dict(peers), limit=10, each_peer_counts=True)


def reach(_: Games) -> Table:
    """Each family grows until a search takes over a minute."""
    yield ["family", "largest size", "points", "seconds", "next size"]
    families: dict[str, tuple[Callable[[int], Game], Sequence[int]]] = {
        "traveller's dilemma, claims": (lambda size: book.traveller(size, 2), (99, 1000)),
        "all-pay auction of two, bids": (lambda size: book.all_pay(size, (size - 1,) * 2), (101, 301)),
        "Blotto on 3 fields, soldiers": (lambda size: book.blotto((size, size), 3), (8, 12, 16)),
        "zero-sum, strategies": (book.zero_sum, (100, 400)),
        "weakest link of 3, levels": (partial(book.weakest_link, 3), (7, 10, 14)),
        "weakest link with 4 levels, players": (lambda size: book.weakest_link(size, 4), (5, 7)),
        "Cournot of 3, quantities": (lambda size: book.cournot(3, size, 2 * size - 2), (13, 25, 41)),
        "Bertrand of 3, prices": (partial(book.bertrand, 3), (10, 12, 14)),
        "Hotelling of 3, sites": (partial(book.hotelling, 3), (10, 11)),
        "all-pay auction of 3, bids": (lambda size: book.all_pay(size, (size - 1,) * 3), (8, 9, 10)),
        "lowest unique number of 3, numbers": (partial(book.lowest_unique, 3), (5, 6)),
        "lowest unique number with 4 numbers, players": (lambda size: book.lowest_unique(size, 4), (4, 5)),
        "public good, players": (book.public_good, (10, 12, 14)),
    }
    for family, (make, sizes) in families.items():
        reached, missed = ["", "", ""], ""
        for size in sizes:
            result = ours.measure(make(size), "equilibria", threads=2, limit=60)
            if result.answer is None:
                missed = str(size)
                break
            reached = [str(size), str(result.answer), seconds(result)]
        yield [family, *reached, missed]


def components(_: Games) -> Table:
    yield ["game", "components", "equilibria (s)", "with components (s)", "with refinements (s)"]
    for work, game in (
        *((f"random {shape}", draw("3", shape)) for shape in ("2x2x2", "3x3x3", "4x4x4", binary(6), "8x8", "16x16")),
        ("Blotto, 4 soldiers, 3 fields", book.blotto((4, 4), 3)),
        ("weakest link, 3 players, 5 levels", book.weakest_link(3, 5)),
        ("Cournot, 3 firms, 8 quantities", book.cournot(3, 8, 14)),
        ("Hotelling, 3 firms, 8 sites", book.hotelling(3, 8)),
        ("Bertrand, 3 firms, 8 prices", book.bertrand(3, 8)),
        ("lowest unique number, 3 players, 3 numbers", book.lowest_unique(3, 3)),
    ):
        times = [ours.measure(game, task, limit=30) for task in ("equilibria", "describe_equilibria", "refine_equilibria")]
        yield [work, str(times[1].answer or ""), *map(seconds, times)]


def families(_: Games) -> Table:
    yield ["work", "format", "answer", "seconds"]
    for task, parameters, shapes in (("values", "e", ("5x5", "7x7", "2x2x2", binary(4), "3x3x3")), ("chambers", "a,b", ("3x3", "2x2x2"))):
        for shape in shapes:
            result = ours.measure(Family(shape, parameters), task, threads=2, limit=100)
            yield [task, shape, str(result.answer or ""), seconds(result)]
    result = ours.measure(draw("2", binary(4), P), "smooth", "spohn_ci", EDGE, threads=2, limit=100)
    yield ["is the Nash CI curve smooth, mod p", binary(4), "yes" if result.answer == 1 else "no" if result.answer == 0 else "", seconds(result)]


SECTIONS = (textbook, one_equilibrium, optima)
ALONE = (components, families, reach)
