import re

from cablespec.site.search import glossary
from cablespec.site.search.passages import passages


def cut(html):
    return {passage.anchor: (passage.title, passage.text) for passage in passages(html)}


def test_a_table_is_a_passage_of_its_own_and_the_clause_goes_on_after_it():
    html = """<h2 id="clause-4">4 Jacket</h2><p>Before.</p>
        <figure id="table-7"><figcaption>Table 7</figcaption><table><tr><th>Size<td>0.9</table></figure>
        <p>After.</p><div id="clause-4-1"><p>Untitled.</p></div>"""
    assert cut(html) == {
        "": ("", ""),
        "clause-4": ("4 Jacket", "Before. After."),
        "table-7": ("Table 7", "Size · 0.9"),
        "clause-4-1": ("", "Untitled."),
    }


def test_a_passage_knows_the_heading_that_it_stands_under():
    html = '<h2 id="a">A</h2><h3 id="b">B</h3><p id="table-1">x</p><h3 id="c">C</h3><h2 id="d">D</h2>'
    above = {passage.anchor: passage.under.anchor for passage in passages(html)[1:]}
    assert above == {"b": "a", "table-1": "b", "c": "a", "a": "", "d": ""}


def test_controls_marks_and_scripts_are_not_searched():
    html = """<p>7.61<span class="cs-mark">R <b>7.16</b></span> <button>Copy</button><input value="x">
        <script>let a</script><i data-search-exclude>no</i> mm<sup>2</sup> &lt;b&gt;</p>"""
    assert cut(html)[""] == ("", "7.61 mm2 <b>")


def test_each_name_in_the_glossary_belongs_to_one_term():
    names = [name for term in glossary.terms() for name in {one.lower() for one in (*term.zh, *term.en)}]
    assert len(names) == len(set(names))
    assert len({term.anchor for term in glossary.terms()}) == len(glossary.terms())


def test_the_glossary_keeps_its_languages_apart():
    for term in glossary.terms():
        assert re.search("[一-鿿]", term.zh[0])
        assert not re.search("[一-鿿]", " ".join([*term.en, term.meaning.en]))


def test_every_place_that_the_glossary_names_exists(site_dir):
    lost = []
    for place in sorted({place for term in glossary.terms() for place in term.see}):
        path, _, anchor = place.partition("#")
        page = site_dir / path
        if not page.is_file() or (anchor and f'id="{anchor}"' not in page.read_text("utf-8")):
            lost.append(place)
    assert lost == []
