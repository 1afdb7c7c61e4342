"""Optima, dominance and checks: the answers whose parts are records, and the calls that take an array of cells."""

from __future__ import annotations

import functools
import json
import numbers
from collections.abc import Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple, cast

from . import _conversions as cv
from . import _labels
from . import _plain as plain
from ._algebra import Ring
from ._conversions import Number
from ._equilibria import Equilibrium
from ._games import Game, cell_entries
from ._models import CIModel
from ._polytopes import Polytope
from ._reals import RealAlgebraic, RealPoint

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options

__all__ = [
    "Multiplier",
    "Optimum",
    "Reduction",
    "Removal",
    "Verdict",
    "cell_array",
    "check_ci",
    "check_correlated",
    "check_dependency",
    "check_nash",
    "correlated_polytope",
    "optimize_correlated",
]


def cell_array(game: Game, coordinates: Iterable[Any]) -> Any:
    """A point with a coordinate for each cell, such as a vertex of `correlated_polytope`, nested like the payoffs."""
    return cv.nested(cv.of_length(list(coordinates), game.cells, "coordinates"), game.format)


def correlated_polytope(game: Game, *, coarse: bool = False, **options: Unpack[Options]) -> Polytope:
    """The polytope of the correlated equilibria of a game over QQ, or of the coarse ones.

    It has a coordinate for each cell, with the last player's strategy varying fastest.
    """
    return (plain._coarse_correlated_polytope if coarse else plain._correlated_polytope)(game, **options)


class Multiplier(NamedTuple):
    """The weight of one incentive constraint in the proof of an optimum. For coarse equilibria, `recommended` is None."""

    player: int
    recommended: int | None
    deviation: int
    weight: Fraction


class Optimum(plain.OptimumBase):
    """The optimum of a linear objective over the correlated equilibria, and a distribution that attains it."""

    @property
    def multipliers(self) -> tuple[Multiplier, ...]:
        """The dual solution, which proves the value."""
        return tuple(
            Multiplier(int(row[0]), cv.optional_index(int(row[1])), int(row[2]), row[3])
            for row in plain._optimum_multipliers(self)
        )


def optimize_correlated(
    game: Game,
    objective: str | int | Iterable[Any] = "welfare",
    *,
    minimize: bool = False,
    coarse: bool = False,
    **options: Unpack[Options],
) -> Optimum:
    """The best correlated equilibrium, by exact linear programming and without listing vertices.

    The objective is "welfare", a player's number or label for that player's payoff, or an array with a weight for each cell.
    """
    if isinstance(objective, str) and objective == "welfare":
        return plain._correlated_optimize_welfare(game, coarse, minimize, **options)
    if isinstance(objective, (str, numbers.Integral, int)):
        return plain._correlated_optimize_payoff(game, coarse, minimize, objective, **options)
    return plain._correlated_optimize_weights(game, coarse, minimize, cell_entries(game, objective, "objective"), **options)


class Removal(NamedTuple):
    """A strategy that was removed, with the probabilities of a mix that dominates it at the start of its round."""

    round: int
    player: int
    strategy: int
    dominator: dict[int, Fraction]


class Reduction(plain.ReductionBase):
    """A `game` without its dominated strategies. In `kept` and `removed`, strategies have their original numbers."""

    @functools.cached_property
    def kept(self) -> tuple[tuple[int, ...], ...]:
        """Each player's remaining strategies."""
        return tuple(plain._reduction_kept(self, player) for player in range(self.game.players))

    @property
    def removed(self) -> tuple[Removal, ...]:
        """The others, by round, player and strategy."""
        mixes = ({int(own): weight for own, weight in mix} for mix in plain._reduction_dominators(self))
        return tuple(Removal(row[0], row[1], row[2], mix) for row, mix in zip(plain._reduction_removed(self), mixes))

    def _read_all(self) -> None:
        super()._read_all()
        _ = self.kept


class Verdict(plain.VerdictBase):
    """Whether a point is an equilibrium. It is true if so, and otherwise prints why not."""

    @property
    def violation(self) -> dict[str, Any] | None:
        """Why the point is no equilibrium, with the keys of the JSON. `gain` and `minor` are fractions."""
        found = json.loads(self.to_json())["violation"]
        return found and {key: cv.rational(value) if key in ("gain", "minor") else value for key, value in found.items()}

    def __bool__(self) -> bool:
        return self.is_equilibrium


def _exact_point(given: object, **options: Unpack[Options]) -> RealPoint | None:
    """One of the library's points, or a list or array with an irrational number, as a point. Otherwise None."""
    if isinstance(given, Equilibrium):
        return plain._equilibrium_to_real_point(given, **options)
    if isinstance(given, RealPoint):
        return given

    def entries(part: object) -> list[Any]:
        is_list = isinstance(part, (list, tuple)) or str(getattr(part, "dtype", "")) == "object" and getattr(part, "ndim", 0) > 0
        return [entry for item in cast("Iterable[object]", part) for entry in entries(item)] if is_list else [part]

    flat = entries(given)
    if not any(isinstance(number, RealAlgebraic) for number in flat):
        return None
    return plain._real_point_from_coordinates(Ring([f"p_{index}" for index in range(len(flat))]), flat, **options)


def check_nash(
    game: Game, strategies: Equilibrium | RealPoint | Iterable[int | str | Iterable[Number]], **options: Unpack[Options]
) -> Verdict:
    """Checks exactly whether a point is a Nash equilibrium. Each player has a strategy, or a list of probabilities."""
    if (point := _exact_point(strategies, **options)) is not None:
        return plain._check_nash_at(game, point, **options)
    given = cast("Iterable[object]", strategies)
    parts: list[Any] = cv.of_length(cv.listed(given, "strategies"), game.players, "strategies")
    is_pure = [isinstance(part, (str, numbers.Integral)) for part in parts]
    chosen = _labels.profile(game, [part if pure else 0 for part, pure in zip(parts, is_pure)])
    mixes = [
        [int(own == cv.item(range(count), strategy)) for own in range(count)] if pure else cv.listed(part, "strategies")
        for part, pure, strategy, count in zip(parts, is_pure, chosen, game.format)
    ]
    checked = (cv.of_length(mix, count, f"strategies[{player}]") for player, (mix, count) in enumerate(zip(mixes, game.format)))
    return plain._check_nash(game, [weight for mix in checked for weight in mix], **options)


def check_correlated(game: Game, distribution: object, *, coarse: bool = False, **options: Unpack[Options]) -> Verdict:
    """Checks exactly whether a point, or probabilities that are flat or nested like the payoffs, are a correlated equilibrium."""
    if (point := _exact_point(distribution, **options)) is not None:
        return plain._check_correlated_at(game, coarse, point, **options)
    return plain._check_correlated(game, coarse, cell_entries(game, distribution, "distribution"), **options)


def check_dependency(game: Game, distribution: object, **options: Unpack[Options]) -> Verdict:
    """As `check_correlated`, for a dependency equilibrium. Spohn's limit definition judges unused strategies."""
    if (point := _exact_point(distribution, **options)) is not None:
        return plain._check_dependency_at(game, point, **options)
    return plain._check_dependency(game, cell_entries(game, distribution, "distribution"), **options)


def check_ci(game: Game, model: CIModel, distribution: object, **options: Unpack[Options]) -> Verdict:
    """As `check_dependency`, and the point must also lie in the model."""
    if (point := _exact_point(distribution, **options)) is not None:
        return plain._check_ci_at(game, model, point, **options)
    return plain._check_ci(game, model, cell_entries(game, distribution, "distribution"), **options)
