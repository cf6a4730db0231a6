"""The measurements of a test record that are made on the conductors."""

from typing import Unpack

from cablespec.core import fields
from cablespec.core.fields import Field, Options
from cablespec.core.inspection import outcome
from cablespec.core.text import Text

EACH = Text("可填多个读数，以空格分隔。", "One or more readings, with spaces between.")
SMALLEST = Text("可填多个读数，取最小值。", "One or more readings; the smallest counts.")
_MEAN = Text("填平均值，或逐个填写至少 5 个节距。", "The mean, or at least five single pitches.")


def millimetres(name: str, label: Text, **options: Unpack[Options]) -> Field:
    return fields.readings(name, label, "mm", "0.01", 100, (1, 12), **options)


INNER = [
    millimetres(
        "inner_diameter_mm",
        Text("内导体外径", "Inner conductor diameter"),
        help=Text("可填多个读数；皱纹管量波峰。", "One or more readings; over the crests if corrugated."),
        headings=("内导体直径",),
    ),
    outcome(
        "inner_condition",
        Text("内导体材质与外观", "Inner conductor's material and finish"),
        headings=("内导体外观",),
    ),
    millimetres(
        "inner_wall_mm", Text("内导体管壁厚度", "Inner tube wall"), help=SMALLEST, headings=("内导体壁厚",)
    ),
    fields.readings(
        "ovality_diameters_mm",
        Text("椭圆度的两个直径", "Two diameters for ovality"),
        "mm",
        "0.01",
        100,
        (2, 2),
        help=Text("光滑铜管上相差最大的一对。", "The pair that differs most, on a smooth tube."),
    ),
    fields.number(
        "ovality_pct",
        Text("椭圆度", "Ovality"),
        "%",
        0,
        100,
        help=Text("与两个直径二选一。", "In place of the two diameters."),
    ),
    fields.number(
        "inner_tensile_mpa",
        Text("铜管抗拉强度", "Tube's tensile strength"),
        "MPa",
        1,
        2000,
        headings=("抗拉强度", "tensile strength"),
    ),
    fields.number(
        "inner_elongation_pct",
        Text("铜管断裂伸长率", "Tube's elongation at break"),
        "%",
        0,
        100,
        headings=("伸长率", "elongation"),
    ),
    millimetres("inner_pitch_mm", Text("内导体皱纹节距", "Inner corrugation pitch"), help=_MEAN),
    millimetres("inner_root_mm", Text("内导体波谷外径", "Inner root diameter")),
]
OUTER = [
    millimetres(
        "outer_diameter_mm",
        Text("外导体波峰外径", "Outer crest diameter"),
        help=EACH,
        headings=("外导体外径", "波峰外径"),
    ),
    millimetres("outer_root_mm", Text("外导体波谷外径", "Outer root diameter"), headings=("波谷外径",)),
    millimetres(
        "outer_pitch_mm",
        Text("外导体皱纹节距", "Outer corrugation pitch"),
        help=_MEAN,
        headings=("节距", "皱纹节距"),
    ),
    millimetres(
        "outer_wall_mm", Text("外导体管壁厚度", "Outer tube wall"), help=SMALLEST, headings=("外导体壁厚",)
    ),
    outcome(
        "outer_condition",
        Text("外导体焊缝与材质", "Outer conductor's seam and material"),
        headings=("焊缝", "外导体外观"),
    ),
]
THREAD = [
    fields.readings(
        "thread_length_mm",
        Text("标记间的细线长度", "Thread between the marks"),
        "mm",
        1,
        10_000,
        (1, 2),
        help=Text(
            "试样两端各一个。须同时填该导体的节距。", "One for each end. Give that conductor's pitch too."
        ),
    ),
    fields.integer("thread_pitches", Text("标记间的节距数", "Pitches between the marks"), 5, 100),
    fields.number("thread_diameter_mm", Text("细线直径", "Thread diameter"), "mm", "0.01", "0.25"),
]
