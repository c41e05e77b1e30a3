"""Takes a `Source` of any format, and gives a `Table` of the chosen columns or historian's tags."""
