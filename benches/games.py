"""The benchmark's games: drawn from their names, or taken from a folder of reference cases."""

from __future__ import annotations

import itertools
import json
import math
import random
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

Edges = tuple[tuple[int, int], ...]


@dataclass(frozen=True)
class Game:
    shape: list[int]
    payoffs: list[list[int]]
    characteristic: int = 0

    def cells(self) -> list[tuple[int, ...]]:
        return list(itertools.product(*map(range, self.shape)))

    def to_json(self) -> str:
        field = f"ZZ/{self.characteristic}" if self.characteristic else "QQ"
        payoffs = [[str(value) for value in tensor] for tensor in self.payoffs]
        return json.dumps({"format": self.shape, "payoffs": payoffs, "coefficients": field})

    def to_nfg(self) -> str:
        """There the first player's strategy varies fastest."""
        cells = self.cells()
        order = sorted(range(len(cells)), key=lambda place: cells[place][::-1])
        players = " ".join(f'"{player}"' for player in range(len(self.shape)))
        payoffs = " ".join(str(tensor[place]) for place in order for tensor in self.payoffs)
        return f'NFG 1 R "game" {{ {players} }} {{ {" ".join(map(str, self.shape))} }}\n\n{payoffs}\n'

    def is_zero_sum_of_two(self) -> bool:
        return len(self.shape) == 2 and not any(map(sum, zip(*self.payoffs)))

    def has_pure_equilibrium(self) -> bool:
        def is_best(player: int, place: int, own: int) -> bool:
            stride, tensor = math.prod(self.shape[player + 1 :]), self.payoffs[player]
            return tensor[place] == max(tensor[place - own * stride :: stride][: self.shape[player]])

        return any(all(is_best(player, place, own) for player, own in enumerate(cell)) for place, cell in enumerate(self.cells()))

    def incentives(self) -> Iterator[dict[int, int]]:
        """The incentive constraints a.p >= 0 of a correlated equilibrium, each as the entries of a by cell."""
        cells = self.cells()
        for player, tensor in enumerate(self.payoffs):
            stride = math.prod(self.shape[player + 1 :])
            places = [[place for place, cell in enumerate(cells) if cell[player] == told] for told in range(self.shape[player])]
            for told, other in itertools.permutations(range(self.shape[player]), 2):
                yield {place: tensor[place] - tensor[place + (other - told) * stride] for place in places[told]}

    def correlated_inequalities(self) -> list[list[int]]:
        """Rows a with a.p >= 0: the incentive constraints, then the signs."""
        places = range(math.prod(self.shape))
        return [[row.get(place, 0) for place in places] for row in (*self.incentives(), *({place: 1} for place in places))]


@dataclass(frozen=True)
class Equations:
    """An ideal that stands in for a game. Its name as an ideal is "given"."""

    variables: str
    generators: str
    characteristic: int = 0

    def to_json(self) -> str:
        return json.dumps({"variables": self.variables.split(","), "characteristic": self.characteristic, "generators": self.generators.split(",")})


@dataclass(frozen=True)
class Family:
    """Each payoff is linear in the parameters, with coefficients of this many digits."""

    shape: str
    parameters: str
    digits: str = "1"

    def to_json(self) -> str:
        terms = {name: draw(self.digits, self.shape, seed=name) for name in ("1", *self.parameters.split(","))}
        tensors = zip(*(game.payoffs for game in terms.values()))
        payoffs = [["+".join(f"({value})*{name}" for value, name in zip(cell, terms)) for cell in zip(*own)] for own in tensors]
        return json.dumps({"format": terms["1"].shape, "payoffs": payoffs, "coefficients": f"QQ[{self.parameters}]"})


def symmetric(shape: str) -> Game:
    """A payoff depends on the player's own strategy, and on how many others choose each."""
    rng, counts = random.Random(f"symmetric {shape}"), [int(count) for count in shape.split("x")]
    payoffs: defaultdict[tuple[int, ...], int] = defaultdict(lambda: rng.randrange(20))
    cells = list(itertools.product(*map(range, counts)))
    return Game(counts, [[payoffs[(cell[player], *sorted(cell))] for cell in cells] for player in range(len(counts))])


def draw(kind: str, shape: str, characteristic: int = 0, seed: str = "") -> Game:
    """`kind` is "coordination", "ties", or the number of digits of independent payoffs."""
    rng, counts = random.Random(f"{kind} {shape} {seed}"), [int(count) for count in shape.split("x")]

    def payoff(player: int, cell: tuple[int, ...]) -> int:
        if kind == "coordination":
            return rng.randrange(20) + 30 * cell.count(cell[player])
        if kind == "ties":
            return rng.randrange(2)
        return rng.randrange(characteristic) if characteristic else rng.randrange(1 - 10 ** int(kind), 10 ** int(kind))

    cells = list(itertools.product(*map(range, counts)))
    return Game(counts, [[payoff(player, cell) for cell in cells] for player in range(len(counts))], characteristic)


class Games:
    """Gives the reference case of a name if there is one, and else a game drawn like it."""

    def __init__(self, folder: Path | None) -> None:
        lines = [line for file in sorted(folder.glob("*.jsonl")) for line in file.read_text().splitlines()] if folder else []
        self.cases: dict[str, Any] = {case["name"]: case for case in map(json.loads, lines)}

    def get(self, name: str, kind: str, shape: str, characteristic: int = 0) -> Game:
        return self._stored(name) if name in self.cases else draw(kind, shape, characteristic, name)

    def _stored(self, name: str) -> Game:
        game = self.cases[name]["game"]
        characteristic = int(game.get("coefficients", "QQ").partition("/")[2] or 0)
        return Game(game["format"], [[int(value) for value in tensor] for tensor in game["payoffs"]], characteristic)

    def ties(self) -> list[tuple[str, Game]]:
        """Games with many ties, each with the ideal to decompose."""
        names = [name for name in self.cases if name.startswith("ideals/") and "-ties-" in name]
        if names:
            return [(self.cases[name]["task"], self._stored(name)) for name in names]
        shapes = {"nash_ideal": ["2x2x2", "2x2x3", "2x2x2x2", "3x3x3"], "spohn_ideal": ["2x2", "2x3", "3x3", "2x2x2"]}
        return [(task, draw("ties", shape, 0, str(n))) for task in shapes for shape in shapes[task] for n in range(4)]
