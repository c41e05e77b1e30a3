"""From an experiment to the steady-state gain, with its error and what casts doubt on it."""
