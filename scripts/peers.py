"""Exact answers from Singular, msolve, lrs and lrsnash, none of which shares a step with the library."""

from __future__ import annotations

import random
import re
import signal
import subprocess
import tempfile
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from definitions import Game, Ideal, correlated_inequalities

Polynomial = frozenset[tuple[tuple[str, ...], Fraction]]
Basis = frozenset[Polynomial]
Point = tuple[Fraction, ...]

LARGEST_PRIME = 2**31 - 1
# The largest fields of these characteristics that Singular has tables for.
EXTENSION_SIZES = {2: 2**15, 3: 3**10, 5: 5**6}
# One inverse of the whole product has a high degree, and one for each factor makes many variables.
INVERSES = 2

SINGULAR_PRELUDE = """
// Bayer's method: if t = f is the last variable, dividing a grevlex basis by t saturates it.
proc saturatedByLinearForm(ideal I, poly f) {
    def R = basering;
    list description = ringlist(R);
    description[2] = description[2] + list("t");
    description[3][1][2] = 1:(nvars(R) + 1);
    def S = ring(description);
    setring S;
    ideal G = std(imap(R, I) + (t - imap(R, f)));
    int divided; int k;
    for (k = 1; k <= ncols(G); k++) {
        while (leadexp(G[k])[nvars(S)] > 0) { G[k] = G[k] / t; divided = 1; }
    }
    setring R;
    if (!divided) { return(I); }
    map back = S, maxideal(1), f;
    return(mstd(back(G))[2]);
}
proc saturated(ideal I, poly f) {
    if (homog(I) && homog(f) && deg(f) == 1) { return(saturatedByLinearForm(I, f)); }
    if (!defined(sat)) { LIB "elim.lib"; }
    def result = sat(I, f);
    if (typeof(result) == "list") { return(result[1]); }
    return(result);
}
proc printIdeal(ideal I) {
    option(redSB); option(redTail);
    I = std(I);
    ideal leading = std(lead(I));
    short = 0;
    print("ideal " + string(dim(leading)) + " " + string(mult(leading)) + " " + string(I));
}
"""


class PeerTimedOut(Exception):
    """A peer used up its processor time."""


class PeerFailed(Exception):
    """A peer ended with an error."""


def run(command: Sequence[str | Path], limit: int, source: str = "") -> str:
    """The command's output. The limit is on processor time, which gives the same verdicts on a busy machine."""
    limited = ["sh", "-c", f'ulimit -t {limit} && exec "$@"', "sh", *command]
    process = subprocess.run(limited, input=source, capture_output=True, text=True, check=False)
    if process.returncode in (-signal.SIGKILL, -signal.SIGXCPU):
        raise PeerTimedOut("timed out")
    if process.returncode:
        raise PeerFailed(f"{command[0]} ended with status {process.returncode}: {process.stderr[-200:].strip()}")
    return process.stdout


def singular(code: str, limit: int) -> str:
    command = ["Singular", "--quiet", "--no-tty", "--no-rc", "--ticks-per-sec=1000", "--random=1"]
    output = run(command, limit, f'{SINGULAR_PRELUDE}\n{code}\nprint("finished"); quit;\n')
    error = re.search(r"^ *\? (.*)", output, re.MULTILINE)
    if error or not output.endswith("finished\n"):
        raise PeerFailed(f"Singular failed: {error[1] if error else output[-200:].strip()}")
    return output


def tagged(tag: str, output: str) -> list[str]:
    """The rest of each line that starts with the tag."""
    return re.findall(rf"^{tag} (.*)", output, re.MULTILINE)


def singular_version() -> str:
    digits = tagged("version", singular('print("version " + string(system("version")));', 60))[0]
    return f"Singular {'.'.join(digits[:3])}"


def lrs_version() -> str:
    output = subprocess.run(["lrs"], input="", capture_output=True, text=True, check=False)
    return str(re.findall(r"lrslib[ _]v\.(\d+\.\d+)", output.stdout + output.stderr)[0])


def declaration(ideal: Ideal, field: str | None = None) -> str:
    """Singular code that makes the ring R, by default over the prime field, and the ideal I."""
    return f"""
        ring R = {field or ideal.characteristic}, ({", ".join(ideal.variables)}), dp;
        ideal I = {", ".join(ideal.generators) or 0};
        I = simplify(I, 2 + 8);
        {" ".join(f"I = saturated(I, {divisor});" for divisor in ideal.divisors)}
    """


def terms(text: str) -> dict[tuple[str, ...], Fraction]:
    """An expanded polynomial's coefficients, by the sorted powers of each monomial."""
    found = {}
    for sign, term in re.findall(r"([+-]?)([^+-]+)", text.replace(" ", "")):
        factors = term.split("*")
        number = Fraction(factors.pop(0)) if factors[0][0].isdigit() else Fraction(1)
        found[tuple(sorted(factors))] = -number if sign == "-" else number
    return found


def monic(text: str, characteristic: int) -> Polynomial:
    """An expanded polynomial, divided by the coefficient of the monomial that sorts first."""
    found = terms(text)
    scale = found[min(found)]
    if characteristic:
        inverse = pow(int(scale), -1, characteristic)
        return frozenset((monomial, value * inverse % characteristic) for monomial, value in found.items())
    return frozenset((monomial, value / scale) for monomial, value in found.items())


def canonical(generators: Iterable[str], characteristic: int) -> Basis:
    return frozenset(monic(generator, characteristic) for generator in generators if generator != "0")


@dataclass(frozen=True)
class Reduced:
    """An ideal's dimension, degree and reduced grevlex basis."""

    dim: int
    degree: int
    basis: tuple[str, ...]


def printed_ideals(output: str) -> list[Reduced]:
    ideals = []
    for dim, degree, generators in map(str.split, tagged("ideal", output)):
        basis = tuple(generator for generator in generators.split(",") if generator != "0")
        ideals.append(Reduced(int(dim), 0 if basis == ("1",) else int(degree), basis))
    return ideals


def singular_ideals(ideal: Ideal, question: str, limit: int) -> tuple[list[Reduced], float]:
    """The ideal itself for "basis", or its primes for "decompose" and "associated_primes"; and the seconds taken."""
    # The method of Gianni, Trager and Zacharias needs a large field; characteristic sets do not.
    small_field = ideal.characteristic in (2, 3, 5)
    answer, part = {
        "basis": ("list(I)", "L[k]"),
        "decompose": ("minAssChar(I)" if small_field else "minAssGTZ(I)", "L[k]"),
        "associated_primes": ("primdecSY(I)" if small_field else "primdecGTZ(I)", "L[k][2]"),
    }[question]
    code = f"""
        {"" if question == "basis" else 'LIB "primdec.lib";'}
        int start = timer;
        {declaration(ideal)}
        list L = {answer};
        for (int k = 1; k <= size(L); k++) {{ printIdeal({part}); }}
        print("milliseconds " + string(timer - start));
    """
    output = singular(code, limit)
    # Singular can list a prime twice, and lists the unit ideal as its own component.
    distinct = {canonical(each.basis, ideal.characteristic): each for each in printed_ideals(output)}
    ideals = [each for each in distinct.values() if question == "basis" or each.dim >= 0]
    return ideals, int(tagged("milliseconds", output)[0]) / 1000


def expanded(ideal: Ideal, limit: int) -> list[str]:
    return tagged("expanded", singular(f'{declaration(ideal)} short = 0; print("expanded " + string(I));', limit))[0].split(",")


def msolve_leading_terms(ideal: Ideal, limit: int) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "ideal")
        generators = ",\n".join(expanded(ideal, limit))
        path.write_text(f"{','.join(ideal.variables)}\n{ideal.characteristic}\n{generators}\n")
        output = run(["msolve", "-g", "1", "-f", path], limit)
    listing = re.search(r"^\[(.*)\]:", output, re.MULTILINE | re.DOTALL)
    if not listing:
        raise PeerFailed(f"msolve failed: {output[-200:].strip()}")
    return listing[1].split(",")


def random_slice(ideal: Ideal, hyperplanes: int, rng: random.Random, limit: int) -> tuple[int, int]:
    """The dimension and degree of what random hyperplanes leave of a homogeneous ideal, where its last divisor is 1.

    New variables invert the other divisors. If the ideal has dimension `hyperplanes + 1`, a general slice has
    dimension 0 and the ideal's degree. Over QQ this works modulo a prime, and over a small field in an extension.
    """
    size = EXTENSION_SIZES.get(ideal.characteristic)
    prime = ideal.characteristic or LARGEST_PRIME
    forms = [
        "+".join(f"{'a^' if size else ''}{rng.randrange(size or prime)}*{name}" for name in ideal.variables)
        for _ in range(hyperplanes)
    ]
    *inverted, last = ideal.divisors
    groups = range(min(INVERSES, len(inverted)))
    inversions = ["*".join([f"u{k}", *inverted[k::INVERSES]]) + "-1" for k in groups]
    sliced = Ideal([*(f"u{k}" for k in groups), *ideal.variables], prime, [*ideal.generators, *forms, f"{last}-1", *inversions])
    if size:
        code = declaration(sliced, f"({size}, a)") + "I = lead(std(I));"
    else:
        code = declaration(replace(sliced, generators=msolve_leading_terms(sliced, limit)))
    (leading,) = printed_ideals(singular(code + "printIdeal(I);", limit))
    return leading.dim, leading.degree


def lrsnash_equilibria(game: Game, limit: int) -> set[tuple[Point, Point]]:
    """The extreme equilibria of a game of two players."""
    parts = [game.shape, *(tensor.values() for tensor in game.payoffs)]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "game")
        path.write_text("\n\n".join(" ".join(map(str, part)) for part in parts) + "\n")
        output = run(["lrsnash", path], limit)
    # Mixes of the second player come before the mix of the first that they answer. A payoff ends each line.
    equilibria: set[tuple[Point, Point]] = set()
    answers = []
    for line in output.splitlines():
        if line.startswith("2 "):
            answers.append(tuple(map(Fraction, line.split()[1:-1])))
        elif line.startswith("1 "):
            equilibria.update((tuple(map(Fraction, line.split()[1:-1])), mix) for mix in answers)
            answers = []
    return equilibria


def are_isolated(extreme: set[tuple[Point, Point]]) -> bool:
    """Two extreme equilibria that share a mix span a segment of equilibria, and each continuum has such an edge."""
    return all(len({pair[player] for pair in extreme}) == len(extreme) for player in (0, 1))


@dataclass(frozen=True)
class Polytope:
    dim: int
    vertices: list[Point]
    facet_count: int


def facets_of(face: int, tight_sets: Iterable[int]) -> list[int]:
    """The largest proper parts that the inequalities cut from a face. Each is a set of vertices, as bits."""
    parts = {face & tight for tight in tight_sets} - {face, 0}
    return [part for part in parts if not any(part != other and part & other == part for other in parts)]


def lrs_correlated(game: Game, limit: int) -> Polytope:
    """The vertices come from lrs, and the rest from the inequalities that are tight at each."""
    inequalities, cells = correlated_inequalities(game), len(game.cells)
    rows = [[-1] + [1] * cells] + [[0, *row] for row in inequalities if any(row)]
    table = "\n".join(" ".join(map(str, row)) for row in rows)
    with tempfile.TemporaryDirectory() as folder:
        source, result = Path(folder, "in"), Path(folder, "out")
        source.write_text(f"game\nH-representation\nlinearity 1 1\nbegin\n{len(rows)} {cells + 1} rational\n{table}\nend\n")
        run(["lrs", source, result], limit)
        # On overflow lrs begins again with longer integers.
        listing = result.read_text().rpartition("begin")[2]
    vertices = sorted({tuple(map(Fraction, line.split())) for line in tagged(" *1", listing)})
    if not vertices or "\nend" not in listing:
        raise PeerFailed(f"lrs failed: {listing[-200:].strip()}")
    tight_sets = [
        sum(1 << index for index, vertex in enumerate(vertices) if not sum(a * x for a, x in zip(row, vertex) if a and x))
        for row in inequalities
    ]
    facets = facets_of((1 << len(vertices)) - 1, tight_sets)
    dim, faces = 0, facets
    while faces:
        dim, faces = dim + 1, facets_of(faces[0], tight_sets)
    return Polytope(dim, vertices, len(facets))
