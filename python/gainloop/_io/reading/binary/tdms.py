"""LabVIEW's .tdms files, through npTDMS."""

from __future__ import annotations

from collections import Counter
from typing import Any, BinaryIO

import numpy as np

from gainloop._data.time_units import SECONDS
from gainloop._errors import GainloopError
from gainloop._io.reading.binary import libraries
from gainloop._io.reading.binary.signals import Clock, Signal, signal_table
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.columns import Choice, marked_utc, plain
from gainloop._io.reading.table.report import Report
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source, Table

_NO_DATE = np.datetime64("1904-01-03")  # a relative time starts at LabVIEW's epoch, in any zone


def open_tdms(file: BinaryIO, request: Request, report: Report) -> Source:
    """A column is `group.channel`, or just `channel` where no other group has one of that name."""
    request.refuse("a TDMS file", "encoding", "sheet")
    nptdms = libraries.library("nptdms", "labview", "a TDMS file")
    with libraries.reading("a TDMS file"):
        tdms = nptdms.TdmsFile.open(file)
        channels = [each for group in tdms.groups() for each in group.channels() if len(each)]
        if not channels:
            raise GainloopError("The file holds no samples. Give the .tdms file, not its index.")
        limits.require_columns(len(channels))
        names = [plain(f"{channel.group_name}.{channel.name}") for channel in channels]
        uses = Counter(plain(channel.name) for channel in channels)
        short = {plain(c.name): [i] for i, c in enumerate(channels) if uses[plain(c.name)] == 1}

    @libraries.reading("a TDMS file")
    def read(choices: list[Choice]) -> Table:
        chosen = [channels[choice.index] for choice in choices]
        limits.require_rows(max(map(len, chosen)))
        limits.require_bytes(8 * sum(map(len, chosen)), "Unpacked, it")
        if tdms.file_status.incomplete_final_segment:
            report.warnings.append("The file was cut off or not closed, so its end may be missing.")
        signals = [Signal(channel[:], _clock(channel)) for channel in chosen]
        # The format keeps every stamp in UTC.
        choices = marked_utc(choices, [signal.values.dtype.kind == "M" for signal in signals])
        return signal_table(choices, signals, names, report)

    return Source(request, names, read, groups=short)


def _clock(channel: Any) -> Clock | None:
    """The times of a waveform. A spectrum has the same properties, in another unit."""
    properties = channel.properties
    increment, unit = properties.get("wf_increment", 0), properties.get("wf_xunit_string") or "s"
    if not increment > 0 or unit not in SECONDS:
        return None
    times = properties.get("wf_start_offset", 0.0) + increment * np.arange(float(len(channel)))
    start = properties.get("wf_start_time")
    is_dated = isinstance(start, np.datetime64) and start > _NO_DATE
    return Clock(times, unit, start if is_dated else None)
