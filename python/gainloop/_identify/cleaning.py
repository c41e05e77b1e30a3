"""Keep faulty readings out of a fit, and say which they were."""

from __future__ import annotations

from dataclasses import replace
from itertools import accumulate, compress

from gainloop._data.experiment import Experiment, Run
from gainloop._errors import GainloopError
from gainloop._identify.findings import Finding, finding
from gainloop._identify.requirements import require_enough_samples, require_movement
from gainloop._native import core

_ADVICE = {
    "sentinel": "Check the sensor and its wiring.",
    "spike": "Check the sensor for interference.",
    "stuck": "Check the sensor and its range.",
}
FAULT_CODES = frozenset(_ADVICE)


def cleaned(
    raw: Experiment, feedthrough: bool | None
) -> tuple[Experiment, core.NoisyFit, list[Finding]]:
    """The data without their faulty readings, a plain fit to them, and what was taken out."""
    if raw.integrating:  # they were cleaned before they were filtered
        return raw, core.fit_noisy(raw.recording, feedthrough), []
    screening = core.screen(raw.recording, raw.survey, feedthrough)
    faults, is_minor = screening.faults, screening.is_minor
    findings = _describe(raw, [f for f, minor in zip(faults, is_minor, strict=True) if not minor])
    notes = [each.message for each in _describe(raw, list(compress(faults, is_minor)))]
    data = _remainder(raw, screening.runs(), notes, findings) if faults else raw
    assert screening.fit is not None
    return data, screening.fit, findings


def _remainder(
    raw: Experiment, runs: list[Run], notes: list[str], findings: list[Finding]
) -> Experiment:
    """Raises if too little is left to fit."""
    try:
        if not runs:
            raise GainloopError("Nothing is left to fit.")
        data = replace(raw, runs=runs, notes=raw.notes + notes)
        require_enough_samples(data, None, noisy=True)
        require_movement(data)
    except GainloopError as error:
        raise GainloopError(" ".join([*(each.message for each in findings), str(error)])) from None
    return data


def _describe(data: Experiment, faults: list[core.Fault]) -> list[Finding]:
    starts = [0, *accumulate(len(u) for u, _ in data.runs)]
    reports = []
    for kind, channel in dict.fromkeys((fault.kind, fault.channel) for fault in faults):
        alike = [fault for fault in faults if (fault.kind, fault.channel) == (kind, channel)]
        count, first = sum(fault.samples for fault in alike), alike[0]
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
            f"{starts[first.run] + first.first_row}. The fit leaves {those} out. {_ADVICE[kind]}"
        )
        reports.append(finding(kind, template, names=[(data.inputs + data.outputs)[channel]]))
    return reports
