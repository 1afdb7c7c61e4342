"""One way to call any export, and the objects that own its results.

An object that cannot be written out exactly pickles as the parts that cost nothing to read, with a `Recipe`. Another process
follows that only if it is asked for more, such as an irrational probability.
"""

from __future__ import annotations

import contextlib
import copy
import ctypes
import functools
import threading
from collections.abc import Callable, Iterator
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import Any, ClassVar, TypeVar, cast

from . import _raw
from ._errors import LimitExceededError, UndefinedError, UnsupportedError
from ._library import NUMBERS, c_value, check, export
from ._options import Options, compute, with_defaults

__all__ = ["last_call_proved"]

H = TypeVar("H", bound="Handle")
T = TypeVar("T")
F = TypeVar("F", bound=Callable[[Any], Any])
Arguments = tuple[Any, ...]

# The class that was defined last for each type of the library.
CLASSES: dict[str, type[Handle]] = {}
KEPT: dict[str, list[Callable[[Any], Any]]] = {}
LAST_PROVED = ContextVar("algebraic_games.last_call_proved", default=False)
# What a representation shows of a long report.
SHOWN_LINES = 40


def last_call_proved() -> bool:
    """Whether the current thread's last computation is proved, and all that its arguments came from.

    It tells what a dimension or a truth value rests on. It is false before the first computation, and after one that failed.
    """
    return LAST_PROVED.get()


class Owned:
    """A pointer that is freed with this object."""

    def __init__(self, kind: str) -> None:
        self._as_parameter_, self.release = ctypes.c_void_p(), export(f"{kind}_free").function
        # Whether a snapshot relies on the value, so that a change must copy it first.
        self.is_shared = False

    def __del__(self) -> None:
        if hasattr(self, "release"):
            self.release(self._as_parameter_)


@dataclass(eq=False)
class Recipe:
    """The call that made an object. Its arguments are values, objects that pickle exactly, and recipes."""

    name: str
    arguments: Arguments
    options: Options | None
    made: Handle | None = field(default=None, repr=False)

    def follow(self) -> Handle:
        if self.made is None:
            arguments = tuple(value.follow() if isinstance(value, Recipe) else value for value in self.arguments)
            made = handle(self.name, arguments, self.options)
            if made._recipe is None:
                raise UnsupportedError("the time limit ran out while the result was found again")
            self.made = made
        return self.made

    def __reduce__(self) -> tuple[Any, ...]:
        return Recipe, (self.name, self.arguments, self.options)


class Handle:
    """An object of the library."""

    _type: ClassVar[str]
    _owned: Owned | None = None
    _recipe: Recipe | None = None
    _is_proved = True
    # The game that it is about, as that was then.
    _game: Handle | None = None
    # A class whose objects can be written out exactly defines this: a function, and the arguments that make the object again.
    _written_out: ClassVar[Callable[[Any], tuple[Callable[..., Handle], Arguments]] | None] = None
    # The parts that are too dear to read for a pickle.
    _dear: ClassVar[tuple[str, ...]] = ()

    def __init_subclass__(cls) -> None:
        if hasattr(cls, "_type") and cls.__module__.startswith(f"{__package__}."):
            CLASSES[cls._type] = cls
            # That is where users find it, now and after a move between our modules.
            cls.__module__ = cls.__module__ if cls.__name__.endswith("Base") else str(__package__)

    def __init__(self) -> None:
        raise TypeError(f"a {type(self).__name__} comes only from the library's functions")

    def _become(self, other: Handle) -> None:
        vars(self).update(vars(other))

    def _native(self) -> object:
        return self

    def _pointer(self) -> Owned:
        if self._owned is None:
            made = None if self._recipe is None else self._recipe.follow()
            known = vars(self).get(f"_{self._type[3:]}_to_json")
            # Floating point steers some searches, so another kind of machine may find something else.
            if made is None or isinstance(known, str) and known != text(f"{self._type}_to_json", (made,)):
                raise UnsupportedError("this part of the result can be asked for only in the process that found it")
            self._owned, self._is_proved = made._owned, self._is_proved and made._is_proved
        return cast(Owned, self._owned)

    def _read_all(self) -> None:
        for read in KEPT.get(self._type, []):
            with contextlib.suppress(UndefinedError, LimitExceededError):
                if read.__name__ not in self._dear:
                    read(self)

    def __reduce__(self) -> tuple[Any, ...]:
        if (written_out := type(self)._written_out) is not None:
            return *written_out(self), {"_is_proved": self._is_proved}
        self._read_all()
        return _empty, (self._type,), {key: value for key, value in vars(self).items() if key != "_owned"}

    def __copy__(self: H) -> H:
        return self

    def __deepcopy__(self: H, _: object) -> H:
        return copy.copy(self)

    def __repr__(self) -> str:
        if type(self).__str__ is not object.__str__:
            return str(self)
        parts = []
        for name in dir(type(self)):
            with contextlib.suppress(UndefinedError):
                if (
                    isinstance(getattr(type(self), name), property)
                    and f"_{self._type[3:]}_{name}" not in self._dear
                    and name[0] != "_"
                ):
                    parts.append(f"{name}={getattr(self, name)!r}")
        return f"{type(self).__name__}({', '.join(parts)})"


def _empty(kind: str) -> Handle:
    return object.__new__(CLASSES[kind])


class Changeable(Handle):
    """Copies share the library's object until one of them changes, so no call ever sees a change from another thread."""

    @functools.cached_property
    def _lock(self) -> threading.RLock:
        return threading.RLock()

    def __copy__(self: H) -> H:
        twin = object.__new__(type(self))
        with cast(Changeable, self)._lock:
            twin._owned, twin._is_proved = self._pointer(), self._is_proved
            twin._owned.is_shared = True
        return twin

    def copy(self: H) -> H:
        """An independent copy."""
        return copy.copy(self)


class Reported(Handle):
    """An answer that prints in the labels of its game."""

    @functools.cached_property
    def _report(self) -> tuple[str, str | None]:
        kinds = [kind.rstrip("*") for _, kind in export(f"{self._type}_report").parameters]
        arguments = (self, self._game) if "gt_game" in kinds else (self,)
        report = handle(f"{self._type}_report", arguments, {} if "gt_context" in kinds else None)
        lines = text("gt_report_to_string", (report,)).splitlines()
        if len(lines) > SHOWN_LINES:
            return "\n".join([*lines[:SHOWN_LINES], f"  and {len(lines) - SHOWN_LINES} more lines"]), None
        return "\n".join(lines), text("gt_report_to_html", (report,))

    def _read_all(self) -> None:
        super()._read_all()
        _ = self._report

    def __str__(self) -> str:
        return self._report[0]

    def _repr_html_(self) -> str | None:
        return self._report[1]


def kept(kind: str) -> Callable[[F], F]:
    """Makes an object remember this part of itself, or why it has none."""

    def decorate(read: F) -> F:
        @functools.wraps(read)
        def remembered(owner: Handle) -> object:
            known = vars(owner)
            if read.__name__ not in known:
                try:
                    known[read.__name__] = read(owner)
                except UndefinedError as error:
                    known[read.__name__] = UndefinedError(*error.args)
            if isinstance(value := known[read.__name__], UndefinedError):
                raise UndefinedError(*value.args)
            return copy.copy(value) if isinstance(value, Changeable) else value

        KEPT.setdefault(kind, []).append(remembered)
        return cast(F, remembered)

    return decorate


def _owned(value: object, name: str, kind: str) -> Owned:
    if not isinstance(value, Handle) or value._type != kind:
        raise TypeError(f"`{name}` must be a {CLASSES[kind].__name__}, not {type(value).__name__}")
    return value._pointer()


def _snapshots(arguments: Arguments) -> Arguments:
    return tuple(copy.copy(value) if isinstance(value, Changeable) else value for value in arguments)


def _call(name: str, arguments: Arguments, options: Options | None, *out: object) -> bool:
    """Tells whether the result and all the arguments are proved."""
    (function, parameters), converted, is_proved = export(name), list[Any](), True
    # A long call works on snapshots, and a short one holds the lock.
    arguments = arguments if options is None else _snapshots(arguments)
    first = arguments[0] if arguments and options is None else None
    with first._lock if isinstance(first, Changeable) else contextlib.nullcontext():
        for value, (word, kind) in zip(arguments, parameters[options is not None :]):
            if not kind.startswith("gt_") or value is None:
                converted.append(c_value(value, word, kind))
                continue
            handles = value if kind.endswith("**") else [value]
            owned = [_owned(item, word, kind.rstrip("*")) for item in handles]
            is_proved &= all(item._is_proved for item in handles)
            converted.append(
                (ctypes.c_void_p * len(owned))(*(item._as_parameter_ for item in owned)) if kind.endswith("**") else owned[0]
            )
        if options is None:
            check(function(*converted, *out))
            return is_proved
    LAST_PROVED.set(False)
    is_proved &= compute(function, [*converted, *out], with_defaults(options))
    LAST_PROVED.set(is_proved)
    return is_proved


def perform(name: str, arguments: Arguments) -> None:
    """Changes the first argument."""
    changed = arguments[0]
    with changed._lock:
        if changed._pointer().is_shared:
            changed._owned = handle(f"{changed._type}_copy", (changed,))._owned
        _call(name, arguments, None)


def _number(name: str, arguments: Arguments, options: Options | None) -> Any:
    out = NUMBERS[export(name).parameters[-1][1][:-1]]()
    _call(name, arguments, options, ctypes.byref(out))
    return out.value


def integer(name: str, arguments: Arguments, options: Options | None = None) -> int:
    return int(_number(name, arguments, options))


def double(name: str, arguments: Arguments, options: Options | None = None) -> float:
    return float(_number(name, arguments, options))


def text(name: str, arguments: Arguments, options: Options | None = None) -> str:
    out = Owned("gt_string")
    _call(name, arguments, options, ctypes.byref(out._as_parameter_))
    return ctypes.string_at(out._as_parameter_).decode()


def array(count: int, name: str, arguments: Arguments, options: Options | None = None) -> tuple[Any, ...]:
    out = (NUMBERS[export(name).parameters[-1][1][:-1]] * count)()
    _call(name, arguments, options, count, out)
    return tuple(out)


def handle(name: str, arguments: Arguments, options: Options | None = None) -> Handle:
    kind = export(name).parameters[-1][1].rstrip("*")
    made, owned = _empty(kind), Owned(kind)
    is_exact = made._written_out is not None
    arguments = arguments if is_exact else _snapshots(arguments)
    is_proved = _call(name, arguments, options, ctypes.byref(owned._as_parameter_))
    made._owned = owned
    if f"{kind}_is_proved" in _raw.EXPORTS:
        is_proved = is_proved and integer(f"{kind}_is_proved", (made,)) != 0
    # A ring is the same whatever it was taken from.
    made._is_proved = is_proved or kind == "gt_ring"
    if not is_exact:
        _note_origin(made, name, arguments, options)
    return made


def or_none(read: Callable[[], T]) -> T | None:
    with contextlib.suppress(UndefinedError):
        return read()
    return None


def batches(batch: H, is_last: Callable[[H], bool], following: Callable[[H], H]) -> Iterator[H]:
    while True:
        # A recipe would hold those of all the batches before.
        batch._recipe = None
        yield batch
        if is_last(batch):
            return
        batch = following(batch)


def _note_origin(made: Handle, name: str, arguments: Arguments, options: Options | None) -> None:
    sources = [value for value in arguments if isinstance(value, Handle)]
    games = (value if value._type == "gt_game" else value._game for value in sources)
    made._game = next((game for game in games if game is not None), None)
    # A search that its time limit ended would not end there again.
    if f"{made._type}_is_complete" in _raw.EXPORTS and not integer(f"{made._type}_is_complete", (made,)):
        return
    if all(value._written_out is not None or value._recipe is not None for value in sources):
        used = None if options is None else with_defaults(options)
        steps = tuple(value._recipe if isinstance(value, Handle) and value._written_out is None else value for value in arguments)
        made._recipe = Recipe(
            name, steps, used if used is None else {"seed": used.get("seed", 0), "proof": used.get("proof", False)}
        )
