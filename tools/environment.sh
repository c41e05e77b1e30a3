# Sourced by the other tools: moves to the checkout, and makes and enters .venv there.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."
if [ ! -x .venv/bin/python ]; then
  "${PYTHON:-python3}" -m venv .venv
  .venv/bin/python -m pip install --quiet "pip>=25.1"  # for dependency groups
fi
export PATH="$PWD/.venv/bin:$PATH"
# Many tests start a Python, which would otherwise compile NumPy again each time.
export PYTHONPYCACHEPREFIX="$PWD/build/bytecode"
unset PYTHONDONTWRITEBYTECODE
