import numpy as np
import pandas as pd
import pytest

import gainloop as gl


def test_a_log_keeps_its_own_read_only_copy():
    u = np.arange(4.0)
    log = gl.Log(u, [0, 1, 2, 3, 4])
    u[0] = 9
    assert log.u.tolist() == [[0], [1], [2], [3]]
    assert not log.u.flags.writeable
    assert log.runs == [log]


def test_pandas_objects_bring_their_names():
    frame = pd.DataFrame({"a": [1, 2], "b": [3, 4], "T": [5.0, 6.0]})
    log = gl.Log(frame[["a", "b"]], frame["T"])
    assert (log.inputs, log.outputs) == (["a", "b"], ["T"])


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((np.ones((2, 9)), np.ones((9, 2))), "transpose"),
        (([1, np.inf], [1, 2]), r"u\[1, 0\]` is inf"),
        ((np.ma.masked_equal([1.0, 2], 2), [1, 2]), "nan"),
        (([1j, 2], [1, 2]), "real"),
        (([1, 2], [1, 2], 0), "dt"),
        (([1, 2], [1, 2], 1, ["a", "b"]), "1 different names"),
    ],
)
def test_bad_data_names_its_cause(arguments, cause):
    with pytest.raises(gl.GainloopError, match=cause):
        gl.Log(*arguments)
