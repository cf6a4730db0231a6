import math

import pytest

import cablespec
from tests.fieldbus.constructions import constructions

PARTS = ("conductor", "insulation", "screens", "wraps", "bedding", "armour", "jacket")


def masses(code, **inputs):
    sheet = cablespec.run("fieldbus-materials", code=code, **inputs)
    return {key.removesuffix("_kg_km"): float(result.value) for key, result in sheet.results.items()}


def ring(inner, outer):
    return math.pi / 4 * (outer**2 - inner**2)


def test_example_b_from_its_areas():
    found = masses("ZXPFP3P1-32 1×2×0.75")
    assert found["conductor"] == pytest.approx(2 * 0.75 * 8.89 * 1.02 * 1.02)
    assert found["insulation"] == pytest.approx(2 * ring(1.1, 2.3) * 0.55 * 1.02)
    assert found["bedding"] == pytest.approx(ring(5.8, 7.8) * 1.42)
    assert found["armour"] == pytest.approx(32 * ring(0, 0.8) * 1.03 * 7.8)
    assert found["jacket"] == pytest.approx(ring(9.4, 12.4) * 1.42)


def test_a_braid_weighs_what_its_wires_do():
    # 16 carriers of 7 wires, each longer than the cable by its helix.
    mean_diameter, pitch = 5.4 + 2 * 0.12, 13
    helix = math.hypot(math.pi * mean_diameter, pitch) / pitch
    filling = 8 * 7 * 0.12 * helix / (math.pi * mean_diameter)
    found = masses("ZXYVP 1×2×1.0", screen_coverage_pct=100 * (2 * filling - filling**2), braid_factor=1)
    assert found["screens"] == pytest.approx(16 * 7 * ring(0, 0.12) * helix * 8.89)


def test_total_copper_counts_drain_wires_and_copper_foil_but_not_aluminium():
    aluminium, copper = masses("ZXYVP3 1×2×1.0"), masses("ZXYVP4 1×2×1.0")
    assert aluminium["copper"] == pytest.approx(aluminium["conductor"] + 0.5 * 8.89)
    assert copper["copper"] - aluminium["copper"] == pytest.approx(ring(5.4, 5.436) * 8.89 / 0.75)


def test_two_steel_tapes_with_the_widest_gap_fill_two_thirds_of_their_layer():
    assert masses("ZXYP3-22 1×2×1.0", armour_gap_pct=50)["armour"] == pytest.approx(
        ring(7.8, 8.6) * 7.8 * 2 / 3
    )


def test_every_assumption_can_be_edited_and_changes_some_mass():
    codes = ("ZXPFP3VP1-33 2×2×1.0", "WDZC-ZXYP4-93 1×2×1.0", "ZXYP3-22 1×2×1.0")
    tool = cablespec.get_tool("fieldbus-materials")
    assumptions = [field for field in tool.fields if field.default is not None]
    assert len(assumptions) == 19
    for field in assumptions:
        assert any(
            masses(code, **{field.name: field.high})["mass"] != masses(code)["mass"] for code in codes
        ), field.name


def test_an_order_is_priced_from_its_copper():
    found = masses("ZXYP3VP3P1 2×2×1.5", length_m="2.5 km", copper_price_kg=80)
    assert found["copper_kg"] == pytest.approx(2.5 * found["copper"])
    assert found["copper_cost"] == pytest.approx(200 * found["copper"])
    assert found["mass_kg"] == pytest.approx(2.5 * found["mass"])


def test_parts_and_materials_each_add_up_to_the_whole_and_all_is_an_estimate():
    for cable in constructions()[::601]:
        sheet = cablespec.run("fieldbus-materials", code=cable.code)
        found = masses(cable.code)
        assert sum(found.get(part, 0) for part in PARTS) == pytest.approx(found["mass"])
        assert sum(row[1] for row in sheet.grids[0].rows) == pytest.approx(found["mass"])
        assert ("armour" in found) == ("bedding" in found) == bool(cable.armour)
        assert {step.basis for step in sheet.steps} == {"estimated"}
