#!/usr/bin/env python3
"""Holds the five core calls against their definitions, on every small format, field and labelled graph.

Each case runs in a process of its own and prints a line. The exit status is 1 after a difference, an error or a
crash, or if fewer than half of the cases were compared. docs/contributing.md explains the verdicts.
"""

from __future__ import annotations

import argparse
import itertools
import json
import multiprocessing
import multiprocessing.connection
import os
import random
import re
import shutil
import signal
import sys
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from multiprocessing.connection import Connection
from multiprocessing.process import BaseProcess
from pathlib import Path

from definitions import (
    IDEALS,
    Edge,
    Game,
    Profile,
    all_graphs,
    field_name,
    format_name,
    graph_name,
)
from library import default_path
from peers import LARGEST_PRIME
from verdicts import Outcome, Settings, Trial, Verdict

CALLS = ("spohn_ci", "nash_ideal", "spohn_ideal", "correlated_polytope", "nash_equilibria")
GRAPH_FORMATS = [*(shape for shape in itertools.product((1, 2, 3), repeat=3) if shape != (3, 3, 3)), (2, 2, 2, 2)]
OTHER_FORMATS = [(1,), (3,), *itertools.product((1, 2, 3, 4), repeat=2), (2, 9), (9, 2), (2, 1, 2, 2), *GRAPH_FORMATS]
CHARACTERISTICS = (0, LARGEST_PRIME, 2, 3, 5)
FAULTS = (Verdict.DIFFERENT, Verdict.FAILED)
COMPARED = (Verdict.AGREES, Verdict.PARTLY, Verdict.UNDEFINED, Verdict.DIFFERENT)


@dataclass(frozen=True)
class Case:
    call: str
    shape: Profile
    characteristic: int
    ties: bool
    edges: list[Edge]

    @property
    def name(self) -> str:
        graph = f" {graph_name(self.edges)}" if self.call == "spohn_ci" else ""
        payoffs = "ties" if self.ties else "generic"
        return f"{self.call} {format_name(self.shape)} {field_name(self.characteristic)} {payoffs}{graph}"

    def game(self, seed: int) -> Game:
        rng = random.Random(f"{seed} {self.name}")
        # Long payoffs only slow the ideals down, but short ones would tie by chance in the other calls.
        largest = 100 if self.call in IDEALS else 10**4
        generic = (0, self.characteristic - 1) if self.characteristic else (-largest, largest)
        low, high = (0, rng.choice((1, 2))) if self.ties else generic
        return Game.random(self.shape, low, high, rng, self.characteristic)

    def family(self) -> Hashable:
        """Cases of one family are about equally hard: they differ in the players' order, the ties or the small field."""
        forms = (
            (
                tuple(self.shape[order.index(place)] for place in range(len(order))),
                tuple(sorted(tuple(sorted((order[a], order[b]))) for a, b in self.edges)),
            )
            for order in itertools.permutations(range(len(self.shape)))
        )
        return self.call, min(forms), 2 if self.characteristic in (2, 3, 5) else self.characteristic


def all_cases() -> Iterator[Case]:
    for call in CALLS:
        for shape in GRAPH_FORMATS if call == "spohn_ci" else OTHER_FORMATS:
            graphs = all_graphs(len(shape)) if call == "spohn_ci" else iter([[]])
            for edges, characteristic, ties in itertools.product(graphs, CHARACTERISTICS, (False, True)):
                # The other calls are undefined over a finite field, whatever the payoffs.
                if call in IDEALS or not (characteristic and ties):
                    yield Case(call, shape, characteristic, ties, edges)


def send_outcome(case: Case, seed: int, settings: Settings, given_up: set[str], pipe: Connection) -> None:
    pipe.send(Trial(case.game(seed), settings, given_up).judge(case.call, case.edges))


def receive_outcome(pipe: Connection, child: BaseProcess) -> Outcome:
    try:
        outcome: Outcome | None = pipe.recv()
    except EOFError:
        outcome = None
    pipe.close()
    child.join()
    if outcome and not child.exitcode:
        return outcome
    if child.exitcode == -signal.SIGALRM:
        return Outcome(Verdict.FAILED, ["we ignored the time limit"])
    return Outcome(Verdict.FAILED, [f"the process ended with code {child.exitcode}"])


def outcomes(cases: Sequence[Case], settings: Settings, options: argparse.Namespace) -> Iterator[tuple[Case, Outcome]]:
    """Runs the cases. This process never loads the library, so it is safe to fork."""
    processes, waiting = multiprocessing.get_context("fork"), list(reversed(cases))
    running: dict[Connection, tuple[Case, BaseProcess]] = {}
    # For each family and reference: how often it did not finish, less how often it did.
    arrears: defaultdict[Hashable, Counter[str]] = defaultdict(Counter)
    while waiting or running:
        while waiting and len(running) < options.processes:
            case = waiting.pop()
            given_up = {reference for reference, count in arrears[case.family()].items() if count >= options.patience}
            receiver, sender = processes.Pipe(duplex=False)
            child = processes.Process(target=send_outcome, args=(case, options.seed, settings, given_up, sender), daemon=True)
            child.start()
            sender.close()
            running[receiver] = case, child
        ready = multiprocessing.connection.wait(list(running))
        for pipe in [pipe for pipe in running if pipe in ready]:
            case, ended = running.pop(pipe)
            outcome = receive_outcome(pipe, ended)
            arrears[case.family()].update({name: -1 if finished else 1 for name, finished in outcome.references.items()})
            yield case, outcome


def summarize(results: Sequence[tuple[Case, Outcome]]) -> None:
    print(f"\n{'':20}" + "".join(f"{verdict.value:>15}" for verdict in Verdict))
    for call in CALLS:
        counts = Counter(outcome.verdict for case, outcome in results if case.call == call)
        print(f"{call:20}" + "".join(f"{counts[verdict]:15}" for verdict in Verdict))
    references = Counter(name for _, outcome in results for name, finished in outcome.references.items() if finished)
    print("References: " + (", ".join(f"{name} {count}" for name, count in references.most_common()) or "none"))
    for verdict in (Verdict.NO_REFERENCE, Verdict.TIMED_OUT, *FAULTS):
        names = sorted(case.name for case, outcome in results if outcome.verdict is verdict)
        if names:
            print(f"\n{verdict.value}:\n  " + "\n  ".join(names))


def parse_options() -> tuple[argparse.Namespace, list[Case]]:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--seed", type=int, default=0, help="decides the payoffs, the order and the sample (default: 0)")
    parser.add_argument("--sample", type=int, metavar="COUNT", help="run only this many cases of each call")
    parser.add_argument("--match", type=re.compile, action="append", default=[], metavar="REGEX",
                        help="keep the cases whose name, such as 'spohn_ci 2x2x3 QQ ties 0-1,1-2', has a match")  # fmt: skip
    parser.add_argument("--skip", type=re.compile, action="append", default=[], metavar="REGEX", help="drop such cases")
    parser.add_argument("--limit", type=float, default=10, help="our seconds for a case (default: 10)")
    parser.add_argument("--peer-limit", type=int, default=5, help="the seconds for each reference (default: 5)")
    parser.add_argument("--patience", type=int, default=2,
                        help="give up a reference for like cases once it has this many more time-outs than answers (default: 2)")  # fmt: skip
    parser.add_argument("--processes", type=int, default=os.cpu_count() or 1, help="default: one for each processor")
    parser.add_argument("--proof", action="store_true", help="require proofs of our calls")
    parser.add_argument("--library", type=Path, default=default_path())
    parser.add_argument("--list", action="store_true", help="print the cases with their inputs, and run none")
    options = parser.parse_args()
    for name in ("sample", "limit", "peer_limit", "patience", "processes"):
        if getattr(options, name) is not None and not getattr(options, name) > 0:
            parser.error(f"--{name.replace('_', '-')} must be positive")
    cases = [
        case
        for case in all_cases()
        if all(each.search(case.name) for each in options.match) and not any(each.search(case.name) for each in options.skip)
    ]
    if not cases:
        parser.error("no case is left after --match and --skip")
    if not options.list:
        for program in ("Singular", "msolve", "lrs", "lrsnash"):
            if not shutil.which(program):
                parser.error(f"{program} is not on PATH; run scripts/setup-hosts singular msolve lrs")
        if not options.library.is_file():
            parser.error(f"there is no {options.library}; run cargo build --release")
    # In random order, a run that is stopped early is still a fair sample.
    random.Random(options.seed).shuffle(cases)
    places = {call: itertools.count() for call in CALLS}
    return options, [case for case in cases if next(places[case.call]) < (options.sample or len(cases))]


def input_of(case: Case, seed: int) -> str:
    return case.game(seed).to_json() + (f" {json.dumps({'edges': case.edges})}" if case.call == "spohn_ci" else "")


def main() -> int:
    options, cases = parse_options()
    if options.list:
        print("\n".join(f"{case.name}: {input_of(case, options.seed)}" for case in cases))
        return 0
    sys.set_int_max_str_digits(0)
    settings, results = Settings(options.library, options.limit, options.peer_limit, options.proof), []
    for case, outcome in outcomes(cases, settings, options):
        results.append((case, outcome))
        line = f"{len(results)}/{len(cases)} {outcome.verdict.value} {case.name}: {outcome.seconds:.2f} s"
        shown = [input_of(case, options.seed)] if outcome.verdict in (Verdict.TIMED_OUT, *FAULTS) else []
        print("; ".join([line, *outcome.notes, *shown]), flush=True)
    summarize(results)
    verdicts = [outcome.verdict for _, outcome in results]
    too_few = 2 * sum(verdict in COMPARED for verdict in verdicts) < len(cases)
    if too_few:
        print("\nFewer than half of the cases were compared: raise --limit or --peer-limit.")
    return 1 if too_few or any(verdict in FAULTS for verdict in verdicts) else 0


if __name__ == "__main__":
    sys.exit(main())
