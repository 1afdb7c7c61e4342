"""Real algebraic numbers and real points, which behave as numbers and as sequences."""

from __future__ import annotations

import functools
import math
import numbers
import operator
from collections.abc import Callable, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, Union, overload

from . import _conversions as cv
from . import _plain as plain
from ._algebra import Polynomial, Ring

__all__ = ["RealAlgebraic", "RealPoint"]

Real = Union[float, Fraction, "RealAlgebraic"]


def _root(polynomial: Polynomial, index: int) -> Fraction | RealAlgebraic:
    return plain._real_root_list_get(plain._polynomial_real_roots(polynomial), index)


def _combined(exactly: Callable[[Any, Any], Real], roughly: Callable[[float, float], float], a: Real, b: Real) -> Real:
    """As for a `Fraction`, a float makes the result a float."""
    if isinstance(a, float) or isinstance(b, float):
        return roughly(float(a), float(b))
    is_exact = all(isinstance(each, (RealAlgebraic, numbers.Rational)) for each in (a, b))
    return exactly(a if isinstance(a, RealAlgebraic) else plain._real_parse(a), b) if is_exact else NotImplemented


class RealAlgebraic(plain.RealAlgebraicBase):
    """An irrational root of an integer polynomial, held exactly. Rational results come as `Fraction`s instead.

    It adds, subtracts, multiplies, divides, compares and rounds exactly, and converts to a float and to SymPy. One of degree 2
    prints as a radical.
    """

    def _native(self) -> object:
        return cv.rational(str(self)) if self.degree == 1 else self

    def _written_out(self) -> tuple[Any, ...]:
        return _root, (self.minimal_polynomial, self.root_index)

    @functools.cached_property
    def minimal_polynomial(self) -> Polynomial:
        """The minimal polynomial in QQ[x], with coprime integer coefficients."""
        return Ring("QQ[x]")(plain._real_minimal_polynomial(self))

    def _compared(self, other: object, test: Callable[[float], bool]) -> bool:
        """As everywhere in Python, a float is compared by its binary value."""
        if isinstance(other, (float, Decimal)):
            return self._compared(Fraction(other), test) if Decimal(other).is_finite() else test(-float(other))
        if isinstance(other, (RealAlgebraic, numbers.Rational)):
            return test(plain._real_compare(self, other))
        return NotImplemented  # type: ignore[no-any-return]

    def __eq__(self, other: object) -> bool:
        return self._compared(other, lambda sign: sign == 0)

    def __lt__(self, other: float | Fraction | RealAlgebraic) -> bool:
        return self._compared(other, lambda sign: sign < 0)

    def __le__(self, other: float | Fraction | RealAlgebraic) -> bool:
        return self._compared(other, lambda sign: sign <= 0)

    def __gt__(self, other: float | Fraction | RealAlgebraic) -> bool:
        return self._compared(other, lambda sign: sign > 0)

    def __ge__(self, other: float | Fraction | RealAlgebraic) -> bool:
        return self._compared(other, lambda sign: sign >= 0)

    def __hash__(self) -> int:
        return hash((self.minimal_polynomial, self.root_index))

    def __float__(self) -> float:
        return plain._real_to_double(self)

    def __format__(self, form: str) -> str:
        return format(Decimal(self.to_decimal(400)), form) if form[-1:] in tuple("eEfFgG%") else format(str(self), form)

    def __str__(self) -> str:
        return plain._real_to_formula(self)

    def _repr_latex_(self) -> str:
        return f"${self.to_latex()}$"

    def __add__(self, other: Real) -> Real:
        return _combined(plain._real_add, operator.add, self, other)

    def __sub__(self, other: Real) -> Real:
        return _combined(plain._real_sub, operator.sub, self, other)

    def __rsub__(self, other: Real) -> Real:
        return _combined(plain._real_sub, operator.sub, other, self)

    def __mul__(self, other: Real) -> Real:
        return _combined(plain._real_mul, operator.mul, self, other)

    def __truediv__(self, other: Real) -> Real:
        if other == 0:
            raise ZeroDivisionError("a number cannot be divided by 0")
        return _combined(plain._real_div, operator.truediv, self, other)

    def __rtruediv__(self, other: Real) -> Real:
        return _combined(plain._real_div, operator.truediv, other, self)

    __radd__, __rmul__ = __add__, __mul__

    def __pow__(self, power: int) -> Real:
        if not isinstance(power, int):
            return NotImplemented
        if power < 0:
            return (1 / self) ** -power
        return (self if power % 2 else 1) * (self * self) ** (power // 2) if power else Fraction(1)

    def __neg__(self) -> Fraction | RealAlgebraic:
        return plain._real_mul(self, -1)

    def __pos__(self) -> RealAlgebraic:
        return self

    def __abs__(self) -> Fraction | RealAlgebraic:
        return -self if self.sign < 0 else self

    def _rounded(self, rounding: Callable[[Fraction], Any], bits: int = 8) -> Any:
        """An irrational is on no border between two results, so narrow bounds round as it does."""
        low, high = map(rounding, self.enclosure(bits))
        return low if low == high else self._rounded(rounding, 2 * bits)

    def __floor__(self) -> int:
        return int(self._rounded(math.floor))

    def __ceil__(self) -> int:
        return int(self._rounded(math.ceil))

    def __trunc__(self) -> int:
        return int(self._rounded(math.trunc))

    __int__ = __trunc__

    def __round__(self, places: int | None = None) -> Any:
        return self._rounded(lambda bound: round(bound, places))

    def _sympy_(self) -> Any:
        import sympy

        return sympy.rootof(sympy.sympify(self.minimal_polynomial), self.root_index, radicals=self.degree == 2)


class RealPoint(plain.RealPointBase, Sequence["Fraction | RealAlgebraic"]):
    """A real point with a coordinate for each variable of its `ring`.

    `point[0]` and `point["x"]` are exact, and computed at the first request. `approx` has the nearest floats.
    """

    @functools.cached_property
    def approx(self) -> tuple[float, ...]:
        """The float nearest to each coordinate."""
        return plain._real_point_to_double(self)

    def _read_all(self) -> None:
        super()._read_all()
        _ = self.approx

    def __len__(self) -> int:
        return len(self.ring.variable_names)

    @overload
    def __getitem__(self, key: int | str | Polynomial) -> Fraction | RealAlgebraic: ...
    @overload
    def __getitem__(self, key: slice) -> tuple[Fraction | RealAlgebraic, ...]: ...
    def __getitem__(self, key: int | str | Polynomial | slice) -> object:
        if isinstance(key, slice):
            return tuple(self[index] for index in range(len(self))[key])
        return plain._real_point_coordinate(
            self, self.ring._index(key) if isinstance(key, (str, Polynomial)) else range(len(self))[key]
        )

    def __repr__(self) -> str:
        return f"RealPoint near {self.approx}"


class RealPointList(plain.RealPointListBase):
    def _native(self) -> object:
        return plain._real_point_list_items(self)
