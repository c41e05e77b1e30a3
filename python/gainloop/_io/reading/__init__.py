"""From a file, as its logger wrote it, to a Log.

A source (`text`, `workbook`, `arrays`, `frame`) yields a `Table` of the chosen columns. `values`
turns its cells into numbers, `runs` cuts the rows into unbroken stretches, and `grid` spaces each
stretch evenly. Whatever they change on the way goes into one `Report`.
"""

from gainloop._io.reading.reader import read_log

__all__ = ["read_log"]
