"""What can be measured on a cable, and the limits that a user may supply."""

from cablespec.coax.inspection.conductor_inputs import EACH, INNER, OUTER, SMALLEST, THREAD, millimetres
from cablespec.coax.inspection.electrical_inputs import (
    ATTENUATION,
    BANDS,
    BRIDGE,
    ELECTRICAL,
    VSWR,
    vswr_field,
)
from cablespec.core import fields
from cablespec.core.fields import Group
from cablespec.core.inspection import outcome
from cablespec.core.text import Text

BAND_GROUPS = {
    "lower": Text("260～1900 MHz", "260 to 1900 MHz"),
    "upper": Text("1860～2500 MHz", "1860 to 2500 MHz"),
}
VSWR_RETESTS = {
    "cycling": Text("温度循环后驻波比", "VSWR after temperature cycling"),
    "bending": Text("重复弯曲后驻波比", "VSWR after repeated bending"),
    "crush": Text("受压后驻波比", "VSWR after crushing"),
}

_NO_BREAKDOWN = Text("不击穿为合格。", "Pass means no breakdown.")
_SIGNED = Text(
    "可填两端的读数，取绝对值最大者。", "One reading or both ends; the largest counts, either way."
)


def _for_bands(label: Text, group: str) -> Text:
    return Text("{label}（{bands}）", "{label}, {bands}").format(label=label, bands=BAND_GROUPS[group])


_ROUTINE = [
    millimetres(
        "jacket_thickness_mm",
        Text("护套厚度", "Jacket thickness"),
        help=SMALLEST,
        example="0.92 0.88 0.95",
        headings=("护套最小厚度", "minimum jacket thickness"),
    ),
    millimetres(
        "jacket_diameter_mm",
        Text("护套外径", "Overall diameter"),
        help=EACH,
        example="15.8 15.9",
        headings=("外径", "护套最大外径", "电缆外径", "jacket diameter", "diameter"),
    ),
    fields.number(
        "spark_voltage_v",
        Text("火花试验电压", "Spark test voltage"),
        "V",
        1,
        100_000,
        example="8000",
        headings=("火花电压",),
    ),
    outcome(
        "spark",
        Text("护套火花试验", "Spark test"),
        help=_NO_BREAKDOWN,
        example="pass",
        headings=("火花试验",),
    ),
    fields.number(
        "dielectric_voltage_v",
        Text("耐压试验电压", "Dielectric test voltage"),
        "V",
        1,
        100_000,
        example="6000",
        headings=("试验电压",),
    ),
    outcome(
        "dielectric",
        Text("绝缘介电强度", "Dielectric strength"),
        help=_NO_BREAKDOWN,
        example="pass",
        headings=("耐压", "耐压试验", "介电强度"),
    ),
    outcome(
        "jacket_appearance",
        Text("护套外观", "Jacket appearance"),
        example="pass",
        headings=("外观", "appearance"),
    ),
]
_MARKING = [
    fields.number("marked_length_m", Text("米标所示长度", "Length by the marks"), "m", "0.1", 100_000),
    fields.number("actual_length_m", Text("实际长度", "True length"), "m", "0.1", 100_000),
    fields.number(
        "length_error_pct",
        Text("长度标志误差", "Error of the length marks"),
        "%",
        -100,
        100,
        help=Text("与上面两个长度二选一。", "In place of the two lengths."),
    ),
    outcome("marking", Text("护套印字", "Marking on the jacket"), headings=("标志", "印字", "marking")),
    fields.number("winding_diameter_mm", Text("盘绕直径", "Smallest winding diameter"), "mm", 1, 10_000),
    outcome("packing", Text("包装", "Packing")),
]
_INSULATION = [
    fields.number("adhesion_n", Text("绝缘附着力", "Adhesion"), "N", 0, 100_000, headings=("附着力",)),
    fields.number("shrinkage_mm", Text("绝缘热收缩", "Heat shrinkage"), "mm", 0, 150, headings=("热收缩",)),
    fields.readings(
        "oit_before_min",
        Text("老化前氧化诱导期", "OIT before ageing"),
        "min",
        0,
        10_000,
        (1, 6),
        help=SMALLEST,
    ),
    fields.readings(
        "oit_after_min",
        Text("老化后氧化诱导期", "OIT after ageing"),
        "min",
        0,
        10_000,
        (1, 6),
        help=SMALLEST,
    ),
    outcome("insulation_structure", Text("绝缘结构与材料", "Insulation's layers and materials")),
    outcome("jacket_properties", Text("护套机械物理性能", "Jacket's mechanical properties")),
]
_ENVIRONMENT = [
    outcome("cold_bend", Text("低温下弯曲", "Cold bend"), headings=("低温弯曲",)),
    outcome("cycling", Text("温度循环", "Temperature cycling")),
    fields.readings(
        "shock_inner_mm",
        Text("温度冲击后内导体伸缩", "Inner movement in thermal shock"),
        "mm",
        -50,
        50,
        (1, 8),
        help=_SIGNED,
    ),
    fields.readings(
        "shock_insulation_mm",
        Text("温度冲击后绝缘伸缩", "Insulation movement in thermal shock"),
        "mm",
        -50,
        50,
        (1, 8),
        help=_SIGNED,
    ),
    outcome("bending", Text("重复弯曲", "Repeated bending")),
    fields.number("crush_load_n_mm", Text("抗压试验负荷", "Crush load"), "N/mm", "0.1", 1000),
    *(
        vswr_field(f"vswr_after_{test}_{group}", _for_bands(label, group))
        for test, label in VSWR_RETESTS.items()
        for group in BANDS
    ),
    outcome("flame_single", Text("单根垂直燃烧", "Single-cable flame test")),
    outcome("flame_bunched", Text("成束燃烧（C 类）", "Bunched flame test, category C")),
    fields.flag(
        "inside_equipment", Text("用于基站设备内部（须做成束燃烧）", "Used inside base-station equipment")
    ),
]
_OWN_LIMITS = [
    *(
        vswr_field(f"vswr_{group}_max", _for_bands(Text("驻波比上限", "VSWR limit"), group))
        for group in BANDS
    ),
    fields.number("impedance_tolerance_ohm", Text("特性阻抗允许偏差 ±", "Impedance tolerance ±"), "Ω", 0, 25),
    fields.number(
        "insulation_resistance_min_mohm_km",
        Text("绝缘电阻下限", "Insulation resistance limit"),
        "MΩ·km",
        1,
        1_000_000_000,
    ),
    fields.number(
        "spark_voltage_min_v", Text("规定的火花试验电压", "Spark voltage required"), "V", 1, 100_000
    ),
    fields.number(
        "inner_resistance_max_ohm_km", Text("内导体电阻上限", "Inner resistance limit"), "Ω/km", "0.001", 1000
    ),
    fields.number(
        "inner_diameter_tolerance_mm", Text("内导体外径允许偏差 ±", "Inner diameter tolerance ±"), "mm", 0, 1
    ),
    fields.number(
        "inner_root_tolerance_mm", Text("内导体波谷允许偏差 ±", "Inner root tolerance ±"), "mm", 0, 4
    ),
    fields.number(
        "outer_root_tolerance_mm", Text("外导体波谷允许偏差 ±", "Outer root tolerance ±"), "mm", 0, 4
    ),
    fields.number("length_error_max_pct", Text("长度标志允许误差 ±", "Length mark tolerance ±"), "%", 0, 100),
    fields.number(
        "other_attenuation_max_db_100m",
        Text("另定频率的衰减上限", "Limit at the contract's frequency"),
        "dB/100 m",
        "0.01",
        1000,
    ),
]

MEASUREMENTS = [
    field
    for title, folded, members in (
        (Text("例行试验", "Routine tests"), False, _ROUTINE),
        (Text("电气性能", "Electrical"), False, ELECTRICAL),
        (Text("由电桥读数换算电阻", "Resistance from a bridge reading"), True, BRIDGE),
        (Text("衰减（20 ℃）", "Attenuation at 20 °C"), True, ATTENUATION),
        (Text("驻波比：只填合同指定的频段", "VSWR, in the contract's bands only"), True, VSWR),
        (Text("内导体", "Inner conductor"), True, INNER),
        (Text("外导体", "Outer conductor"), True, OUTER),
        (Text("绕线法测螺旋皱纹的波谷外径", "Helical root diameter by the thread method"), True, THREAD),
        (Text("标志与包装", "Marking and packing"), True, _MARKING),
        (Text("型式试验：绝缘与护套", "Type tests: insulation and jacket"), True, _INSULATION),
        (Text("型式试验：环境与机械", "Type tests: environmental and mechanical"), True, _ENVIRONMENT),
        (
            Text("自填限值（依据正式文本或合同）", "Your own limits, from your copy or contract"),
            True,
            _OWN_LIMITS,
        ),
    )
    for field in fields.grouped(Group(title, folded), members)
]
FIELDS = {field.name: field for field in MEASUREMENTS}
