"""Polynomial systems that have nothing to do with games, by the usual definitions."""

from __future__ import annotations

import itertools
from collections.abc import Iterable

from games import Equations

# The parents of each node of a network: a diamond with a tail.
DIAMOND = ((), (0,), (0,), (1, 2), (3,))


def _system(count: int, generators: Iterable[str], p: int) -> Equations:
    return Equations(",".join(f"x{i}" for i in range(count)), ",".join(generators), p)


def cyclic(n: int, p: int) -> Equations:
    sums = ("+".join("*".join(f"x{(i + j) % n}" for j in range(degree)) for i in range(n)) for degree in range(1, n))
    return _system(n, [*sums, "*".join(f"x{i}" for i in range(n)) + "-1"], p)


def eco(n: int, p: int) -> Equations:
    products = (f"(x{k}{''.join(f'+x{i}*x{i + k + 1}' for i in range(n - k - 2))})*x{n - 1}-{k + 1}" for k in range(n - 1))
    return _system(n, [*products, "+".join(f"x{i}" for i in range(n - 1)) + "+1"], p)


def reimer(n: int, p: int) -> Equations:
    return _system(n, ("-1" + "".join(f"{'+-'[i % 2]}2*x{i}^{power}" for i in range(n)) for power in range(2, n + 2)), p)


def katsura(n: int, p: int) -> Equations:
    """In n + 1 variables."""
    sums = ("+".join(f"x{abs(i)}*x{abs(k - i)}" for i in range(k - n, n + 1)) + f"-x{k}" for k in range(n))
    return _system(n + 1, ["+".join(f"x{abs(i)}" for i in range(-n, n + 1)) + "-1", *sums], p)


def noon(n: int, p: int) -> Equations:
    return _system(n, (f"10*x{i}*({'+'.join(f'x{j}^2' for j in range(n) if j != i)})-11*x{i}+10" for i in range(n)), p)


def bayesian(parents: tuple[tuple[int, ...], ...], p: int) -> Equations:
    """A network of binary variables: given its parents, each is independent of all that do not descend from it."""
    nodes, cells = range(len(parents)), list(itertools.product((0, 1), repeat=len(parents)))

    def descends(node: int, origin: int) -> bool:
        return node == origin or any(descends(parent, origin) for parent in parents[node])

    def margin(values: dict[int, int]) -> str:
        return "(" + "+".join(f"x{i}" for i, cell in enumerate(cells) if all(cell[node] == values[node] for node in values)) + ")"

    minors = []
    for node in nodes:
        others = [other for other in nodes if other not in parents[node] and not descends(other, node)]
        for given in itertools.product((0, 1), repeat=len(parents[node])):
            columns = [dict(zip([*parents[node], *others], given + rest)) for rest in itertools.product((0, 1), repeat=len(others))]
            for a, b in itertools.combinations(columns, 2):
                minors.append("-".join(f"{margin({**a, node: own})}*{margin({**b, node: 1 - own})}" for own in (0, 1)))
    return _system(len(cells), minors, p)
