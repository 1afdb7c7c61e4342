"""Games from arrays, functions, files and other packages."""

from __future__ import annotations

import itertools
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from fractions import Fraction
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

from . import _conversions as cv
from . import _plain as plain
from ._algebra import Polynomial, Ring
from ._conversions import Number
from ._errors import InvalidArgumentError

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options

__all__ = ["Game", "Picture", "payoff_picture", "read_game"]

Array = tuple[tuple[int, ...], list[Any]]


def _tensor(array: Array, coefficients: str) -> plain.Tensor:
    shape, entries = array
    if all(type(entry) is int and -(2**63) <= entry < 2**63 for entry in entries):
        return plain._tensor_from_int64(shape, coefficients, entries)
    if all(type(entry) is float for entry in entries):
        return plain._tensor_from_double(shape, coefficients, entries)
    return plain._tensor_from_strings(shape, coefficients, entries)


def _ring_of(arrays: Iterable[Array]) -> str:
    symbols: set[str] = set()
    for entry in (entry for _, entries in arrays for entry in entries if type(entry) not in (int, float, Fraction)):
        if isinstance(entry, Polynomial):
            return str(entry.ring)
        symbols.update(map(str, getattr(entry, "free_symbols", ())))
    return f"QQ[{','.join(sorted(symbols))}]" if symbols else "QQ"


def _has_tuples_in_lists(array: object) -> bool:
    """A 2x2 table of pairs has the shape of two players' matrices, and only this tells them apart."""
    depth = 0
    while isinstance(array, list) and array:
        array, depth = array[0], depth + 1
    return depth > 1 and isinstance(array, tuple)


def _arrays(payoffs: Sequence[Any]) -> list[Array]:
    """One array for each player."""
    if len(payoffs) == 1 and hasattr(payoffs[0], "payoff_matrices"):
        payoffs = payoffs[0].payoff_matrices
    elif len(payoffs) == 1 and hasattr(payoffs[0], "payoff_profile_array"):
        profiles = payoffs[0].payoff_profile_array
        payoffs = [profiles[..., player] for player in range(profiles.shape[-1])]
    if len(payoffs) == 1 and isinstance(payoffs[0], (str, bytes, os.PathLike)):
        raise TypeError("Game takes arrays; read_game reads a file, and Game.parse a text")
    if len(payoffs) == 1 and _has_tuples_in_lists(payoffs[0]):
        raise InvalidArgumentError(
            "Game takes an array for each player; for a table with a tuple in each cell, use Game.from_cells"
        )
    arrays = [cv.shape_and_entries(array) for array in payoffs]
    shapes = [shape for shape, _ in arrays]
    if len(arrays) == 1 and len(shapes[0]) > 1 and shapes[0][0] == len(shapes[0]) - 1:
        return [(shapes[0][1:], list(entries)) for entries in cv.rows(arrays[0][1], shapes[0][0])]
    if not arrays or any(shape != shapes[0] or len(shape) != len(arrays) for shape in shapes):
        advice = "; see also Game.zero_sum, Game.symmetric and Game.from_cells" * (len(arrays) == 1)
        raise InvalidArgumentError(
            f"each player needs an array of one shape, with an axis for each player, and the shapes are {shapes}{advice}"
        )
    return arrays


class Game(plain.GameBase):
    """The game with one payoff array for each player, as nested lists or NumPy arrays.

    `payoffs[k][i][j]...` is what player k gets when the first player chooses i, the second j, and so on. The arrays may also
    come as one list, or as a game of Gambit, Nashpy or QuantEcon.

    An entry is an integer, a fraction, a float, a text such as `"1 + 2*e"` or a polynomial, ours or SymPy's. A float stands for
    the decimal that Python prints, so 0.1 is 1/10. `coefficients` is a `Ring` or its text, such as `"ZZ/32003"` or `"QQ[e]"`; by
    default it is that of the polynomials among the entries, or else QQ.
    """

    def __init__(
        self,
        *payoffs: object,
        coefficients: str | Ring | None = None,
        title: str | None = None,
        player_labels: Iterable[object] | None = None,
        strategy_labels: Iterable[Iterable[object]] | None = None,
    ) -> None:
        if len(payoffs) == 1 and hasattr(payoffs[0], "to_nfg"):
            if coefficients is not None:
                raise InvalidArgumentError("`coefficients` goes with arrays, and not with a game")
            self._become(payoffs[0].copy() if isinstance(payoffs[0], Game) else Game.parse(payoffs[0].to_nfg()))
        else:
            arrays = _arrays(payoffs)
            ring = _ring_of(arrays) if coefficients is None else str(coefficients)
            self._become(plain._game_from_tensors([_tensor(array, ring) for array in arrays]))
        self.set_labels(title=title, player_labels=player_labels, strategy_labels=strategy_labels)

    @staticmethod
    def zero(format: Iterable[int], *, coefficients: str | Ring = "QQ") -> Game:
        """The game whose payoffs are all 0. `format` holds each player's number of strategies."""
        return plain._game_new(format, str(coefficients))

    @staticmethod
    def zero_sum(matrix: object) -> Game:
        """The game of two in which the second player pays the first the entries of a matrix."""
        game = Game(matrix, matrix)
        game.set_payoffs(1, [[-entry for entry in row] for row in game.payoffs[0]])
        return game

    @staticmethod
    def symmetric(matrix: object) -> Game:
        """The game of two with the payoffs of a square matrix, and of its transpose."""
        game = Game(matrix, matrix)
        if len(set(game.format)) > 1:
            raise InvalidArgumentError(f"a symmetric game needs a square matrix, and the shape is {game.format}")
        game.set_payoffs(1, list(zip(*game.payoffs[0])))
        return game

    @staticmethod
    def from_cells(table: object) -> Game:
        """The game of a table that has every player's payoff in each cell, such as `[[(3, 3), (0, 5)], [(5, 0), (1, 1)]]`."""
        shape, entries = cv.shape_and_entries(table)
        if len(shape) < 2 or shape[-1] != len(shape) - 1:
            raise InvalidArgumentError(
                f"a table needs an axis for each player, and a payoff for each in its cells; the shape is {shape}"
            )
        return Game(*(cv.nested(entries[player :: shape[-1]], shape[:-1]) for player in range(shape[-1])))

    @staticmethod
    def from_function(
        strategies: Iterable[int | Iterable[Any]],
        payoffs: Callable[..., Iterable[Number]],
        *,
        coefficients: str | Ring | None = None,
    ) -> Game:
        """The game in which `payoffs(s0, s1, ...)` gives every player's payoff.

        `strategies` has an item for each player: a list of any values, which also become the labels, or a number n for `range(n)`.
        """
        choices = [cv.listed(own, "strategies") if isinstance(own, Iterable) else list(range(own)) for own in strategies]
        shape = tuple(map(len, choices))
        # A format that is too large is refused before the function is called.
        Game.zero(shape)
        cells = [
            cv.of_length(cv.listed(payoffs(*cell), f"payoffs{cell}"), len(shape), f"payoffs{cell}")
            for cell in itertools.product(*choices)
        ]
        return Game(*(cv.nested(own, shape) for own in zip(*cells)), coefficients=coefficients, strategy_labels=choices)

    @staticmethod
    def parse(source: str | bytes, *, format: str | None = None, **options: Unpack[Options]) -> Game:
        """Reads JSON, Gambit's .nfg or .efg, or a table, told apart by content.

        A `format` settles what that leaves open: a single matrix needs "zero-sum" or "symmetric".
        """
        return plain._game_read(source.encode() if isinstance(source, str) else source, format, **options)

    def write(self, path: str | os.PathLike[str]) -> None:
        """Writes .nfg or .csv if the path ends so, and else JSON."""
        if (ending := Path(path).suffix.lower()) in (".xlsx", ".efg", ".gam"):
            raise InvalidArgumentError(f"games are written as .json, .nfg or .csv, and not as {ending}")
        writers: dict[str, Callable[[], str]] = {".nfg": self.to_nfg, ".csv": self.to_csv}
        Path(path).write_bytes(writers.get(ending, self.to_json)().encode())

    def _written_out(self) -> tuple[Any, ...]:
        return plain._game_parse, (self.to_json().encode(),)

    @property
    def coefficients(self) -> Ring:
        """The ring of the payoffs, whose variables are the parameters."""
        return Ring(plain._game_coefficients(self))

    def _profiles(self) -> Iterable[tuple[int, ...]]:
        return itertools.product(*map(range, self.format))

    def _reader(self) -> Callable[[str], Any]:
        ring = self.coefficients
        return ring if ring.variable_names else cv.rational

    @property
    def payoffs(self) -> tuple[Any, ...]:
        """Each player's payoffs as nested tuples of fractions, or of polynomials if the game has parameters."""
        read, tensors = self._reader(), (plain._game_tensor(self, player) for player in range(self.players))
        return tuple(
            cv.nested([read(plain._tensor_get(tensor, cell)) for cell in self._profiles()], self.format) for tensor in tensors
        )

    def to_numpy(self) -> Any:
        """The nearest floats, in an array whose first axis is the player's."""
        return cv.to_numpy([plain._game_payoffs_double(self, player) for player in range(self.players)]).reshape(-1, *self.format)

    def __getitem__(self, profile: int | str | tuple[int | str, ...]) -> tuple[Any, ...]:
        """Every player's payoff at a profile of numbers or labels."""
        read, cell = self._reader(), profile if isinstance(profile, tuple) else (profile,)
        return tuple(read(plain._game_payoff(self, player, cell)) for player in range(self.players))

    # Indexing takes profiles, so it gives no way to iterate.
    __iter__ = None

    def set_payoffs(self, player: int | str, array: object) -> None:
        """Changes all of a player's payoffs. Earlier results stay as they are."""
        plain._game_set_tensor(self, player, _tensor(cv.shape_and_entries(array), str(self.coefficients)))

    def substitute(self, values: Mapping[str, Number], **options: Unpack[Options]) -> Game:
        """The game in which these parameters have these values: numbers, or polynomials in the parameters that remain."""
        return plain._game_substitute(self, map(str, values), values.values(), **options)

    @property
    def player_labels(self) -> tuple[str, ...]:
        """The name of each player. Like every label, it is empty until it is set."""
        return tuple(plain._game_player_label(self, player) for player in range(self.players))

    @property
    def strategy_labels(self) -> tuple[tuple[str, ...], ...]:
        """For each player, the name of each strategy."""
        return tuple(
            tuple(plain._game_strategy_label(self, player, own) for own in range(count))
            for player, count in enumerate(self.format)
        )

    @property
    def outcome_labels(self) -> Any:
        """The name of each outcome, nested like the payoffs."""
        return cv.nested([plain._game_outcome_label(self, cell) for cell in self._profiles()], self.format)

    def set_labels(
        self,
        *,
        title: str | None = None,
        comment: str | None = None,
        player_labels: Iterable[object] | None = None,
        strategy_labels: Iterable[Iterable[object]] | None = None,
        outcome_labels: object = None,
    ) -> None:
        """Changes the labels that are given, each in the shape of the property of its name. A bad one changes nothing."""
        game, shape = self.copy(), self.format
        if title is not None:
            plain._game_set_title(game, title)
        if comment is not None:
            plain._game_set_comment(game, comment)
        if player_labels is not None:
            for player, label in enumerate(cv.of_length(cv.listed(player_labels, "player_labels"), len(shape), "player_labels")):
                plain._game_set_player_label(game, player, str(label))
        if strategy_labels is not None:
            for player, labels in enumerate(
                cv.of_length(cv.listed_rows(strategy_labels, "strategy_labels"), len(shape), "strategy_labels")
            ):
                for own, label in enumerate(cv.of_length(labels, shape[player], f"strategy_labels[{player}]")):
                    plain._game_set_strategy_label(game, player, own, str(label))
        if outcome_labels is not None:
            for cell, label in zip(self._profiles(), cell_entries(self, outcome_labels, "outcome_labels")):
                plain._game_set_outcome_label(game, cell, str(label))
        with self._lock:
            self._owned = game._owned

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Game) and self.to_json() == other.to_json()

    def __repr__(self) -> str:
        return str(self.report())

    def _repr_html_(self) -> str:
        return self.report().to_html()

    def __dask_tokenize__(self) -> str:
        return self.to_json()


def cell_entries(game: Game, array: object, name: str) -> list[Any]:
    """An entry for each cell, from a flat list or an array that is nested like the payoffs."""
    shape, entries = cv.shape_and_entries(array)
    if shape not in (game.format, (game.cells,)):
        raise InvalidArgumentError(f"`{name}` has the shape {shape}, and must have {game.format} or {(game.cells,)}")
    return entries


def read_game(source: str | os.PathLike[str] | IO[Any], *, format: str | None = None, **options: Unpack[Options]) -> Game:
    """Reads a path or an open file, as `Game.parse` reads a text."""
    return Game.parse(
        Path(source).read_bytes() if isinstance(source, (str, os.PathLike)) else source.read(), format=format, **options
    )


class Picture:
    """An SVG document. Notebooks display it inline."""

    def __init__(self, svg: str) -> None:
        self.svg = svg

    def write(self, path: str | os.PathLike[str]) -> None:
        """Saves it."""
        Path(path).write_bytes(self.svg.encode())

    def _repr_svg_(self) -> str:
        return self.svg

    def __repr__(self) -> str:
        return 'Picture; save it with picture.write("payoffs.svg")'


def payoff_picture(game: Game, *, region: bool = False, **options: Unpack[Options]) -> Picture:
    """The feasible, correlated and Nash payoffs of two or three players; with `region`, those of dependency equilibria too."""
    return Picture((plain._payoff_region_svg if region else plain._payoff_svg)(game, **options))
