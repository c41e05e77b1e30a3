from collections import Counter
from pathlib import Path

import gainloop as gl


def test_no_folder_of_the_package_has_more_than_twenty_source_files():
    package = Path(gl.__file__).parent
    sources = [path for path in package.rglob("*") if path.suffix in (".py", ".pyi")]
    counts = Counter(path.parent.relative_to(package).as_posix() for path in sources)
    assert "_io/reading" in counts
    assert {folder: count for folder, count in counts.items() if count > 20} == {}
