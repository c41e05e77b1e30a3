"""Open what `.save()` wrote."""

from __future__ import annotations

from typing import Any

from gainloop._control.controller import controller_from_document
from gainloop._identify.estimate import estimate_from_document
from gainloop._io import storage

_READERS = {"estimate": estimate_from_document, "controller": controller_from_document}


def load(path: storage.FilePath) -> Any:
    """The `GainEstimate` or `Controller` in a file from its ``save`` or ``gainloop fit --save``.

    The file is plain JSON, and no code in it is run. A controller continues bit for bit.
    """
    kind, content = storage.read(path)
    try:
        return _READERS[kind](content)
    except KeyError as error:
        raise storage.damaged(path, f"the entry {error} is missing or unknown") from None
    except (AttributeError, OverflowError, RuntimeError, TypeError, ValueError) as error:
        raise storage.damaged(path, str(error).rstrip(".")) from None
