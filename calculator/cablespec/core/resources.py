"""Files that ship inside the package. importlib.resources would double the command's start-up time."""

import os

_ROOT = os.path.dirname(os.path.dirname(os.path.abspath(__file__)))


def read_text(path: str) -> str:
    """`path` is relative to the `cablespec` package, with forward slashes."""
    with open(os.path.join(_ROOT, path), encoding="utf-8") as file:
        return file.read()


def list_dir(path: str) -> list[str]:
    try:
        return sorted(os.listdir(os.path.join(_ROOT, path)))
    except FileNotFoundError:
        return []
