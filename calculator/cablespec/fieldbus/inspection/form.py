"""The measurements that an inspection takes. All are optional."""

from cablespec.core import fields
from cablespec.core.fields import Field, Group
from cablespec.core.inspection import outcome
from cablespec.core.text import Text

PAIR, OVERALL = Text("分屏蔽", "Pair screen"), Text("总屏蔽", "Overall screen")
INSULATION, JACKET = Text("绝缘", "Insulation"), Text("护套", "Jacket")
ARMOUR = Text("铠装", "Armour")

_AS_READ = Text("整段试样的读数，按试样长度换算。", "For the whole length tested, and reduced with it.")
_MEDIAN = Text("填中间值，或各试片的读数。", "The median, or each specimen's reading.")
_MOST = 48


def named(layer: Text, zh: str, en: str) -> Text:
    return Text(layer.zh + zh, f"{layer.en} {en}")


def _one(name: str, label: Text, unit: str, low: str | int, high: str | int, *headings: str) -> Field:
    return fields.number(name, label, unit, low, high, headings=headings)


def _many(name: str, label: Text, unit: str, low: str | int, high: str | int, *headings: str) -> Field:
    return fields.readings(name, label, unit, low, high, (1, _MOST), headings=headings)


def _as_read(name: str, label: Text, unit: str, low: str, high: int) -> Field:
    return _many(name, label, unit, low, high)._replace(help=_AS_READ)


def _group(zh: str, en: str, members: list[Field], *, folded: bool = True) -> list[Field]:
    return fields.grouped(Group(Text(zh, en), folded), members)


def _wall(name: str, layer: Text, example: str) -> list[Field]:
    readings = _many(f"{name}_mm", named(layer, "厚度", "thickness"), "mm", "0.01", 10)
    help_ = Text(
        "同一试片上各点的读数；或改填下面两项。", "The readings around one section; or fill in the next two."
    )
    return [
        readings._replace(example=example, help=help_),
        _one(f"{name}_mean_mm", named(layer, "平均厚度", "mean thickness"), "mm", "0.01", 10),
        _one(
            f"{name}_thinnest_mm",
            named(layer, "最薄处厚度", "thinnest point"),
            "mm",
            "0.01",
            10,
            f"{layer.zh}最薄点",
            f"{layer.zh}最薄厚度",
        ),
    ]


def _braid(name: str, layer: Text) -> list[Field]:
    reckoned = Text("或填下面四项，由式 (1)、(2) 算出。", "Or fill in the next four, to have it worked out.")
    return [
        _one(f"{name}_braid_wire_mm", named(layer, "编织单丝直径", "braid wire"), "mm", "0.02", 2),
        _one(f"{name}_coverage_pct", named(layer, "编织密度", "braid coverage"), "%", 1, 100)._replace(
            help=reckoned
        ),
        fields.integer(
            f"{name}_carriers_one_way", named(layer, "同向锭数", "carriers, one direction"), 1, 96
        ),
        fields.integer(f"{name}_wires", named(layer, "每锭根数", "wires per carrier"), 1, 100),
        _one(f"{name}_braid_diameter_mm", named(layer, "编织层外径", "diameter over braid"), "mm", 1, 50),
        _one(f"{name}_pitch_mm", named(layer, "编织节距", "braid pitch"), "mm", 1, 2000),
    ]


def _screen(name: str, layer: Text) -> list[Field]:
    return _group(
        *layer,
        [
            _one(f"{name}_foil_mm", named(layer, "金属箔厚度", "foil thickness"), "mm", "0.001", 1),
            _one(f"{name}_film_mm", named(layer, "聚酯层厚度", "polyester thickness"), "mm", "0.001", 1),
            _one(f"{name}_overlap_pct", named(layer, "重叠率", "tape overlap"), "%", 0, 100),
            _one(f"{name}_drain_mm2", named(layer, "引流线截面积", "drain wire area"), "mm²", "0.01", 10),
            fields.integer(f"{name}_drain_strands", named(layer, "引流线根数", "drain wire strands"), 1, 200),
            *_braid(name, layer),
            outcome(f"{name}_screen_visual", named(layer, "结构", "make-up")),
        ],
    )


def _mechanical(name: str, layer: Text) -> list[Field]:
    medians = [
        _many(
            f"{name}_tensile_mpa",
            named(layer, "抗张强度", "tensile strength"),
            "MPa",
            "0.1",
            200,
            f"{layer.zh}抗拉强度",
        ),
        _many(f"{name}_elongation_pct", named(layer, "断裂伸长率", "elongation at break"), "%", 1, 3000),
        _many(
            f"{name}_aged_tensile_mpa",
            named(layer, "老化后抗张强度", "tensile strength, aged"),
            "MPa",
            "0.1",
            200,
        ),
        _many(
            f"{name}_aged_elongation_pct", named(layer, "老化后断裂伸长率", "elongation, aged"), "%", 1, 3000
        ),
    ]
    return [
        *(field._replace(help=_MEDIAN) for field in medians),
        outcome(f"{name}_cracking", named(layer, "抗开裂试验", "cracking test")),
    ]


def _celsius(name: str, zh: str, en: str) -> Field:
    return _one(name, Text(zh, en), "°C", -80, 300)


_ROUTINE = _group(
    "导体电阻、电压试验和绝缘电阻",
    "Resistance, voltage test and insulation resistance",
    [
        _one(
            "length_m", Text("试样长度", "Length tested"), "m", "0.1", 100000, "长度", "段长", "length"
        )._replace(example="500"),
        _one(
            "temperature_c",
            Text("试验温度", "Temperature of test"),
            "°C",
            0,
            50,
            "温度",
            "环境温度",
            "temperature",
        )._replace(example="26"),
        _many(
            "resistance_ohm",
            Text("导体电阻读数", "Conductor resistance, as read"),
            "Ω",
            "0.0001",
            10000,
            "实测电阻",
        )._replace(
            example="9.05 9.08 9.04 9.07",
            help=Text(
                "每根导体一个读数，按上面的长度和温度换算。",
                "One for each conductor; reduced with the length and temperature above.",
            ),
        ),
        _many(
            "resistance_20c_ohm_km",
            Text("20 ℃ 导体电阻", "Conductor resistance at 20 °C"),
            "Ω/km",
            "0.1",
            1000,
            "导体电阻",
            "直流电阻",
            "导体直流电阻",
            "conductor resistance",
        )._replace(
            help=Text("已换算好的值；与上一项二选一。", "If already reduced; instead of the readings above.")
        ),
        outcome(
            "voltage_test", Text("电压试验", "Voltage test"), example="pass", headings=("耐压", "耐压试验")
        ),
        _as_read(
            "insulation_mohm", Text("绝缘电阻读数", "Insulation resistance, as read"), "MΩ", "0.0001", 10**12
        ),
        _many(
            "insulation_resistance_mohm_km",
            Text("绝缘电阻", "Insulation resistance"),
            "MΩ·km",
            "0.0001",
            10**12,
        ),
        _as_read(
            "screen_mohm", Text("屏蔽间绝缘电阻读数", "Screen insulation, as read"), "MΩ", "0.0001", 10**12
        ),
        _many(
            "screen_resistance_mohm_km",
            Text("屏蔽间绝缘电阻", "Screen insulation resistance"),
            "MΩ·km",
            "0.0001",
            10**12,
        ),
    ],
    folded=False,
)
_WALLS = _group(
    "绝缘和护套厚度",
    "Insulation and jacket thickness",
    [
        *_wall("insulation", INSULATION, "0.72 0.75 0.69 0.71 0.74 0.70"),
        *_wall("jacket", JACKET, "1.26 1.31 1.18 1.23 1.29 1.20"),
    ],
    folded=False,
)
_LAYING_UP = _group(
    "导体、线对和成缆",
    "Conductors, pairs and laying-up",
    [
        outcome("conductor_visual", Text("导体结构", "Conductor make-up")),
        outcome("identification", Text("线芯和线对识别", "Identification of cores and pairs")),
        _many("pair_lay_mm", Text("对绞节距", "Lay of the pairs"), "mm", 1, 2000, "单元节距"),
        _one("cabling_lay_mm", Text("成缆节距", "Cabling lay"), "mm", 1, 5000),
        _one("cabling_diameter_mm", Text("成缆外径", "Laid-up diameter"), "mm", 1, 50),
        outcome("cabling_visual", Text("成缆和包带", "Laying-up and core wrap")),
    ],
)
_ARMOUR = _group(
    "内衬层和铠装",
    "Bedding and armour",
    [
        _many("bedding_mm", Text("内衬层厚度", "Bedding thickness"), "mm", "0.01", 10, "内衬层最薄处厚度"),
        outcome("bedding_visual", Text("内衬层外观", "Bedding condition")),
        outcome("bedding_spark", Text("内衬层火花试验", "Bedding spark test")),
        _many("armour_tape_mm", Text("钢带厚度", "Armour tape thickness"), "mm", "0.01", 2),
        _one("armour_tape_gap_mm", Text("钢带绕包间隙", "Gap between turns of tape"), "mm", 0, 100),
        _one("armour_tape_width_mm", Text("钢带标称宽度", "Nominal tape width"), "mm", 1, 100),
        _many("armour_wire_mm", Text("钢丝直径", "Armour wire diameter"), "mm", "0.1", 5)._replace(
            help=Text("四个读数，或其平均值。", "The four readings, or their mean.")
        ),
        _one("armour_wire_gaps_mm", Text("钢丝间隙总和", "Sum of the gaps between wires"), "mm", 0, 100),
        *_braid("armour", ARMOUR),
        outcome("armour_visual", Text("铠装结构", "Armour make-up")),
    ],
)
_TRANSMISSION = _group(
    "传输性能",
    "Transmission",
    [
        _many("capacitance_pf_m", Text("工作电容", "Mutual capacitance"), "pF/m", 1, 2000),
        _as_read(
            "capacitance_nf", Text("工作电容读数", "Mutual capacitance, as read"), "nF", "0.001", 100000
        ),
        _many("l_over_r_uh_ohm", Text("电感电阻比", "L/R ratio"), "μH/Ω", "0.1", 1000, "L/R"),
        _one("inductance_mh_km", Text("回路电感", "Loop inductance"), "mH/km", "0.01", 100),
        _one("loop_ohm_km", Text("20 ℃ 回路电阻", "Loop resistance at 20 °C"), "Ω/km", 1, 1000),
        _many("unbalance_nf_km", Text("电容不平衡", "Capacitance unbalance"), "nF/km", 0, 1000),
        _many("attenuation_db_km", Text("衰减", "Attenuation"), "dB/km", "0.01", 100),
        _many("impedance_ohm", Text("特性阻抗", "Characteristic impedance"), "Ω", 1, 1000),
        _many(
            "delay_change_us_km",
            Text("传输延迟差", "Change in propagation delay"),
            "μs/km",
            0,
            100,
            "传输延迟",
        ),
        _one("delay_low_us_km", Text("7.8 kHz 的延迟", "Delay at 7.8 kHz"), "μs/km", 1, 100),
        _one("delay_high_us_km", Text("39 kHz 的延迟", "Delay at 39 kHz"), "μs/km", 1, 100),
        _many("screening_factor", Text("屏蔽抑制系数", "Screening factor"), "", 0, 1),
    ],
)
_MATERIALS = [
    *_group(
        "绝缘的机械物理性能",
        "Properties of the insulation",
        [
            *_mechanical("insulation", INSULATION),
            outcome("insulation_cold", Text("绝缘低温试验", "Insulation cold tests")),
            outcome("insulation_pressure", Text("绝缘高温压力试验", "Insulation hot pressure test")),
        ],
    ),
    *_group(
        "护套的机械物理性能",
        "Properties of the jacket",
        [
            *_mechanical("jacket", JACKET),
            _one("indentation_pct", Text("高温压力压痕深度", "Hot pressure indentation"), "%", 0, 100),
            outcome("cold_bend", Text("低温弯曲试验", "Cold bend")),
            _one("cold_elongation_pct", Text("低温拉伸伸长率", "Cold elongation"), "%", 0, 3000),
            outcome("cold_impact", Text("低温冲击试验", "Cold impact")),
            _one("shrinkage_pct", Text("护套收缩率", "Jacket shrinkage"), "%", 0, 100),
            _one("carbon_black_pct", Text("炭黑含量", "Carbon black content"), "%", 0, 100, "碳黑含量"),
        ],
    ),
]
_FINISH = _group(
    "火花试验、燃烧性能、标志和交货",
    "Spark tests, fire, marking and delivery",
    [
        outcome("insulation_spark", Text("绝缘火花试验", "Insulation spark test")),
        outcome("jacket_spark", Text("护套火花试验", "Jacket spark test")),
        outcome("jacket_colour", Text("护套颜色检查", "Jacket colour check")),
        outcome("flame_test", Text("燃烧性能", "Fire performance")),
        outcome("marking", Text("标志", "Marking"), headings=("印字",)),
        _one("stated_length_m", Text("标称长度", "Stated length"), "m", 1, 100000),
        _one("actual_length_m", Text("实际长度", "Actual length"), "m", 1, 100000),
        outcome("packing", Text("包装和标签", "Packing and label"), headings=("包装",)),
    ],
)
_CONDITIONS = _group(
    "试验条件（填写时才核对）",
    "Test conditions, checked only if entered",
    [
        _one("test_voltage_v", Text("试验电压", "Test voltage"), "V", 1, 100000),
        _one("test_time_min", Text("加压时间", "Time at test voltage"), "min", "0.01", 1000),
        _one("spark_voltage_kv", Text("发泡绝缘火花电压", "Spark voltage for foam"), "kV", "0.1", 100),
        _celsius("insulation_ageing_c", "绝缘老化温度", "Insulation ageing temperature"),
        _one("insulation_ageing_h", Text("绝缘老化时间", "Insulation ageing time"), "h", 1, 10000),
        _celsius("jacket_ageing_c", "护套老化温度", "Jacket ageing temperature"),
        _one("jacket_ageing_h", Text("护套老化时间", "Jacket ageing time"), "h", 1, 10000),
        _celsius("cracking_c", "护套抗开裂试验温度", "Jacket cracking temperature"),
        _one("cracking_h", Text("护套抗开裂试验时间", "Jacket cracking time"), "h", "0.01", 1000),
        _celsius("pressure_c", "护套高温压力试验温度", "Jacket hot pressure temperature"),
        _celsius("cold_c", "护套低温试验温度", "Jacket cold test temperature"),
        _celsius("shrinkage_c", "收缩试验温度", "Shrinkage temperature"),
        _one("shrinkage_h", Text("收缩试验加热时间", "Shrinkage heating time"), "h", "0.01", 1000),
        fields.integer("shrinkage_cycles", Text("收缩试验加热周期数", "Shrinkage heating cycles"), 1, 100),
    ],
)

# A reading of a layer that the cable lacks means that the code or the record is wrong.
LAYERS = [*_LAYING_UP, *_screen("pair", PAIR), *_screen("overall", OVERALL), *_ARMOUR]
MEASUREMENTS = [*_ROUTINE, *_WALLS, *LAYERS, *_TRANSMISSION, *_MATERIALS, *_FINISH, *_CONDITIONS]
