"""The audit runs at every build, and its findings make a page."""

from decimal import Decimal

import pytest

from cablespec.coax.document import DOCUMENT
from cablespec.core.table import Cell
from cablespec.site.errors import BuildError
from cablespec.site.site import Site
from tests.built_site import ROOT
from tests.site.reading import soup


def build_with(monkeypatch, changes):
    table = DOCUMENT.table("table-8")
    rows = {key: dict(row) for key, row in table.rows.items()}
    for (row, size), value in changes.items():
        rows[row][size] = Cell(value, table.source, value=Decimal(value))
    monkeypatch.setitem(DOCUMENT._tables, "table-8", table._replace(rows=rows))
    Site(ROOT, ["verification"]).generate()


def test_the_misprint_put_back_fails_the_build(monkeypatch):
    with pytest.raises(BuildError, match=r"7\.16"):
        build_with(monkeypatch, {("attenuation_3000", "23"): "7.16"})


def test_two_neighbours_swapped_fail_the_build(monkeypatch):
    with pytest.raises(BuildError, match="900 MHz"):
        build_with(monkeypatch, {("attenuation_900", "6"): "14.19", ("attenuation_900", "7"): "14.47"})


@pytest.mark.slow
@pytest.mark.parametrize("folder", ["", "en/"])
def test_the_page_sets_printed_against_computed(site_dir, folder):
    page = soup(site_dir, f"{folder}reference/verification.html")
    rows = [
        [cell.find(string=True) for cell in row.select("td")]
        for row in page.select(".cs-comparison tbody tr")
    ]
    computed = {row[0]: float(row[1]) for row in rows}
    assert computed["7.61"] == pytest.approx(7.61, abs=0.01)
    assert computed["0.02996"] == pytest.approx(0.0661 / 5**0.5, abs=2e-5)
    assert len(page.select(".cs-chart")) >= 5
    assert page.select('.cs-comparison td > a[href*="errata.html#"]')
