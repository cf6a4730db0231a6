"""The copper wire that loses as much as another conductor, and how far a line may run."""

import math
from collections.abc import Sequence
from decimal import ROUND_FLOOR, Context, Decimal

from cablespec.core.charts import log_steps
from cablespec.openwire.conductor import Conductor
from cablespec.openwire.line import BAND_KHZ, Line

ACROSS_THE_BAND = tuple(log_steps(*BAND_KHZ, 9))

# As parts of the conductor's own diameter. Loss falls steadily over this range unless the wires nearly touch.
_BRACKET = (0.4, 1.25)
_BISECTIONS = 22


def mean_attenuation(line: Line, frequencies_khz: Sequence[float]) -> float:
    """The geometric mean in mNp/km, so that voice frequencies count as much as carrier ones."""
    logs = [math.log(line.at(frequency).alpha_mnp_km) for frequency in frequencies_khz]
    return math.exp(sum(logs) / len(logs))


def equivalent_copper_mm(line: Line, frequencies_khz: Sequence[float]) -> float:
    """The copper diameter with the same mean attenuation, on the same poles and in the same weather.

    >>> round(equivalent_copper_mm(Line(Conductor("acsr", Decimal("1.8"))), ACROSS_THE_BAND), 1)
    3.4
    """
    if line.conductor.kind == "copper":
        return float(line.conductor.size_mm)
    target = mean_attenuation(line, frequencies_khz)
    thin, thick = (2 * line.conductor.radius_mm * part for part in _BRACKET)
    for _ in range(_BISECTIONS):
        middle = (thin + thick) / 2
        loss = mean_attenuation(
            line._replace(conductor=Conductor("copper", Decimal(middle))), frequencies_khz
        )
        thin, thick = (middle, thick) if loss > target else (thin, middle)
    return (thin + thick) / 2


def repeater_spacing_km(allowed_db: Decimal, alpha_db_km: float) -> Decimal:
    return rounded_down(float(allowed_db) / alpha_db_km)


def rounded_down(greatest: float) -> Decimal:
    """An upper limit to four digits, such that the figure shown still meets it.

    >>> rounded_down(208.2699), rounded_down(12345.6)
    (Decimal('208.2'), Decimal('12340'))
    """
    return Decimal(f"{Context(prec=4, rounding=ROUND_FLOOR).plus(Decimal(greatest)):f}")
