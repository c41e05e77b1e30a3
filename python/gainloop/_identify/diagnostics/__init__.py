"""Checks of an experiment and of its fit, which give warnings and widen error bars."""
