"""Binary formats and DataFrames. Takes a file, and gives a `Source` by way of a library."""
