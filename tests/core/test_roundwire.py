import math
from itertools import pairwise

import pytest

from cablespec.core.charts import log_steps
from cablespec.core.roundwire import Metal, layered_dc_inductance, layered_impedance, solid_impedance

COPPER, ALUMINIUM, STEEL = Metal(58e6), Metal(35.38e6), Metal(5e6, 100)
FREQUENCIES = [0, *log_steps(1e-9, 1e10, 191)]


def test_direct_current_sees_the_metals_in_parallel():
    conductance = math.pi * (1e-6 * 5e6 + 3e-6 * 58e6)
    assert layered_impedance(1e-3, 2e-3, STEEL, COPPER, 0) == pytest.approx(1 / conductance, rel=1e-14)


@pytest.mark.parametrize("frequency", [1e-30, 1e-6, 1e-2, 1])
def test_a_solid_wire_has_50_nh_a_metre_at_low_frequency(frequency):
    reactance = solid_impedance(1e-3, COPPER, frequency).imag
    assert reactance / (2 * math.pi * frequency) * 1e9 == pytest.approx(50, rel=1e-7)


@pytest.mark.parametrize("core", [STEEL, ALUMINIUM])
@pytest.mark.parametrize("frequency", [1e-30, 1e-4, 1e-2, 0.1])
def test_the_bessel_form_tends_to_the_inductance_from_stored_energy(core, frequency):
    reactance = layered_impedance(1e-3, 1.4e-3, core, COPPER, frequency).imag
    direct = layered_dc_inductance(1e-3, 1.4e-3, core, COPPER)
    assert reactance / (2 * math.pi * frequency) / direct == pytest.approx(1, rel=1e-6)


def test_two_layers_of_one_metal_are_a_solid_wire():
    for frequency in FREQUENCIES:
        solid = solid_impedance(2e-3, COPPER, frequency)
        assert layered_impedance(1.5e-3, 2e-3, COPPER, COPPER, frequency) == pytest.approx(solid, rel=1e-10)


def test_at_10_ghz_the_current_flows_in_one_skin_depth_of_the_shell():
    depth = 1 / math.sqrt(math.pi * 1e10 * 4e-7 * math.pi * 58e6)
    surface = 1 / (58e6 * 2 * math.pi * 2e-3 * depth)
    assert layered_impedance(1.9e-3, 2e-3, STEEL, COPPER, 1e10) == pytest.approx(surface * (1 + 1j), rel=1e-3)


@pytest.mark.parametrize("core", [STEEL, ALUMINIUM])
def test_resistance_never_falls_with_frequency(core):
    resistances = [layered_impedance(1e-3, 1.1e-3, core, COPPER, f).real for f in FREQUENCIES]
    assert all(higher >= lower * (1 - 1e-11) > 0 for lower, higher in pairwise(resistances))
