#!/usr/bin/env python3
"""Compares our Nash equilibria with Gambit's and lrsnash's on seeded random games with ties.

    scripts/setup-hosts gambit lrs singular && make && gambit-python scripts/compare_equilibria.py

Every answer must be complete. With three or more players, each equilibrium that Gambit's enumpoly finds
must be one of our points or lie on one of our continua. With two, the extreme equilibria must be exactly
those of lrsnash. Gambit can hang or crash on such games, so it runs in a child, and those are counted;
what it found until then is still compared. Its points may lie further from ours only beside a multiple root,
which Singular must show exactly.
"""

from __future__ import annotations

import argparse
import importlib
import itertools
import multiprocessing
import random
import re
import sys
import time
from collections import Counter
from collections.abc import Sequence
from fractions import Fraction
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from definitions import Game, format_name, nash_ideal
from library import Handle, Library, default_path
from peers import Point, are_isolated, lrsnash_equilibria
from supports import Mixes, multiple_roots, support_of

GAMBIT_FORMATS = [(2, 2, 2), (2, 2, 3), (2, 2, 2, 2)]
LRSNASH_FORMATS = [(2, 2), (3, 3), (3, 5), (6, 4), (6, 6), (8, 8)]
TOLERANCE = 1e-7
MAX_REGRET = 1e-9
# The regret is computed in doubles, so a smaller one says nothing more.
LEAST_REGRET = 1e-15
PEER_LIMIT = 600
FINISHED = "games on which Gambit finished"
CONFIRMED_BY_GAMBIT = "Gambit's equilibria among our points"
CONFIRMED_BY_LRSNASH = "extreme equilibria that lrsnash confirms"


def send_gambit_equilibria(game: Game, pipe: Connection) -> None:
    gambit = importlib.import_module("pygambit")
    table = gambit.Game.new_table(list(game.shape))
    players = list(table.players)
    for player, payoffs in zip(players, game.payoffs):
        for cell, payoff in payoffs.items():
            table[cell][player] = payoff
    # One more each time, so that those before a hang or a crash are kept.
    for wanted in itertools.count(1):
        try:
            profiles = gambit.nash.enumpoly_solve(table, stop_after=wanted).equilibria
        except (RuntimeError, ValueError):
            sys.exit(1)
        found = [[[float(mix[own]) for own in player.strategies] for player in players] for mix in profiles]
        pipe.send((found, len(found) < wanted))


def gambit_equilibria(game: Game, limit: float) -> tuple[list[Mixes], str]:
    """The equilibria that Gambit found, and how its search ended."""
    processes = multiprocessing.get_context("fork")
    receiver, sender = processes.Pipe(duplex=False)
    child = processes.Process(target=send_gambit_equilibria, args=(game, sender))
    child.start()
    sender.close()
    found: list[Mixes] = []
    # One limit for all its runs, since it can find ever more points on a continuum.
    deadline = time.monotonic() + limit
    try:
        while (left := deadline - time.monotonic()) > 0 and receiver.poll(left):
            found, is_all = receiver.recv()
            if is_all:
                return found, FINISHED
        return found, "games on which Gambit ran out of time"
    except EOFError:
        return found, "games on which Gambit crashed or raised an error"
    finally:
        child.kill()
        child.join()
        receiver.close()


def nearly_vanishes(polynomial: str, values: dict[str, float], tolerance: float) -> bool:
    total = size = 0.0
    for sign, term in re.findall(r"([+-]?)([^+-]+)", polynomial.replace(" ", "")):
        coefficient, monomial = -1.0 if sign == "-" else 1.0, 1.0
        for factor in term.split("*"):
            name, _, power = factor.partition("^")
            if name in values:
                monomial *= values[name] ** int(power or 1)
            else:
                coefficient *= float(Fraction(factor))
        total, size = total + coefficient * monomial, size + abs(coefficient)
    return abs(total) <= tolerance * size


def is_on(continuum: dict[str, Any], mixes: Mixes, tolerance: float = TOLERANCE) -> bool:
    """Whether an equilibrium has the continuum's support and lies on its variety."""
    for used, mix in zip(continuum["support"], mixes):
        if any(p == 0 if own in used else p > tolerance for own, p in enumerate(mix)):
            return False
    ideal = continuum["ideal"] or continuum["equations"]
    values = dict(zip(ideal["variables"], itertools.chain(*mixes)))
    return all(nearly_vanishes(generator, values, tolerance) for generator in ideal["generators"])


def is_near(a: Mixes, b: Mixes, tolerance: float = TOLERANCE) -> bool:
    return all(abs(x - y) <= tolerance for x, y in zip(itertools.chain(*a), itertools.chain(*b)))


def is_beside_a_multiple_root(game: Game, answer: dict[str, Any], mixes: Mixes) -> bool:
    """Whether we have an equilibrium nearby at which the equations of the point's support are not smooth.

    At a distance d from a double root on the boundary, a loss of d^2 has a weight of d, so the regret is only d^3.
    """
    distance = 4 * max(game.regret(mixes), LEAST_REGRET) ** (1 / 3)
    roots, loci = multiple_roots(game, support_of(mixes), PEER_LIMIT)

    def lies_on(locus: Sequence[str], point: Mixes, tolerance: float) -> bool:
        values = dict(zip(nash_ideal(game).variables, itertools.chain(*point)))
        return all(nearly_vanishes(generator, values, tolerance) for generator in locus)

    points = [point["approx"] for point in answer["points"]]
    multiple = [point for point in points if any(lies_on(locus, point, 1e-14) for locus in loci)]
    for root in roots:
        is_ours = any(is_near(root, point) for point in points) or any(is_on(each, root) for each in answer["continua"])
        if is_ours and game.regret(root) <= MAX_REGRET:
            multiple.append(root)
    if any(is_near(root, mixes, distance) for root in multiple):
        return True
    on_a_continuum = any(is_on(continuum, mixes, distance) for continuum in answer["continua"])
    return on_a_continuum and any(lies_on(locus, mixes, distance) for locus in loci)


def compare_with_gambit(game: Game, answer: dict[str, Any], limit: float, counts: Counter[str]) -> list[str]:
    theirs, ending = gambit_equilibria(game, limit)
    counts[ending] += 1
    faults = []
    for mixes in theirs:
        if not game.regret(mixes) <= MAX_REGRET:
            counts["Gambit's points that are no equilibria"] += 1
        elif any(is_near(point["approx"], mixes) for point in answer["points"]):
            counts[CONFIRMED_BY_GAMBIT] += 1
        elif any(is_on(continuum, mixes) for continuum in answer["continua"]):
            counts["Gambit's equilibria on our continua"] += 1
        elif is_beside_a_multiple_root(game, answer, mixes):
            counts["Gambit's points beside a multiple root of ours"] += 1
        else:
            faults.append(f"we miss {mixes}")
    isolated = (point["approx"] for point in answer["points"] if point["isolated"])
    missed = sum(not any(is_near(point, mixes) for mixes in theirs) for point in isolated)
    counts["isolated equilibria that Gambit misses though it finishes"] += missed * (ending == FINISHED)
    return faults


def compare_with_lrsnash(game: Game, answer: dict[str, Any], limit: int, counts: Counter[str]) -> list[str]:
    """For a game in which at most two players have a choice."""
    choosers = [player for player, strategies in enumerate(game.shape) if strategies > 1]
    idle = [[0] * len(game.cells)] * (2 - len(choosers))
    shape = (*(game.shape[player] for player in choosers), *(1 for _ in idle))
    extreme = lrsnash_equilibria(Game.from_rows(shape, [*(game.payoffs[i].values() for i in choosers), *idle]), limit)
    theirs = {pair[: len(choosers)] for pair in extreme}

    def exact(point: dict[str, Any]) -> tuple[Point, ...]:
        return tuple(tuple(map(Fraction, point["rational"][player])) for player in choosers)

    ours = sorted(map(exact, answer["points"]))
    # With more than two players we list an inner point of each continuum too.
    inner = {exact(continuum["point"]) for continuum in answer["continua"] if len(game.shape) > 2}
    counts[CONFIRMED_BY_LRSNASH] += len(set(ours) & theirs)
    if ours != sorted([*theirs, *inner]):
        return [f"we have {len(ours) - len(inner)} extreme equilibria, lrsnash {len(theirs)} others"]
    return [] if answer["finite"] == are_isolated(extreme) else [f"we say that finite is {answer['finite']}"]


def compare(library: Library, context: Handle, games: Sequence[Game], gambit_limit: float) -> int:
    """Prints the counts and each fault, and gives the number of faults."""
    counts: Counter[str] = Counter()
    total = 0
    for game in games:
        handle = library.handle("equilibria", "nash_equilibria", context, library.game(game.to_json().encode()))
        answer = library.to_json(handle)
        counts["games"] += 1
        counts["complete answers"] += answer["complete"]
        counts["games with a continuum"] += answer["finite"] is False
        if not answer["complete"]:
            faults = ["our answer is not complete"]
        elif any(game.regret(point["approx"]) > MAX_REGRET for point in answer["points"]):
            faults = ["one of our points is no equilibrium"]
        elif len(game.shape) == 2:
            faults = compare_with_lrsnash(game, answer, PEER_LIMIT, counts)
        else:
            faults = compare_with_gambit(game, answer, gambit_limit, counts)
        for fault in faults:
            print(f"FAULT: {fault} in {game.to_json()}", flush=True)
        total += len(faults)
    if not (counts[CONFIRMED_BY_GAMBIT] or counts[CONFIRMED_BY_LRSNASH]):
        print("FAULT: the peer confirmed no equilibrium", flush=True)
        total += 1
    for subject, count in [*counts.items(), ("faults", total)]:
        print(f"{count:8}  {subject}", flush=True)
    return total


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--library", type=Path, default=default_path())
    parser.add_argument("--games", type=int, default=1000, help="games for each peer (default: 1000)")
    parser.add_argument("--peer", choices=["gambit", "lrsnash"], help="default: both")
    parser.add_argument("--largest", type=int, default=2, help="payoffs run from 0 to this (default: 2)")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--limit", type=float, default=60, help="our seconds for a game (default: 60)")
    parser.add_argument("--gambit-limit", type=float, default=1, help="Gambit's seconds for a game (default: 1)")
    options = parser.parse_args()
    if options.games < 1 or options.largest < 0:
        parser.error("--games must be positive, and --largest must not be negative")
    if options.peer != "lrsnash":
        # Once here, so that no child spends its time limit on it.
        importlib.import_module("pygambit")
    library = Library(options.library)
    context = library.context(threads=1, time_limit=options.limit)
    faults = 0
    peers: dict[str, Sequence[tuple[int, ...]]] = {"gambit": GAMBIT_FORMATS, "lrsnash": LRSNASH_FORMATS}
    for peer, formats in peers.items():
        if options.peer in (None, peer):
            print(f"{peer}: {', '.join(map(format_name, formats))}", flush=True)
            shapes = zip(range(options.games), itertools.cycle(formats))
            games = [Game.random(shape, 0, options.largest, random.Random(f"{options.seed} {k}")) for k, shape in shapes]
            faults += compare(library, context, games, options.gambit_limit)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
