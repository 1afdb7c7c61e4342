"""The Python side of ctests/python.c: main.py SCRATCH GAMES. Only the answers go to stdout."""

import os
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SCRATCH, GAMES = map(Path, sys.argv[1:])


def run(*arguments):
    subprocess.run([sys.executable, "-B", "-m", *arguments], check=True, stdout=sys.stderr, cwd=SCRATCH)


def install():
    """The package must find the library that its wheel carries."""
    os.environ["GAMETHEORY_WHEEL_LIBRARY"] = os.environ.pop("GAMETHEORY_LIBRARY")
    os.environ["PYTHONDONTWRITEBYTECODE"] = "1"
    options = ["--quiet", "--disable-pip-version-check", "--no-index", "--no-build-isolation"]
    run("pip", "install", *options, "--target", SCRATCH / "site", ROOT / "bindings/python")
    os.environ["PYTHONPATH"] = str(SCRATCH / "site")
    sys.path.insert(0, str(SCRATCH / "site"))


def read_games(gt):
    games = {}
    for kind, first, *rest in map(str.split, GAMES.read_text().splitlines()):
        if kind == "game":
            game = games[first] = gt.Game.zero(map(int, rest))
        else:
            game.set_payoff(int(first), map(int, rest[:-1]), Fraction(rest[-1]))
    return {name: gt.Game(*game.payoffs) for name, game in games.items()}


def print_answers():
    import algebraic_games as gt

    for name, game in read_games(gt).items():
        for what, ideal in (("nash", gt.nash_ideal(game)), ("spohn", gt.spohn_ideal(game))):
            print(f"{name} {what}: dim {ideal.dim()} degree {ideal.degree()}")
            point = [index**2 + 2 for index in range(len(ideal.ring.variables))]
            print(f"{name} {what} values:", *(generator(*point) for generator in ideal.generators))
        for vertex in gt.correlated_polytope(game).vertices():
            print(f"{name} vertex:", *vertex)
        print(f"{name} tmne:", gt.number_tmne(game.format))
        for point in gt.nash_equilibria(game):
            print(f"{name} equilibrium:", *sum(point.strategies, ()))
    for mistake in (
        lambda: gt.Game.parse('NFG 1 R "" { "" "" } { 2 2 } 1 2 3'),
        lambda: gt.Game.zero((2, 2), coefficients="ZZ/6"),
        lambda: gt.correlated_polytope(gt.Game.zero((2, 2), coefficients="ZZ/7")),
    ):
        try:
            mistake()
        except gt.GameTheoryError as error:
            print("error:", error)


install()
print_answers()
run(
    "pytest",
    "--quiet",
    "-p",
    "no:cacheprovider",
    "--basetemp",
    SCRATCH / "pytest",
    ROOT / "bindings/python/tests",
    ROOT / "scripts/tests",
)
