"""lrs, cdd, Normaliz, lrsnash and Gambit."""

from __future__ import annotations

import json
import re
import tempfile
from pathlib import Path

from games import Game
from process import Measurement, run

GAMBIT = """
import itertools, json, sys, time, pygambit
shape, payoffs = json.loads(sys.argv[1])
game = pygambit.Game.new_table(shape)
for player, tensor in zip(game.players, payoffs):
    for cell, value in zip(itertools.product(*map(range, shape)), tensor):
        game[cell][player] = value
start = time.perf_counter()
found = len(pygambit.nash.enumpoly_solve(game).equilibria)
print(json.dumps([time.perf_counter() - start, found]))
"""


def table(rows: list[list[int]]) -> str:
    return "".join(" ".join(map(str, row)) + "\n" for row in rows)


def run_on_file(command: list[str], name: str, text: str, result: str, limit: float) -> tuple[str, float, float]:
    """Writes the input to a file of this name, and reads the file `result`, or else the output."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, name).write_text(text)
        finished = run(command, limit, Path(folder))
        return Path(folder, result).read_text() if result else finished.output, finished.seconds, finished.megabytes


def inequality_file(game: Game) -> str:
    rows = [[-1] + [1] * len(game.cells()), *([0, *row] for row in game.correlated_inequalities())]
    return f"game\nH-representation\nlinearity 1 1\nbegin\n{len(rows)} {len(rows[0])} rational\n{table(rows)}end\n"


def lrs(game: Game, limit: float) -> Measurement:
    text, seconds, peak = run_on_file(["lrs", "game.ine", "game.ext"], "game.ine", inequality_file(game), "game.ext", limit)
    return Measurement(seconds, peak, int(re.findall(r"\bvertices=(\d+)", text)[-1]))


def cdd(game: Game, limit: float) -> Measurement:
    text, seconds, peak = run_on_file(["scdd_gmp", "game.ine"], "game.ine", inequality_file(game), "game.ext", limit)
    return Measurement(seconds, peak, int(re.findall(r"begin\s+(\d+)", text)[0]))


def normaliz(game: Game, task: str, limit: float) -> Measurement:
    rows = game.correlated_inequalities()
    goal = "FVector" if task == "f_vector" else "ExtremeRays"
    cone = f"amb_space {len(rows[0])}\ninequalities {len(rows)}\n{table(rows)}{goal}\n"
    text, seconds, peak = run_on_file(["normaliz", "-x=1", "game"], "game.in", cone, "game.out", limit)
    if task == "f_vector":
        return Measurement(seconds, peak, [int(count) for count in re.findall(r"f-vector:\s*([\d ]+)", text)[0].split()][1:])
    return Measurement(seconds, peak, int(re.findall(r"(\d+) extreme rays", text)[0]))


def lrsnash(game: Game, limit: float) -> Measurement:
    rows, columns = game.shape
    matrices = ([tensor[row * columns :][:columns] for row in range(rows)] for tensor in game.payoffs)
    text = f"{rows} {columns}\n\n" + "\n".join(map(table, matrices))
    output, seconds, peak = run_on_file(["lrsnash", "game"], "game", text, "", limit)
    return Measurement(seconds, peak, int(re.findall(r"equilibria found: (\d+)", output)[-1]))


def gambit(game: Game, limit: float) -> Measurement:
    finished = run(["gambit-python", "-c", GAMBIT, json.dumps([game.shape, game.payoffs])], limit)
    seconds, found = json.loads(finished.output)
    return Measurement(seconds, finished.megabytes, found)
