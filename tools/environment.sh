# Sourced by the other tools: moves to the checkout, and makes and enters .venv there.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
[ -x .venv/bin/python ] || "${PYTHON:-python3}" -m venv .venv
export PATH="$PWD/.venv/bin:$PATH"
[[ $(pip install --help) == *--group* ]] || python -m pip install --quiet "pip>=25.1"
# Many tests start a Python, which would otherwise compile NumPy again each time.
export PYTHONPYCACHEPREFIX="$PWD/build/bytecode"
unset PYTHONDONTWRITEBYTECODE
