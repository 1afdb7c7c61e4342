"""Nash equilibria as sequences of exact points."""

from __future__ import annotations

import functools
from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, TypeVar, overload

from . import _conversions as cv
from . import _plain as plain
from . import _runtime as rt
from ._algebra import Ideal
from ._conversions import Number
from ._reals import RealAlgebraic, RealPoint

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._games import Game
    from ._options import Options

__all__ = ["Continuum", "Equilibria", "Equilibrium", "ParametricCount", "TotallyMixedEquilibria", "stream_equilibria"]

T = TypeVar("T")
Exact = Fraction | RealAlgebraic
Groups = tuple[tuple[int, ...], ...]


class Equilibrium(plain.EquilibriumBase):
    """One Nash equilibrium. Nested tuples are indexed by player, and then by strategy.

    Exact values are `Fraction`s, or `RealAlgebraic` where they are irrational. With three or more players they can take far
    longer than the search did. The floats of `approx` and `approx_payoffs` are at hand.
    """

    @property
    def support(self) -> Groups:
        """Each player's strategies of positive probability. It is exact."""
        return tuple(tuple(own for own, is_used in enumerate(flags) if is_used) for flags in plain._equilibrium_support(self))

    @property
    def enclosure(self) -> tuple[tuple[tuple[float, ...], ...], ...]:
        """Proved bounds `(low, high)` on each probability."""
        return cv.pieces(plain._equilibrium_enclosure(self), self.format)

    def exact_strategies(self, **options: Unpack[Options]) -> tuple[tuple[Exact, ...], ...]:
        """The same as `strategies`, under options."""
        flags = enumerate(plain._equilibrium_support(self))
        return tuple(
            tuple(
                plain._equilibrium_exact_probability(self, player, own, **options) if is_used else Fraction(0)
                for own, is_used in enumerate(used)
            )
            for player, used in flags
        )

    def exact_payoffs(self, **options: Unpack[Options]) -> tuple[Exact, ...]:
        """The same as `payoffs`, under options."""
        return tuple(plain._equilibrium_exact_payoff(self, player, **options) for player in range(self.players))

    @functools.cached_property
    def strategies(self) -> tuple[tuple[Exact, ...], ...]:
        """Each player's exact mixed strategy."""
        return self.exact_strategies()

    @functools.cached_property
    def payoffs(self) -> tuple[Exact, ...]:
        """Each player's exact expected payoff."""
        return self.exact_payoffs()

    @property
    def is_proved(self) -> bool:
        """Whether nothing that led to it rests on a random choice."""
        return self._is_proved

    def _read_all(self) -> None:
        super()._read_all()
        if self.is_known_rational:
            _ = self.strategies, self.payoffs

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Equilibrium) or (self.format, self.support) != (other.format, other.support):
            return False
        bounds = zip(plain._equilibrium_enclosure(self), plain._equilibrium_enclosure(other))
        return self is other or all(a[0] <= b[1] and b[0] <= a[1] for a, b in bounds) and self.strategies == other.strategies

    def __hash__(self) -> int:
        return hash(self.support)

    def __repr__(self) -> str:
        mixes = (
            [map(str, mix) for mix in self.strategies]
            if self.is_known_rational
            else [map("{:.6g}".format, mix) for mix in self.approx]
        )
        return f"Equilibrium({'≈ ' * (not self.is_known_rational)}{'; '.join(map(', '.join, mixes))})"


class Continuum(plain.ContinuumBase):
    """Infinitely many equilibria: those with one support on one irreducible variety, and their limits."""

    _dear = ("_continuum_ideal",)

    @property
    def support(self) -> Groups:
        """Each player's strategies of positive probability."""
        return self.point.support

    @property
    def ideal(self) -> Ideal:
        """The prime ideal of the variety, in the game's `nash_ring`.

        Unless `is_saturated`, the first request computes it from the `equations`, which can take long and cannot be stopped.
        """
        return self.equations if self.is_saturated else plain._continuum_ideal(self)

    def __repr__(self) -> str:
        return f"Continuum of dimension {self.dim} through {self.point!r}"


class Points(Sequence[T]):
    """An answer that is the sequence of its points."""

    if TYPE_CHECKING:

        @property
        def points(self) -> tuple[T, ...]: ...

    def __len__(self) -> int:
        return len(self.points)

    def __iter__(self) -> Iterator[T]:
        return iter(self.points)

    @overload
    def __getitem__(self, key: int) -> T: ...
    @overload
    def __getitem__(self, key: slice) -> tuple[T, ...]: ...
    def __getitem__(self, key: int | slice) -> T | tuple[T, ...]:
        return self.points[key]


def _grouped(orbits: Sequence[int]) -> Groups:
    members: dict[int, list[int]] = {}
    for index, orbit in enumerate(orbits):
        members.setdefault(orbit, []).append(index)
    return tuple(map(tuple, members.values()))


class Equilibria(plain.EquilibriaBase, Points[Equilibrium]):
    """The Nash equilibria of a game, as the sequence of its `points`.

    They are all the equilibria only if `is_complete` and `is_finite`: see `continua`.
    """

    def __len__(self) -> int:
        return plain._equilibria_point_count(self)

    @property
    def orbits(self) -> Groups:
        """The indices of the points of each orbit under the game's symmetries. It needs a complete answer."""
        return _grouped(plain._equilibria_point_orbits(self))

    @property
    def continuum_orbits(self) -> Groups:
        """As `orbits`, with indices in `continua`."""
        return _grouped(plain._equilibria_continuum_orbits(self))


def stream_equilibria(game: Game, **options: Unpack[Options]) -> Iterator[Equilibrium | Continuum]:
    """The Nash equilibria as they are found, in memory that does not grow with their number.

    For two players it has each extreme one once, and for more the points and the continua. The limits hold for each batch.
    """
    first = plain._first_equilibria(game, **options)
    batches = rt.batches(first, plain._equilibrium_batch_is_last, lambda batch: plain._equilibrium_batch_next(batch, **options))

    def items() -> Iterator[Equilibrium | Continuum]:
        for found in map(plain._equilibrium_batch_equilibria, batches):
            yield from found.points
            yield from found.continua

    return items()


class TotallyMixedEquilibria(plain.TotallyMixedEquilibriaBase, Points[RealPoint]):
    """The isolated totally mixed equilibria, in the variables of `nash_ring`. They are all only if `is_finite`."""

    @property
    def continua(self) -> tuple[tuple[Ideal, RealPoint], ...]:
        """For each infinite family, a prime ideal whose positive zeros are equilibria, and one of them."""
        return tuple(zip(plain._totally_mixed_continuum_ideals(self), plain._totally_mixed_continuum_points(self)))

    @property
    def is_finite(self) -> bool:
        """Whether there are finitely many."""
        return plain._totally_mixed_continuum_count(self) == 0


class ParametricCount(plain.ParametricCountBase):
    """The number of totally mixed equilibria for every real value of a parameter, or `math.inf`. Call it on a value."""

    @functools.cached_property
    def at_values(self) -> tuple[float, ...]:
        """The number at each of the `values`."""
        return tuple(map(self, self.values))

    def _read_all(self) -> None:
        super()._read_all()
        _ = self.at_values

    def __call__(self, value: Number) -> float:
        return plain._parametric_count_at(self, value)
