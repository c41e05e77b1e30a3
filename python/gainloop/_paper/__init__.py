"""The paper's step-size bounds and its Monte Carlo study."""
