"""What tools/wheels, windows and aarch64 share: their tools, the source archive, the checks."""

from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
import sys
import tarfile
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
WHEELHOUSE = ROOT / "wheelhouse"
TOOLS = ROOT / "build" / "packaging-tools"
BIN = TOOLS / "bin"
# zig is pinned because it decides the machine code, and its flags change between releases.
TOOL_PACKAGES = ["auditwheel", "build", "cmake", "ninja", "patchelf", "ziglang==0.17.1"]
# Left alone, zig lowers -O3 to -O2 and keeps frame pointers.
ZIG_CXXFLAGS = "-Xclang -O3 -Xclang -mframe-pointer=none"

TEST_PACKAGES = ["daqp", "hypothesis", "pandas", "pytest", "scipy"]
NOISY_FITS = [
    "tests/identify/test_noisy.py::test_long_fit_is_the_same_on_any_number_of_threads",
    "tests/identify/test_noisy.py::test_prediction_and_step_response_match_the_plant",
]
QUICK_TESTS = [
    "tests/control/test_changes.py",
    "tests/control/test_planner.py",
    "tests/control/test_saving.py",
    "tests/control/test_step.py",
    "tests/data/test_hankel.py",
    "tests/identify/test_exact.py",
    "tests/identify/test_rolling.py",
    *NOISY_FITS,
]
# Fewer, because emulated arithmetic is many times slower.
EMULATED_TESTS = [
    "tests/control/test_saving.py::test_a_duplicate_continues_bit_for_bit_on_its_own",
    "tests/control/test_saving.py::test_files_of_format_1_still_open",
    "tests/control/test_step.py",
    "tests/identify/test_exact.py::test_fitted_step_response_is_the_plants",
    "tests/identify/test_exact.py::test_gain_is_exact_at_the_papers_size",
    "tests/identify/test_rolling.py",
    *NOISY_FITS,
]

Word = str | Path


def run(*command: Word, cwd: Path = ROOT, capture: bool = False, **variables: Word) -> str:
    """Run a command with extra environment variables, and exit if it fails."""
    words = [str(word) for word in command]
    unwanted = ("PYTHON", "GAINLOOP", "OPENBLAS_CORETYPE")  # the last would crash an emulated CPU
    inherited = {k: v for k, v in os.environ.items() if not k.startswith(unwanted)}
    done = subprocess.run(
        words,
        cwd=cwd,
        env=inherited | {name: str(value) for name, value in variables.items()},
        stdout=subprocess.PIPE if capture else None,
        text=True,
        errors="replace",  # Python under Wine writes in a Windows code page.
    )
    if done.returncode != 0:
        sys.exit(f"{done.stdout or ''}Failed with status {done.returncode}: {shlex.join(words)}")
    return (done.stdout or "").strip()


def announce(step: str) -> None:
    print(f"\n== {step}", flush=True)


def require(*programs: str, advice: str) -> None:
    if missing := [name for name in programs if not shutil.which(name)]:
        sys.exit(f"Cannot find {', '.join(missing)}. {advice}")


def emptied(folder: Path) -> Path:
    if folder.exists():
        shutil.rmtree(folder)
    folder.mkdir(parents=True)
    return folder


def write_script(path: Path, command: str) -> Path:
    """Make a program that hands its arguments to a shell command."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f'#!/bin/sh\nexec {command} "$@"\n')
    path.chmod(0o755)
    return path


def write_zig(path: Path, *arguments: str) -> Path:
    """Make a program that is one of zig's tools, since CMake takes a path without arguments."""
    return write_script(path, shlex.join([str(BIN / "python"), "-m", "ziglang", *arguments]))


def path_with_tools() -> str:
    return f"{BIN}{os.pathsep}{os.environ['PATH']}"


def install_tools() -> None:
    announce("Install the packaging tools")
    if not (BIN / "uv").exists():
        run(sys.executable, "-m", "venv", TOOLS)
        run(BIN / "pip", "install", "--quiet", "uv")
    install(BIN / "python", *TOOL_PACKAGES)


def install(python: Path, *arguments: Word, **variables: Word) -> None:
    """Install from wheels only, so that nothing is compiled."""
    options: list[Word] = ["--quiet", "--only-binary=:all:", "--python", python]
    run(BIN / "uv", "pip", "install", *options, *arguments, **variables)


def build_archive(folder: Path) -> Path:
    announce("Build the source archive")
    options: list[Word] = ["--sdist", "--installer=uv", "--outdir", emptied(folder)]
    run(BIN / "python", "-m", "build", *options, PATH=path_with_tools())
    (archive,) = folder.iterdir()
    return archive


def unpack(archive: Path, source: Path) -> None:
    """Make `source` equal to the archive, touching only what differs, so builds are incremental."""
    stale = {path for path in source.rglob("*") if path.is_file()}
    with tarfile.open(archive) as tar:
        for member in tar:
            if (file := tar.extractfile(member)) is None:
                continue
            path, content = source / member.name.split("/", 1)[1], file.read()
            if path not in stale or path.read_bytes() != content:
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content)
            stale.discard(path)
    for path in stale:
        path.unlink()


def install_backend(work: Path) -> None:
    """Install the build backend, which is pure Python, once for all interpreters.

    scikit-build-core empties the build directory whenever it finds itself at a new path.
    """
    read = "import build; print(*build.ProjectBuilder('.').build_system_requires, sep='\\n')"
    requirements = run(BIN / "python", "-I", "-c", read, capture=True).splitlines()
    target: list[Word] = ["--python-version=3.10", "--target", work / "backend"]
    install(BIN / "python", *target, "build", *requirements)


def prepare_source(work: Path) -> None:
    """Put the source archive into the wheelhouse, and unpack it for `build_wheel`."""
    install_tools()
    install_backend(work)
    archive = build_archive(work / "archive")
    unpack(archive, work / "source")
    WHEELHOUSE.mkdir(exist_ok=True)
    shutil.copy(archive, WHEELHOUSE)


def build_wheel(python: Path, work: Path, *settings: str, **toolchain: Word) -> Path:
    """Build work/source in work/cmake, where what does not depend on Python is compiled once."""
    (work / "cmake" / "CMakeCache.txt").unlink(missing_ok=True)  # It names the last interpreter.
    output = emptied(work / "unrepaired")
    options = [
        "--wheel",
        "--no-isolation",
        f"--outdir={output}",
        f"-Cbuild-dir={work / 'cmake'}",
        f"-Ccmake.define.pybind11_DIR={work / 'backend/pybind11/share/cmake/pybind11'}",
        *(f"-C{setting}" for setting in settings),
    ]
    variables: dict[str, Word] = {
        "PATH": path_with_tools(),
        "PYTHONPATH": work / "backend",
        "CMAKE_BUILD_PARALLEL_LEVEL": os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", "2"),
    }
    run(
        python, "-m", "build", *options, cwd=work / "source", capture=False, **variables | toolchain
    )
    (wheel,) = output.iterdir()
    return wheel


def check_contents(wheel: Path, cores: list[str], extension: str = "*.so") -> None:
    """The wheel must hold its modules, their stubs, py.typed and every licence of Eigen."""
    modules = ["_cpu", *(f"_core_{core}" for core in cores)]
    licences = (ROOT / "cpp/third_party/eigen").glob("COPYING*")
    patterns = [
        "gainloop/py.typed",
        *(f"gainloop/_native/{module}.{end}" for module in modules for end in (extension, "pyi")),
        *(f"*.dist-info/licenses/cpp/third_party/eigen/{path.name}" for path in licences),
    ]
    with zipfile.ZipFile(wheel) as file:
        names = [Path(name) for name in file.namelist()]
    if missing := [p for p in patterns if not any(name.match(p) for name in names)]:
        sys.exit(f"{wheel.name} lacks {', '.join(missing)}.")


def extract_modules(wheel: Path, work: Path) -> list[Path]:
    scratch = emptied(work / "scratch")
    with zipfile.ZipFile(wheel) as file:
        names = [name for name in file.namelist() if name.endswith((".so", ".pyd"))]
        return [Path(file.extract(name, scratch)) for name in names]


def check_instructions(module: Path) -> None:
    """The avx2 core must use 256-bit fused multiply-adds, and no other module any AVX."""
    code = run("objdump", "--disassemble", "--no-show-raw-insn", module, capture=True)
    if "_core_avx2" in module.name:
        if not re.search(r"\tvfmadd\w+pd .*%ymm", code):
            sys.exit(f"{module.name} does not use AVX2 and FMA.")
    elif re.search(r"\tv\w+ .*%[xyz]mm", code):
        sys.exit(f"{module.name} uses AVX, which older processors lack.")


def fastest_core() -> str:
    flags = Path("/proc/cpuinfo").read_text().split()
    return "avx2" if "avx2" in flags and "fma" in flags else "baseline"


def check_installed(python: Path, work: Path, core: str, *tests: str, **variables: Word) -> None:
    """Check that the installed package is imported and picks `core`, then run the tests."""
    scratch = emptied(work / "scratch")

    def call(*arguments: Word, capture: bool = False) -> str:
        return run(python, *arguments, cwd=scratch, capture=capture, **variables)

    probe = "import gainloop as gl; print(gl.build_info()['core'], gl.__file__)"
    picked, location = call("-c", probe, capture=True).split(maxsplit=1)
    if picked != core or "site-packages" not in re.split(r"[/\\]", location):
        sys.exit(f"Expected an installed {core} core, but got {picked} from {location}.")
    call("-m", "gainloop", "info")
    paths = [work / "source" / test for test in tests]
    call("-m", "pytest", "-q", "-p", "no:cacheprovider", "-m", "not slow", *paths)
