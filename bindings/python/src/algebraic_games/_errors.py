"""An exception for each kind of failure."""

from __future__ import annotations

from . import _raw

__all__ = [
    "CancelledError",
    "GameTheoryError",
    "InternalError",
    "InvalidArgumentError",
    "LimitExceededError",
    "ParseError",
    "TimedOutError",
    "UndefinedError",
    "UnsupportedError",
]


class GameTheoryError(Exception):
    """A failure in the library. The message tells what was wrong, where, and what would be right."""


class InvalidArgumentError(GameTheoryError, ValueError):
    """An argument is out of range, or does not fit the others."""


class ParseError(GameTheoryError, ValueError):
    """A text or a file is malformed."""


class UndefinedError(GameTheoryError, ValueError):
    """The result has no mathematical meaning, such as vertices over a finite field."""


class UnsupportedError(GameTheoryError, NotImplementedError):
    """The result has a meaning, but the library cannot compute it."""


class LimitExceededError(GameTheoryError):
    """A size limit or the memory limit would be exceeded."""


class TimedOutError(GameTheoryError, TimeoutError):
    """The time limit ran out."""


class CancelledError(GameTheoryError):
    """Ctrl-C stopped the call, and the program's own handler of it raised nothing."""


class InternalError(GameTheoryError):
    """A fault in the library. Please report it."""


BY_STATUS: dict[int, type[GameTheoryError]] = {
    _raw.GT_INVALID_ARGUMENT: InvalidArgumentError,
    _raw.GT_PARSE_ERROR: ParseError,
    _raw.GT_UNDEFINED: UndefinedError,
    _raw.GT_UNSUPPORTED: UnsupportedError,
    _raw.GT_LIMIT_EXCEEDED: LimitExceededError,
    _raw.GT_TIMED_OUT: TimedOutError,
    _raw.GT_CANCELLED: CancelledError,
    _raw.GT_INTERNAL_ERROR: InternalError,
}
