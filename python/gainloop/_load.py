"""Open what `.save()` wrote."""

from __future__ import annotations

from typing import Any

from gainloop._control.controller import controller_from_document
from gainloop._control.costs.cost import Cost
from gainloop._control.costs.documents import CostMismatch
from gainloop._errors import GainloopError
from gainloop._identify.estimate import estimate_from_document
from gainloop._io import migration, storage


def load(
    path: storage.FilePath, *, input_cost: Cost | None = None, output_cost: Cost | None = None
) -> Any:
    """The `GainEstimate` or `Controller` in a file from its ``save`` or ``gainloop fit --save``.

    The file is plain JSON, and no code in it is run. A controller continues bit for bit.

    Parameters
    ----------
    input_cost, output_cost : Cost, optional
        Needed for a cost that has a `Custom` term, whose code is not in the file. Give the cost
        that the controller was built with, or its `Custom` terms alone. Targets come from the file.
    """
    kind, version, content = storage.read(path)
    if kind == "estimate" and (input_cost is not None or output_cost is not None):
        raise GainloopError(f"'{path}' holds an estimate, which has no costs. Leave them out.")
    try:
        content = migration.up_to_date(kind, version, content)
        if kind == "estimate":
            return estimate_from_document(content)
        return controller_from_document(content, input_cost, output_cost)
    except CostMismatch as error:
        raise GainloopError(str(error)) from None
    except KeyError as error:
        raise storage.damaged(path, f"the entry {error} is missing or unknown") from None
    except (AttributeError, OverflowError, RuntimeError, TypeError, ValueError) as error:
        raise storage.damaged(path, str(error).rstrip(".")) from None
