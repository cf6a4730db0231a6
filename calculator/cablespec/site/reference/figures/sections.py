"""Cross-sections that explain a method or a construction. None is to scale."""

from cablespec.core.html import Html, join
from cablespec.core.text import Text
from cablespec.site.reference.figures.svg import (
    Figure,
    Point,
    arrow,
    callout,
    disc,
    label,
    line,
    numbered,
    on_metal,
    polar,
    span,
)


def cca_thickness_positions() -> Figure:
    centre, outer, core, offset = (150, 128), 88, 70, 8
    sideways = (core**2 - offset**2) ** 0.5
    drawing = [disc("copper", centre, outer), disc("aluminium", (centre[0], centre[1] - offset), core)]
    for name, angle, inner in (
        ("t₁", 90, core + offset),
        ("t₂", 0, sideways),
        ("t₃", 270, core - offset),
        ("t₄", 180, sideways),
    ):
        drawing += [
            arrow(polar(centre, outer + 18, angle), polar(centre, outer, angle)),
            on_metal(arrow(polar(centre, inner - 18, angle), polar(centre, inner, angle))),
            label(name, polar(centre, outer + 28, angle)),
        ]
    drawing += [
        span("D", centre[0] - outer, centre[0] + outer, 264, (centre[1], centre[1])),
        callout(1, polar(centre, 128, 35), polar(centre, 42, 35)),
        callout(2, polar(centre, 128, 140), polar(centre, 81, 140)),
    ]
    key = [
        *numbered(Text("铝芯", "Aluminium core"), Text("铜层", "Copper layer")),
        ("t₁", Text("最薄处的铜层厚度", "Copper thickness where it is thinnest")),
        ("t₂–t₄", Text("依次相隔 90° 的另外三处", "The other three readings, 90° apart")),
        ("D", Text("线径", "Wire diameter")),
    ]
    caption = Text(
        "测量铜层厚度的四个位置（示意）",
        "The four positions where copper thickness is measured (not to scale)",
    )
    return Figure(caption, 300, 288, drawing, key)


def _pair(centre: Point) -> Html:
    cores = [(centre[0], centre[1] - 17), (centre[0], centre[1] + 17)]
    return join(
        disc("screen", centre, 40),
        disc("filler", centre, 35),
        disc("red", cores[0], 17),
        disc("blue", cores[1], 17),
        [disc("copper", core, 8) for core in cores],
        disc("copper", (centre[0] + 30, centre[1]), 4.5),
    )


def fieldbus_construction() -> Figure:
    centre = x, y = 150, 132
    right = (x + 40, y)
    wires = 58
    drawing = [
        disc("grey", centre, 124),
        disc("jacket", centre, 110),
        [disc("wire", polar(centre, 104.5, 360 * wire / wires), 5.5) for wire in range(wires)],
        disc("bedding", centre, 99),
        disc("braid", centre, 87),
        disc("filler", centre, 81),
        _pair((x - 40, y)),
        _pair(right),
    ]
    targets = [
        polar(centre, 117, 48),
        polar(centre, 104.5, 37),
        polar(centre, 93, 30),
        polar(centre, 84, 20),
        polar(right, 37.5, 12),
        (right[0] + 30, y),
        (right[0] + 11, y + 20),
        (right[0], y + 19),
    ]
    heights = (20, 50, 80, 110, 140, 170, 200, 236)
    drawing += [
        callout(len(targets) - index, (310, height), target)
        for index, (height, target) in enumerate(zip(heights, targets, strict=True))
    ]
    key = numbered(
        Text("导体，假定直径 d", "Conductor, of assumed diameter d"),
        Text("绝缘，其外为 D₁", "Insulation, with D₁ over it"),
        Text("引流线（复合带屏蔽时）", "Drain wire, with a tape screen"),
        Text("分屏蔽，其外为 D₂", "Pair screen, with D₂ over it"),
        Text("总屏蔽，其外为 D₃", "Overall screen, with D₃ over it"),
        Text("内衬层（铠装电缆），其外为 D₄", "Bedding of an armoured cable, with D₄ over it"),
        Text("铠装，其外为 D₅", "Armour, with D₅ over it"),
        Text("外护套", "Jacket"),
    )
    caption = Text(
        "两对钢丝铠装电缆的各层及附录 A 的假定直径（示意）",
        "The layers of a two-pair wire-armoured cable, and the assumed diameters of Annex A (not to scale)",
    )
    return Figure(caption, 330, 264, drawing, key)


def openwire_equivalent_section() -> Figure:
    strand = 22
    stranded, solid = (76, 96), (290, 96)
    outer = strand * 7**0.5
    drawing = [
        [disc("aluminium", polar(stranded, 2 * strand, angle), strand) for angle in range(0, 360, 60)],
        disc("steel", stranded, strand),
        arrow((160, 96), (214, 96)),
        disc("aluminium", solid, outer),
        disc("steel", solid, strand),
        on_metal(
            arrow(solid, polar(solid, strand, 150)),
            label("r₁", polar(solid, strand + 11, 150)),
            arrow(solid, polar(solid, outer, 315)),
            label("r₂", polar(solid, 42, 335)),
        ),
        callout(1, (156, 24), (stranded[0] + 6, stranded[1] - 6)),
        callout(2, (156, 166), polar(stranded, 2 * strand, 300)),
        line("leader", (166, 24), (solid[0] + 4, solid[1] - 12)),
        line("leader", (166, 166), polar(solid, 42, 235)),
    ]
    key = [
        *numbered(Text("钢芯", "Steel core"), Text("铝", "Aluminium")),
        ("r₁", Text("单股半径", "Radius of one strand")),
        (
            "r₂",
            Text("等效外半径 √7·r₁，截面积保持不变", "Equivalent outer radius √7·r₁, which keeps the area"),
        ),
    ]
    caption = Text(
        "七股钢芯铝绞线及其等效的双层圆导体",
        "Seven-strand ACSR and the two-layer round wire that stands for it",
    )
    return Figure(caption, 360, 186, drawing, key)
