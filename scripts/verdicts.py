"""One case of the sweep: our call first, and then the best reference that finishes."""

from __future__ import annotations

import ctypes
import random
import signal
import time
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import Enum
from fractions import Fraction
from pathlib import Path

import peers
from compare_equilibria import MAX_REGRET, compare_with_lrsnash, is_near
from definitions import IDEALS, Edge, Game, Ideal, Support, field_name, global_markov
from library import LIMIT_EXCEEDED, TIMED_OUT, UNDEFINED, Handle, Library, LibraryError
from supports import singular_equilibria, support_of


class Verdict(Enum):
    AGREES = "agrees"
    PARTLY = "agrees-in-part"
    UNDEFINED = "undefined"
    NO_REFERENCE = "no-reference"
    TIMED_OUT = "timed-out"
    DIFFERENT = "DIFFERENT"
    FAILED = "FAILED"


@dataclass(frozen=True)
class Settings:
    library: Path
    limit: float
    peer_limit: int
    proof: bool


@dataclass
class Outcome:
    """`references` tells of each reference that was tried whether it finished."""

    verdict: Verdict = Verdict.NO_REFERENCE
    notes: list[str] = field(default_factory=list)
    seconds: float = 0
    references: dict[str, bool] = field(default_factory=dict)


def raise_peer_timed_out(*_: object) -> None:
    raise peers.PeerTimedOut("reading the peer's answer timed out")


def differences(ours: dict[str, object], theirs: dict[str, object]) -> list[str]:
    return [
        f"our {key} is {ours[key]}, not {value}" if isinstance(value, int) else f"our {key} is another"
        for key, value in theirs.items()
        if ours[key] != value
    ]


class Trial:
    """Judges one call on one game. It sets timers, so it needs a process of its own."""

    def __init__(self, game: Game, settings: Settings, given_up: set[str]) -> None:
        self.game, self.settings, self.given_up = game, settings, given_up
        self.library, self.outcome = Library(settings.library), Outcome()

    def judge(self, call: str, edges: list[Edge]) -> Outcome:
        try:
            if call in IDEALS:
                self.judge_ideal(call, edges)
            elif self.game.characteristic:
                self.judge_refusal(call)
            elif call == "correlated_polytope":
                self.judge_polytope()
            else:
                self.judge_equilibria()
        except LibraryError as error:
            self.outcome.verdict = Verdict.TIMED_OUT if error.status in (TIMED_OUT, LIMIT_EXCEEDED) else Verdict.FAILED
            self.outcome.notes.append(str(error))
        return self.outcome

    @contextmanager
    def budget(self, seconds: float, proof: bool) -> Iterator[Callable[[], Handle]]:
        """Gives a function that returns a context with the time that is left. A call that ignores it is killed."""
        context, deadline = self.library.context(1, seconds), time.monotonic() + seconds
        if proof:
            self.library.call("context_set_proof", context, ctypes.c_int32(1))

        def remaining() -> Handle:
            self.library.call("context_set_time_limit", context, max(deadline - time.monotonic(), 1e-3))
            return context

        signal.alarm(int(2 * seconds) + 60)
        try:
            yield remaining
        finally:
            signal.alarm(0)
        if proof and not self.library.value(ctypes.c_int32, "context_all_proved", context):
            raise LibraryError("gt_context_all_proved", 0, "a result is not proved")

    @contextmanager
    def our_turn(self) -> Iterator[Callable[[], Handle]]:
        start = time.process_time()
        try:
            with self.budget(self.settings.limit, self.settings.proof) as context:
                yield context
        finally:
            self.outcome.seconds += time.process_time() - start

    def our_game(self) -> Handle:
        return self.library.game(self.game.to_json().encode())

    def consult(self, reference: str, compare: Callable[[], list[str]], agreement: Verdict = Verdict.AGREES) -> bool:
        """Whether the reference finished. If so, the differences that `compare` lists decide the verdict."""
        if reference in self.given_up:
            self.outcome.notes.append(f"{reference} was given up for such cases")
            return False
        try:
            faults = compare()
        except (peers.PeerTimedOut, peers.PeerFailed) as error:
            self.outcome.references[reference] = False
            self.outcome.notes.append(f"{reference}: {error}")
            return False
        self.outcome.references[reference] = True
        self.outcome.verdict = Verdict.DIFFERENT if faults else agreement
        self.outcome.notes += [*faults, f"by {reference}"]
        return True

    @contextmanager
    def bounded_python(self) -> Iterator[None]:
        """Holds the part of a reference that is computed in Python to the peer's limit too."""
        signal.signal(signal.SIGVTALRM, raise_peer_timed_out)
        signal.setitimer(signal.ITIMER_VIRTUAL, self.settings.peer_limit)
        try:
            yield
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)

    def judge_refusal(self, call: str) -> None:
        kind = "polytope" if call == "correlated_polytope" else "equilibria"
        try:
            with self.our_turn() as context:
                self.library.handle(kind, call, context(), self.our_game())
        except LibraryError as error:
            if error.status != UNDEFINED:
                raise
            self.outcome.verdict = Verdict.UNDEFINED
        else:
            self.outcome.verdict = Verdict.DIFFERENT
            self.outcome.notes.append("we answer over a finite field")

    def judge_ideal(self, call: str, edges: list[Edge]) -> None:
        library, players = self.library, len(self.game.shape)
        definition = IDEALS[call](self.game, global_markov(players, edges))
        model = [library.graph_model(players, edges)] if call == "spohn_ci" else []
        with self.our_turn() as context:
            ideal = library.handle("ideal", call, context(), self.our_game(), *model)
            dim, degree = library.dim_and_degree(context(), ideal)
        self.outcome.notes.append(f"dimension {dim}, degree {degree}")
        if not self.judge_basis(ideal, dim, degree, definition) and definition.divisors:
            self.consult("a slice", lambda: self.slice_differences(definition, dim, degree), Verdict.PARTLY)

    def judge_basis(self, ideal: Handle, dim: int, degree: int, definition: Ideal) -> bool:
        """Whether there was a basis on both sides. Ours can be far harder than the call itself."""
        if {"Singular", "plain steps"} <= self.given_up:
            self.outcome.notes.append("bases were given up for such cases")
            return False
        try:
            with self.our_turn() as context:
                basis = self.library.basis(context(), ideal)
        except LibraryError as error:
            if error.status not in (TIMED_OUT, LIMIT_EXCEEDED):
                raise
            self.outcome.references.update({"Singular": False, "plain steps": False})
            self.outcome.notes.append("our basis timed out")
            return False

        def against(theirs: peers.Reduced) -> list[str]:
            bases = [theirs.basis, tuple(basis)]
            same = bases[0] == bases[1] or len({peers.canonical(each, definition.characteristic) for each in bases}) == 1
            faults = differences({"dimension": dim, "degree": degree}, {"dimension": theirs.dim, "degree": theirs.degree})
            return faults if same else [*faults, "our basis is another"]

        limit = self.settings.peer_limit
        return self.consult("Singular", lambda: against(peers.singular_ideals(definition, "basis", limit)[0][0])) or (
            self.consult("plain steps", lambda: against(self.plain_steps(definition)))
        )

    def plain_steps(self, definition: Ideal) -> peers.Reduced:
        """The definition through our general calls: one saturation for each divisor, and then a basis."""
        library = self.library
        ring = library.handle("ring", "ring_parse", f"{field_name(definition.characteristic)}[{','.join(definition.variables)}]")
        ideal = library.handle("ideal", "ideal_parse", ring, ",".join(definition.generators) or "0")
        try:
            with self.budget(self.settings.peer_limit, proof=False) as context:
                for text in definition.divisors:
                    divisor = library.handle("ideal", "ideal_parse", ring, text)
                    ideal = library.handle("ideal", "ideal_saturation", context(), ideal, divisor)
                return peers.Reduced(*library.dim_and_degree(context(), ideal), tuple(library.basis(context(), ideal)))
        except LibraryError as error:
            if error.status in (TIMED_OUT, LIMIT_EXCEEDED):
                raise peers.PeerTimedOut("timed out") from error
            raise

    def slice_differences(self, definition: Ideal, dim: int, degree: int) -> list[str]:
        """A random slice can be special, so a difference counts once a second slice differs too."""
        rng, hyperplanes = random.Random(self.game.to_json()), max(dim - 1, 0)
        for _ in range(2):
            found = peers.random_slice(definition, hyperplanes, rng, self.settings.peer_limit)
            if found == ((0, degree) if dim > 0 else (dim, degree)) and dim != 0:
                return []
        return [f"{hyperplanes} hyperplanes leave an affine dimension of {found[0]} and a degree of {found[1]}"]

    def judge_polytope(self) -> None:
        library = self.library
        with self.our_turn() as context:
            polytope = library.handle("polytope", "correlated_polytope", context(), self.our_game())
            dim = library.value(ctypes.c_int64, "polytope_dim", context(), polytope)
            vertices = library.handle("matrix", "polytope_vertices", context(), polytope)
            facets = library.handle("matrix", "polytope_facets", context(), polytope)

        def compare() -> list[str]:
            with self.bounded_python():
                theirs = peers.lrs_correlated(self.game, self.settings.peer_limit)
            rows = [tuple(map(Fraction, row)) for row in library.to_json(vertices)]
            return differences(
                {"dimension": dim, "list of vertices": rows, "number of facets": len(library.to_json(facets))},
                {"dimension": theirs.dim, "list of vertices": theirs.vertices, "number of facets": theirs.facet_count},
            )

        self.consult("lrs", compare)

    def judge_equilibria(self) -> None:
        game, limit = self.game, self.settings.peer_limit
        with self.our_turn() as context:
            answer = self.library.to_json(self.library.handle("equilibria", "nash_equilibria", context(), self.our_game()))
            if not answer["complete"]:
                raise LibraryError("gt_nash_equilibria", TIMED_OUT, "the answer is not complete")
        points = [point["approx"] for point in answer["points"]]
        undecided: list[Support] = []

        def compare_supports() -> list[str]:
            with self.bounded_python():
                theirs = singular_equilibria(game, limit)
            undecided.extend(theirs.undecided)
            ours = [point for point in points if support_of(point) not in theirs.undecided]
            faults = [f"we miss {point}" for point in theirs.points if not any(is_near(point, p, 1e-14) for p in ours)]
            faults += differences({"number of points": len(ours)}, {"number of points": len(theirs.points)})
            return faults if undecided or answer["finite"] else [*faults, "we do not say that they are finitely many"]

        if any(game.regret(point) > MAX_REGRET for point in points):
            self.outcome.verdict = Verdict.DIFFERENT
            self.outcome.notes.append("one of our points is no equilibrium")
        elif sum(strategies > 1 for strategies in game.shape) <= 2:
            self.consult("lrsnash", lambda: compare_with_lrsnash(game, answer, limit, Counter()))
        elif self.consult("Singular", compare_supports) and undecided and self.outcome.verdict is Verdict.AGREES:
            self.outcome.verdict = Verdict.PARTLY
            self.outcome.notes.append(f"supports with infinitely many complex solutions: {len(undecided)}")
