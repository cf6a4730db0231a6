"""How the site groups and orders the tools."""

from typing import NamedTuple, get_args

from cablespec.core.registry import all_tools
from cablespec.core.text import Text
from cablespec.core.tool import Purpose, Tool


class Family(NamedTuple):
    package: str
    name: Text
    first_tool: str
    """The one that most people come for."""


FAMILIES = (
    Family("fieldbus", Text("现场总线电缆", "Fieldbus cable"), "fieldbus-design"),
    Family("coax", Text("同轴馈线", "Coaxial feeder"), "coax-loss"),
    Family("cca", Text("铜包铝线", "Copper-clad aluminium"), "cca-wire"),
    Family("openwire", Text("架空明线", "Open-wire lines"), "openwire-line"),
    Family("orders", Text("各类型号", "Any code"), "decode"),
)


def tools_by_family() -> dict[Family, list[Tool]]:
    purposes = get_args(Purpose)
    tools = sorted(all_tools(), key=lambda tool: (purposes.index(tool.purpose), tool.name))
    grouped = {
        family: sorted(
            (tool for tool in tools if tool.package == family.package),
            key=lambda tool: tool.name != family.first_tool,
        )
        for family in FAMILIES
    }
    return {family: members for family, members in grouped.items() if members}
