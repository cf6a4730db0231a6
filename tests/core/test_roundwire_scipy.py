import math

import pytest
import skrf
from scipy.integrate import solve_ivp
from skrf.media import Coaxial

from cablespec.core.roundwire import MU_0, Metal, layered_impedance, solid_impedance


def test_solid_copper_at_1_ghz_agrees_with_scikit_rf():
    # An outer conductor a kilometre wide adds nothing to the resistance.
    line = Coaxial(skrf.Frequency(1, 1, 1, "GHz"), Dint=4.8e-3, Dout=1e3, sigma=58e6)
    assert solid_impedance(2.4e-3, Metal(58e6), 1e9).real == pytest.approx(line.R[0], rel=1e-4)


@pytest.mark.parametrize("frequency", [10, 800, 3e4, 1e6])
@pytest.mark.parametrize(
    ("core", "shell"), [(Metal(5e6, 100), Metal(34e6)), (Metal(35.38e6), Metal(58e6))], ids=["acsr", "cca"]
)
def test_two_layers_agree_with_maxwells_equations_integrated_outward(core, shell, frequency):
    def slope(r, state, metal):
        field, current = state
        induced = 1j * frequency * MU_0 * metal.relative_permeability * current / r
        return [induced, 2 * math.pi * r * metal.conductivity_s_m * field]

    state = [1 + 0j, math.pi * 1e-18 * core.conductivity_s_m + 0j]
    for span, metal in (((1e-9, 0.9e-3), core), ((0.9e-3, 1.2e-3), shell)):
        state = solve_ivp(slope, span, state, args=(metal,), method="DOP853", rtol=1e-11, atol=1e-20).y[:, -1]
    ours = layered_impedance(0.9e-3, 1.2e-3, core, shell, frequency)
    assert ours == pytest.approx(state[0] / state[1], rel=1e-8)
