import numpy as np
import pytest
import skrf
from skrf.media import DistributedCircuit

from cablespec import InputError
from cablespec.science import sweep_coax, sweep_openwire, write_touchstone


def read_back(folder, sweep, **options):
    write_touchstone(folder / "线路 1.s2p", sweep, **options)
    return skrf.Network(str(folder / "线路 1.s2p"))


def test_coax_has_the_tables_loss_and_the_nominal_delay(tmp_path):
    network = read_back(tmp_path, sweep_coax([1799.9, 1800, 1800.1], cable="HCAAY-50-12", length_m=50))
    assert network.f[1] == 1.8e9
    assert network.z0[0, 0] == 50
    assert network.s21.s_db[1, 0, 0] == pytest.approx(-5.615)
    assert network.s21.group_delay[1, 0, 0].real == pytest.approx(50 / (0.88 * 299_792_458))
    assert abs(network.s[:, 0, 0]).max() < 1e-12


@pytest.mark.parametrize(("options", "ohm"), [({}, 600), ({"reference_ohm": "0.15 kΩ"}, 150)])
def test_open_wire_is_the_line_that_scikit_rf_builds_from_the_same_constants(tmp_path, options, ohm):
    sweep = sweep_openwire(np.linspace(0.2, 150, 60), conductor="7/1.8", length_km=120)
    network = read_back(tmp_path, sweep, **options)
    per_metre = {"R": sweep.r_ohm_km / 1e3, "L": sweep.l_mh_km / 1e6, "C": sweep.c_nf_km / 1e12}
    medium = DistributedCircuit(network.frequency, z0_port=ohm, G=sweep.g_us_km / 1e9, **per_metre)
    np.testing.assert_allclose(network.s, medium.line(120e3, "m").s, atol=1e-7)
    assert network.is_passive()


def test_at_dc_a_line_without_leakage_is_a_resistor(tmp_path):
    network = read_back(tmp_path, sweep_openwire([0, 1], conductor="7/1.8", length_km=100, g0_us_km=0))
    assert network.s[0, 1, 0] == pytest.approx(1200 / (1200 + 376.1), rel=1e-4)


def test_a_very_long_line_passes_nothing_and_overflows_nothing(tmp_path):
    network = read_back(tmp_path, sweep_coax([3000], cable="HCAHY-50-5", length_m=100_000))
    assert abs(network.s).max() < 1e-12


@pytest.mark.parametrize(
    ("name", "frequencies", "options", "field"),
    [
        ("line.txt", [1, 2], {}, "path"),
        ("line.s2p", [2, 1], {}, "sweep"),
        ("line.s2p", [[1, 2]], {}, "sweep"),
        ("line.s2p", [1, 2], {"reference_ohm": 0}, "reference_ohm"),
    ],
)
def test_refusals_write_nothing(tmp_path, name, frequencies, options, field):
    with pytest.raises(InputError) as refusal:
        write_touchstone(tmp_path / name, sweep_openwire(frequencies, conductor="7/1.8"), **options)
    assert refusal.value.field == field
    assert not list(tmp_path.iterdir())
