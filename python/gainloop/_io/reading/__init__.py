"""From a file, as its logger wrote it, to a Log, in a line of stages.

1. `formats` recognises the file, and `text` or `binary` opens it as a `Source`, which has names.
2. `channels` reads a `Table` of the chosen channels from it, be they columns or tags.
3. `time` turns the table's time column into numbers.
4. `alignment` cuts the rows into runs and spaces them evenly, and `reader` makes the Log.

`table` holds what the stages hand to each other. A source that lacks the chosen channels gives a
`Mismatch`, which lists what it has. Only `reader` turns that into an error.
"""

from gainloop._io.reading.reader import read_log

__all__ = ["read_log"]
