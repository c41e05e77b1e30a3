"""Both phases of the method against real equipment, at a fixed period."""
