"""The book's tables, replayed through the tool."""

import math

import pytest

import cablespec
from cablespec.openwire import DOCUMENT


def computed(key, size, frequency, spacing=20):
    sheet = cablespec.run("openwire-line", conductor=f"7/{size}", spacing_cm=spacing, frequency_khz=frequency)
    return sheet.results[key].value


def cells(table):
    rows = DOCUMENT.table(table).rows.items()
    return [
        (key, c, float(cell.value)) for key, row in rows for c, cell in list(row.items())[1:] if cell.value
    ]


def test_table_1_2_from_kr_of_0_3():
    """The formulas of 2.3, solved for x and y. The strand is 2 mm, so r₁ is 0.1 cm."""
    replayed = [cell for cell in cells("table-1-2") if float(cell[0]) >= 0.3]
    assert len(replayed) == 40
    for kr, column, printed in replayed:
        hertz = (float(kr) / 1e-3) ** 2 / (8e-7 * math.pi**2 * 34e6)
        if column == "x":
            x = computed("r_ohm_km", 2, hertz / 1000) / 2 * 0.1 / (0.0029 * math.sqrt(hertz))
            assert printed == pytest.approx(x, rel=0.011), kr
        else:
            internal = (computed("l_mh_km", 2, hertz / 1000) - 0.4 * math.log(200 / math.sqrt(7))) / 2
            assert printed == pytest.approx(internal * math.sqrt(hertz) * 0.1 / 0.462, rel=0.018), kr


def test_appendix_resistances():
    slips = {("5.0", "1.8"): 4.26, ("5.0", "1.6"): 5.20}
    assert len(cells("appendix-table-1-1")) == 50
    for frequency, size, printed in cells("appendix-table-1-1"):
        exact = computed("r_ohm_km", size, frequency)
        if (frequency, size) in slips:
            assert exact == pytest.approx(slips[frequency, size], abs=0.005)
        elif float(frequency) <= 30:
            assert printed == pytest.approx(exact, rel=0.013), (frequency, size)
        else:
            assert 1 < printed / exact <= 1.076, (frequency, size)


def test_appendix_inductances():
    margins = {"20-1.4": 0.008, "60-1.4": 0.0125}
    assert len(cells("appendix-table-1-2")) == 96
    for frequency, column, printed in cells("appendix-table-1-2"):
        spacing, size = column.split("-")
        exact = computed("l_mh_km", size, frequency, spacing)
        assert printed == pytest.approx(exact, rel=margins.get(column, 0.0025)), (frequency, column)


def test_scrambled_cells_stand_as_they_are_and_are_marked():
    cell = DOCUMENT.table("table-1-3").cell("30", "alpha_1")
    assert (cell.text, cell.basis) == ("40.60", "uncertain")


def test_every_table_is_placed_once_and_every_erratum_has_its_clause():
    clauses = DOCUMENT.read("clauses.toml")["clauses"]
    placed = [key for clause in clauses for key in clause.get("tables", ())]
    assert sorted(placed) == sorted(table.key for table in DOCUMENT.tables())
    assert len(placed) == 7
    links = {DOCUMENT.clause(clause["number"]).link for clause in clauses}
    assert {erratum.source.link for erratum in DOCUMENT.clause_errata().values()} <= links
