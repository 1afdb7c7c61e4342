"""Macaulay2, Singular and msolve. The first two time themselves, which leaves out their start-up."""

from __future__ import annotations

import ast
import json
import re
import sys
import tempfile
from pathlib import Path
from typing import Any

from games import Edges, Equations, Game
from ours import Session
from process import Finished, Measurement, OutOfTime, run

MACAULAY2_TASKS = {
    "primes": ("decompose nashEquilibriumIdeal(nashEquilibriumRing X, X)", "sort apply(r, P -> {dim P, degree P})"),
    "spohn": ("(I = spohnIdeal(PR, X); {dim I, degree I})", "r"),
    "spohn_ci": ("spohnCI(PR, X, G)", "{dim r, degree r}"),
    "f_vector": ("fVector correlatedEquilibria X", "r"),
}


def run_script(command: list[str], script: str, limit: float) -> Finished:
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "input").write_text(script)
        return run([*command, "input"], limit, Path(folder))


def self_timed(finished: Finished) -> Measurement:
    seconds, answer = json.loads(finished.output.rpartition("RESULT")[2].replace("{", "[").replace("}", "]"))
    return Measurement(seconds, finished.megabytes, answer)


def braces(value: object) -> str:
    return json.dumps(value).replace("[", "{").replace("]", "}")


def macaulay2(game: Game, task: str, edges: Edges, limit: float) -> Measurement:
    work, answer = MACAULAY2_TASKS[task]
    script = f"""
needsPackage "GameTheory";
K = {f"ZZ/{game.characteristic}" if game.characteristic else "QQ"}; Di = {braces(game.shape)};
X = apply({braces(game.payoffs)}, values -> (
    T := zeroTensor(K, Di); scan(enumerateTensorIndices Di, values, (i, v) -> T#i = v_K); T));
PR = probabilityRing(Di, CoefficientRing => K);
G = graph(toList(1..#Di), {braces([[a + 1, b + 1] for a, b in edges])});
t = elapsedTiming {work}; r = t#1;
print("RESULT" | toString {{round(10^6 * t#0) | "e-6", {answer}}});
"""
    return self_timed(run_script(["M2", "--script"], script, limit))


def generators(game: Game | Equations, ideal: str, edges: Edges = ()) -> dict[str, Any]:
    """An ideal's defining equations, which the peers get ready-made."""
    session = Session(game.to_json(), edges)
    result: dict[str, Any] = session.library.to_json(session.ci_ideal() if ideal == "ci" else session.ideal(ideal))
    result["generators"] = [text.replace(" ", "") for text in result["generators"] if text != "0"]
    return result


def singular_factors(equations: Equations, limit: float) -> Measurement:
    """The number of factors of the one generator."""
    system = generators(equations, "given")
    script = f"""
ring R = {equations.characteristic}, ({equations.variables}), dp; poly f = {system["generators"][0]};
int start = rtimer; ideal r = factorize(f, 1); int used = rtimer - start;
print("RESULT[" + string(used) + "e-6," + string(size(r)) + "]"); quit;
"""
    return self_timed(run_script(["Singular", "-q", "--ticks-per-sec=1000000"], script, limit))


def singular(game: Game | Equations, task: str, ideal: str, limit: float) -> Measurement:
    """The faster of the two algorithms that Singular has for the task."""
    system = generators(game, ideal)
    calls, part = (["minAssGTZ", "minAssChar"], "r[k]") if task == "primes" else (["primdecGTZ", "primdecSY"], "r[k][2]")
    attempts: list[Measurement] = []
    for call in calls:
        script = f"""
LIB "primdec.lib";
ring R = {game.characteristic}, ({",".join(system["variables"])}), dp; ideal I = {",".join(system["generators"]) or 0};
int start = rtimer; list r = {call}(I); int used = rtimer - start; string sizes; ideal P;
for (int k = 1; k <= size(r); k++) {{ P = std({part}); sizes = sizes + "[" + string(dim(P)) + "," + string(mult(P)) + "],"; }}
print("RESULT[" + string(used) + "e-6,[" + sizes + "[-1,0]]]"); quit;
"""
        try:
            attempt = self_timed(run_script(["Singular", "-q", "--ticks-per-sec=1000000"], script, limit))
        except OutOfTime:
            continue
        attempts.append(attempt)
        limit = min(limit, attempt.seconds + 1)
    if not attempts:
        raise OutOfTime
    best = min(attempts, key=lambda attempt: attempt.seconds)
    sizes = sorted(size for size in json.loads(json.dumps(best.answer)) if size[0] >= 0)
    return Measurement(best.seconds, best.megabytes, sizes if task == "primes" else [dim for dim, _ in sizes])


def msolve(variables: list[str], characteristic: int, polynomials: list[str], options: list[str], limit: float) -> Finished:
    """Probabilistic linear algebra is msolve's fastest over a prime field."""
    script = f"{','.join(variables)}\n{characteristic}\n" + ",\n".join(polynomials) + "\n"
    return run_script(["msolve", *options, *(["-l", "44"] if characteristic else []), "-f"], script, limit)


def msolve_solution(finished: Finished) -> Any:
    """msolve's list of results, with each quotient of numbers reduced to its numerator."""
    sys.set_int_max_str_digits(0)
    return ast.literal_eval(re.sub(r"\s*/\s*[\d^]+", "", finished.output).strip().rstrip(":"))


def msolve_points(game: Game, task: str, limit: float) -> Measurement:
    """The parametrisation and its degree, or for the task "real" the real solutions and their number."""
    system = generators(game, "nash_ideal")
    options = [] if task == "real" else ["-P", "2"]
    finished = msolve(system["variables"], game.characteristic, system["generators"], options, limit)
    result = msolve_solution(finished)[1]
    return Measurement(finished.seconds, finished.megabytes, len(result[1]) if task == "real" else result[2])


def msolve_polynomials(finished: Finished) -> list[str]:
    """A basis that msolve wrote, or its leading monomials."""
    return re.sub(r"#.*|\s", "", finished.output).strip("[]:").split(",")


def size_of_leads(variables: list[str], characteristic: int, leads: list[str]) -> list[int]:
    """The dimension and the degree."""
    session = Session(Equations(",".join(variables), ",".join(leads), characteristic).to_json())
    return session.size(session.ideal("given"))


def msolve_basis(equations: Equations, limit: float) -> Measurement:
    """It writes only the leading monomials, so that the output takes no time."""
    system = generators(equations, "given")
    finished = msolve(system["variables"], equations.characteristic, system["generators"], ["-g", "1"], limit)
    leads = msolve_polynomials(finished)
    return Measurement(finished.seconds, finished.megabytes, size_of_leads(system["variables"], equations.characteristic, leads))


def without_factor(polynomial: str, variable: str) -> str:
    """Divides a polynomial that msolve wrote by the power of the variable in its leading term."""
    power = re.compile(rf"\*{variable}\^(\d+)")
    lead = power.search(polynomial.partition("+")[0])
    if not lead:
        return polynomial
    return power.sub(lambda m: f"*{variable}^{left}" if (left := int(m[1]) - int(lead[1])) else "", polynomial)


def msolve_saturation(game: Game, edges: Edges, limit: float) -> Measurement:
    """Bayer's loop on the sum: a basis for each hyperplane, the total first. Only msolve's own time counts."""
    spohn, ci = generators(game, "spohn_ideal"), generators(game, "ci", edges)
    cells: list[str] = spohn["variables"]
    basis = [*spohn["generators"], *ci["generators"], "+".join(cells) + "-total"]
    seconds = peak = 0.0
    for last in ["total", *cells]:
        order = [variable for variable in ["total", *cells] if variable != last] + [last]
        finished = msolve(order, game.characteristic, basis, ["-g", "2"], limit - seconds)
        seconds, peak = seconds + finished.seconds, max(peak, finished.megabytes)
        basis = [without_factor(polynomial, last) for polynomial in msolve_polynomials(finished)]
    return Measurement(seconds, peak, size_of_leads(["total", *cells], game.characteristic, [f.partition("+")[0] for f in basis]))
