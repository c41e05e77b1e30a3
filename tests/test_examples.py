"""Every script and code block in the documentation runs, and shows what it says."""

import doctest
import importlib
import pkgutil
import re
import runpy
import shlex
import shutil
import time
from pathlib import Path

import numpy as np
import pytest
from matplotlib import pyplot

import gainloop as gl
from gainloop._cli import main

pytestmark = pytest.mark.slow
ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
# The recipes in docs/links need their servers, and have tests of their own.
RUNNABLE_PAGES = [
    page
    for page in (ROOT / "README.md", *sorted(DOCS.rglob("*.md")))
    if page.parent.name != "links" and re.search("```(python|sh)", page.read_text("utf-8"))
]


def name_of(page):
    return page.relative_to(ROOT).as_posix()


def printed_numbers(script, capsys):
    """By the first word of each line."""
    runpy.run_path(str(DOCS / "examples" / script), run_name="__main__")
    lines = [line for line in capsys.readouterr().out.splitlines() if line.strip()]
    return {
        re.sub(r"[-\d].*", "", line).strip(): [float(x) for x in re.findall(r"-?\d+\.\d+", line)]
        for line in lines
    }


def test_tclab_workflow_reaches_its_targets_and_then_its_limit(capsys):
    numbers = printed_numbers("tclab_workflow.py", capsys)
    assert numbers["targets: T"][:2] == pytest.approx([55, 40], abs=0.3)
    assert numbers["economic: T"][0] == pytest.approx(60, abs=0.3)
    assert numbers["economic: T"][3] == pytest.approx(0, abs=1)


def test_feeder_voltages_are_held_at_their_limits_and_left_alone_inside_them(capsys):
    numbers = printed_numbers("feeder.py", capsys)
    assert numbers["noon"][1] > 1.06 and numbers["noon"][3] == pytest.approx(1.05, abs=1e-3)
    assert numbers["evening"][0] < 0.94 and numbers["evening"][2] == pytest.approx(0.95, abs=1e-3)
    assert numbers["night"][4] == 0


def test_the_grid_keeps_its_limits_through_each_fault(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    numbers = printed_numbers("grid_faults.py", capsys)
    for power, voltage, loading in (numbers[f"{k}:"] for k in ("dead sensor", "stuck inverter")):
        assert power > 0.96 * numbers["sunny:"][0] and voltage < 1.052 and loading < 102
    assert (tmp_path / "grid_faults.png").exists()


def test_the_relay_holds_its_targets_and_its_least_times(capsys):
    numbers = printed_numbers("relay.py", capsys)
    for name, target in ("hot:", 180), ("warm:", 35):
        temperature, shortest = numbers[name]
        assert temperature == pytest.approx(target, abs=0.2) and shortest >= 5


def test_learning_brings_the_pumps_near_their_least_power(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    numbers = printed_numbers("water_network.py", capsys)
    assert min(numbers["fixed gain:"]) > 5 and max(numbers["learning:"]) < 2.5
    assert (tmp_path / "water_network.png").exists()


def test_a_motor_a_drum_and_a_kettle_go_from_a_log_to_their_targets(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    numbers = printed_numbers("integrators.py", capsys)
    for name, target in ("motor:", 20), ("drum:", 55), ("kettle:", 65):
        assert numbers[name][0] == pytest.approx(target, abs=0.1)
    assert numbers["motor:"][1] < 21 and numbers["kettle:"][1] < 65.5


def test_the_kiln_follows_its_programme_and_the_room_gains_from_a_forecast(
    capsys, tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    mean, most = printed_numbers("kiln.py", capsys)["error:"]
    assert mean < 0.3 and most < 3
    numbers = printed_numbers("room.py", capsys)
    assert numbers["with a forecast:"][0] < numbers["without a forecast:"][0] / 2
    assert (tmp_path / "kiln.png").exists() and (tmp_path / "room.png").exists()


def test_refitting_follows_a_drifting_plant(capsys):
    numbers = printed_numbers("drifting_plant.py", capsys)
    assert numbers["with refits:"] == pytest.approx(numbers["optimal input:"], rel=0.02)
    assert numbers["with first fit:"] != pytest.approx(numbers["optimal input:"], rel=0.1)


def test_the_sample_log_is_what_its_script_records(tmp_path):
    script = runpy.run_path(str(DOCS / "examples/heater.py"))
    script["record_sample_log"](tmp_path / "heater.csv")
    assert (tmp_path / "heater.csv").read_text() == (DOCS / "examples/heater.csv").read_text()


@pytest.fixture
def clone(tmp_path, monkeypatch):
    """A working directory that has only what the root of a clone offers to the examples."""
    shutil.copytree(DOCS / "examples", tmp_path / "docs/examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.syspath_prepend(tmp_path)
    now = [0.0]  # a busy machine must not make a paced loop late
    monkeypatch.setattr(time, "monotonic", lambda: now[-1])
    monkeypatch.setattr(time, "sleep", lambda seconds: now.append(now[-1] + seconds))
    yield tmp_path
    pyplot.close("all")


def assert_alike(shown, printed):
    """The same words, and numbers within 3%."""
    shown, printed = (re.split(r"(-?\d+\.?\d*)", text) for text in (shown, printed))
    assert shown[::2] == printed[::2]
    assert np.double(shown[1::2]) == pytest.approx(np.double(printed[1::2]), rel=0.03)


@pytest.mark.parametrize("page", RUNNABLE_PAGES, ids=name_of)
@pytest.mark.filterwarnings("ignore:.*missing cell")
def test_code_in_the_manual_runs_and_prints_what_it_shows(page, clone, capsys):
    text, names = page.read_text("utf-8"), {}
    for block, output in re.findall(r"```python\n(.*?)```(?:\n\n```text\n(.*?)```)?", text, re.S):
        exec(block, names)
        printed = capsys.readouterr().out
        if output:
            assert_alike(output, printed)
        for shown in re.findall(r"^print\(.*\)  # (.*)", block, re.M):
            assert shown in printed.splitlines()
    for block in re.findall(r"```sh\n(.*?)```", text, re.S):
        for command in re.findall(r"^gainloop ((?:fit|excite) .*)", block, re.M):
            assert main(shlex.split(command, comments=True)) == 0
    for picture in re.findall(r'savefig\("(gainloop-.*?)"', text):
        assert f"](figures/{picture})" in text
        assert pyplot.imread(picture).shape == pyplot.imread(DOCS / "figures" / picture).shape


def test_the_readmes_links_lead_somewhere():
    """`tools/docs` checks those of the other pages."""
    text = (ROOT / "README.md").read_text("utf-8")
    links = re.findall(r'(?:]\(|src=")([^):#"]+)(?:#([^)]+))?[)"]', text)
    assert links
    for path, anchor in links:
        assert (ROOT / path).exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", (ROOT / path).read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


def test_the_reference_has_every_public_name_once():
    text = "".join(page.read_text("utf-8") for page in DOCS.glob("api/*.md"))
    assert sorted(re.findall(r"^::: gainloop\.(\w+)$", text, re.M)) == sorted(gl.__all__)


def test_the_reference_has_every_command_and_flag(capsys):
    def help_of(*command):
        with pytest.raises(SystemExit):
            main([*command, "--help"])
        return capsys.readouterr().out

    def flags(text):
        return set(re.findall(r"--\w[\w-]*", text)) - {"--help"}

    page = (DOCS / "reference/command-line.md").read_text("utf-8")
    sections = dict(re.findall(r"^## `gainloop (\w+)`(.*?)(?=^## |\Z)", page, re.M | re.S))
    assert set(sections) == set(re.findall(r"^    (\w+)", help_of(), re.M))
    for command, section in sections.items():
        assert flags(section) == flags(help_of(command))


def test_examples_in_docstrings_hold():
    modules = [
        m.name
        for m in pkgutil.walk_packages(gl.__path__, "gainloop.")
        if not re.search("__main__|_native", m.name)
    ]
    results = [
        doctest.testmod(importlib.import_module(name), extraglobs={"np": np}) for name in modules
    ]
    assert sum(result.attempted for result in results) > 10
    assert sum(result.failed for result in results) == 0
