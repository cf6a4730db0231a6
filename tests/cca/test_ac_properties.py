from hypothesis import given
from hypothesis import strategies as st

import cablespec

frequencies = st.just(0.0) | st.floats(-6, 3.47).map(lambda power: round(10**power, 9))


@given(st.sampled_from(["10A", "15H"]), st.floats(0.127, 8.25), frequencies, frequencies)
def test_resistance_is_positive_and_never_falls_with_frequency(grade, diameter, one, other):
    low, high = (
        cablespec.run("cca-ac", grade=grade, diameter_mm=diameter, frequency_mhz=at).results[
            "resistance_ohm_km"
        ]
        for at in sorted((one, other))
    )
    assert 0 < low.value <= high.value * (1 + 1e-9)
