"""HiGHS, QSopt_ex and SoPlex, on the correlated equilibrium of most welfare."""

from __future__ import annotations

import json
import re
import tempfile
from fractions import Fraction
from pathlib import Path

from convex_peers import run_on_file
from games import Game
from process import Measurement, Near, run

HIGHS = """
import json, time, highspy
solver = highspy.Highs()
solver.setOptionValue("output_flag", False)
solver.setOptionValue("threads", 1)
solver.readModel("game.lp")
start = time.perf_counter()
solver.run()
seconds = time.perf_counter() - start
assert solver.getModelStatus() == highspy.HighsModelStatus.kOptimal
print(json.dumps([seconds, solver.getObjectiveValue()]))
"""
# SoPlex rounds its time to hundredths.
LEAST_SECONDS = 0.005


def welfare(game: Game) -> list[int]:
    return [sum(values) for values in zip(*game.payoffs)]


def program(game: Game) -> str:
    """In CPLEX's LP format, with a term on each line because the readers limit its length."""

    def terms(row: dict[int, int]) -> str:
        return "".join(f" {value:+} p{cell}\n" for cell, value in row.items() if value)

    rows = "".join(f" r{index}:{terms(row)} >= 0\n" for index, row in enumerate(game.incentives()) if any(row.values()))
    objective = dict(enumerate(welfare(game)))
    return f"Maximize\n welfare:{terms(objective) or ' 0 p0'}\nSubject To\n{rows} total:{terms(dict.fromkeys(objective, 1))} = 1\nEnd\n"


def highs(game: Game, limit: float) -> Measurement:
    output, _, peak = run_on_file(["highs-python", "-c", HIGHS], "game.lp", program(game), "", limit)
    seconds, value = json.loads(output)
    return Measurement(seconds, peak, Near(value))


def qsopt(game: Game, limit: float) -> Measurement:
    """Its own clock always shows 0, so it is timed as a process."""
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "game.lp").write_text(program(game))
        finished = run(["esolver", "-L", "-O", "game.sol", "game.lp"], limit, Path(folder))
        value = re.findall(r"Value = (\S+)", Path(folder, "game.sol").read_text())[0]
    return Measurement(finished.seconds, finished.megabytes, str(Fraction(value)))


def soplex(game: Game, limit: float) -> Measurement:
    exact = ["--readmode=1", "--solvemode=2", "--int:syncmode=1", "--int:checkmode=2", "-f0", "-o0"]
    output, _, peak = run_on_file(["soplex", *exact, "-X", "game.lp"], "game.lp", program(game), "", limit)
    weights = welfare(game)
    value = sum(weights[int(cell)] * Fraction(share) for cell, share in re.findall(r"^p(\d+)\s+(\S+)$", output, re.MULTILINE))
    seconds = float(re.findall(r"Solving time \(sec\)\s*: ([\d.]+)", output)[0])
    return Measurement(max(seconds, LEAST_SECONDS), peak, str(value))
