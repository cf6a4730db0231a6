"""What to type on a tool's page, derived from its declaration."""

import random
from decimal import Decimal

from cablespec import InputError, Tool

KEYSTROKES = 40
# Typists' pauses. The longer ones let the page redraw its charts and working in between.
_PAUSES_MS = (80, 250)


def keystrokes(tool: Tool) -> tuple[str, list[tuple[str, int]]]:
    """A field, and values for it that each differ from the last and give a result."""
    pauses = random.Random(0)
    numbers_first = sorted(tool.fields, key=lambda field: field.kind not in ("number", "integer"))
    for field in numbers_first:
        if field.choices or not field.example:
            continue
        values = [text for text in _variants(field.example) if _gives_result(tool, field.name, text)]
        if len(values) > 1:
            typed = (values * KEYSTROKES)[:KEYSTROKES]
            return field.name, [(text, pauses.randint(*_PAUSES_MS)) for text in typed]
    raise LookupError(f"{tool.name} has no field to type in")


def _variants(example: str) -> list[str]:
    try:
        number = Decimal(example)
    except ArithmeticError:
        return [example + " " * spaces for spaces in range(1, 11)]
    step = Decimal(1).scaleb(int(number.as_tuple().exponent))
    return [str(number + step * count) for count in range(1, KEYSTROKES + 1)]


def _gives_result(tool: Tool, name: str, text: str) -> bool:
    try:
        tool.run({**tool.example, name: text})
    except InputError:
        return False
    return True
