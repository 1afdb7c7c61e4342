"""Numbers and arrays, between Python's conventions and the library's."""

from __future__ import annotations

import itertools
import math
import numbers
import sys
from collections.abc import Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, Any, SupportsFloat, TypeVar, Union

from ._errors import InvalidArgumentError

if TYPE_CHECKING:
    from ._algebra import Polynomial

__all__ = ["to_numpy", "to_sympy"]

T = TypeVar("T")
# A float stands for the decimal that Python prints, so 0.1 is 1/10. A text is such as "-2/3" or "1 + 2*e".
Number = Union[SupportsFloat, str, "Polynomial"]


def integer(text: str) -> int:
    # `int` refuses texts of more than some thousand digits.
    return int(text) if len(text) < 600 else int(Decimal(text))


def rational(text: str) -> Fraction:
    return Fraction(*map(integer, text.split("/")))


def number_text(value: object) -> str:
    if isinstance(value, str):
        return value
    if isinstance(value, numbers.Rational):
        return f"{Decimal(int(value.numerator))}/{Decimal(int(value.denominator))}"
    if isinstance(value, (numbers.Real, Decimal)):
        if not (value.is_finite() if isinstance(value, Decimal) else math.isfinite(value)):
            raise InvalidArgumentError(f"{value} is not a finite number")
        return str(value)
    if getattr(value, "_type", None) == "gt_polynomial" or type(value).__module__.startswith("sympy."):
        return str(value).replace("**", "^")
    raise TypeError(f"a {type(value).__name__} is not an integer, a fraction, a float or the text of one")


def number_texts(values: Iterable[object]) -> list[str]:
    return [number_text(value) for value in values]


def decision(answer: int) -> bool | None:
    return None if answer < 0 else answer != 0


def optional_index(index: int) -> int | None:
    return None if index < 0 else index


def optional_integer(value: int) -> int | None:
    return None if value == -(2**63) else value


def count_or_infinity(count: int) -> float:
    return math.inf if count < 0 else count


def listed(values: Iterable[T], name: str) -> list[T]:
    if isinstance(values, (str, bytes, Mapping)) or not isinstance(values, Iterable):
        raise TypeError(f"`{name}` must be a list, not {type(values).__name__}")
    return list(values)


def listed_rows(values: Iterable[Iterable[T]], name: str) -> list[list[T]]:
    return [listed(row, f"{name}[{index}]") for index, row in enumerate(listed(values, name))]


def of_length(values: list[T], count: int, name: str) -> list[T]:
    if len(values) != count:
        raise InvalidArgumentError(f"`{name}` has length {len(values)}, and must have length {count}")
    return values


def item(values: Sequence[T], index: int) -> T:
    if not 0 <= index < len(values):
        raise InvalidArgumentError(f"there is no index {index}; they are 0 to {len(values) - 1}")
    return values[index]


def width(table: Sequence[Sequence[object]]) -> int:
    return len(table[0]) if table else 0


def flattened(table: Sequence[list[T]], columns: int) -> list[T]:
    return [entry for index, row in enumerate(table) for entry in of_length(row, columns, f"row {index}")]


def pieces(values: Sequence[T], lengths: Sequence[int]) -> tuple[tuple[T, ...], ...]:
    return tuple(tuple(values[end - length : end]) for length, end in zip(lengths, itertools.accumulate(lengths)))


def rows(values: Sequence[T], count: int) -> tuple[tuple[T, ...], ...]:
    return pieces(values, [len(values) // max(count, 1)] * count)


def index_rows(table: Iterable[Iterable[Fraction]]) -> tuple[tuple[int, ...], ...]:
    return tuple(tuple(map(int, row)) for row in table)


def nested(entries: Sequence[Any], shape: Sequence[int]) -> Any:
    """Row-major entries as tuples of tuples."""
    for length in reversed(shape[1:]):
        entries = rows(entries, len(entries) // length)
    return tuple(entries) if shape else entries[0]


def shape_and_entries(array: object) -> tuple[tuple[int, ...], list[Any]]:
    """The shape and the row-major entries of nested lists, or of anything that NumPy takes for an array."""
    if hasattr(array, "__array__") and (numpy := sys.modules.get("numpy")):
        if numpy.any(getattr(array, "_mask", False)):
            raise InvalidArgumentError("the array has masked entries")
        # SymPy's matrices would round their entries.
        values = numpy.asarray(array, dtype=object if type(array).__module__.startswith("sympy.") else None)
        is_plain = values.dtype.kind in "iub" or values.dtype == float
        return values.shape, values.ravel().tolist() if is_plain else list(values.ravel())
    if type(array).__module__.startswith("sympy.") and hasattr(array, "tolist"):
        return shape_and_entries(array.tolist())
    if isinstance(array, (str, bytes)) or not isinstance(array, Iterable):
        return (), [array]
    if isinstance(array, (Mapping, AbstractSet)):
        raise TypeError(f"a {type(array).__name__} is no array, since its items have no places")
    items = list(array)
    if all(type(entry) in (int, float, str, Fraction) for entry in items):
        return (len(items),), items
    parts = [shape_and_entries(entry) for entry in items]
    if uneven := [shape for shape, _ in parts if shape != parts[0][0]]:
        raise InvalidArgumentError(f"the array is uneven: it has parts of the shapes {parts[0][0]} and {uneven[0]}")
    return (len(items), *parts[0][0]), [entry for _, entries in parts for entry in entries]


def to_numpy(values: object, *, exact: bool = False) -> Any:
    """Nested numbers as a NumPy array of the nearest floats, or with `exact` of the numbers themselves.

    Rows of different lengths, such as the mixes in a 2x3 game, give a list of arrays.
    """
    import numpy

    if isinstance(values, Sequence) and len({len(row) for row in values if isinstance(row, (tuple, list))}) > 1:
        return [to_numpy(row, exact=exact) for row in values]
    shape, entries = shape_and_entries(values)
    return numpy.array(entries, dtype=object if exact else float).reshape(shape)


def to_sympy(value: object) -> Any:
    """A number or a polynomial in SymPy, exactly. Nested ones give nested lists, and an ideal the list of its generators."""
    import sympy

    value = getattr(value, "generators", value)
    if isinstance(value, Sequence) and not isinstance(value, str):
        return [to_sympy(part) for part in value]
    return sympy.sympify(value, strict=True)
