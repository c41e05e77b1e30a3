"""Plants with known matrices: for simulation, and for the theory that needs a model."""
