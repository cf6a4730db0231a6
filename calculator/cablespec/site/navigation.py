"""The navigation tree, gathered from the places that pages give themselves."""

from collections.abc import Iterable
from typing import NamedTuple

from cablespec.core.text import Lang, Text
from cablespec.site.page import Nav, Page, Section

SECTIONS: dict[Section, Text] = {
    "home": Text("首页", "Home"),
    "tools": Text("计算与检验", "Calculators"),
    "orders": Text("选型与单据", "Codes and orders"),
    "reference": Text("规范速查", "Reference"),
    "guide": Text("使用指南", "Guide"),
}


class Entry(NamedTuple):
    label: str
    target: "Page | list[Entry]"


def navigation(pages: Iterable[Page], lang: Lang) -> list[Entry]:
    placed = sorted(
        ((page.nav, page) for page in pages if page.nav and page.lang == lang),
        key=lambda pair: (pair[0].order, pair[1].path),
    )
    tree = []
    for section, title in SECTIONS.items():
        entries = _grouped([pair for pair in placed if pair[0].section == section], lang)
        if entries:
            tree.append(Entry(title.get(lang), entries[0].target if section == "home" else entries))
    return tree


def _grouped(placed: list[tuple[Nav, Page]], lang: Lang) -> list[Entry]:
    entries: list[Entry] = []
    groups: dict[Text, list[Entry]] = {}
    for nav, page in placed:
        if nav.group and nav.group not in groups:
            groups[nav.group] = []
            entries.append(Entry(nav.group.get(lang), groups[nav.group]))
        (groups[nav.group] if nav.group else entries).append(Entry(nav.label or page.title, page))
    return entries
