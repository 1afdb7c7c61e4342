"""Writes the Julia `ccall` layer."""

from __future__ import annotations

from .header import NOTICE, Function, Header, Type

SCALARS = {
    "void": "Cvoid",
    "char": "UInt8",
    "double": "Cdouble",
    "size_t": "Csize_t",
    "gt_status": "Int32",
    "uint8_t": "UInt8",
    "int32_t": "Int32",
    "uint32_t": "UInt32",
    "int64_t": "Int64",
    "uint64_t": "UInt64",
}


def _type(header: Header, c_type: Type) -> str:
    pointers = c_type.pointers
    if c_type.base in header.callbacks:
        name = "Ptr{Cvoid}"
    elif c_type.base == "char" and pointers:
        name, pointers = "Cstring", pointers - 1
    else:
        name = c_type.base if c_type.base in header.handles else SCALARS[c_type.base]
    return "Ptr{" * pointers + name + "}" * pointers


def _function(header: Header, function: Function) -> str:
    parameters = ", ".join(f"{p.name}::{_type(header, p.type)}" for p in function.parameters)
    return f"@export_of_library {function.name}({parameters})::{_type(header, function.result)}"


def write(header: Header, version: str) -> str:
    sections = [
        [f"# {NOTICE}"],
        [f'const HEADER_VERSION = v"{version}"'],
        [f"const {name} = Int32({value})" for name, value in header.constants.items()],
        [f"@handle_type {name}" for name in header.handles],
        [_function(header, function) for function in header.functions],
    ]
    return "\n\n".join("\n".join(lines) for lines in sections) + "\n"
