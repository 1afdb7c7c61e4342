"""Seeded games, and their ideals and polytopes written out from the definitions.

Nothing here calls the library. Polynomials are text with brackets, which Singular and the library both read.
"""

from __future__ import annotations

import itertools
import json
import math
import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass

Profile = tuple[int, ...]
Edge = tuple[int, int]
Statement = tuple[list[int], list[int], list[int]]
Tensor = dict[Profile, int]
Support = tuple[tuple[int, ...], ...]

PARAMETER = "e"


def profiles(shape: Iterable[int]) -> list[Profile]:
    return list(itertools.product(*map(range, shape)))


def replaced(cell: Profile, player: int, strategy: int) -> Profile:
    return (*cell[:player], strategy, *cell[player + 1 :])


def format_name(shape: Profile) -> str:
    return "x".join(map(str, shape))


def field_name(characteristic: int) -> str:
    return f"ZZ/{characteristic}" if characteristic else "QQ"


@dataclass(frozen=True)
class Game:
    """A game with integer payoffs. The parameter is added at each player and cell of `varied`."""

    shape: Profile
    payoffs: list[Tensor]
    characteristic: int = 0
    varied: tuple[tuple[int, Profile], ...] = ()

    @staticmethod
    def from_rows(shape: Profile, rows: Iterable[Iterable[int]], characteristic: int = 0) -> Game:
        return Game(shape, [dict(zip(profiles(shape), row, strict=True)) for row in rows], characteristic)

    @staticmethod
    def random(shape: Profile, low: int, high: int, rng: random.Random, characteristic: int = 0) -> Game:
        return Game.from_rows(shape, [[rng.randint(low, high) for _ in profiles(shape)] for _ in shape], characteristic)

    def symmetric(self) -> Game:
        """The game in which each player is paid as the first. All must have equally many strategies."""
        first, players = self.payoffs[0], range(len(self.shape))
        payoffs = [{c: first[c[i], *sorted(c[:i] + c[i + 1 :])] for c in self.cells} for i in players]
        return Game(self.shape, payoffs, self.characteristic)

    def zero_sum(self) -> Game:
        last = {cell: -sum(tensor[cell] for tensor in self.payoffs[:-1]) for cell in self.cells}
        return Game(self.shape, [*self.payoffs[:-1], last], self.characteristic)

    @property
    def cells(self) -> list[Profile]:
        return profiles(self.shape)

    @property
    def parameters(self) -> list[str]:
        return [PARAMETER] if self.varied else []

    def payoff(self, player: int, cell: Profile) -> int | str:
        number = self.payoffs[player][cell]
        return f"{number}+{PARAMETER}" if (player, cell) in self.varied else number

    def document(self) -> dict[str, object]:
        payoffs = [[self.payoff(player, cell) for cell in self.cells] for player in range(len(self.shape))]
        coefficients = field_name(self.characteristic) + (f"[{PARAMETER}]" if self.varied else "")
        return {"format": self.shape, "payoffs": payoffs, "coefficients": coefficients}

    def to_json(self) -> str:
        return json.dumps(self.document(), separators=(",", ":"))

    def regret(self, mixes: Sequence[Sequence[float]]) -> float:
        """The most that a player gains by deviating, or by which a mix is off the simplex."""
        worst = max(max(-min(mix), abs(sum(mix) - 1)) for mix in mixes)
        for player, tensor in enumerate(self.payoffs):
            values = [0.0] * self.shape[player]
            for cell, payoff in tensor.items():
                others = (mixes[other][own] for other, own in enumerate(cell) if other != player)
                values[cell[player]] += payoff * math.prod(others)
            worst = max(worst, max(values) - sum(p * value for p, value in zip(mixes[player], values)))
        return worst


def all_graphs(players: int) -> Iterator[list[Edge]]:
    pairs = list(itertools.combinations(range(players), 2))
    for count in range(len(pairs) + 1):
        yield from map(list, itertools.combinations(pairs, count))


def graph_name(edges: Sequence[Edge]) -> str:
    return ",".join(f"{a}-{b}" for a, b in edges) or "none"


def all_statements(players: int) -> Iterator[Statement]:
    for roles in itertools.product("abc-", repeat=players):
        a, b, given = ([player for player in range(players) if roles[player] == role] for role in "abc")
        if a and b and a < b:
            yield a, b, given


def separates(edges: Sequence[Edge], statement: Statement) -> bool:
    a, b, given = statement
    reached = set(a)
    for _ in edges:
        reached |= {player for edge in edges if reached & set(edge) for player in edge} - set(given)
    return not reached & set(b)


def global_markov(players: int, edges: Sequence[Edge]) -> list[Statement]:
    return [statement for statement in all_statements(players) if separates(edges, statement)]


@dataclass(frozen=True)
class Ideal:
    """The ideal of `generators`, saturated by each of `divisors`."""

    variables: list[str]
    characteristic: int
    generators: list[str]
    divisors: Sequence[str] = ()


def variable(indices: Iterable[int]) -> str:
    return "p_" + "_".join(map(str, indices))


def total(cells: Iterable[Profile]) -> str:
    return "+".join(map(variable, cells))


def full_support(shape: Profile) -> Support:
    return tuple(tuple(range(strategies)) for strategies in shape)


def advantage(game: Game, support: Support, player: int, strategy: int) -> str:
    """What the strategy pays more than the player's first in the support, against mixes on the support."""
    terms = []
    for cell in itertools.product(*support[:player], support[player][:1], *support[player + 1 :]):
        difference = f"({game.payoff(player, replaced(cell, player, strategy))}-({game.payoff(player, cell)}))"
        terms.append("*".join([difference, *(variable(pair) for pair in enumerate(cell) if pair[0] != player)]))
    return "+".join(terms)


def nash_ideal(game: Game, support: Support | None = None) -> Ideal:
    """Each player mixes over the support, by default all strategies, and is indifferent on it."""
    support = support or full_support(game.shape)
    generators = [advantage(game, support, player, k) for player, used in enumerate(support) for k in used[1:]]
    generators += [total((player, k) for k in used) + "-1" for player, used in enumerate(support)]
    generators += [variable((i, k)) for i, count in enumerate(game.shape) for k in range(count) if k not in support[i]]
    names = [variable((player, k)) for player, count in enumerate(game.shape) for k in range(count)]
    return Ideal(names + game.parameters, game.characteristic, generators)


def minors(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    for upper, lower in itertools.combinations(rows, 2):
        for left, right in itertools.combinations(range(len(upper)), 2):
            yield f"({upper[left]})*({lower[right]})-({upper[right]})*({lower[left]})"


def marginal(game: Game, players: Sequence[int], strategies: Profile) -> list[Profile]:
    return [cell for cell in game.cells if tuple(cell[player] for player in players) == strategies]


def spohn_ideal(game: Game) -> Ideal:
    generators: list[str] = []
    for player, strategies in enumerate(game.shape):
        rows = [marginal(game, [player], (k,)) for k in range(strategies)]
        payoffs = ["+".join(f"({game.payoff(player, cell)})*{variable(cell)}" for cell in row) for row in rows]
        generators += minors(list(zip(map(total, rows), payoffs)))
    return Ideal([*map(variable, game.cells), *game.parameters], game.characteristic, generators)


def spohn_ci_ideal(game: Game, statements: Sequence[Statement]) -> Ideal:
    spohn = spohn_ideal(game)
    generators = list(spohn.generators)
    for a, b, given in statements:
        rows, columns, conditions = (profiles(game.shape[player] for player in part) for part in (a, b, given))
        for z in conditions:
            generators += minors([[total(marginal(game, a + b + given, x + y + z)) for y in columns] for x in rows])
    return Ideal(spohn.variables, game.characteristic, generators, [*map(variable, game.cells), total(game.cells)])


# By the name of our call without `gt_`. Only the last reads the statements.
IDEALS: dict[str, Callable[[Game, Sequence[Statement]], Ideal]] = {
    "nash_ideal": lambda game, _: nash_ideal(game),
    "spohn_ideal": lambda game, _: spohn_ideal(game),
    "spohn_ci": spohn_ci_ideal,
}


def correlated_inequalities(game: Game) -> list[list[int]]:
    """Rows a with a.x >= 0: no probability is negative, and no player gains by disobeying a recommendation."""
    rows = [[int(cell == other) for cell in game.cells] for other in game.cells]
    for player, tensor in enumerate(game.payoffs):
        for told, played in itertools.permutations(range(game.shape[player]), 2):
            rows.append([(c[player] == told) * (tensor[c] - tensor[replaced(c, player, played)]) for c in game.cells])
    return rows
