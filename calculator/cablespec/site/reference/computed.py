"""What the formulas give for the cells of the book's damaged tables, to be shown beside them."""

from cablespec.core.document import Document
from cablespec.core.formatting import number_text
from cablespec.core.table import Table
from cablespec.science.audit import audit

_STUDIES = ("openwire-resistance", "openwire-comparison-")


def computed_beside(document: Document, table: Table) -> dict[tuple[str, str], str]:
    """By row key and column key."""
    if document.package != "openwire":
        return {}
    points = [point for study in audit() if study.key.startswith(_STUDIES) for point in study.points]
    # Equal cells may stand in different places.
    computed = {id(point.cell): number_text(point.computed, 3) for point in points}
    return {
        (key, column): computed[id(cell)]
        for key, row in table.rows.items()
        for column, cell in row.items()
        if id(cell) in computed
    }
