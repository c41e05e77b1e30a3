"""From a file, as its logger wrote it, to a Log, in a line of stages.

1. A format (`text`, `workbook`, `matlab` and the like) yields a `Table` of the chosen columns.
   `historians` regroups it if the channels are tags with their own times.
2. `values` turns its cells into numbers, and `time_column` finds the time.
3. `alignment` puts tags on one grid, `runs` cuts the rows at gaps, and `grid` spaces them evenly.
4. `reader` makes the Log. Whatever the stages changed on the way is in one `Report`.
"""

from gainloop._io.reading.reader import read_log

__all__ = ["read_log"]
