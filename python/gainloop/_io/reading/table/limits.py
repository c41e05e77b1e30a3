"""The sizes past which the reader refuses."""

from gainloop._errors import GainloopError

MAX_FILE_BYTES = 2**30
MAX_ROWS = 20_000_000
MAX_COLUMNS = 16_384
MAX_LINE = 4_000_000  # characters, which leaves over 200 for each column
MAX_RUNS = 10_000
HEAD_ROWS = 1000  # the table must start within this many rows


def require_bytes(size: int, what: str) -> None:
    if size > MAX_FILE_BYTES:
        raise GainloopError(
            f"{what} takes {size:,} bytes; the limit is {MAX_FILE_BYTES:,}. "
            "Save only the columns and rows that you need."
        )


def require_rows(rows: int, what: str = "The table") -> None:
    if rows > MAX_ROWS:
        raise GainloopError(
            f"{what} has more than {MAX_ROWS:,} rows, which is the limit. "
            "Keep a part of the experiment, or every n-th row."
        )


def require_line(length: int) -> None:
    if length > MAX_LINE:
        raise GainloopError(
            f"A line has more than {MAX_LINE:,} characters, which is the limit. "
            "Save the log with one line for each sample."
        )


def require_columns(columns: int) -> None:
    if columns > MAX_COLUMNS:
        raise GainloopError(too_many_columns(columns))


def too_many_columns(columns: int) -> str:
    return (
        f"The table has {columns:,} columns; the limit is {MAX_COLUMNS:,}. "
        "Save one row for each sample and one column for each channel."
    )
