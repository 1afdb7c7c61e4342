"""Lists the public declarations of the C++ wrapper, by matching its brackets. It expands no macros."""

from __future__ import annotations

import re
from collections.abc import Iterator

LITERAL = r""""(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])'"""


def statements(code: str) -> Iterator[tuple[str, str | None]]:
    """Each statement of one scope, with the text between its braces if it has any."""
    depth = start = opening = 0
    for token in re.finditer(rf"{LITERAL}|[(){{}};]", code):
        if token[0] == "{" and depth == 0:
            opening = token.start()
        depth += (token[0] in "({") - (token[0] in ")}")
        if depth == 0 and token[0] in "};":
            head = " ".join(code[start : opening if token[0] == "}" else token.start()].split())
            start = token.end()
            if head:
                yield head, code[opening + 1 : token.start()] if token[0] == "}" else None


def members(code: str, scope: str, public: bool) -> Iterator[str]:
    fields = []
    for text, body in statements(code):
        access, _, head = text.partition(": ")
        if access in ("public", "protected", "private"):
            public = access == "public"
        else:
            head = text
        if not public or head in ("namespace detail", "namespace plain"):
            continue
        named = re.match(r"(?:template <.*?> )?(namespace|class|struct|enum class) ([\w:]+)", head)
        if named and body is not None:
            kind, name = named[1], f"{scope}::{named[2]}".removeprefix("::")
            if kind != "namespace":
                yield f"{scope}: {head}"
            if kind == "enum class":
                yield from (f"{name}: {value.strip()}" for value in body.split(","))
            else:
                yield from members(body, name, public=kind != "class")
        elif "(" in head or head.startswith("using "):
            signature = re.sub(r"(\)(?: noexcept)?) : .*", r"\1", head)
            yield f"{scope}: {signature.removeprefix('inline ')}"
        elif not named:
            fields.append(head)
    # On one line, since braces and structured bindings depend on their number and order.
    if fields:
        yield f"{scope}: {'; '.join(fields)};"


def declarations(header: str) -> Iterator[str]:
    code = re.sub(rf"({LITERAL})|//.*|^#.*", r"\1", header, flags=re.MULTILINE)
    return members(code, "", public=True)
