"""A feeder's diagnosis: its measured loss, the mismatch that the loss hides, and the distance to an echo."""

from decimal import Decimal

from cablespec.coax.document import DOCUMENT
from cablespec.coax.model import diagnosis as formulas
from cablespec.coax.model import mismatch
from cablespec.coax.model.attenuation import LIGHT_M_NS
from cablespec.coax.model.run import CABLE_LOSS, MARGIN, Run
from cablespec.coax.sheets import diagnosis_messages as say
from cablespec.coax.sheets.loss import (
    AS_ENTERED,
    LINE_THEORY,
    added,
    attenuation_step,
    cable_loss_step,
    short,
)
from cablespec.coax.sheets.typical import typical_matched_step
from cablespec.core.basis import Basis
from cablespec.core.errors import InputError
from cablespec.core.formatting import number_text
from cablespec.core.formula import Worked
from cablespec.core.results import Step
from cablespec.core.sheet import Sheet
from cablespec.core.text import Text

# Through this much loss a total reflection returns no more than a sound cable's own does.
_BLIND_DB = 10
_MOST_TIMES_LIMIT = 5
_AT_THE_END = Decimal("0.03")
_ENDS_DIFFER_DB = 1


def limit_steps(sheet: Sheet, run: Run) -> Step:
    sheet.section(Text("馈线损耗", "Feeder loss"))
    label = Text("每百米衰减限值", "Attenuation limit")
    rate = attenuation_step(sheet, "attenuation_limit_db_100m", label, run.feeder.cable, run.conditions)
    label = Text("馈线损耗限值", "Feeder loss limit")
    return cable_loss_step(sheet, "loss_limit_db", label, "Aₘₐₓ", rate, run.feeder.length_m)


def own_loss_step(sheet: Sheet, run: Run, own_db_100m: Decimal) -> Step:
    limit = run.conditions.attenuation(run.feeder.cable)
    low, high = formulas.LEAST_SHARE_OF_LIMIT * limit, _MOST_TIMES_LIMIT * limit
    if not low <= own_db_100m <= high:
        span = {"low": number_text(float(low), 3), "high": number_text(float(high), 3), "limit": short(limit)}
        raise InputError(
            "attenuation_db_100m", say.NO_SUCH_CABLE.format(own=number_text(own_db_100m), **span)
        )
    label = Text("馈线损耗（按所填衰减）", "Feeder loss at your attenuation")
    worked = CABLE_LOSS(α=own_db_100m, l=run.feeder.length_m).named("A₁")
    return sheet.work("feeder_loss_db", label, worked, "dB", text=short(worked.value), source=AS_ENTERED)


def measured_loss_steps(sheet: Sheet, run: Run, ends: dict[str, Decimal]) -> Step | None:
    """From the return loss with the far end open or shorted, by field name. None if it isn't credible."""
    first, *second = ends.values()
    worked = formulas.ONE_END_LOSS(RL=first, A2=run.fixed_db)
    if second:
        worked = formulas.BOTH_ENDS_LOSS(RLo=first, RLs=second[0], A2=run.fixed_db)
    for field, reading in ends.items():
        if reading <= 2 * run.fixed_db:
            raise InputError(field, say.NO_LOSS.format(least=number_text(2 * run.fixed_db)))
    label, limit = Text("实测馈线损耗", "Measured feeder loss"), sheet.results["loss_limit_db"]
    loss = sheet.work(
        "cable_loss_db", label, worked, "dB", source=LINE_THEORY, remark=say.FITTINGS, headline=True
    )
    label = Text("实测每百米衰减", "Measured attenuation")
    rate = formulas.MEASURED_ATTENUATION(A=loss, l=run.feeder.length_m)
    sheet.work(
        "cable_attenuation_db_100m", label, rate, "dB/100 m", text=short(rate.value), source=LINE_THEORY
    )
    allowed = run.conditions.loss_db(run.feeder)
    if worked.value < formulas.LEAST_SHARE_OF_LIMIT * allowed:
        sheet.warn(say.TOO_LITTLE_LOSS.format(limit=limit.text), about=loss.key)
        return None
    label, margin = Text("相对限值的裕量", "Margin to the limit"), MARGIN(Amax=limit, A=loss)
    sheet.work("margin_db", label, margin, "dB", text=short(margin.value), source=limit.source, headline=True)
    if margin.value < 0:
        sheet.warn(say.OVER_THE_LIMIT.format(limit=limit.text), about="margin_db")
    if max(worked.value, allowed) + run.fixed_db > _BLIND_DB:
        sheet.warn(say.BLIND.format(db=_BLIND_DB), about=loss.key)
    elif second and abs(first - second[0]) > _ENDS_DIFFER_DB:
        sheet.warn(say.ENDS_DIFFER.format(db=number_text(abs(first - second[0]))), about=loss.key)
    sheet.note(say.NO_ACCEPTANCE if second else say.ONE_END, about=loss.key)
    return loss


def antenna_steps(sheet: Sheet, run: Run, at_foot: Worked[float], field: str, own_loss: Step | None) -> None:
    sheet.section(Text("天线端", "At the antenna"))
    feeder = own_loss or sheet.results["loss_limit_db"]
    label = Text("馈线底端反射系数", "Reflection coefficient at the foot")
    foot = sheet.work("", label, at_foot, source=LINE_THEORY)
    label, one_way = (
        Text("单程总损耗", "One-way loss"),
        added("M", {feeder.working.symbol: feeder, "A₂": run.fixed_db}),
    )
    matched = sheet.work(
        "matched_loss_db",
        label,
        one_way,
        "dB",
        text=short(one_way.value),
        source=LINE_THEORY,
        remark=say.FITTINGS,
    )
    # Compared as a float first, since the power of ten would overflow on a long enough run.
    most = 10 ** (-float(one_way.value) / 10)
    if at_foot.value >= most:
        facts = {"db": matched.text, "rl": short(2 * one_way.value), "vswr": _vswr_text(most)}
        raise InputError(field, say.NOT_PASSIVE.format(**facts, advice="" if own_loss else say.OR_LESS_LOSS))
    antenna = _vswr_steps(sheet, "load_vswr", Text("天线驻波比", "Antenna VSWR"), foot, matched)
    if at_foot.value:
        label, worked = Text("天线回波损耗", "Antenna return loss"), formulas.ANTENNA_RETURN_LOSS(Γ2=antenna)
        sheet.work("load_return_loss_db", label, worked, "dB", source=LINE_THEORY)
    if own_loss is None:
        sheet.note(say.ERRS_HIGH, about="load_vswr")
        typical = typical_matched_step(sheet, run)
        if typical and Decimal(str(typical.value)) <= one_way.value:
            label = Text("天线驻波比（按厂家典型损耗）", "Antenna VSWR at a maker's typical loss")
            _vswr_steps(sheet, "typical_load_vswr", label, foot, typical)
    cell = run.feeder.cable.vswr_limit(run.conditions.frequency_mhz)
    own = max(cell.possible) if cell else None
    if one_way.value > _BLIND_DB:
        sheet.warn(say.BLIND.format(db=_BLIND_DB), about="load_vswr")
    elif own and at_foot.value <= mismatch.reflection(own):
        sheet.warn(say.MAY_BE_THE_CABLE.format(limit=own), about="load_vswr")
    sheet.note(say.ALL_FROM_ANTENNA, about="load_vswr")


def _vswr_steps(sheet: Sheet, key: str, label: Text, foot: Step, matched: Step) -> Step:
    worked = formulas.ANTENNA_REFLECTION(Γ1=foot, M=matched).named(M=matched.working.symbol)
    name = Text("天线端反射系数", "Reflection coefficient at the antenna")
    antenna = sheet.work("", name, worked, source=LINE_THEORY, basis=Basis.ESTIMATED)
    sheet.work(key, label, formulas.ANTENNA_VSWR(Γ2=antenna), source=matched.source, headline=True)
    return antenna


def _vswr_text(reflection: float) -> str:
    return number_text(formulas.ANTENNA_VSWR.evaluate(Γ2=reflection))


def echo_steps(sheet: Sheet, run: Run, echo_ns: Decimal, own_pct: Decimal | None) -> None:
    sheet.section(Text("故障定位", "Distance to the fault"))
    cable, length = run.feeder
    ratio = cable.velocity_ratio if own_pct is None else own_pct / 100
    worked = formulas.FAULT_DISTANCE(τ=echo_ns, v=ratio, c=LIGHT_M_NS)
    distance = sheet.work(
        "fault_distance_m",
        Text("反射点距底端", "Fault distance from the foot"),
        worked,
        "m",
        text=short(worked.value),
        source=DOCUMENT.table("table-a-1").source if own_pct is None else AS_ENTERED,
        basis=Basis.ESTIMATED if own_pct is None else Basis.COMPUTED,
        remark=say.ECHO_TERMS,
        headline=True,
    )
    if worked.value > (1 + _AT_THE_END) * length:
        sheet.warn(say.BEYOND_THE_END.format(length=number_text(length)), about=distance.key)
    elif worked.value >= (1 - _AT_THE_END) * length:
        sheet.note(say.AT_THE_END, about=distance.key)
    if own_pct is None:
        shift = number_text(float(worked.value / ratio / 100), 2)
        sheet.note(say.NOMINAL_VELOCITY.format(pct=f"{100 * ratio:.0f}", m=shift), about=distance.key)
