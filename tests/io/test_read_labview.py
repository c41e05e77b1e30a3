"""The timing of LabVIEW measurement files."""

import numpy as np
import pytest

import gainloop as gl
from shared_files import shared

x_columns = pytest.mark.parametrize("x_columns", ["No", "One", "Multi"])


def lvm(x_columns, step, count, segments=1, *, starts=(0, 0), by="X0", pause=0):
    """Both channels hold their sample's number. `starts` and `pause` are in samples too."""
    text = "LabVIEW Measurement\t\nSeparator\tTab\n***End_of_Header***\t\n"
    gap = "\t" * (1 + (x_columns == "Multi"))
    for segment in range(segments):
        firsts = [start + segment * (count + pause) for start in starts]
        x0 = [step * first if by == "X0" else 0 for first in firsts]
        entries = {
            "Samples": [count] * 2,
            "Date": ["2024/03/14"] * 2,
            "Time": [f"12:00:{step * first:013.10f}" for first in firsts],
            "X0": [f"{each:.16E}" for each in x0],
            "Delta_X": [f"{step:.6f}"] * 2,
        }
        text += "".join(f"{name}\t{u}{gap}{y}\t\n" for name, (u, y) in entries.items())
        text += "***End_of_Header***\nX_Value\tu\t" + "X_Value\t" * (x_columns == "Multi") + "y\n"
        for k in range(count):
            xu, xy = (f"{each + k * step:.6f}" * (x_columns != "No") for each in x0)
            cells = [xu, firsts[0] + k, *[xy] * (x_columns == "Multi"), firsts[1] + k]
            text += "\t".join(map(str, cells)) + "\n"
    return text


@x_columns
@pytest.mark.parametrize("by", ["X0", "Time"])
@pytest.mark.parametrize(("rate", "count"), [(2048, 1100), (51200, 100), (7123, 300)])
def test_a_rounded_delta_x_neither_adds_rows_nor_changes_the_rate(read, x_columns, by, rate, count):
    log = read(lvm(x_columns, 1 / rate, count, 3, by=by), time=None)
    assert log.y[:, 0].tolist() == list(range(3 * count))
    assert log.dt == pytest.approx(1 / rate, rel=1e-4)


@pytest.mark.parametrize("rate", [2048, 25600, 60, 1000, 50000])
def test_delta_x_alone_means_the_usual_rate_that_rounds_to_it(read, rate):
    assert read(lvm("No", 1 / rate, 50), time=None).dt == pytest.approx(1 / rate, rel=1e-9)


@x_columns
def test_samples_lost_between_segments_are_still_noticed(read, x_columns):
    log = read(lvm(x_columns, 1 / 2048, 200, 2, pause=2), time=None, warns="2 missing rows")
    np.testing.assert_allclose(log.y[:, 0], np.arange(402))


@x_columns
@pytest.mark.parametrize("by", ["X0", "Time"])
@pytest.mark.parametrize(("starts", "step"), [((7, 0), 0.1), ((0, 7), 1 / 2048)])
def test_channels_keep_their_own_starts(read, x_columns, by, starts, step):
    log = read(lvm(x_columns, step, 30, 2, starts=starts, by=by), time=None, warns=None)
    assert log.u[:53, 0].tolist() == log.y[:53, 0].tolist() == list(range(7, 60))


@pytest.mark.parametrize("x", ["0.000000", ""])
@pytest.mark.parametrize("dt", [None, 0.25])
def test_single_numbers_from_a_loop_have_no_time(read, x, dt):
    text = "LabVIEW Measurement\n***End_of_Header***\nSamples\t1\t1\nX0\t0\t0\nDelta_X\t1\t1\n"
    text += "***End_of_Header***\nX_Value\tu\ty\n" + "".join(f"{x}\t1\t{k}\n" for k in range(20))
    log = read(text, time=None, dt=dt)
    assert (log.y[:, 0].tolist(), log.dt) == (list(range(20)), dt)


def test_the_field_files():
    log = gl.read_log(shared("field/scalar_loop.lvm"), "u", "y", dt=0.1)
    assert (len(log), log.dt) == (600, 0.1)
    fit = gl.estimate_gain(gl.read_log(shared("field/own_start.lvm"), "u", "y"))
    assert fit.settling_time == pytest.approx(3.8, abs=0.3)
