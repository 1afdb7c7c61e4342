#!/usr/bin/env python3
"""Compares the public interfaces with their snapshots in tests/promises. See docs/compatibility.md."""

from __future__ import annotations

import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

import cpp_interface
from generators import header

ROOT = Path(__file__).resolve().parent.parent
NOTICE = "# Promised for good. `make header` adds lines; none is ever changed or removed.\n"


def read(path: str | Path) -> str:
    return (ROOT / path).read_text(encoding="utf-8")


def one_line(code: str) -> str:
    """The same text wherever a formatter has broken the lines."""
    return re.sub(r"(?<=\() |,? (?=\))|,$", "", " ".join(code.split()))


def c_declarations() -> Iterator[str]:
    """With the parameters' names, so that a swap of two of one type shows. No struct has a visible layout."""
    source = read("include/gametheory.h")
    yield from (declaration.replace("struct ", "") for _, declaration in header.declarations(source))
    for function in header.parse(source).functions:
        yield from (f"{function.name}: {p.name} may be NULL" for p in function.parameters if p.may_be_null)


def cpp_declarations() -> Iterator[str]:
    for path in (ROOT / "bindings/c/include").rglob("*.hpp"):
        yield from map(one_line, cpp_interface.declarations(read(path)))


def julia_names() -> Iterator[str]:
    for names in re.findall(r"^export ((?:.*,\n)*.*)", read("bindings/julia/src/AlgebraicGames.jl"), re.MULTILINE):
        yield from re.findall(r"[^\s,]+", names)


def macaulay2_names() -> Iterator[str]:
    for names in re.findall(r"\bexport \{(.*?)\}", read("bindings/macaulay2/AlgebraicGames.m2"), re.DOTALL):
        yield from re.findall(r'"(.*?)"', names)


def rust_type(attributes: str, kind: str, name: str, body: str) -> Iterator[str]:
    yield f"{kind} {name}"
    for traits in re.findall(r"derive\((.*?)\)", attributes):
        yield from (f"impl {trait.split('::')[-1]} for {name}" for trait in traits.split(", "))
    if kind == "struct":
        yield from (f"{name}.{field}" for field in re.findall(r"^    pub (\w+: .*),", body, re.MULTILINE))
        return
    variants = re.findall(r"^    (\w+(?:\(.*?\))?)(?:,| \{(.*?)\})", body, re.MULTILINE | re.DOTALL)
    for variant, fields in variants:
        yield f"{name}::{variant}"
        yield from (f"{name}::{variant}.{field}" for field in re.findall(r"(\w+: .*),", fields))
    if "non_exhaustive" not in attributes:
        yield f"enum {name} has {len(variants)} variants"


def rust_paths(folder: Path, module: str) -> Iterator[str]:
    """What can be imported from a public module and from those inside it."""
    code = read(folder / ("lib.rs" if module == "gametheory" else "mod.rs"))
    for names in re.findall(r"^pub use [\w:]*::(\{[^;]*|\w+);", code, re.MULTILINE):
        yield from (f"use {module}::{name}" for name in re.findall(r"\w+", names))
    for kind, name in re.findall(r"^pub (mod|struct|enum|fn|const|static|type|trait) (\w+)", code, re.MULTILINE):
        yield f"use {module}::{name}"
        if kind == "mod":
            yield from rust_paths(folder / name, f"{module}::{name}")


def rust_items() -> Iterator[str]:
    """It reads rustfmt's layout. The lint `unreachable_pub` sees to it that each `pub` item is public."""
    paths = [path for path in (ROOT / "src").rglob("*.rs") if ROOT / "src/ffi" not in path.parents]
    files = [re.sub(r"^ *//.*\n", "", read(path), flags=re.MULTILINE) for path in paths]
    definition = r"^((?:#\[[^\n]*\n)*)pub (struct|enum) (\w+)(?:[^\n]*;|(.*?)^\})"
    types = [found for code in files for found in re.findall(definition, code, re.MULTILINE | re.DOTALL)]
    public = {name for _, _, name, _ in types}
    for found in types:
        yield from rust_type(*found)
    yield from rust_paths(ROOT / "src", "gametheory")
    for code in files:
        yield from map(one_line, re.findall(r"^pub ((?:fn|const|static|type|trait) [^{;]*)", code, re.MULTILINE))
        blocks = re.findall(r"^impl\S* (?:(\S+) for )?(&?(\w+))\S* \{(?:\}|(.*?)^\})", code, re.MULTILINE | re.DOTALL)
        for trait, target, name, body in (block for block in blocks if block[2] in public):
            if trait:
                yield f"impl {trait.split('::')[-1]} for {target}"
            for item in re.findall(r"^    (?:pub (?:const )?(?:fn )?|type )(\w[^{;]*)", body, re.MULTILINE):
                yield f"{name}::{one_line(item)}".replace("(mut ", "(").replace(", mut ", ", ")


INTERFACES = {"c": c_declarations, "cpp": cpp_declarations, "julia": julia_names, "macaulay2": macaulay2_names, "rust": rust_items}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--record", action="store_true", help="add what is new to the snapshots")
    record = parser.parse_args().record
    faults = []
    for language, interface in INTERFACES.items():
        name = f"tests/promises/{language}.txt"
        promised, present = set(read(name).removeprefix(NOTICE).splitlines()), set(interface())
        faults += [f"{name}: promised, but changed or gone: {line}" for line in sorted(promised - present)]
        if not record:
            faults += [f"{name}: new, so run `make header` to promise it: {line}" for line in sorted(present - promised)]
        elif promised < present:
            (ROOT / name).write_text(NOTICE + "".join(f"{line}\n" for line in sorted(present)), encoding="utf-8")
    sys.stderr.writelines(f"{fault}\n" for fault in faults)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
