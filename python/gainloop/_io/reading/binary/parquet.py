"""Parquet files, through pyarrow."""

from __future__ import annotations

from typing import Any, BinaryIO

import numpy as np

from gainloop._errors import GainloopError
from gainloop._io.reading.binary import libraries
from gainloop._io.reading.table import limits
from gainloop._io.reading.table.cells import Cells, cell_text
from gainloop._io.reading.table.columns import Choice, marked_utc, plain
from gainloop._io.reading.table.request import Request
from gainloop._io.reading.table.source import Source, Table

_PANDAS_INDEX = "__index_level_0__"


def open_parquet(file: BinaryIO, request: Request) -> Source:
    request.refuse("a Parquet file", "encoding", "sheet")
    arrow = libraries.library("pyarrow", "parquet", "a Parquet file")
    parquet = libraries.library("pyarrow.parquet", "parquet", "a Parquet file")
    with libraries.reading("a Parquet file"):
        metadata = parquet.read_metadata(file)
        limits.require_rows(metadata.num_rows)
        limits.require_columns(metadata.num_columns)
        schema = metadata.schema.to_arrow_schema()
        names = ["index" if name == _PANDAS_INDEX else plain(name) for name in schema.names]

    @libraries.reading("a Parquet file")
    def read(choices: list[Choice]) -> Table:
        fields = [schema.field(choice.index) for choice in choices]
        for field in fields:
            if arrow.types.is_nested(field.type):
                raise GainloopError(
                    f"{field.name!r} holds lists or records. Save a column for each channel."
                )
        wanted = [field.name for field in fields]
        has_text = not all(arrow.types.is_primitive(field.type) for field in fields)
        limits.require_bytes(_unpacked_size(metadata, len(wanted), has_text), "Unpacked, it")
        # Text stays a dictionary until its full size is known.
        source = parquet.ParquetFile(file, read_dictionary=wanted, page_checksum_verification=True)
        table = source.read(wanted, use_threads=False)
        cells = [_cells(arrow, table.column(name).combine_chunks()) for name in wanted]
        choices = marked_utc(choices, [bool(getattr(field.type, "tz", None)) for field in fields])
        return Table(choices, cells, np.arange(table.num_rows, dtype=np.int64), names)

    return Source(request, names, read)


def _unpacked_size(metadata: Any, columns: int, has_text: bool) -> int:
    """At most this. A column's own entry is never asked for: pyarrow aborts on a damaged one."""
    groups = [metadata.row_group(i) for i in range(metadata.num_row_groups)]
    numbers = 8 * columns * sum(group.num_rows for group in groups)
    return int(max(numbers, has_text * sum(group.total_byte_size for group in groups)))


def _cells(arrow: Any, column: Any) -> Cells:
    kind, types = column.type, arrow.types
    if types.is_timestamp(kind) or types.is_duration(kind) or types.is_date(kind):
        return np.asarray(column.to_numpy(zero_copy_only=False))  # in UTC if it has a zone
    if types.is_time(kind):
        column = column.cast(arrow.string()).dictionary_encode()
    elif not types.is_dictionary(kind):
        return np.asarray(column.cast(arrow.float64(), safe=False).to_numpy(zero_copy_only=False))
    texts = [*map(cell_text, column.dictionary.to_pylist()), ""]
    codes = column.indices.cast(arrow.int64()).fill_null(-1).to_numpy()
    limits.require_bytes(int(np.array(list(map(len, texts)))[codes].sum()), "Unpacked, it")
    return "\n".join(np.array(texts, dtype=object)[codes])
