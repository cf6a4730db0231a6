import pytest

import cablespec


@pytest.mark.parametrize(
    ("question", "value"),
    [
        ("HCAAY-50Ω-12 外径", 16.4),
        ("ZXYP3VP3P1 2×2×1.5 sqmm 绝缘厚度", 0.7),
        ("绝缘厚度 ZXYP3VP3P1 300/500V 2x2x1.5mm2 T/CES XXX-2021", 0.7),
        ("CCA-15H-2.05±0.02 抗拉强度", 205),
        ("CCA-15H-2.05 ±0.02mm 抗拉强度", 205),
        ("ZXYP3VP3P1_2X2X1.5² 绝缘厚度", 0.7),
        ("ZX PF P3P1 32 0.3/0.5kV 1×2×0.75平方 钢丝直径", 0.8),
    ],
)
def test_a_spelling_that_only_a_reader_takes_whole(question, value):
    assert cablespec.ask(question).to_dict()["answers"][0]["value"] == value


@pytest.mark.parametrize("question", ["HCAAY-50-12 护套 重量", "HCAAY-50-12 for the seabed bend radius"])
def test_what_a_reader_would_pass_over_is_still_a_condition(question):
    assert not cablespec.ask(question).to_dict()["answers"]
