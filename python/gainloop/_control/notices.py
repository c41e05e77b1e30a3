"""The words for what a controller warns of."""

from __future__ import annotations

from gainloop._checks import Array
from gainloop._native import core

NO_SAMPLE_TIME, RUNAWAY, CYCLE, OPPOSED = "no_sample_time", "runaway", "cycle", "opposed_inputs"
_MESSAGES = {
    NO_SAMPLE_TIME: "The estimate has no sample time, so its log is taken to have the controller's "
    "period of {:g}. If it was sampled more slowly the loop may be unstable: give the Log its "
    "`dt`.",
    RUNAWAY: "The cost falls without end as input '{}' {}, so that input will run away. Give `{}`.",
    CYCLE: "Output '{}' keeps swinging across its limit. Unless a periodic load explains that, the "
    "loop is cycling: lower `limit_rate`, or build the controller from an estimate and leave "
    "`limit_rate` out.",
    OPPOSED: "No cost keeps {} from working against each other, so they may run at once for no "
    "gain. Give them a cost, such as input_cost=Linear(price) or Quadratic(weight).",
    "high_speed": "A `speed` of {:g} uses up the stability margin. Keep it below 2.",
    "poor_fit": "The estimate is too uncertain to tune from: its response could be off by {:.0%}. "
    "The controller may be slow, or may swing. Record for longer, with larger moves.",
    "weight_spread": "In the outputs' own units, one weighs {:.0e} times as much as another, which "
    "will then be slow to settle. Weigh each by 1 / (its typical range)**2.",
    "ill_conditioned": "The plant is ill-conditioned, with a relative gain of {:.0f}. If one "
    "actuator gives a little more than it is asked and another less, the gradient law can throw "
    "the outputs far off. Choose law='predictive', or give the inputs a Quadratic cost.",
    "nearly_integrates": "An output settles so slowly that it nearly integrates. The gradient law "
    "waits for it to settle, so it will take several settling times to reach its target. Choose "
    "law='predictive'.",
    "unchecked_step_size": "The estimate's step response never settles, so the `step_size` cannot "
    "be checked and the loop may be unstable. See the estimate's `warnings`, and record again.",
    "unstable_step_size": "The `step_size` is beyond the stability limit of {:.3g} that the "
    "estimate gives, so the loop may be unstable. Lower it, or leave it out and let the controller "
    "tune itself.",
}


class Notice(str):
    """A warning's text, with the code that says what it is about."""

    code = "other"

    @classmethod
    def of(cls, code: str, *values: object) -> Notice:
        return cls.with_text(code, _MESSAGES[code].format(*values))

    @classmethod
    def with_text(cls, code: str, text: str) -> Notice:
        notice = cls(text)
        notice.code = code
        return notice


def code_of(warning: str) -> str:
    """Users may add plain text to a controller's `warnings`."""
    return warning.code if isinstance(warning, Notice) else Notice.code


def runaway_notices(gain: Array, problem: core.Problem, inputs: list[str]) -> list[str]:
    return [
        Notice.of(RUNAWAY, name, *(("rises", "u_max") if push > 0 else ("falls", "u_min")))
        for name, push in zip(inputs, core.runaway_inputs(gain, problem), strict=True)
        if push
    ]
