"""Reads a clad wire's type code (4.2) as people write it."""

import re
from decimal import Decimal
from functools import lru_cache

from cablespec.cca.codes.gauge import GAUGE, diameter_mm
from cablespec.cca.document import DOCUMENT, NUMBER
from cablespec.cca.model.wire import GRADES, LARGEST_MM, SMALLEST_MM, Wire, nearest_rows
from cablespec.core.codes import Decoded
from cablespec.core.errors import InputError
from cablespec.core.goods import EXPLAINED, FOUND, Vocabulary, doubt, tidied, vetted
from cablespec.core.results import Note
from cablespec.core.text import OR, Text, join, quoted

_TYPE = r"(?<![A-Z])CCA(?![A-Z])"
_NAME = r"铜包铝|COPPER[- ]?CLAD[- ]?ALUMINI?UM"
# Clad wire is also a part of other cables, whose descriptions name it.
_IN_A_CABLE = r"馈线|超柔|同轴|电缆|FEEDER|COAX|CABLE|H ?C ?[AT]|ZX"
_STANDARD = r"SJ ?/? ?T[- ]?11223(?:[- :]?((?:19|20)[0-9]{2}))?"
_GRADE = r"(?<![0-9.])([0-9]{1,2})[- ]?([AH])(?![A-Z])"
_SHARE = r"(?<![0-9.])(10|15) ?%"
_SIZE = r"(?<![0-9.])(Φ ?)?([0-9]+(?:\.[0-9]+)?|\.[0-9]+)(E[-+]?[0-9]{1,2})?(?![0-9.]) ?(MM(?![2^])|毫米)?"
# What follows a number that isn't a diameter in millimetres.
_OTHER_UNIT = (
    r" ?(?:MM[2^]|K?M(?![A-Z])|KG|T(?![A-Z])|MPA|IN|CM|[ΜU]M|平方|微米|厘米"
    r'|[%#"×号米千公吨盘卷轴根件个股芯])'
)
_STRANDED = r"(?<![0-9.])[0-9]{1,3} ?[×/股根] ?Φ?[0-9]\.[0-9]|绞线|绞合|STRANDED"
_TWO_DIMENSIONS = r"[0-9]\.[0-9]{1,3}(?: ?MM)? ?× ?[0-9.]{1,6}(?![0-9.]| ?(?:K?M(?!M)|KG|[米千公吨盘卷轴]))"
_SOFT, _HARD = r"软|退火|ANNEALED|SOFT", r"硬|HARD"

VOCABULARY = Vocabulary(
    names="铜包铝 CCA",
    nouns="线 丝 导线 单线 圆线 WIRE WIRES",
    words=(
        "裸 圆 圆形 实心 电工 电工用 直径 线径 外径 标称 公差 偏差 软 硬 态 状态 退火 硬拉 铜 铜层 体积比 "
        "含铜量 含铜 "
        "COPPER BARE ROUND SOLID NOMINAL DIAMETER DIA D CLASS GRADE VOLUME TEMPER SOFT ANNEALED HARD DRAWN"
    ),
    terms=(
        rf"{_SHARE}|(?:±|\+/?-) ?[0-9.]{{1,6}}(?: ?MM)?|(?:射频)?(?:同轴电缆|电缆|馈线)?内导体用?"
        r"|(?:同轴电缆|电缆|馈线)用"
    ),
    choices=r"[软硬]态|退火|ANNEALED|HARD[- ]DRAWN|AWG|Φ|[0-9] ?MM|^[0-9]{2}[AH]$",
)

_NOT_A_CODE = Text(
    "{typed}不是铜包铝线的型号。型号形如 CCA-15A-2.05。",
    "{typed} is not a CCA wire type code. Example: CCA-15A-2.05.",
)
_NOT_ONE_WIRE = Text(
    "输入的似为绞线，本标准只适用于单根铜包铝线。请输入单线的型号，如 CCA-15A-0.511。",
    "This appears to be a stranded conductor; the standard covers single wires. Enter one wire's code, as in "
    "CCA-15A-0.511.",
)
_NOT_ROUND = Text(
    "文字给出了两个尺寸，本标准只适用于圆线。请只写一个直径，如 CCA-15A-2.05。",
    "Two dimensions are given; the standard covers round wire. Give one diameter, as in CCA-15A-2.05.",
)
_FROM_GAUGE = Text("{gauge} 按 {size} mm 识别。", "{gauge} was read as {size} mm.")
_NO_GRADE = Text(
    "缺少类别代号，应为 10A、10H、15A 或 15H。", "The class is missing. It must be 10A, 10H, 15A or 15H."
)
_BAD_GRADE = Text(
    "没有 {grade} 这个类别，应为 10A、10H、15A 或 15H。",
    "There is no class {grade}. It must be 10A, 10H, 15A or 15H.",
)
_NO_SIZE = Text(
    "缺少以毫米计的标称直径，如 CCA-{grade}-2.05。",
    "The nominal diameter in millimetres is missing. Example: CCA-{grade}-2.05.",
)
_SEVERAL = Text("可能是 {options}，请指定其中一种。", "This could be {options}. Specify one.")
_BAD_SIZE = Text(
    "直径 {size} mm 超出标准的范围 {low}～{high} mm。",
    "A diameter of {size} mm is outside the standard's range of {low} to {high} mm.",
)
_FROM_WORDS = Text(
    "未写类别代号，按文字描述识别为 {grade}。", "No class is given; {grade} is inferred from the description."
)
_CONTRADICTED = Text(
    "文字描述与类别代号 {grade} 不符，已按代号识别，请核实。",
    "The description contradicts class {grade}. The class code is used; please confirm it.",
)
_OTHER_EDITION = Text(
    "引用的是 {year} 年版，此处按 {number} 识别。", "The {year} edition is cited; {number} is used here."
)
_UNLISTED = Text(
    "{size} mm 不是表 1 所列规格，须另行约定；力学性能按相邻规格取值。",
    "{size} mm is not listed in Table 1 and must be agreed. The adjacent sizes set its mechanical limits.",
)
_SIZE_DIGITS_MAX = 8
_SAME_SIZE = Decimal("0.01")


def recognises(text: str) -> bool:
    if not re.search("C ?C ?A|包|CLAD|11223", tidied(text)):
        return False
    folded = _tidied(text)
    if _has_code(folded):
        return True
    return bool(re.search(f"{_TYPE}|{_NAME}|{_STANDARD}", folded)) and not re.search(_IN_A_CABLE, folded)


def read(text: str, field: str = "code") -> Decoded[Wire]:
    """
    >>> read("铜包铝线 cca 15a Φ2,05mm").product.code
    'CCA-15A-2.05'
    """
    if not recognises(text):
        raise InputError(field, _NOT_A_CODE.format(typed=quoted(text)), source=DOCUMENT.clause("4.2"))
    folded = _tidied(text)
    notes = [
        Note(_OTHER_EDITION.format(year=year, number=NUMBER), "warning")
        for year in re.findall(_STANDARD, folded)
        if year and not NUMBER.endswith(year)
    ]
    folded = re.sub(_STANDARD, f" {EXPLAINED} ", folded)
    sizes, rest = _sizes(folded, notes)
    rest = re.sub(rf"{_TYPE}(?:[- ]?1[05](?![0-9.]))?", FOUND, rest)
    leftover = VOCABULARY.leftover(re.sub(_NAME, "铜包铝", rest))
    return vetted(lambda: _read(folded, sizes, field, notes), leftover, _has_code(folded), field)


def _has_code(folded: str) -> bool:
    return bool(
        "CCA" in folded and re.search(_TYPE + r"[- /.]{0,3}[0-9Φ]", folded) and re.search(_GRADE, folded)
    )


def _read(folded: str, sizes: list[Decimal], field: str, notes: list[Note]) -> Decoded[Wire]:
    for form, reason in ((_STRANDED, _NOT_ONE_WIRE), (_TWO_DIMENSIONS, _NOT_ROUND)):
        if re.search(form, folded):
            raise InputError(field, reason, source=DOCUMENT.clause("4.2"))
    grade = _grade(folded, sizes, field, notes)
    if not sizes:
        raise InputError(field, _NO_SIZE.format(grade=grade), source=DOCUMENT.clause("4.2"))
    if len(sizes) > 1:
        options = _codes([grade], sizes)
        listed = join([f"{size} mm" for size in sizes[:6]], OR)
        raise InputError(field, _SEVERAL.format(options=listed), options)
    wire = Wire(grade, sizes[0])
    if not SMALLEST_MM <= wire.diameter_mm <= LARGEST_MM:
        message = _BAD_SIZE.format(size=wire.diameter_mm, low=SMALLEST_MM, high=LARGEST_MM)
        raise InputError(field, message, _codes([grade], sizes), DOCUMENT.table("table-1").source)
    if len(set(nearest_rows(wire.diameter_mm))) > 1:
        notes.append(Note(_UNLISTED.format(size=wire.diameter_text), "info", DOCUMENT.clause("5.2")))
    return Decoded(wire, tuple(notes))


@lru_cache(maxsize=16)
def _tidied(text: str) -> str:
    """Folded, with rarer separators made hyphens and "15A/H" spelt out as two classes."""
    folded = tidied(text)
    if "C C A" in folded:
        folded = re.sub(r"(?<![A-Z])C C A(?![A-Z])", "CCA", folded)
    folded = re.sub(r"(?<=CCA)\.|(?<=[0-9][AH])(?: ?[X×] ?(?=[0-9Φ])|\.(?=[0-9]+\.))", "-", folded)
    return re.sub(r"([0-9]{2})([AH]) ?[/或] ?([AH])(?![A-Z])", r"\1\2 \1\3", folded)


def _sizes(folded: str, notes: list[Note]) -> tuple[list[Decimal], str]:
    """The diameters, and the text without them and the class.

    A number that is marked as a diameter, or follows the class, outranks the rest.
    """
    gauges = {match[0]: diameter_mm(match) for match in re.finditer(GAUGE, folded)} if "AWG" in folded else {}
    folded = re.sub(GAUGE, FOUND, folded) if gauges else folded
    text = re.sub(_GRADE, FOUND, folded)
    marked: list[re.Match[str]] = []
    bare: list[re.Match[str]] = []
    for match in re.finditer(_SIZE, text):
        before, after = text[max(match.start() - 4, 0) : match.start()], text[match.end() :][:8]
        if re.search(r"(?:±|\+/?-) ?$", before) or len(match[2]) > _SIZE_DIGITS_MAX:
            continue
        if not match[4] and re.match(_OTHER_UNIT, after):
            continue
        alternative = re.search(r"[0-9M] ?[-/、或和] ?$", before) and (marked or bare)
        after_grade = re.search(FOUND + r"[- /×(,:|]{0,3}$", before) and not (gauges and "." not in match[2])
        if match[1] or match[4] or after_grade or alternative:
            marked.append(match)
        elif "." in match[2]:
            bare.append(match)
    sizes = [Decimal(match[2] + (match[3] or "")) for match in marked or bare]
    again = [match for match in bare if Decimal(match[2] + (match[3] or "")) in sizes]
    for match in sorted([*marked, *again], key=lambda match: -match.start()):
        text = text[: match.start()] + FOUND + text[match.start() + len(match[0].rstrip()) :]
    for gauge, size in gauges.items():
        if not any(abs(typed / size - 1) < _SAME_SIZE for typed in sizes):
            sizes.append(size)
            notes.append(Note(_FROM_GAUGE.format(gauge=gauge, size=size)))
    return list(dict.fromkeys(sizes)), text


def _grade(folded: str, sizes: list[Decimal], field: str, notes: list[Note]) -> str:
    source = DOCUMENT.clause("4.1")
    written: list[str] = list(dict.fromkeys(share + temper for share, temper in re.findall(_GRADE, folded)))
    shares = re.findall(_SHARE, folded) or re.findall(_TYPE + r"[- ]?(10|15)(?![0-9.])", folded)
    tempers = [temper for temper, words in (("A", _SOFT), ("H", _HARD)) if re.search(words, folded)]
    described = [
        grade
        for grade in GRADES
        if (not shares or grade[:2] in shares) and (not tempers or grade[2] in tempers)
    ]
    if len(written) > 1:
        options = _codes([grade for grade in written if grade in GRADES], sizes)
        raise InputError(field, _SEVERAL.format(options=join(written[:6], OR)), options)
    if written and written[0] not in GRADES:
        alike = [grade for grade in GRADES if grade[-1] == written[0][-1]]
        raise InputError(field, _BAD_GRADE.format(grade=written[0]), _codes(alike, sizes), source)
    if written:
        if written[0] not in described:
            notes.append(doubt(_CONTRADICTED.format(grade=written[0]), source, _codes(described, sizes)))
        return written[0]
    if len(described) > 1:
        raise InputError(field, _NO_GRADE, _codes(described, sizes), source)
    notes.append(Note(_FROM_WORDS.format(grade=described[0]), "warning", source))
    return described[0]


def _codes(grades: list[str], sizes: list[Decimal]) -> list[str]:
    """The nearest valid codes."""
    within = dict.fromkeys(min(max(size, SMALLEST_MM), LARGEST_MM) for size in sizes[:4])
    return [Wire(grade, size).code for grade in grades for size in within]
