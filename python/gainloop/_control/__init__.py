"""Costs, limits, and the feedback law that minimises the one within the other."""
