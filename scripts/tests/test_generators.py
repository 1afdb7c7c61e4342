"""A new export reaches every language without a line by hand."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "scripts"))
from generate_bindings import CPP, JULIA, MACAULAY2, PYTHON, generate

HEADER = (ROOT / "include/gametheory.h").read_text()
NEW = {
    "typedef struct gt_auction gt_auction": "Who wins.\nThread safety: any.\nLifetime: any.",
    "void gt_auction_free(struct gt_auction *auction)": "Frees it.",
    "gt_status gt_hold_auction(const struct gt_context *context, const struct gt_game *game, size_t player, int32_t coarse, "
    "const char *const *weights, size_t count, struct gt_auction **out)": "Holds one for gt_game_players.",
    "gt_status gt_auction_price(const struct gt_auction *auction, char **out)": "Gives the price.\nResult: a rational.",
    "gt_status gt_auction_bid_count(const struct gt_auction *auction, size_t *out)": "Gives their number.",
    "gt_status gt_auction_bid(const struct gt_auction *auction, size_t index, struct gt_real **out)": "Gives one bid.",
}


def extended(declarations):
    blocks = (
        "/**\n" + "".join(f" * {line}\n" for line in comment.splitlines()) + f" */\n{code};\n"
        for code, comment in declarations.items()
    )
    return HEADER.replace("#ifdef __cplusplus\n}", "\n".join(blocks) + "#ifdef __cplusplus\n}")


def test_a_new_export_needs_no_code_by_hand(tmp_path):
    files = generate(extended(NEW))
    expected = {
        f"{JULIA}/public.jl": "hold_auction(game::Game, player::Integer, weights; coarse::Bool = false, options...)",
        f"{JULIA}/plain.jl": "name === :bids && return _auction_bids(value)",
        f"{MACAULAY2}/public.m2": "holdAuction(List, ZZ, List) :=",
        f"{MACAULAY2}/reference.m2": "The price.",
        f"{PYTHON}/_plain.py": "def bids(self) -> tuple[Fraction | RealAlgebraic, ...]:",
        f"{PYTHON}/__init__.py": '"hold_auction",',
    }
    assert [name for name, line in expected.items() if line not in files[name]] == []
    compile(files[f"{PYTHON}/_plain.py"], "_plain.py", "exec")

    (tmp_path / "gametheory.h").write_text(extended(NEW))
    (tmp_path / "use.cpp").write_text(
        files[f"{CPP}/plain.hpp"]
        + 'double first(const gametheory::Game &game) { return hold_auction(game, 0, {"1"}).bids()[0].to_double(); }'
    )
    subprocess.run(
        [os.environ.get("CXX", "c++"), "-std=c++17", "-fsyntax-only", "-I", tmp_path, "-I", ROOT / CPP, tmp_path / "use.cpp"],
        check=True,
    )


@pytest.mark.parametrize(
    "parameters", ["const size_t *profile, char **out", "size_t count, double *out", "size_t index, char **out"]
)
def test_an_export_that_leaves_a_length_open_is_refused(parameters):
    with pytest.raises(ValueError, match="needs a line"):
        generate(extended({f"gt_status gt_game_odd(const struct gt_game *game, {parameters})": "Gives it."}))
