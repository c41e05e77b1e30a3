"""A controller and a plant in closed loop, beside the true optimum."""
