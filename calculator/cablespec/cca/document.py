"""How SJ/T 11223 is cited."""

from cablespec.core.document import Document
from cablespec.core.text import Text

NUMBER = "SJ/T 11223-2000"
DOCUMENT = Document(
    "cca", slug="sjt-11223", number=Text(NUMBER, NUMBER), title=Text("铜包铝线", "Copper-clad aluminium wire")
)
