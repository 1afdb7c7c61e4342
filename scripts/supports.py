"""Nash equilibria of any number of players, from Singular on every support.

Singular splits a support's equations into primes. A prime of dimension 0 is a number field, so each probability
and each advantage is a polynomial in one generator t, and is zero exactly if that polynomial is. Sturm's theorem
isolates the real values of t, and bisection decides the other signs.
"""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from definitions import Game, Support, advantage, nash_ideal, replaced, variable
from peers import declaration, printed_ideals, singular, tagged, terms

Mixes = list[list[float]]
# Coefficients, from the highest power down; the zero polynomial has none.
Univariate = list[Fraction]

PROCEDURES = """
LIB "primdec.lib";
// Prints the minimal polynomial of a generator of the field R/P, and then each value in terms of it.
proc printField(ideal P, ideal values) {
    def R = basering;
    int points = vdim(std(P));
    execute("ring Graded = 0, (" + varstr(R) + ", t), dp;");
    execute("ring Lex = 0, (" + varstr(R) + ", t), lp;");
    int base; int k;
    option(redSB);
    for (base = 2; 1; base++) {
        setring Graded;
        poly form = 0;
        for (k = 1; k < nvars(Graded); k++) { form = base * form + var(k); }
        ideal G = std(imap(R, P) + (t - form));
        setring Lex;
        ideal G = fglm(Graded, G);
        if (deg(G[1]) == points) {
            short = 0;
            print("field " + string(G[1]) + "," + string(reduce(imap(R, values), G)));
            return();
        }
        kill G; setring Graded; kill G, form;
    }
}
proc printPrimes(ideal I, ideal values) {
    if (dim(std(I)) < 0) { return(); }
    list primes = minAssGTZ(std(I));
    for (int k = 1; k <= size(primes); k++) {
        if (dim(std(primes[k])) == 0) { printField(primes[k], values); } else { printIdeal(primes[k]); }
    }
}
"""


def univariate(text: str) -> Univariate:
    by_degree = {int(powers[0][2:] or 1) if powers else 0: value for powers, value in terms(text).items() if value}
    return [by_degree.get(degree, Fraction(0)) for degree in range(max(by_degree, default=-1), -1, -1)]


def value_at(polynomial: Univariate, x: Fraction) -> Fraction:
    value = Fraction(0)
    for coefficient in polynomial:
        value = value * x + coefficient
    return value


def derivative(polynomial: Univariate) -> Univariate:
    return [coefficient * (len(polynomial) - 1 - k) for k, coefficient in enumerate(polynomial[:-1])]


def remainder(a: Univariate, b: Univariate) -> Univariate:
    while a and (len(a) >= len(b) or not a[0]):
        factor = a[0] / b[0]
        a = [x - factor * y for x, y in zip(a, itertools.chain(b, itertools.repeat(Fraction(0))))][1:]
    return a


def isolating_intervals(irreducible: Univariate) -> Iterator[tuple[Fraction, Fraction]]:
    if len(irreducible) == 2:
        yield -irreducible[1] / irreducible[0], -irreducible[1] / irreducible[0]
        return
    chain = [irreducible, derivative(irreducible)]
    while len(chain[-1]) > 1:
        chain.append([-coefficient for coefficient in remainder(chain[-2], chain[-1])])

    def sign_changes(x: Fraction) -> int:
        values = filter(None, (value_at(polynomial, x) for polynomial in chain))
        return sum((a > 0) != (b > 0) for a, b in itertools.pairwise(values))

    bound = Fraction(2 + int(max(abs(coefficient / irreducible[0]) for coefficient in irreducible)))
    pending = [(-bound, bound)]
    while pending:
        low, high = pending.pop()
        roots = sign_changes(low) - sign_changes(high)
        if roots == 1:
            yield low, high
        elif roots:
            pending += [(low, (low + high) / 2), ((low + high) / 2, high)]


def real_points(field: str) -> Iterator[list[Fraction]]:
    """The values at each real point of what printField prints: with their exact signs, and right to 64 bits."""
    minimal, *values = map(univariate, field.split(","))
    slopes = [[abs(coefficient) for coefficient in derivative(value)] for value in values]
    for low, high in isolating_intervals(minimal):
        rises = value_at(minimal, high) > 0
        # By the mean value theorem, a value moves by at most the width times a bound on its slope.
        while any(
            (high - low) * value_at(slope, max(-low, high)) * 2**64 > abs(value_at(value, low))
            for value, slope in zip(values, slopes)
        ):
            for _ in range(32):
                middle = (low + high) / 2
                low, high = (low, middle) if (value_at(minimal, middle) > 0) == rises else (middle, high)
        yield [value_at(value, low) for value in values]


def as_mixes(game: Game, values: Sequence[Fraction]) -> Mixes:
    rest = iter(values)
    return [[float(next(rest)) for _ in range(strategies)] for strategies in game.shape]


def support_of(mixes: Mixes) -> Support:
    return tuple(tuple(k for k, probability in enumerate(mix) if probability) for mix in mixes)


def is_dominated(game: Game, support: Support) -> bool:
    """Whether a strategy in use is weakly dominated on the support, and so worse when the others mix fully."""
    for player, tensor in enumerate(game.payoffs):
        for used, other in itertools.product(support[player], range(game.shape[player])):
            cells = itertools.product(*support[:player], [used], *support[player + 1 :])
            gains = [tensor[replaced(cell, player, other)] - tensor[cell] for cell in cells]
            if min(gains) >= 0 and max(gains) > 0:
                return True
    return False


def undominated_supports(game: Game) -> list[Support]:
    subsets = [[c for size in range(n) for c in itertools.combinations(range(n), size + 1)] for n in game.shape]
    return [support for support in itertools.product(*subsets) if not is_dominated(game, support)]


@dataclass(frozen=True)
class Equilibria:
    """`points` has every equilibrium whose support is not `undecided`: there the equations have a curve or more."""

    points: list[Mixes]
    undecided: set[Support]


def singular_equilibria(game: Game, limit: int) -> Equilibria:
    supports, code = undominated_supports(game), PROCEDURES
    for support in supports:
        ideal = nash_ideal(game, support)
        in_use = [variable((player, k)) for player, used in enumerate(support) for k in used]
        advantages = [advantage(game, support, i, k) for i, count in enumerate(game.shape) for k in range(count)]
        code += f"""
            print("next support");
            {declaration(ideal)}
            if (dim(std(I)) > 0) {{ I = saturated(I, {"*".join(in_use)}); }}
            printPrimes(I, ideal({", ".join(ideal.variables + advantages)}));
            kill R;
        """
    found, count = Equilibria([], set()), sum(game.shape)
    for support, output in zip(supports, singular(code, limit).split("next support")[1:], strict=True):
        if printed_ideals(output):
            found.undecided.add(support)
        for field in tagged("field", output):
            for values in real_points(field):
                mixes = as_mixes(game, values)
                if min(values[:count]) >= 0 >= max(values[count:]) and support_of(mixes) == support:
                    found.points.append(mixes)
    return found


def multiple_roots(game: Game, support: Support, limit: int) -> tuple[list[Mixes], list[Sequence[str]]]:
    """Where the support's equations are not smooth: the isolated real points, and generators of each larger part.

    On a component of codimension c, these are the points at which the Jacobian's rank is less than c.
    """
    ideal = nash_ideal(game, support)
    code = f"""{PROCEDURES}
        {declaration(ideal)}
        if (dim(std(I)) >= 0) {{
            list components = minAssGTZ(I);
            for (int c = 1; c <= size(components); c++) {{
                ideal P = std(components[c]);
                printPrimes(P + minor(jacob(I), nvars(R) - dim(P), P), ideal({", ".join(ideal.variables)}));
                kill P;
            }}
        }}
    """
    output = singular(code, limit)
    points = [as_mixes(game, values) for field in tagged("field", output) for values in real_points(field)]
    return points, [part.basis for part in printed_ideals(output)]
