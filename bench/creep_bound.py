"""How often any test could find a weak integrator under drifting noise.

The test is Neyman and Pearson's, on logs like those of `noisy_plants.weak_integrator`. It is told
the noise's spectrum, the quick lags, and the integrator's time constant, start and sign. Only the
gain and the offset are unknown, so no test that reads the log alone can do better.
"""

from __future__ import annotations

import numpy as np
from scipy import linalg, stats

import noisy_plants
from tables import header, row

FALSE_ALARMS = np.array([0.02, 0.1, 0.2, 0.3])


def standard_errors(seed: int, leaks: bool) -> float:
    """By how many of its standard errors the slow part stands out."""
    parts = noisy_plants.creeping_parts(np.random.default_rng(seed), leaks)
    covariance = parts.drift**2 * noisy_plants.DRIFT_POLE ** np.arange(len(parts.u))
    covariance[0] += parts.noise**2
    columns = np.column_stack([parts.slow, parts.quick, np.ones(len(parts.u))])
    information = columns.T @ linalg.solve_toeplitz(covariance, columns)
    return float(np.linalg.inv(information)[0, 0] ** -0.5)


if __name__ == "__main__":
    header("Found, at false alarms of", *(f"{rate:.0%}" for rate in FALSE_ALARMS))
    for leaks in (True, False):
        scores = np.array([[standard_errors(seed, leaks)] for seed in range(400)])
        found = stats.norm.cdf(scores - stats.norm.isf(FALSE_ALARMS)).mean(axis=0)
        row("leaky" if leaks else "pure", *(f"{share:.0%}" for share in found))
