"""Which calls a language shows to its users, under which names and with which comments."""

from __future__ import annotations

import re
import textwrap
from collections.abc import Callable, Collection, Mapping

from .model import Api, Call


def shown(
    api: Api, by_hand: str, private: Callable[[str], str], renamed: Mapping[str, str | None], hidden_types: Collection[str]
) -> dict[str, str | None]:
    """The calls that get a public form, each with its entry of `renamed` or None.

    Code by hand that mentions an export, or its private function, has taken it over. So has an entry None.
    """
    if unknown := renamed.keys() - api.calls.keys():
        raise ValueError(f"no such calls: {', '.join(sorted(unknown))}")
    words = set(re.findall(r"\w+(?:::\w+)?", by_hand)) | set(re.findall(r"\w+", by_hand))

    def is_shown(call: Call) -> bool:
        if call.name in renamed:
            return renamed[call.name] is not None
        return not (call.is_part or call.owner in hidden_types or words & {call.export, private(call.name)})

    return {name: renamed.get(name) for name, call in api.calls.items() if is_shown(call)}


def sentences(comment: str, names: Mapping[str, str], quote: str = "`{}`") -> str:
    """A comment of the header without what concerns C alone, and with a language's `names` for the exports and types."""
    text = re.sub(r"^(Length of|Range of|Result:).*\n?|^`\w+` may be NULL: it means.*\n?", "", comment, flags=re.MULTILINE)
    text = re.sub(r"^(`\w+`) may be (?:NULL|empty):(?: then)?", r"Without \1,", text.split("Thread safety:")[0], flags=re.MULTILINE)
    text = re.sub(r"(?<=\. )GT_UNDEFINED", "Undefined", " ".join(text.split())).replace("gives GT_UNDEFINED", "is undefined")
    text = re.sub(r"^Gives (\w)", lambda found: found[1].upper(), text.replace("GT_UNDEFINED", "undefined"))
    text = re.sub(r"^Tells whether", "Whether", text)
    return re.sub(r"\bgt_(\w+)", lambda found: quote.format(names.get(found[1], found[1])), text)


def wrapped(text: str, prefix: str) -> list[str]:
    return textwrap.wrap(text, 120, initial_indent=prefix, subsequent_indent=prefix, break_on_hyphens=False)
