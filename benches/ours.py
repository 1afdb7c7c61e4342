"""The library's side of each row, through the C ABI, in a process of its own."""

from __future__ import annotations

import json
import math
import re
import sys
import time
from collections.abc import Callable
from ctypes import c_char_p, c_double, c_int32, c_int64, c_size_t, c_uint64
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parent.parent / "scripts"))

from games import Edges, Equations, Family, Game
from library import TIMED_OUT, Handle, Library, LibraryError, default_path
from process import Measurement, run

REPEAT_FOR_SECONDS = 0.5


class Session:
    """One game and one context. Each task starts from the game, so nothing is cached between runs."""

    def __init__(self, game: str, edges: Edges = (), threads: int = 1, limit: float = 600) -> None:
        self.library = Library(default_path())
        self.context = self.library.context(threads, limit)
        self.source = game
        if shape := json.loads(game).get("format"):
            self.game = self.library.game(game.encode())
            self.strategies = sum(shape)
            self.model = self.library.graph_model(len(shape), edges)

    def compute(self, kind: str, function: str, *arguments: Handle) -> Handle:
        return self.library.handle(kind, function, self.context, *arguments)

    def ideal(self, name: str) -> Handle:
        if name == "given":
            return self.library.handle("ideal", "ideal_from_json", self.source)
        return self.compute("ideal", name, self.game, *([self.model] if name == "spohn_ci" else []))

    def ci_ideal(self) -> Handle:
        ring = self.library.handle("probability_ring", "game_probability_ring", self.game)
        return self.compute("ideal", "ci_ideal", ring, self.model)

    def size(self, ideal: Handle) -> list[int]:
        dim = self.library.value(c_int64, "ideal_dim", self.context, ideal)
        return [dim, self.library.value(c_uint64, "ideal_degree", self.context, ideal)]

    def contains(self, ideal: Handle, other: Handle) -> bool:
        return bool(self.library.value(c_int32, "ideal_contains_ideal", self.context, ideal, other))

    def parts(self, function: str, ideal: str) -> list[Handle]:
        return self.library.ideals(self.compute("ideal_list", function, self.ideal(ideal)))

    def streamed_vertices(self, polytope: Handle) -> int:
        batch = self.compute("vertex_batch", "polytope_first_vertices", polytope)
        count = 0
        while True:
            count += self.library.value(c_size_t, "matrix_rows", self.library.handle("matrix", "vertex_batch_vertices", batch))
            if self.library.value(c_int32, "vertex_batch_is_last", batch):
                return int(count)
            batch = self.compute("vertex_batch", "vertex_batch_next", batch)

    def merged_count(self, parts: list[str]) -> object:
        texts = (c_char_p * len(parts))(*map(str.encode, parts))
        merged = self.library.handle("equilibria", "merge_equilibria", self.context, self.game, texts, len(parts))
        return self.library.value(c_size_t, "equilibria_point_count", merged)

    def task(self, task: str, ideal: str) -> object:
        library, context = self.library, self.context
        if task.startswith("proved "):
            library.call("context_set_proof", context, c_int32(1))
            return self.task(task.removeprefix("proved "), ideal)
        if task == "size":
            return self.size(self.ideal(ideal))
        if task == "checked":
            result = self.ideal(ideal)
            return [*self.size(result), all(self.contains(result, part) for part in (self.ideal("spohn_ideal"), self.ci_ideal()))]
        if task == "basis":
            return self.size(self.compute("ideal", "ideal_groebner_basis", self.ideal(ideal)))
        if task == "primes":
            return sorted(map(self.size, self.parts("ideal_decompose", ideal)))
        if task == "points":
            return sum(self.size(prime)[1] for prime in self.parts("ideal_decompose", ideal))
        if task == "primary":
            return sorted(self.size(part)[0] for part in self.parts("ideal_primary_decomposition", ideal))
        if task == "factors":
            factors = self.compute("factorization", "polynomial_factor", library.handle("polynomial", "ideal_generator", self.ideal(ideal), 0))
            return library.value(c_size_t, "factorization_len", factors)
        if task == "real":
            points = self.compute("real_point_list", "ideal_real_points", self.ideal(ideal))
            return library.value(c_size_t, "real_point_list_len", points)
        if task in ("equilibria", "finite equilibria"):
            equilibria = self.compute("equilibria", "nash_equilibria", self.game)
            if not library.value(c_int32, "equilibria_is_complete", equilibria):
                raise LibraryError("gt_nash_equilibria", TIMED_OUT, "the list is incomplete")
            if task == "finite equilibria" and not library.value(c_int32, "equilibria_is_finite", equilibria):
                return math.inf
            return library.value(c_size_t, "equilibria_point_count", equilibria)
        if task in ("describe_equilibria", "refine_equilibria"):
            kind = "refinement" if task.startswith("refine") else "equilibrium_set"
            if not library.value(c_int32, f"{kind}_is_complete", answer := self.compute(kind, task, self.game)):
                raise LibraryError(f"gt_{task}", TIMED_OUT, "the answer is incomplete")
            return library.value(c_size_t, f"{kind}_component_count", answer)
        if task == "values":
            return library.value(c_size_t, "nash_family_value_count", self.compute("nash_family", "nash_by_parameter", self.game))
        if task == "chambers":
            return library.value(c_size_t, "phase_diagram_chamber_count", self.compute("phase_diagram", "family_chambers", self.game))
        if task == "smooth":
            return library.value(c_int32, "ideal_is_smooth", context, self.ideal(ideal), c_int32(1))
        if task == "one equilibrium":
            profile = (c_double * self.strategies)()
            library.call("equilibrium_approx", self.compute("equilibrium", "find_nash_equilibrium", self.game), len(profile), profile)
            return list(profile)
        if task == "welfare":
            return library.text("optimum_value", library.handle("optimum", "correlated_optimize_welfare", context, self.game, c_int32(0), c_int32(0)))
        if task == "payoff vertices":
            payoffs = library.handle("polytope", "correlated_payoff_polytope", context, self.game, c_int32(0))
            return library.value(c_size_t, "matrix_rows", self.compute("matrix", "polytope_vertices", payoffs))
        polytope = self.compute("polytope", "correlated_polytope", self.game)
        if task == "vertices":
            return library.value(c_size_t, "matrix_rows", self.compute("matrix", "polytope_vertices", polytope))
        if task == "streamed vertices":
            return self.streamed_vertices(polytope)
        if task == "facets":
            return library.value(c_size_t, "matrix_rows", self.compute("matrix", "polytope_facets", polytope))
        dim = library.value(c_int64, "polytope_dim", context, polytope)
        return [library.value(c_uint64, "polytope_face_count", context, polytope, k) for k in range(dim + 1)]


def measure(game: Game | Equations | Family, task: str, ideal: str = "", edges: Edges = (), threads: int = 1, limit: float = 600) -> Measurement:
    request = json.dumps([game.to_json(), edges, threads, limit, task, ideal])
    return Measurement(*json.loads(run([sys.executable, __file__], 4 * limit + 10, text=request).output))


def megabytes(key: str) -> float:
    return int(re.findall(rf"{key}:\s*(\d+)", Path("/proc/self/status").read_text())[0]) / 1024


def timed(work: Callable[[], object]) -> tuple[float, object]:
    start = time.perf_counter()
    try:
        answer = work()
    except LibraryError as error:
        if error.status != TIMED_OUT:
            raise
        answer = None
    return time.perf_counter() - start, answer


def main() -> None:
    game, edges, threads, limit, task, ideal = json.load(sys.stdin)
    before = megabytes("VmRSS")
    session = Session(game, edges, threads, limit)
    runs = [timed(lambda: session.task(task, ideal))]
    peak = megabytes("VmHWM") - before
    while len(runs) < 5 and sum(seconds for seconds, _ in runs) < REPEAT_FOR_SECONDS:
        runs.append(timed(lambda: session.task(task, ideal)))
    print(json.dumps([sorted(seconds for seconds, _ in runs)[len(runs) // 2], peak, runs[0][1]]))


if __name__ == "__main__":
    main()
