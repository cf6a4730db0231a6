"""Added to the measured site as cablespec/_browser/sweep.py."""

from cablespec.core.roundwire import Metal, layered_impedance

STEEL, ALUMINIUM = Metal(7.2e6, 100), Metal(34.2e6)
POINTS = 200


def sweep(payload: object) -> list[float]:
    """The resistance of a 7/1.8 ACSR conductor from 100 Hz to 1 MHz."""
    frequencies = (100 * 1e4 ** (point / (POINTS - 1)) for point in range(POINTS))
    return [layered_impedance(0.9e-3, 2.7e-3, STEEL, ALUMINIUM, hertz).real for hertz in frequencies]
