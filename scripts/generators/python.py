"""Writes Python's signatures, classes and functions. Each export has a typed function that starts with `_`.

A class by hand, such as `class Ideal(plain.IdealBase)`, extends the generated one and takes its name.
"""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator, Mapping

from . import public
from .header import NOTICE, Header, Type
from .model import TRUE_BY_DEFAULT, Api, Call, Handle, Input, Size, camel_case, render

# Names that read better than the rules' own. None marks what Python does another way.
RENAMED: dict[str, str | None] = {
    "ci_model_statement_count": None,
    "game_payoffs_double": None,
    "game_probability_ring": None,
    "game_set_payoffs_double": None,
    "game_set_payoffs_int64": None,
    "game_payoffs_int64": None,
    "ideal_decompose": "minimal_primes",
    "polynomial_coefficients_int64": None,
    "polynomial_term_coefficient": None,
    "polynomial_term_exponents": None,
    "ci_model_add_named_statement": None,
    "ci_model_from_named_graph": None,
    "verdict_gain": None,
    "verdict_player": None,
    "verdict_strategy_from": None,
    "verdict_strategy_to": None,
    "report_to_html": "to_html",
    "report_to_string": "to_string",
    "real_degree": "degree",
    "real_parse": None,
    "tensor_indices": None,
    "real_point_coordinate": None,
    "real_point_from_coordinates": "from_coordinates",
    "real_to_string": "to_string",
}
CLASSES = {"gt_ci_model": "CIModel", "gt_real": "RealAlgebraic", "gt_totally_mixed": "TotallyMixedEquilibria"}
# The types that users meet as values, which their `_native` makes.
VALUES = {
    "gt_matrix": "tuple[tuple[Fraction, ...], ...]",
    "gt_polynomial_matrix": "tuple[tuple[Polynomial, ...], ...]",
    "gt_real": "Fraction | RealAlgebraic",
    "gt_real_point_list": "tuple[RealPoint, ...]",
}
HIDDEN = {f"gt_{name}" for name in "block_derangements equilibrium_batch factorization real_root_list tensor vertex_batch".split()}
HIDDEN |= VALUES.keys() - {"gt_real"}
# What stands for such a type as an argument, and how it becomes one.
ADAPTED = {
    "gt_matrix": ("Iterable[Iterable[Number]]", "_matrix_new({})"),
    "gt_real": ("Number", "{0} if isinstance({0}, rt.Handle) else _real_parse({0})"),
}

FORMS = {
    "length": "len({})",
    "width": "cv.width({})",
    "rows": "len({})",
    "sum": "sum({})",
    "product": "math.prod({})",
    "item": "cv.item({}, {})",
}
SCALARS = {
    "nothing": ("None", "rt.perform({})"),
    "truth": ("bool", "rt.integer({}) != 0"),
    "decision": ("bool | None", "cv.decision(rt.integer({}))"),
    "text": ("str", "rt.text({})"),
    "rational": ("Fraction", "cv.rational(rt.text({}))"),
    "integer": ("int", "cv.integer(rt.text({}))"),
    "optional index": ("int | None", "cv.optional_index(rt.integer({}))"),
    "optional integer": ("int | None", "cv.optional_integer(rt.integer({}))"),
    "count or infinity": ("float", "cv.count_or_infinity(rt.integer({}))"),
}
PRELUDE = """\
from __future__ import annotations

import math
from collections.abc import Iterable
from fractions import Fraction
from typing import TYPE_CHECKING, cast

from . import _conversions as cv
from . import _labels
from . import _runtime as rt
from ._conversions import Number

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._options import Options"""


def _tuple(item: str) -> str:
    return f"tuple[{item}, ...]"


def _is_ring(given: Input) -> bool:
    return (given.name, given.kind) == ("coefficients", "text")


class _Writer:
    def __init__(self, api: Api, by_hand: Mapping[str, str]) -> None:
        self.api, self.by_hand = api, by_hand
        shown = public.shown(api, "".join(by_hand.values()), "_{}".format, RENAMED, HIDDEN)
        self.shown = {name: entry or api.calls[name].member for name, entry in shown.items()}
        self.extended = {
            name: file[:-3]
            for file, code in by_hand.items()
            for name in re.findall(r"^class (\w+)\(plain\.\1Base\b", code, re.MULTILINE)
        }
        self.names = self.shown | {name[3:]: self.class_name(name) for name in api.handles}

    def class_name(self, handle: str) -> str:
        return CLASSES.get(handle, camel_case(handle[3:]))

    def is_adapted(self, call: Call, given: Input) -> bool:
        return given.base in ADAPTED and not (call.owner == given.base and given is call.inputs[0])

    def parameter(self, call: Call, given: Input) -> str:
        kind = {"text": "str", "number": "Number", "bytes": "bytes", "flag": "bool"}.get(
            given.kind, "float" if given.base == "double" else "int"
        )
        if given.kind == "handle":
            is_self = call.owner == given.base and given is call.inputs[0] and not given.depth
            kind = (
                ADAPTED[given.base][0]
                if self.is_adapted(call, given)
                else self.own_name(given.base)
                if is_self
                else self.class_name(given.base)
            )
        kind += " | str" * bool(self.labelled_by(call, given)) + " | Ring" * _is_ring(given)
        for _ in range(0 if given.kind == "bytes" else given.depth):
            kind = f"Iterable[{kind}]"
        return f"{given.name}: {kind}{' | None' * (given.optional and not given.default and not given.depth)}"

    def labelled_by(self, call: Call, given: Input) -> str | None:
        """The game whose labels may stand for this input."""
        return next((game.name for game in call.inputs if game.base == "gt_game" and given.name in ("player", "profile")), None)

    def own_name(self, handle: str) -> str:
        return self.class_name(handle) + "Base" * (self.class_name(handle) in self.extended)

    def size(self, size: Size) -> str:
        return render(
            size, FORMS, lambda export, parts: f"{export[2:]}({', '.join(parts + ['**options'] * self.api.of(export).computes)})"
        )

    def argument(self, call: Call, given: Input | Size) -> str:
        if isinstance(given, Size):
            return self.size(given)
        name = given.name
        if _is_ring(given):
            return f"str({name})"
        if self.is_adapted(call, given):
            if given.depth:
                return f"[{ADAPTED[given.base][1].format('item')} for item in {name}]"
            return f"None if {name} is None else " * given.optional + ADAPTED[given.base][1].format(name)
        values = f"cv.flattened({name}, {self.size(given.columns)})" if given.columns else name
        values = f'cv.of_length({values}, {self.size(given.length)}, "{name}")' if given.length else values
        if given.kind != "number":
            return values
        return f"cv.number_texts({values})" if given.depth else f"None if {name} is None else " * given.optional + f"cv.number_text({name})"

    def value(self, call: Call) -> tuple[str, str]:
        """The type of the result, and the code that gives it."""
        result, options = call.result, ", **options" * call.computes
        if call.each:
            item = self.value(self.api.of(call.export))[0]
            return _tuple(
                item
            ), f"tuple({call.export[2:]}({call.inputs[0].name}, index{options}) for index in range({self.size(call.each)}))"
        values = "".join(f"{self.argument(call, given)}, " for given in call.arguments)
        arguments = f'"{call.export}", ({values.strip()}){", options" * call.computes}'
        if result.length:
            item, flat = "float" if result.base == "double" else "int", f"rt.array({self.size(result.length)}, {arguments})"
            if result.rows or result.pieces:
                return _tuple(
                    _tuple(item)
                ), f"cv.{'rows' if result.rows else 'pieces'}({flat}, {self.size(result.rows or result.pieces or result.length)})"
            return _tuple(item), flat
        if result.base not in self.api.handles:
            kind, form = SCALARS.get(
                result.kind, ("float", "rt.double({})") if result.base == "double" else ("int", "rt.integer({})")
            )
            return kind, form.format(arguments)
        made, item_type = f"rt.handle({arguments})", self.api.handles[result.base].item
        if item_type:
            return _tuple(self.class_name(item_type)), f'_{result.base[3:]}_items(cast("{self.class_name(result.base)}", {made}))'
        is_value = result.base in VALUES and call.role != "constructor"
        kind = VALUES[result.base] if is_value else self.class_name(result.base)
        code = f'cast("{kind}", {made}{"._native()" * is_value})'
        if result.kind == "optional handle":
            return f"{kind} | None", f"rt.or_none(lambda: {code})"
        return {"row": (_tuple("Fraction"), f"{code}[0]"), "index": (_tuple(_tuple("int")), f"cv.index_rows({code})")}.get(
            result.kind, (kind, code)
        )

    def is_kept(self, call: Call) -> bool:
        """Whether an object remembers the result, and carries it when it is pickled."""
        is_helper = call.is_part and not call.name.endswith("_count") or call.owner in VALUES or call.owner in HIDDEN
        return call.is_property and not self.api.handles[str(call.owner)].is_mutable and not is_helper

    def private(self, call: Call) -> Iterator[str]:
        kind, code = self.value(call)
        parameters = [self.parameter(call, given) for given in call.inputs] + ["**options: Unpack[Options]"] * call.computes
        yield from [f'@rt.kept("{call.owner}")'] * self.is_kept(call)
        yield f"def _{call.name}({', '.join(parameters)}) -> {kind}:"
        for given in call.inputs:
            if game := self.labelled_by(call, given):
                yield f"    {given.name} = _labels.{given.name}({game}, {given.name})"
            elif given.depth and given.kind != "bytes":
                yield f'    {given.name} = cv.{"listed" if given.depth == 1 else "listed_rows"}({given.name}, "{given.name}")'
        yield from (f"    {'return ' * (kind != 'None')}{code}", "", "")

    def docstring(self, comment: str, indent: str) -> list[str]:
        text = public.sentences(comment, self.names).replace("\\", "\\\\")
        lines = public.wrapped(f'"""{text}', indent)
        return [f'{lines[0]}"""'] if len(lines) == 1 and not text.endswith('"') else [*lines, f'{indent}"""']

    def public(self, call: Call, indent: str) -> Iterator[str]:
        name, has_self = self.shown[call.name], call.role in ("method", "mutator")
        positional, keywords = ["self"] * has_self, []
        for given in call.inputs[has_self:]:
            parameter = self.parameter(call, given)
            if given.kind == "flag":
                keywords.append(f"{parameter} = {given.name in TRUE_BY_DEFAULT}")
            elif given.optional:
                keywords.append(f"{parameter} = " + (f'"{given.default}"' if given.default else "()" if given.depth else "None"))
            else:
                positional.append(parameter)
        parameters = positional + ["*"] * bool(keywords) + keywords + ["**options: Unpack[Options]"] * call.computes
        arguments = ["self"] * has_self + [given.name for given in call.inputs[has_self:]] + ["**options"] * call.computes
        code, kind = f"_{call.name}({', '.join(arguments)})", self.value(call)[0]
        if name == "to_string":
            name, code = "__str__", f'{code}.rstrip("\\n")'
        elif call.role == "constructor":
            yield f"{indent}@staticmethod"
        elif call.is_property and not name.startswith("to_") and name != "report":
            yield f"{indent}@property"
        yield f"{indent}def {name}({', '.join(parameters)}) -> {kind}:"
        yield from self.docstring(call.comment, f"{indent}    ")
        yield from (f"{indent}    {'return ' * (kind != 'None')}{code}{' and self._is_proved' * (name == 'is_proved')}", "")

    def class_lines(self, handle: Handle) -> Iterator[str]:
        stem = handle.name[3:]
        report = self.api.calls.get(f"{stem}_report")
        is_reported = report is not None and [given.name for given in report.inputs[1:]] in ([], ["game"])
        base = "Changeable" if f"{stem}_copy" in self.api.calls else "Reported" if is_reported else "Handle"
        yield from (
            f"class {self.own_name(handle.name)}(rt.{base}):",
            *self.docstring(handle.comment, "    "),
            "",
            f'    _type = "{handle.name}"',
            "",
        )
        for call in (self.api.calls[name] for name in self.shown):
            if call.owner == handle.name:
                yield from self.public(call, "    ")
        for form in (form for form in ("html", "svg") if f"{stem}_to_{form}" in self.shown):
            yield from (f"    def _repr_{form}_(self) -> str:", f"        return self.to_{form}()", "")
        yield ""

    def plain(self) -> Iterator[str]:
        yield PRELUDE
        for module in sorted(set(self.extended.values())):
            yield f"    from .{module} import {', '.join(sorted(name for name, file in self.extended.items() if file == module))}"
        yield from ("", "")
        for handle in self.api.handles.values():
            yield from self.class_lines(handle)
        for call in self.api.calls.values():
            yield from self.private(call)
        for name in (name for name in self.shown if self.api.calls[name].role == "function"):
            yield from (*self.public(self.api.calls[name], ""), "")

    def exports(self) -> Iterator[str]:
        classes = (self.class_name(name) for name, handle in self.api.handles.items() if name not in HIDDEN and not handle.item)
        modules = {"_plain": [name for name in classes if name not in self.extended]}
        modules["_plain"] += [text for name, text in self.shown.items() if self.api.calls[name].role == "function"]
        for file, code in self.by_hand.items():
            listed = re.search(r"^__all__ = (\[.*?\])", code, re.MULTILINE | re.DOTALL)
            modules |= {file[:-3]: ast.literal_eval(listed[1])} if listed else {}
        yield '"""Exact equilibria of finite games, by the library gametheory.\n'
        yield "Make a `Game`, and see its `summary`, or `nash_equilibria`, `correlated_polytope`, `spohn_ideal` and `spohn_ci`."
        yield 'Every function that computes takes the keywords of `options`, and Ctrl-C cancels it.\n"""\n'
        for module, names in sorted(modules.items()):
            yield from (f"from .{module} import (", *(f"    {name}," for name in sorted(names)), ")")
        yield from (
            "",
            "__all__ = [",
            *(f'    "{name}",' for name in sorted(name for names in modules.values() for name in names)),
            "]",
        )


def _signatures(header: Header, version: str) -> Iterator[str]:
    def code(c_type: Type) -> str:
        return "void*" if c_type.base in header.callbacks else c_type.base + "*" * c_type.pointers

    yield from (f'VERSION = "{version}"', "", *(f"{name} = {value}" for name, value in header.constants.items()), "")
    yield from ("# The type of each export's result, and the name and type of each parameter.", "EXPORTS = {")
    for function in header.functions:
        parameters = ", ".join(f"{p.name} {code(p.type)}" for p in function.parameters)
        yield f'    "{function.name}": ("{code(function.result)}", "{parameters}"),'
    yield "}"


def write(header: Header, api: Api, version: str, by_hand: Mapping[str, str]) -> dict[str, str]:
    """The generated modules of the package, whose others are `by_hand`."""
    writer = _Writer(api, by_hand)
    files = {"_raw": _signatures(header, version), "_plain": writer.plain(), "__init__": writer.exports()}
    return {f"{name}.py": "\n".join([f"# {NOTICE}", *lines]).rstrip() + "\n" for name, lines in files.items()}
