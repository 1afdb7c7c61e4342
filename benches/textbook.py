"""The games that textbooks give by a rule. Where a prize is shared, all payoffs are scaled to stay whole."""

from __future__ import annotations

import itertools
import math
import random
from collections.abc import Callable, Sequence

from games import Game

Cell = tuple[int, ...]


def by_rule(shape: list[int], rule: Callable[[int, Cell], int]) -> Game:
    cells = list(itertools.product(*map(range, shape)))
    return Game(shape, [[rule(player, cell) for cell in cells] for player in range(len(shape))])


def unit(players: int) -> int:
    return math.lcm(*range(1, players + 1))


def won(player: int, scores: Sequence[int]) -> int:
    """The player's part of one unit, which goes to the highest scores."""
    return unit(len(scores)) // scores.count(scores[player]) if scores[player] == max(scores) else 0


def sign(value: int) -> int:
    return (value > 0) - (value < 0)


def traveller(claims: int, reward: int) -> Game:
    return by_rule([claims] * 2, lambda me, cell: min(cell) + reward * sign(cell[1 - me] - cell[me]))


def all_pay(bids: int, prizes: Sequence[int]) -> Game:
    return by_rule([bids] * len(prizes), lambda me, cell: prizes[me] * won(me, cell) - unit(len(cell)) * cell[me])


def first_price(bids: int, values: Sequence[int]) -> Game:
    return by_rule([bids] * len(values), lambda me, cell: (values[me] - cell[me]) * won(me, cell))


def blotto(soldiers: tuple[int, int], fields: int) -> Game:
    plans = [[plan for plan in itertools.product(range(army + 1), repeat=fields) if sum(plan) == army] for army in soldiers]

    def rule(me: int, cell: Cell) -> int:
        return sum(sign(own - other) for own, other in zip(plans[me][cell[me]], plans[1 - me][cell[1 - me]]))

    return by_rule(list(map(len, plans)), rule)


def rock_paper_scissors(weapons: int) -> Game:
    """Each weapon beats the half of the others that come before it in a circle."""
    return by_rule([weapons] * 2, lambda me, cell: sign(weapons - 2 * ((cell[me] - cell[1 - me]) % weapons)) * (cell[0] != cell[1]))


def bertrand(firms: int, prices: int) -> Game:
    return by_rule([prices] * firms, lambda me, cell: cell[me] * (prices - cell[me]) * won(me, [-price for price in cell]))


def cournot(firms: int, quantities: int, demand: int) -> Game:
    return by_rule([quantities] * firms, lambda me, cell: cell[me] * max(demand - sum(cell), 0))


def hotelling(firms: int, sites: int) -> Game:
    return by_rule([sites] * firms, lambda me, cell: sum(won(me, [-abs(shop - home) for shop in cell]) for home in range(sites)))


def weakest_link(players: int, levels: int) -> Game:
    return by_rule([levels] * players, lambda me, cell: 2 * min(cell) - cell[me])


def lowest_unique(players: int, numbers: int) -> Game:
    def rule(me: int, cell: Cell) -> int:
        return int([number for number in sorted(cell) if cell.count(number) == 1][:1] == [cell[me]])

    return by_rule([numbers] * players, rule)


def public_good(players: int) -> Game:
    """It is worth 10 to each, and half of them must pay 1 for it."""
    return by_rule([2] * players, lambda me, cell: 10 * (2 * sum(cell) >= players) - cell[me])


def zero_sum(side: int) -> Game:
    rng = random.Random(f"zero-sum {side}")
    gains = [rng.randint(-1000, 1000) for _ in range(side * side)]
    return Game([side, side], [gains, [-gain for gain in gains]])
