"""The rows that set the library beside a peer, by section."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

import algebra_peers
import convex_peers
import ours
import systems
from games import Edges, Equations, Game, Games, symmetric
from process import Measurement

P = 32003
EDGE: Edges = ((0, 1),)
TWO_EDGES: Edges = ((0, 1), (2, 3))
PATH3: Edges = ((0, 1), (1, 2))
PATH4: Edges = ((0, 1), (1, 2), (2, 3))


@dataclass(frozen=True)
class Row:
    work: str
    ours: Callable[..., Measurement]
    # Each peer gets its time limit.
    peers: dict[str, Callable[[float], Measurement]]
    limit: float = 60
    # Whether the peer's answer is a count that may fall short of ours.
    peer_may_miss: bool = False
    # Whether each peer gets the whole limit, however fast an earlier one was.
    each_peer_counts: bool = False


def binary(players: int) -> str:
    return "x".join("2" * players)


def nash_game(games: Games, shape: str, p: int) -> Game:
    return games.get(f"ideals/nash-{shape}-{f'gf{p}' if p else 'qq'}", "2", shape, p)


def ci_game(games: Games, shape: str, p: int, graph: str) -> Game:
    return games.get(f"spohn_ci/{shape}-{f'gf{p}' if p else 'qq'}-{graph}", "2", shape, p)


def coordination(games: Games, shape: str) -> Game:
    return games.get(f"polytopes/coordination-{shape}", "coordination", shape)


def package(games: Games) -> Iterator[Row]:
    def row(work: str, game: Game, task: str, ideal: str, peer_task: str, edges: Edges = ()) -> Row:
        peer = partial(algebra_peers.macaulay2, game, peer_task, edges)
        return Row(work, partial(ours.measure, game, task, ideal, edges), {"Macaulay2": peer})

    for shape in (binary(4), "3x3x3"):
        yield row(f"Nash primes over QQ, {shape}", nash_game(games, shape, 0), "primes", "nash_ideal", "primes")
    yield row("Nash primes over QQ, symmetric 2x2x2x2x2", symmetric(binary(5)), "primes", "nash_ideal", "primes")
    game = games.get(f"ideals/spohn-2x2x2x2-gf{P}", "2", binary(4), P)
    yield row("Spohn degree mod p, 2x2x2x2", game, "size", "spohn_ideal", "spohn")
    yield row("Spohn CI over QQ, 2x2x2, path", ci_game(games, "2x2x2", 0, "path3"), "size", "spohn_ci", "spohn_ci", PATH3)
    yield row("Spohn CI mod p, 2x3x2, edge", ci_game(games, "2x3x2", P, "edge"), "size", "spohn_ci", "spohn_ci", EDGE)
    yield row("correlated f-vector, 2x2x3", coordination(games, "2x2x3"), "f_vector", "", "f_vector")


def ties(games: Games) -> Iterator[Row]:
    for task, work in (("primes", "minimal primes"), ("primary", "primary decomposition")):
        for ideal, game in games.ties():
            peer = partial(algebra_peers.singular, game, task, ideal)
            yield Row(work, partial(ours.measure, game, task, ideal), {"Singular": peer}, limit=10)


def swinnerton_dyer(primes: tuple[int, ...]) -> str:
    """The minimal polynomial of the sum of the square roots: each prime takes the norm of f(x + root)."""
    f = [0, 1]
    for p in primes:
        even, odd = (
            [sum(f[k] * math.comb(k, j) * p ** ((k - j) // 2) for k in range(j + parity, len(f), 2)) for j in range(len(f))]
            for parity in (0, 1)
        )
        f = [0] * (2 * len(f) - 1)
        for i, j in itertools.product(range(len(even)), repeat=2):
            f[i + j] += even[i] * even[j] - p * odd[i] * odd[j]
    return "".join(f"{c:+}*x^{k}" for k, c in enumerate(f) if c).lstrip("+")


def decompositions(_: Games) -> Iterator[Row]:
    for work, polynomial in (
        ("x^2520 - 1", "x^2520-1"),
        ("x^1000 + 3x^500 + 1", "x^1000+3*x^500+1"),
        ("(x + 1)^240 - x^240", "(x+1)^240-x^240"),
        ("x^120 - y^180", "x^120-y^180"),
        ("Swinnerton-Dyer, degree 256", swinnerton_dyer((2, 3, 5, 7, 11, 13, 17, 19))),
    ):
        equations = Equations("x,y", polynomial)
        peer = partial(algebra_peers.singular_factors, equations)
        yield Row(f"factors, {work}", partial(ours.measure, equations, "factors", "given"), {"Singular": peer}, limit=20)

    def row(task: str, work: str, source: Game | Equations, ideal: str = "given") -> Row:
        peer = partial(algebra_peers.singular, source, task, ideal)
        return Row(f"{task}, {work}", partial(ours.measure, source, task, ideal), {"Singular": peer}, limit=10)

    for work, generators in (
        ("surface, a^16 + 1", "y^2+x*z^8-x^3-x,a^16+1"),
        ("surface, a^32 + 1", "y^2+x*z^8-x^3-x,a^32+1"),
        ("surface, a^128 + 1", "y^2+x*z^8-x^3-x,a^128+1"),
        ("surface that splits, a^32 + 1", "y^2-2*(x^3+z)^2,a^32+1"),
        ("surface that splits, a^8 + 1", "y^2-2*(x^3+z^5+x)^2,a^8+1"),
        ("curve, a^16 + 1", "y^2-x^3-a*x-1,z^3-x*y-a^2,a^16+1"),
        ("points, a^16 + 1 and z^16 + 1", "x,y,z^16+1,a^16+1"),
    ):
        yield row("primes", work, Equations("x,y,z,a", generators))
    yield row("primes", "symmetric Nash, 2x2x2x2x2", symmetric(binary(5)), "nash_ideal")
    for power, p in ((15, 3), (15, P), (10, 0)):
        generators = f"s^{power},t^{power},u^{power},u^5-s^3*t*x+s^2*t^2*x+s^2*t^2*y-s*t^3*y"
        yield row("primary", f"Huneke, power {power}, {f'mod {p}' if p else 'QQ'}", Equations("s,t,u,x,y", generators, p))
    yield row("primary", "Katzman, power 25, mod 5", Equations("x,y,t", "x^25,y^25,x*y*(x-y)*(x-t*y)", 5))


def nash(games: Games) -> Iterator[Row]:
    for work, task, p, shapes in (
        ("Nash primes mod p", "points", P, (binary(6), "3x3x3x3", "5x5x5", binary(7))),
        ("Nash primes over QQ", "points", 0, ("4x4x4", binary(6), "3x3x3x3")),
        ("real solutions over QQ", "real", 0, (binary(5), "4x4x4")),
    ):
        for shape in shapes:
            game = nash_game(games, shape, p)
            peer = partial(algebra_peers.msolve_points, game, task)
            yield Row(f"{work}, {shape}", partial(ours.measure, game, task, "nash_ideal"), {"msolve": peer}, limit=60 if p else 20)


def other_systems(_: Games) -> Iterator[Row]:
    for work, equations in (
        ("cyclic 8", systems.cyclic(8, P)),
        ("eco 12", systems.eco(12, P)),
        ("Reimer 7", systems.reimer(7, P)),
        ("Katsura 11", systems.katsura(11, P)),
        ("Noon 8", systems.noon(8, P)),
        ("Bayesian network, a diamond with a tail", systems.bayesian(systems.DIAMOND, P)),
        ("Bayesian network, a zigzag", systems.bayesian(((), (), (), (0, 1), (1, 2)), P)),
    ):
        peer = partial(algebra_peers.msolve_basis, equations)
        yield Row(f"basis mod p, {work}", partial(ours.measure, equations, "basis", "given"), {"msolve": peer})


def spohn_ci(games: Games) -> Iterator[Row]:
    for shape, graph, edges, limit in (
        ("2x3x2", "path3", PATH3, 60),
        (binary(4), "two-edges", TWO_EDGES, 60),
        (binary(5), "edge", EDGE, 60),
        (binary(4), "path4", PATH4, 150),
    ):
        game = ci_game(games, shape, P, graph)
        peers = {"msolve loop": partial(algebra_peers.msolve_saturation, game, edges)}
        yield Row(f"Spohn CI mod p, {shape}, {graph}", partial(ours.measure, game, "basis", "spohn_ci", edges), dict(peers), limit)


def polytopes(games: Games) -> Iterator[Row]:
    for shape in (binary(4), "2x3x3", "4x4"):
        game = coordination(games, shape)
        peers = {
            "lrs": partial(convex_peers.lrs, game),
            "newer lrs": partial(convex_peers.lrs, game, program="conda-lrs"),
            "PPL": partial(convex_peers.ppl, game),
            "Normaliz": partial(convex_peers.normaliz, game, "vertices"),
            "cdd": partial(convex_peers.cdd, game),
        }
        yield Row(f"correlated vertices, {shape}", partial(ours.measure, game, "vertices"), dict(peers))
    game = coordination(games, binary(4))
    peer = partial(convex_peers.normaliz, game, "f_vector")
    yield Row("correlated f-vector, 2x2x2x2", partial(ours.measure, game, "f_vector"), {"Normaliz": peer})


def equilibria(games: Games) -> Iterator[Row]:
    for shape in ("13x13", "16x16", "3x3x3", binary(5), "4x4x4", "3x3x3x3", binary(6), binary(7)):
        game, two = games.get(f"nash/uniform-{shape}", "4", shape), shape.count("x") == 1
        name, peer = ("lrsnash", convex_peers.lrsnash) if two else ("Gambit", convex_peers.gambit)
        yield Row(f"all equilibria, {shape}", partial(ours.measure, game, "equilibria"), {name: partial(peer, game)}, peer_may_miss=not two)


SECTIONS = (package, ties, decompositions, nash, other_systems, spohn_ci, polytopes, equilibria)
