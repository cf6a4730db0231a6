"""What can be measured on a cable, and the limits that a user may supply."""

from typing import Unpack

from cablespec.coax.attenuation import TABULATED_MHZ
from cablespec.core import fields
from cablespec.core.fields import Field, Group, Options
from cablespec.core.inspection import outcome
from cablespec.core.text import Text

# Table 8 has one limit for the lower five bands and another for the upper three.
BANDS = {
    "lower": ((260, 300), (320, 480), (820, 960), (1400, 1650), (1700, 1900)),
    "upper": ((1860, 2100), (2100, 2250), (2300, 2500)),
}
BAND_GROUPS = {
    "lower": Text("260～1900 MHz", "260 to 1900 MHz"),
    "upper": Text("1860～2500 MHz", "1860 to 2500 MHz"),
}
VSWR_RETESTS = {
    "cycling": Text("温度循环后驻波比", "VSWR after temperature cycling"),
    "bending": Text("重复弯曲后驻波比", "VSWR after repeated bending"),
    "crush": Text("受压后驻波比", "VSWR after crushing"),
}

_EACH = Text("可填多个读数，以空格分隔。", "One or more readings, with spaces between.")
_SMALLEST = Text("可填多个读数，取最小值。", "One or more readings; the smallest counts.")
_MEAN = Text("填平均值，或逐个填写至少 5 个节距。", "The mean, or at least five single pitches.")
_NO_BREAKDOWN = Text("不击穿为合格。", "Pass means no breakdown.")
_SIGNED = Text(
    "可填两端的读数，取绝对值最大者。", "One reading or both ends; the largest counts, either way."
)


def _millimetres(name: str, label: Text, **options: Unpack[Options]) -> Field:
    return fields.readings(name, label, "mm", "0.01", 100, (1, 12), **options)


def _vswr(name: str, label: Text, **options: Unpack[Options]) -> Field:
    return fields.number(name, label, "", 1, 100, **options)


def _for_bands(label: Text, group: str) -> Text:
    return Text("{label}（{bands}）", "{label}, {bands}").format(label=label, bands=BAND_GROUPS[group])


_ROUTINE = [
    _millimetres(
        "jacket_thickness_mm",
        Text("护套厚度", "Jacket thickness"),
        help=_SMALLEST,
        example="0.92 0.88 0.95",
        headings=("护套最小厚度", "minimum jacket thickness"),
    ),
    _millimetres(
        "jacket_diameter_mm",
        Text("护套外径", "Overall diameter"),
        help=_EACH,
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
_ELECTRICAL = [
    fields.number(
        "inner_resistance_ohm_km",
        Text("内导体直流电阻", "Inner DC resistance"),
        "Ω/km",
        "0.001",
        1000,
        example="1.52",
        headings=("内导体电阻", "inner resistance"),
    ),
    fields.number(
        "outer_resistance_ohm_km",
        Text("外导体直流电阻", "Outer DC resistance"),
        "Ω/km",
        "0.001",
        1000,
        example="2.10",
        headings=("外导体电阻", "outer resistance"),
    ),
    fields.number(
        "temperature_c",
        Text("电阻测量温度", "Temperature for resistance"),
        "°C",
        -10,
        60,
        help=Text("不填表示电阻已是 20 ℃ 的值。", "Leave blank if the resistances are for 20 °C."),
        example="28",
        headings=("温度", "测量温度", "temperature"),
    ),
    fields.number(
        "insulation_resistance_mohm_km", Text("绝缘电阻", "Insulation resistance"), "MΩ·km", 0, 1_000_000_000
    ),
    fields.number(
        "impedance_ohm",
        Text("平均特性阻抗", "Mean impedance"),
        "Ω",
        1,
        500,
        headings=("特性阻抗", "阻抗", "impedance"),
    ),
    fields.number("capacitance_pf_m", Text("电容", "Capacitance"), "pF/m", 1, 1000, example="75.8"),
    fields.number(
        "velocity_pct",
        Text("相对传输速度", "Velocity ratio"),
        "%",
        10,
        100,
        headings=("传输速度", "velocity"),
    ),
]
_BRIDGE = [
    fields.number(
        "inner_resistance_ohm", Text("试样内导体电阻", "Specimen's inner resistance"), "Ω", "0.000001", 1000
    ),
    fields.number(
        "outer_resistance_ohm", Text("试样外导体电阻", "Specimen's outer resistance"), "Ω", "0.000001", 1000
    ),
    fields.number(
        "resistance_length_m",
        Text("电阻测量长度", "Length measured for resistance"),
        "m",
        "0.01",
        100_000,
        headings=("试样长度", "specimen length"),
    ),
]
_ATTENUATION = [
    *(
        fields.number(
            f"attenuation_{f}_db_100m",
            Text(f"衰减 {f} MHz", f"Attenuation at {f} MHz"),
            "dB/100 m",
            "0.01",
            1000,
            example={900: "6.91", 1800: "10.1"}.get(f, ""),
            headings=(
                f"{f}MHz衰减",
                f"衰减{f}",
                f"衰减常数{f}MHz",
                f"attenuation {f} MHz",
                f"attenuation {f}",
            ),
        )
        for f in TABULATED_MHZ
    ),
    fields.number(
        "other_frequency_mhz", Text("合同另定的频率", "A frequency set by contract"), "MHz", 1, 25_000
    ),
    fields.number(
        "other_attenuation_db_100m",
        Text("该频率的衰减", "Attenuation at that frequency"),
        "dB/100 m",
        "0.01",
        1000,
    ),
]
_VSWR = [
    _vswr(
        f"vswr_{low}_{high}",
        Text(f"驻波比 {low}～{high} MHz", f"VSWR, {low} to {high} MHz"),
        example="1.08" if low == 820 else "",
        headings=(
            f"驻波比{low}-{high}MHz",
            f"电压驻波比{low}-{high}MHz",
            f"VSWR {low}-{high} MHz",
            f"VSWR {low}-{high}",
        ),
    )
    for bands in BANDS.values()
    for low, high in bands
]
_INNER = [
    _millimetres(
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
    _millimetres(
        "inner_wall_mm", Text("内导体管壁厚度", "Inner tube wall"), help=_SMALLEST, headings=("内导体壁厚",)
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
    _millimetres("inner_pitch_mm", Text("内导体皱纹节距", "Inner corrugation pitch"), help=_MEAN),
    _millimetres("inner_root_mm", Text("内导体波谷外径", "Inner root diameter")),
]
_OUTER = [
    _millimetres(
        "outer_diameter_mm",
        Text("外导体波峰外径", "Outer crest diameter"),
        help=_EACH,
        headings=("外导体外径", "波峰外径"),
    ),
    _millimetres("outer_root_mm", Text("外导体波谷外径", "Outer root diameter"), headings=("波谷外径",)),
    _millimetres(
        "outer_pitch_mm",
        Text("外导体皱纹节距", "Outer corrugation pitch"),
        help=_MEAN,
        headings=("节距", "皱纹节距"),
    ),
    _millimetres(
        "outer_wall_mm", Text("外导体管壁厚度", "Outer tube wall"), help=_SMALLEST, headings=("外导体壁厚",)
    ),
    outcome(
        "outer_condition",
        Text("外导体焊缝与材质", "Outer conductor's seam and material"),
        headings=("焊缝", "外导体外观"),
    ),
]
_THREAD = [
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
        help=_SMALLEST,
    ),
    fields.readings(
        "oit_after_min",
        Text("老化后氧化诱导期", "OIT after ageing"),
        "min",
        0,
        10_000,
        (1, 6),
        help=_SMALLEST,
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
        _vswr(f"vswr_after_{test}_{group}", _for_bands(label, group))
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
    *(_vswr(f"vswr_{group}_max", _for_bands(Text("驻波比上限", "VSWR limit"), group)) for group in BANDS),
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
        (Text("电气性能", "Electrical"), False, _ELECTRICAL),
        (Text("由电桥读数换算电阻", "Resistance from a bridge reading"), True, _BRIDGE),
        (Text("衰减（20 ℃）", "Attenuation at 20 °C"), True, _ATTENUATION),
        (Text("驻波比：只填合同指定的频段", "VSWR, in the contract's bands only"), True, _VSWR),
        (Text("内导体", "Inner conductor"), True, _INNER),
        (Text("外导体", "Outer conductor"), True, _OUTER),
        (Text("绕线法测螺旋皱纹的波谷外径", "Helical root diameter by the thread method"), True, _THREAD),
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
