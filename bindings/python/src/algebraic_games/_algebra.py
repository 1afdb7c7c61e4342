"""Rings, polynomials, ideals and ring maps, with Python's operators."""

from __future__ import annotations

import json
import math
from collections.abc import Callable, Iterable, Mapping
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple, overload

from . import _conversions as cv
from . import _plain as plain
from ._conversions import Number
from ._errors import InvalidArgumentError

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options
    from ._reals import RealAlgebraic

__all__ = ["Factorization", "HilbertSeries", "Ideal", "Polynomial", "Ring", "RingMap", "determinant", "minors"]


class Ring(plain.RingBase):
    """A polynomial ring over QQ or ZZ/p, such as `Ring("QQ[x,y]")` or `Ring(["a", "b"], characteristic=101)`.

    It is ordered by grevlex. `R("x^2 - 1/2")` and `R(3)` make polynomials, and `R[0]` and `R["x"]` give variables.
    """

    def __init__(self, source: str | Iterable[str], *, characteristic: int = 0) -> None:
        if isinstance(source, str) and characteristic:
            raise InvalidArgumentError('`characteristic` goes with a list of names; in a text, write "ZZ/101[a,b]"')
        self._become(plain._ring_parse(source) if isinstance(source, str) else plain._ring_new(characteristic, source))

    def _written_out(self) -> tuple[Any, ...]:
        return Ring, (str(self),)

    def _index(self, variable: int | str | Polynomial) -> int:
        index = variable if isinstance(variable, int) else plain._ring_variable_index(self, str(variable))
        if index is None:
            raise InvalidArgumentError(f"{variable} is not a variable of {self}")
        return index

    def __call__(self, value: Number) -> Polynomial:
        if isinstance(value, Polynomial) and value.ring == self:
            return value
        made = plain._polynomial_parse(self, cv.number_text(value))
        made._is_proved = getattr(value, "_is_proved", True)
        return made

    def __getitem__(self, variable: int | str) -> Polynomial:
        return self.variables[self._index(variable)]

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ring) and plain._ring_equals(self, other)

    def __hash__(self) -> int:
        return hash(str(self))


class Factorization(NamedTuple):
    """A number times powers of distinct irreducible polynomials."""

    constant: Fraction
    factors: tuple[tuple[Polynomial, int], ...]


class Polynomial(plain.PolynomialBase):
    """The sum of `terms`, which maps exponents to a coefficient.

    Polynomials have `+`, `-`, `*`, `**` and exact `/`, also with numbers, and `f(*values)` evaluates one.
    """

    def __init__(self, ring: Ring, terms: Mapping[tuple[int, ...], Number]) -> None:
        self._become(plain._polynomial_from_terms(ring, terms.values(), terms.keys()))

    def _written_out(self) -> tuple[Any, ...]:
        return plain._polynomial_parse, (self.ring, str(self))

    @property
    def coefficients(self) -> tuple[Fraction, ...]:
        """The coefficients, the leading one first. Over ZZ/p they are from 1 to p - 1."""
        return tuple(cv.rational(text) for text in plain._polynomial_coefficients(self).split(",") if text)

    @property
    def terms(self) -> dict[tuple[int, ...], Fraction]:
        """The coefficient of each tuple of exponents, the leading term first. They are divided by `denominator`."""
        return dict(zip(self.exponents, self.coefficients))

    def derivative(self, variable: int | str | Polynomial) -> Polynomial:
        """The partial derivative by a variable, which may also be given by its name or its index."""
        return plain._polynomial_derivative(self, self.ring._index(variable))

    def factor(self, **options: Unpack[Options]) -> Factorization:
        """The factorization over the polynomial's own field."""
        found = plain._polynomial_factor(self, **options)
        factors = zip(plain._factorization_factors(found), plain._factorization_multiplicities(found))
        return Factorization(plain._factorization_constant(found), tuple(factors))

    def real_roots(self, **options: Unpack[Options]) -> tuple[tuple[Fraction | RealAlgebraic, int], ...]:
        """The real roots of a polynomial over QQ in one variable, ascending, each with its multiplicity."""
        found = plain._polynomial_real_roots(self, **options)
        return tuple(zip(plain._real_root_list_items(found), plain._real_root_list_multiplicities(found)))

    def _with(self, other: Number, operation: Callable[[Polynomial, Polynomial], Polynomial]) -> Polynomial:
        if hasattr(other, "__array__") and getattr(other, "shape", None):
            return NotImplemented  # type: ignore[no-any-return]
        return operation(self, other if isinstance(other, Polynomial) else self.ring(other))

    def __add__(self, other: Number) -> Polynomial:
        return self._with(other, plain._polynomial_add)

    def __sub__(self, other: Number) -> Polynomial:
        return self._with(other, plain._polynomial_sub)

    def __rsub__(self, other: Number) -> Polynomial:
        return -self + other

    def __mul__(self, other: Number) -> Polynomial:
        return self._with(other, plain._polynomial_mul)

    def __truediv__(self, other: Number) -> Polynomial:
        return self._with(other, plain._polynomial_divide)

    __radd__, __rmul__ = __add__, __mul__

    def __pow__(self, exponent: int) -> Polynomial:
        return plain._polynomial_pow(self, exponent)

    def __neg__(self) -> Polynomial:
        return plain._polynomial_neg(self)

    def __call__(self, *point: Number, **options: Unpack[Options]) -> Fraction:
        return plain._polynomial_evaluate(self, point, **options)

    def __bool__(self) -> bool:
        return self.degree >= 0

    def __eq__(self, other: object) -> bool:
        if isinstance(other, (int, Fraction)):
            other = self.ring(other)
        return isinstance(other, Polynomial) and self.ring == other.ring and plain._polynomial_equals(self, other)

    def __hash__(self) -> int:
        return hash(str(self) if self.degree > 0 else sum(self.coefficients))

    def _sympy_(self) -> Any:
        import sympy

        symbols = [sympy.Symbol(name) for name in self.ring.variable_names]
        numerator, denominator = (
            sympy.Add(*(sympy.Rational(value) * math.prod(map(pow, symbols, powers)) for powers, value in part.terms.items()))
            for part in (self, self.denominator)
        )
        return numerator / denominator


class PolynomialMatrix(plain.PolynomialMatrixBase):
    def _native(self) -> object:
        rows, columns = range(plain._polynomial_matrix_rows(self)), range(plain._polynomial_matrix_columns(self))
        return tuple(tuple(plain._polynomial_matrix_entry(self, row, column) for column in columns) for row in rows)


class HilbertSeries(NamedTuple):
    """`((1, 0, -1), 2)` is (1 - t^2) / (1 - t)^2."""

    numerator: tuple[int, ...]
    denominator_exponent: int


def _polynomials(ring: Ring, values: Iterable[Number]) -> list[Polynomial]:
    """A polynomial of another ring is left for the library to refuse."""
    return [value if isinstance(value, Polynomial) else ring(value) for value in values]


def _matrix(rows: Iterable[Iterable[Number]]) -> PolynomialMatrix:
    table = cv.listed_rows(rows, "matrix")
    ring = next((entry.ring for row in table for entry in row if isinstance(entry, Polynomial)), None)
    if ring is None:
        raise InvalidArgumentError("a matrix needs at least one polynomial, which gives the ring")
    return plain._polynomial_matrix_new(ring, [_polynomials(ring, row) for row in table])


def determinant(matrix: Iterable[Iterable[Number]], **options: Unpack[Options]) -> Polynomial:
    """The determinant of a square matrix of polynomials and numbers, given by rows."""
    return plain._polynomial_matrix_determinant(_matrix(matrix), **options)


def minors(matrix: Iterable[Iterable[Number]], size: int, **options: Unpack[Options]) -> Ideal:
    """The ideal of the minors of this size. Its generators are those that are not zero, by their rows and then their columns."""
    return plain._polynomial_matrix_minors(_matrix(matrix), size, **options)


class Ideal(plain.IdealBase):
    """The ideal of a list of polynomials, or of one text such as `"x^2 - 1, x*y"`.

    Ideals have `+`, `*`, `&`, `==`, `<=` and `in`. Each keeps what has been computed about it.
    """

    def __init__(self, ring: Ring, generators: str | Iterable[Number]) -> None:
        self._become(
            plain._ideal_parse(ring, generators)
            if isinstance(generators, str)
            else plain._ideal_new(ring, _polynomials(ring, generators))
        )

    def _written_out(self) -> tuple[Any, ...]:
        return Ideal.from_json, (self.to_json(),)

    def hilbert_series(self, **options: Unpack[Options]) -> HilbertSeries:
        """The series of the quotient by the grevlex leading terms."""
        found = json.loads(plain._ideal_hilbert_series(self, **options))
        return HilbertSeries(tuple(map(cv.integer, found["numerator"])), found["denominator_exponent"])

    def eliminate(self, variables: Iterable[int | str | Polynomial], **options: Unpack[Options]) -> Ideal:
        """The members that are free of some variables, which may also be given by name or index. The ring stays the same."""
        return plain._ideal_eliminate(self, map(self.ring._index, cv.listed(variables, "variables")), **options)

    def __add__(self, other: Ideal) -> Ideal:
        return plain._ideal_sum(self, other)

    def __mul__(self, other: Ideal) -> Ideal:
        return plain._ideal_product(self, other)

    def __and__(self, other: Ideal) -> Ideal:
        return self.intersection(other)

    def __contains__(self, value: Number) -> bool:
        return plain._ideal_contains(self, *_polynomials(self.ring, [value]))

    def __le__(self, other: Ideal) -> bool:
        return plain._ideal_contains_ideal(other, self)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Ideal) and self.ring == other.ring and plain._ideal_equals(self, other)

    def __hash__(self) -> int:
        return hash(self.ring)

    def __repr__(self) -> str:
        count = plain._ideal_generator_count(self)
        texts = [str(plain._ideal_generator(self, index)) for index in range(min(count, 12))]
        lines = [text if len(text) <= 100 else f"{text[:99]}…" for text in texts] + [f"and {count - 12} more"] * (count > 12)
        return "\n  ".join([f"Ideal with {count} generator{'s' * (count != 1)}", *lines])


class RingMap(plain.RingMapBase):
    """The homomorphism that sends each variable to its image. `images` is a list, or one text such as `"t^2, t^3"`.

    Call it on a polynomial or an ideal.
    """

    def __init__(self, source: Ring, target: Ring, images: str | Iterable[Number]) -> None:
        if isinstance(images, str):
            self._become(plain._ring_map_parse(source, target, images))
        else:
            self._become(plain._ring_map_new(source, target, _polynomials(target, images)))

    def _written_out(self) -> tuple[Any, ...]:
        return RingMap, (self.source, self.target, self.images)

    @property
    def images(self) -> tuple[Polynomial, ...]:
        """The image of each variable."""
        return tuple(plain._ring_map_image(self, index) for index in range(len(self.source.variable_names)))

    def preimage(self, ideal: Ideal, **options: Unpack[Options]) -> Ideal:
        """The preimage of an ideal of the target."""
        return plain._ideal_preimage(ideal, self, **options)

    def kernel(self, **options: Unpack[Options]) -> Ideal:
        """The ideal that it sends to zero."""
        return self.preimage(Ideal(self.target, []), **options)

    @overload
    def __call__(self, value: Polynomial, **options: Unpack[Options]) -> Polynomial: ...
    @overload
    def __call__(self, value: Ideal, **options: Unpack[Options]) -> Ideal: ...
    def __call__(self, value: Polynomial | Ideal, **options: Unpack[Options]) -> Polynomial | Ideal:
        return (
            plain._ideal_image(value, self, **options)
            if isinstance(value, Ideal)
            else plain._ring_map_apply(self, value, **options)
        )
