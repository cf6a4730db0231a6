import cmath
import math

import numpy as np
import pytest
from scipy import special

from cablespec.core.bessel import scaled_i, scaled_i_and_k

# A 20 mm steel wire at 10 GHz has |z| of about 2e5. The linear part crosses every change of method.
SIZES = np.concatenate([np.geomspace(1e-12, 1e7, 1500), np.linspace(0.5, 40, 1581)])


@pytest.mark.parametrize("degrees", [45, 0, 20, -45])
def test_agrees_with_scipy_from_dc_to_beyond_10_ghz(degrees):
    z = SIZES * cmath.rect(1, math.radians(degrees))
    phase = np.exp(-1j * z.imag)  # SciPy scales I by the real part alone
    expected = [special.ive(0, z) * phase, special.ive(1, z) * phase, special.kve(0, z), special.kve(1, z)]
    ours = np.array([scaled_i_and_k(complex(one)) for one in z]).T
    np.testing.assert_allclose(ours, expected, rtol=1e-11, atol=0)
    np.testing.assert_allclose(np.array([scaled_i(complex(one)) for one in z]).T, expected[:2], rtol=1e-11)


def test_i_at_zero():
    assert scaled_i(0) == (1, 0)
