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
import shutil
import sys
import time
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from definitions import IDEALS, Edge, Game, Statement, all_statements, global_markov
from library import TIMED_OUT, Library, LibraryError, default_path
from peers import Basis, PeerFailed, PeerTimedOut, canonical, singular_ideals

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


@dataclass(frozen=True)
class Case:
    """A game and a model, which is a graph if `edges` is not None."""

    game: Game
    edges: list[Edge] | None
    statements: list[Statement]

    def model_json(self) -> str:
        return json.dumps({"statements": self.statements} if self.edges is None else {"edges": self.edges})


def draw_game(rng: random.Random) -> Game:
    (shape,) = rng.choices(list(FORMATS), list(FORMATS.values()))
    characteristic, (low, high) = rng.choice(CHARACTERISTICS), rng.choice(PAYOFF_RANGES)
    kind = rng.choice(["free", "free", "symmetric", "zero-sum"])
    game = Game.random(shape, low, high, rng, characteristic)
    if kind == "zero-sum":
        return game.zero_sum()
    return game.symmetric() if kind == "symmetric" and len(set(shape)) == 1 else game


def draw_case(seed: int, number: int) -> Case:
    rng = random.Random(f"{seed}/{number}")
    game = draw_game(rng)
    players = len(game.shape)
    if rng.random() < 0.25:
        statements = list(all_statements(players))
        return Case(game, None, rng.sample(statements, min(len(statements), 2)))
    edges = [edge for edge in itertools.combinations(range(players), 2) if rng.random() < 0.45]
    return Case(game, edges, global_markov(players, edges))


@dataclass(frozen=True)
class Answer:
    bases: Counter[Basis]
    seconds: float


def ask_singular(case: Case, ideal: str, question: str, limit: int) -> Answer | str:
    """Singular's answer, or why there is none."""
    try:
        parts, seconds = singular_ideals(IDEALS[ideal](case.game, case.statements), question, limit)
    except PeerTimedOut:
        return "timed out"
    except PeerFailed as error:
        return f"failed: {error}"
    return Answer(Counter(canonical(part.basis, case.game.characteristic) for part in parts), seconds)


def ask_library(library: Library, case: Case, ideal: str, question: str, limit: float) -> Answer | str:
    """Our answer, or why there is none."""
    context, arguments = library.context(1, limit), [library.game(case.game.to_json().encode())]
    if ideal == "spohn_ci" and case.edges is None:
        arguments.append(library.statement_model(len(case.game.shape), case.statements))
    elif ideal == "spohn_ci" and case.edges is not None:
        arguments.append(library.graph_model(len(case.game.shape), case.edges))
    start = time.process_time()
    try:
        parts = [library.handle("ideal", ideal, context, *arguments)]
        if question != "basis":
            parts = library.ideals(library.handle("ideal_list", f"ideal_{question}", context, parts[0]))
        bases = [library.handle("ideal", "ideal_groebner_basis", context, part) for part in parts]
    except LibraryError as error:
        return "timed out" if error.status == TIMED_OUT else f"failed: {error}"
    seconds = time.process_time() - start
    return Answer(Counter(canonical(library.to_json(b)["generators"], case.game.characteristic) for b in bases), seconds)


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
    for ideal, question in (task for task, most_cells in TASKS.items() if len(case.game.cells) <= most_cells[hard]):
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
        print(f"game {number}, {ideal}, {question}: {verdict}\n  {case.game.to_json()}{model}", flush=True)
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
