"""What a fit finds out from the inputs alone."""

import numpy as np
import pytest

import gainloop as gl
from reference import lag, noisy

pytestmark = pytest.mark.filterwarnings("ignore::gainloop.GainloopWarning")


@pytest.mark.parametrize("samples", [1000, 5000])
def test_an_input_that_alternates_at_every_sample_is_not_exciting(samples):
    u = np.arange(samples)[:, None] % 2.0
    fit = gl.estimate_gain(u, noisy(lag(u, 2), 0.01))
    assert "not_exciting" in [finding.code for finding in fit.findings]
