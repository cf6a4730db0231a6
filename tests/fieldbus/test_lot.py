from itertools import permutations

import pytest

import cablespec
from cablespec import InputError


def lot(**inputs):
    return cablespec.run("fieldbus-lot", **{"lot_size": 20} | inputs)


@pytest.mark.parametrize(
    ("found", "verdict", "next_step"),
    [
        ({}, "undetermined", "Take a sample of 3"),
        ({"defects_first": 0}, "pass", "may be accepted"),
        ({"defects_first": 1}, "undetermined", "Take 6 more"),
        ({"defects_first": 3, "defects_second": 0}, "pass", "may be accepted"),
        ({"defects_first": 1, "defects_second": 1}, "fail", "Test every drum, 20 in all"),
    ],
)
def test_the_three_stages_of_clause_8(found, verdict, next_step):
    sheet = lot(sample_size=3, **found)
    assert sheet.verdict == verdict
    assert next_step in sheet.verdict_text.en


def test_one_specimen_then_two_even_from_a_single_drum():
    sheet = lot(lot_size=1, defects_first=1)
    assert (sheet.results["n1"].value, sheet.results["n2"].value) == (1, 2)
    assert "more than one specimen" in sheet.notes[-1].text.en


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"sample_size": 21}, "sample_size"),
        ({"defects_first": 2}, "defects_first"),
        ({"defects_first": 1, "defects_second": 3}, "defects_second"),
        ({"defects_first": 0, "defects_second": 0}, "defects_second"),
        ({"defects_second": 0}, "defects_second"),
    ],
)
def test_impossible_counts_are_refused(inputs, field):
    with pytest.raises(InputError) as caught:
        lot(**inputs)
    assert caught.value.field == field


def test_the_operating_curve_against_every_way_of_drawing():
    draws = list(permutations(range(7), 6))
    for bad, (_, chance) in enumerate(lot(lot_size=7, sample_size=2).charts[0].series[0].points):
        accepted = sum(min(draw[:2]) >= bad or min(draw[2:]) >= bad for draw in draws)
        assert chance == pytest.approx(100 * accepted / len(draws))
