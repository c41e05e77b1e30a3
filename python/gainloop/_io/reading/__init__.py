"""From a file, as its logger wrote it, to a Log, in a line of stages.

1. A format (`text`, `workbook`, `matlab` and the like) opens the file as a `Source`, which has its
   names. `historians` reads a `Table` of the chosen channels from it, be they columns or tags.
2. `values` turns its cells into numbers, and `time_column` finds the time.
3. `alignment` puts tags on one grid, `runs` cuts the rows at gaps, and `grid` spaces them evenly.
4. `reader` makes the Log. Whatever the stages changed on the way is in one `Report`.
"""

from gainloop._io.reading.reader import read_log

__all__ = ["read_log"]
