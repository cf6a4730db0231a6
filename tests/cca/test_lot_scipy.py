import pytest
from scipy.stats import hypergeom

import cablespec


@pytest.mark.parametrize(
    ("lot", "n1", "n2"),
    [(3, 3, 0), (8, 4, 0), (9, 4, 5), (20, 5, 9), (30, 8, 12), (65, 12, 18), (100, 19, 23)],
)
def test_the_operating_curve_is_hypergeometric(lot, n1, n2):
    normal, tightened, _ = cablespec.run("cca-lot", lot_size=lot).charts[0].series
    for bad in range(lot + 1):
        chance = hypergeom.pmf(0, lot, bad, n1)
        if n2 and 1 <= bad <= lot - n1 + 1:
            chance += hypergeom.pmf(1, lot, bad, n1) * hypergeom.pmf(0, lot - n1, bad - 1, n2)
        assert normal.points[bad] == pytest.approx((100 * bad / lot, 100 * chance), abs=1e-9)
        strict = hypergeom.pmf(0, lot, bad, min(2 * n1, lot))
        assert tightened.points[bad][1] == pytest.approx(100 * strict, abs=1e-9)
