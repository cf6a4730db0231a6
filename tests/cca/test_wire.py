import pytest

import cablespec
from cablespec import InputError, cca

KEYS = [
    "tensile_row_mm",
    "elongation_row_mm",
    "elongation_min_pct",
    "tolerance_mm",
    "copper_min_mm",
    "resistance_max_ohm_km",
    "mass_kg_km",
]


def values(tool, **inputs):
    return {
        key: result["value"] for key, result in cablespec.run(tool, **inputs).to_dict()["results"].items()
    }


@pytest.mark.parametrize(
    ("grade", "diameter", "tensile", "expected"),
    [
        ("15H", "2.05", 205, (2.05, 2.05, 1.0, 0.02, 0.05125, 8.10753, 11.9813)),
        ("15H", "4.80", 152, (5.19, 4.62, 1.5, 0.05, 0.12, 1.47881, 65.6869)),
        ("10H", "3.55", 172, (3.66, 3.26, 1.0, 0.04, 0.062125, 2.77127, 32.8613)),
        ("10A", "0.600", 138, (0.643, 0.574, 10, 0.01, 0.0105, 97.0138, 0.938708)),
        ("15A", "0.455", 172, (0.455, 0.455, 10, 0.005, 0.011375, 164.579, 0.590227)),
        ("10A", "0.127", 172, (0.127, 0.127, 5, 0.003, 0.0022225, 2165.35, 0.0420567)),
        ("15A", "2.50", 138, (2.59, 2.3, 15, 0.02, 0.0625, 5.4515, 17.8187)),
        ("15a", "２。０５ mm", 138, (2.05, 2.05, 15, 0.02, 0.05125, 8.10753, 11.9813)),
    ],
)
def test_limits(grade, diameter, tensile, expected):
    found = values("cca-wire", grade=grade, diameter_mm=diameter)
    assert [found[key] for key in KEYS] == pytest.approx(expected, rel=1e-5)
    applies, other = ("min", "max") if grade.endswith("H") else ("max", "min")
    assert found[f"tensile_{applies}_mpa"] == tensile
    assert f"tensile_{other}_mpa" not in found


@pytest.mark.parametrize(
    ("diameter", "tolerance", "basis"),
    [
        ("0.299", 0.003, "printed"),
        ("0.300", 0.003, "interpreted"),
        ("0.450", 0.004, "interpreted"),
        ("0.500", 0.005, "interpreted"),
        ("0.501", 0.01, "restored"),
        ("1.50", 0.02, "interpreted"),
        ("3.50", 0.04, "interpreted"),
        ("8.25", 0.08, "restored"),
    ],
)
def test_tolerance_at_each_turn_of_the_rule(diameter, tolerance, basis):
    result = cablespec.run("cca-wire", grade="10A", diameter_mm=diameter).to_dict()["results"]["tolerance_mm"]
    assert (result["value"], result["basis"]) == (tolerance, basis)


@pytest.mark.parametrize(
    ("grade", "diameter", "field"),
    [
        ("15A", "9", "diameter_mm"),
        ("15A", "0.126", "diameter_mm"),
        ("15A", "nan", "diameter_mm"),
        ("20A", 2, "grade"),
    ],
)
def test_refusals(grade, diameter, field):
    with pytest.raises(InputError) as caught:
        cca.cca_wire(grade=grade, diameter_mm=diameter)
    assert caught.value.field == field


def test_a_result_carries_its_label_basis_and_source():
    sheet = cablespec.run("cca-wire", grade="15H", diameter_mm="4.80").to_dict(lang="en")
    assert sheet["inputs"] == {"grade": "15H", "diameter_mm": 4.8}
    expected = {
        "value": 152,
        "text": "152",
        "unit": "MPa",
        "label": "Minimum tensile strength",
        "basis": "printed",
        "source": "SJ/T 11223-2000, Table 1",
    }
    assert expected.items() <= sheet["results"]["tensile_min_mpa"].items()


def test_mass_agrees_with_copperweld():
    assert values("cca-wire", grade="15A", diameter_mm=5)["mass_kg_km"] == pytest.approx(71.4, rel=0.003)


@pytest.mark.parametrize(
    ("grade", "diameter", "frequency", "expected"),
    [
        ("15A", 2.15, 5, (0.0299633, 87.5895, 1.00023)),
        ("10A", 2.77, 0.05, (0.299633, 9.18492, 1.22874)),
        ("10A", 1.02, 1, (0.067, 101.051, 1.16224)),
        ("15A", 4.8, 3000, (0.00122325, 947.861, 1.0)),
    ],
)
def test_ac_resistance(grade, diameter, frequency, expected):
    found = values("cca-ac", grade=grade, diameter_mm=diameter, frequency_mhz=frequency)
    keys = ("skin_depth_mm", "resistance_ohm_km", "copper_ratio")
    assert [found[key] for key in keys] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("grade", "ohm_km"), [("10A", 32.5), ("15A", 31.5)])
def test_dc_resistance_agrees_with_mws_wire(grade, ohm_km):
    found = values("cca-ac", grade=grade, diameter_mm=1.024, frequency_mhz=0)
    assert found["resistance_ohm_km"] == pytest.approx(ohm_km, rel=0.01)
    assert "skin_depth_mm" not in found


def test_savings_for_a_square_millimetre():
    found = values("cca-ac", grade="15A", diameter_mm="1.128379", frequency_mhz=1)
    assert found["copper_saved_kg_km"] == pytest.approx(8.89 * 0.85, rel=1e-5)
    assert found["mass_saved_kg_km"] == pytest.approx(8.89 - 3.63, rel=1e-5)


@pytest.mark.parametrize("grade", ["10A", "15H"])
@pytest.mark.parametrize("diameter", [0.127, 2.15, 8.25])
def test_the_wire_matches_copper_from_the_frequency_given_and_not_before(grade, diameter):
    def results(frequency):
        return cablespec.run("cca-ac", grade=grade, diameter_mm=diameter, frequency_mhz=frequency).results

    start = float(results(1)["like_copper_above_mhz"].value)
    assert abs(results(start * 0.99)["copper_ratio"].value - 1) > 0.01
    for step in range(30):
        assert abs(results(min(start * 1.15**step, 3000))["copper_ratio"].value - 1) <= 0.01
