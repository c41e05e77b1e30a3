"""The results that Dymola and OpenModelica save as a MATLAB file."""

from __future__ import annotations

from collections.abc import Mapping, Set
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gainloop._io.reading.binary import libraries
from gainloop._io.reading.binary.modelica_times import output_times
from gainloop._io.reading.binary.signals import Clock, Signal, signal_table
from gainloop._io.reading.table.columns import Choice, plain
from gainloop._io.reading.table.report import Report
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source, Table

_RESULT = {"Aclass", "name", "dataInfo", "data_2"}
_PLOTTED = {"Aclass", "names", "data"}  # Dymola's export of the variables in a plot
READ = (*_RESULT | _PLOTTED, "data_1")


def is_result(variables: Set[str], request: Request) -> bool:
    """False if the caller asks for the columns of the matrices themselves."""
    if any(name.startswith(("data_2[", "data[")) for name in request.names):
        return False
    return variables >= _RESULT or (variables >= _PLOTTED and not request.is_by_position)


def open_modelica(matrices: Mapping[str, NDArray[Any]], request: Request, report: Report) -> Source:
    """`dataInfo` gives each name a block and a column from 1, negative for a negated alias.

    Block 1 holds the parameters, block 2 the variables, and the first column of each the time.
    """
    request.refuse("a Modelica result", "encoding", "sheet")
    if "binTrans" in _strings(matrices["Aclass"]):
        matrices = {name: matrix.T for name, matrix in matrices.items()}
    if "dataInfo" not in matrices:
        places = np.array([(2, i + 1) for i in range(matrices["data"].shape[1])])
        matrices = {"name": matrices["names"], "dataInfo": places, "data_2": matrices["data"]}
    names = _strings(matrices["name"])
    if len(names) != len(matrices["dataInfo"]):
        raise ValueError("its names do not match its dataInfo")
    return Source(request, names, partial(_read, matrices, names, report))


@libraries.reading("a Modelica result")
def _read(
    matrices: Mapping[str, NDArray[Any]], names: list[str], report: Report, choices: list[Choice]
) -> Table:
    times, kept = output_times(matrices["data_2"], report)
    clock = Clock(times[kept])
    signals = []
    for choice in choices:
        block, column = map(int, matrices["dataInfo"][choice.index, :2])
        if block not in (0, 1, 2) or not column:
            raise ValueError(f"{choice.name!r} is said to be in block {block}, column {column}")
        if block == 0 or column == 1:
            values = clock.times
        elif block == 1:
            values = np.full(len(clock.times), matrices["data_1"][0, abs(column) - 1])
        else:
            values = matrices["data_2"][kept, abs(column) - 1]
        signals.append(Signal(values if column > 0 else -values, clock))
    return signal_table(choices, signals, names, report)


def _strings(characters: NDArray[Any]) -> list[str]:
    return [plain("".join(row)) for row in characters.tolist()]
