import pytest

import cablespec
from cablespec import InputError


def compare(**inputs):
    return cablespec.run("openwire-compare", **inputs)


@pytest.mark.parametrize("conductors", ["7/1.8, 7/1.6, 7/1.4", "合金 5、合金 4.5、合金 4"])
def test_the_books_conclusion_holds_to_about_a_quarter_of_a_millimetre(conductors):
    sheet = compare(conductors=conductors)
    found = [sheet.results[f"equivalent_copper_{number}_mm"].value for number in (1, 2, 3)]
    rows = sheet.to_dict()["grids"][0]["rows"]
    assert [row["book_copper_mm"]["value"] for row in rows] == [3.5, 3.0, 2.5]
    assert found == pytest.approx([3.5, 3.0, 2.5], abs=0.15 if "7/" in conductors else 0.27)


def test_repeater_spacing_is_the_allowed_loss_over_the_attenuation():
    # 7/1.4 loses 30.4072 mNp/km at 150 kHz and −20 °C, so 6 Np lasts 197.32 km.
    sheet = compare(conductors="copper 1, 7/1.4", temperature_c=-20, allowed_loss_db="6 Np")
    assert sheet.results["repeater_spacing_2_km"].text == "197.3"
    assert sheet.results["longest_spacing_km"].text == "197.3"
    assert sheet.grids[0].highlight == 1
    assert sheet.results["equivalent_copper_1_mm"].value == 1


def test_the_chart_covers_the_band_with_the_books_points():
    computed, printed, _ = compare(conductors="copper 3").charts[0].series
    assert (computed.points[0][0], computed.points[-1][0]) == (0.2, 150)
    assert printed.points[-1] == pytest.approx((150, 31.08 * 8.686e-3), rel=1e-4)


@pytest.mark.parametrize(
    ("inputs", "field", "reason"),
    [
        ({"conductors": "7/1.8, iron 4"}, "conductors", "iron 4"),
        ({"conductors": ", ;"}, "conductors", "found: 0"),
        ({"conductors": ";".join(f"copper {d}" for d in range(1, 8))}, "conductors", "found: 7"),
        ({"spacing_cm": 2}, "spacing_cm", "at least 2.7 cm"),
        ({"frequency_khz": 151}, "frequency_khz", "0.2 to 150"),
    ],
)
def test_refusals(inputs, field, reason):
    with pytest.raises(InputError, match=reason) as refusal:
        compare(**inputs)
    assert refusal.value.field == field
