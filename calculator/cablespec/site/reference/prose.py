"""A clause's Markdown as HTML, with its formulas typeset as MathML so that the page needs no script."""

import re
from functools import cache
from html import unescape

from latex2mathml.converter import convert
from markdown import Markdown

from cablespec.core.html import Html, el

_FORMULA = re.compile(r"\$\$(.+?)\$\$|\$(.+?)\$", re.DOTALL)
_HELD = re.compile(r"\ue000(\d+)\ue001")
_UNBULLETED_ITEM = re.compile(r"^(?=(?:[a-z]|\d+)\) )", re.MULTILINE)
_LETTERED_ITEM = re.compile(r"<li>(\s*<p>)?((?:[a-z]|\d+)\)) ")
_UNKNOWN_COMMAND = re.compile(r">(\\[A-Za-z]+)<")


@cache
def _markdown() -> Markdown:
    return Markdown(extensions=["tables"])


def prose_html(text: str) -> Html:
    """
    >>> print(prose_html("a) 250 mm"))
    <ul>
    <li class="cs-lettered"><span class="cs-lettered__sign">a)</span> 250 mm</li>
    </ul>
    """
    formulas: list[str] = []

    # Markdown would read a formula's underscores and stars as emphasis.
    def hold(match: re.Match[str]) -> str:
        formulas.append(_formula(match[1] or match[2], display=bool(match[1])))
        return f"\ue000{len(formulas) - 1}\ue001"

    html = _markdown().reset().convert(_UNBULLETED_ITEM.sub("- ", _FORMULA.sub(hold, text.strip())))
    html = _LETTERED_ITEM.sub(r'<li class="cs-lettered">\1<span class="cs-lettered__sign">\2</span> ', html)
    return Html(_HELD.sub(lambda match: formulas[int(match[1])], html))


def _formula(latex: str, *, display: bool) -> Html:
    mathml = convert(latex.strip(), display="block" if display else "inline")
    if unknown := _UNKNOWN_COMMAND.search(unescape(mathml)):
        raise ValueError(f"{unknown[1]} can't be typeset in {latex!r}")
    return el("span", "cs-formula", Html(mathml), tabindex=0) if display else Html(mathml)
