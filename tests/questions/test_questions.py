"""Questions as engineers type them. The figures are the documents', or are worked out here from them."""

import json
import re

import pytest

import cablespec
from cablespec.cli import main


def answers(question, lang="en", **options):
    return cablespec.ask(question, **options).to_dict(lang=lang)["answers"]


def notes(question, lang="en"):
    return " ".join(cablespec.ask(question).to_dict(lang=lang)["notes"])


FIRST = {
    "7/8馈线 900M 衰减": 4.08,
    "1/2馈线弯曲半径": 80,
    "HCAAY-50-12 外径": 16.4,
    "7/8馈线一米多重": 0.57,
    "馈线 最小弯曲半径 13/8": 280,
    "1/2馈线 1800MHz 50米 损耗": 5.615,
    "铜包铝 15H 2.05 抗拉强度": 205,
    "15A 电阻率": 0.02676,
    "ZXYP3VP3P1 2×2×1.5 绝缘厚度": 0.7,
    "总线电缆 绝缘电阻": 3000,
    "7/8 feeder loss at 900 MHz": 4.08,
    "bend radius 1/2 superflexible": 17,
    "tensile 15H 4.8": 152,
    "weight of 1-5/8 feeder": 150,
    "LDF4-50A max pull": 1130,
    "12 AWG CCA 10H tensile strength": 205,
    "fieldbus cable impedance": 100,
    # Any order, any spacing, any spelling
    "7/8feeder900mhzloss": 4.08,
    "衰减 0.9GHz ＨＣＴＡＹＺ－５０－２２": 4.08,
    "1¼″饋線 每百米衰減 九百兆": 3.29,
    "1/2馈线50M1800M损耗": 5.615,
    "hcaay 50 12 能承受多大拉力？": 1130,
    'HCAAY-50-12 1/2" 50Ω 泡沫聚乙烯绝缘同轴电缆 电容': 76,
    "what is the minimum repeated bending radius of half inch feeder?": 125,
    "7/8低损耗馈线 900M 损耗": 3.81,
    "铜包铝线 15H 直径2.30mm 抗拉强度": 200,
    "馈线 规格22 外径": 28.8,
    '7/8" low loss feeder attenuation @ 2.4GHz': 6.67,
    "1-5/8馈线最大拉力是多少N": 3000,
    "copper clad aluminum wire 10% hard 1.02 mm tensile strength": 205,
    "总线电缆 耐压": 1000,
    # Lengths and units
    "1/2 feeder weight lb/ft": 0.25 * 0.3048 / 0.45359237,
    "How much does 200 m of HCTAY-50-22 weigh?": 114,
    "1/2馈线 1800MHz 五十米 损耗": 5.615,
    "1/2 feeder loss for 50 m and 1800 MHz": 5.615,
    "1/2 feeder loss at 1800 MHz and 50 m": 5.615,
    "1/2馈线 50m、1800M 损耗": 5.615,
    "1/2馈线 1800M、50M 损耗": 5.615,
    "总线电缆 500米 衰减": 1.5,
    "1/2 feeder weight kg/m": 0.25,
    "1/2 feeder diameter in inches": 16.4 / 25.4,
    # Tools
    "loss of 100 ft of 7/8 feeder at 2.4 GHz": 7.20 * 0.3048,
    "1/2馈线 1800MHz 50米 20W 天线端功率": 20 * 10**-0.5615,
    "铜包铝 趋肤深度 20MHz": 0.067 / 20**0.5,
    "CCA-15A-2.05 电阻": 26.76 / (3.14159 / 4 * 2.05**2),
    "ZXYP3VP3P1 2×2×1.5 弯曲半径": 12 * 16.8,
    "铜包铝 批量30 第一次样本大小": 8,
    "7/1.8 30kHz 电阻": 8.90,
    "7/1.8 等效铜线直径": 3.5,
    # The product picks the row or column
    "WDZC-ZXYP3Y 1x2x1.0 护套 抗张强度": 9.0,
    "ZXYP3VP3P1 2x2x1.5 capacitance": 125,
    "ZXPFP3P1-32 1x2x0.75 钢丝直径": 0.8,
    "HHY-50-5 内导体电阻": 6.57,
}


@pytest.mark.parametrize("question", FIRST)
def test_the_first_answer(question):
    assert answers(question)[0]["value"] == pytest.approx(FIRST[question], rel=1e-3)


def test_an_answer_in_full():
    assert answers("max pull HCTAY-50-32") == [
        {
            "subject": 'HCTAY-50-32 (1 1/4" feeder)',
            "label": "Maximum pulling force",
            "value": 2500,
            "text": "2500",
            "unit": "N",
            "bound": "max",
            "basis": "printed",
            "source": "YD/T 1092-2004, Table A.1",
            "link": "reference/ydt-1092.html?cell=pull%2F32#table-a-1",
        }
    ]


def test_a_tools_answer_links_to_its_filled_in_page():
    link = answers("1/2馈线 1800MHz 50米 损耗")[0]["link"]
    assert link == "tools/coax-loss.html?cable=HCAAY-50-12&frequency_mhz=1800&length_m=50"


def test_each_reading_is_given_and_labelled():
    found = [(one["subject"][:11], one["label"][21:], one["value"]) for one in answers('1/2" bend radius')]
    assert found == [
        ("HCAAY-50-12", "single bend", 80),
        ("HCAAY-50-12", "repeated bends", 125),
        ("HCAHY-50-9 ", "single bend", 17),
        ("HCAHY-50-9 ", "repeated bends", 55),
    ]
    assert {(one["bound"], one["value"]) for one in answers("铜包铝 2.05 抗拉强度")} == {
        ("max", 138),
        ("min", 205),
    }


def test_a_cable_alone_gets_its_key_figures_and_a_quantity_its_row():
    assert [one["value"] for one in answers("7/8馈线")][:4] == [28.8, 140, 1500, 57]
    pulls = [680, 910, 950, 1100, 800, 1130, 1150, 1020, 1500, 1700, 2500, 3000]
    assert [one["value"] for one in answers("拉力")] == pulls
    assert [one["value"] for one in answers("7/8馈线 外径和重量")] == [28.8, 57]


def test_what_is_not_legible_or_in_doubt_says_so():
    [illegible] = answers("1/2馈线 绝缘电阻")
    assert (illegible["value"], illegible["text"], illegible["basis"]) == (None, "not legible", "missing")
    [doubtful] = answers("1/2馈线 900M 驻波比")
    assert (doubtful["text"], doubtful["basis"]) == ("1.15 or 1.20", "uncertain")
    assert [one["value"] for one in answers("1 5/8馈线 3000MHz 衰减")] == [None]
    assert [one["text"] for one in answers("7/1.8 直流电阻")] == ["not legible", "3.761"]
    assert answers("1/2馈线 1000MHz 衰减")[0]["basis"] == "estimated"
    assert "“900m” was read as MHz" in notes("7/8馈线 900m 衰减")


@pytest.mark.parametrize(
    ("question", "said"),
    [
        ("YJV 3×2.5 外径", "YJV"),
        ("RG-58 loss at 900 MHz", "RG-58"),
        ("1/2馈线 水下 衰减 900M", "水下"),
        ("7/8 feeder loss at 900 MHz when wet", "wet"),
        ("1/2馈线 5G 衰减", "5G"),
        ("75Ω 1/2馈线 衰减", "75"),
        ("1/2馈线 电阻 40℃", "40°C"),
        ("1/2馈线 500M 驻波比", "500M"),
        ("1/2馈线 最大弯曲半径", "最大"),
        ("15H 2.05 max tensile", "max"),
        ("1/2馈线 绝缘厚度", "绝缘"),
        ("HCAAY-50-12 return loss", "return"),
        ("1/2馈线 老化后 衰减 900M", "老化后"),
        ("1/2馈线 功率", "功率"),
        ("1/2馈线 最大长度", "长度"),
        ("ZXYP3VP3P1 2×2×1.5 铠装钢丝直径", "铠装"),
        ("ZXPFP3P1-32 1x2x0.75 steel weight", "steel"),
        ("总线电缆 2.5mm2 绝缘厚度", "2.5mm2"),
        ("1/2馈线 20GHz 衰减", "cut-off"),
        ("HCAAY-50-13 外径", "13"),
        ("1 1/2馈线 重量", "1 1/2"),
        ("HCAAY-50-12 HCTAY-50-22 外径", "HCTAY-50-22"),
        ("3/4馈线 外径", "3/4"),
        ("CCA 15H 9.0 tensile", "8.25"),
        ("1/2 copper tube wall thickness", "not covered"),
        ("总线电缆 外径", "full code"),
        ("1/2馈线 GSM900 衰减", "GSM900"),
        ("500 外径", "500"),
        ("7/8馈线 外径 900", "900"),
        ("BV 2.5 载流量", "载流量"),
        ("1/2馈线 额定功率 900MHz", "功率"),
        ("1/4、3/8、1/2、7/8、5/4馈线 800、900、1800MHz 衰减", "12 combinations"),
        ("", "Name a cable"),
        ("衰减" * 101, "too long"),
    ],
)
def test_no_number_and_the_reason(question, said):
    assert answers(question) == []
    assert said in notes(question)


def test_a_profiles_limit_is_marked_as_the_users():
    profile = b'version = 1\n[limits.coax]\nsource = "Contract 7"\ninsulation_resistance_min_mohm_km = 5000\n'
    own, standards = answers("1/2馈线 绝缘电阻", profile=profile)
    assert (own["value"], own["basis"], standards["value"]) == (5000, "user", None)
    assert "Contract 7" in own["source"]
    assert [one["value"] for one in answers("1/2馈线 绝缘电阻")] == [None]


def test_the_command(capsys):
    assert main(["ask", "7/8馈线", "900M", "衰减", "--lang", "zh"]) == 0
    assert re.search(r"HCTAY-50-22.*\n.*900 MHz：4\.08 dB/100 m（最大值；原文；YD/T", capsys.readouterr().out)
    assert main(["ask", "RG-58 loss", "--json", "--lang", "en"]) == 0
    assert json.loads(capsys.readouterr().out) == cablespec.ask("RG-58 loss").to_dict()
    assert main(["ask"]) == 2


@pytest.mark.parametrize(
    ("question", "values"),
    [
        ("1/2和7/8馈线 900MHz 衰减", [7.70, 4.08]),
        ('1/2" vs 7/8" feeder weight', [25, 57]),
        ("HCAAY-50-12、HCTAY-50-22、HCTAY-50-32 重量分别是多少", [25, 57, 98]),
        ("7/8馈线和1/2超柔 外径", [28.8, 13.9]),
        ("1/2和1/2超柔 外径", [16.4, 13.9]),
        ("1/2馈线 900和1800 衰减", [7.70, 11.23]),
        ("1/2 or 7/8 feeder loss at 900 and 1800 MHz", [7.70, 11.23, 4.08, 6.08]),
        ("1/2 feeder loss at 800, 900 and 1800 MHz", [7.22, 7.70, 11.23]),
        ("1/2 feeder loss at 900 MHz, 1800 MHz", [7.70, 11.23]),
        ("1/2馈线 800/900/1800MHz 衰减", [7.22, 7.70, 11.23]),
        ("weight of HCAAY-50-12, HCTAY-50-22, and HCTAY-50-32", [25, 57, 98]),
        ("铜包铝 15H、2.05mm 抗拉强度", [205]),
        ("ZXYP3VP3P1、2×2×1.5 绝缘厚度", [0.7]),
        ("1/2馈线 900和20000 衰减", []),
        ("铜包铝 15A和15H 2.05 抗拉强度", [138, 205]),
        ("CCA-15H-2.05 and CCA-15H-4.80 tensile", [205, 152]),
        ("LDF4-50A or RG-58 loss at 900 MHz", []),
        ("RG-58 or LDF4-50A loss at 900 MHz", []),
        ("1/2和7/8馈线 6GHz 衰减", []),
    ],
)
def test_a_list_is_answered_for_every_item_or_for_none(question, values):
    assert [one["value"] for one in answers(question)] == values


def test_numbers_side_by_side_may_be_two_frequencies_or_a_frequency_and_a_length():
    assert [one["value"] for one in answers("1/2馈线 150 800 损耗")][:3] == [3.00, 7.22, 1.5 * 7.22]
    assert answers("1/2馈线 900 50 损耗")[0]["value"] == 7.70 / 2


def test_a_number_with_no_unit_is_a_condition_too():
    assert [one["value"] for one in answers("7/8馈线 衰减 900")] == [4.08]
    assert [one["basis"] for one in answers("7/8馈线 衰减 1000")] == ["estimated"]
    area = 3.14159 / 4 * 2.05**2
    resistances = [one["value"] for one in answers("铜包铝 2.05 直流电阻")]
    assert resistances == pytest.approx([27.43 / area, 26.76 / area], rel=1e-3)
