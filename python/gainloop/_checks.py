"""Turn what callers pass into checked numbers and arrays, or say what is wrong with it."""

from __future__ import annotations

import math
import numbers
import reprlib
from collections.abc import Iterable, Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from gainloop._errors import GainloopError

Array: TypeAlias = NDArray[np.float64]

MAX_BYTES = 2**32
"""The most memory that one result or workspace may take."""

_FLOAT64 = np.dtype(np.float64)


def describe(value: object) -> str:
    return reprlib.repr(value)


def is_absent(value: object) -> bool:
    """None or pandas.NA."""
    return value is None or type(value).__name__ == "NAType"


def real_array(value: object, name: str) -> NDArray[Any]:
    """A float32 or float64 array, which may share the caller's memory. Masked and absent cells
    become NaN."""
    if type(value) is np.ndarray and value.dtype is _FLOAT64 and value.flags.aligned:
        return value
    try:
        array = np.asarray(value)
        if value is None or array.dtype.kind not in "fiubO":
            raise TypeError
        if array.dtype.kind == "O":
            cells = [None if is_absent(cell) else cell for cell in array.flat]
            array = np.array(cells, dtype=np.float64).reshape(array.shape)
        if array.dtype not in (np.float64, np.float32) or not array.flags.aligned:
            array = array.astype(np.float64)
    except (TypeError, ValueError, OverflowError):
        raise GainloopError(
            f"`{name}` must be a real number or a rectangular array of real numbers, "
            f"not {describe(value)}."
        ) from None
    mask = getattr(value, "mask", None)
    return np.where(mask, np.nan, array) if isinstance(mask, np.ndarray) else array


def signal_view(value: object, name: str) -> NDArray[Any]:
    """A (samples, channels) view; its values are not checked."""
    array = real_array(value, name)
    if array.ndim not in (1, 2) or array.size == 0:
        raise GainloopError(
            f"`{name}` has shape {array.shape}. Give an array of shape (samples, channels) with at "
            "least one of each, or a 1-D array for one channel."
        )
    return array[:, None] if array.ndim == 1 else array


def signal(value: object, name: str) -> Array:
    """A finite (samples, channels) array, which may share the caller's memory."""
    array = np.asarray(signal_view(value, name), dtype=np.float64)
    require_finite(array, name)
    return array


def require_finite(array: NDArray[Any], name: str) -> None:
    finite = np.isfinite(array)
    if not finite.all():
        index = np.unravel_index(np.argmin(finite), array.shape)
        place = f"[{', '.join(map(str, index))}]" if index else ""
        raise GainloopError(
            f"`{name}{place}` is {array[index]}, but every value must be finite. "
            "Replace it or leave it out."
        )


def matrix(value: object, name: str) -> Array:
    """A finite 2-D copy; a number stands for a 1 x 1 matrix."""
    array = np.array(real_array(value, name), dtype=np.float64, order="C")
    if array.size == 1 and array.ndim < 2:
        array = array.reshape(1, 1)
    if array.ndim != 2 or array.size == 0:
        raise GainloopError(
            f"`{name}` has shape {array.shape}, but must be a matrix. Give it as a list of rows."
        )
    require_finite(array, name)
    return array


def channel_values(value: object, name: str, *, infinite: bool = False) -> Array:
    """A copy of one number (0-D) or of one number per channel (1-D)."""
    array = np.array(real_array(value, name), dtype=np.float64)
    if array.ndim > 1 or array.size == 0:
        raise GainloopError(
            f"`{name}` has shape {array.shape}. Give one number, or a list with one per channel."
        )
    if not math.isfinite(sum(array.ravel().tolist())):  # quicker than NumPy for a few values
        require_finite(np.where(np.isinf(array), 0.0, array) if infinite else array, name)
    return array


def limit_values(value: object, name: str, absent: float) -> Array:
    """Like channel_values, where None, for all channels or for one, stands for `absent`."""
    if isinstance(value, list | tuple):
        value = [absent if item is None else item for item in value]
    return channel_values(absent if value is None else value, name, infinite=True)


def vector(value: object, name: str, size: int, *, infinite: bool = False) -> Array:
    """A copy with one number per channel; a scalar stands for every channel."""
    array = channel_values(value, name, infinite=infinite)
    if array.ndim == 1 and len(array) != size:
        raise GainloopError(
            f"`{name}` has {len(array)} values for {size} channels. "
            f"Give {size} values, or one number for all."
        )
    return for_each(array, size)


def for_each(values: Array, channels: int) -> Array:
    """Repeats a single number, and returns a list of them as it is."""
    return values if values.ndim else values.repeat(channels)


def sample(value: object, name: str, size: int) -> Array:
    """One sample of a signal, which need not be finite. The core calls this by name."""
    array = np.array(real_array(value, name), dtype=np.float64, ndmin=1)
    if array.shape != (size,):
        raise GainloopError(
            f"`{name}` has shape {array.shape}, but must have shape ({size},): "
            "one number for each channel."
        )
    return array


def labels_of(value: object) -> list[list[object]]:
    """The labels along each axis of a Series, a DataFrame or a named tuple; else no axes."""
    if isinstance(value, tuple):
        return [list(value._fields)] if hasattr(value, "_fields") else []
    return [list(axis) for axis in getattr(value, "axes", ())]


def require_order(axes: Iterable[Sequence[object]], names: Sequence[str], name: str) -> None:
    """Values are matched to channels by position, so no label may name another position."""
    for labels in axes:
        if any(
            label in names and names.index(label) != place
            for place, label in enumerate(labels)
            if isinstance(label, str)
        ):
            raise GainloopError(
                f"`{name}` is labelled {list(labels)}, but the channels are {list(names)}, and "
                "values are matched by position. Give them in the same order."
            )


def named_vector(
    value: object, name: str, names: Sequence[str], *, infinite: bool = False
) -> Array:
    """Like `vector`, for channels with `names`."""
    require_order(labels_of(value), names, name)
    return vector(value, name, len(names), infinite=infinite)


def named_sample(value: object, name: str, names: Sequence[str]) -> Array:
    """Like `sample`, for channels with `names`."""
    require_order(labels_of(value), names, name)
    return sample(value, name, len(names))


def channel(value: object, names: Sequence[str], name: str, kind: str) -> int:
    """The position of a channel that is given by name or by position."""
    if isinstance(value, str) and value in names:
        return list(names).index(value)
    if (
        isinstance(value, int | np.integer)
        and not isinstance(value, bool)
        and 0 <= value < len(names)
    ):
        return int(value)
    raise GainloopError(
        f"`{name}` has {describe(value)}, which is not among the {kind} {list(names)}. Give a "
        "name, or a position from 0."
    )


def flag(value: object, name: str) -> bool:
    if not isinstance(value, bool | np.bool_):
        raise GainloopError(f"`{name}` must be True or False, not {describe(value)}.")
    return bool(value)


def choice(value: object, name: str, options: Sequence[str]) -> str:
    if not isinstance(value, str) or value not in options:
        raise GainloopError(
            f"`{name}` is {describe(value)}. Choose one of {', '.join(map(repr, options))}."
        )
    return str(value)  # NumPy's own strings do not save


def generator(seed: Any) -> np.random.Generator:
    try:
        return np.random.default_rng(seed)
    except (TypeError, ValueError):
        raise GainloopError(
            f"`seed` must be None or a whole number of at least 0, not {describe(seed)}."
        ) from None


def count(value: object, name: str, least: int = 1) -> int:
    if isinstance(value, bool) or not isinstance(value, numbers.Integral) or int(value) < least:
        raise GainloopError(
            f"`{name}` must be a whole number of at least {least}, not {describe(value)}."
        )
    if int(value) >= 2**63:
        raise GainloopError(f"`{name}` is too large. Give a whole number below 2**63.")
    return int(value)


def positive(value: object, name: str, *, or_zero: bool = False) -> float:
    array = real_array(value, name)
    number = float(array) if array.ndim == 0 and not isinstance(value, bool) else math.nan
    if not (0 < number < math.inf or (or_zero and number == 0)):
        bound = "zero or more" if or_zero else "above zero"
        raise GainloopError(f"`{name}` must be one finite number, {bound}, not {describe(value)}.")
    return number


def require_ordered(low: Array, high: Array, low_name: str, high_name: str) -> None:
    """Each channel must have a finite value between its two limits."""
    low, high = np.broadcast_arrays(np.atleast_1d(low), np.atleast_1d(high))
    crossed = (low > high) | (low == np.inf) | (high == -np.inf)
    if crossed.any():
        i = int(np.argmax(crossed))
        raise GainloopError(
            f"`{low_name}` is {low[i]:g} and `{high_name}` is {high[i]:g} on channel {i}, so no "
            f"value lies between them. Lower `{low_name}` or raise `{high_name}`."
        )


def require_room(doubles: float, what: str, way_out: str) -> None:
    """Refuse before allocating more than MAX_BYTES."""
    if 8 * doubles > MAX_BYTES:
        raise GainloopError(
            f"{what} would take {8 * doubles / 2**30:.3g} GiB of memory; the limit is "
            f"{MAX_BYTES // 2**30} GiB. {way_out}"
        )


def frozen(array: Array) -> Array:
    array.setflags(write=False)
    return array
