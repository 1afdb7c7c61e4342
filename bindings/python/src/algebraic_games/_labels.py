"""Lets a label stand for a player or a strategy."""

from __future__ import annotations

from collections.abc import Iterable

from . import _conversions as cv
from . import _runtime as rt
from ._errors import InvalidArgumentError


def _position(label: str, labels: Iterable[str], what: str) -> int:
    places = [index for index, own in enumerate(labels) if label and own == label]
    if len(places) != 1:
        raise InvalidArgumentError(f"{'more than one' if places else 'no'} {what} is labelled {label!r}")
    return places[0]


def player(game: rt.Handle, given: int | str) -> int:
    if not isinstance(given, str):
        return given
    labels: Iterable[str] = getattr(game, "player_labels", ())
    return _position(given, labels, "player")


def profile(game: rt.Handle, given: Iterable[int | str]) -> list[int]:
    strategies = cv.listed(given, "profile")
    labels = getattr(game, "strategy_labels", ()) if any(isinstance(own, str) for own in strategies) else ()
    return [
        _position(own, labels[index] if index < len(labels) else (), f"strategy of player {index}")
        if isinstance(own, str)
        else own
        for index, own in enumerate(strategies)
    ]
