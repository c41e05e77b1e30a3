"""Recorded experiments: logs, the files they come from, and what makes them informative."""
