"""Finds tools by their modules' names, so that running one imports no other."""

import sys
from collections.abc import Callable
from functools import cache

from cablespec.core import resources
from cablespec.core.errors import InputError
from cablespec.core.text import Text, join, quoted
from cablespec.core.tool import DECLARED, Tool

_PACKAGES = ("cca", "coax", "fieldbus", "openwire", "orders")
_NO_SUCH_TOOL = Text(
    "没有{typed}这个工具。可用的有：{names}。", "There is no tool {typed}. Choose from {names}."
)


@cache
def _modules() -> dict[str, str]:
    modules = {}
    for package in _PACKAGES:
        for file in resources.list_dir(f"{package}/tools"):
            stem, _, suffix = file.partition(".")
            if suffix in ("py", "pyc") and not stem.startswith("_"):
                modules[stem.replace("_", "-")] = f"cablespec.{package}.tools.{stem}"
    return modules


def tool_names() -> list[str]:
    return list(_modules())


def get_tool(name: str) -> Tool:
    if name not in _modules():
        message = _NO_SUCH_TOOL.format(typed=quoted(str(name)), names=join(_modules()))
        raise InputError("tool", message, _modules())
    __import__(_modules()[name])
    return DECLARED[name]


def all_tools() -> list[Tool]:
    return [get_tool(name) for name in _modules()]


def lazy_exports(package: str, **modules: str) -> Callable[[str], object]:
    """A package's `__getattr__`: its tools' functions, and each `name="module"` given here, on first use."""

    def attribute(name: str) -> object:
        module = f"{package}.{modules[name]}" if name in modules else _modules().get(name.replace("_", "-"))
        if module is None or not module.startswith(f"{package}."):
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        __import__(module)
        return getattr(sys.modules[module], name)

    return attribute
