"""How the three standards' type codes are put together, each shown on one example."""

from collections.abc import Sequence

from cablespec.core.html import Html
from cablespec.core.text import Text
from cablespec.site.reference.figures.svg import Figure, box, callout, label, numbered

_LETTER = 12.5
_PADDING = 12
_GAP = 4


def _diagram(caption: Text, parts: Sequence[str | tuple[str, Text]]) -> Figure:
    """A part with a meaning gets a box and a number; a bare string only separates."""
    drawing: list[Html] = []
    meanings: list[Text] = []
    x = float(_GAP)
    for part in parts:
        text = part if isinstance(part, str) else part[0]
        width = len(text) * _LETTER + (0 if isinstance(part, str) else _PADDING)
        middle = x + width / 2
        if not isinstance(part, str):
            meanings.append(part[1])
            drawing += [
                box("segment", (x, 4), width, 38, 5),
                callout(len(meanings), (middle, 72), (middle, 42)),
            ]
        drawing.append(label(text, (middle, 23), "code"))
        x += width + _GAP
    return Figure(caption, round(x), 88, drawing, numbered(*meanings))


def cca_code() -> Figure:
    return _diagram(
        Text("铜包铝线型号的组成", "The parts of a clad wire code"),
        [
            ("CCA", Text("型式代号：铜包铝线", "Type: copper-clad aluminium wire")),
            "-",
            ("15A", Text("类别代号：10A、10H、15A 或 15H", "Class: 10A, 10H, 15A or 15H")),
            "-",
            ("2.05", Text("标称直径，mm", "Nominal diameter in mm")),
        ],
    )


def coax_code() -> Figure:
    inner = Text(
        "内导体：CA 铜包铝线，CT 光滑铜管，HT 螺旋形皱纹铜管；实心铜线不写",
        "Inner conductor: CA clad aluminium, CT smooth tube, HT helical tube; no letter for solid copper",
    )
    outer = Text(
        "外导体：A 环形皱纹铜管，H 螺旋形皱纹铜管", "Outer conductor: A annular, H helical corrugation"
    )
    jacket = Text(
        "护套：Y 聚乙烯，YZ 无卤阻燃聚烯烃",
        "Jacket: Y polyethylene, YZ halogen-free flame-retardant polyolefin",
    )
    return _diagram(
        Text(
            "同轴电缆型号的组成（泡沫聚乙烯绝缘不写代号）",
            "The parts of a coax code (the foam polyethylene insulation has no letter)",
        ),
        [
            ("H", Text("分类：通信电缆", "Category: telecommunication cable")),
            ("CA", inner),
            ("A", outer),
            ("YZ", jacket),
            "-",
            ("50", Text("标称特性阻抗，Ω", "Nominal impedance in Ω")),
            "-",
            ("12", Text("规格代号", "Size")),
        ],
    )


def fieldbus_code() -> Figure:
    screens = Text(
        "分屏蔽：P 铜丝编织，P1 镀锡铜丝编织，P3 铝塑复合带，P4 铜塑复合带，或复合带加编织",
        "Pair screen: P copper braid, P1 tinned braid, P3 aluminium tape, P4 copper tape, or tape then braid",
    )
    jacket = Text(
        "护套：V 聚氯乙烯，Y 聚乙烯或聚烯烃；铠装电缆中指内衬层，可不写",
        "Jacket: V PVC, Y polyethylene or polyolefin; under armour it names the bedding and may be left out",
    )
    armour = Text(
        "铠装（如有）：2 双钢带，3 钢丝，9 钢丝编织",
        "Armour, if any: 2 steel tape, 3 steel wire, 9 steel braid",
    )
    outer = Text(
        "铠装电缆的外护套：2 聚氯乙烯，3 聚乙烯或聚烯烃",
        "Jacket over the armour: 2 PVC, 3 polyethylene or polyolefin",
    )
    return _diagram(
        Text(
            "总线电缆型号的组成和顺序（按我们的解读）",
            "The parts of a fieldbus code, in the order as we read it",
        ),
        [
            ("ZC", Text("燃烧特性（如有），按 GB/T 19666", "Flame class, if any, by GB/T 19666")),
            "-",
            ("ZX", Text("系列：总线用数据通信电缆", "Series: fieldbus data cable")),
            ("Y", Text("绝缘：Y 聚乙烯，PF 发泡聚乙烯", "Insulation: Y polyethylene, PF foam polyethylene")),
            ("P3", screens),
            ("V", jacket),
            ("P1", Text("总屏蔽（如有），代号同分屏蔽", "Overall screen, if any, with the same letters")),
            ("R", Text("软结构（如有）", "Flexible construction, if so")),
            "-",
            ("3", armour),
            ("2", outer),
        ],
    )
