"""Limits, and exact comparisons with them."""

from collections.abc import Iterable, Sequence
from decimal import Decimal
from typing import Literal, NamedTuple, TypeAlias

from cablespec.core.basis import Basis, Erratum, Evidence, rest_on
from cablespec.core.formatting import number_text
from cablespec.core.notation import Bound, bound_text
from cablespec.core.source import Source
from cablespec.core.table import ILLEGIBLE, NOTHING, Cell
from cablespec.core.text import OR, Text, Wording, join

Verdict: TypeAlias = Literal["pass", "fail", "undetermined"]
# `recorded` is measured but never judged; `not_measured` never counts as passed.
Outcome: TypeAlias = Verdict | Literal["recorded", "not_measured"]
# What heads a report. A pass is `incomplete` until every item of its scope has a result.
Standing: TypeAlias = Verdict | Literal["incomplete"]
TestKind: TypeAlias = Literal["routine", "sample", "type"]

OUTCOMES: dict[Outcome, Text] = {
    "pass": Text("合格", "Pass"),
    "fail": Text("不合格", "Fail"),
    "undetermined": Text("无法判定", "Undetermined"),
    "recorded": Text("仅记录", "Recorded"),
    "not_measured": Text("未测", "Not measured"),
}
STANDINGS: dict[Standing, Text] = {
    "pass": OUTCOMES["pass"],
    "incomplete": Text("未检完", "Incomplete"),
    "fail": OUTCOMES["fail"],
    "undetermined": OUTCOMES["undetermined"],
}
TEST_KINDS: dict[TestKind, Text] = {
    "routine": Text("例行", "routine"),
    "sample": Text("抽样", "sample"),
    "type": Text("型式", "type"),
}
_TO = Text("～", " to ")


class Limit(NamedTuple):
    """Each side lists its candidates: one if it is certain, none if that side is open."""

    low: tuple[Decimal, ...] = ()
    high: tuple[Decimal, ...] = ()
    basis: Basis = Basis.PRINTED
    errata: tuple[Erratum, ...] = ()
    from_user: bool = False
    user_source: Wording = ""  # where the user's profile has it from

    def judge(self, measured: Decimal) -> Verdict:
        """A reading on its limit passes. It must meet every candidate to pass, and none to fail."""
        if self.basis is Basis.MISSING:
            return "undetermined"
        if isinstance(measured, Bound):
            beyond = self.judge(Decimal("Infinity" if measured.above else "-Infinity"))
            crosses = (
                self.high and measured < min(self.high)
                if measured.above
                else self.low and measured > max(self.low)
            )
            settled = beyond == self.judge(+measured) and not crosses
            return beyond if settled else "undetermined"
        if (self.low and measured < min(self.low)) or (self.high and measured > max(self.high)):
            return "fail"
        margin = self.margin(measured)
        return "pass" if margin is not None and margin >= 0 else "undetermined"

    def margin(self, measured: Decimal) -> Decimal | None:
        """The distance inside the strictest candidate; negative outside it."""
        gaps = [measured - low for low in self.low] + [high - measured for high in self.high]
        return min(gaps, default=None)

    def looser_than(self, other: "Limit") -> bool:
        """Whether it accepts a reading that the other fails, whichever of its candidates is right."""
        below = bool(other.low) and (not self.low or min(self.low) < min(other.low))
        return below or (bool(other.high) and (not self.high or max(self.high) > max(other.high)))

    @property
    def text(self) -> Wording:
        if self.low and self.high:
            return join((_any_of(self.low), _any_of(self.high)), _TO)
        if self.low or self.high:
            return join(("≥" if self.low else "≤", _any_of(self.low or self.high)), " ")
        return ILLEGIBLE

    def or_users(self, *, low: Decimal | None = None, high: Decimal | None = None) -> "Limit":
        """The limit from the user's own copy or contract, where they gave one."""
        if low is None and high is None:
            return self
        return Limit(() if low is None else (low,), () if high is None else (high,), from_user=True)


def _any_of(ends: tuple[Decimal, ...]) -> Wording:
    return number_text(ends[0], 6) if len(ends) == 1 else join([number_text(end, 6) for end in ends], OR)


def limit(
    *,
    low: Decimal | Cell | None = None,
    high: Decimal | Cell | None = None,
    basis: Basis = Basis.PRINTED,
    uses: Iterable[Evidence] = (),
) -> Limit:
    """A limit from numbers or straight from table cells, whose candidates and basis carry over."""
    cells = [end for end in (low, high) if isinstance(end, Cell)]
    return Limit(_candidates(low), _candidates(high), *rest_on(basis, [*cells, *uses]))


def _candidates(end: Decimal | Cell | None) -> tuple[Decimal, ...]:
    if not isinstance(end, Cell):
        return () if end is None else (end,)
    return () if end.basis is Basis.MISSING else end.possible


class Check(NamedTuple):
    """One item of an inspection. `item` is its number in the standard's own inspection table."""

    key: str
    label: Text
    outcome: Outcome
    measured_text: Wording
    required: Wording
    source: Source
    unit: Wording = ""
    measured: Decimal | None = None
    limit: Limit | None = None
    margin: Decimal | None = None
    tests: tuple[TestKind, ...] = ()
    item: str = ""
    section: Text | None = None
    condition: bool = False  # how a test was run, which is no item of its own

    @property
    def blank_condition(self) -> bool:
        """It needs no row on a page: its test's own line states it."""
        return self.condition and self.outcome == "not_measured"

    @property
    def basis(self) -> Basis:
        return self.limit.basis if self.limit else Basis.PRINTED

    @property
    def errata(self) -> tuple[Erratum, ...]:
        return self.limit.errata if self.limit else ()


def compared(
    key: str, label: Text, measured: Decimal | None, against: Limit, unit: Wording, source: Source
) -> Check:
    if measured is None:
        return Check(key, label, "not_measured", NOTHING, against.text, source, unit, None, against)
    outcome, shown, margin = (
        against.judge(measured),
        bound_text(measured, reading_text(measured, against)),
        None if isinstance(measured, Bound) else against.margin(measured),
    )
    return Check(key, label, outcome, shown, against.text, source, unit, measured, against, margin)


def ticked(key: str, label: Text, passed: bool | None, required: Wording, source: Source) -> Check:
    if passed is None:
        return Check(key, label, "not_measured", NOTHING, required, source)
    seen = Text("符合", "met") if passed else Text("不符合", "not met")
    return Check(key, label, "pass" if passed else "fail", seen, required, source)


def worst_reading(readings: Sequence[Decimal], against: Limit) -> Decimal:
    """Of several readings that must each meet a limit, the one with the least margin."""
    return min(readings, key=lambda reading: against.margin(reading) or 0)


def reading_text(measured: Decimal, against: Limit) -> str:
    """Enough digits that a reading just past its limit never looks as if it were on it.

    >>> reading_text(Decimal("1.500012345678"), limit(high=Decimal("1.5")))
    '1.50001'
    """
    ends = (*against.low, *against.high)
    for digits in range(4, 50):
        shown = Decimal(f"{measured:.{digits - 1}e}")
        if all(shown.compare(end) == measured.compare(end) for end in ends):
            break
    return number_text(measured, digits)


def standing(verdict: Verdict, complete: bool | None) -> Standing:
    return "incomplete" if verdict == "pass" and complete is False else verdict


def overall(checks: Sequence[Check]) -> tuple[Verdict, Text]:
    """The verdict of a list of items, and a sentence on what it covers."""
    outcomes: list[str] = [one.outcome for one in checks if not one.condition and one.outcome != "recorded"]
    if "undetermined" not in outcomes:  # an unmet condition counts where it left no result open
        outcomes += [one.outcome for one in checks if one.outcome == "undetermined"]
    passed, failed, open_, skipped = map(outcomes.count, ("pass", "fail", "undetermined", "not_measured"))
    if skipped == len(outcomes):
        return "undetermined", Text(
            "尚未输入可判定的测量值。", "Nothing that can be judged has been measured."
        )
    if skipped and not (failed or open_):
        conform = "The 1 measured item conforms" if passed == 1 else f"The {passed} measured items conform"
        return "pass", Text(
            f"已测的 {passed} 项符合要求；{skipped} 项未测。", f"{conform}; {skipped} not tested."
        )
    parts = [
        wording.format(n=count)
        for count, wording in (
            (failed, Text("{n} 项不合格", "{n} failed")),
            (open_, Text("{n} 项无法判定", "{n} undetermined")),
            (passed, Text("{n} 项合格", "{n} passed")),
        )
        if count
    ]
    scope = Text("结论涵盖全部 {all} 项：{parts}。", "The verdict covers all {all} items: {parts}.")
    if skipped:
        scope = Text(
            "结论仅涵盖 {all} 项中已测的 {done} 项：{parts}。其余 {skipped} 项未测，不计为合格。",
            "The verdict covers only {done} of {all} items: {parts}. "
            "Not measured, and not counted as passed: {skipped}.",
        )
    sentence = scope.format(
        all=len(outcomes), done=len(outcomes) - skipped, skipped=skipped, parts=join(parts, Text("，", ", "))
    )
    return "fail" if failed else "undetermined" if open_ else "pass", sentence
