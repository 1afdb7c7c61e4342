"""How soon each stage obeys a cancel or a time limit, and how closely it keeps the memory limit."""

from __future__ import annotations

import json
import random
import sys
import threading
import time
from collections.abc import Callable, Iterator
from ctypes import c_int32, c_uint64
from dataclasses import replace
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "scripts"))

import textbook as book
from alone import GRAPHS, figure
from games import Edges, Game, Games, draw
from library import LibraryError
from ours import Session, megabytes
from process import run
from rows import P, binary

LIMIT_EXCEEDED, TIMED_OUT, CANCELLED = 5, 6, 7
STOPS = 8
FIRST_STOP_SECONDS = 0.05
MEMORY_LIMIT_MB = 50

# A session, and a call in it whose arguments are ready.
Work = tuple[Session, Callable[[], object]]


def task(game: Game, name: str, ideal: str = "") -> Work:
    session = Session(game.to_json())
    return session, partial(session.task, name, ideal)


def basis(game: Game, ideal: str, edges: Edges = ()) -> Work:
    """The ideal is made beforehand, since a time limit holds for each call."""
    session = Session(game.to_json(), edges)
    return session, partial(session.compute, "ideal", "ideal_groebner_basis", session.ideal(ideal))


def on_polynomial(ring: str, text: str, kind: str, function: str) -> Work:
    session = Session(draw("1", "1").to_json())
    polynomial = session.library.handle("polynomial", "polynomial_parse", session.library.handle("ring", "ring_parse", ring), text)
    return session, partial(session.compute, kind, function, polynomial)


def dense(degree: int, digits: int) -> str:
    rng = random.Random(f"{degree} {digits}")
    return "+".join(f"({rng.randrange(-(10**digits), 10**digits)})*x^{power}" for power in range(degree + 1))


def factors(ring: str, text: str) -> Work:
    return on_polynomial(ring, text, "factorization", "polynomial_factor")


def factors_of_product(ring: str, *powers: tuple[str, int]) -> Work:
    """Each polynomial is raised to its power, and 1 is added to that."""
    session = Session(draw("1", "1").to_json())
    library = session.library
    parse = partial(library.handle, "polynomial", "polynomial_parse", library.handle("ring", "ring_parse", ring))
    product = parse("1")
    for text, exponent in powers:
        power = library.handle("polynomial", "polynomial_pow", session.context, parse(text), exponent)
        product = session.compute("polynomial", "polynomial_mul", product, library.handle("polynomial", "polynomial_add", power, parse("1")))
    return session, partial(session.compute, "factorization", "polynomial_factor", product)


def faces(game: Game) -> Work:
    """The vertices are found beforehand, and the polytope keeps them."""
    session = Session(game.to_json())
    polytope = session.compute("polytope", "correlated_polytope", session.game)
    session.compute("matrix", "polytope_vertices", polytope)
    return session, partial(session.library.value, c_uint64, "polytope_face_count", session.context, polytope, 1)


def payoff_polytope(game: Game) -> Work:
    session = Session(game.to_json())
    return session, partial(session.library.handle, "polytope", "correlated_payoff_polytope", session.context, session.game, c_int32(0))


def kept_equilibria(game: Game) -> Work:
    """An answer that the time limit cuts short is kept, since freeing it is no part of the call."""
    session, answers = Session(game.to_json()), list[object]()
    return session, lambda: answers.append(session.compute("equilibria", "nash_equilibria", session.game))


def common_interest(strategies: int) -> Game:
    """It has 2^strategies - 1 equilibria."""
    game = draw("1", f"{strategies}x{strategies}")
    return replace(game, payoffs=[[int(row == column) for row, column in game.cells()]] * 2)


STAGES: dict[str, Callable[[], Work]] = {
    "F4: Nash basis mod p, 2^8": lambda: basis(draw("", binary(8), P), "nash_ideal"),
    "F4: Spohn CI mod p, 2^4, diamond": lambda: basis(draw("", binary(4), P), "spohn_ci", GRAPHS["diamond"]),
    "lifting: Nash basis over QQ, 2^5, 40 digits": lambda: basis(draw("40", binary(5)), "nash_ideal"),
    "lifting: real solutions, 2^6": lambda: task(draw("4", binary(6)), "real", "nash_ideal"),
    "factoring: degree 10,000 mod p": lambda: factors(f"ZZ/{P}[x]", dense(10_000, 4)),
    "factoring: degree 600 over QQ, 600 digits": lambda: factors("QQ[x]", f"({dense(299, 300)})*({dense(301, 300)})"),
    "factoring: (x+1)^720 - x^720": lambda: factors("QQ[x]", "(x+1)^720-x^720"),
    "factoring: four variables, degree 40": lambda: factors_of_product("QQ[w,x,y,z]", ("w+x+y+z+1", 20), ("w-x+2*y-z+3", 20)),
    "LP: most welfare, 100x100": lambda: task(draw("4", "100x100"), "welfare"),
    "LP: payoff polytope, 3^4": lambda: payoff_polytope(draw("coordination", "3x3x3x3")),
    "vertices: 5x5": lambda: task(draw("coordination", "5x5"), "vertices"),
    "faces: 4x4": lambda: faces(draw("coordination", "4x4")),
    "root isolation: degree 300, two close roots": lambda: on_polynomial("QQ[x]", "x^300-2*(1000*x-1)^2", "real_root_list", "polynomial_real_roots"),
    "supports: 6x6x6": lambda: task(draw("4", "6x6x6"), "equilibria"),
    "supports: 2^12": lambda: task(draw("4", binary(12)), "equilibria"),
    "supports with ties: 3^4": lambda: task(draw("ties", "3x3x3x3"), "equilibria"),
    "supports with ties: all-pay auction, 9x9x9": lambda: task(book.all_pay(9, (8, 8, 8)), "equilibria"),
    "supports with ties: lowest unique number, 4^4": lambda: task(book.lowest_unique(4, 4), "equilibria"),
    "images of supports: public good, 14 players": lambda: kept_equilibria(book.public_good(14)),
    "two players: 200x200": lambda: task(draw("4", "200x200"), "equilibria"),
    "two players: 22x22, four million equilibria": lambda: task(common_interest(22), "equilibria"),
}
GREEDY = [name for name in STAGES if any(word in name for word in ("F4", "vertices", "million"))]


def status_of(call: Callable[[], object]) -> int:
    try:
        call()
    except LibraryError as error:
        if error.status not in (LIMIT_EXCEEDED, TIMED_OUT, CANCELLED):
            raise
        return error.status
    return 0


def delay(work: Work, after: float, by_cancel: bool) -> float:
    """The seconds from the stop to the return; negative if the work was done before."""
    session, call = work
    library, context, stopped = session.library, session.context, []

    def cancel() -> None:
        stopped.append(time.perf_counter())
        library.call("context_cancel", context)

    library.call("context_set_time_limit", context, 0.0 if by_cancel else after)
    timer, start = threading.Timer(after, cancel), time.perf_counter()
    if by_cancel:
        timer.start()
    status = status_of(call)
    end = time.perf_counter()
    timer.cancel()
    if status not in (0, CANCELLED if by_cancel else TIMED_OUT):
        raise RuntimeError(f"the call ended with status {status}")
    return end - (stopped[0] if stopped else start + after)


def delays(name: str) -> list[float]:
    """Stops of both kinds at doubling times, each of a new run. The list ends where the work does."""
    found: list[float] = []
    for index in range(STOPS):
        seconds = delay(STAGES[name](), FIRST_STOP_SECONDS * 2**index, by_cancel=index % 2 == 0)
        if seconds < 0:
            break
        found.append(seconds)
    return found


def growth(name: str) -> list[float]:
    session, call = STAGES[name]()
    session.library.call("context_set_memory_limit", session.context, c_uint64(MEMORY_LIMIT_MB << 20))
    before = megabytes("VmRSS")
    if status_of(call) != LIMIT_EXCEEDED:
        raise RuntimeError(f"{name} did not reach the memory limit")
    return [megabytes("VmHWM") - before]


def in_own_process(measure: Callable[[str], list[float]], name: str) -> list[float]:
    figures: list[float] = json.loads(run([sys.executable, __file__, measure.__name__, name], 120).output)
    return figures


def stops(_: Games) -> Iterator[list[str]]:
    yield ["stage", "stops", "worst delay (ms)"]
    for name in STAGES:
        found = in_own_process(delays, name)
        yield [name, str(len(found)), figure(1000 * max(found))]


def memory_limit(_: Games) -> Iterator[list[str]]:
    yield ["stage", f"peak growth under a limit of {MEMORY_LIMIT_MB} MB"]
    yield from ([name, figure(in_own_process(growth, name)[0])] for name in GREEDY)


SECTIONS = (stops, memory_limit)

if __name__ == "__main__":
    print(json.dumps({"delays": delays, "growth": growth}[sys.argv[1]](sys.argv[2])))
