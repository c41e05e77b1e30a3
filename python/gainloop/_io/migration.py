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
        content = content | new | {"state": _flat_state(content["state"])}
    if version == 1 and kind == "estimate":
        count, trace = len(content["warnings"]), content["trace"] | {"d": []}
        findings = {
            "code": ["other"] * count,
            "channels": [[]] * count,
            "message": content["warnings"],
        }
        content = content | {"disturbance": None, "trace": trace, "findings": findings}
    return content


def _flat_state(state: Document, prefix: str = "") -> Document:
    """Format 1 nested the state. Format 2 has flat lists, which hold matrices column by column."""
    flat: Document = {}
    for key, value in state.items():
        name = prefix + _STATE_NAMES_IN_FORMAT_2.get(key, key)
        if isinstance(value, dict):
            flat |= _flat_state(value, f"{name}.")
        else:
            flat[name] = np.array(value, dtype=float).ravel(order="F")
    return flat
