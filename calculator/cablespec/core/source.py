"""Citations."""

from typing import NamedTuple

from cablespec.core.text import Text


class Source(NamedTuple):
    """Where a value comes from. `link` is relative to the root of the site in either language."""

    label: Text
    link: str | None = None


def anchor(kind: str, number: str) -> str:
    """The stable anchor of a clause or table on its document's page.

    >>> anchor("table", "A.1"), anchor("clause", "4.5.1")
    ('table-a-1', 'clause-4-5-1')
    """
    return f"{kind}-{number.lower().replace('.', '-').replace(' ', '-')}"
