"""Takes a `Table`, and gives evenly spaced samples of all channels, in runs without gaps."""
