import warnings

import pytest

import gainloop as gl


@pytest.fixture(scope="session")
def read(tmp_path_factory):
    """Reads text or bytes as a file, which must warn of `warns` and of nothing if that is empty."""
    path = tmp_path_factory.mktemp("reading") / "log.csv"

    def read(content, inputs="u", outputs="y", time="t", *, warns=(), **options):
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always", gl.GainloopWarning)
            log = gl.read_log(path, inputs, outputs, time, **options)
        assert [str(warning.message) for warning in caught] == log.warnings
        if warns is not None:
            assert bool(warns) == bool(log.warnings), log.warnings
            for words in [warns] if isinstance(warns, str) else warns:
                assert words in " ".join(log.warnings)
        return log

    return read
