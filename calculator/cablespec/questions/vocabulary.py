"""The words that questions and labels are read by, gathered from the data files."""

import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from typing import Any

from cablespec.core import resources
from cablespec.core.standard import Standard, standards

_GROUPS = ("fillers", "conjunctions", "bounds", "quantities", "parts", "goods", "slight", "others")
_MARKS = str.maketrans(
    dict.fromkeys("‐‑‒–—―−﹣", "-")
    | dict.fromkeys("“”„‟″〃＂", '"')
    | dict.fromkeys("‘’′`´", "'")
    | dict.fromkeys("⁄∕", "/")
    | dict.fromkeys("ϕφØø⌀∅", "Φ")
    | dict(
        zip(
            "饋線綫纜電損減彎徑絕緣護導體銅鋁鋼強長軸總鎧裝編織溫頻駐壓內標稱單復質節軟膚",
            "馈线线缆电损减弯径绝缘护导体铜铝钢强长轴总铠装编织温频驻压内标称单复质节软肤",
            strict=True,
        )
    )
)


def tidied(text: str) -> str:
    """Half-width, with plain marks. Capitals stay, because 50m is a length and 50M may be a frequency."""
    text = re.sub("([¼½¾⅛⅜⅝⅞])", r" \1", text).translate(_MARKS).replace("mm^2", "mm2")
    text = re.sub(r"(?<=[0-9])²", "mm2", text)
    text = unicodedata.normalize("NFKC", text).translate(_MARKS).replace("''", '"')
    return "".join(char if char.isprintable() else " " for char in text)


def _spelling(word: str) -> str:
    return (word if word.isascii() else tidied(word)).lower().replace(" ", "").replace("-", "")


class Vocabulary:
    """A term is a meaning, named by the first of its words."""

    def __init__(self) -> None:
        self.terms: dict[str, str] = {}
        data = resources.read_toml("questions/words.toml")
        groups = {name: self._learn(data[name]) for name in _GROUPS}
        self.fillers, self.conjunctions, self.bounds, self.quantities = (groups[one] for one in _GROUPS[:4])
        self.parts, self.goods, self.slight = groups["parts"], groups["goods"], groups["slight"]
        self.size_units = set(data["units"]["sizes"].lower().split())
        self.units = self.size_units | set(data["units"]["others"].lower().split())
        self.names = {name: self._learn_standard(standard) for name, standard in standards().items()}
        self.beginnings = {word[:end] for word in self.terms for end in range(1, len(word) + 1)}

    def _learn(self, lines: Iterable[str]) -> set[str]:
        """A line that has a known word adds to that word's meaning."""
        learnt = set()
        for line in lines:
            words = [_spelling(word) for word in line.split(",")]
            term = next((self.terms[word] for word in words if word in self.terms), words[0])
            for word in words:
                self.terms.setdefault(word, term)
            learnt.add(term)
        return learnt

    def _learn_standard(self, standard: Standard) -> set[str]:
        """Gives the terms that name it."""
        document, own = standard.document, own_words(standard)
        for table in document.tables():
            declared = document.read(f"tables/{table.key}.toml").get("ask", {})
            self.quantities |= self._learn(declared.get("synonyms", ()))
            self._learn(declared.get("words", ()))
        self._learn(own.get("words", ()))
        number = document.number.en
        undated = re.sub(r"-[0-9]{4}.*", "", number)
        cited = ",".join([number, undated, number.replace("/", ""), undated.replace("/", "")])
        return self._learn([*own.get("names", ()), ",".join(standard.product), cited])


@cache
def own_words(standard: Standard) -> dict[str, Any]:
    """Its optional `words.toml`: its `names`, other `words`, and which products have which `parts`."""
    return standard.document.read("words.toml") if "words.toml" in resources.list_dir(standard.name) else {}


@cache
def vocabulary() -> Vocabulary:
    return Vocabulary()
