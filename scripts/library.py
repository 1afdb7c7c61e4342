"""The C ABI through ctypes, for the scripts in this folder.

Arguments are converted by their Python type: an int is a size_t, a str is UTF-8, and a list of
ints is an array of size_t. Pass any other ctypes value as it is.
"""

from __future__ import annotations

import ctypes
import json
import os
import weakref
from collections.abc import Sequence
from pathlib import Path
from typing import Any

UNDEFINED = 3
LIMIT_EXCEEDED = 5
TIMED_OUT = 6


def default_path() -> Path:
    """GAMETHEORY_LIBRARY, or else the release build of this checkout."""
    target = Path(os.environ.get("CARGO_TARGET_DIR", Path(__file__).resolve().parent.parent / "target"))
    return Path(os.environ.get("GAMETHEORY_LIBRARY", target / "release" / "libgametheory.so"))


class LibraryError(Exception):
    """A call that returned a status other than GT_OK."""

    def __init__(self, function: str, status: int, message: str) -> None:
        super().__init__(f"{function}: {message}")
        self.status = status


class Handle:
    """A handle that is freed when Python drops it. `kind` is its type without `gt_`."""

    def __init__(self, library: ctypes.CDLL, kind: str, pointer: ctypes.c_void_p) -> None:
        self.kind = kind
        self._as_parameter_ = pointer
        weakref.finalize(self, getattr(library, f"gt_{kind}_free"), pointer)


def _convert(argument: object) -> object:
    if isinstance(argument, int):
        return ctypes.c_size_t(argument)
    if isinstance(argument, float):
        return ctypes.c_double(argument)
    if isinstance(argument, str):
        return argument.encode()
    if isinstance(argument, list):
        return (ctypes.c_size_t * len(argument))(*argument)
    return argument


class Library:
    """The loaded library. Functions are named without `gt_`."""

    def __init__(self, path: Path) -> None:
        self._library = ctypes.CDLL(str(path.resolve()))
        self._library.gt_last_error.restype = ctypes.c_char_p

    def call(self, function: str, *arguments: object) -> None:
        """Calls a function that returns a status."""
        status = getattr(self._library, f"gt_{function}")(*map(_convert, arguments))
        if status:
            raise LibraryError(f"gt_{function}", status, self._library.gt_last_error().decode())

    def value(self, c_type: type[Any], function: str, *arguments: object) -> Any:
        """Calls a function whose result is a number of this ctypes type."""
        out = c_type()
        self.call(function, *arguments, ctypes.byref(out))
        return out.value

    def handle(self, kind: str, function: str, *arguments: object) -> Handle:
        """Calls a function whose result is a handle of this kind."""
        return Handle(self._library, kind, ctypes.c_void_p(self.value(ctypes.c_void_p, function, *arguments)))

    def text(self, function: str, *arguments: object) -> str:
        """Calls a function whose result is a string."""
        pointer = ctypes.c_void_p(self.value(ctypes.c_void_p, function, *arguments))
        text = ctypes.string_at(pointer).decode()
        self._library.gt_string_free(pointer)
        return text

    def to_json(self, handle: Handle) -> Any:
        return json.loads(self.text(f"{handle.kind}_to_json", handle))

    def context(self, threads: int, time_limit: float) -> Handle:
        context = self.handle("context", "context_new")
        self.call("context_set_threads", context, threads)
        self.call("context_set_time_limit", context, float(time_limit))
        return context

    def game(self, source: bytes) -> Handle:
        """Reads a game from JSON or .nfg."""
        return self.handle("game", "game_parse", source, len(source))

    def graph_model(self, players: int, edges: Sequence[Sequence[int]]) -> Handle:
        ends = [player for edge in edges for player in edge]
        return self.handle("ci_model", "ci_model_from_graph", players, ends, len(edges))

    def statement_model(self, players: int, statements: Sequence[Sequence[Sequence[int]]]) -> Handle:
        model = self.handle("ci_model", "ci_model_new", players)
        for a, b, given in statements:
            self.call("ci_model_add_statement", model, list(a), len(a), list(b), len(b), list(given), len(given))
        return model

    def dim_and_degree(self, context: Handle, ideal: Handle) -> tuple[int, int]:
        dim = self.value(ctypes.c_int64, "ideal_dim", context, ideal)
        return dim, self.value(ctypes.c_uint64, "ideal_degree", context, ideal)

    def basis(self, context: Handle, ideal: Handle) -> list[str]:
        return list(self.to_json(self.handle("ideal", "ideal_groebner_basis", context, ideal))["generators"])

    def ideals(self, ideal_list: Handle) -> list[Handle]:
        count = self.value(ctypes.c_size_t, "ideal_list_len", ideal_list)
        return [self.handle("ideal", "ideal_list_get", ideal_list, index) for index in range(count)]
