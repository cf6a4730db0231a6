"""Our own drawings, where a document's are lost. A clause asks for one by its name."""

from collections.abc import Callable

from cablespec.core.html import Html, el
from cablespec.core.text import Lang, Text, say
from cablespec.site.reference.figures import coax, codes, curve, sections
from cablespec.site.reference.figures.svg import Figure

FIGURES: dict[str, Callable[[], Figure]] = {
    "cca-code": codes.cca_code,
    "cca-thickness-positions": sections.cca_thickness_positions,
    "coax-code": codes.coax_code,
    "coax-annular": coax.coax_annular,
    "coax-helical": coax.coax_helical,
    "coax-shock-specimen": coax.coax_shock_specimen,
    "fieldbus-code": codes.fieldbus_code,
    "fieldbus-construction": sections.fieldbus_construction,
    "openwire-equivalent-section": sections.openwire_equivalent_section,
    "openwire-xy-curve": curve.openwire_xy_curve,
}

_OURS = Text("本站绘制", "Our drawing")


def figure_html(name: str, lang: Lang) -> Html:
    figure = FIGURES[name]()
    caption = figure.caption.get(lang)
    picture = el(
        "svg",
        None,
        figure.drawing,
        viewBox=f"0 0 {figure.width} {figure.height}",
        width=figure.width,
        height=figure.height,
        role="img",
        aria_label=caption,
    )
    key = [
        el("div", None, el("dt", None, sign), el("dd", None, say(words, lang))) for sign, words in figure.key
    ]
    return el(
        "figure",
        "cs-figure",
        el("div", "cs-figure__body", picture, el("dl", "cs-figure__key", key)),
        el("figcaption", None, caption, " ", el("span", "cs-figure__credit", _OURS.get(lang))),
        id=f"figure-{name}",
    )
