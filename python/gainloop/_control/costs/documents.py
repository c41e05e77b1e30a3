"""Costs in saved files. The code of a Custom term is not saved, so `load` takes it again."""

from __future__ import annotations

import numpy as np

from gainloop._control.costs.cost import Cost, Term, checked_cost, sum_of
from gainloop._control.costs.terms import Custom, Huber, Linear, Quadratic, SoftLimits
from gainloop._errors import GainloopError
from gainloop._io import json_text, storage

_KINDS: dict[str, type[Term]] = {
    kind.__name__: kind for kind in (Quadratic, Linear, Huber, SoftLimits, Custom)
}


class CostMismatch(GainloopError):
    """The file is sound, but the cost given to `load` is missing or not the saved one."""


def cost_to_document(cost: Cost) -> list[storage.Document]:
    return [_term_to_document(term) for term in cost._terms()]


def _term_to_document(term: Term) -> storage.Document:
    name = next(name for name, kind in _KINDS.items() if isinstance(term, kind))
    return {"kind": name, **term._arrays()}


def cost_from_document(
    saved: list[storage.Document], given: object, name: str, channels: list[str]
) -> Cost:
    """`given` is the cost that the controller was built with, or only its Custom terms."""
    try:
        given_terms = checked_cost(given, len(channels), name, channels)._terms()
    except GainloopError as error:
        raise CostMismatch(str(error)) from None
    customs = [term for term in given_terms if isinstance(term, Custom)]
    saved_customs = [term for term in saved if term["kind"] == "Custom"]
    if saved_customs and given is None:
        raise CostMismatch(
            f"The controller's `{name}` has a Custom term, whose code a file cannot hold. Give it "
            f"again: load(path, {name}=...)."
        )
    expected = saved_customs if len(customs) == len(given_terms) else saved
    if _essentials([_term_to_document(term) for term in given_terms]) != _essentials(expected):
        raise CostMismatch(
            f"`{name}` is {given!r}, but the controller was tuned for {_essentials(saved)}. Give "
            "that cost, and call `set_costs` afterwards to change it."
        )
    terms = [customs.pop(0) if term["kind"] == "Custom" else _built(term) for term in saved]
    return checked_cost(sum_of(terms), len(channels), name)


def _built(term: storage.Document) -> Term:
    arrays = {key: np.array(value, dtype=float) for key, value in term.items() if key != "kind"}
    return _KINDS[term["kind"]](**arrays)


def _essentials(terms: list[storage.Document]) -> list[storage.Document]:
    """Without the targets, which `set_target` may have moved."""
    return [
        {key: json_text.plain(value) for key, value in term.items() if key != "target"}
        for term in terms
    ]
