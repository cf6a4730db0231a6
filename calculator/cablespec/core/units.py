"""Units that may follow a typed number, and conversion between them."""

import unicodedata
from decimal import Decimal
from functools import cache

# One line to a dimension: "size in the dimension's base unit = spellings". Spellings are matched exactly, and
# then in any letter case as long as that is unambiguous (mΩ is not MΩ).
_DIMENSIONS = (
    "1=Hz 赫 赫兹; 1e3=kHz k 千赫; 1e6=MHz M 兆 兆赫; 1e9=GHz G 吉赫",
    "1e-6=μm um 微米; 1e-3=mm 毫米; 1e-2=cm 厘米 公分; 1=m 米 公尺 metre metres meter meters;"
    '1e3=km 千米 公里; 0.3048=ft feet foot 英尺; 0.0254=in inch " 英寸',
    "1=mm2 mm^2 sqmm 平方 平方毫米; 100=cm2",
    "1e-6=μW uW; 1e-3=mW mw 毫瓦; 1=W 瓦; 1e3=kW 千瓦; 1e6=MW",
    "1e-3=mV mv 毫伏; 1=V Vdc Vac 伏; 1e3=kV 千伏; 1e6=MV",
    "1e-6=μA uA; 1e-3=mA 毫安; 1=A 安",
    "1=N 牛; 10=daN; 1e3=kN 千牛; 9.80665=kgf 公斤力; 4.4482216152605=lbf",
    "1e-6=Pa N/m2; 1e-3=kPa; 1=MPa N/mm2 兆帕; 1e3=GPa kN/mm2; 9.80665=kgf/mm2 kg/mm2;"
    "9.80665e-6=kgf/m2; 6.894757e-3=psi; 6.894757=ksi",
    "1e-6=μΩ uΩ; 1e-3=mΩ 毫欧; 1=Ω 欧 欧姆; 1e3=kΩ 千欧; 1e6=MΩ 兆欧; 1e9=GΩ",
    "1=Ω/km mΩ/m 欧/公里 欧/千米; 10=Ω/100m; 1e3=Ω/m; 3.280839895=Ω/1000ft Ω/kft; 1e-3=mΩ/km",
    # Insulation resistance falls with length, but makers write it "per km" all the same.
    "1=MΩ·km MΩkm MΩ-km MΩ×km MΩxkm MΩ/km 兆欧·公里 兆欧/公里; 1e3=GΩ·km GΩkm GΩ-km GΩ×km GΩxkm GΩ/km;"
    "1e-3=MΩ·m; 0.3048=MΩ·1000ft MΩ·kft MΩ/1000ft MΩ/kft",
    "1=Ω·mm2/m μΩ·m uΩ·m; 1e-2=μΩ·cm; 1e-3=nΩ·m Ω·mm2/km; 1e6=Ω·m",
    "1=pF/m nF/km; 1e3=μF/km uF/km nF/m; 1e-3=pF/km; 3.280839895=pF/ft",
    "1=mH/km μH/m uH/m; 1e-3=μH/km uH/km nH/m; 3.280839895=μH/ft uH/ft",
    "1=μS/km uS/km; 1e-3=nS/km",
    "1=μH/Ω uH/Ω; 1e3=mH/Ω",
    "1=μs/km us/km ns/m",
    "1=dB 分贝; 8.685889638065037=Np 奈; 8.685889638065037e-3=mNp",
    "1=dB/km dB/1000m; 10=dB/100m dB/百米 dB/hm; 1e3=dB/m; 3.280839895=dB/1000ft dB/kft;"
    "32.80839895=dB/100ft dB/100英尺; 3280.839895=dB/ft; 8.685889638=Np/km",
    "1e-3=mg 毫克; 1=g 克; 1e3=kg 千克 公斤; 1e6=t 吨",
    "1=g/cm3 kg/dm3; 1e-3=kg/m3",
    "1=kg/km g/m; 10=kg/100m; 1e3=kg/m; 1488.163944=lb/ft; 14.88163944=lb/100ft; 1.488163944=lb/1000ft",
    "1=s sec 秒; 60=min 分 分钟; 3600=h hr 小时; 86400=d 天",
    "1=m/s 米/秒; 0.2777777777777778=km/h",
    "1=° deg 度",
)
_CELSIUS = ("°c", "c", "°", "度", "摄氏度", "degc")
_DECIBEL_WATTS = {"dbm": Decimal("1e-3"), "dbw": Decimal(1)}
_DECIBELS_MAX = 300


def convert(value: Decimal, typed: str, unit: str) -> Decimal | None:
    """`value`, typed with the unit `typed`, in `unit`; None if the two don't convert.

    >>> convert(Decimal("1.8"), "GHz", "MHz") == 1800
    True
    """
    typed, unit = _spelling(typed), _spelling(unit)
    if typed in ("", unit):
        return value
    if unit == "°C":
        return _celsius(value, typed.lower())
    sizes = _sizes(unit)
    if typed.lower() in _DECIBEL_WATTS and "W" in sizes and abs(value) <= _DECIBELS_MAX:
        return 10 ** (value / 10) * _DECIBEL_WATTS[typed.lower()] / sizes[unit]
    alike = {size for name, size in sizes.items() if name.lower() == typed.lower()}
    if typed in sizes:
        alike = {sizes[typed]}
    if len(alike) != 1:
        return None
    size = alike.pop()
    return value if size == sizes[unit] else value * size / sizes[unit]


def _spelling(unit: str) -> str:
    folded = "".join(unicodedata.normalize("NFKC", unit.replace("º", "°")).split())
    for other in ("ohms", "ohm", "Ohms", "Ohm"):
        folded = folded.replace(other, "Ω")
    return folded.rstrip(".").translate(str.maketrans(".*•∙⋅・", "······"))


@cache
def _sizes(unit: str) -> dict[str, Decimal]:
    for dimension in _DIMENSIONS:
        if unit in dimension.replace("=", " ").replace(";", " ").split():
            entries = (entry.split("=") for entry in dimension.split(";"))
            return {name: Decimal(size) for size, names in entries for name in names.split()}
    return {unit: Decimal(1)}


def _celsius(value: Decimal, typed: str) -> Decimal | None:
    if typed in ("°f", "f", "华氏度"):
        return (value - 32) * 5 / 9
    if typed == "k":
        return value - Decimal("273.15")
    return value if typed in _CELSIUS else None
