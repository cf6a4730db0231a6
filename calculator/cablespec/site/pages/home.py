"""The home page."""

from collections.abc import Iterator

from cablespec.core.text import LANGS
from cablespec.site.page import Nav, Page
from cablespec.site.site import NAME, Site


def generate(site: Site) -> Iterator[Page]:
    for lang in LANGS:
        yield Page("index.html", lang, NAME.get(lang), site.render("home.html", lang), nav=Nav("home"))
