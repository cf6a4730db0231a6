"""Cuts a page into the passages that a search can lead to: clauses, tables, figures and headed sections."""

import re
from dataclasses import dataclass, field
from html.parser import HTMLParser

_VOID = frozenset({"area", "br", "col", "hr", "img", "input", "link", "meta", "source", "wbr"})
_INLINE = frozenset({"a", "abbr", "b", "code", "em", "i", "mark", "strong", "sub", "sup", "var"})
_LISTED = frozenset({"dd", "li", "small", "td", "th"})
_UNREAD_TAGS = frozenset(
    {
        "button",
        "datalist",
        "math",
        "nav",
        "noscript",
        "script",
        "select",
        "style",
        "svg",
        "template",
        "textarea",
    }
)
_UNREAD_CLASSES = frozenset({"cs-actions", "cs-mark", "cs-print-only", "cs-source", "headerlink"})
_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_TITLES = frozenset({*_HEADINGS, "caption", "dt", "figcaption"})
_OWN_PASSAGE = ("clause-", "table-", "figure-", "term-")
_CONTAINERS = frozenset({"article", "details", "section"})


@dataclass
class Passage:
    anchor: str
    level: int
    under: "Passage | None" = None
    """The passage whose heading this one stands under."""
    title_parts: list[str] = field(default_factory=list)
    text_parts: list[str] = field(default_factory=list)

    @property
    def title(self) -> str:
        return _tidy(self.title_parts)

    @property
    def text(self) -> str:
        return _tidy(self.text_parts)


@dataclass
class _Open:
    """An element that has begun and not yet ended."""

    tag: str
    unread: bool
    titling: bool
    resume: Passage | None = None


def passages(html: str) -> list[Passage]:
    """The first passage, with no anchor, is what comes before any heading.

    >>> page = '<h1>Coax</h1>All sizes.<h2 id="a">Jacket</h2>Black<p id="table-7">0.9</p> only.'
    >>> [(found.anchor, found.title, found.text) for found in passages(page)]
    [('', 'Coax', 'All sizes.'), ('a', 'Jacket', 'Black only.'), ('table-7', '', '0.9')]
    """
    cutter = _Cutter()
    cutter.feed(html)
    cutter.close()
    return cutter.passages


class _Cutter(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.current = Passage("", 1)
        self.passages = [self.current]
        self.open = [_Open("", unread=False, titling=False)]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._part_words(tag)
        if tag in _VOID:
            return
        attributes = {name: value or "" for name, value in attrs}
        element = _Open(tag, self.open[-1].unread or _is_unread(tag, attributes), self.open[-1].titling)
        self.open.append(element)
        if element.unread:
            return
        anchor = attributes.get("id", "")
        if anchor and _HEADINGS.get(tag, 1) > 1:
            self._begin(anchor, _HEADINGS[tag])
        elif anchor.startswith(_OWN_PASSAGE) or (anchor and tag in _CONTAINERS):
            element.resume = self.current
            self._begin(anchor, len(_HEADINGS) + len(self.open))
        if (tag in _TITLES or "data-search-title" in attributes) and not self.current.title:
            element.titling = True

    def handle_endtag(self, tag: str) -> None:
        if tag in _VOID or not any(element.tag == tag for element in self.open):
            return
        while True:
            element = self.open.pop()
            self.current = element.resume or self.current
            if element.tag == tag:
                break
        self._part_words(tag)

    def handle_data(self, data: str) -> None:
        element = self.open[-1]
        if not element.unread:
            (self.current.title_parts if element.titling else self.current.text_parts).append(data)

    def _part_words(self, tag: str) -> None:
        if tag in _LISTED and not self.open[-1].titling:
            self.handle_data(" · ")
        elif tag not in _INLINE:
            self.handle_data(" ")

    def _begin(self, anchor: str, level: int) -> None:
        under = self.current
        while under.under and under.level >= level:
            under = under.under
        self.current = Passage(anchor, level, under)
        self.passages.append(self.current)


def _is_unread(tag: str, attributes: dict[str, str]) -> bool:
    return (
        tag in _UNREAD_TAGS
        or "hidden" in attributes
        or "data-search-exclude" in attributes
        or not _UNREAD_CLASSES.isdisjoint(attributes.get("class", "").split())
    )


def _tidy(parts: list[str]) -> str:
    return re.sub(r"(?: ·)+ ", " · ", " ".join(["", *"".join(parts).split(), ""])).strip(" ·")
