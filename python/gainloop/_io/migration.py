"""Turn the content of an older saved file into that of the present format."""

from __future__ import annotations

import numpy as np

from gainloop._io.storage import Document

_STATE_NAMES_IN_FORMAT_2 = {
    "rescuer": "relaxation",
    "governor": "scheduler",
    "pace": "scale",
    "verdicts": "cache",
}
_WARNING_CODES = {
    "The estimate has no sample time": "no_sample_time",
    "The cost falls without end": "runaway",
}


def up_to_date(kind: str, version: int, content: Document) -> Document:
    if version == 1 and kind == "controller":
        new = {
            "law": "gradient",
            "missing": "hold",
            "learning": None,
            "basis": None,
            "offset": None,
            "is_suspect": False,
            "disturbance": None,
            "feedforward": None,
            "predictive": None,
        }
        content = content | new | {"state": _flat(content["state"])}
    if version == 1 and kind == "estimate":
        count, trace = len(content["warnings"]), content["trace"] | {"d": []}
        findings = {
            "code": ["other"] * count,
            "channels": [[]] * count,
            "message": content["warnings"],
        }
        content = content | {"disturbance": None, "trace": trace, "findings": findings}
    if version < 3 and kind == "controller":
        content = _controller_in_format_3(content)
    return content


def _controller_in_format_3(old: Document) -> Document:
    """The tuning becomes flat lists by name. The core tunes the rungs that it lacks."""
    basis, law, ahead = old["basis"], old["predictive"], old["feedforward"]
    gradient = dict(old["tuning"])
    gradient["transients"] = np.array(gradient["transients"], dtype=float).T
    if gradient["transients"].ndim == 3:
        gradient["transients"] = gradient["transients"].swapaxes(0, 1)
    parts = {
        "gradient": gradient,
        "model": old.get("model"),
        "predictive": law and law | {"input_weight": np.zeros(len(old["inputs"]))},
        "feedforward": ahead
        and {
            "metric": ahead["optimum"]["metric"],
            "deferred": ahead["deferred"],
            "decay": ahead["decay"],
        },
        "prices": basis
        and {
            "weights": basis["price_weights"],
            "size": basis["price_size"],
            "negligible": basis["negligible_price"],
        },
    }
    tuning = _flat({name: part for name, part in parts.items() if part})
    if not law:  # it goes on using every entry of its gain
        tuning["lost_gain"] = np.zeros(np.size(old["gain"]))
    codes = [
        next((code for start, code in _WARNING_CODES.items() if text.startswith(start)), "other")
        for text in old["warnings"]
    ]
    return old | {
        "noise": None,
        "warning_codes": codes,
        "tuned_limits": (basis or old)["limits"],
        "tuning": tuning,
        "state": old["state"] | (_ladder_state(old["state"]) if law else {}),
    }


def _ladder_state(state: Document) -> Document:
    """A controller that had fallen back on the gradient law goes on from the lowest rung."""
    (phase,) = state["fallback.monitor.phase"]
    if phase == 0:
        return {}
    return {
        "rung": [-1],
        "ladder.rung": [-1],
        "ladder.period": state["fallback.monitor.period"],
        "ladder.was_unstable": [phase == 2],  # else it was only trying the slower law
        "ladder.worst": [phase == 2],
        "observer.readings": [1e15 * (count > 0) for count in state["observer.readings"]],
    }


def _flat(state: Document, prefix: str = "") -> Document:
    """Nested arrays as flat lists, which hold matrices column by column."""
    flat: Document = {}
    for key, value in state.items():
        name = prefix + _STATE_NAMES_IN_FORMAT_2.get(key, key)
        if isinstance(value, dict):
            flat |= _flat(value, f"{name}.")
        else:
            flat[name] = np.array(value, dtype=float).ravel(order="F")
    return flat
