"""Where a chart's axis starts and ends, and its labelled ticks."""

import math
from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from cablespec.core.formatting import number_text

_MOST_LABELS = 7


class Scale(NamedTuple):
    low: float
    high: float
    ticks: list[float]
    labels: list[str]


def linear_scale(values: Sequence[float], *, padded: bool) -> Scale:
    """`padded` widens the axis to round numbers.

    >>> linear_scale([0.12, 0.93], padded=True).labels
    ['0', '0.2', '0.4', '0.6', '0.8', '1']
    """
    low, high = min(values), max(values)
    if high - low <= 1e-6 * abs(high):
        spread = abs(high) / 10 or 1
        low, high = low - spread, high + spread
    exponent = math.floor(math.log10((high - low) / 6))
    factor = next(factor for factor in (1, 2, 5, 10) if (high - low) / (factor * 10.0**exponent) <= 6.001)
    step = Decimal(factor).scaleb(exponent)
    first, last = math.floor(low / float(step) + 1e-9), math.ceil(high / float(step) - 1e-9)
    ticks = [step * index for index in range(first, last + 1)]
    if padded:
        low, high = float(ticks[0]), float(ticks[-1])
    ticks = _within(ticks, low, high)
    return Scale(low, high, [float(tick) for tick in ticks], [_label(tick) for tick in ticks])


def log_scale(values: Sequence[float], *, padded: bool) -> Scale:
    """
    >>> [label for label in log_scale([100, 3000], padded=False).labels if label]
    ['100', '200', '500', '1000', '2000']
    """
    low, high = min(values), max(values)
    if padded or high < low * 1.5:
        low, high = low / 1.25, high * 1.25
    decades = range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1)

    def multiples(factors: Sequence[int]) -> list[Decimal]:
        return _within([Decimal(factor).scaleb(power) for power in decades for factor in factors], low, high)

    ticks = multiples(range(1, 10) if len(decades) <= 6 else (1,))
    if len(ticks) < 3:
        return linear_scale([low, high], padded=False)
    options = (ticks, multiples((1, 2, 5)), multiples((1, 3)), multiples((1,)))
    named = next((option for option in options if len(option) <= _MOST_LABELS), options[-1])
    named = named[:: math.ceil(len(named) / _MOST_LABELS) or 1]
    labels = [_label(tick) if tick in named else "" for tick in ticks]
    return Scale(low, high, [float(tick) for tick in ticks], labels)


def _within(ticks: list[Decimal], low: float, high: float) -> list[Decimal]:
    return [tick for tick in ticks if low - abs(low) * 1e-9 <= float(tick) <= high + abs(high) * 1e-9]


def _label(tick: Decimal) -> str:
    return number_text(tick.normalize()).removeprefix("1×")
