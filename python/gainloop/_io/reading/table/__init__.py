"""What the stages share. A `Request` names the columns, a `Source` is an opened file, a `Table`
holds the chosen cells, and a `Report` says what was changed on the way.
"""
