"""Polytopes, and the counts that belong to a format."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import TYPE_CHECKING, Any

from . import _conversions as cv
from . import _plain as plain
from . import _runtime as rt

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options

__all__ = ["Polytope", "block_derangements"]


class Matrix(plain.MatrixBase):
    def _native(self) -> object:
        return tuple(tuple(map(cv.rational, row)) for row in json.loads(plain._matrix_to_json(self)))

    def _written_out(self) -> tuple[Any, ...]:
        return plain._matrix_new, (self._native(),)


class Polytope(plain.PolytopeBase):
    """A bounded convex polyhedron with rational vertices, from `from_points`, `from_inequalities` or a game.

    Each property is computed when first asked for, and kept. A row (a, b) stands for a.x <= b, or for a.x = b.
    """

    def vertex_facets(self, **options: Unpack[Options]) -> tuple[tuple[int, ...], ...]:
        """For each of the `vertices`, the rows of `facets` through it."""
        return tuple(map(tuple, json.loads(plain._polytope_vertex_facets(self, **options))))

    def stream_vertices(self, **options: Unpack[Options]) -> Iterator[tuple[Fraction, ...]]:
        """Each vertex once, as it is found, in memory that does not grow with their number. The limits hold for each batch."""
        first = plain._polytope_first_vertices(self, **options)
        batches = rt.batches(first, plain._vertex_batch_is_last, lambda batch: plain._vertex_batch_next(batch, **options))
        return (vertex for batch in batches for vertex in plain._vertex_batch_vertices(batch))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Polytope) and self.ambient_dim == other.ambient_dim and self.vertices() == other.vertices()

    def __hash__(self) -> int:
        return self.ambient_dim


def block_derangements(format: Iterable[int]) -> Iterator[tuple[tuple[tuple[int, int], ...], ...]]:
    """The `number_tmne(format)` block derangements, each as what each player gets.

    A player with d strategies owns the elements `(player, 0)` to `(player, d - 2)`, and gets as many, but none of their own.
    """
    counts = cv.listed(format, "format")
    cursor = plain._block_derangements_new(counts)
    elements = [(player, index) for player, count in enumerate(counts) for index in range(count - 1)]

    def items() -> Iterator[tuple[tuple[tuple[int, int], ...], ...]]:
        while plain._block_derangements_next(cursor):
            pairs = list(zip(elements, plain._block_derangements_receivers(cursor)))
            yield tuple(tuple(element for element, receiver in pairs if receiver == player) for player in range(len(counts)))

    return items()
