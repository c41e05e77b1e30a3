"""Takes a `Table`'s time column, and gives each row's time as a number, and the unit."""
