"""Finds the shared library, and turns Python's values into the arguments of its exports."""

from __future__ import annotations

import ctypes
import operator
import os
import sys
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from . import _raw
from ._errors import BY_STATUS, GameTheoryError, InvalidArgumentError

__all__ = ["library_version"]

FILE_NAME = {"win32": "gametheory.dll", "darwin": "libgametheory.dylib"}.get(sys.platform, "libgametheory.so")
NUMBERS: dict[str, Any] = {
    "double": ctypes.c_double,
    "gt_status": ctypes.c_int32,
    "int32_t": ctypes.c_int32,
    "int64_t": ctypes.c_int64,
    "size_t": ctypes.c_size_t,
    "uint32_t": ctypes.c_uint32,
    "uint64_t": ctypes.c_uint64,
}
RANGES = {
    "int32_t": range(-(2**31), 2**31),
    "int64_t": range(-(2**63), 2**63),
    "size_t": range(2 * sys.maxsize + 2),
    "uint32_t": range(2**32),
    "uint64_t": range(2**64),
}


@cache
def library() -> ctypes.CDLL:
    """The one that GAMETHEORY_LIBRARY names, or else the package's own. A `CDLL` releases the lock during each call."""
    path = Path(os.environ.get("GAMETHEORY_LIBRARY") or Path(__file__).with_name(FILE_NAME)).resolve()
    advice = f"Install the package with pip, or set GAMETHEORY_LIBRARY to the path of {FILE_NAME}."
    try:
        opened = ctypes.CDLL(str(path))
        opened.gt_version.restype = ctypes.c_char_p
    except (OSError, AttributeError) as error:
        raise OSError(f"algebraic_games cannot open its library: {error}. {advice}") from None
    version = opened.gt_version().decode()
    found, wanted = ([int(part) for part in text.split(".")] for text in (version, _raw.VERSION))
    series = 2 if wanted[0] == 0 else 1
    if found[:series] != wanted[:series] or found < wanted:
        raise OSError(f"algebraic_games needs the library {_raw.VERSION}, and {path} is {version}. {advice}")
    return opened


class Export(NamedTuple):
    function: Callable[..., Any]
    # The name and the C type of each parameter.
    parameters: tuple[tuple[str, str], ...]


@cache
def export(name: str) -> Export:
    result, declared = _raw.EXPORTS[name]
    parameters = tuple((text.split()[0], text.split()[1]) for text in declared.split(", ") if text)
    function = library()[name]
    function.restype = {"void": None, "char*": ctypes.c_char_p}.get(result, NUMBERS.get(result))
    function.argtypes = [NUMBERS.get(kind, ctypes.c_void_p) for _, kind in parameters]
    return Export(function, parameters)


def check(status: int) -> None:
    if status != _raw.GT_OK:
        raise BY_STATUS.get(status, GameTheoryError)(export("gt_last_error").function().decode())


def library_version() -> str:
    """The version of the shared library in use."""
    return str(export("gt_version").function().decode())


def c_value(value: Any, name: str, kind: str) -> Any:
    """An argument that is no handle. ctypes would narrow integers and cut strings without a word."""
    if kind == "char*" and value is not None:
        if not isinstance(value, str):
            raise TypeError(f"`{name}` must be a string, not {type(value).__name__}")
        if "\0" in value:
            raise InvalidArgumentError(f"`{name}` cannot hold the character NUL")
        return value.encode(errors="surrogatepass")
    if kind in RANGES:
        number = operator.index(value)
        if number not in RANGES[kind]:
            raise InvalidArgumentError(f"`{name}` must be from {RANGES[kind].start} to {RANGES[kind].stop - 1}")
        return number
    if kind == "char**":
        return (ctypes.c_char_p * len(value))(*(c_value(text, name, "char*") for text in value))
    if kind[:-1] in NUMBERS:
        return (NUMBERS[kind[:-1]] * len(value))(*(c_value(number, name, kind[:-1]) for number in value))
    if kind == "uint8_t*" and not isinstance(value, bytes):
        raise TypeError(f"`{name}` must be bytes, not {type(value).__name__}")
    return value
