"""The predictive law against PI controllers that were tuned with hindsight."""

import numpy as np
import pytest

import temperature_lab
from shared_files import shared_module

pytestmark = pytest.mark.slow


@pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")
def test_it_beats_the_pi_on_the_reference_trials():
    trials = shared_module("control/trials.py")
    error, jitter, overshoot, distance = trials.table(trials.CASES, "predictive").T
    assert np.exp(np.log(error).mean()) < 0.8 and error.max() < 1.2
    assert jitter.max() < 1.1 * trials.MOST_JITTER
    assert overshoot.max() < 0.06 and np.exp(np.log(distance).mean()) < 0.12


def test_it_beats_the_best_pi_on_the_tclab_simulator():
    pi = temperature_lab.PI([69.6, 39.5], [47.0, 48.4])  # what `best_pi` finds
    assert temperature_lab.from_a_log(0)[2] < temperature_lab.cold_lab(0).score(pi)
