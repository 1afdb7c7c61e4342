"""Reads include/gametheory.h. It knows only the forms that cbindgen writes for us, and refuses any other."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass

NOTICE = "Made from include/gametheory.h by `make header`; do not edit."


@dataclass(frozen=True)
class Type:
    """`const char *const *` has the base `char` and two pointers, and is const."""

    base: str
    pointers: int
    const: bool


@dataclass(frozen=True)
class Parameter:
    name: str
    type: Type
    may_be_null: bool


@dataclass(frozen=True)
class Function:
    name: str
    result: Type
    parameters: tuple[Parameter, ...]
    comment: str

    @property
    def computes(self) -> bool:
        """Whether it runs under a context, for which NULL means the defaults."""
        takes_context = bool(self.parameters) and self.parameters[0].type.base == "gt_context"
        return takes_context and not self.name.startswith("gt_context_")


@dataclass(frozen=True)
class Header:
    # The comment of each handle type.
    handles: dict[str, str]
    callbacks: tuple[str, ...]
    constants: dict[str, int]
    functions: tuple[Function, ...]


def _type(text: str) -> Type:
    words = [word for word in re.findall(r"\w+", text) if word not in ("const", "struct")]
    if len(words) != 1:
        raise ValueError(f"cannot read the type `{text}`")
    return Type(words[0], text.count("*"), text.startswith("const "))


def _parameter(text: str, comment: str) -> Parameter:
    match = re.fullmatch(r"(.*[ *])(\w+)", text.strip())
    if not match:
        raise ValueError(f"cannot read the parameter `{text}`")
    return Parameter(match[2], _type(match[1]), f"`{match[2]}` may be NULL:" in comment)


def declarations(source: str) -> Iterator[tuple[str, str]]:
    """Each comment, with its declaration on one line."""
    for block, code in re.findall(r"^/\*\*\n(.*?)^ \*/\n(#define[^\n]*|[^;]*);?", source, re.DOTALL | re.MULTILINE):
        yield re.sub(r"^ \* ?", "", block, flags=re.MULTILINE).strip(), " ".join(code.split())


def parse(source: str) -> Header:
    handles, callbacks, constants, functions = {}, [], {}, []
    for comment, declaration in declarations(source):
        if match := re.fullmatch(r"typedef struct (\w+) \1", declaration):
            handles[match[1]] = comment
        elif match := re.fullmatch(r"typedef \w+ \(\*(\w+)\)\(.*\)", declaration):
            callbacks.append(match[1])
        elif match := re.fullmatch(r"#define (GT_\w+) (-?\d+)", declaration):
            constants[match[1]] = int(match[2])
        elif match := re.fullmatch(r"(.*[ *])(gt_\w+)\((.*)\)", declaration):
            texts = [] if match[3] == "void" else match[3].split(",")
            parameters = tuple(_parameter(text, comment) for text in texts)
            functions.append(Function(match[2], _type(match[1]), parameters, comment))
        elif declaration != "typedef int32_t gt_status":
            raise ValueError(f"cannot read the declaration `{declaration}`")
    declared = set(re.findall(r"\b(gt_\w+)\(", re.sub(r"/\*.*?\*/", "", source, flags=re.DOTALL)))
    if missed := declared - {function.name for function in functions}:
        raise ValueError(f"declarations without a comment: {', '.join(sorted(missed))}")
    return Header(handles, tuple(callbacks), constants, tuple(functions))
