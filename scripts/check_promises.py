#!/usr/bin/env python3
"""Compares the public interfaces with their snapshots in tests/promises. See docs/compatibility.md."""

from __future__ import annotations

import argparse
import functools
import importlib
import inspect
import re
import sys
from collections.abc import Callable, Iterator
from pathlib import Path

import cpp_interface
from generators import header

ROOT = Path(__file__).resolve().parent.parent
NOTICE = "# Promised for good. `make header` adds lines; none is ever changed or removed.\n"
PYTHON_PLUMBING = {"__copy__", "__dask_tokenize__", "__deepcopy__", "__reduce__", "__repr__", "__str__"}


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
    """A member that is defined outside its class is promised by its declaration."""
    folder, promised = ROOT / "bindings/c/include/gametheory", read("tests/promises/cpp.txt").splitlines()
    for path in folder.glob("*.hpp"):
        code = re.sub(r'^#include "(members/.*)"', lambda found: read(folder / found[1]), read(path), flags=re.MULTILINE)
        lines = map(one_line, cpp_interface.declarations(code))
        yield from (line for line in lines if line in promised or not re.match(r"gametheory: [^(]*::\w+\(", line))


def julia_names() -> Iterator[str]:
    code = read("bindings/julia/src/AlgebraicGames.jl") + read("bindings/julia/src/public.jl")
    for names in re.findall(r"^export ((?:.*,\n)*.*)", code, re.MULTILINE):
        yield from re.findall(r"[^\s,]+", names)


def macaulay2_names() -> Iterator[str]:
    code = read("bindings/macaulay2/AlgebraicGames.m2") + read("bindings/macaulay2/AlgebraicGames/public.m2")
    for names in re.findall(r"\bexport \{(.*?)\}", code, re.DOTALL):
        yield from re.findall(r'"(.*?)"', names)


def python_parameters(name: str, function: Callable[..., object]) -> Iterator[str]:
    """A line for each parameter, so that a later release can add one with a default."""
    yield name
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        where = place if parameter.kind is parameter.POSITIONAL_OR_KEYWORD else parameter.kind.description
        yield f"{name}: {where} {parameter.name}" + ("" if parameter.default is parameter.empty else f" = {parameter.default!r}")


def python_names() -> Iterator[str]:
    """The package opens its library only at the first call."""
    sys.path.insert(0, str(ROOT / "bindings/python/src"))
    package = importlib.import_module("algebraic_games")
    for name in package.__all__:
        value = getattr(package, name)
        if not inspect.isclass(value):
            yield from python_parameters(name, value)
            continue
        yield f"class {name}"
        yield from (f"{name}.{field}" for field in getattr(value, "_fields", getattr(value, "__optional_keys__", ())))
        for key in set(dir(value)) - PYTHON_PLUMBING:
            member = inspect.getattr_static(value, key)
            member = member.__func__ if isinstance(member, staticmethod) else member
            if isinstance(member, (property, functools.cached_property)) and not key.startswith("_"):
                yield f"{name}.{key}"
            elif (
                inspect.isfunction(member)
                and member.__module__.startswith("algebraic_games")
                and re.fullmatch(r"[a-z]\w*|__\w+__", key)
            ):
                yield from (
                    python_parameters(f"{name}.{key}()", member) if key == "__init__" or key[0] != "_" else [f"{name}.{key}()"]
                )


def command_line() -> Iterator[str]:
    """The subcommands, options and values of cli/src/arguments, by the names of their fields unless they have another."""
    source = "".join(map(read, sorted((ROOT / "cli/src/arguments").glob("*.rs"))))
    code = re.sub(r"^ *(///|#\[command\(\w+\)\]\n).*\n", "", source, flags=re.MULTILINE)
    for kind, name, body in re.findall(r"^pub (struct|enum) (\w+) \{(.*?)^\}", code, re.MULTILINE | re.DOTALL):
        yield from (f"{name}: {variant}" for variant in re.findall(r"^    ([A-Z]\w*)", body, re.MULTILINE) if kind == "enum")
        for attributes, field in re.findall(r"(?:#\[arg\((.*?)\)\]\s*)?^ +(?:pub )?([a-z_]+): ", body, re.MULTILINE | re.DOTALL):
            renamed = re.search(r'long = "(.*?)"', attributes)
            yield f"{name}: {'--' * ('long' in attributes)}{renamed[1] if renamed else field.replace('_', '-')}"
            yield from [f"{name}: -{field[0]}"] * ("short" in attributes)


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


INTERFACES = {
    "c": c_declarations,
    "command": command_line,
    "cpp": cpp_declarations,
    "julia": julia_names,
    "macaulay2": macaulay2_names,
    "python": python_names,
    "rust": rust_items,
}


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
