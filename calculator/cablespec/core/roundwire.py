"""Internal impedance of a straight round wire, solid or of two concentric metals, from DC upward."""

import cmath
import math
from typing import NamedTuple

from cablespec.core.bessel import scaled_i, scaled_i_and_k

MU_0 = 4e-7 * math.pi

# Below this |k·r| the current is as at DC to 1e-12, and the Bessel form would lose the reactance in rounding.
_UNIFORM_BELOW = 2e-3


class Metal(NamedTuple):
    conductivity_s_m: float
    relative_permeability: float = 1.0


def wave_number(metal: Metal, frequency_hz: float) -> complex:
    """k = √(jωμσ), in 1/m."""
    omega_mu = 2 * math.pi * frequency_hz * MU_0 * metal.relative_permeability
    return cmath.sqrt(1j * omega_mu * metal.conductivity_s_m)


def solid_impedance(radius_m: float, metal: Metal, frequency_hz: float) -> complex:
    """R + jωL of a solid wire, in Ω/m.

    >>> round(1000 * solid_impedance(0.5e-3, Metal(58e6), 0).real, 2)
    21.95
    """
    kr = wave_number(metal, frequency_hz) * radius_m
    direct = 1 / (math.pi * radius_m**2 * metal.conductivity_s_m)
    if abs(kr) < _UNIFORM_BELOW:
        return complex(direct, 2 * math.pi * frequency_hz * solid_dc_inductance(metal))
    i0, i1 = scaled_i(kr)
    return direct * kr * i0 / (2 * i1)


def layered_impedance(
    core_radius_m: float, radius_m: float, core: Metal, shell: Metal, frequency_hz: float
) -> complex:
    """R + jωL of a core inside a shell, in Ω/m, for 0 < `core_radius_m` < `radius_m`."""
    k = wave_number(shell, frequency_hz)
    inner, outer = k * core_radius_m, k * radius_m
    if max(abs(outer), abs(wave_number(core, frequency_hz)) * core_radius_m) < _UNIFORM_BELOW:
        inductance = layered_dc_inductance(core_radius_m, radius_m, core, shell)
        resistance = 1 / sum(_conductances(core_radius_m, radius_m, core, shell))
        return complex(resistance, 2 * math.pi * frequency_hz * inductance)
    # The core's surface impedance E/H, in units of the shell's wave impedance.
    core_surface = 2 * math.pi * core_radius_m * solid_impedance(core_radius_m, core, frequency_hz)
    g = core_surface * shell.conductivity_s_m / k
    i0, i1, k0, k1 = scaled_i_and_k(inner)
    reflected = (g * i1 - i0) / (g * k1 + k0) * cmath.exp(2 * (inner - outer))
    i0, i1, k0, k1 = scaled_i_and_k(outer)
    return (
        k / (2 * math.pi * radius_m * shell.conductivity_s_m) * (i0 + reflected * k0) / (i1 - reflected * k1)
    )


def solid_dc_inductance(metal: Metal) -> float:
    """Internal inductance at DC, in H/m. It doesn't depend on the radius."""
    return MU_0 * metal.relative_permeability / (8 * math.pi)


def layered_dc_inductance(core_radius_m: float, radius_m: float, core: Metal, shell: Metal) -> float:
    """Internal inductance at DC, in H/m, from the magnetic energy in both metals."""
    in_core, in_shell = _conductances(core_radius_m, radius_m, core, shell)
    core_share = in_core / (in_core + in_shell)
    # At x = r / radius_m in the shell, the enclosed share of the current is offset + slope·x².
    ratio = core_radius_m / radius_m
    slope = (1 - core_share) / (1 - ratio**2)
    offset = 1 - slope
    integral = (
        -(offset**2) * math.log(ratio) + offset * slope * (1 - ratio**2) + slope**2 * (1 - ratio**4) / 4
    )
    return solid_dc_inductance(core) * core_share**2 + 4 * solid_dc_inductance(shell) * integral


def _conductances(core_radius_m: float, radius_m: float, core: Metal, shell: Metal) -> tuple[float, float]:
    return (
        math.pi * core_radius_m**2 * core.conductivity_s_m,
        math.pi * (radius_m**2 - core_radius_m**2) * shell.conductivity_s_m,
    )
