from collections.abc import Callable, Sequence
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

_Array: TypeAlias = NDArray[np.float64]
_Marks: TypeAlias = NDArray[np.bool_]
_Signal: TypeAlias = NDArray[Any]

eigen_version: str

def thread_count() -> int: ...
def has_default_action(signal: int, /) -> bool: ...
def count_lines(text: str, /) -> int: ...
def with_line_feeds(text: str, /) -> str: ...
def parse_decimals(text: str, mark: str, /) -> tuple[_Array, NDArray[np.int64], str]: ...
def split_seconds(text: str, /) -> tuple[list[str], NDArray[np.int64], _Array]: ...
def split_columns(
    text: str, separator: str, width: int, wanted: Sequence[int], /
) -> list[str] | None: ...

class Recording:
    lowest: _Array
    highest: _Array
    spread: _Array
    magnitude: _Array
    def __init__(self, runs: tuple[tuple[_Signal, _Signal], ...], /) -> None: ...
    def input_spans(self) -> _Array: ...
    def longest_run(self) -> int: ...
    def is_finite(self) -> bool: ...
    def extremes(self) -> tuple[float, float]: ...

class Fault:
    kind: Literal["sentinel", "spike", "stuck"]
    run: int
    channel: int
    first_row: int
    samples: int
    value: float

class Survey:
    changes: _Array
    square_hold: _Array
    smooth: _Marks
    resolution: _Array
    is_step_test: bool
    has_many_short_runs: bool
    has_switched_input: bool

class Excitation:
    inseparable: _Marks
    collinear: _Marks
    tonal: _Marks
    is_rich: bool

def write_hankel(z: _Signal, depth: int, result: _Array, /) -> bool: ...
def has_full_hankel_rank(data: Recording, depth: int, /) -> bool: ...
def distance_from_span(data: Recording, candidate: _Array, /) -> tuple[float, int]: ...
def survey(data: Recording, /) -> Survey: ...
def judge_excitation(data: Recording, /) -> Excitation: ...
def samples_needed(data: Recording, lag: int, is_noisy: bool, /) -> float: ...
def has_enough_samples(data: Recording, lag: int, is_noisy: bool, /) -> bool: ...
def still_channel(data: Recording, /) -> int | None: ...

class Screening:
    faults: list[Fault]
    is_minor: list[bool]
    fit: NoisyFit | None
    def runs(self) -> list[tuple[_Signal, _Signal]]: ...

def screen(raw: Recording, experiment: Survey, feedthrough: bool | None, /) -> Screening: ...

class StepResponse:
    times: list[int]
    values: _Array
    settles: bool
    def __init__(self, times: _Array, values: _Array, settles: bool, /) -> None: ...
    def settling_samples(self, spans: _Array, /) -> _Array: ...
    def mean_delays(self, spans: _Array, /) -> _Array: ...

class Theorem:
    def __init__(
        self, inputs: int, outputs: int, lag: int, differenced: bool, feedthrough: bool, /
    ) -> None: ...

class Rolling:
    def __init__(self, theorem: Theorem, window: int, /) -> None: ...
    def make_push(self) -> Callable[..., None]: ...
    def copy(self) -> Rolling: ...
    def full(self) -> bool: ...
    def ready(self) -> bool: ...
    def gain(self) -> _Array | None: ...
    def misfit(self) -> _Array | None: ...

class ExactFit:
    def numbers(self) -> tuple[_Array, _Array, _Array]: ...  # gain, stderr, offset
    # lag, differenced, feedthrough, proven stable
    def form(self) -> tuple[int, bool, bool, bool]: ...
    def may_be_a_law(self, data: Recording, /) -> bool: ...
    def response(self) -> StepResponse: ...

class Causality:
    feedback: bool
    feedthrough: bool

class NoisyFit:
    gain: _Array
    stderr: _Array
    offset: _Array
    response: StepResponse
    response_error: _Array
    lag: int
    causality: Causality
    moves_early: bool
    assumes_rest: bool

def least_norm_solution(data: Recording, theorem: Theorem, /) -> _Array | None: ...
def least_norm_gain(data: Recording, theorem: Theorem, /) -> _Array | None: ...
def find_exact_fit(
    data: Recording, lag: int | None, differenced: bool | None, feedthrough: bool | None, /
) -> tuple[
    Literal["found", "no exact fit", "not exciting", "no steady state"], ExactFit | None
]: ...

class NoisyModel(NoisyFit):
    drifting: list[bool]
    is_tail_cut: bool
    odds_of_moving: _Array
    creep_chance: _Array
    hidden_creep: _Array
    gain_with_drift: _Array | None
    gain_with_other_cause: _Array | None
    def trace(self) -> tuple[_Array, _Array]: ...  # readings, predicted
    def resonance_bound(self) -> tuple[_Array, _Array, _Array]: ...  # frequencies, noise, weakness

def choose_model(
    data: Recording,
    experiment: Survey,
    plain: NoisyFit,
    *,
    is_feedthrough_given: bool,
    starts_at_rest: bool,
) -> NoisyModel | None: ...
def fit_at_lag(data: Recording, lag: int, feedthrough: bool, /) -> NoisyModel | None: ...

class Curvature:
    output: int
    input: int
    extremes: list[tuple[float, float]]  # level, gain

class LateResponse:
    output: int
    input: int
    delay: int
    gain: float

def thin(
    data: Recording, sample_time: float, /
) -> tuple[_Array, NDArray[np.int64], _Array, _Array]: ...  # time, run, u, y
def find_curvature(
    data: Recording, experiment: Survey, model: NoisyModel, /
) -> list[Curvature]: ...
def samples_since_first_move(data: Recording, /) -> _Array: ...
def find_lagged_inputs(data: Recording, delay: float, /) -> _Marks: ...
def find_unresponsive(data: Recording, model: NoisyModel, /) -> list[int]: ...
def find_late_responses(data: Recording, model: NoisyModel, /) -> list[LateResponse]: ...

class AnyFit:
    def __init__(
        self, gain: _Array, response: StepResponse, feedthrough: bool, noisy: NoisyModel | None, /
    ) -> None: ...

class Verdict:
    outputs: _Marks
    inputs: _Marks
    error: _Array

def judge_loops(
    data: Recording, experiment: Survey, excitation: Excitation, disturbances: int, fit: AnyFit, /
) -> Verdict: ...
def judge_inverses(data: Recording, experiment: Survey, fit: AnyFit, /) -> Verdict: ...

class Cost:
    def __init__(self, channels: int, /) -> None: ...
    def add_linear(self, price: _Array, /) -> None: ...
    def add_quadratic(self, weight: _Array, target: _Array, /) -> None: ...
    def add_hinge(
        self, weight: _Array, low: _Array, high: _Array, delta: _Array, has_target: bool, /
    ) -> None: ...
    def add_custom(
        self, value: Callable[[_Array], float], gradient: Callable[[_Array], _Array], /
    ) -> None: ...
    def values(self, points: _Array, /) -> _Array: ...
    def gradients(self, points: _Array, /) -> _Array: ...

class Limits:
    def __init__(
        self, u_min: _Array, u_max: _Array, du_max: _Array, y_min: _Array, y_max: _Array, /
    ) -> None: ...
    def are_consistent(self) -> bool: ...
    def has_rows_for(self, other: Limits, is_predictive: bool, /) -> bool: ...

class SchedulerSettings:
    def __init__(
        self,
        transients: Sequence[_Array],
        sensitivity: _Array,
        allowed_gain: float,
        recovery: float,
        every_set: bool,
        /,
    ) -> None: ...

class GradientSettings:
    def __init__(
        self,
        gain: _Array,
        input_cost: Cost,
        output_cost: Cost,
        metric: _Array,
        rate: float,
        limits: Limits,
        limit_rate: float,
        scheduler: SchedulerSettings,
        limits_every_input: bool,
        output_curvature: _Array | None,
        /,
    ) -> None: ...

class FeedforwardSettings:
    def __init__(self, optimum: GradientSettings, deferred: _Array, decay: _Array, /) -> None: ...

class TransientModel:
    def __init__(self, A: _Array, B: _Array, C: _Array, gain: _Array, /) -> None: ...

class PredictiveDesign:
    def __init__(
        self,
        model: TransientModel,
        input_sizes: _Array,
        output_sizes: _Array,
        noise: _Array,
        weight: _Array,
        move_weight: _Array,
        /,
    ) -> None: ...

class Knobs:
    def __init__(
        self, move_time: float, agility: float, upset_share: float, horizon: float, /
    ) -> None: ...
    def values(self) -> tuple[float, float, float, float]: ...

class PredictiveSettings:
    def __init__(
        self,
        design: PredictiveDesign,
        knobs: Knobs,
        disturbance_B: _Array,
        curvature: _Array,
        is_quadratic: bool,
        /,
    ) -> None: ...

class DisturbanceSettings:
    def __init__(
        self, gain: _Array, feedthrough: _Array, fitted: _Array, spans: _Array, /
    ) -> None: ...

class SoftSensorSettings:
    def __init__(self, offset: _Array | None, poles: _Array, /) -> None: ...

class MonitorSettings:
    def __init__(self, ranges: _Array, patience: float, memory: float, /) -> None: ...

class LearningSettings:
    def __init__(
        self, ranges: _Array, probe: _Array, scales: _Array, fit_errors: _Array, period: int, /
    ) -> None: ...

class ResponseSettings:
    def __init__(
        self, model: TransientModel, input_sizes: _Array, noise: _Array, poles: _Array, /
    ) -> None: ...

class ControllerSettings:
    def __init__(
        self,
        gradient: GradientSettings,
        predictive: PredictiveSettings | None,
        feedforward: FeedforwardSettings | None,
        disturbances: DisturbanceSettings,
        limits: Limits,
        soft_sensor: SoftSensorSettings | None,
        monitor: MonitorSettings,
        fallback: GradientSettings | None,
        learning: LearningSettings | None,
        response: ResponseSettings | None,
        /,
    ) -> None: ...

class Scenario:
    def __init__(
        self, plant: TransientModel, from_outputs: _Array, from_inputs: _Array, /
    ) -> None: ...

class UnseenPeak:
    def __init__(self, frequency: float, size: _Array, /) -> None: ...

class TuningProblem:
    def __init__(
        self,
        design: PredictiveDesign,
        horizon: float,
        least_move_time: float,
        scored: Sequence[Scenario],
        extreme: Sequence[Scenario],
        most_jitter: _Array,
        unseen_peaks: Sequence[UnseenPeak],
        /,
    ) -> None: ...
    def solve(self, speed: float, /) -> Knobs | None: ...

class Controller:
    def __init__(self, settings: ControllerSettings, u: _Array, hooks: object, /) -> None: ...
    def make_step(self) -> Callable[..., _Array]: ...
    def set_target(self, target: object, /) -> _Array | None: ...
    def set_limits(self, limits: Limits, /) -> None: ...
    def set_costs(self, input_cost: Cost, output_cost: Cost, /) -> None: ...
    def configure(self, settings: ControllerSettings, /) -> None: ...
    def reset(self, settings: ControllerSettings, u: _Array, /) -> None: ...
    def u(self) -> _Array: ...
    def status(self) -> int: ...
    def has_mismatch(self) -> bool: ...
    def learned_gain(self) -> _Array | None: ...
    def has_stepped(self) -> bool: ...
    def stuck_inputs(self) -> _Array: ...
    def missing_outputs(self) -> _Array: ...
    def missing_disturbances(self) -> _Array: ...
    def state(self) -> dict[str, _Array]: ...
    def restore(self, state: dict[str, _Array], /) -> None: ...

class Plant:
    def __init__(
        self, A: _Array, B: _Array, C: _Array, D: _Array, E: _Array, F: _Array, offset: _Array, /
    ) -> None: ...

class RollingTrials:
    def __init__(
        self,
        plant: Plant,
        gain: _Array,
        mean: _Array,
        deviations: _Array,
        window: int,
        readings: Sequence[int],
        seed: int,
        /,
    ) -> None: ...
    def run(self, first: int, count: int, /) -> tuple[_Array, _Array]: ...

def simulate(
    plant: Plant,
    controller: Controller,
    w: _Signal,
    d: _Signal,
    delayed: bool,
    x: _Array,
    u: _Array,
    y: _Array,
    /,
) -> int: ...
def respond(plant: Plant, x0: _Array, u: _Signal, w: _Signal, y: _Array, /) -> None: ...
def settle(settings: GradientSettings, offsets: _Array, u: _Array, /) -> None: ...
