"""Whatever a file holds, the answer is a result or an InputError."""

import contextlib
import json

from hypothesis import given, settings
from hypothesis import strategies as st

from cablespec import InputError
from cablespec.orders import check_order_list, judge_records
from cablespec.orders.checked import complete
from tests.orders.samples import ORDER, RECORDS, as_csv, as_xlsx, from_csv

WORDS = [str(cell) for row in ORDER[:3] + RECORDS[:2] for cell in row]
WORDS += [
    "",
    "",
    "",
    "合计",
    "同上",
    "盘长",
    "盘数",
    "规格",
    "mm",
    "%",
    "-",
    '"',
    "3×500",
    "500m/盘",
    "1e400",
    "²",
    "١",
]
CELLS = st.one_of(
    st.sampled_from(WORDS), st.sampled_from(WORDS), st.text(st.characters(codec="utf-8"), max_size=8)
)
TABLES = st.lists(st.lists(CELLS, max_size=7), max_size=7)


def read_both_ways(content):
    for reader in (check_order_list, judge_records):
        with contextlib.suppress(InputError):
            checked = reader(content)
            json.dumps(checked.to_dict("zh"), allow_nan=False)
            assert len(from_csv(complete(checked.export("csv", "en")))) == len(checked.rows) + 1


@given(st.binary(max_size=300))
def test_any_bytes(content):
    read_both_ways(content)


@given(st.sampled_from([[], ORDER[:1], RECORDS[:1]]), TABLES, st.sampled_from(",;\t"))
def test_any_table(header, rows, delimiter):
    read_both_ways(as_csv(header + rows, delimiter=delimiter))


@settings(max_examples=30)
@given(st.integers(0, 4000), st.integers(0, 255))
def test_a_workbook_with_any_byte_changed(place, value):
    content = bytearray(as_xlsx(ORDER[:2]))
    content[place] = value
    read_both_ways(bytes(content))


@given(st.lists(st.tuples(CELLS, CELLS, CELLS), max_size=8))
def test_every_line_with_a_word_in_it_is_a_row_or_is_listed_as_skipped(rows):
    rows = [[cell.replace("\n", " ").replace("\r", " ") for cell in row] for row in rows]
    table = [["型号", "数量", "单位"], ["HCAAY-50-12", "1", "m"], *rows]
    checked = check_order_list(as_csv(table), delimiter="comma", encoding="utf-8")
    seen = {one.line.number for one in (*checked.rows, *checked.table.skipped)}
    assert seen >= {number for number, row in enumerate(table[1:], 2) if any(map(str.isalnum, "".join(row)))}
