"""Keep faulty readings out of a fit, and say which they were."""

from __future__ import annotations

from dataclasses import replace
from itertools import compress, pairwise

import numpy as np

from gainloop._data.experiment import Experiment, Run
from gainloop._data.gaps import bridge
from gainloop._errors import GainloopError
from gainloop._identify.findings import Finding, finding
from gainloop._identify.requirements import require_enough_samples, require_movement
from gainloop._native import core

_ADVICE = {
    "sentinel": "Check the sensor and its wiring.",
    "spike": "Check the sensor for interference.",
    "stuck": "Check the sensor and its range.",
}


def repaired(
    raw: Experiment, faults: list[core.Fault], guide: core.NoisyFit | None = None
) -> tuple[Experiment, list[Finding]]:
    """The data without the faults, and findings that say so. Raises if too little is left."""
    is_minor = core.are_minor_spikes(raw.recording, faults)
    findings = _describe(raw, [f for f, minor in zip(faults, is_minor, strict=True) if not minor])
    notes = [each.message for each in _describe(raw, list(compress(faults, is_minor)))]
    runs: list[Run] = []
    for number, run in enumerate(raw.runs):
        own = [fault for fault in faults if fault.run == number]
        runs += _sound_stretches(run, own, guide) if own else [run]
    try:
        if not runs:
            raise GainloopError("Nothing is left to fit.")
        data = replace(raw, runs=runs, notes=raw.notes + notes)
        require_enough_samples(data, None, noisy=True)
        require_movement(data)
    except GainloopError as error:
        raise GainloopError(" ".join([*(each.message for each in findings), str(error)])) from None
    return data, findings


def _sound_stretches(run: Run, faults: list[core.Fault], guide: core.NoisyFit | None) -> list[Run]:
    """Fills in short faults, from `guide` if there is one, and cuts out long ones."""
    u, y = run[0].astype(float), run[1].astype(float)
    m, columns, kept = u.shape[1], [*u.T, *y.T], np.ones(len(y), dtype=bool)
    for channel in sorted({fault.channel for fault in faults}):
        rows = np.unique(np.concatenate([f.rows for f in faults if f.channel == channel]))
        kept[bridge(columns[channel], rows, hold=channel < m)] = False
        if guide is not None and channel >= m:
            short = rows[kept[rows]].tolist()
            columns[channel][short] = core.replacements(u, y, channel - m, short, guide.response)
    edges = [0, *np.flatnonzero(np.diff(kept)) + 1, len(kept)]
    return [(u[a:b], y[a:b]) for a, b in pairwise(edges) if kept[a] and b - a > 1]


def _describe(data: Experiment, faults: list[core.Fault]) -> list[Finding]:
    starts = np.cumsum([0] + [len(u) for u, _ in data.runs])
    reports = []
    for kind, channel in dict.fromkeys((fault.kind, fault.channel) for fault in faults):
        alike = [fault for fault in faults if (fault.kind, fault.channel) == (kind, channel)]
        count, first = sum(len(fault.rows) for fault in alike), alike[0]
        value, samples = first.value, f"{count} sample{'s' * (count > 1)}"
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
