"""The page that markup is made for."""

from collections.abc import Iterable
from typing import NamedTuple

from cablespec.core.text import Lang, Wording

_UNRESERVED = frozenset(b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-._~")


class View(NamedTuple):
    """A language, and the way `up` from the page to that language's root: "../" for tools/braid.html."""

    lang: Lang
    up: str = ""

    def say(self, wording: Wording) -> str:
        return wording if isinstance(wording, str) else wording.get(self.lang)

    def t(self, zh: str, en: str) -> str:
        return zh if self.lang == "zh" else en

    def width(self, wording: Wording) -> int:
        """About how many Latin letters wide a text is."""
        text = self.say(wording)
        return len(text) + sum(char > "\u2e7f" for char in text)

    def href(self, page: str, query: Iterable[tuple[str, str]] = ()) -> str:
        """
        >>> View("en", "../").href("datasheet.html", [("code", "ZXYP 1×2&")])
        '../datasheet.html?code=ZXYP%201%C3%972%26'
        """
        pairs = "&".join(f"{_quote(name)}={_quote(value)}" for name, value in query)
        address = page if page.startswith("https://") else self.up + page
        return f"{address}?{pairs}" if pairs else address


def _quote(text: str) -> str:
    octets = text.encode(errors="replace")
    return "".join(chr(octet) if octet in _UNRESERVED else f"%{octet:02X}" for octet in octets)
