#!/usr/bin/env python3
"""Compares our bases, primes and Spohn CI ideals with Singular's on seeded random games.

Singular builds its ideals from the payoffs, so it shares no step with the library. Both sides give
reduced grevlex bases, which are unique once they are monic. The exit status is 1 if an answer
differs, or if we fail or run out of time where Singular finishes.
"""

from __future__ import annotations

import argparse
import itertools
import json
import random
import re
import shutil
import signal
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from pathlib import Path

from library import TIMED_OUT, Library, LibraryError, default_path

Profile = tuple[int, ...]
Statement = tuple[list[int], list[int], list[int]]
Polynomial = frozenset[tuple[tuple[str, ...], Fraction]]
Basis = frozenset[Polynomial]

# Each format, with how often it is drawn.
FORMATS = {
    (2, 2): 3,
    (2, 3): 3,
    (2, 1, 3): 1,
    (2, 4): 1,
    (3, 3): 3,
    (2, 2, 2): 5,
    (2, 2, 3): 2,
    (2, 2, 2, 2): 2,
    (3, 3, 3): 1,
}
CHARACTERISTICS = (0, 0, 2, 3, 32003)
PAYOFF_RANGES = ((0, 1), (0, 1), (0, 2), (0, 2), (-9, 9), (-1000, 1000))
# Each task is an ideal and a question. Singular nearly always finishes it up to the first number of
# cells, and often up to the second; a share of the games tries that.
TASKS = {
    ("nash_ideal", "basis"): (27, 27),
    ("nash_ideal", "decompose"): (27, 27),
    ("nash_ideal", "associated_primes"): (27, 27),
    ("spohn_ideal", "basis"): (12, 16),
    ("spohn_ideal", "decompose"): (6, 9),
    ("spohn_ideal", "associated_primes"): (6, 9),
    ("spohn_ci", "basis"): (9, 16),
}
SINGULAR_PRELUDE = """
LIB "primdec.lib";
proc saturated(ideal I, poly f) {
    def result = sat(I, f);
    if (typeof(result) == "list") { return(result[1]); }
    return(result);
}
proc printBasis(ideal I) { option(redSB); option(redTail); short = 0; print("basis " + string(std(I))); }
"""


@dataclass(frozen=True)
class Case:
    """A game and a model, which is a graph if `edges` is not None."""

    shape: Profile
    characteristic: int
    payoffs: list[dict[Profile, int]]
    edges: list[tuple[int, int]] | None
    statements: list[Statement]

    @property
    def cells(self) -> list[Profile]:
        return profiles(self.shape)

    def game_json(self) -> str:
        payoffs = [[tensor[cell] for cell in self.cells] for tensor in self.payoffs]
        coefficients = f"ZZ/{self.characteristic}" if self.characteristic else "QQ"
        return json.dumps({"format": self.shape, "payoffs": payoffs, "coefficients": coefficients})

    def model_json(self) -> str:
        return json.dumps({"statements": self.statements} if self.edges is None else {"edges": self.edges})


def profiles(shape: Iterable[int]) -> list[Profile]:
    return list(itertools.product(*map(range, shape)))


def all_statements(players: int) -> Iterator[Statement]:
    for roles in itertools.product("abc-", repeat=players):
        a, b, given = ([player for player in range(players) if roles[player] == role] for role in "abc")
        if a and b and a < b:
            yield a, b, given


def separates(edges: Sequence[tuple[int, int]], statement: Statement) -> bool:
    a, b, given = statement
    reached = set(a)
    for _ in edges:
        reached |= {player for edge in edges if reached & set(edge) for player in edge} - set(given)
    return not reached & set(b)


def draw_payoffs(shape: Profile, rng: random.Random) -> list[dict[Profile, int]]:
    low, high = rng.choice(PAYOFF_RANGES)
    cells, kind = profiles(shape), rng.choice(["free", "free", "symmetric", "zero-sum"])
    payoffs = [{cell: rng.randint(low, high) for cell in cells} for _ in shape]
    if kind == "zero-sum":
        payoffs[-1] = {cell: -sum(tensor[cell] for tensor in payoffs[:-1]) for cell in cells}
    if kind == "symmetric" and len(set(shape)) == 1:
        first = payoffs[0]
        return [{c: first[c[i], *sorted(c[:i] + c[i + 1 :])] for c in cells} for i in range(len(shape))]
    return payoffs


def draw_case(seed: int, number: int) -> Case:
    rng = random.Random(f"{seed}/{number}")
    (shape,) = rng.choices(list(FORMATS), list(FORMATS.values()))
    characteristic, payoffs = rng.choice(CHARACTERISTICS), draw_payoffs(shape, rng)
    statements = list(all_statements(len(shape)))
    if rng.random() < 0.25:
        return Case(shape, characteristic, payoffs, None, rng.sample(statements, min(len(statements), 2)))
    edges = [edge for edge in itertools.combinations(range(len(shape)), 2) if rng.random() < 0.45]
    return Case(shape, characteristic, payoffs, edges, [each for each in statements if separates(edges, each)])


def variable(indices: Iterable[int]) -> str:
    return "p_" + "_".join(map(str, indices))


def nash_source(case: Case) -> tuple[list[str], str]:
    """The variables, and Singular code that adds the generators to I."""
    names = [[variable((player, k)) for k in range(strategies)] for player, strategies in enumerate(case.shape)]
    code = ""
    for own, tensor in zip(names, case.payoffs, strict=True):
        monomials = {cell: "*".join(variable(pair) for pair in enumerate(cell)) for cell in case.cells}
        code += f"f = {'+'.join(f'({tensor[cell]})*{monomials[cell]}' for cell in case.cells)};\n"
        code += "".join(f"I = I, diff(f, {a}) - diff(f, {b});\n" for a, b in itertools.pairwise(own))
        code += f"I = I, {'+'.join(own)} - 1;\n"
    return [name for own in names for name in own], code


def add_minors(rows: Sequence[Sequence[str]]) -> str:
    if min(len(rows), len(rows[0])) < 2:
        return ""
    entries = ", ".join(entry for row in rows for entry in row)
    return f"I = I, minor(matrix(ideal({entries}), {len(rows)}, {len(rows[0])}), 2);\n"


def marginal(case: Case, players: Sequence[int], strategies: Profile) -> list[Profile]:
    return [cell for cell in case.cells if tuple(cell[player] for player in players) == strategies]


def total(cells: Iterable[Profile]) -> str:
    return "+".join(map(variable, cells))


def spohn_source(case: Case) -> tuple[list[str], str]:
    code = ""
    for player, tensor in enumerate(case.payoffs):
        rows = [marginal(case, [player], (k,)) for k in range(case.shape[player])]
        code += add_minors([[total(row), "+".join(f"({tensor[c]})*{variable(c)}" for c in row)] for row in rows])
    return [variable(cell) for cell in case.cells], code


def spohn_ci_source(case: Case) -> tuple[list[str], str]:
    names, code = spohn_source(case)
    for a, b, given in case.statements:
        rows, columns, conditions = (profiles(case.shape[player] for player in part) for part in (a, b, given))
        for z in conditions:
            code += add_minors([[total(marginal(case, a + b + given, x + y + z)) for y in columns] for x in rows])
    return names, code + "".join(f"I = saturated(I, {factor});\n" for factor in [*names, total(case.cells)])


def singular_script(case: Case, ideal: str, question: str) -> str:
    names, code = {"nash_ideal": nash_source, "spohn_ideal": spohn_source, "spohn_ci": spohn_ci_source}[ideal](case)
    # The method of Gianni, Trager and Zacharias needs a large field; characteristic sets do not.
    small_field = case.characteristic in (2, 3)
    answer, part = {
        "basis": ("list(I)", "L[k]"),
        "decompose": ("minAssChar(I)" if small_field else "minAssGTZ(I)", "L[k]"),
        "associated_primes": ("primdecSY(I)" if small_field else "primdecGTZ(I)", "L[k][2]"),
    }[question]
    return f"""{SINGULAR_PRELUDE}
        ring R = {case.characteristic}, ({", ".join(names)}), dp;
        int start = timer; int k; poly f; ideal I;
        {code}
        I = simplify(I, 2);
        list L = {answer};
        for (k = 1; k <= size(L); k++) {{ printBasis({part}); }}
        print("milliseconds " + string(timer - start));
        quit;
    """


def monic(text: str, characteristic: int) -> Polynomial:
    """An expanded polynomial, divided by the coefficient of the monomial that sorts first."""
    terms = {}
    for sign, term in re.findall(r"([+-]?)([^+-]+)", text.replace(" ", "")):
        factors = term.split("*")
        number = Fraction(factors.pop(0)) if factors[0][0].isdigit() else Fraction(1)
        terms[tuple(sorted(factors))] = -number if sign == "-" else number
    scale = terms[min(terms)]
    if characteristic:
        inverse = pow(int(scale), -1, characteristic)
        return frozenset((monomial, value * inverse % characteristic) for monomial, value in terms.items())
    return frozenset((monomial, value / scale) for monomial, value in terms.items())


def canonical(generators: Iterable[str], characteristic: int) -> Basis:
    return frozenset(monic(generator, characteristic) for generator in generators if generator != "0")


@dataclass(frozen=True)
class Answer:
    bases: Counter[Basis]
    seconds: float


def ask_singular(case: Case, ideal: str, question: str, limit: int) -> Answer | str:
    """Singular's answer, or why there is none."""
    command = ["Singular", "--quiet", "--no-tty", "--no-rc", "--ticks-per-sec=1000", "--random=1"]
    script = singular_script(case, ideal, question)
    # A limit on CPU time gives the same verdicts on a busy machine.
    limited = ["sh", "-c", f'ulimit -t {limit} && exec "$@"', "sh", *command]
    process = subprocess.run(limited, input=script, capture_output=True, text=True, check=False)
    if process.returncode in (-signal.SIGKILL, -signal.SIGXCPU):
        return "timed out"
    output = process.stdout
    error, clock = re.search(r"^ *\? (.*)", output, re.MULTILINE), re.search(r"milliseconds (\d+)", output)
    if error or not clock:
        return f"failed: {error[1] if error else output[-200:]}"
    bases = {canonical(line.split(","), case.characteristic) for line in re.findall(r"^basis (.*)", output, re.MULTILINE)}
    if question != "basis":
        # Singular lists the unit ideal as its own component.
        bases.discard(canonical(["1"], case.characteristic))
    return Answer(Counter(bases), int(clock[1]) / 1000)


def ask_library(library: Library, case: Case, ideal: str, question: str, limit: float) -> Answer | str:
    """Our answer, or why there is none."""
    context, arguments = library.context(1, limit), [library.game(case.game_json().encode())]
    if ideal == "spohn_ci" and case.edges is None:
        arguments.append(library.statement_model(len(case.shape), case.statements))
    elif ideal == "spohn_ci" and case.edges is not None:
        arguments.append(library.graph_model(len(case.shape), case.edges))
    start = time.process_time()
    try:
        parts = [library.handle("ideal", ideal, context, *arguments)]
        if question != "basis":
            parts = library.ideals(library.handle("ideal_list", f"ideal_{question}", context, parts[0]))
        bases = [library.handle("ideal", "ideal_groebner_basis", context, part) for part in parts]
    except LibraryError as error:
        return "timed out" if error.status == TIMED_OUT else f"failed: {error}"
    seconds = time.process_time() - start
    return Answer(Counter(canonical(library.to_json(b)["generators"], case.characteristic) for b in bases), seconds)


@dataclass
class Tally:
    drawn: int = 0
    finished: int = 0
    tasks: int = 0
    differences: int = 0
    we_gave_up: int = 0
    peer_gave_up: int = 0
    our_seconds: float = 0
    peer_seconds: float = 0

    def __str__(self) -> str:
        return (
            f"{self.drawn} games, of which Singular finished {self.finished}; it left {self.peer_gave_up} tasks\n"
            f"{self.tasks} tasks compared: {self.differences} differ; {self.we_gave_up} more only Singular finished\n"
            f"CPU time on the compared tasks: ours {self.our_seconds:.2f} s, Singular {self.peer_seconds:.2f} s"
        )


def compare(library: Library, number: int, options: argparse.Namespace, tally: Tally) -> None:
    case, gave_up_before = draw_case(options.seed, number), tally.peer_gave_up
    hard = random.Random(f"{options.seed}/{number}/hard").random() < options.hard_share
    for ideal, question in (task for task, most_cells in TASKS.items() if len(case.cells) <= most_cells[hard]):
        theirs = ask_singular(case, ideal, question, options.peer_limit)
        limit = options.peer_limit if isinstance(theirs, str) else options.limit
        ours = ask_library(library, case, ideal, question, limit)
        if isinstance(theirs, str):
            tally.peer_gave_up += 1
            verdict = f"Singular {theirs}; we {ours if isinstance(ours, str) else 'finished'}"
        elif isinstance(ours, str):
            tally.we_gave_up += 1
            verdict = f"WE {ours}; Singular took {theirs.seconds:.2f} s"
        else:
            tally.tasks += 1
            tally.our_seconds += ours.seconds
            tally.peer_seconds += theirs.seconds
            verdict = f"agree; ours {ours.seconds:.3f} s, Singular {theirs.seconds:.3f} s"
            if ours.bases != theirs.bases:
                tally.differences += 1
                counts = (ours.bases.total(), theirs.bases.total(), (ours.bases & theirs.bases).total())
                verdict = "DIFFERENT: we have {} ideals, Singular has {}, and {} are common".format(*counts)
            elif options.only is None:
                continue
        model = f" {case.model_json()}" if ideal == "spohn_ci" else ""
        print(f"game {number}, {ideal}, {question}: {verdict}\n  {case.game_json()}{model}", flush=True)
    tally.drawn += 1
    tally.finished += tally.peer_gave_up == gave_up_before


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--games", type=int, default=500, help="draw games until Singular has finished this many")
    parser.add_argument("--first", type=int, default=0, help="the number of the first game")
    parser.add_argument("--only", type=int, metavar="NUMBER", help="run this game alone, and print every task")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--limit", type=float, default=60, help="our seconds for each call, where Singular finishes")
    parser.add_argument("--peer-limit", type=int, default=5, help="Singular's CPU seconds for each task")
    parser.add_argument("--hard-share", type=float, default=0.25, help="the share of games that get the hard tasks")
    parser.add_argument("--library", type=Path, default=default_path())
    options = parser.parse_args()
    if not shutil.which("Singular"):
        parser.error("Singular is not on PATH; run scripts/setup-hosts singular")
    if not options.library.is_file():
        parser.error(f"there is no {options.library}; run cargo build --release")
    sys.set_int_max_str_digits(0)

    library, tally = Library(options.library), Tally()
    if options.only is not None:
        compare(library, options.only, options, tally)
    else:
        # The bound ends the run if Singular finishes next to nothing.
        for number in range(options.first, options.first + 2 * options.games + 10):
            if tally.finished < options.games:
                compare(library, number, options, tally)
    print(tally)
    enough = tally.finished >= (options.games if options.only is None else 1)
    return 0 if enough and not tally.differences and not tally.we_gave_up else 1


if __name__ == "__main__":
    sys.exit(main())
