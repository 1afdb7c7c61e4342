#!/usr/bin/env python3
"""Writes the files that are made from include/gametheory.h."""

from __future__ import annotations

import argparse
import re
import sys
from pathlib import Path

from generators import cpp, header, julia, julia_plain, macaulay2, macaulay2_plain, misuse, model, python

ROOT = Path(__file__).resolve().parent.parent
CPP, JULIA, MACAULAY2 = "bindings/c/include/gametheory", "bindings/julia/src", "bindings/macaulay2/AlgebraicGames"
PYTHON = "bindings/python/src/algebraic_games"


def by_hand(folder: str, pattern: str) -> dict[str, str]:
    """The files of a binding that are not generated, by their paths in its folder."""
    texts = {
        path.relative_to(ROOT / folder).as_posix(): path.read_text(encoding="utf-8")
        for path in sorted((ROOT / folder).glob(pattern))
    }
    return {name: text for name, text in texts.items() if header.NOTICE not in text}


def generate(source: str) -> dict[str, str]:
    """The text of each file that is made from the header `source`, by its path."""
    declarations = header.parse(source)
    api = model.read(declarations)
    manifest = (ROOT / "Cargo.toml").read_text(encoding="utf-8")
    version = re.findall(r'^version = "(.*)"$', manifest, re.MULTILINE)[0]
    folders = {
        CPP: cpp.write(api, by_hand(CPP, "**/*.hpp")),
        JULIA: {"raw.jl": julia.write(declarations, version)} | julia_plain.write(api, "".join(by_hand(JULIA, "*.jl").values())),
        MACAULAY2: {"raw.m2": macaulay2.write(declarations, version)}
        | macaulay2_plain.write(api, "".join(by_hand(MACAULAY2, "*.m2").values())),
        PYTHON: python.write(declarations, api, version, by_hand(PYTHON, "*.py")),
        "ctests": {"misuse.c": misuse.write(declarations)},
    }
    return {f"{folder}/{name}": text for folder, files in folders.items() for name, text in files.items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing, and fail if a file is out of date")
    check = parser.parse_args().check
    status = 0
    for name, text in generate((ROOT / "include/gametheory.h").read_text(encoding="utf-8")).items():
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
