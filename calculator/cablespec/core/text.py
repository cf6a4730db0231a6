"""Bilingual text."""

from collections.abc import Iterable
from typing import Literal, NamedTuple, TypeAlias

Lang: TypeAlias = Literal["zh", "en"]
LANGS: tuple[Lang, ...] = ("zh", "en")

_QUOTED_MAX = 40


class Text(NamedTuple):
    """One message in both languages, so that neither can be forgotten."""

    zh: str
    en: str

    def get(self, lang: Lang) -> str:
        return self.zh if lang == "zh" else self.en

    def format(self, **parts: object) -> "Text":
        """Fill in `{name}` places; a part that is itself a Text follows the language.

        >>> Text("{n} 根{what}", "{n} {what}").format(n=7, what=Text("单线", "wires")).en
        '7 wires'
        """
        in_english = parts.copy()
        for name, part in in_english.items():
            if isinstance(part, Text):
                parts[name], in_english[name] = part
        return Text(self.zh.format_map(parts), self.en.format_map(in_english))


# A plain string reads the same in both languages: a code, a unit, a formula.
Wording: TypeAlias = str | Text

COMMA = Text("、", ", ")
SEMICOLON = Text("；", "; ")
OR = Text(" 或 ", " or ")


def say(wording: Wording, lang: Lang) -> str:
    return wording if isinstance(wording, str) else wording.get(lang)


def join(parts: Iterable[Wording], separator: Wording = COMMA) -> Text:
    """Join with each language's own punctuation.

    >>> join(["10A", "15A"])
    Text(zh='10A、15A', en='10A, 15A')
    """
    zh, en = [], []
    for part in parts:
        zh.append(part if isinstance(part, str) else part.zh)
        en.append(part if isinstance(part, str) else part.en)
    return Text(say(separator, "zh").join(zh), say(separator, "en").join(en))


def quoted(typed: str) -> Text:
    """What a user typed, cut short and made safe to print inside a message."""
    shown = "".join(char if char.isprintable() else " " for char in typed[:_QUOTED_MAX]).strip()
    if len(typed) > _QUOTED_MAX:
        shown += "…"
    return Text(f"“{shown}”", f"“{shown}”")
