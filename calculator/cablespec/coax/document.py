"""How YD/T 1092 is cited."""

from cablespec.core.document import Document
from cablespec.core.text import Text

NUMBER = "YD/T 1092-2004"
DOCUMENT = Document(
    "coax",
    slug="ydt-1092",
    number=Text(NUMBER, NUMBER),
    title=Text(
        "无线通信用 50 Ω 泡沫聚乙烯绝缘皱纹铜管外导体射频同轴电缆",
        "50 Ω RF coaxial cable with foamed polyethylene dielectric and corrugated copper outer conductor",
    ),
)
