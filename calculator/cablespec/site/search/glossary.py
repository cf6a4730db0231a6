"""The terms of the trade in Chinese and English. The glossary page lists them, and search reads by them."""

import re
import tomllib
from dataclasses import dataclass
from functools import cache
from typing import Any

from cablespec.core import resources
from cablespec.core.text import Lang, Text


@dataclass(frozen=True)
class Term:
    zh: tuple[str, ...]
    """The name that this site uses, then its other names."""
    en: tuple[str, ...]
    meaning: Text
    see: tuple[str, ...]
    """The places that say most about it."""

    @property
    def anchor(self) -> str:
        return "term-" + re.sub(r"[^a-z0-9]+", "-", self.en[0].lower()).strip("-")

    def names(self, lang: Lang) -> tuple[str, ...]:
        return self.zh if lang == "zh" else self.en


@dataclass(frozen=True)
class Topic:
    anchor: str
    title: Text
    terms: tuple[Term, ...]


@cache
def topics() -> tuple[Topic, ...]:
    data = tomllib.loads(resources.read_text("site/search/glossary.toml"))
    return tuple(
        Topic(
            topic["id"], Text(*topic["title"]), tuple(_term(entry, data["pages"]) for entry in topic["terms"])
        )
        for topic in data["topics"]
    )


def terms() -> list[Term]:
    return [term for topic in topics() for term in topic.terms]


def _term(entry: dict[str, Any], pages: dict[str, str]) -> Term:
    places = (place.partition("#") for place in entry.get("see", ()))
    see = tuple(pages.get(page, f"tools/{page}.html") + mark + anchor for page, mark, anchor in places)
    return Term(tuple(entry["zh"]), tuple(entry["en"]), Text(*entry["means"]), see)
