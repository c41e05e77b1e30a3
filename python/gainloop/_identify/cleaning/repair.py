"""Keep faulty readings out of a fit, and say which they were."""

from __future__ import annotations

from itertools import pairwise

import numpy as np

from gainloop._data.experiment import Experiment, Run
from gainloop._data.gaps import bridge
from gainloop._identify.cleaning.outliers import (
    NEIGHBOURS,
    Fault,
    column_of,
    expected_readings,
    thinned,
)
from gainloop._identify.findings import Finding, finding
from gainloop._native import core

_ADVICE = {
    "sentinel": "Check the sensor and its wiring.",
    "spike": "Check the sensor for interference.",
    "stuck": "Check the sensor and its range.",
}


def repaired(
    data: Experiment, faults: list[Fault], fit: core.NoisyFit | None = None
) -> tuple[list[Run], list[Finding], list[str]]:
    """The runs with short faults filled in, from `fit` if there is one, and long ones cut out.

    Also findings and notes that say so.
    """
    m = len(data.inputs)
    runs: list[Run] = []
    for number, run in enumerate(data.runs):
        own = [fault for fault in faults if fault.run == number]
        if not own:
            runs.append(run)
            continue
        run = (run[0].astype(float), run[1].astype(float))
        kept = np.ones(len(run[1]), dtype=bool)
        for channel in sorted({fault.channel for fault in own}):
            rows = np.unique(np.concatenate([f.rows for f in own if f.channel == channel]))
            kept[bridge(column_of(run, channel), rows, hold=channel < m)] = False
            rows = rows[kept[rows] & (rows < len(run[0]))]
            if fit is not None and channel >= m and len(rows) and len(run[0]) > len(NEIGHBOURS):
                run[1][rows, channel - m] = expected_readings(run, channel - m, rows, fit)
        edges = [0, *np.flatnonzero(np.diff(kept)) + 1, len(kept)]
        runs += [(run[0][a:b], run[1][a:b]) for a, b in pairwise(edges) if kept[a] and b - a > 1]
    minor_spikes = [fault for fault in faults if _is_minor_spike(data, fault, faults)]
    findings = _describe(data, [fault for fault in faults if fault not in minor_spikes])
    return runs, findings, [each.message for each in _describe(data, minor_spikes)]


def _is_minor_spike(data: Experiment, fault: Fault, faults: list[Fault]) -> bool:
    """Whether this is a lone spike within the sensor's usual range, which gets only a note."""
    if fault.kind != "spike" or sum(len(f.rows) for f in faults if f.channel == fault.channel) > 1:
        return False
    column = column_of(data.runs[fault.run], fault.channel)
    low, high = np.percentile(thinned(column), [1, 99])
    return bool(low <= column[fault.rows[0]] <= high)


def _describe(data: Experiment, faults: list[Fault]) -> list[Finding]:
    starts = np.cumsum([0] + [len(u) for u, _ in data.runs])
    reports = []
    for kind, channel in dict.fromkeys((fault.kind, fault.channel) for fault in faults):
        alike = [fault for fault in faults if (fault.kind, fault.channel) == (kind, channel)]
        count, first = sum(len(fault.rows) for fault in alike), alike[0]
        value = column_of(data.runs[first.run], channel)[first.rows[0]]
        samples = f"{count} sample{'s' * (count > 1)}"
        found = {
            "sentinel": f"holds the sentinel value {value:g} in {samples}",
            "spike": f"spikes to {value:g}"
            if count == 1
            else f"has spikes, such as {value:g}, in {samples}",
            "stuck": f"is stuck at {value:g} for {samples} while the inputs should have moved it",
        }[kind]
        at, those = ("first at", "those readings") if count > 1 else ("at", "that reading")
        template = (
            f"{data.role(channel)} {{names}} {found}, {at} sample "
            f"{starts[first.run] + first.rows[0]}. The fit leaves {those} out. {_ADVICE[kind]}"
        )
        reports.append(finding(kind, template, names=[(data.inputs + data.outputs)[channel]]))
    return reports
