"""The core takes the seconds out of stamps as a regular expression does."""

import random
import re

import pytest

from gainloop._native import core

SECONDS = re.compile(r"([^:]*:\d\d?)(?::(\d\d?)(?:[.,](\d+)|[:;](\d{3}))?)?(.*)")


def test_any_line_is_split_as_the_pattern_says():
    rng = random.Random(0)
    pieces = [":", ":", ":05", ":7", "12", "0", "250", ".", ",", ";", " ", "Z", "\u00e9", "\0"]
    lines = ["".join(rng.choices(pieces, k=rng.randrange(9))) for _ in range(20_000)]
    lines += ["1:2:3." + "14" * 400, ""]
    minutes, which, seconds = core.split_seconds("\n".join(lines))
    assert len(set(minutes)) == len(minutes)
    expected = []
    for line, place in zip(lines, which, strict=True):
        found = SECONDS.match(line)
        before, whole, fraction, millis, after = found.groups("") if found else (line, *[""] * 4)
        assert minutes[place] == before + after
        expected.append(float(f"0{whole}.{fraction}{millis}"))
    assert seconds.tolist() == pytest.approx(expected, rel=0, abs=1e-13)


def test_full_width_digits_are_digits(read):
    wide = {ord("0") + k: 0xFF10 + k for k in range(10)}
    rows = "".join(f"{f'10:00:{5 * k:02}'.translate(wide)},{k % 2},{k}\n" for k in range(9))
    assert read("t,u,y\n" + rows).dt == 5
