"""Text for a terminal, where a Chinese character is two columns wide."""

import sys
import unicodedata
from collections.abc import Container, Iterable, Sequence

from cablespec.cli.options import Option
from cablespec.core.text import Lang, say

_ALIGNED_MAX = 48


def width(text: str) -> int:
    """
    >>> width("护套 1.3")
    8
    """
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(char) in "WF" else 1 for char in text)


def one_line(text: str) -> str:
    """Users' text with nothing in it that a terminal would act on."""
    return text if text.isprintable() else "".join(char if char.isprintable() else " " for char in text)


def columns(rows: Iterable[Sequence[str]], *, right: Container[int] = (), indent: str = "  ") -> list[str]:
    """Rows as aligned lines. One very long cell runs over rather than widening its whole column.

    >>> columns([("护套", "1.3"), ("D3", "14.2")], right=[1], indent="")
    ['护套   1.3', 'D3    14.2']
    """
    cells = [[one_line(cell) for cell in row] for row in rows]
    widths: dict[int, int] = {}
    for row in cells:
        for place, cell in enumerate(row):
            widths[place] = max(widths.get(place, 0), min(width(cell), _ALIGNED_MAX))
    lines = []
    for row in cells:
        padded = []
        for place, cell in enumerate(row):
            if widths[place]:
                space = " " * (widths[place] - width(cell))
                padded.append(space + cell if place in right else cell + space)
        lines.append((indent + "  ".join(padded)).rstrip())
    return lines


def option_lines(options: Iterable[Option], lang: Lang) -> list[str]:
    return columns(
        (" ".join(filter(None, (one.short and f"{one.short},", one.flag, one.value))), say(one.help, lang))
        for one in options
    )


def print_json(data: object) -> None:
    import json

    # Escapes keep the data whole where the output's encoding can't hold every character.
    unicode = (sys.stdout.encoding or "").lower().startswith("utf")
    print(json.dumps(data, ensure_ascii=not unicode, indent=2, allow_nan=False))
