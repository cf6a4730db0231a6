"""What would change the decision on a feeder. Each is said only where it applies, beside its result."""

from decimal import Decimal

from cablespec.coax.model import mismatch
from cablespec.coax.model.attenuation import cutoff
from cablespec.coax.model.cable import Cable
from cablespec.coax.model.run import FORWARD_OUTPUT_POWER, Run
from cablespec.coax.sheets.loss import LINE_THEORY
from cablespec.core.formatting import number_text
from cablespec.core.sheet import Sheet
from cablespec.core.text import Text

_NEAR_CUTOFF = 0.9
_POWERS_DIFFER = Decimal("0.01")
# These are no ratings. They only decide when to say that we have none.
_ORDINARY_POWER_W, _ORDINARY_HEAT_W_M = 100, 5
_SUNLIT_C = Decimal(50)
_TWO_CONNECTORS_DB = Decimal("0.1")


def near_cutoff(sheet: Sheet, cable: Cable, frequency_mhz: Decimal, about: str = "") -> None:
    highest = cutoff(cable.size).value
    if (share := float(frequency_mhz) / highest) > _NEAR_CUTOFF:
        facts = {"f": number_text(frequency_mhz, 8), "pct": int(100 * share), "cutoff": int(highest)}
        sheet.warn(_CLOSE_TO_CUTOFF.format(code=cable.code, **facts), about=about)


def cable_reflections(sheet: Sheet, run: Run) -> None:
    at = run.conditions
    say = sheet.note if at.load_vswr == 1 else sheet.warn
    cell = run.feeder.cable.vswr_limit(at.frequency_mhz)
    if cell is None:
        say(_PERFECT_CABLE.format(worst=_NO_VSWR_LIMIT), about="input_vswr")
        return
    limit = max(cell.possible)
    label = Text("输入端驻波比（计入电缆自身反射）", "Input VSWR with the cable's own reflections")
    worked = mismatch.WORST_INPUT_VSWR(S1=sheet.results["input_vswr"], Sc=limit)
    text = f"{worked.value:.2f}"
    sheet.work("input_vswr_max", label, worked, text=text, source=cell.source, uses=[cell], remark=_IN_PHASE)
    say(_PERFECT_CABLE.format(worst=_AT_ITS_LIMIT.format(limit=limit, worst=text)), about="input_vswr")


def power(sheet: Sheet, run: Run, input_w: Decimal) -> None:
    net = sheet.results["output_power_w"]
    if (vswr := run.conditions.load_vswr) != 1:
        label = Text("天线端功率（所填为入射功率时）", "Power at the antenna, if the input is forward power")
        matched, at_load = sheet.results["matched_loss_db"], mismatch.LOAD_REFLECTION(S2=vswr)
        worked = FORWARD_OUTPUT_POWER(P1=input_w, M=matched, Γ2=at_load)
        forward = sheet.work("output_power_forward_w", label, worked, "W", source=LINE_THEORY, uses=[net])
        if worked.value < (1 - _POWERS_DIFFER) * Decimal(str(net.value)):
            sheet.warn(_NET_POWER.format(net=net.text, forward=forward.text), about=net.key)
    heat = float(input_w) * (1 - 10 ** (-float(run.conditions.attenuation(run.feeder.cable)) / 1000))
    if input_w > _ORDINARY_POWER_W or heat > _ORDINARY_HEAT_W_M:
        sheet.warn(_NO_RATING.format(w=number_text(input_w), heat=number_text(heat, 2)), about=net.key)


def thin_margin(sheet: Sheet, run: Run, allowed_db: Decimal) -> None:
    """The everyday things that a budget was not told of, and would not survive."""
    if not run.fixed_db and run._replace(fixed_db=_TWO_CONNECTORS_DB).total_db > allowed_db:
        sheet.warn(_NO_FITTINGS.format(db=_TWO_CONNECTORS_DB), about="margin_db")
    hot = run._replace(conditions=run.conditions._replace(temperature_c=_SUNLIT_C))
    if run.conditions.temperature_c == 20 and hot.total_db > allowed_db:
        sheet.warn(_WHEN_HOT.format(t=_SUNLIT_C, db=number_text(float(hot.total_db))), about="margin_db")


_CLOSE_TO_CUTOFF = Text(
    "{f} MHz 已达 {code} 截止频率（估算为 {cutoff} MHz）的 {pct}%，"
    "请向厂家确认可用的最高频率，或改用较细的规格。",
    "{f} MHz is close to the cut-off of {code}: {pct} % of an estimated {cutoff} MHz. "
    "Confirm with the manufacturer, or use a smaller size.",
)
_PERFECT_CABLE = Text(
    "输入端驻波比按电缆和连接器自身无反射计算。{worst}",
    "The input VSWR assumes a perfect cable and connectors. {worst}",
)
_AT_ITS_LIMIT = Text(
    "电缆自身驻波比达到限值 {limit} 时，可达 {worst}。",
    "A cable at its own VSWR limit of {limit} could give {worst}.",
)
_NO_VSWR_LIMIT = Text(
    "实际电缆的反射会与之叠加，标准在此频率没有规定驻波比限值。",
    "A real cable adds reflections of its own, and the standard sets no VSWR limit at this frequency.",
)
_IN_PHASE = Text(
    "Sc 为电缆驻波比限值中较宽的候选值；两个反射同相叠加",
    "Sc is the looser candidate for the cable's VSWR limit; the two reflections add in phase",
)
_NET_POWER = Text(
    "{net} W 是把输入功率当作净功率（入射减反射）算得的。"
    "若所填为入射功率（如发射机的标称输出），则为 {forward} W。",
    "{net} W takes the input as net power, forward less reflected. If it is forward power, such as a "
    "transmitter's rated output, the antenna gets {forward} W.",
)
_NO_RATING = Text(
    "标准没有规定功率容量，本站也没有可靠数据，未校核电缆能否承受 {w} W（起始 1 m 内发热约 {heat} W）。"
    "请向厂家索取此频率和温度下的额定功率。",
    "The standard sets no power rating and we have none, "
    "so {w} W is not checked. The first metre turns about "
    "{heat} W into heat. Ask the manufacturer for the rating at this frequency and temperature.",
)
_NO_FITTINGS = Text(
    "未计入跳线和连接器；仅两对连接器（约 {db} dB）就会用尽裕量。",
    "No jumpers or connectors are counted, and two connector pairs "
    "alone (about {db} dB) would use up the margin.",
)
_WHEN_HOT = Text(
    "此裕量按 20 ℃ 计算。电缆在日晒下达到 {t} ℃ 时，损耗可达 {db} dB，超出允许值。",
    "This margin is for 20 °C. At {t} °C, as in the sun, "
    "the loss could reach {db} dB, which is over the budget.",
)
