from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


@pytest.mark.parametrize("part", ["python/gainloop", "cpp/gainloop", "cpp/bindings"])
def test_no_folder_has_more_than_twenty_source_files(part):
    sources = [f for f in (ROOT / part).rglob("*") if f.suffix in (".py", ".pyi", ".cpp", ".hpp")]
    counts = Counter(path.parent.relative_to(ROOT).as_posix() for path in sources)
    assert sources
    assert {folder: count for folder, count in counts.items() if count > 20} == {}
