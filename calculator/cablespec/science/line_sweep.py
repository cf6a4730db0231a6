"""An open-wire line over an array of frequencies."""

from typing import NamedTuple

import numpy as np

from cablespec.openwire.line import DB_PER_NEPER, Line
from cablespec.science.arrays import Reals
from cablespec.science.skin import loop_constants


class OpenWireSweep(NamedTuple):
    """The results of `openwire-line` under the same names, each an array in the shape of the frequencies."""

    line: Line
    frequency_khz: Reals
    r_ohm_km: Reals
    l_mh_km: Reals
    c_nf_km: Reals
    g_us_km: Reals
    alpha_mnp_km: Reals
    alpha_db_km: Reals
    beta_mrad_km: Reals
    z0_ohm: Reals
    z0_deg: Reals


def sweep_line(line: Line, frequency_khz: Reals) -> OpenWireSweep:
    resistance, inductance = loop_constants(line, frequency_khz)
    leakage = line.leakage.direct_us_km + line.leakage.slope_ns_km_hz * frequency_khz
    series = resistance + 2j * np.pi * frequency_khz * inductance
    shunt = 1e-6 * (leakage + 2j * np.pi * frequency_khz * line.c_nf_km)
    propagation = np.sqrt(series * shunt)
    with np.errstate(divide="ignore"):  # at DC, a line without leakage has an infinite impedance
        impedance = np.sqrt(abs(series) / abs(shunt))
    return OpenWireSweep(
        line,
        frequency_khz,
        r_ohm_km=resistance,
        l_mh_km=inductance,
        c_nf_km=np.full_like(resistance, line.c_nf_km),
        g_us_km=leakage,
        alpha_mnp_km=1000 * propagation.real,
        alpha_db_km=DB_PER_NEPER * propagation.real,
        beta_mrad_km=1000 * propagation.imag,
        z0_ohm=impedance,
        z0_deg=np.degrees(np.angle(series) - np.angle(shunt)) / 2,
    )
