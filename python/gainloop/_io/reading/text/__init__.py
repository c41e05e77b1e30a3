"""Text formats. Takes a file's bytes, and gives a `Source`: its names, and a way to read them."""
