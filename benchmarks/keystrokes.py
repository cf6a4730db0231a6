"""Typing on each tool's page. What to type is derived from the tool's declaration."""

import random
import statistics
from decimal import Decimal

from playwright.sync_api import Page

from benchmarks.report import Row, worst
from benchmarks.visitor import Visitor, open_live, wait_for_offline_copy
from cablespec import InputError, Tool, all_tools

KEYSTROKES = 40
# Typists' pauses.
_PAUSES_MS = (80, 250)
# From a live page to the first keystroke.
_READING_MS = 4000
# These evaluate Bessel functions, or iterate.
NOT_CLOSED_FORM = ("cca-ac", "openwire-compare", "openwire-line", "openwire-sag")
FRAME_MS = 1000 / 60

# For each keystroke, the milliseconds to its result: in `all`, and in each part of the way.
_Typed = list[dict[str, float]]


class Typist:
    def __init__(self, visitor: Visitor) -> None:
        self.visitor = visitor
        self.sweeps: dict[str, list[float]] = {}
        self.empty_ms = 0.0

    def settled_row(self) -> Row:
        typed = {}
        with self.visitor.browser() as page:
            open_live(page, self.visitor.tool_url(all_tools()[0].name))
            wait_for_offline_copy(page)
            self.empty_ms = _p95(page.evaluate("bench.emptyRoundTrips()"))
            for tool in all_tools():
                typed[tool.name] = self.type(page, tool, _READING_MS)
                self.sweeps[tool.name] = [page.evaluate("bench.sweep()")]
        worst({name: _p95(_times(typed.pop(name))) for name in NOT_CLOSED_FORM}, "keystroke ms, other tools")
        return self.row("Keystroke to result, 95th percentile", typed, FRAME_MS)

    def at_once_row(self) -> Row:
        """On a first visit, when the browser has optimised nothing yet."""
        typed = {}
        for tool in all_tools():
            if tool.name not in NOT_CLOSED_FORM:
                with self.visitor.browser() as page:
                    typed[tool.name] = self.type(page, tool, 0)
        worst({name: _times(keys)[0] for name, keys in typed.items()}, "very first keystroke ms")
        return self.row("The same, from the first keystroke after the page goes live", typed, 3 * FRAME_MS)

    def type(self, page: Page, tool: Tool, after_ms: float) -> _Typed:
        what = list(keystrokes(tool))
        open_live(page, self.visitor.tool_url(tool.name), after_ms)
        typed: _Typed = page.evaluate("(what) => bench.type(...what)", what)
        return typed

    def row(self, measure: str, typed: dict[str, _Typed], limit: float) -> Row:
        name, slowest = worst({name: _p95(_times(keys)) for name, keys in typed.items()}, f"{measure}, ms")
        worst({name: statistics.median(_times(keys)) for name, keys in typed.items()}, "    medians")
        longest = sorted(typed[name], key=lambda key: key["all"])[-KEYSTROKES // 10 :]
        parts = {part: statistics.mean(key[part] for key in longest) for part in longest[0]}
        worst(parts, f"    {name}, its slowest tenth, mean ms")
        times = _times(typed[name])
        spread = f"median {statistics.median(times):.1f}, {min(times):.1f}–{max(times):.1f}"
        figures = f"{slowest:.1f} ms ({spread}), {name}; empty round trip {self.empty_ms:.1f} ms"
        return Row(measure, figures, slowest - self.empty_ms, limit, "ms")


def _times(typed: _Typed) -> list[float]:
    return [key["all"] for key in typed]


def _p95(times: list[float]) -> float:
    return statistics.quantiles(times, n=20, method="inclusive")[-1]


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
