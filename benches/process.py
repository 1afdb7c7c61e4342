"""Runs one program under a time limit, and measures its time and peak memory."""

from __future__ import annotations

import os
import shutil
import signal
import subprocess
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Measurement:
    seconds: float
    megabytes: float
    # What both sides must agree on. None means that the time ran out, so `seconds` is a lower bound.
    answer: object


@dataclass(frozen=True)
class Finished:
    output: str
    seconds: float
    megabytes: float


class OutOfTime(Exception):
    """The program was stopped at its limit."""


def run(command: list[str], limit: float, folder: Path | None = None) -> Finished:
    """GNU time reports the memory, because a child of Python would start from Python's own peak."""
    if not shutil.which(command[0]):
        raise FileNotFoundError(f"{command[0]} is not installed")
    with tempfile.NamedTemporaryFile("r") as report:
        start = time.perf_counter()
        with subprocess.Popen(
            ["time", "-f", "%M", "-o", report.name, *command],
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.PIPE,
            cwd=folder, text=True, start_new_session=True,
        ) as child:
            try:
                output, errors = child.communicate(timeout=max(limit, 0.001))
            except subprocess.TimeoutExpired:
                os.killpg(child.pid, signal.SIGKILL)
                raise OutOfTime from None
        seconds = time.perf_counter() - start
        if child.returncode:
            raise RuntimeError(f"{command[0]} failed: {(output + errors)[-600:]}")
        return Finished(output, seconds, int(report.read().split()[-1]) / 1024)
