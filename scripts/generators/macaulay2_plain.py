"""Writes Macaulay2's functions. Each export has one on handles, whose name starts with `plain`.

A public method takes and gives Macaulay2's own objects, by the tables `toEngine` and `fromEngine`.
"""

from __future__ import annotations

import json
from collections.abc import Iterator

from . import public
from .header import NOTICE
from .model import TRUE_BY_DEFAULT, Api, Call, Input, Size, camel_case, render

# Macaulay2 has these types itself, or code by hand turns them into hash tables.
HIDDEN = {
    f"gt_{name}"
    for name in "block_derangements ci_model continuum equilibria equilibrium_batch factorization matrix maximin optimum parametric_count "
    "polynomial polynomial_matrix probability_ring real real_point real_point_list real_root_list reduction report ring ring_map tensor "
    "totally_mixed verdict vertex_batch".split()
}
# What Macaulay2 does another way.
UNNEEDED = """
equilibrium_format equilibrium_players equilibrium_report equilibrium_to_json game_report game_report_distributions game_report_point game_cells game_new game_payoffs_double game_payoffs_int64 game_players
game_probability_ring game_random game_random_in_range game_set_payoff game_set_payoffs_double game_set_payoffs_int64
game_set_tensor game_substitute game_tensor game_to_nfg_payoff_form ideal_contains ideal_contains_ideal ideal_eliminate
ideal_equals ideal_from_json ideal_hilbert_series ideal_image ideal_intersection ideal_is_groebner_basis ideal_new
ideal_normal_form ideal_preimage ideal_product ideal_quotient ideal_sum ideal_to_json ideal_to_macaulay2 ideal_to_msolve
ideal_to_singular map_from_markov_ring map_to_markov_ring markov_ring nash_ring polytope_face_count polytope_vertex_facets
probability_sum_ideal spohn_ci spohn_ideal tensor_indices
""".split()
# Macaulay2 or a package that ours loads has the usual name.
RENAMED = {"is_proper": "isProperEquilibrium"}
CLASSES = {
    "gt_game": "List",
    "gt_ci_model": "Thing",
    "gt_ideal": "Ideal",
    "gt_polytope": "Polyhedron",
    "gt_equilibrium": "NashEquilibrium",
    "gt_real": "Thing",
    "gt_real_point": "RealPoint",
}

FORMS = {"length": "#{}", "width": "rowWidth({})", "rows": "#({})", "sum": "sum({})", "product": "product({})", "item": "({})#{}"}
NUMBERS = {
    "size_t": "ulong",
    "double": "double",
    "int32_t": "int32",
    "uint32_t": "uint32",
    "int64_t": "int64",
    "uint64_t": "uint64",
}
SCALARS = {
    "nothing": "perform({})",
    "truth": "booleanFrom({})",
    "decision": "truthOrNull int32From({})",
    "text": "stringFrom({})",
    "rational": "rationalFrom({})",
    "integer": "readNumbers stringFrom({})",
    "optional index": "indexOrNull int64From({})",
    "optional integer": "integerOrNull int64From({})",
    "count or infinity": "countOrInfinity int64From({})",
}


def _private(name: str) -> str:
    return f"plain{camel_case(name)}"


def _local(name: str) -> str:
    """Many parameters' names are keywords or functions in Macaulay2."""
    return f"the{camel_case(name)}"


def _name(name: str) -> str:
    text = camel_case(name)
    return RENAMED.get(name, text[0].lower() + text[1:])


class _Writer:
    def __init__(self, api: Api, by_hand: str) -> None:
        self.api = api
        shown = [api.calls[name] for name in public.shown(api, by_hand, _private, dict.fromkeys(UNNEEDED), HIDDEN)]
        self.records = [name for name, handle in api.handles.items() if not handle.item and name not in {*HIDDEN, *CLASSES}]
        self.parts = [call for call in shown if call.owner in self.records and call.is_property]
        self.methods = [call for call in shown if call not in self.parts]
        self.flags = sorted({camel_case(given.name) for call in self.methods for given in call.inputs if given.kind == "flag"})
        self.classes = CLASSES | {name: f"{camel_case(name[3:])}Answer" for name in self.records}
        self.names = {call.name: _name(call.name) for call in api.calls.values()} | {
            name[3:]: text for name, text in self.classes.items()
        }

    def size(self, size: Size) -> str:
        return render(
            size,
            FORMS,
            lambda export, parts: f"{_private(export[3:])}({', '.join(['context'] * self.api.of(export).computes + parts)})",
            _local,
        )

    def argument(self, given: Input | Size) -> str:
        if isinstance(given, Size):
            return self.size(given)
        name = _local(given.name)
        if given.kind == "bytes":
            return f"charstar {name}"
        if not given.depth:
            return (
                f"if {name} then 1 else 0"
                if given.kind == "flag"
                else f"orNullPointer {name}"
                if given.optional and given.kind == "handle"
                else name
            )
        values = f"flattened({name}, {self.size(given.columns)})" if given.columns else name
        values = f'ofLength({values}, {self.size(given.length)}, "{given.name}")' if given.length else values
        return f"arrayOf({'voidstar' if given.kind == 'handle' else NUMBERS.get(given.base, 'charstar')}, {values})"

    def value(self, call: Call) -> str:
        result, context = call.result, ["context"] * call.computes
        if call.each:
            return f"apply({self.size(call.each)}, i -> {_private(call.export[3:])}({', '.join([*context, _local(call.inputs[0].name), 'i'])}))"
        arguments = ", ".join([_name(call.export), *context, *map(self.argument, call.arguments)])
        if result.length:
            flat = f"arrayFrom({NUMBERS[result.base]}, {self.size(result.length)}, ({arguments}))"
            if result.rows:
                return f"rowsOf({self.size(result.rows)}, {flat})"
            return f"pieces({self.size(result.pieces)}, {flat})" if result.pieces else flat
        if result.base in self.api.handles:
            made = f"handleFrom({_name(result.base)}Free, ({arguments}))"
            if self.api.handles[result.base].item:
                return f"{_private(f'{result.base[3:]}_items')} {made}"
            if result.kind == "optional handle":
                return f"handleOrNull({_name(result.base)}Free, ({arguments}))"
            if result.base == "gt_matrix" and call.role != "constructor":
                return {"row": "first rationalRows ", "index": "readRows "}.get(result.kind, "rationalRows ") + made
            return made
        return SCALARS.get(result.kind, f"{NUMBERS.get(result.base)}From({{}})".replace("ulong", "size")).format(arguments)

    def plain(self) -> Iterator[str]:
        for call in self.api.calls.values():
            parameters = ["context"] * call.computes + [_local(given.name) for given in call.inputs]
            yield f"{_private(call.name)} = ({', '.join(parameters)}) -> {self.value(call)}"

    def native(self, call: Call, value: str) -> str:
        base = call.result.base
        if base not in self.api.handles or base == "gt_matrix":
            return value
        item = self.api.handles[base].item
        reader = f'fromEngine#"{item or base}"(context, {{}})'
        if call.result.kind == "optional handle":
            return f"(item -> if item =!= null then {reader.format('item')})({value})"
        return f"apply({value}, item -> {reader.format('item')})" if item or call.each else reader.format(value)

    def record(self, handle: str) -> Iterator[str]:
        name = self.classes[handle]
        yield f'export {{"{name}"}}'
        yield f"{name} = new Type of Answer"
        yield f'fromEngine#"{handle}" = (context, handle) -> new {name} from {{counterpart => handle'
        for call in (call for call in self.parts if call.owner == handle):
            yield f'    , "{self.key(call)}" => {self.native(call, f"{_private(call.name)} handle")}'
        yield from ("}", f'toEngine#"{handle}" = (context, answer, game) -> answer.counterpart', "")

    def key(self, call: Call) -> str:
        return {"to_string": "text"}.get(call.member, call.member.removeprefix("is_").removeprefix("to_").replace("_", " "))

    def signatures(self, call: Call) -> list[list[Input]]:
        """Flags are options, and optional inputs may be left out, from the last one on."""
        inputs = [given for given in call.inputs if given.kind != "flag"]
        optional = [given for given in inputs if given.optional]
        return [[given for given in inputs if given not in optional[count:]] for count in range(len(optional) + 1)]

    def method(self, call: Call) -> Iterator[str]:
        name = _name(call.name)
        flags = [f"{camel_case(i.name)} => {str(i.name in TRUE_BY_DEFAULT).lower()}" for i in call.inputs if i.kind == "flag"]
        yield f'export {{"{name}"}}'
        yield f"{name} = methodWithOptions(Thing, limitOptions | {{{', '.join(flags)}}})"
        subject = next((_local(given.name) for given in call.inputs if given.base in ("gt_game", "gt_ideal")), "null")
        for inputs in self.signatures(call):
            classes, arguments = [], ["context"] * call.computes
            for given in call.inputs:
                local, kind = _local(given.name), {"text": "String", "number": "Number"}.get(given.kind, "ZZ")
                if given.kind == "handle":
                    converted = f'toEngine#"{given.base}"(context, {"item" if given.depth else local}, {subject})'
                    local, kind = f"apply({local}, item -> {converted})" if given.depth else converted, self.classes.get(given.base, "")
                elif given.kind == "number":
                    local = ["numberText {}", "numberText \\ {}", "applyTable({}, numberText)"][given.depth].format(local)
                absent = (
                    f"flag(o, {camel_case(given.name)})"
                    if given.kind == "flag"
                    else f'"{given.default}"'
                    if given.default
                    else "{}"
                    if given.depth
                    else "null"
                )
                arguments.append(local if given in inputs else absent)
                classes += ["List" if given.depth else kind] * (given in inputs)
            parameters = ", ".join(_local(given.name) for given in inputs)
            yield f"{name}({', '.join(classes)}) := o -> ({parameters}) -> (".replace(
                f"({parameters}) ->", f"{parameters} ->" if len(inputs) == 1 else f"({parameters}) ->"
            )
            yield f"    context := contextAbout(o, {{{', '.join(_local(i.name) for i in inputs if i.base == 'gt_ideal')}}});"
            yield f"    {self.native(call, _private(call.name) + '(' + ', '.join(arguments) + ')')})"
        yield ""

    def public(self) -> Iterator[str]:
        for flag in self.flags:
            yield f'if not isShared "{flag}" then export {{"{flag}"}}'
        for handle in self.records:
            yield from self.record(handle)
        for call in self.methods:
            yield from self.method(call)

    def text(self, comment: str) -> str:
        return json.dumps(public.sentences(comment, self.names, "{}").replace("`", ""), ensure_ascii=False)

    def documentation(self) -> Iterator[str]:
        keys = [
            *(self.classes[name] for name in self.records),
            f"keysOf {{{', '.join(_name(call.name) for call in self.methods)}}}",
            *(f"{listing} {{{', '.join(self.flags)}}}" for listing in ("ownSymbols", "optionKeys")),
        ]
        yield f'document {{Key => flatten {{"further calls", {", ".join(keys)}}}, Headline => "the calls that follow the C library"'
        yield '    , PARA {"A game is a list of tensors, and a model is as for ", TO spohnCI, ". An answer is a hash table."}'
        for call in self.methods:
            heads = ", ".join(
                f"{_name(call.name)}({', '.join(given.name for given in inputs)})" for inputs in self.signatures(call)
            )
            yield f'    , glossary {{("{heads}", {self.text(call.comment)})}}'
        for handle in self.records:
            yield f'    , PARA {{TT "{self.classes[handle]}", " -- ", {self.text(self.api.handles[handle].comment)}}}'
            yield from (
                f'    , glossary {{("\\"{self.key(call)}\\"", {self.text(call.comment)})}}'
                for call in self.parts
                if call.owner == handle
            )
        yield "}"


def write(api: Api, by_hand: str) -> dict[str, str]:
    """The files that come before and after the code `by_hand`, and the manual's page for the latter."""
    writer = _Writer(api, by_hand)
    files = {"plain": writer.plain(), "public": writer.public(), "reference": writer.documentation()}
    return {f"{name}.m2": "\n".join([f"-- {NOTICE}", "", *lines, ""]) for name, lines in files.items()}
