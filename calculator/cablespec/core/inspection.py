"""Inputs that the three standards' inspection tools share."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Unpack

from cablespec.core import fields
from cablespec.core.fields import Choice, Field, Group, Options, Value
from cablespec.core.text import Text

_PASS_FAIL = (
    Choice("pass", Text("合格", "Pass"), ("ok", "passed", "通过", "符合", "√", "✓", "✔")),
    Choice("fail", Text("不合格", "Fail"), ("ng", "failed", "不通过", "不符合", "×", "✗", "✘")),
)

# These head the printed report and take no part in the verdict.
RECORD_FIELDS = fields.grouped(
    Group(Text("报告抬头", "Report heading"), folded=True),
    [
        fields.text(
            "drum",
            Text("盘号", "Drum"),
            80,
            headings=(
                "卷号",
                "编号",
                "样品编号",
                "电缆编号",
                "drum no",
                "drum number",
                "reel",
                "sample",
                "id",
            ),
        ),
        fields.text("lot", Text("批号", "Lot"), 80, headings=("批次", "生产批号", "batch", "lot no")),
        fields.text("maker", Text("生产单位", "Maker"), 120, headings=("厂家", "制造厂", "manufacturer")),
        fields.text("date", Text("检验日期", "Date of test"), 40, headings=("日期", "date")),
    ],
)


def outcome(name: str, label: Text, **options: Unpack[Options]) -> Field:
    """A line of the checklist: pass, fail, or blank if the test wasn't done."""
    return fields.choice(name, label, _PASS_FAIL, **options)


class Measured:
    """Typed access to the optional inputs that an inspection tool receives in its `**` parameter."""

    def __init__(self, values: Mapping[str, Value]) -> None:
        self._values = values

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def number(self, name: str) -> Decimal | None:
        value = self._values.get(name)
        return Decimal(value) if isinstance(value, Decimal | int) else None

    def readings(self, name: str) -> tuple[Decimal, ...]:
        value = self._values.get(name)
        return value if isinstance(value, tuple) else ()

    def passed(self, name: str) -> bool | None:
        return self._values[name] == "pass" if name in self._values else None

    def flag(self, name: str) -> bool:
        return self._values.get(name) is True
