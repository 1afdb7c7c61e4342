"""Writes the C++ classes and functions. Each export has a function in `plain`, which a public one forwards to.

Those cannot stand in `detail`, where argument-dependent lookup would find them beside the public ones.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from . import public
from .header import NOTICE
from .model import TRUE_BY_DEFAULT, Api, Call, Handle, Input, Result, Size, camel_case, render

# Released names that the rules would not give. `::` starts a free function and `.` a method; brackets name the parameters.
RENAMED = {
    "check_ci": "check_ci(game, model, distribution)",
    "check_dependency": "check_dependency(game, distribution)",
    "ci_model_new": "without_statements",
    "game_maximin": "::maximin",
    "game_new": "zero",
    "game_set_comment": "set_comment(label)",
    "game_set_tensor": "set_tensor(player, payoffs)",
    "game_set_title": "set_title(label)",
    "ideal_contains_ideal": "contains",
    "ideal_real_points": "::real_points",
    "map_from_markov_ring": ".map_from_markov_ring",
    "map_to_markov_ring": ".map_to_markov_ring",
    "markov_ring": ".markov_ring",
    "matrix_columns": "column_count",
    "matrix_from_int64": "from_int64(rows)",
    "matrix_new": "from_strings(rows)",
    "matrix_rows": "row_count",
    "parametric_count_on_interval": "on_interval",
    "polynomial_matrix_columns": "column_count",
    "polynomial_matrix_new": "new(ring, rows)",
    "polynomial_matrix_rows": "row_count",
    "polytope_face_count": "face_count(dimension)",
    "probability_ring_new": "of_format",
    "probability_sum_ideal": ".sum_ideal",
    "real_point_coordinate": "coordinate",
    "ring_variable_count": "variable_count",
    "spohn_ci_in": "spohn_ci",
    "spohn_ideal_in": "spohn_ideal",
}
CLASSES = {"gt_real_point_list": "RealPoints"}
# Code by hand turns these into values.
HIDDEN = {"gt_block_derangements", "gt_factorization", "gt_real_root_list"}
# Members by hand need these classes complete.
FIRST = ["gt_matrix", "gt_ring", "gt_tensor", "gt_polynomial", "gt_ideal", "gt_real", "gt_real_point"]
# Released headers, which programs may include by themselves.
TOPICS = "checking conditional_independence correlated counting dependency dominance game ideal matrix nash polynomial polytope real totally_mixed"

FORMS = {
    "length": "{}.size()",
    "width": "detail::width({})",
    "rows": "{}.size()",
    "sum": "detail::sum({})",
    "product": "detail::product({})",
    "item": "{}.at({})",
}
SCALARS = {"truth": "bool", "sign": "int", "decision": "std::optional<bool>", "optional index": "std::optional<size_t>", "optional integer": "std::optional<int64_t>"}


def _is_pointer(given: Input) -> bool:
    return given.optional and given.kind == "handle" and not given.depth


def _list(item: str) -> str:
    return {"size_t": "Indices", "std::string": "Strings"}.get(item, f"std::vector<{item}>")


@dataclass(frozen=True)
class _Public:
    """One overload. `owner` is None for a free function, and `arguments` go to the private function."""

    call: Call
    owner: str | None
    name: str
    parameters: list[str]
    arguments: list[str]


class _Writer:
    def __init__(self, api: Api, by_hand: Mapping[str, str]) -> None:
        self.api, self.by_hand = api, by_hand
        shown = public.shown(api, "".join(by_hand.values()), "plain::{}".format, RENAMED, HIDDEN)
        self.overloads = [overload for name, entry in shown.items() for overload in self.forms_of(api.calls[name], entry)]
        self.names = {o.call.name: o.name for o in self.overloads} | {name[3:]: self.class_name(name) for name in api.handles}

    def is_class(self, handle: Handle) -> bool:
        return not handle.item and handle.name not in HIDDEN

    def base_class(self, handle: Handle) -> str:
        name = handle.name
        if f"{name[3:]}_copy" in self.api.calls:
            return f"Copyable<{name}, {name}_free, {name}_copy>"
        return f"{'Unique' if handle.is_mutable else 'Shared'}<{name}, {name}_free>"

    def class_name(self, name: str) -> str:
        handle = self.api.handles[name]
        return CLASSES.get(name, camel_case(name[3:])) if self.is_class(handle) else f"detail::{self.base_class(handle)}"

    def item_type(self, result: Result) -> str:
        if result.kind == "optional handle":
            return f"std::optional<{self.class_name(result.base)}>"
        if result.base == "gt_matrix" and result.kind != "handle":
            return "Strings" if result.kind == "row" else "std::vector<Indices>"
        if result.kind == "handle":
            item = self.api.handles[result.base].item
            return f"Range<{self.class_name(item)}>" if item else self.class_name(result.base)
        scalar = SCALARS.get(result.kind, "std::string" if result.base == "char" else result.base)
        return scalar if not result.length else _list(_list(scalar)) if result.rows or result.pieces else _list(scalar)

    def is_lazy(self, call: Call) -> bool:
        return not (call.computes or call.result.length or self.api.handles[str(call.owner)].is_mutable)

    def result_type(self, call: Call) -> str:
        item = self.item_type(call.result)
        return item if not call.each else f"Range<{item}>" if self.is_lazy(call) else _list(item)

    def parameter(self, call: Call, given: Input, name: str) -> str:
        scalars = {"text": "std::string", "number": "std::string", "flag": "bool"}
        kind = self.class_name(given.base) if given.kind == "handle" else scalars.get(given.kind, given.base)
        if given.kind == "bytes":
            return f"std::string_view {name}"
        for _ in range(given.depth):
            kind = _list(kind)
        if call.role == "mutator" and given is call.inputs[0]:
            return f"{kind} &{name}"
        return f"const {kind} &{name}" if given.depth or given.kind in ("handle", "text", "number") else f"{kind} {name}"

    def size(self, size: Size) -> str:
        def query(export: str, parts: list[str]) -> str:
            return f"plain::{export[3:]}({', '.join(parts + ['context'] * self.api.of(export).computes)})"

        text = render(size, FORMS, query)
        return f"static_cast<size_t>({text})" if size.kind == "+" else text

    def argument(self, given: Input | Size) -> str:
        if isinstance(given, Size):
            return self.size(given)
        name = given.name
        if given.kind == "bytes":
            return f"reinterpret_cast<const uint8_t *>({name}.data())"
        if given.depth:
            values = f"detail::flatten({name}, {self.size(given.columns)})" if given.columns else name
            values = {"handle": "detail::c_handles({})", "text": "detail::c_texts({})", "number": "detail::c_texts({})"}.get(
                given.kind, "{}"
            ).format(values)
            return f'detail::c_array({values}, {self.size(given.length)}, "the {name}")' if given.length else f"{values}.data()"
        if given.kind == "handle":
            return f"{name} ? {name}->handle() : nullptr" if given.optional else f"{name}.handle()"
        if given.base == "char":
            return f"{name}.empty() ? nullptr : " * (given.optional and not given.default) + f"detail::c_text({name})"
        return f"int32_t{{{name}}}" if given.kind == "flag" else name

    def value(self, call: Call) -> str:
        result = call.result
        if call.each:
            owner, context = call.inputs[0].name, ", context" * call.computes
            fetch = f"[{owner if self.is_lazy(call) else '&'}](size_t index) {{ return plain::{call.export[3:]}({owner}, index{context}); }}"
            return f"Range<{self.item_type(result)}>({self.size(call.each)}, {fetch})" + ".to_vector()" * (not self.is_lazy(call))
        arguments = ", ".join([call.export, *["context.handle()"] * call.computes, *map(self.argument, call.arguments)])
        if result.kind == "nothing":
            return f"check({arguments.replace(', ', '(', 1)}))"
        if result.length:
            flat = f"detail::get_array<{result.base}>({self.size(result.length)}, {arguments})"
            shape = result.rows or result.pieces
            return f"detail::split({flat}, {self.size(shape)})" if shape else flat
        if result.base in self.api.handles:
            made = f"detail::get<{self.class_name(result.base)}>({arguments})"
            if result.kind == "optional handle":
                return f"detail::or_none([&] {{ return {made}; }})"
            if self.api.handles[result.base].item:
                return f"plain::{result.base[3:]}_items({made})"
            return {"row": "{}.rows()[0]", "index": "detail::index_rows({}.to_double())"}.get(result.kind, "{}").format(made)
        getter = {"decision": "get_decision", "optional index": "get_optional_index", "optional integer": "get_optional_integer"}.get(result.kind)
        return f"detail::{getter or f'get<{self.item_type(result)}>'}({arguments})"

    def private_head(self, call: Call) -> str:
        parameters = [self.parameter(call, given, given.name) for given in call.inputs]
        parameters = [
            text.replace("&", "*") if _is_pointer(given) else text
            for text, given in zip(parameters, call.inputs)
        ]
        return f"inline {self.result_type(call)} {call.name}({', '.join(parameters + ['ContextRef context'] * call.computes)})"

    def forms_of(self, call: Call, entry: str | None) -> Iterator[_Public]:
        mark, name, given_names = re.findall(r"(::|\.|)(\w+)(?:\((.*)\))?", entry or call.member)[0]
        owner = None if mark == "::" else call.inputs[0].base if mark == "." else call.owner
        has_self = owner is not None and call.role != "constructor"
        inputs = call.inputs[has_self:]
        names = (
            given_names.split(", ")
            if given_names
            else ["other" if (i.name, i.kind) == ("b", "handle") else i.name for i in inputs]
        )
        may_lack = any(map(_is_pointer, inputs))
        for lacks in (True, False)[not may_lack :]:
            required, defaulted, arguments = [], [], ["*this"] * has_self
            for given, word in zip(inputs, names):
                is_pointer = _is_pointer(given)
                arguments.append(("nullptr" if lacks else f"&{word}") if is_pointer else word)
                parameter = self.parameter(call, given, word)
                if given.kind == "flag":
                    defaulted.append(f"{parameter} = {str(given.name in TRUE_BY_DEFAULT).lower()}")
                elif given.name == "given" or given.optional and given.depth:
                    defaulted.append(f"{parameter} = {{}}")
                elif given.optional and not is_pointer:
                    defaulted.append(f'{parameter} = "{given.default or ""}"')
                elif not (is_pointer and lacks):
                    required.append(parameter)
            context = call.computes
            yield _Public(
                call, owner, name, required + defaulted + ["ContextRef context = {}"] * context, arguments + ["context"] * context
            )

    def comment(self, text: str, indent: str = "") -> list[str]:
        return public.wrapped(public.sentences(text, self.names, "{}"), f"{indent}/// ")

    def member(self, form: _Public) -> tuple[str, str]:
        """Its declaration and its definition."""
        call, owner = form.call, self.class_name(str(form.owner))
        declared, bare = ", ".join(form.parameters), ", ".join(text.split(" = ")[0] for text in form.parameters)
        value, result = f"plain::{call.name}({', '.join(form.arguments)})", self.result_type(call)
        if form.name == "new":
            return f"{owner}({declared});", f"inline {owner}::{owner}({bare}) : {owner}({value}) {{}}"
        if call.role == "mutator":
            return (
                f"{owner} &{form.name}({declared});",
                f"inline {owner} &{owner}::{form.name}({bare}) {{ return {value}, *this; }}",
            )
        before, after = ("static ", "") if call.role == "constructor" else ("", " const")
        return (
            f"{before}{result} {form.name}({declared}){after};",
            f"inline {result} {owner}::{form.name}({bare}){after} {{ return {value}; }}",
        )

    def class_lines(self, handle: Handle) -> Iterator[str]:
        name, base, fragment = self.class_name(handle.name), self.base_class(handle), f"members/{handle.name[3:]}.hpp"
        yield from self.comment(handle.comment)
        yield from (f"class {name} : public detail::{base} {{", "public:", "    using {0}::{0};".format(base.split("<")[0]), "")
        for form in (form for form in self.overloads if form.owner == handle.name):
            yield from (*self.comment(form.call.comment, "    "), f"    {self.member(form)[0]}")
            if form.name == "to_string" and "operator<<" not in self.by_hand.get(fragment, ""):
                yield f"    friend std::ostream &operator<<(std::ostream &out, const {name} &a) {{ return out << a.to_string(); }}"
        if fragment in self.by_hand:
            yield f'#include "{fragment}"'
        yield from ("};", "")

    def lines(self) -> Iterator[str]:
        classes = [handle for handle in self.api.handles.values() if self.is_class(handle)]
        classes.sort(key=lambda handle: (FIRST + [handle.name]).index(handle.name))
        yield from (f"class {self.class_name(handle.name)};" for handle in classes)
        yield from (
            "",
            "namespace plain {",
            *(f"{self.private_head(call)};" for call in self.api.calls.values()),
            "} // namespace plain",
            "",
        )
        for handle in classes:
            yield from self.class_lines(handle)
        yield "namespace plain {"
        yield from (f"{self.private_head(call)} {{ return {self.value(call)}; }}" for call in self.api.calls.values())
        yield from ("} // namespace plain", "", *(self.member(form)[1] for form in self.overloads if form.owner), "")
        for form in (form for form in self.overloads if not form.owner):
            yield from self.comment(form.call.comment)
            yield f"inline {self.result_type(form.call)} {form.name}({', '.join(form.parameters)}) {{"
            yield from (f"    return plain::{form.call.name}({', '.join(form.arguments)});", "}", "")


def write(api: Api, by_hand: Mapping[str, str]) -> dict[str, str]:
    """The text of each header, by its path in the folder `gametheory`, which `by_hand` holds the rest of."""
    start = [f"// {NOTICE}", "#ifndef GAMETHEORY_PLAIN_HPP", "#define GAMETHEORY_PLAIN_HPP", ""]
    start += ['#include "context.hpp"', '#include "values.hpp"', "", "namespace gametheory {", ""]
    plain = "\n".join([*start, *_Writer(api, by_hand).lines(), "} // namespace gametheory", "", "#endif", ""])
    return {"plain.hpp": plain} | {f"{topic}.hpp": f'// {NOTICE}\n#include "functions.hpp"\n' for topic in TOPICS.split()}
