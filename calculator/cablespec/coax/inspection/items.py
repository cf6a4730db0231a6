"""Every requirement of the standard, in the order of its inspection tables."""

from decimal import Decimal

from cablespec.coax.inspection import dimensions, electrical
from cablespec.coax.inspection.bench import Bench, around
from cablespec.coax.inspection.electrical_inputs import BANDS
from cablespec.coax.inspection.inputs import FIELDS, VSWR_RETESTS
from cablespec.core.checks import limit
from cablespec.core.results import Working
from cablespec.core.text import Text

# 4.3.2, 4.5.3 and 4.6.1.3.
_ADHESION_N, _SHRINKAGE_MM = Decimal(98), Decimal("6.4")
_OIT_BEFORE_MIN, _OIT_AFTER_MIN = Decimal(30), Decimal(21)
_LENGTH_ERROR_PCT = Decimal(5)
_SHOCK_INNER_MM, _SHOCK_INSULATION_MM = Decimal("1.6"), Decimal("3.2")

_JACKET_WHOLE = Text("芯轴 {d} mm，护套无裂纹或损伤", "No jacket damage on a {d} mm mandrel")
_METAL_WHOLE = Text("芯轴 {d} mm，15 次后金属件无裂纹", "No cracked metal after 15 bends on a {d} mm mandrel")


def judge_all(bench: Bench) -> None:
    for title, part in (
        (Text("例行试验（表 12）", "Routine tests (Table 12)"), _routine),
        (Text("抽样试验（表 13）", "Sample tests (Table 13)"), _sample),
        (Text("型式试验（表 14）", "Type tests (Table 14)"), _type),
        (Text("检验表以外的要求", "Requirements outside the inspection tables"), _others),
    ):
        bench.section(title)
        part(bench)


def _routine(bench: Bench) -> None:
    cable = bench.cable
    bench.start("12-1", "4.5.1")
    bench.tick(
        "jacket_appearance", Text("平滑，无孔、裂口、气泡、凹坑", "Smooth; no holes, splits or blisters")
    )
    bench.start("12-2", "4.5.1")
    bench.check("jacket_thickness_mm", limit(low=cable.cell("7", "jacket_thickness")))
    bench.start("12-3", "4.5.1")
    bench.check("jacket_diameter_mm", limit(high=cable.cell("7", "jacket_diameter")))
    bench.start("12-4", "4.5.1")
    bench.check(
        "spark_voltage_v", bench.own("spark_voltage_min_v", limit(low=cable.cell("8", "spark")), "low")
    )
    bench.tick("spark", Text("交流，不击穿", "No breakdown, AC"))
    bench.start("12-5", "4.6.2")
    bench.check("dielectric_voltage_v", limit(low=cable.cell("8", "dielectric_strength")))
    bench.tick("dielectric", Text("直流 1 min，不击穿", "No breakdown in 1 min, DC"))


def _sample(bench: Bench) -> None:
    electrical.resistances(bench)
    electrical.attenuations(bench)
    electrical.vswr(bench)
    electrical.line_constants(bench)
    dimensions.inner_conductor(bench)
    dimensions.outer_conductor(bench)
    electrical.insulation_resistance(bench)
    _length_marks(bench)


def _length_marks(bench: Bench) -> None:
    bench.start("13-11", "4.5.3")
    name, error = "length_error_pct", None
    bench.one_way(name, "marked_length_m", "actual_length_m")
    if bench.has("marked_length_m", "actual_length_m"):
        marked, actual = (
            bench.needed("marked_length_m", "actual_length_m"),
            bench.needed("actual_length_m", "marked_length_m"),
        )
        error = 100 * (actual - marked) / marked
        meaning = Text("负值表示实际长度短于米标", "Negative if the cable is shorter than marked")
        working = Working("", "100·(l − l₀) / l₀", f"100 × ({actual} − {marked}) / {marked}", meaning)
        bench.reduced(name, FIELDS[name].label, error, "%", bench.source, working)
    bench.check(name, bench.own("length_error_max_pct", around(Decimal(0), _LENGTH_ERROR_PCT), "both"), error)


def _type(bench: Bench) -> None:
    dimensions.ovality(bench)
    bench.start("14-2", "4.3.2")
    bench.check("adhesion_n", limit(low=_ADHESION_N))
    bench.start("14-3", "4.3.2")
    bench.check("shrinkage_mm", limit(high=_SHRINKAGE_MM))
    bench.start("14-4", "4.3.2")
    bench.check("oit_before_min", limit(low=_OIT_BEFORE_MIN))
    bench.check("oit_after_min", limit(low=_OIT_AFTER_MIN))
    bench.start("14-5", "4.5.1")
    standard, clause = (
        ("YD/T 886-1997", "4.13") if bench.cable.flame_retardant else ("YD/T 322-1996", "3.7.13")
    )
    bench.tick("jacket_properties", Text(f"符合 {standard} 的 {clause}", f"As in {clause} of {standard}"))
    _environmental(bench)
    _flame(bench)


def _environmental(bench: Bench) -> None:
    cable = bench.cable
    bench.start("14-6", "4.6.1.1")
    bench.tick("cold_bend", _JACKET_WHOLE.format(d=cable.cell("9", "cold_bend").text))
    bench.start("14-7", "4.6.1.2")
    bench.tick("cycling", _JACKET_WHOLE.format(d=cable.cell("9", "temperature_cycling").text))
    _vswr_after(bench, "cycling")
    bench.start("14-8", "4.6.1.3")
    for name, most in (("shock_inner_mm", _SHOCK_INNER_MM), ("shock_insulation_mm", _SHOCK_INSULATION_MM)):
        bench.check(name, limit(high=most), max(map(abs, bench.readings(name)), default=None))
    bench.start("14-9", "4.6.1.4")
    bench.tick("bending", _METAL_WHOLE.format(d=cable.cell("9", "repeated_bending").text))
    _vswr_after(bench, "bending")
    bench.start("14-10", "4.6.1.5")
    bench.check("crush_load_n_mm", limit(low=cable.cell("11", "crush")))
    _vswr_after(bench, "crush")


def _vswr_after(bench: Bench, test: str) -> None:
    given = [group for group in BANDS if bench.has(f"vswr_after_{test}_{group}")]
    for group in given:
        bench.check(f"vswr_after_{test}_{group}", electrical.vswr_limit(bench, group))
    if not given:
        electrical.vswr_not_measured(bench, f"vswr_after_{test}", VSWR_RETESTS[test])


def _flame(bench: Bench) -> None:
    if not bench.cable.flame_retardant:
        return
    bench.start("14-11", "4.6.1.6")
    bench.tick("flame_single", Text("通过 GB/T 18380.1", "Passes GB/T 18380.1"))
    if bench.flag("inside_equipment") or bench.has("flame_bunched"):
        bench.tick("flame_bunched", Text("通过 GB/T 18380.3 的 C 类", "Passes GB/T 18380.3, category C"))


def _others(bench: Bench) -> None:
    bench.start("", "4.3")
    bench.tick(
        "insulation_structure", Text("闭孔泡沫，连续同心，各层粘牢", "Closed-cell, concentric, layers bonded")
    )
    dimensions.outer_condition(bench)
    bench.start("", "4.5.3")
    bench.tick("marking", Text("每米印有厂名、年份、型号、米数", "Maker, year, code and length every metre"))
    bench.start("", "7.2")
    bench.check("winding_diameter_mm", limit(low=bench.cable.cell("9", "repeated_bending")))
    bench.tick("packing", Text("端头密封，标志和合格证齐全", "Ends sealed; labelled, with its certificate"))
