import subprocess

import pytest

from links.support import PATIENCE


@pytest.fixture
def start(tmp_path):
    """Starts a program in the test's folder, and ends it after the test."""
    processes = []

    def start(command, **options):
        processes.append(subprocess.Popen(command, cwd=tmp_path, text=True, **options))
        return processes[-1]

    yield start
    for process in reversed(processes):
        with process:
            process.terminate()  # Xvfb then removes its socket
            try:
                process.wait(PATIENCE)
            finally:
                process.kill()
