"""The checksum of a saved file. It depends on the values, and not on how JSON spells them."""

from __future__ import annotations

import hashlib
import itertools
import json
from collections.abc import Callable, Collection, Iterator
from typing import Any

from gainloop._io.json_text import canonical, canonical_pieces

# Format 1 summed the numbers as Python spelled them, so 1 and 1.0 differ. By key, these were always
# integers, and these could be either.
_INTEGERS = ("lag", "samples", "status", "working", "frequencies_left")
_EITHER = ("run", "rate", "tuning.limit_rate", "dt", "period", "log_dt")


def of(content: Any, pause: Callable[[], object] | None = None) -> str:
    """`pause` is called between small pieces of the work, which then takes longer."""
    digest = hashlib.sha256()
    for piece in canonical_pieces(content) if pause else [canonical(content)]:
        digest.update(piece.encode())
        if pause:
            pause()
    return digest.hexdigest()[:16]


def accepted(content: Any, version: int) -> Iterator[str]:
    """The checksums that an undamaged file with this content can have."""
    if version > 1:
        yield of(content)
        return
    yield _format_1_digest(content)
    for size in range(len(_EITHER) + 1):
        for chosen in itertools.combinations(_EITHER, size):
            yield _format_1_digest(_with_integers(content, {*_INTEGERS, *chosen}))


def _format_1_digest(content: Any) -> str:
    compact = json.dumps(content, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(compact.encode()).hexdigest()[:16]


def _with_integers(value: Any, keys: Collection[str], parent: str = "", key: str = "") -> Any:
    if isinstance(value, dict):
        return {name: _with_integers(item, keys, key, name) for name, item in value.items()}
    if isinstance(value, list):
        return [_with_integers(item, keys, parent, key) for item in value]
    if type(value) not in (int, float):
        return value
    is_integer = value % 1 == 0 and (key in keys or f"{parent}.{key}" in keys)
    return int(value) if is_integer else float(value)
