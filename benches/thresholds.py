"""The measurements behind src/context/thresholds.rs: work on both sides of each threshold, forced down either route."""

from __future__ import annotations

import os
import subprocess
from collections.abc import Callable
from unittest.mock import patch

import ours
import textbook as book
from alone import GRAPHS, ROOT, Table, seconds
from games import Edges, Game, Games, draw
from rows import P, binary

NEVER_REACHED = 2**62
PATH3: Edges = ((0, 1), (1, 2))

# The payoffs, format, characteristic, task, ideal and graph.
Work = tuple[str, str, int, str, str, Edges]
# Each makes a game from a format.
RULES: dict[str, Callable[[int, int], Game]] = {
    "all-pay": lambda players, bids: book.all_pay(bids, [bids - 1] * players),
    "Hotelling": book.hotelling,
    "weakest link": book.weakest_link,
    "lowest unique": book.lowest_unique,
    "public good": lambda players, _: book.public_good(players),
    "zero-sum": lambda _, side: book.zero_sum(side),
}


def searches(*games: tuple[str, str]) -> list[Work]:
    return [(kind, shape, 0, "equilibria", "", ()) for kind, shape in games]


# By the threshold and the threads.
WORK: dict[tuple[str, int], list[Work]] = {
    ("least_section_dimension", 1): [("4", binary(4), P, "size", "spohn_ci", GRAPHS[name]) for name in ("empty", "one edge", "two edges")],
    ("most_section_variables", 1): [("4", shape, P, "size", "spohn_ideal", ()) for shape in (binary(6), binary(8), binary(9))],
    ("most_tied_section_dimension", 1): [("ties", shape, p, "size", "spohn_ci", PATH3) for shape in ("2x2x3", "2x3x2", binary(4)) for p in (P, 5)],
    ("least_prime_for_ties", 1): [("ties", binary(4), p, "size", "spohn_ci", GRAPHS["two edges"]) for p in (2, 3, 5, 7)],
    ("most_sieved_degree", 1): [("4", shape, 0, "primes", "nash_ideal", ()) for shape in (binary(5), binary(6))],
    ("parallel_matrix_entries", 2): [("4", binary(count), P, "basis", "nash_ideal", ()) for count in (4, 5, 6)],
    ("parallel_exact_entries", 2): [("2", binary(count), 0, "proved basis", "nash_ideal", ()) for count in (3, 4, 5)],
    ("parallel_basis_terms", 2): [("4", binary(count), P, "size", "spohn_ci", ((0, 1),)) for count in (3, 4, 5)],
    ("most_dimension_by_rays", 1): [("coordination", shape, 0, "facets", "", ()) for shape in ("2x2", "2x3", "2x2x2", "3x3", "2x2x3")],
    ("least_dimension_reduced", 1): [("coordination", shape, 0, "vertices", "", ()) for shape in ("3x3", "2x2x3", binary(4), "2x3x3")],
    ("most_rows_unshuffled", 1): [("2", shape, 0, "vertices", "", ()) for shape in ("4x4", "3x9", "2x16")],
    ("lopsided_ratio", 1): [("4", f"6x{columns}", 0, "equilibria", "", ()) for columns in (12, 24, 48, 192)],
    ("most_filtered_face", 1): [(kind, shape, 0, "equilibria", "", ()) for kind, shape in (("4", "6x96"), ("ties", "3x40"), ("ties", "2x200"))],
    ("least_programmed_search", 1): [("4", shape, 0, "equilibria", "", ()) for shape in ("6x48", "10x10", "16x16", "4x4x4")],
    ("most_unchecked_dimension", 1): [(kind, shape, 0, "equilibria", "", ()) for kind, shape in (("4", "12x12"), ("ties", "12x12"), ("ties", "3x40"))],
    ("parallel_labels", 2): [("4", f"{side}x{side}", 0, "equilibria", "", ()) for side in (6, 10, 14)],
    ("most_untested_choices", 1): [("4", shape, 0, "equilibria", "", ()) for shape in ("4x4x4", "4x4x8", "3x3x12")],
    ("most_eliminated_rows", 1): searches(("4", "8x8"), ("zero-sum", "50x50")),
    ("most_eliminated_long_rows", 1): [("40", shape, 0, "one equilibrium", "", ()) for shape in ("12x12", "100x100")],
    ("most_rows_watched_at_once", 1): [("3", shape, 0, "welfare", "", ()) for shape in ("8x8", "30x30")],
    ("most_dense_cone_entries", 1): searches(("Hotelling", "8x8x8"), ("all-pay", "7x7x7")),
    ("least_cells_bounded_coarsely", 1): [("zero-sum", shape, 0, "welfare", "", ()) for shape in ("5x5", "20x20")],
    ("most_listed_supports", 1): searches(("4", "3x3x3"), ("all-pay", "6x6x6")),
    ("least_sifted_corners", 1): searches(("4", "2x2x3"), ("4", "3x3x3"), ("4", "5x5x5"), ("4", binary(9))),
    ("parallel_input_terms", 2): [("2", shape, 0, "primes", "nash_ideal", ()) for shape in (binary(4), binary(5), "3x3x3x3")],
    ("most_correlated_cells", 1): searches(("4", "5x5x5"), ("Hotelling", "8x8x8"), ("weakest link", "7x7x7x7x7")),
    ("most_subdivided_mixers", 1): searches(("public good", binary(5)), ("public good", binary(9))),
    ("most_uncharted_unknowns", 1): searches(("ties", binary(4)), ("lowest unique", "5x5x5")),
    ("most_lifted_degree", 1): searches(("lowest unique", "4x4x4"), ("lowest unique", "5x5x5")),
    ("plain_cells_per_corner", 1): searches(("4", "4x4x4"), ("Hotelling", "9x9x9")),
    ("most_unclimbed_inequalities", 1): searches(("all-pay", "5x5x5"), ("all-pay", "7x7x7")),
    ("most_expanded_coefficients", 1): searches(("ties", "3x3x3"), ("lowest unique", "4x4x4x4")),
    ("parallel_supports", 2): [("4", binary(count), 0, "equilibria", "", ()) for count in (4, 5, 6)],
    ("parallel_exact_supports", 2): [("ties", shape, 0, "equilibria", "", ()) for shape in (binary(3), binary(4), "3x3x3")],
}


def thresholds(_: Games) -> Table:
    """It builds a library of its own, which reads one threshold from the environment."""
    target = ROOT / "target" / "tuning"
    build = ["cargo", "rustc", "-q", "--release", "--lib", "--crate-type", "cdylib", "--target-dir", str(target)]
    subprocess.run([*build, "--", "--cfg", "tuning"], cwd=ROOT, check=True)
    yield ["threshold", "work", "at 0 (s)", "out of reach (s)"]
    for (name, threads), rows in WORK.items():
        for kind, shape, characteristic, task, ideal, edges in rows:
            counts = list(map(int, shape.split("x")))
            game = RULES[kind](len(counts), counts[0]) if kind in RULES else draw(kind, shape, characteristic)
            results = []
            for value in (0, NEVER_REACHED):
                settings = {"GAMETHEORY_LIBRARY": str(target / "release" / "libgametheory.so"), "GAMETHEORY_THRESHOLD": f"{name}={value}"}
                with patch.dict(os.environ, settings):
                    results.append(ours.measure(game, task, ideal, edges, threads, limit=60 if shape == "4x4x4x4" else 5))
            if None not in (answers := [result.answer for result in results]) and answers[0] != answers[1]:
                raise RuntimeError(f"{name}: the answer for {shape} depends on it")
            work = f"{task} {ideal}, {kind}, {shape}, characteristic {characteristic}, {len(edges)} edges"
            yield [name, work, *map(seconds, results)]


SECTIONS = (thresholds,)
