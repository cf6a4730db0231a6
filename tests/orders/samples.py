"""One order list and one file of test records, and ways to save them."""

import csv
import io

ORDER_HEADER = ["序号", "名称", "规格型号", "单位", "数量", "备注"]
ORDER_ROWS = [
    [1, "射频同轴电缆", 'HCAAYZ-50-12(1/2")', "米", "1,200", "室分"],
    [2, "馈线", "7/8馈线", "m", 350, ""],
    [3, "总线电缆", "ZXYP3VP3P1-300/500V-2*2*1.5", "km", 2.5, ""],
    [4, "总线电缆", "zxpfp3p1—32 1x2x0.75mm2", "米", 800, "=1+1"],
    [5, "馈线", "HCAAY-50-22", "米", 100, "型号有误"],
    [6, "铜包铝线", "CCA-15A-4.80", "千米", 3, ""],
]
ORDER = [ORDER_HEADER, *ORDER_ROWS]
UNTIDY_ORDER = [["线缆询价清单"], [], ORDER_HEADER, *ORDER_ROWS[:2], [], *ORDER_ROWS[2:], ["合计"]]
# Status, code and length in metres.
SIX_ROWS = [
    ("ok", "HCAAYZ-50-12", 1200),
    ("warning", "HCTAY-50-22", 350),
    ("ok", "ZXYP3VP3P1 300/500 V 2×2×1.5 mm²", 2500),
    ("ok", "ZXPFP3P1-32 300/500 V 1×2×0.75 mm²", 800),
    ("error", None, None),
    ("ok", "CCA-15A-4.80", 3000),
]

_COPPER = [f"铜层厚度{number}" for number in range(1, 5)]
RECORDS = [
    ["盘号", "型号", "直径(mm)", *_COPPER, "抗拉强度(MPa)", "伸长率(%)", "电阻率"],
    ["A01", "CCA-15A-2.05", "2.07", "0.078", "0.082", "0.080", "0.081", "120", "18", "0.0259"],
    ["A02", "CCA-15A-2.05", "2.05", "0.050", "0.095", "0.088", "0.086", "125", "16", "0.0260"],
    ["A03", "CCA-15H-4.80", "4.81", "0.185", "0.190", "0.188", "0.186", "152", "1.5", ""],
]


def as_text(rows, delimiter=",", ending="\r\n"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator=ending).writerows(rows)
    return text.getvalue()


def as_csv(rows, encoding="utf-8", delimiter=","):
    return as_text(rows, delimiter).encode(encoding)


def from_csv(content):
    return list(csv.reader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def as_xlsx(*sheets, merged=(), adjust=None):
    """The sheets are named S1, S2 and so on. `merged` and `adjust(sheet)` apply to the first."""
    from openpyxl import Workbook

    book = Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"S{number}")
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
        for cell in (cell for row in sheet.iter_rows() for cell in row if cell.data_type == "f"):
            cell.data_type = "s"
    for area in merged:
        book.worksheets[0].merge_cells(area)
    if adjust:
        adjust(book.worksheets[0])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def from_xlsx(content):
    from openpyxl import load_workbook

    return load_workbook(io.BytesIO(content))


def outline(checked):
    return [(row.status, row.code, row.length_m) for row in checked.rows]


def lengths(checked):
    return [row.length_m for row in checked.rows]
