#!/usr/bin/env python3
"""Writes the files that are made from include/gametheory.h."""

from __future__ import annotations

import argparse
import re
import sys
from pathlib import Path

from generators import header, julia, macaulay2, misuse

ROOT = Path(__file__).resolve().parent.parent


def generate() -> dict[str, str]:
    """The text of each generated file, by its path."""
    declarations = header.parse((ROOT / "include/gametheory.h").read_text(encoding="utf-8"))
    manifest = (ROOT / "Cargo.toml").read_text(encoding="utf-8")
    version = re.findall(r'^version = "(.*)"$', manifest, re.MULTILINE)[0]
    return {
        "bindings/julia/src/raw.jl": julia.write(declarations, version),
        "bindings/macaulay2/AlgebraicGames/raw.m2": macaulay2.write(declarations, version),
        "ctests/misuse.c": misuse.write(declarations),
    }


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a file is out of date")
    check = parser.parse_args().check
    status = 0
    for name, text in generate().items():
        path = ROOT / name
        if path.exists() and path.read_text(encoding="utf-8") == text:
            continue
        if check:
            print(f"{name} does not match the header: run `make header`", file=sys.stderr)
            status = 1
        else:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
    return status


if __name__ == "__main__":
    sys.exit(main())
