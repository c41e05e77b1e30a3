"""Plants as state-space models and as step responses."""
