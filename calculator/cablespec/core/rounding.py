"""The two ways in which the documents round."""

from decimal import ROUND_HALF_EVEN, ROUND_HALF_UP, Decimal


def round_half_up(value: Decimal, places: int) -> Decimal:
    """
    >>> round_half_up(Decimal("14.15"), places=1)
    Decimal('14.2')
    """
    return value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def round_half_even(value: Decimal, places: int) -> Decimal:
    """The rule of GB/T 8170: a tie goes to the even digit.

    >>> round_half_even(Decimal("0.025"), places=2)
    Decimal('0.02')
    """
    return value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_EVEN)


def trimmed(value: Decimal) -> Decimal:
    """An exact product without the zeros that multiplying left at its end.

    >>> trimmed(Decimal("4.80") * Decimal("0.025")), trimmed(Decimal("100.0"))
    (Decimal('0.12'), Decimal('100'))
    """
    return Decimal(f"{value.normalize():f}")
