from decimal import Decimal

import pytest

from cablespec import InputError
from cablespec.core.formatting import number_text
from cablespec.core.numbers import read_number


@pytest.mark.parametrize(
    ("typed", "unit", "expected"),
    [
        ("２。０５ mm", "mm", "2.05"),
        ("　２．０５ｍｍ ", "mm", "2.05"),
        ("2,05", "mm", "2.05"),
        ("2，05", "mm", "2.05"),
        ("0,455", "mm", "0.455"),
        ("2 . 05", "mm", "2.05"),
        ("2.", "mm", "2"),
        (".5", "mm", "0.5"),
        ("Φ2.05", "mm", "2.05"),
        ("2.05\u200b", "mm", "2.05"),
        ("80 µm", "mm", "0.08"),
        ("80um", "mm", "0.08"),
        ('0.5"', "mm", "12.7"),
        ("2毫米", "mm", "2"),
        ("1.8 GHz", "MHz", "1800"),
        ("1.8ghz", "MHz", "1800"),
        ("1.8G", "MHz", "1800"),
        ("900M", "MHz", "900"),
        ("800 Hz", "kHz", "0.8"),
        ("1 800", "MHz", "1800"),
        ("1,800.5", "MHz", "1800.5"),
        ("1.800,5", "MHz", "1800.5"),
        ("1,200,000", "m", "1200000"),
        ("1.2公里", "m", "1200"),
        ("100 ft", "m", "30.48"),
        ("1e3", "m", "1000"),
        ("18.44×10⁻⁶", "", "0.00001844"),
        ("2x10^3", "", "2000"),
        ("−20 ℃", "°C", "-20"),
        ("－２０度", "°C", "-20"),
        ("68 °F", "°C", "20"),
        ("293.15 K", "°C", "20"),
        ("40 dBm", "W", "10"),
        ("500 mW", "W", "0.5"),
        ("5 mΩ", "Ω", "0.005"),
        ("5 MΩ", "Ω", "5000000"),
        ("12 ohm/km", "Ω/km", "12"),
        ("1.5 mm2", "mm²", "1.5"),
        ("18％", "%", "18"),
        ("-0", "mm", "0"),
        (4.8, "mm", "4.8"),
        (1e-7, "mm", "0.0000001"),
        (Decimal("4.80"), "mm", "4.80"),
    ],
)
def test_reads_numbers_as_people_type_them(typed, unit, expected):
    assert read_number(typed, "x", unit) == Decimal(expected)


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "abc",
        "nan",
        "inf",
        "1..2",
        "1.2.3",
        "2 05",
        "1,2,3",
        "10²",
        "½",
        "2 kg",
        "2-3",
        "1e999",
        "9" * 99,
        True,
    ],
)
def test_refuses_what_is_not_one_number(typed):
    with pytest.raises(InputError) as caught:
        read_number(typed, "length_m", "m")
    assert caught.value.field == "length_m"


def test_an_int_too_long_to_print_is_refused():
    with pytest.raises(InputError):
        read_number(10**5000, "x")


def test_a_unit_whose_letter_case_matters_is_not_guessed():
    with pytest.raises(InputError):
        read_number("5 Mω", "x", "Ω")


def test_a_comma_that_could_be_either_offers_both_readings():
    with pytest.raises(InputError) as caught:
        read_number("1,800 MHz", "frequency_mhz", "MHz")
    assert caught.value.suggestions == ("1800MHz", "1.800MHz")
    assert "千位分隔符" in caught.value.text("zh")


def test_a_caller_can_settle_the_comma():
    assert read_number("1,200", "x", comma="thousands") == 1200
    assert read_number("1,200", "x", comma="decimal") == Decimal("1.2")


@pytest.mark.parametrize(
    ("value", "text"),
    [
        (0.0004321, "0.0004321"),
        (3.2e-12, "3.200×10⁻¹²"),
        (9.99996, "10.00"),
        (99999.7, "100000"),
        (1.2e15, "1.200×10¹⁵"),
        (-0.0, "0"),
        (5.6149999999999995, "5.615"),
        (Decimal("1.005"), "1.005"),
        (Decimal(1) / 3, "0.3333"),
        (Decimal("1E+3"), "1000"),
    ],
)
def test_numbers_are_shown_without_losing_small_ones(value, text):
    assert number_text(value) == text
