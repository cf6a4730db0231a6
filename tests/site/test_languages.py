"""Each page keeps to its own language, outside titles, quoted terms, code and the glossary."""

import re

import pytest
from bs4 import BeautifulSoup, NavigableString

from tests.site.reading import addresses, soup

pytestmark = pytest.mark.slow

HAN = "\u3400-\u9fff"
# Seven characters or five words in a row are more than a term.
SENTENCE_IN = {
    "zh": re.compile(rf"[{HAN}](?:[，；：]?[{HAN}]){{6,}}|[{HAN}]。"),
    "en": re.compile(r"\b[A-Za-z][a-z']*(?:,? [a-z][a-z']+){4,}\b"),
}
QUOTED_TERM = re.compile("“[^”]{1,40}”|《[^》]{1,60}》")
NOT_PROSE = {"script", "style", "code", "pre", "textarea"}
SPOKEN_ATTRIBUTES = ("aria-label", "title", "alt", "label")


def own_words(element, lang):
    """The texts under an element, but for code and what is declared to be in the other language."""
    if element.name in NOT_PROSE or not element.get("lang", lang).startswith(lang):
        return
    yield from (element[name] for name in SPOKEN_ATTRIBUTES if element.has_attr(name))
    for child in element.children:
        if type(child) is NavigableString:
            yield str(child)
        elif child.name:
            yield from own_words(child, lang)


def foreign_sentences(page, lang):
    foreign = SENTENCE_IN["en" if lang == "zh" else "zh"]
    texts = (QUOTED_TERM.sub("“”", text) for text in own_words(page, lang))
    return [text.strip() for text in texts if foreign.search(text)]


@pytest.mark.parametrize("lang", ["zh", "en"])
def test_no_page_has_a_sentence_in_the_other_language(site_dir, lang):
    pages = [page for page in addresses(site_dir) if page.startswith("en/") == (lang == "en")]
    assert len(pages) > 30
    found = {}
    for page in pages:
        assert soup(site_dir, page).html["lang"].startswith(lang), page
        if not page.endswith("glossary.html") and (texts := foreign_sentences(soup(site_dir, page), lang)):
            found[page] = texts
    assert found == {}


def test_every_page_exists_in_both_languages(site_dir):
    pages = set(addresses(site_dir))
    english = {page.removeprefix("en/") for page in pages if page.startswith("en/")}
    assert english == {page for page in pages if not page.startswith("en/")}


@pytest.mark.parametrize(
    ("lang", "html", "expected"),
    [
        ("en", "<p>See 护套的厚度不得小于此值</p>", 1),
        ("en", '<button aria-label="复制表格。"></button>', 1),
        ("en", "<p>Our copy has “表中未列的直径其抗拉强度”, and 7/8馈线 is a trade name.</p>", 0),
        ("zh", "<p>护套 The jacket is made of polyethylene</p>", 1),
        ("zh", "<p>MWS Wire 按 ASTM B566 给出 <code>make serve and open the page</code></p>", 0),
    ],
)
def test_the_check_tells_a_sentence_from_a_term(lang, html, expected):
    assert len(foreign_sentences(BeautifulSoup(html, "html.parser"), lang)) == expected
