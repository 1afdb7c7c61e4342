"""Writes Julia's types and functions. Each export has a function that starts with `_`, which a public one forwards to."""

from __future__ import annotations

import re
from collections.abc import Iterator

from . import public
from .header import NOTICE
from .model import TRUE_BY_DEFAULT, Api, Call, Input, Size, camel_case, render

# Released names that the rules would not give. None marks what Julia does another way.
RENAMED: dict[str, str | None] = {
    "ci_model_players": "nplayers",
    "game_players": "nplayers",
    "game_random_generic": "random_generic_game",
    "ideal_decompose": "minimal_primes",
    "ideal_generator_count": "ngens",
    "ideal_generators": "gens",
    "polynomial_denominator": "Base.denominator",
    "polynomial_gcd": "Base.gcd",
    "probability_ring_players": "nplayers",
    "real_degree": "degree",
    "ring_map_source": "domain",
    "ring_map_target": "codomain",
    "ring_variable_count": "ngens",
    "ring_variables": "gens",
    "spohn_ci_in": "spohn_ci",
    "spohn_ideal_in": "spohn_ideal",
    # Whole arrays cross at once.
    "game_set_payoffs_double": None,
    "game_set_payoffs_int64": None,
    "polynomial_coefficients_int64": None,
    "polynomial_term_coefficient": None,
    "polynomial_term_count": None,
    "polynomial_term_exponents": None,
    # Names and numbers may be mixed, so Julia looks names up.
    "ci_model_add_named_statement": None,
    "ci_model_from_named_graph": None,
    "ci_model_statement_count": None,
    "game_cells": None,
    # ProbabilityRing(game) also takes a name.
    "game_probability_ring": None,
    # Julia shows these itself, with numbers that count from 1.
    "equilibria_report": None,
    "equilibrium_report": None,
    "game_report": None,
    "game_report_distributions": None,
    "game_report_point": None,
    # Its items are copied one by one, when they are read.
    "equilibria_continua": None,
    # These are `length` and `collect`.
    "equilibrium_players": None,
    "real_point_coordinates": None,
}
# Released types, whose members are functions. Those of a later type that take nothing are its properties.
TYPES = {
    "gt_ci_model": "CIModel",
    "gt_game": "Game",
    "gt_ideal": "Ideal",
    "gt_polynomial": "Polynomial",
    "gt_polytope": "Polytope",
    "gt_probability_ring": "ProbabilityRing",
    "gt_ring": "Ring",
    "gt_ring_map": "RingMap",
}
# Types by hand, which hold more than their handle.
BY_HAND = {
    "gt_equilibria": "Equilibria",
    "gt_equilibrium": "Equilibrium",
    "gt_real": "RealAlgebraic",
    "gt_real_point": "RealPoint",
    "gt_totally_mixed": "TotallyMixedEquilibria",
}
# Code by hand turns these into values.
HIDDEN = {
    f"gt_{name}"
    for name in "block_derangements continuum equilibrium_batch factorization matrix maximin optimum parametric_count polynomial_matrix "
    "real_point_list real_root_list reduction report tensor verdict vertex_batch".split()
}

FORMS = {
    "length": "length({})",
    "width": "width({})",
    "rows": "size({}, 1)",
    "sum": "sum({})",
    "product": "prod({})",
    "item": "{}[{}]",
}
SCALARS = {
    "truth": "{} != 0",
    "decision": "decision({})",
    "rational": "parse_exact({})",
    "integer": "parse(BigInt, {})",
    "text": "{}::String",
    "sign": "{}::Int",
    "index": "{}::Int + 1",
    "optional index": "optional_index({})",
    "optional integer": "optional_integer({})",
    "count or infinity": "count_or_infinity({})",
}


class _Writer:
    def __init__(self, api: Api, by_hand: str) -> None:
        self.api = api
        later = [name for name, handle in api.handles.items() if not handle.item and name not in {*TYPES, *BY_HAND, *HIDDEN}]
        self.records = {name: camel_case(name[3:]) for name in later}
        self.types = TYPES | self.records | BY_HAND
        shown = public.shown(api, by_hand, "_{}".format, RENAMED, HIDDEN)
        self.shown = {
            name: entry or self.usual_name(api.calls[name]) for name, entry in shown.items() if not name.endswith("_is_proved")
        }
        self.names = self.shown | {name[3:]: text for name, text in self.types.items()}

    def usual_name(self, call: Call) -> str:
        return call.name if call.role == "constructor" else call.member + "!" * (call.role == "mutator")

    def is_property(self, call: Call) -> bool:
        return call.owner in self.records and call.is_property and not call.member.startswith(("is_", "to_"))

    def size(self, size: Size) -> str:
        return render(
            size, FORMS, lambda export, parts: f"{export[2:]}({', '.join(parts)}{'; options...' * self.api.of(export).computes})"
        )

    def argument(self, given: Input | Size) -> str:
        if isinstance(given, Size):
            return self.size(given)
        name = given.name
        if not given.depth:
            if given.kind == "index":
                return f'offset({name}, {self.size(given.range) if given.range else "nothing"}, "{name}")'
            if given.kind == "amount":
                return name if given.base == "int64_t" else f'natural({name}, "`{name}`")'
            form = {"handle": "handle_of({})", "text": "text_of({})", "number": "exact_text({})", "flag": "{}::Bool"}
            is_skipped = given.optional and given.kind == "number"
            return f"{name} === nothing ? nothing : " * is_skipped + form[given.kind].format(name)
        if given.kind == "index" and given.range:
            return f"offsets({name}, {self.size(given.range)})"
        values = f"flattened({name}, {self.size(given.columns)})" if given.columns else name
        values = f'of_length({values}, {self.size(given.length)}, "`{name}`")' if given.length else values
        number = {
            "size_t": "c_format({})",
            "int64_t": "collect(Int64, {})",
            "uint32_t": "collect(UInt32, {})",
            "double": "collect(Float64, {})",
        }
        form = {"handle": f"owned_array({given.base}, {{}})", "text": "c_texts({})", "number": "exact_texts({})", "bytes": "{}"}
        return (form | {"index": "offsets({})", "amount": number.get(given.base, "")})[given.kind].format(values)

    def arguments(self, call: Call) -> Iterator[str]:
        """A list of rows may be a matrix."""
        tables = {Size("length", given.name) for given in call.inputs if given.depth == 2}
        for given in call.arguments:
            yield f"height({given.name})" if given in tables else self.argument(given)

    def value(self, call: Call) -> str:
        result, options = call.result, "; options..." * call.computes
        if call.each:
            items = f"[{call.export[2:]}({call.inputs[0].name}, index{options}) for index in 1:{self.size(call.each)}]"
            if result.base == "gt_real":
                return f"narrowed({items})"
            return (
                {"text": "String", "handle": self.types.get(result.base, "")}.get(
                    result.kind, "Vector{Int}" if result.kind == "index" and result.length else ""
                )
            ) + items
        arguments = ", ".join(self.arguments(call)) + options
        if result.length:
            flat = f"call_array({call.export}, {self.size(result.length)}, {arguments})"
            flat = flat if result.base == "double" else f"map(result, {flat})" if result.base == "uint64_t" else f"Int.({flat})"
            flat += " .+ 1" * (result.kind == "index")
            if result.rows:
                return f"rows_of({flat}, {self.size(result.rows)})"
            return f"by_player({flat}, {self.size(result.pieces)})" if result.pieces else flat
        if result.base in self.api.handles:
            made = f"call_remakeably({call.export}, {arguments})"
            if result.kind == "optional handle":
                return f"or_nothing(() -> native({made}))"
            return {"row": "vec(native({}))", "index": "Int.(julia_matrix(Float64, {})) .+ 1"}.get(
                result.kind, "native({})"
            ).format(made)
        if result.kind == "nothing":
            return f"(call({call.export}, {arguments}); {call.inputs[0].name})"
        usual = "{}::Int" if result.base in ("size_t", "int64_t") else "{}"
        return SCALARS.get(result.kind, usual).format(f"call({call.export}, {arguments})")

    def forwarded(self, call: Call) -> str:
        return f"_{call.name}({', '.join(given.name for given in call.inputs)}{'; options...' * call.computes})"

    def heads(self, call: Call) -> tuple[str, str]:
        """The signature of the public function, and the shorter one of its docstring."""
        positional, keywords = [], []
        for given in call.inputs:
            if given.kind == "flag":
                keywords.append(f"{given.name}::Bool = {str(given.name in TRUE_BY_DEFAULT).lower()}")
            elif given.optional:
                keywords.append(f"{given.name} = " + (f'"{given.default}"' if given.default else "()" if given.depth else "nothing"))
            elif given.kind == "handle" and given.base in self.types:
                own = self.types[given.base]
                widened = "Union{RealAlgebraic,Integer,Rational}" if given.base == "gt_real" and given.base != call.owner else own
                positional.append(f"{given.name}::" + (f"AbstractVector{{{own}}}" if given.depth else widened))
            else:
                kind = (
                    "Indices"
                    if given.name == "format"
                    else "Integer"
                    if given.kind in ("index", "amount") and not given.depth
                    else None
                )
                positional.append(f"{given.name}::{kind}" if kind else given.name)
        name = self.shown[call.name]
        full, short = (
            f"{name}({', '.join(positional)}{'; ' * bool(rest)}{', '.join(rest)})"
            for rest in (keywords + ["options..."] * call.computes, keywords)
        )
        return full, short

    def docstring(self, head: str, *paragraphs: str) -> list[str]:
        lines = [line for text in paragraphs for line in ("", *public.wrapped(public.sentences(text, self.names), ""))]
        return ['"""', f"    {head}", *(re.sub(r"[\\$]", r"\\\g<0>", line) for line in lines), '"""']

    def plain(self) -> Iterator[str]:
        for handle, name in (TYPES | self.records).items():
            parts = [
                call
                for call in self.api.calls.values()
                if call.owner == handle and call.name in self.shown and self.is_property(call)
            ]
            listed = (f"- `{call.member}`: {public.sentences(call.comment, self.names)}" for call in parts)
            yield from self.docstring(name, self.api.handles[handle].comment, *listed)
            yield from (f"struct {name}", f"    handle::Handle{{{handle}}}", "end", "")
            yield f"native(handle::Handle{{{handle}}}) = {name}(handle)"
            yield f"Base.broadcastable(value::{name}) = Ref(value)"
            if parts:
                yield f"Base.propertynames(::{name}) = ({''.join(f':{call.member}, ' for call in parts).strip()})"
                yield f"function Base.getproperty(value::{name}, name::Symbol)"
                yield from (f"    name === :{call.member} && return _{call.name}(value)" for call in parts)
                yield from ("    return getfield(value, name)", "end")
            yield ""
        for handle, kind in self.api.handles.items():
            stem = handle[3:]
            if kind.item:
                yield f"native(list::Handle{{{handle}}}) = _{stem}_items(list)"
            if f"{stem}_copy" in self.api.calls:
                yield f"independent(handle::Handle{{{handle}}}) = call({handle}_copy, handle)"
            if f"{stem}_is_proved" in self.api.calls:
                yield f"made_proved(pointer::Ptr{{{handle}}}, sources::Bool) = sources && says_yes({handle}_is_proved, pointer)"
        yield ""
        yield from (f"{self.forwarded(call)} = {self.value(call)}" for call in self.api.calls.values())

    def public(self) -> Iterator[str]:
        exported = set(self.records.values())
        for name, function in self.shown.items():
            call = self.api.calls[name]
            if function == "to_string":
                yield from (f"Base.show(io::IO, value::{self.types[str(call.owner)]}) = print(io, chomp(_{name}(value)))", "")
            elif not self.is_property(call):
                full, short = self.heads(call)
                yield from (*self.docstring(short, call.comment), f"{full} = {self.forwarded(call)}", "")
                exported |= {function} - {function * ("." in function)}
        for handle, name in self.records.items():
            if f"{handle[3:]}_to_string" not in self.shown:
                yield f"Base.show(io::IO, value::{name}) = show_properties(io, value)"
        yield from (f"is_proved(value::{name}) = handle_of(value).is_proved" for name in self.records.values())
        yield from ("", *(f"export {name}" for name in sorted(exported)))


def write(api: Api, by_hand: str) -> dict[str, str]:
    """The files that come before and after the code `by_hand`."""
    writer = _Writer(api, by_hand)
    return {
        f"{name}.jl": "\n".join([f"# {NOTICE}", "", *lines, ""])
        for name, lines in (("plain", writer.plain()), ("public", writer.public()))
    }
