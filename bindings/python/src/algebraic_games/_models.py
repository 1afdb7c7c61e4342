"""Conditional independence models, and the rings in which their ideals lie."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from . import _conversions as cv
from . import _plain as plain
from ._algebra import Ideal, Polynomial, Ring
from ._errors import InvalidArgumentError
from ._games import Game

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options

__all__ = ["CIModel", "ProbabilityRing", "Statement", "konstanz_matrix", "spohn_ci", "spohn_ideal", "spohn_matrices"]

Players = int | str | Iterable[int | str]
PolynomialRows = tuple[tuple[Polynomial, ...], ...]


class Statement(NamedTuple):
    """The players `a` are independent of the players `b`, given the players `given`."""

    a: tuple[int, ...]
    b: tuple[int, ...]
    given: tuple[int, ...]


class CIModel(plain.CIModelBase):
    """The model of statements `(a, b)` or `(a, b, given)`. See also `from_graph`.

    `players` is their number, or a list of their names. Each part is a player or a list of players, by number or by name.
    """

    def __init__(self, players: int | Sequence[str], statements: Iterable[Sequence[Players]] = ()) -> None:
        self._become(plain._ci_model_new(len(players) if isinstance(players, Sequence) else players))
        self._name(players)
        for statement in statements:
            self.add_statement(*statement)

    def _name(self, players: int | Sequence[str]) -> None:
        if isinstance(players, Sequence):
            plain._ci_model_set_player_names(self, players)

    @staticmethod
    def from_graph(
        players: int | Sequence[str],
        edges: Iterable[Iterable[int | str]],
        *,
        markov: Literal["global", "local", "pairwise"] = "global",
    ) -> CIModel:
        """The model of a graph's Markov statements. Each player is a vertex, isolated or not, and an edge is a pair of players."""
        makers = {
            "global": plain._ci_model_from_graph,
            "local": plain._ci_model_from_graph_local,
            "pairwise": plain._ci_model_from_graph_pairwise,
        }
        if markov not in makers:
            raise InvalidArgumentError(f'`markov` is "global", "local" or "pairwise", not {markov!r}')
        blank = CIModel(players)
        model = makers[markov](blank.players, map(blank._numbers, cv.listed_rows(edges, "edges")))
        model._name(players)
        return model

    def _written_out(self) -> tuple[Any, ...]:
        return CIModel, (self.player_labels if any(self.player_labels) else self.players, self.statements())

    def _numbers(self, players: Players) -> list[int]:
        names, listed = (
            self.player_labels,
            [players] if isinstance(players, str) or not isinstance(players, Iterable) else list(players),
        )
        if unknown := [player for player in listed if isinstance(player, str) and (not player or player not in names)]:
            raise InvalidArgumentError(f"no player is named {unknown[0]!r}")
        return [names.index(player) if isinstance(player, str) else player for player in listed]

    @property
    def player_labels(self) -> tuple[str, ...]:
        """The name of each player, which is empty unless they were named."""
        return tuple(plain._ci_model_player_name(self, player) for player in range(self.players))

    def add_statement(self, a: Players, b: Players, given: Players = ()) -> None:
        """Adds that the players `a` are independent of the players `b`, given the players `given`."""
        plain._ci_model_add_statement(self, self._numbers(a), self._numbers(b), self._numbers(given))

    def statements(self, **options: Unpack[Options]) -> tuple[Statement, ...]:
        """The statements. Of a graph's, those that follow from another one are left out."""
        rows = plain._ci_model_statements(self, **options)
        return tuple(
            Statement(*(tuple(player for player, own in enumerate(row) if own == role) for role in (1, 2, 3))) for row in rows
        )


class ProbabilityRing(plain.ProbabilityRingBase):
    """A format, and the `ring` with a variable for each of its cells. `P[0, 1]` is the variable `p_0_1`.

    From a game it takes the format and the coefficients.
    """

    def __init__(self, source: Game | Iterable[int], *, coefficients: str | Ring | None = None, name: str = "p") -> None:
        shape, usual = (source.format, source.coefficients) if isinstance(source, Game) else (source, "QQ")
        self._become(plain._probability_ring_new(shape, str(usual if coefficients is None else coefficients), name))

    def __getitem__(self, profile: int | tuple[int, ...]) -> Polynomial:
        return plain._probability_ring_variable(self, profile if isinstance(profile, tuple) else (profile,))

    __iter__ = None

    def __eq__(self, other: object) -> bool:
        return isinstance(other, ProbabilityRing) and (self.format, self.ring) == (other.format, other.ring)

    def __hash__(self) -> int:
        return hash(self.ring)


def spohn_ideal(game: Game, *, ring: ProbabilityRing | None = None, **options: Unpack[Options]) -> Ideal:
    """The ideal of the 2x2 minors of the Spohn matrices, whose positive zeros are the dependency equilibria."""
    return plain._spohn_ideal(game, **options) if ring is None else plain._spohn_ideal_in(ring, game, **options)


def spohn_ci(game: Game, model: CIModel, *, ring: ProbabilityRing | None = None, **options: Unpack[Options]) -> Ideal:
    """The Spohn CI ideal: `intersect_with_ci_model` of `spohn_ideal`."""
    return plain._spohn_ci(game, model, **options) if ring is None else plain._spohn_ci_in(ring, game, model, **options)


def spohn_matrices(game: Game, *, ring: ProbabilityRing | None = None, **options: Unpack[Options]) -> tuple[PolynomialRows, ...]:
    """Each player's Spohn matrix. It has a row for each strategy: its probability, and the payoffs weighted by theirs."""
    return tuple(plain._spohn_matrix(ring or ProbabilityRing(game), game, player, **options) for player in range(game.players))


def konstanz_matrix(
    game: Game, *, ring: ProbabilityRing | None = None, name: str = "k", **options: Unpack[Options]
) -> PolynomialRows:
    """The Konstanz matrix. Its ring has the variables `k_0`, `k_1`, ... before the probabilities."""
    return plain._konstanz_matrix(ring or ProbabilityRing(game), game, name, **options)
