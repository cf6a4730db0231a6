"""The home page: what this is, and one click from each kind of user to an answer."""

from collections.abc import Iterator

from cablespec.core.basis import Basis
from cablespec.core.html import View
from cablespec.core.html.marks import basis_mark
from cablespec.core.registry import tool_names
from cablespec.core.text import LANGS, Text
from cablespec.site.page import Nav, Page
from cablespec.site.site import Site

_TITLE = Text("线缆标准查询与计算", "Cable standards, with the working shown")
_DESCRIPTION = Text(
    "现场总线电缆、同轴馈线、铜包铝线和架空明线的指标查询、计算、选型与检验判定，每个数值都注明出处。",
    "Limits, calculators, type codes and inspection for fieldbus cable, coaxial feeder, copper-clad "
    "aluminium wire and open-wire lines, with the source of every number.",
)


def generate(site: Site) -> Iterator[Page]:
    for lang in LANGS:
        marks = {basis: basis_mark(View(lang), basis) for basis in Basis if basis is not Basis.PRINTED}
        yield Page(
            "index.html",
            lang,
            _TITLE.get(lang),
            site.render("home.html", lang, title=_TITLE, marks=marks, tool_count=len(tool_names())),
            nav=Nav("home"),
            description=_DESCRIPTION.get(lang),
            styles=("assets/css/home.css", "assets/css/code-box.css"),
            scripts=("assets/js/code-box.js",),
            hide=("navigation", "toc"),
        )
