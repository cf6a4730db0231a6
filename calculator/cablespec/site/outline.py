"""The table of contents of a page written in HTML."""

import re
from typing import TypedDict

_HEADING = re.compile(r'<h([23])\b[^>]*?\sid="([^"]+)"[^>]*>(.*?)</h\1>', re.DOTALL)
_TAG = re.compile(r"<[^>]+>")


class Heading(TypedDict):
    level: int
    id: str
    name: str
    children: list["Heading"]


def outline(html: str) -> list[Heading]:
    """The ``h2`` headings that have an ``id``, each with its ``h3`` headings.

    >>> [top] = outline('<h2 id="a">One</h2><h3 id="b"><i>Two</i></h3><h3>Unlisted</h3>')
    >>> top["name"], [child["name"] for child in top["children"]]
    ('One', ['Two'])
    """
    tops: list[Heading] = []
    for level, anchor, content in _HEADING.findall(html):
        heading = Heading(level=int(level), id=anchor, name=_TAG.sub("", content).strip(), children=[])
        nested = level == "3" and tops and tops[-1]["level"] == 2
        (tops[-1]["children"] if nested else tops).append(heading)
    return tops
