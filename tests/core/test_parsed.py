from pathlib import Path

import pytest

import cablespec
from cablespec.core import parsed

SAMPLE = b'wall = 0.50\nlow = -1_000.0\nsmall = 5e-3\n[rows]\n"0.5" = [{ value = +1.0 }, 7, "1.0", []]\n'


def test_packing_keeps_every_digit_and_every_type():
    assert repr(parsed.unpack(parsed.pack(SAMPLE))) == (
        "{'wall': Decimal('0.50'), 'low': Decimal('-1000.0'), 'small': Decimal('0.005'), "
        "'rows': {'0.5': [{'value': Decimal('1.0')}, 7, '1.0', []]}}"
    )


def test_every_table_unpacks_as_it_parses():
    files = sorted(Path(cablespec.__file__).parent.glob("*/**/*.toml"))
    if not files:
        pytest.skip("The browser's runtime holds the packed form alone")
    for source in map(Path.read_bytes, files):
        assert repr(parsed.read(source, parsed.stamped(source))) == repr(parsed.parse(source))
