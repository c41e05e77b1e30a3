"""JSON that is written in pieces is what the standard library writes at once."""

import json

import numpy as np
import pytest

from gainloop._io import json_text


def document(seed):
    random = np.random.default_rng(seed)
    shapes = [(), (0,), (1,), (48,), (49,), (200,), (0, 3), (3, 0), (70, 2), (2, 70), (30, 2, 3)]
    arrays = {f"{random.integers(99)} {shape}": random.normal(size=shape) for shape in shapes}
    odd = [-0.0, np.inf, 3, True, None, "é", np.float32(2), np.arange(60), np.ones(2, bool)]
    return {"z": arrays, "odd": odd, "terms": [{"b": 1, "a": (2, [3])}, {}], "none": []}


def as_floats(text):
    def number(word):
        return float(word) + 0.0

    return json.loads(text, parse_int=number, parse_float=number)


@pytest.mark.parametrize("seed", range(3))
def test_pieces_join_to_the_whole(seed):
    content = document(seed)
    whole = json.dumps(json_text.plain(content))
    assert json.loads("".join(json_text.laid_out(content))) == json.loads(whole)
    expected = json.dumps(as_floats(whole), sort_keys=True, separators=(",", ":"))
    assert "".join(json_text.canonical_pieces(content)) == expected
    assert "".join(json_text.canonical_pieces(json.loads(whole))) == expected
    assert json_text.canonical(json.loads(whole)) == expected


def test_no_piece_is_long():
    content = {"row": np.random.default_rng(0).normal(size=10_000), "table": np.ones((900, 3, 2))}
    for pieces in json_text.laid_out(content), json_text.canonical_pieces(content):
        assert max(map(len, pieces)) < 1300
