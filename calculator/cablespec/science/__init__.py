"""NumPy and SciPy: array sweeps, Touchstone files and the audit of the tables. Never sent to the browser."""

from importlib.util import find_spec

for _needed in ("numpy", "scipy"):
    if find_spec(_needed) is None:
        raise ModuleNotFoundError(
            f'cablespec.science needs {_needed}. Install the science extra: pip install "cablespec[science]"',
            name=_needed,
        )
