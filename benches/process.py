"""Runs one program under a time limit, and measures its time and peak memory."""

from __future__ import annotations

import math
import os
import shutil
import signal
import subprocess
import tempfile
import time
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    # What both sides must agree on. None means that the time ran out, so `seconds` is a lower bound.
    answer: object


@dataclass(frozen=True, eq=False)
class Near:
    """An answer in floating point, which equals any that is close, or the text of such a fraction."""

    value: float
    tolerance: float = 1e-6

    def __eq__(self, other: object) -> bool:
        number = other.value if isinstance(other, Near) else float(Fraction(other)) if isinstance(other, str) else math.nan
        return math.isclose(self.value, number, rel_tol=1e-6, abs_tol=self.tolerance)


@dataclass(frozen=True)
class Finished:
    output: str
    errors: str
    seconds: float
    megabytes: float


class OutOfTime(Exception):
    """The program was stopped at its limit."""


class NoAnswer(Exception):
    """A heuristic gave up, or gave what is no answer."""


def run(command: list[str], limit: float, folder: Path | None = None, text: str = "") -> Finished:
    """GNU time reports the memory, because a child of Python would start from Python's own peak."""
    if not shutil.which(command[0]):
        raise FileNotFoundError(f"{command[0]} is not installed")
    with tempfile.NamedTemporaryFile("r") as report:
        start = time.perf_counter()
        with subprocess.Popen(
            ["time", "-f", "%M", "-o", report.name, *command],
            stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            cwd=folder, text=True, start_new_session=True,
        ) as child:
            try:
                output, errors = child.communicate(text, timeout=max(limit, 0.001))
            except subprocess.TimeoutExpired:
                os.killpg(child.pid, signal.SIGKILL)
                raise OutOfTime from None
        seconds = time.perf_counter() - start
        if child.returncode:
            raise RuntimeError(f"{command[0]} failed: {(output + errors)[-600:]}")
        return Finished(output, errors, seconds, int(report.read().split()[-1]) / 1024)
