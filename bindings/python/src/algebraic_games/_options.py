"""Runs one computation: its context, its progress reports, and Ctrl-C."""

from __future__ import annotations

import ctypes
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TYPE_CHECKING, Any, TypedDict

from ._errors import CancelledError
from ._library import c_value, check, export

if TYPE_CHECKING:
    from typing_extensions import Unpack

__all__ = ["Options", "options"]


class Options(TypedDict, total=False):
    """The keywords of every function that computes. See `options`."""

    threads: int
    time_limit: float | None
    memory_limit: int | None
    seed: int
    proof: bool
    progress: bool | Callable[[str, int, int], object]


DEFAULTS: ContextVar[Options] = ContextVar("algebraic_games.options")
PROGRESS = ctypes.CFUNCTYPE(None, ctypes.c_void_p, ctypes.c_char_p, ctypes.c_uint64, ctypes.c_uint64)
GET_HANDLER = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.c_int)(("PyOS_getsig", ctypes.pythonapi))
SET_HANDLER = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.c_int, ctypes.c_void_p)(("PyOS_setsig", ctypes.pythonapi))
# The contexts of the main thread's running calls. A progress function may make one inside another.
WATCHED: list[ctypes.c_void_p] = []


def with_defaults(given: Options) -> Options:
    if unknown := given.keys() - Options.__annotations__.keys():
        raise TypeError(f"`{min(unknown)}` is not an option; they are {', '.join(Options.__annotations__)}")
    return {**DEFAULTS.get({}), **given}


@contextmanager
def options(**defaults: Unpack[Options]) -> Iterator[None]:
    """Sets defaults within a `with` block, for the current thread or task. Every function that computes takes the same keywords.

    - `threads`: 0, the default, means one for each core. No result depends on it.
    - `time_limit`: seconds for each call into the library; None or 0 means no limit.
    - `memory_limit`: bytes of new memory that each may hold; None or 0 means three quarters of what is free.
    - `seed`: fixes the random choices.
    - `proof`: if true, no result rests on them.
    - `progress`: True prints reports on stderr. A function is called with `(stage, done, total)`, where `total` is 0 if
      unknown. If it raises, the computation stops with that exception. It must not use the call's arguments.
    """
    token = DEFAULTS.set(with_defaults(defaults))
    try:
        yield
    finally:
        DEFAULTS.reset(token)


def _says_yes(name: str, context: ctypes.c_void_p) -> bool:
    answer = ctypes.c_int32()
    export(name).function(context, ctypes.byref(answer))
    return answer.value != 0


def _interruptibly(context: ctypes.c_void_p, call: Callable[[], int]) -> int:
    """Python acts on a signal only between its own steps, so meanwhile the library's handler takes Ctrl-C."""
    if threading.current_thread() is not threading.main_thread() or not callable(signal.getsignal(signal.SIGINT)):
        return call()
    own, watch, depth = GET_HANDLER(signal.SIGINT), export("gt_context_cancel_on_signal").function, len(WATCHED)
    try:
        WATCHED.append(context)
        watch(context)
        SET_HANDLER(signal.SIGINT, ctypes.cast(export("gt_signal_handler").function, ctypes.c_void_p))  # type: ignore[arg-type]
        return call()
    finally:
        SET_HANDLER(signal.SIGINT, own)
        del WATCHED[depth:]
        if WATCHED:
            watch(WATCHED[-1])


def compute(function: Callable[..., int], arguments: list[Any], settings: Options) -> bool:
    """Calls an export with a new context, and tells whether the result is proved from the arguments."""
    context, raised = ctypes.c_void_p(), list[BaseException]()
    progress = settings.get("progress", False)

    def report(_: int, stage: bytes, done: int, total: int) -> None:
        try:
            if callable(progress) and not raised:
                progress(stage.decode(), done, total)
        except BaseException as error:  # noqa: BLE001 - no exception can pass through the library
            raised.append(error)
            export("gt_context_cancel").function(context)

    check(export("gt_context_new").function(ctypes.byref(context)))
    try:
        callback = PROGRESS(report) if callable(progress) else None
        if callback:
            check(export("gt_context_set_progress").function(context, ctypes.cast(callback, ctypes.c_void_p), None))
        for name, value in settings.items():
            if value and not (name == "progress" and callback):
                setter = export(f"gt_context_set_{'verbose' if name == 'progress' else name}")
                if name == "time_limit" and not isinstance(value, (int, float)):
                    raise TypeError(f"`time_limit` must be a number of seconds, not {type(value).__name__}")
                check(setter.function(context, c_value(value, name, setter.parameters[1][1])))
        status = _interruptibly(context, lambda: function(context, *arguments))
        if raised:
            raise raised.pop()
        if _says_yes("gt_context_is_cancelled", context):
            # Python now does what it always does.
            signal.raise_signal(signal.SIGINT)
            raise CancelledError("the call was cancelled by Ctrl-C")
        check(status)
        return _says_yes("gt_context_all_proved", context)
    finally:
        export("gt_context_free").function(context)
