"""An experiment that designs itself, and the controller that comes of it."""
