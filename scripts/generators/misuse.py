"""Writes the C test that misuses each pointer, index and size of each export in turn. ctests/misuse.h has its macros."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from functools import partial

from .header import NOTICE, Function, Header, Parameter
from .model import POSITIONS

# Valid arguments suit the fixtures of misuse.h, which all come from one 2x2 game.
LENGTHS = {"axes", "columns", "count", "length", "players", "rows"}
INDICES = {"format": "INDICES(2, 2)", "a": "INDICES(0)", "b": "INDICES(1)"}
BY_TYPE = {
    "size_t": "INDICES(0, 1, 0, 1)",
    "uint8_t": '(const uint8_t *)"{}"',
    "uint32_t": "(const uint32_t[8]){0}",
    "int64_t": "(const int64_t[4]){0}",
    "double": "(const double[4]){0}",
}
# Every value of these has a meaning.
UNBOUNDED = {("gt_polytope_face_count", "dim"), ("gt_polynomial_matrix_minors", "size")}
TEXTS = {"coefficients": '"QQ"', "name": '"k"', "file_format": '"json"', "kind": '"general"'}
# The exports whose `count` is 4: the game has as many cells, variables and extreme equilibria.
COUNT_IS_FOUR = re.compile(
    r"gt_(check_|correlated_optimize_|equilibria_|game_(set_)?payoffs_|polynomial_term_|tensor_from_)"
)
# The arguments of an export that these rules get wrong.
EXCEPTIONS = {
    "gt_branch_support_of": {"count": "1"},
    "gt_check_nash": {"probabilities": 'FOUR(char, "1/2")'},
    "gt_equilibria_missing_parts": {"equilibria": "a_partial_merger", "count": "1"},
    "gt_event_support_of": {"count": "2"},
    "gt_nash_by_parameter_between": {"game": "GAME(SCALED)", "low": '"0"'},
    "gt_nash_equilibria_part": {"part": "0"},
    "gt_refinement_perfect_subset": {"count": "4"},
    "gt_ring_new": {"characteristic": "0"},
    "gt_sign_cell_weak_inequality": {"cell": "a_closed_cell"},
    "gt_shape_end": {"shape": "a_curved_shape"},
    "gt_support_strategies_of": {"count": "1"},
    "gt_tensor_slice": {"count": "1"},
}


def _valid(header: Header, function: Function, parameter: Parameter) -> str:
    name, base, pointers = parameter.name, parameter.type.base, parameter.type.pointers
    if name in EXCEPTIONS.get(function.name, {}):
        return EXCEPTIONS[function.name][name]
    if name == "count" and COUNT_IS_FOUR.match(function.name):
        return "4"
    if name == "out" or base == "void":
        return "OUT"
    if base in header.handles:
        return f"a_{base}" if pointers == 1 else f"FOUR({base}, a_{base})"
    if base in header.callbacks:
        return f"a_{base}"
    if pointers == 0:
        return "2" if name in LENGTHS else "1"
    if base == "char" and pointers == 1:
        return TEXTS.get(name, '"1"')
    if base == "char":
        return 'TEXTS("x", "y", "x", "y")' if name in ("names", "ends") else 'FOUR(char, "1/4")'
    return INDICES.get(name, BY_TYPE[base]) if base == "size_t" else BY_TYPE[base]


def _misuses(header: Header, parameter: Parameter) -> Iterator[tuple[str, str]]:
    """The macro and the argument for each wrong value other than NULL."""
    base, pointers = parameter.type.base, parameter.type.pointers
    if parameter.name == "out" or (base not in header.handles and base != "char"):
        return
    if base == "char":
        macro, wrong = "NOT_UTF8", r'"\xff"'
    else:
        macro, wrong = "WRONG_TYPE", f"(void *)a_{'gt_ring' if base == 'gt_game' else 'gt_game'}"
    if pointers == 1:
        yield macro, wrong
    else:
        yield macro, f"FOUR({base}, {wrong})"
        yield "IS_NULL", f"FOUR({base}, NULL)"


def _release(header: Header, function: Function) -> str:
    """The statement that frees what a successful call wrote."""
    last = function.parameters[-1]
    if last.name != "out" or last.type.pointers != 2:
        return "(void)0"
    return f"{last.type.base if last.type.base in header.handles else 'gt_string'}_free(output[0])"


def _range_checks(function: Function, parameter: Parameter, call: Callable[[str], str], release: str) -> Iterator[str]:
    """`call` gives the call with another argument for `parameter`, which is a size_t or an array of them."""
    if parameter.name == "format":
        yield f"TOO_LARGE({call('INDICES(SIZE_MAX, SIZE_MAX)')});"
    elif parameter.type.pointers:
        end = 4 if parameter.name == "variables" else 2
        yield f"ENDS_AT({end}, {call('INDICES(index, 0, index, 0)')});"
    elif parameter.name in POSITIONS:
        yield f"IS_INDEX({call('index')}, {release});"
    elif (function.name, parameter.name) not in UNBOUNDED:
        yield f"TOO_LARGE({call('SIZE_MAX')});"


def _checks(header: Header, function: Function) -> Iterator[str]:
    valid = [_valid(header, function, parameter) for parameter in function.parameters]

    def call(place: int, argument: str) -> str:
        return f"{function.name}({', '.join([*valid[:place], argument, *valid[place + 1 :]])})"

    for place, parameter in enumerate(function.parameters):
        if parameter.type.base == "size_t" and parameter.name != "out":
            yield from _range_checks(function, parameter, partial(call, place), _release(header, function))
        if not parameter.type.pointers and parameter.type.base not in header.callbacks:
            continue
        if function.result.base == "void":
            yield f"FREES_NOTHING({call(place, 'NULL')});"
            if parameter.type.base in header.handles:
                yield from (f"FREES_NO_OTHER({call(place, wrong)});" for _, wrong in _misuses(header, parameter))
            continue
        if parameter.may_be_null or (place == 0 and function.computes):
            yield f"ALLOWS({call(place, 'NULL')}, {call(place, valid[place])}, {_release(header, function)});"
        else:
            yield f'IS_NULL("{parameter.name}", {call(place, "NULL")});'
        for macro, wrong in _misuses(header, parameter):
            yield f'{macro}("{parameter.name}", {call(place, wrong)});'


def write(header: Header) -> str:
    lines = [f"/* {NOTICE} */", '#include "misuse.h"', "", "int main(void) {", "    make_fixtures();"]
    lines += [f"    {check}" for function in header.functions for check in _checks(header, function)]
    return "\n".join([*lines, "    free_fixtures();", "    return 0;", "}", ""])
