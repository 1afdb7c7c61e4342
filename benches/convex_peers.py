"""lrs, cdd, Normaliz, PPL, lrsnash and Gambit."""

from __future__ import annotations

import json
import re
import tempfile
from pathlib import Path

from games import Game
from process import Measurement, NoAnswer, run

GAMBIT = """
import io, json, sys, time, pygambit
from pygambit import nash
game = pygambit.read_nfg(io.StringIO(sys.stdin.read()))
exact, method = sys.argv[1].startswith("exact "), sys.argv[1].removeprefix("exact ")
solve = {
    "enummixed": lambda: nash.enummixed_solve(game, rational=True),
    "enumpoly": lambda: nash.enumpoly_solve(game),
    "lp": lambda: nash.lp_solve(game, rational=exact),
    "lcp": lambda: nash.lcp_solve(game, rational=exact, stop_after=1),
    "gnm": lambda: nash.gnm_solve(game),
    "logit": lambda: nash.logit_solve(game),
}[method]
start = time.perf_counter()
found = solve().equilibria
seconds = time.perf_counter() - start
first = [float(profile[strategy]) for profile in found[:1] for player in game.players for strategy in player.strategies]
print(json.dumps([seconds, len(found), first]))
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


def lrs(game: Game, limit: float, program: str = "lrs") -> Measurement:
    try:
        text, seconds, peak = run_on_file([program, "game.ine", "game.ext"], "game.ine", inequality_file(game), "game.ext", limit)
    except RuntimeError:
        raise NoAnswer("it crashed") from None
    return Measurement(seconds, peak, int(re.findall(r"\bvertices=(\d+)", text)[-1]))


def cdd(game: Game, limit: float) -> Measurement:
    text, seconds, peak = run_on_file(["scdd_gmp", "game.ine"], "game.ine", inequality_file(game), "game.ext", limit)
    return Measurement(seconds, peak, int(re.findall(r"begin\s+(\d+)", text)[0]))


def ppl(game: Game, limit: float) -> Measurement:
    text, seconds, peak = run_on_file(["ppl_lcdd", "game.ine"], "game.ine", inequality_file(game), "", limit)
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
    finished = run(["gambit-python", "-c", GAMBIT, "enummixed" if len(game.shape) == 2 else "enumpoly"], limit, text=game.to_nfg())
    seconds, found, _ = json.loads(finished.output)
    return Measurement(seconds, finished.megabytes, found)


def gambit_one(game: Game, method: str, limit: float) -> Measurement:
    """The answer is the first profile that the method finds, with all the probabilities in one list."""
    try:
        finished = run(["gambit-python", "-c", GAMBIT, method], limit, text=game.to_nfg())
    except RuntimeError as failure:
        raise NoAnswer(str(failure).strip().splitlines()[-1]) from None
    seconds, _, profile = json.loads(finished.output)
    return Measurement(seconds, finished.megabytes, profile)
