"""How the book is cited. Clause numbers are those of its first chapter."""

from cablespec.core.document import Document
from cablespec.core.text import Text

DOCUMENT = Document(
    "openwire",
    slug="open-wire-1959",
    number=Text("《通信用架空铝导线》", "Open-wire book (1959)"),
    title=Text("通信用架空铝导线", "Aluminium conductors for open-wire lines"),
)
