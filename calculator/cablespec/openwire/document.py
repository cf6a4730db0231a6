"""How the book is cited. Clause numbers are those of its first chapter."""

from cablespec.core.document import Document
from cablespec.core.source import Source, anchor
from cablespec.core.text import Text

_LOST_CHAPTERS = {
    "II": Text("第二章", "chapter 2"),
    "III": Text("第三章", "chapter 3"),
    "IV": Text("第四章", "chapter 4"),
    "V": Text("第五章", "chapter 5"),
}


class _Book(Document):
    def clause(self, number: str, detail: Text | None = None) -> Source:
        """A section of chapter 1, or a lost chapter by its Roman numeral. Neither has finer `detail`."""
        place = _LOST_CHAPTERS.get(number) or Text(f"第 {number} 节", f"section {number}")
        return self.cite(place, anchor("clause", number))


DOCUMENT: Document = _Book(
    "openwire",
    slug="open-wire-1959",
    number=Text("《通信用架空铝导线》", "Open-wire book (1959)"),
    title=Text("通信用架空铝导线", "Aluminium conductors for open-wire lines"),
)
