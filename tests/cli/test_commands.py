import json
import os
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from matplotlib import image, pyplot

import gainloop as gl
from gainloop._cli import main
from reference import held, lag, noisy
from shared_files import shared


@pytest.fixture(autouse=True)
def log_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    u = held(600, 1, 20)
    table = np.column_stack([np.arange(600) / 2, u, noisy(lag(u, 8, gain=3), 0.02)])
    np.savetxt("log.csv", table, delimiter=",", header=r"t (s),_valve,cost $\bad{$", comments="")
    yield
    pyplot.close("all")


FIT = ["fit", "log.csv", "--inputs", "1", "--outputs", "2", "--time", "t"]


def test_fit_reports_saves_and_plots(capsys):
    assert main([*FIT, "--save", "fit.json", "--plot", "fit.png"]) == 0
    fit = gl.load("fit.json")
    assert capsys.readouterr().out == f"{fit}\n"
    assert "one every 0.5 s" in str(fit)
    assert fit.gain.item() == pytest.approx(3, rel=0.01)
    assert image.imread("fit.png").std() > 0.05


def test_fit_prints_one_json_object_for_a_real_log(capsys):
    arguments = ["--inputs", "Q1", "Q2", "--outputs", "T1", "T2", "--time", "time", "--json"]
    assert main(["fit", str(shared("logs/tclab_prbs.csv")), *arguments]) == 0
    result = json.loads(capsys.readouterr().out)
    assert 0.45 < result["gain"][0][0] < 0.68 and result["stderr"][0][0] > 0
    assert (result["inputs"], result["outputs"], result["warnings"]) == (
        ["Q1", "Q2"],
        ["T1", "T2"],
        [],
    )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["fit", "none.csv", "--inputs", "a", "--outputs", "b"], "none.csv"),
        (["fit", "log.csv", "--inputs", "pump", "--outputs", "2"], "_valve"),
        ([*FIT, "--lag", "0"], "lag"),
        ([*FIT, "--save", "log.csv"], "would be lost"),
        ([*FIT, "--save", "no/fit.json"], "Cannot save"),
        ([*FIT, "--plot", "fit.xyz"], "Cannot save"),
        (["excite", "--samples", "50", "--low", "1", "--high", "0"], "no room"),
        (
            ["excite", "--samples", "50", "--low", "0", "--high", "1", "-o", "log.csv"],
            "already holds",
        ),
        (["excite", "--samples", "50", "--low", "0", "--high", "1", "--inputs", "time"], "first"),
        (["demo", "--seed", "-1"], "seed"),
        (["paper", "--runs", "0"], "--runs"),
    ],
)
def test_mistakes_get_a_message_and_no_traceback(arguments, cause, capsys):
    assert main(arguments) == 1
    assert cause in capsys.readouterr().err


def test_excite_writes_the_designed_input():
    assert (
        main(
            [
                "excite",
                "--samples",
                "90",
                "--low",
                "0",
                "--high",
                "5",
                "9",
                "--hold",
                "3",
                "--seed",
                "1",
                "--dt",
                "0.1",
                "-o",
                "u.csv",
            ]
        )
        == 0
    )
    table = np.loadtxt("u.csv", delimiter=",", skiprows=1)
    assert np.allclose(table[:, 0], 0.1 * np.arange(90))
    assert np.array_equal(table[:, 1:], gl.design_excitation(90, 0, [5, 9], 3, seed=1))


def test_demo_reaches_the_optimum_with_or_without_matplotlib(capsys, monkeypatch):
    assert main(["demo"]) == 0
    *costs, optimum = map(float, capsys.readouterr().out.split("at the end")[1].split()[:3])
    assert costs == pytest.approx([optimum, optimum], rel=1e-2)
    assert image.imread("gainloop-demo.png").std() > 0.05
    monkeypatch.setitem(sys.modules, "matplotlib", None)
    assert main(["demo"]) == 0
    assert "pip install matplotlib" in capsys.readouterr().out


def test_paper_draws_both_figures_and_reports_divergence(capsys):
    assert main(["paper", "--runs", "4", "-o", "figures"]) == 0
    report = capsys.readouterr()
    assert (report.out.count("diverged"), report.out.count("final error")) == (2, 4)
    assert "8/8" in report.err
    assert len(list(Path("figures").glob("*.png"))) == 2


def python(*arguments, **environment):
    return subprocess.run(
        [sys.executable, *arguments], env=os.environ | environment, capture_output=True, text=True
    )


def test_the_core_can_be_forced():
    assert "baseline" in python("-m", "gainloop", "info", GAINLOOP_CORE="baseline").stdout
    refused = python("-m", "gainloop", "info", GAINLOOP_CORE="fast")
    assert refused.returncode == 1 and refused.stderr.startswith("gainloop: GAINLOOP_CORE")


@pytest.mark.skipif(sys.platform != "linux", reason="reads Linux's list of processor flags")
def test_the_fastest_core_is_chosen():
    has_avx2 = {"avx2", "fma"} <= set(Path("/proc/cpuinfo").read_text().split())
    assert ("avx2" in python("-m", "gainloop", "info", GAINLOOP_CORE="").stdout) == has_avx2


def test_import_loads_nothing_heavy():
    loaded = python("-c", "import sys, gainloop; print(*sys.modules)").stdout.split()
    assert "numpy" in loaded
    assert not {"scipy", "pandas", "matplotlib", "openpyxl", "tqdm", "dateutil"} & set(loaded)


def test_excite_takes_a_negative_limit_with_an_exponent(capsys):
    assert main(["excite", "--samples", "50", "--low", "-2e-3", "--high", "-1e-3"]) == 0
    u = np.loadtxt(capsys.readouterr().out.splitlines()[1:], delimiter=",")[:, 1]
    assert u.min() >= -2e-3 and u.max() <= -1e-3


@pytest.mark.parametrize("low", ["-1e-3", "-1E3", "-1e+3", "-.5", "-.5e1", "-5.", "-1_000", "-2"])
def test_excite_takes_every_spelling_of_a_negative_number(low, capsys):
    assert main(["excite", "--low", low, "-3e0", low, "--high", "0", "--samples", "90"]) == 0
    u = np.loadtxt(capsys.readouterr().out.splitlines()[1:], delimiter=",")[:, 1:]
    lows = np.array([float(low), -3, float(low)])
    assert np.all((lows <= u.min(axis=0)) & (u.min(axis=0) < lows / 2))


def test_negative_numbers_pass_through_the_module_too():
    done = python("-m", "gainloop", "excite", "--samples", "50", "--low", "-1e-3", "--high", "0")
    assert (done.returncode, len(done.stdout.splitlines())) == (0, 51)


@pytest.mark.parametrize(
    "command",
    [
        "excite --samples 50 --high 1 --low -inf",
        "excite --samples 50 --high 1 --low -NaN",
        "excite --samples 50 --high 1 --low 0 --dt -1e-3",
        "demo --seed -1_0",
        "paper --runs -1_0",
        f"{' '.join(FIT)} --lag -1_0",
    ],
)
def test_a_negative_number_is_judged_by_its_value_on_every_command(command, capsys):
    assert main(command.split()) == 1
    assert capsys.readouterr().err.startswith("gainloop: ")
