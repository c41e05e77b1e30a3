"""Find faulty samples, and keep them out of the fit."""
