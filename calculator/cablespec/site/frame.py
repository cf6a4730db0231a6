"""What the theme needs to draw the frame around one page."""

from collections.abc import Callable
from typing import NamedTuple

from cablespec._version import __version__
from cablespec.core.text import Lang, Text
from cablespec.site.linking import Links
from cablespec.site.page import Page, address, way_up
from cablespec.site.site import Site


class Frame(NamedTuple):
    t: Callable[[str, str], str]
    version: str
    links: Links
    head: str
    header: str
    other_lang: Lang
    other_url: str
    """The same page in the other language, or that language's home page."""
    notices_url: str | None


def frame(site: Site, page: Page) -> Frame:
    other: Lang = "en" if page.lang == "zh" else "zh"
    twin = page.path if address(page.path, other) in site.pages else "index.html"
    notices = "guide/notices.html"
    return Frame(
        t=lambda zh, en: Text(zh, en).get(page.lang),
        version=__version__,
        links=site.links[page.address],
        head="".join(extra.head(page) for extra in site.everywhere if extra.head),
        header="".join(extra.header(page) for extra in site.everywhere if extra.header),
        other_lang=other,
        other_url=way_up(page.address) + address(twin, other),
        notices_url=way_up(page.path) + notices if notices in site.pages else None,
    )
