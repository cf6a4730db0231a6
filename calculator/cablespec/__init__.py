"""CableSpec: the tables and formulas of four wire and cable documents, with the working shown.

>>> sheet = run("cca-wire", grade="15H", diameter_mm="4.80")
>>> sheet.to_dict(lang="en")["results"]["tensile_min_mpa"]["value"]
152
"""

from cablespec._version import __version__
from cablespec.core.basis import Basis
from cablespec.core.errors import InputError
from cablespec.core.registry import all_tools, get_tool
from cablespec.core.sheet import Sheet
from cablespec.core.table import Table
from cablespec.core.tool import Tool

__all__ = ["Basis", "InputError", "Sheet", "Table", "Tool", "__version__", "all_tools", "get_tool", "run"]


def run(tool: str, /, **inputs: object) -> Sheet:
    """Run a tool on numbers, or on text as a person would type it. Bad input raises InputError."""
    return get_tool(tool).run(inputs)
