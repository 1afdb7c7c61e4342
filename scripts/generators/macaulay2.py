"""Writes the Macaulay2 `foreignFunction` layer, for ForeignFunctions 0.1 and later."""

from __future__ import annotations

from .header import NOTICE, Function, Header, Type

SCALARS = {
    "void": "void",
    "double": "double",
    "size_t": "ulong",
    "gt_status": "int32",
    "int32_t": "int32",
    "uint32_t": "uint32",
    "int64_t": "int64",
    "uint64_t": "uint64",
}

PRELUDE = """\
-- Each function is looked up on first use, in the library that gtLibrary() gives.
lazyForeignFunction = (name, result, parameters) -> (
    f := null;
    arguments -> (
        if f === null then f = foreignFunction(gtLibrary(), name, result, parameters);
        f arguments))"""


def _camel_case(name: str) -> str:
    first, *rest = name.lower().split("_")
    return first + "".join(word.capitalize() for word in rest)


def _type(header: Header, c_type: Type) -> str:
    if c_type == Type("char", 1, const=True):
        return "charstar"
    if c_type.pointers or c_type.base in header.callbacks:
        return "voidstar"
    return SCALARS[c_type.base]


def _function(header: Header, function: Function) -> str:
    parameters = ", ".join(_type(header, parameter.type) for parameter in function.parameters)
    signature = f"{_type(header, function.result)}, {{{parameters}}}"
    return f'{_camel_case(function.name)} = lazyForeignFunction("{function.name}", {signature})'


def write(header: Header, version: str) -> str:
    sections = [
        [f"-- {NOTICE}"],
        [PRELUDE],
        [f'gtHeaderVersion = "{version}"'],
        [f"{_camel_case(name)} = {value}" for name, value in header.constants.items()],
        [_function(header, function) for function in header.functions],
    ]
    return "\n\n".join("\n".join(lines) for lines in sections) + "\n"
