"""A document's table, stored once and read by calculators, pages and exports alike.

    number = "4"
    title = { zh = "…", en = "…" }
    name = { zh = "附表1.1", en = "Appendix Table 1.1" }    # only where it isn't "Table <number>"
    notes = [{ zh = "…", en = "…" }]
    columns = [
      { key = "item", label = { zh = "项目", en = "Item" } },
      { key = "17", label = "17", unit = "mm", group = { zh = "规格代号", en = "Size" } },
    ]

    [rows]                                  # key = one cell per column; the first heads the row
    wall = [{ zh = "壁厚", en = "Wall" }, { value = 0.50, tolerance = 0.06 }]

A cell is a number; a string that reads the same in both languages; `{ zh, en }`; `{ value, tolerance }`;
`{ tolerance }` for a bare ±; `{ low, high }` for a span; `{ candidates = […] }`; `{ missing = true }`; or
"—" where the document sets nothing. Add `text` to any braced form to show it otherwise. A merged cell is
repeated. A row of one cell is a heading across the table. A cell is `printed` unless an erratum covers it.
"""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from cablespec.core.basis import Basis, Erratum, rest_on
from cablespec.core.source import Source
from cablespec.core.text import OR, Text, Wording, join

NOTHING = "—"
ILLEGIBLE = Text("无法辨认", "not legible")


class Cell(NamedTuple):
    text: Wording
    source: Source
    basis: Basis = Basis.PRINTED
    errata: tuple[Erratum, ...] = ()
    value: Decimal | None = None
    tolerance: Decimal | None = None
    span: tuple[Decimal, Decimal] | None = None
    candidates: tuple[Decimal, ...] = ()

    @property
    def number(self) -> Decimal:
        """The value, for a cell that is known to hold exactly one."""
        if self.value is None:
            raise LookupError(f"{self.source.label.en}: {self.text!r} is not a single number")
        return self.value

    @property
    def possible(self) -> tuple[Decimal, ...]:
        """Each number that it may be."""
        return self.candidates or (self.number,)

    @property
    def applies(self) -> bool:
        return self.text != NOTHING


class Column(NamedTuple):
    key: str
    label: Wording
    unit: Wording = ""
    group: Wording = ""


class Table(NamedTuple):
    key: str
    name: Text
    title: Text
    source: Source
    columns: tuple[Column, ...]
    rows: Mapping[str, Mapping[str, Cell]]
    notes: tuple[Text, ...]
    errata: tuple[Erratum, ...]

    def cell(self, row: str, column: str) -> Cell:
        return self.rows[row][column]


def read_table(
    key: str,
    name: Text,
    source: Source,
    data: Mapping[str, Any],
    errata: Sequence[tuple[Erratum, Sequence[str]]],
) -> Table:
    columns = tuple(
        Column(entry["key"], *(_wording(entry.get(part, "")) for part in ("label", "unit", "group")))
        for entry in data["columns"]
    )
    keys = [column.key for column in columns]
    marks = _marked_cells(errata, list(data["rows"]), keys)
    rows = {}
    for row, entries in data["rows"].items():
        if len(entries) not in (1, len(keys)):
            raise ValueError(f"{source.label.en}: row {row} has {len(entries)} cells, not {len(keys)}")
        rows[row] = {
            column: read_cell(entry, source, marks.get((row, column), ()))
            for column, entry in zip(keys, entries, strict=False)
        }
    notes = tuple(Text(**note) for note in data.get("notes", ()))
    return Table(key, name, Text(**data["title"]), source, columns, rows, notes, tuple(e for e, _ in errata))


def _marked_cells(
    errata: Sequence[tuple[Erratum, Sequence[str]]], rows: list[str], columns: list[str]
) -> dict[tuple[str, str], list[Erratum]]:
    marks: dict[tuple[str, str], list[Erratum]] = {}
    for erratum, regions in errata:
        for region in regions:
            row_part, column_part = region.split("/")
            in_rows = rows if row_part == "*" else row_part.split(",")
            in_columns = columns[1:] if column_part == "*" else column_part.split(",")
            if unknown := (set(in_rows) - set(rows)) | (set(in_columns) - set(columns)):
                raise ValueError(f"{erratum.anchor}: no row or column {sorted(unknown)}")
            for row in in_rows:
                for column in in_columns:
                    marks.setdefault((row, column), []).append(erratum)
    return marks


def _wording(entry: Any) -> Wording:
    return Text(**entry) if isinstance(entry, dict) else str(entry)


def read_cell(entry: Any, source: Source, marks: Sequence[Erratum]) -> Cell:
    basis, errata = rest_on(Basis.PRINTED, marks) if marks else (Basis.PRINTED, ())
    if isinstance(entry, int | Decimal):
        return Cell(str(entry), source, basis, errata, Decimal(entry))
    if isinstance(entry, str) or "zh" in entry:
        return Cell(_wording(entry), source, basis, errata)
    for form, needed in (("missing", Basis.MISSING), ("candidates", Basis.UNCERTAIN)):
        if form in entry and basis is not needed:
            raise ValueError(f"{source.label.en}: {entry} needs an erratum that is {needed}")
    return _compound(entry, Cell(ILLEGIBLE, source, basis, errata))


def _compound(entry: Mapping[str, Any], cell: Cell) -> Cell:
    value, tolerance, low, high = (
        Decimal(entry[part]) if part in entry else None for part in ("value", "tolerance", "low", "high")
    )
    if "candidates" in entry:
        candidates = tuple(map(Decimal, entry["candidates"]))
        cell = cell._replace(text=join(map(str, candidates), OR), candidates=candidates)
    elif low is not None and high is not None:
        cell = cell._replace(text=Text(f"{low}～{high}", f"{low} to {high}"), span=(low, high))
    elif tolerance is not None:
        text = f"±{tolerance}" if value is None else f"{value} ± {tolerance}"
        cell = cell._replace(text=text, value=value, tolerance=tolerance)
    elif "missing" not in entry:
        cell = cell._replace(text=str(entry["value"]), value=value)
    return cell._replace(text=_wording(entry["text"])) if "text" in entry else cell
