from decimal import Decimal

import pytest

import cablespec
from cablespec import InputError

HAIR = Decimal("0.000001")


def inspect(code="CCA-15A-2.05", **measured):
    return cablespec.run("cca-inspect", code=code, **measured)


def outcomes(sheet):
    return {check.key: check.outcome for check in sheet.checks}


@pytest.mark.parametrize(
    ("code", "field", "side", "printed"),
    [
        ("CCA-15A-2.05", "diameter_mm", "max", "2.07"),
        ("CCA-15A-2.05", "diameter_mm", "min", "2.03"),
        ("CCA-10A-0.203", "diameter_mm", "max", "0.206"),
        ("CCA-10A-0.203", "diameter_mm", "min", "0.200"),
        ("CCA-15A-2.05", "copper_thinnest_mm", "min", "0.05125"),
        ("CCA-10H-2.00", "copper_thinnest_mm", "min", "0.035"),
        ("CCA-10A-2.05", "volume_ratio_pct", "min", "8"),
        ("CCA-10A-2.05", "volume_ratio_pct", "max", "12"),
        ("CCA-15H-2.05", "volume_ratio_pct", "min", "13"),
        ("CCA-15H-2.05", "volume_ratio_pct", "max", "17"),
        ("CCA-10H-2.05", "resistivity_ohm_mm2_m", "max", "0.02743"),
        ("CCA-15A-2.05", "resistivity_ohm_mm2_m", "max", "0.02676"),
        ("CCA-15H-4.80", "tensile_mpa", "min", "152"),
        ("CCA-15A-2.05", "tensile_mpa", "max", "138"),
        ("CCA-15A-0.574", "tensile_mpa", "max", "172"),
        ("CCA-15H-4.80", "elongation_pct", "min", "1.5"),
        ("CCA-15A-2.05", "elongation_pct", "min", "15"),
        ("CCA-10A-2.05", "density_g_cm3", "min", "3.2204"),
        ("CCA-10A-2.05", "density_g_cm3", "max", "3.4196"),
        ("CCA-15A-2.05", "density_g_cm3", "min", "3.5211"),
        ("CCA-15A-2.05", "density_g_cm3", "max", "3.7389"),
    ],
)
def test_just_inside_on_and_just_outside(code, field, side, printed):
    outward = HAIR if side == "max" else -HAIR
    found = [inspect(code, **{field: Decimal(printed) + step * outward}).verdict for step in (-1, 0, 1)]
    assert found == ["pass", "pass", "fail"]


def test_every_row_of_table_4_is_an_item_and_none_passes_unmeasured():
    sheet = inspect()
    assert {check.item for check in sheet.checks} == set("123456789")
    assert set(outcomes(sheet).values()) == {"not_measured"}
    assert sheet.verdict == "undetermined"


def test_thin_copper_fails_though_the_volume_ratio_is_good():
    sheet = inspect(diameter_mm="2.05", copper_mm="0.050 0.095 0.088 0.086")
    assert float(sheet.results["volume_ratio_pct"].value) == pytest.approx(100 * (1 - (1.8905 / 2.05) ** 2))
    assert outcomes(sheet)["volume_ratio_pct"] == "pass"
    assert outcomes(sheet)["copper_thinnest_mm"] == sheet.verdict == "fail"


def test_the_worst_diameter_is_judged():
    assert inspect(diameter_mm="2.05 2.08 2.03").checks[1].measured == Decimal("2.08")


def test_resistivity_from_resistance_length_and_temperature():
    sheet = inspect(diameter_mm=2, resistance_ohm="17 mΩ", resistance_length_m=2, temperature_c=30)
    result = sheet.results["resistivity_ohm_mm2_m"]
    assert float(result.value) == pytest.approx(0.017 / 1.0405 * 3.14159265 / 2)
    assert result.basis == "interpreted"


def test_density_from_mass_and_length():
    sheet = inspect(diameter_mm=2, specimen_mass_g="1.140", specimen_length_mm=100)
    assert float(sheet.results["density_g_cm3"].value) == pytest.approx(1.140 / 0.314159265)


@pytest.mark.parametrize(("elongation", "verdict"), [(14, "undetermined"), (15, "pass")])
def test_a_short_break_near_the_grip_voids_the_test(elongation, verdict):
    assert inspect(tensile_mpa=120, elongation_pct=elongation, broke_near_grip=True).verdict == verdict


def test_a_verdict_that_turns_on_which_radius_is_meant_says_so():
    sheet = inspect(diameter_mm="2.07", copper_thinnest_mm="0.0515")
    assert sheet.verdict == "pass"
    assert any("0.05175" in note.text.en for note in sheet.notes if note.level == "warning")


@pytest.mark.parametrize("item", ["appearance", "soundness", "bond"])
def test_the_checklist(item):
    assert [inspect(**{item: seen}).verdict for seen in ("合格", "fail")] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("measured", "field"),
    [
        ({"resistance_ohm": 0.008}, "resistance_length_m"),
        ({"specimen_length_mm": 100}, "specimen_mass_g"),
        ({"resistivity_ohm_mm2_m": 0.026, "resistance_ohm": 0.008}, "resistivity_ohm_mm2_m"),
        ({"copper_mm": "0.08 0.08 0.08 0.08", "volume_ratio_pct": 15}, "volume_ratio_pct"),
        ({"copper_mm": "0.08 0.08 0.08 2"}, "copper_mm"),
    ],
)
def test_readings_that_cannot_be_used_are_refused(measured, field):
    with pytest.raises(InputError) as caught:
        inspect(**measured)
    assert caught.value.field == field
