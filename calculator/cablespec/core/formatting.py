"""Numbers as readers see them."""

from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache
from typing import TypeAlias

from cablespec.core.text import Text, Wording, say

Number: TypeAlias = Decimal | float | int

_ONE = Decimal(1)
_EXACT_DIGITS = 8
_PLAIN_EXPONENTS = range(-5, 10)
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def number_text(value: Number, digits: int = 4) -> str:
    """A short Decimal keeps every digit; anything else gets `digits` significant ones.

    Whole-number digits are never dropped, and nothing but zero reads as zero.

    >>> [number_text(x) for x in (Decimal("4.80"), 8.107534, 12345.6, 0.5, 2.5e-9, 0.0)]
    ['4.80', '8.108', '12346', '0.5000', '2.500×10⁻⁹', '0']
    """
    if isinstance(value, int):
        return str(value)
    if not value:
        return f"{abs(value):f}" if isinstance(value, Decimal) and value.adjusted() >= -5 else "0"
    if isinstance(value, float):
        # Fourteen digits shed binary noise, so that 5.6149999999999995 rounds as 5.615 does.
        return _rounded(Decimal(f"{value:.14g}"), digits)
    # Most numbers come from a table or a field, and stand as they are.
    if len(plain := str(value)) <= _EXACT_DIGITS and "E" not in plain.upper() and value.adjusted() >= -5:
        return plain
    for exact in (value, value.normalize()):
        if len(exact.as_tuple().digits) <= max(digits, _EXACT_DIGITS):
            return _written(exact)
    return _rounded(value, digits)


def quantity_text(number: Wording, unit: Wording) -> Wording:
    """
    >>> quantity_text("1.3", "mm"), quantity_text("-16.2", "°"), quantity_text("1.2", "")
    ('1.3 mm', '-16.2°', '1.2')
    """
    gap = "" if unit in ("", "°") else " "
    if isinstance(number, str) and isinstance(unit, str):
        return number + gap + unit
    return Text(say(number, "zh") + gap + say(unit, "zh"), say(number, "en") + gap + say(unit, "en"))


def _rounded(value: Decimal, digits: int) -> str:
    if value.adjusted() in _PLAIN_EXPONENTS:
        digits = max(digits, value.adjusted() + 1)
    context = _rounding_to(digits)
    short = context.plus(value)
    return _written(context.quantize(short, _ONE.scaleb(short.adjusted() - digits + 1)))


@cache
def _rounding_to(digits: int) -> Context:
    return Context(prec=digits, rounding=ROUND_HALF_UP)


def _written(value: Decimal) -> str:
    exponent = value.adjusted()
    if exponent in _PLAIN_EXPONENTS:
        return f"{value:f}"
    return f"{value.scaleb(-exponent):f}×10{str(exponent).translate(_SUPERSCRIPTS)}"
