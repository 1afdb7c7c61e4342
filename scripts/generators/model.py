"""What each export means to a binding: its inputs, the lengths that it hides, and its result.

The meaning comes from the C types, the parameters' names and three kinds of line in a comment, which
docs/contributing.md lists. An export that leaves it open is refused.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from .header import Function, Header, Parameter

POSITIONS = {"axis", "column", "index", "player", "row", "strategy", "term", "variable"}
NUMBER_LISTS = {"above", "bounds", "coefficients", "entries", "payoffs", "point", "probabilities", "values", "weights", "window"}
TRUE_BY_DEFAULT = {"iterated"}
MEANINGS = {
    "a rational": "rational",
    "an integer": "integer",
    "a sign": "sign",
    "a truth value, or -1 if undecided": "decision",
    "an index": "index",
    "indices": "index",
    "an index, or -1 for none": "optional index",
    "an integer, or INT64_MIN for none": "optional integer",
    "a count, or -1 for infinitely many": "count or infinity",
    "one row": "row",
    "a handle, or GT_UNDEFINED for none": "optional handle",
}


@dataclass(frozen=True)
class Size:
    """An expression for a length or a range.

    `kind` is "number", "input", "length" or "width" with its text as `name`; "query" for the export `name`; or "+", "*",
    "sum", "product", "rows" or "item".
    """

    kind: str
    name: str = ""
    parts: tuple[Size, ...] = ()

    def queries(self) -> Iterator[str]:
        if self.kind == "query":
            yield self.name
        for part in self.parts:
            yield from part.queries()


@dataclass(frozen=True)
class Input:
    """`kind` is "handle", "text", "number", "bytes", "flag", "index", or "amount" for any other C number."""

    name: str
    kind: str
    base: str
    # 1 for a list, and 2 for a list of rows of the length `columns`.
    depth: int = 0
    columns: Size | None = None
    # What C takes on trust, so that the binding must check it.
    length: Size | None = None
    # For an index, the first that is too large; for a profile, the format.
    range: Size | None = None
    optional: bool = False
    default: str | None = None


@dataclass(frozen=True)
class Result:
    """`kind` is "nothing", "handle", "text", "truth", "amount" or one of MEANINGS. An array has a `length`."""

    kind: str
    base: str = "void"
    length: Size | None = None

    @property
    def rows(self) -> Size | None:
        return self.length.parts[0] if self.length and self.length.kind == "*" else None

    @property
    def pieces(self) -> Size | None:
        """The lengths of the lists into which the array falls."""
        return self.length.parts[0] if self.length and self.length.kind == "sum" else None


@dataclass(frozen=True)
class Call:
    """An export. With `each`, it is the list of the export's results for all values of `index`."""

    export: str
    name: str
    comment: str
    computes: bool
    arguments: tuple[Input | Size, ...]
    result: Result
    owner: str | None
    # "method", "mutator", "constructor" or "function".
    role: str
    each: Size | None = None
    # A list or a copy stands for it, so that users need not see it.
    is_part: bool = False

    @property
    def inputs(self) -> list[Input]:
        return [a for a in self.arguments if isinstance(a, Input) and not (self.each and a.name == "index")]

    @property
    def member(self) -> str:
        return self.name if self.role == "function" else self.name.removeprefix(f"{str(self.owner)[3:]}_")

    @property
    def is_property(self) -> bool:
        return self.role == "method" and len(self.inputs) == 1 and not self.computes


@dataclass(frozen=True)
class Handle:
    name: str
    comment: str
    is_mutable: bool
    # The type of its items, if it is nothing but a list.
    item: str | None


@dataclass(frozen=True)
class Api:
    handles: dict[str, Handle]
    calls: dict[str, Call]

    def of(self, export: str) -> Call:
        return self.calls[export[3:]]


def camel_case(name: str) -> str:
    return "".join(word.capitalize() for word in name.split("_"))


def render(size: Size, forms: dict[str, str], query: Callable[[str, list[str]], str], name: Callable[[str], str] = str) -> str:
    """`size` in a language, which has a format for each kind and writes the queries."""
    parts = [render(part, forms, query, name) for part in size.parts]
    if size.kind == "query":
        return query(size.name, parts)
    if size.kind in "+*":
        return f" {size.kind} ".join(f"({text})" if part.kind == "+" else text for text, part in zip(parts, size.parts))
    if size.kind == "number":
        return size.name
    return name(size.name) if size.kind == "input" else forms[size.kind].format(*(parts or [name(size.name)]))


def _line(function: Function, start: str) -> str | None:
    found = re.search(rf"^{start}: (.*)\.$", function.comment, re.MULTILINE)
    return found[1] if found else None


class _Reader:
    """Reads one export."""

    def __init__(self, header: Header, function: Function) -> None:
        self.header, self.function = header, function
        self.exports = {other.name: other for other in header.functions}
        self.parameters = {p.name: p for p in function.parameters[function.computes :]}
        self.hidden: dict[str, Size] = {}
        self.owner = max((h for h in header.handles if function.name.startswith(f"{h}_")), key=len, default=None)

    def query(self, export: str, subject: Size | None = None) -> Size:
        """Its handles are ours of the same types, or `subject`, and its other arguments ours of the same names."""
        parts = []
        queried = self.exports[export]
        for wanted in queried.parameters[queried.computes : -1]:
            if wanted.type.base in self.header.handles:
                ours = (Size("input", p.name) for p in self.parameters.values() if p.type.base == wanted.type.base)
                parts.append(subject or next(ours))
            elif wanted.name != "count":
                parts.append(Size("input", self.parameters[wanted.name].name))
        return Size("query", export, tuple(parts))

    def size(self, node: ast.expr) -> Size:
        match node:
            case ast.Constant(int(number)):
                return Size("number", str(number))
            case ast.Name(name) if name in self.parameters:
                return self.hidden.get(name, Size("input", name))
            case ast.Name(name):
                return self.query(name)
            case ast.Call(ast.Name("sum" | "product" | "rows" as kind), [part]):
                return Size(kind, parts=(self.size(part),))
            case ast.Call(ast.Name(name), [subject]):
                return self.query(name, self.size(subject))
            case ast.BinOp(left, ast.Add() | ast.Mult() as operator, right):
                return Size("+" if isinstance(operator, ast.Add) else "*", parts=(self.size(left), self.size(right)))
            case ast.Subscript(values, index):
                return Size("item", parts=(self.size(values), self.size(index)))
        raise ValueError(f"{self.function.name}: cannot read `{ast.unparse(node)}`")

    def stated(self, start: str) -> ast.expr | None:
        text = _line(self.function, start)
        return ast.parse(text, mode="eval").body if text else None

    def hide(self, node: ast.expr, size: Size) -> bool:
        """Lets `size` stand for the parameter `node`, unless something else does."""
        if not isinstance(node, ast.Name) or node.id not in self.parameters or node.id in self.hidden:
            return False
        self.hidden[node.id] = size
        return True

    def array(self, parameter: Parameter, given: Input) -> Input:
        name, names = parameter.name, list(self.parameters)
        length = self.stated(f"Length of `{name}`")
        if length is None:
            following = self.parameters.get("".join(names[names.index(name) + 1 :][:1]))
            if not following or (following.type.base, following.type.pointers) != ("size_t", 0):
                raise ValueError(f'{self.function.name} needs a line "Length of `{name}`:"')
            length = ast.Name(following.name)
        if isinstance(length, ast.BinOp) and isinstance(length.op, ast.Mult):
            is_free = self.hide(length.left, Size("length", name))
            self.hide(length.right, Size("width", name))
            return replace(given, depth=2, columns=self.size(length.right), length=None if is_free else self.size(length))
        return replace(given, depth=1, length=None if self.hide(length, Size("length", name)) else self.size(length))

    def range(self, name: str) -> Size | None:
        if stated := self.stated(f"Range of `{name}`"):
            return self.size(stated)
        if name == "index":
            words = self.function.name.split("_")
            stems = ["_".join(words[:end]) for end in range(len(words), 1, -1)]
            counts = [f"{stem}_count" for stem in stems] + [f"{self.owner}_len"]
            if not (count := next((count for count in counts if count in self.exports), None)):
                raise ValueError(f'{self.function.name} needs a line "Range of `index`:"')
            return self.query(count)
        ending = {"player": "players", "strategy": "format", "profile": "format"}.get(name)
        sources = [f"{p.type.base}_{ending}" for p in self.parameters.values()]
        source = next((self.query(source) for source in sources if source in self.exports), None)
        return Size("item", parts=(source, Size("input", "player"))) if source and name == "strategy" else source

    def input(self, parameter: Parameter) -> Input:
        name, base, pointers = parameter.name, parameter.type.base, parameter.type.pointers
        is_array = pointers == (2 if base == "char" or base in self.header.handles else 1)
        if base in self.header.handles:
            kind = "handle"
        elif base == "char":
            kind = "number" if name in (NUMBER_LISTS if is_array else {"high", "low", "tolerance", "value"}) else "text"
        elif base == "size_t" and (name != "format" if is_array else name in POSITIONS):
            kind = "index"
        else:
            kind = {"uint8_t": "bytes", "int32_t": "flag"}.get(base, "amount")
        default = re.search(rf'^`{name}` may be NULL: it means "(.*)"', self.function.comment, re.MULTILINE)
        given = Input(
            name, kind, base, range=self.range(name) if kind == "index" else None, default=default[1] if default else None
        )
        may_be_empty = f"\n`{name}` may be empty:" in self.function.comment
        given = replace(given, optional=may_be_empty if is_array else parameter.may_be_null)
        return self.array(parameter, given) if is_array else given

    def result(self) -> Result:
        if "out" not in self.parameters:
            return Result("nothing")
        base, length = self.parameters["out"].type.base, self.stated("Length of `out`")
        if (
            length is None
            and "count" in self.parameters
            and "count" not in self.hidden
            and self.parameters["count"].type.base == "size_t"
        ):
            raise ValueError(f'{self.function.name} needs a line "Length of `out`:"')
        usual = "handle" if base in self.header.handles else "text" if base == "char" else "amount"
        usual = "truth" if base == "int32_t" and length is None else usual
        meaning = _line(self.function, "Result")
        return Result(MEANINGS[meaning] if meaning else usual, base, self.size(length) if length else None)

    def call(self) -> Call:
        name = self.function.name
        inputs = [self.input(p) for p in self.parameters.values() if p.name != "out"]
        result = self.result()
        inputs = inputs[:-1] if result.length else inputs
        first = next(iter(self.parameters.values())).type
        if self.owner and (first.base, first.pointers) == (self.owner, 1):
            role = "method" if first.const else "mutator"
        elif result.base == self.owner and re.fullmatch(rf"{self.owner}_(new|parse|read|zero|random\w*|from_\w+)", name):
            role = "constructor"
        else:
            role = "function"
        arguments = tuple(self.hidden.get(given.name, given) for given in inputs)
        owner = None if role == "function" else self.owner
        return Call(name, name[3:], self.function.comment, self.function.computes, arguments, result, owner, role)


def _plural(name: str) -> str:
    for ending, plural in (("_get", "_items"), ("_of", ""), ("ch", "ches"), ("um", "a"), ("ex", "ices"), ("y", "ies")):
        if name.endswith(ending):
            return name.removesuffix(ending) + plural
    return name + "s"


def _as_list(getter: Call, count: Size, calls: dict[str, Call]) -> Call:
    comment = re.sub(r"^Gives one of the", "Gives the", getter.comment.replace(", as a handle of its own", ""))
    comment = (
        re.sub(r"^Gives one", "Gives each", comment)
        if comment != getter.comment or "Gives one" in comment
        else f"For each index: {comment}"
    )
    if count.kind == "query" and not count.parts[0].parts:
        comment += "".join(re.split(r"(?<=\.)(?=\s)", calls[count.name[3:]].comment)[1:])
    return replace(getter, name=_plural(getter.name), comment=comment, each=count)


def read(header: Header) -> Api:
    """Contexts, freeing and the functions that cannot fail are part of each language's runtime, and have no Call."""
    wanted = [f for f in header.functions if f.result.base == "gt_status" and not f.name.startswith("gt_context_")]
    calls = {function.name[3:]: _Reader(header, function).call() for function in wanted}
    parts = {name for name in calls if name.endswith(("_copy", "_len"))}
    for getter in list(calls.values()):
        if (
            [given.name for given in getter.inputs[1:]] == ["index"]
            and getter.name not in parts
            and (count := getter.inputs[1].range)
        ):
            whole = _as_list(getter, count, calls)
            calls[whole.name] = whole
            parts |= {
                getter.name,
                *(name[3:] for name in count.queries() if name.startswith(f"{getter.owner}_") and name.endswith("_count")),
            }
    handles = {}
    for name, comment in header.handles.items():
        members = [call for call in calls.values() if call.owner == name]
        is_list = {call.member for call in members} == {"len", "get", "items"}
        item = calls[f"{name[3:]}_get"].result.base if is_list else None
        handles[name] = Handle(name, comment, any(call.role == "mutator" for call in members), item)
        parts |= {call.name for call in members if is_list}
    del handles["gt_context"]
    return Api(handles, {name: replace(call, is_part=name in parts) for name, call in calls.items()})
