"""The core's tuning of a design, and its place in saved files."""

from __future__ import annotations

import contextlib
import sys
import time
from dataclasses import dataclass, replace
from typing import Any

from gainloop._control.design import Design
from gainloop._control.limits import Limits
from gainloop._control.notices import OPPOSED, Notice
from gainloop._identify.findings import chosen, listed
from gainloop._io import storage
from gainloop._native import core

_PATIENCE = 1.0  # seconds before a progress bar appears


class _ProgressBar:
    """On stderr, for a tuning that takes long."""

    def __init__(self) -> None:
        self._began = time.perf_counter()
        self._bar: Any = None

    def show(self, share: float) -> None:
        if self._bar is None and time.perf_counter() - self._began > _PATIENCE and sys.stderr:
            from tqdm import tqdm

            layout = "gainloop: tuning {percentage:3.0f}%|{bar:20}|"
            self._bar = tqdm(total=1.0, initial=share, bar_format=layout, leave=False)
        if self._bar is not None:
            self._bar.update(max(min(share, 1) - self._bar.n, 0))

    def close(self) -> None:
        if self._bar is not None:
            self._bar.close()


@dataclass(frozen=True, eq=False)
class Tuning:
    design: Design  # that it was made for
    coefficients: core.Coefficients

    @classmethod
    def of(cls, design: Design, earlier: Tuning | None = None) -> tuple[Tuning, list[str]]:
        """Also what to warn of. It stays ready for the limits of an `earlier` one."""
        plant, problem = design.plant, design.compiled_problem()
        with contextlib.closing(_ProgressBar()) as bar:
            coefficients, findings = core.tune(
                design.compiled_model(),
                problem,
                earlier.coefficients if earlier else None,
                bar.show,
            )
        notices: list[str] = [Notice.of(*finding) for finding in findings]
        opposed = core.opposed_inputs(plant.finite_gain(), plant.input_spans, problem)
        notices += [Notice.of(OPPOSED, listed(chosen(design.inputs, opposed)))] * bool(
            opposed.any()
        )
        return cls(design, coefficients), notices

    def for_prices(self, design: Design) -> Tuning:
        """For a design in which nothing else has changed."""
        model, problem = design.compiled_model(), design.compiled_problem()
        return Tuning(design, core.tune_for_prices(model, problem, self.coefficients))

    def to_document(self) -> storage.Document:
        limits = Limits(*self.coefficients.limits())
        return {"tuned_limits": vars(limits), "tuning": self.coefficients.numbers()}

    @classmethod
    def from_document(cls, saved: storage.Document, design: Design) -> Tuning:
        limits = Limits.from_document(saved["tuned_limits"], design.inputs, design.outputs)
        numbers = {name: storage.array(values, -1) for name, values in saved["tuning"].items()}
        problem = replace(design, limits=limits).compiled_problem()
        coefficients = core.coefficients_from(design.compiled_model(), problem, numbers)
        if not coefficients.suits_limits(design.limits.compiled):
            raise ValueError("it has a limit that it was not tuned for")
        return cls(design, coefficients)

    def __reduce__(self) -> tuple[Any, ...]:
        return Tuning.from_document, (self.to_document(), self.design)

    def __deepcopy__(self, memo: object) -> Tuning:
        return self  # nothing changes it
