"""A saved file with a number that no experiment gives is refused when it is opened."""

import json

import numpy as np
import pytest

import gainloop as gl
from gainloop._io import storage
from reference import held, lag, white


def fit(u_unit=1.0, y_unit=1.0):
    u, d = held(300, 1, 20), np.repeat(white(12, 1, 5), 25, axis=0)
    y = lag(u + d / 2, 3, 1) + 0.01 * white(300, 1, 3)
    return gl.estimate_gain(gl.Log(u * u_unit, y * y_unit, 1, d=d))


@pytest.fixture(scope="module")
def estimate():
    return fit()


def numbers(node, name=""):
    """The name and the place of each number, or of the last in a list."""
    for key in node if isinstance(node, dict) else range(len(node))[-1:]:
        full = f"{name}.{key}" if isinstance(key, str) else name
        if isinstance(node[key], dict | list):
            yield from numbers(node[key], full)
        elif type(node[key]) in (int, float):
            yield full, node, key


def saved(source, path):
    source.save(path)
    return json.loads(path.read_text()) | {"checksum": None}


@pytest.mark.parametrize("law", [None, "gradient", "predictive"])
def test_no_entry_but_a_limit_may_hold_1e300(estimate, law, tmp_path):
    source = law and gl.Controller(estimate, None, gl.Quadratic(1), u_min=0, u_max=1, law=law)
    document = saved(source or estimate, path := tmp_path / "file")
    for name, node, key in list(numbers(document[document["kind"]])):
        original, node[key] = node[key], 1e300
        path.write_text(json.dumps(document))
        node[key] = original
        if "limits." not in name:
            with pytest.raises(gl.GainloopError, match=f"damaged.*{name}'"):
                gl.load(path)


@pytest.mark.parametrize(
    ("ending", "value"),
    [("times", 1e30), ("run", 1e30), ("values", -1e300), ("gain", 1e300), ("spans", 1e300)],
)
def test_a_new_checksum_does_not_excuse_an_impossible_model(estimate, ending, value, tmp_path):
    content = saved(estimate, path := tmp_path / "file")["estimate"]
    places = [(node, key) for name, node, key in numbers(content) if name.endswith(ending)]
    assert places
    for node, key in places:
        original, node[key] = node[key], value
        storage.write(path, "estimate", content)
        node[key] = original
        with pytest.raises(gl.GainloopError, match="damaged"):
            gl.load(path)


def test_extreme_units_and_far_limits_are_no_damage(estimate, tmp_path):
    fit(1e-100, 1e100).save(path := tmp_path / "file")
    assert gl.load(path).gain.item() == pytest.approx(1e200, rel=0.05)
    cost = gl.Quadratic(1) + gl.SoftLimits(-1e308, 1e308)
    controller = gl.Controller(estimate, None, cost, u_min=-1e308, u_max=1e308)
    path.write_text(json.dumps(saved(controller, path)))
    assert gl.load(path).step(0, d=0) == controller.step(0, d=0)
