"""From a design to the numbers that a law runs on."""
