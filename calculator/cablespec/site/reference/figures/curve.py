"""The book's x and y against kr, redrawn from its Table 1.2."""

import math

from cablespec.core.html import Child
from cablespec.core.text import Text
from cablespec.openwire.document import DOCUMENT
from cablespec.site.reference.figures.svg import Figure, Point, disc, label, line

_LEFT, _RIGHT, _TOP, _BOTTOM = 40, 370, 12, 212
_KR_MAX = 2.4
_LOW, _HIGH = 0.05, 10


def _place(kr: float, value: float) -> Point:
    height = math.log(value / _LOW) / math.log(_HIGH / _LOW)
    return _LEFT + (_RIGHT - _LEFT) * kr / _KR_MAX, _BOTTOM - (_BOTTOM - _TOP) * height


def _axes() -> list[Child]:
    marks: list[Child] = [label("k₂r₁", ((_LEFT + _RIGHT) / 2, _BOTTOM + 32))]
    for value in (0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10):
        start = _place(0, value)
        marks += [line("grid", start, _place(_KR_MAX, value)), label(f"{value:g}", (_LEFT - 20, start[1]))]
    for kr in (0, 0.4, 0.8, 1.2, 1.6, 2.0, 2.4):
        start = _place(kr, _LOW)
        marks += [line("grid", start, _place(kr, _HIGH)), label(f"{kr:.1f}", (start[0], _BOTTOM + 14))]
    return marks


def openwire_xy_curve() -> Figure:
    rows = [
        [float(cell.number) for cell in row.values()] for row in DOCUMENT.table("table-1-2").rows.values()
    ]
    drawing = _axes()
    for column, name in enumerate("xy", 1):
        points = [_place(row[0], row[column]) for row in rows]
        x, y = points[4]
        drawing += [
            line(f"curve-{name}", *points),
            [disc(f"point-{name}", point, 2.5) for point in points],
            label(name, (x + 10, y + (-12 if name == "x" else 14))),
        ]
    key = [
        ("x", Text("决定交流电阻", "Gives the AC resistance")),
        ("y", Text("决定内电感", "Gives the internal inductance")),
    ]
    caption = Text(
        "x、y 随 k₂r₁ 的变化，按表 1.2 绘制（纵轴为对数刻度）",
        "x and y against k₂r₁, drawn from Table 1.2 on a log scale",
    )
    return Figure(caption, 390, 256, drawing, key)
