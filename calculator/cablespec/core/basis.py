"""How far a value can be trusted, and why."""

from collections.abc import Iterable
from enum import StrEnum
from typing import NamedTuple, Protocol

from cablespec.core.source import Source
from cablespec.core.text import Text


class Basis(StrEnum):
    """Strongest first."""

    PRINTED = "printed"
    COMPUTED = "computed"
    RESTORED = "restored"
    INTERPRETED = "interpreted"
    ESTIMATED = "estimated"
    UNCERTAIN = "uncertain"
    MISSING = "missing"

    @property
    def label(self) -> Text:
        return _WORDS[self][0]

    @property
    def meaning(self) -> Text:
        return _WORDS[self][1]


_WORDS = {
    Basis.PRINTED: (
        Text("原文", "printed"),
        Text("所引文件即如此规定。", "Stands so in the cited document."),
    ),
    Basis.COMPUTED: (
        Text("计算", "computed"),
        Text("按文件自身的公式算出。", "Follows from the document's own formula."),
    ),
    Basis.RESTORED: (
        Text("校正", "restored"),
        Text("所据文本有误或错位，已依据证据校正。", "A misprint mended or a lost cell placed, on evidence."),
    ),
    Basis.INTERPRETED: (
        Text("解读", "interpreted"),
        Text("文件未作规定，此为我们的理解。", "The document is silent; this is our reading."),
    ),
    Basis.ESTIMATED: (
        Text("估算", "estimated"),
        Text("工程模型的结果，不是标准的要求。", "An engineering model, not a requirement."),
    ),
    Basis.UNCERTAIN: (
        Text("存疑", "uncertain"),
        Text("有几个候选值，无法确定是哪一个。", "One of several candidates; we can't tell which."),
    ),
    Basis.MISSING: (
        Text("缺失", "missing"),
        Text("所据文本无法辨认，我们不作臆测。", "Not legible in our copy; no value is made up."),
    ),
}
_RANK = {basis: rank for rank, basis in enumerate(Basis)}


class Erratum(NamedTuple):
    """A place where we depart from our copy of a document, or read more into it than it says."""

    anchor: str
    basis: Basis
    source: Source
    title: Text
    copy: Text
    used: Text
    why: Text

    @property
    def link(self) -> str:
        return f"reference/errata.html#{self.anchor}"

    @property
    def errata(self) -> "tuple[Erratum, ...]":
        return (self,)


class Evidence(Protocol):
    """Anything that a result can rest on: a cell, an erratum, a limit, another result."""

    @property
    def basis(self) -> Basis: ...

    @property
    def errata(self) -> tuple[Erratum, ...]: ...


def weakest(*bases: Basis) -> Basis:
    """
    >>> weakest(Basis.COMPUTED, Basis.RESTORED, Basis.PRINTED).value
    'restored'
    """
    return max(bases, key=_RANK.__getitem__)


def rest_on(own: Basis, uses: Iterable[Evidence]) -> tuple[Basis, tuple[Erratum, ...]]:
    """The basis and the errata of a value: it is no stronger than anything that it used."""
    errata: dict[str, Erratum] = {}
    for used in uses:
        if _RANK[used.basis] > _RANK[own]:
            own = used.basis
        for erratum in used.errata:
            errata[erratum.anchor] = erratum
    return own, tuple(errata.values())
