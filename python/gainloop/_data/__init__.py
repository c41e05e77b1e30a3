"""Recorded experiments: logs, the design of their inputs, and tests of excitation."""
