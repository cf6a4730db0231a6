import json
import os
import subprocess
import sys

WIRE = ["cca-wire", "15H", "4.80"]


def command(*argv, options=(), **environment):
    return subprocess.run(
        [sys.executable, *options, "-m", "cablespec", *argv],
        capture_output=True,
        env=os.environ | environment,
    )


def test_a_legacy_code_page_gives_no_traceback_and_whole_json():
    assert b"152 MPa" in command(*WIRE, "--lang", "zh", PYTHONIOENCODING="cp1252").stdout
    printed = json.loads(command(*WIRE, "--json", PYTHONIOENCODING="cp1252").stdout)
    assert printed["results"]["resistance_max_ohm_km"]["unit"] == "Ω/km"


def test_a_calculation_imports_nothing_slow():
    timings = command(*WIRE, options=["-X", "importtime"]).stderr.decode()
    imported = {line.rpartition("|")[2].strip() for line in timings.splitlines()}
    assert "cablespec.cca.limits" in imported
    assert not imported & {"argparse", "dataclasses", "inspect", "numpy", "cablespec.coax", "cablespec.site"}
