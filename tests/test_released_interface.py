"""The public names, arguments and flags that are released. Later versions may only add to them."""

import argparse
import contextlib
import inspect
import time
from pathlib import Path
from unittest import mock

import pytest

import gainloop as gl
from gainloop._cli import main

# Only `simulate` makes a Simulation, so its constructor is not listed.
SIGNATURES = {
    "Controller": (
        "gain, input_cost=None, output_cost=None, *, step_size=None, speed=1.0, period=None, "
        "u0=None, u_min=None, u_max=None, du_max=None, y_min=None, y_max=None, limit_rate=None, "
        "law='gradient', missing=None, learn=False, probe=0.01"
    ),
    "Controller.reset": "u",
    "Controller.save": "path",
    "Controller.set_costs": "input_cost=..., output_cost=...",
    "Controller.set_gain": "gain",
    "Controller.set_limits": "*, u_min=..., u_max=..., du_max=..., y_min=..., y_max=...",
    "Controller.set_target": "y",
    "Controller.step": "y, out=None, *, d=None, applied=None",
    "Cost.gradient": "z",
    "Cost.value": "z",
    "Custom": "value, gradient, smoothness",
    "GainEstimate": (
        "*, gain, stderr, offset, method, lag, feedthrough, dt, time_unit, inputs, outputs, "
        "samples, warnings, notes, trace"
    ),
    "GainEstimate.plot": "",
    "GainEstimate.plot_step_response": "",
    "GainEstimate.save": "path",
    "Huber": "weight, target=0, delta=1",
    "Linear": "price",
    "Log": (
        "u, y, dt=None, inputs=None, outputs=None, *, time_unit=None, d=None, disturbances=None, "
        "inputs_before=None"
    ),
    "Log.plot": "",
    "Plant": "A, B, C, D=None, *, E=None, dt=None, offset=0",
    "Plant.from_system": "sys, dt=None",
    "Plant.random": (
        "n_states=20, n_inputs=10, n_outputs=None, n_disturbances=None, *, radius=0.9, seed=None,"
        " dt=None"
    ),
    "Plant.respond": "u, *, w=None, x0=None",
    "Quadratic": "weight, target=0",
    "RollingGain": "*, n_inputs, n_outputs, window, method='differenced', lag=1",
    "RollingGain.push": "u, y",
    "RollingStudy": "window, error_at, error_mean, error_std, disturbance_mean, disturbance_std",
    "Simulation.plot": "",
    "SoftLimits": "low=None, high=None, weight=1",
    "StepResponse": "time, value, stderr",
    "StepSizeLimits": "printed, certified, stable, fastest, static",
    "Timing": "steps, overruns, skipped, mean_lateness, max_lateness, max_work",
    "Trace": "time, run, u, y, predicted",
    "build_info": "",
    "design_excitation": (
        "samples, low, high, hold=1, seed=None, *, order=None, du_max=None, u0=None"
    ),
    "estimate_gain": "u, y=None, *, method='auto', lag=None, feedthrough=None, d=None",
    "excitation_order": "u, *, at_most=None",
    "hankel": "z, depth",
    "is_persistently_exciting": "u, order",
    "is_trajectory": "log, u, y, *, tolerance=1e-08",
    "least_norm_solution": "u, y=None, *, lag=1, differenced=False",
    "load": "path, *, input_cost=None, output_cost=None",
    "minimum_samples": "n_inputs, order",
    "read_log": (
        "path, inputs, outputs, time=None, *, encoding=None, decimal=None, time_format=None, "
        "sheet=None, disturbances=None, inputs_before=None, dt=None"
    ),
    "record": (
        "u, read, write, *, period, safe_input, steps=None, duration=None, path=None, clock=time,"
        " end_safe=True, stop=None, inputs=None, outputs=None, read_disturbances=None, "
        "disturbances=None, read_applied=None, abort_outside=None, max_missing=None, ramp=None"
    ),
    "rolling_study": "plant, w_std, *, w_mean=1, runs=10000, every=10, seed=0, progress=None",
    "run": (
        "controller, read, write, *, safe_input, steps=None, duration=None, path=None, "
        "clock=time, end_safe=True, stop=None, read_disturbances=None, read_applied=None, "
        "abort_outside=None, max_missing=None, ramp=None"
    ),
    "simulate": "plant, controller, steps, *, w=None, x0=None, delay=1, d=None",
    "step_size_limits": "plant, input_cost=None, output_cost=None",
}
ATTRIBUTES = {
    "Controller": (
        "disturbances du_max gain input_cost inputs law learn limit_rate mismatch missing "
        "missing_disturbances missing_outputs output_cost outputs period speed status step_size "
        "stuck_inputs u u_max u_min warnings y_max y_min"
    ),
    "Cost": "smoothness",
    "Custom": "smoothness",
    "GainEstimate": (
        "disturbance_gain disturbance_stderr disturbances dt feedthrough findings gain inputs lag"
        " method notes offset outputs plant samples settling_time stderr step_response time_unit "
        "trace warnings"
    ),
    "Huber": "smoothness",
    "Linear": "smoothness",
    "Log": "d disturbances dt inputs notes outputs runs time_unit timing u warnings y",
    "Plant": (
        "A B C D E disturbance_gain dt gain is_controllable is_stable measures_state "
        "meets_assumption offset"
    ),
    "Quadratic": "smoothness",
    "RollingGain": "gain misfit ready",
    "RollingStudy": "disturbance_mean disturbance_std error_at error_mean error_std window",
    "Simulation": (
        "cost diverged dt final_state inputs lyapunov optimal_cost optimal_output optimum outputs"
        " tracking_error u w warnings x y"
    ),
    "SoftLimits": "smoothness",
    "StepResponse": "stderr time value",
    "StepSizeLimits": "certified fastest printed stable static",
    "Timing": "max_lateness max_work mean_lateness overruns skipped steps",
    "Trace": "d predicted run time u y",
}
BASES = {
    "GainloopError": ValueError,
    "GainloopWarning": UserWarning,
    **dict.fromkeys(["Custom", "Huber", "Linear", "Quadratic", "SoftLimits"], gl.Cost),
}
OPERATORS = {"Cost": "__add__ __radd__ __mul__ __rmul__", "Log": "__len__"}
STATUS = {
    "OK": 0,
    "LIMITED": 1,
    "INFEASIBLE": 2,
    "BAD_MEASUREMENT": 3,
    "DEGRADED": 5,
    "BAD_COST": 4,
}
BUILD_INFO = {"python", "eigen", "machine", "core", "numpy", "threads"}
FLAGS = {
    "": {
        "--version": (0, None, argparse.SUPPRESS, False),
    },
    "demo": {
        "--plot": (None, "Path", "gainloop-demo.png", False),
        "--seed": (None, "int", 0, False),
    },
    "fit": {
        "files": ("+", "Path", None, True),
        "--inputs": ("+", None, None, True),
        "--outputs": ("+", None, None, True),
        "--time": ("repeated", None, None, False),
        "--json": (0, None, False, False),
        "--save": (None, "Path", None, False),
        "--plot": (None, "Path", None, False),
        "--method": (None, None, "auto", False),
        "--lag": (None, "int", None, False),
        "--feedthrough": (0, None, None, False),
        "--no-feedthrough": (0, None, None, False),
        "--encoding": (None, None, None, False),
        "--decimal": (None, None, None, False),
        "--time-format": (None, None, None, False),
        "--sheet": (None, None, None, False),
    },
    "excite": {
        "--samples": (None, "int", None, True),
        "--low": ("+", "float", None, True),
        "--high": ("+", "float", None, True),
        "--hold": (None, "int", 1, False),
        "--inputs": ("+", None, None, False),
        "--dt": (None, "float", 1, False),
        "--seed": (None, "int", None, False),
        "-o": (None, "Path", None, False),
        "--output": (None, "Path", None, False),
    },
    "paper": {
        "--runs": (None, "int", 10000, False),
        "--seed": (None, "int", 0, False),
        "-o": (None, "Path", ".", False),
        "--output": (None, "Path", ".", False),
    },
    "info": {},
}
METHODS = {"auto", "exact", "differenced", "windowed"}


def arguments(function):
    """The parameters without `self`, and without private ones."""
    found = inspect.signature(function).parameters.values()
    return [p for p in found if p.name != "self" and not p.name.startswith("_")]


def commands():
    """The parser of each command, and under "" that of `gainloop` itself."""
    with (
        mock.patch.object(argparse.ArgumentParser, "parse_args", autospec=True) as parse,
        contextlib.suppress(SystemExit),
    ):
        parse.side_effect = SystemExit
        main([])
    parser = parse.call_args.args[0]
    (subparsers,) = (a for a in parser._actions if isinstance(a, argparse._SubParsersAction))
    return {"": parser, **subparsers.choices}


def flags(parser):
    """By flag: how many values it takes, their type, the default, and whether it is required."""
    return {
        flag: (
            "repeated" if isinstance(action, argparse._AppendAction) else action.nargs,
            getattr(action.type, "__name__", None),
            str(action.default) if isinstance(action.default, Path) else action.default,
            action.required,
        )
        for action in parser._actions
        if not isinstance(action, argparse._SubParsersAction)
        for flag in action.option_strings or [action.dest]
    }


@pytest.fixture(scope="module")
def instances():
    plant = gl.Plant(0.5, 1, 1, E=1)
    u = gl.design_excitation(60, 0, 1, seed=0)
    log = gl.Log(u, plant.respond(u))
    fit = gl.estimate_gain(log)
    costs = [gl.Quadratic(1), gl.Huber(1), gl.Linear(1), gl.SoftLimits(0, 1)]
    controller = gl.Controller(fit, costs[0], costs[0])
    made = [plant, log, fit, fit.trace, fit.step_response, controller, *costs]
    made += [
        gl.Custom(lambda z: z @ z, lambda z: 2 * z, 2),
        gl.RollingGain(n_inputs=1, n_outputs=1, window=20),
        gl.simulate(plant, controller, 5),
        gl.RollingStudy(*[0] * 6),
        gl.StepSizeLimits(*[0] * 5),
        gl.Timing(*[0] * 6),
    ]
    return {type(instance).__name__: instance for instance in made}


def test_every_name_is_exported():
    names = {name.partition(".")[0] for name in (*SIGNATURES, *ATTRIBUTES, *BASES, "Status")}
    assert len(names) == 36 and names <= set(gl.__all__)
    assert isinstance(gl.__version__, str)
    assert all(issubclass(getattr(gl, name), base) for name, base in BASES.items())
    assert set(gl.build_info()) >= BUILD_INFO


@pytest.mark.parametrize("name", SIGNATURES)
def test_arguments_keep_their_name_position_kind_and_default(name):
    released = arguments(eval(f"lambda {SIGNATURES[name]}: None", {"time": time}))
    owner, _, member = name.rpartition(".")
    current = arguments(getattr(getattr(gl, owner) if owner else gl, member))
    names = {p.name for p in released}
    kept = [(p.name, p.kind, p.default) for p in current if p.name in names]
    assert kept == [(p.name, p.kind, p.default) for p in released]
    for added in (p for p in current if p.name not in names):
        assert added.kind == added.KEYWORD_ONLY and added.default is not added.empty


@pytest.mark.parametrize("name", ATTRIBUTES)
def test_attributes_remain(name, instances):
    wanted = f"{ATTRIBUTES[name]} {OPERATORS.get(name, '')}".split()
    assert set(wanted) <= set(dir(instances.get(name, getattr(gl, name))))


def test_statuses_keep_their_values():
    assert {name: gl.Status[name].value for name in STATUS} == STATUS


@pytest.mark.parametrize("command", FLAGS)
def test_commands_keep_their_flags(command):
    current = flags(commands()[command])
    for flag, (*form, was_required) in FLAGS[command].items():
        assert list(current[flag][:-1]) == form and current[flag][-1] <= was_required
    assert not [flag for flag in current.keys() - FLAGS[command].keys() if current[flag][-1]]


def test_fit_keeps_its_methods():
    assert set(commands()["fit"]._option_string_actions["--method"].choices) >= METHODS
