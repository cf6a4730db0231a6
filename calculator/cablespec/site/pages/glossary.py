"""The Chinese–English glossary."""

from collections.abc import Iterator

from cablespec.core.text import LANGS, Text
from cablespec.site.page import Nav, Page
from cablespec.site.search.glossary import topics
from cablespec.site.site import Site

_PATH = "reference/glossary.html"
_TITLE = Text("中英术语对照", "Chinese–English glossary")
_SUMMARY = Text(
    "本站所用的线缆术语、行业里的其他叫法和简要释义。用其中任何一种叫法搜索，都能找到同样的内容。",
    "The cable terms that this site uses, their other names in the trade, and what they mean. "
    "A search for any of the names finds the same pages.",
)


def generate(site: Site) -> Iterator[Page]:
    for lang in LANGS:
        yield Page(
            _PATH,
            lang,
            _TITLE.get(lang),
            site.render("glossary.html", lang, _PATH, title=_TITLE, summary=_SUMMARY, topics=topics()),
            nav=Nav("reference", 95),
            description=_SUMMARY.get(lang),
            styles=("assets/css/glossary.css",),
        )
