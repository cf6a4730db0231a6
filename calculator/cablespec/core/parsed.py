"""TOML parsed ahead of time, as Python compiles modules: parsing is a quarter of a calculation's start.

The wheel and the browser's packs carry this form. A checkout has only the TOML.
"""

import marshal
from decimal import Decimal
from typing import Any

FOLDER = "_parsed"
# Every Python reads this format, and equal data always gives equal bytes in it.
_MARSHAL_FORMAT = 2


def parse(source: bytes) -> dict[str, Any]:
    """Decimals keep the digits as printed."""
    import tomllib

    return tomllib.loads(source.decode(), parse_float=Decimal)


def pack(source: bytes) -> bytes:
    """
    >>> unpack(pack(b'wall = [{ value = 0.50 }, 2, "0.50", true]'))
    {'wall': [{'value': Decimal('0.50')}, 2, '0.50', True]}
    """
    import tomllib

    # marshal has no Decimal and TOML has no bytes, so the one stands for the other.
    return marshal.dumps(tomllib.loads(source.decode(), parse_float=str.encode), _MARSHAL_FORMAT)


def unpack(packed: bytes) -> dict[str, Any]:
    data: dict[str, Any] = marshal.loads(packed)
    _restore_decimals(data)
    return data


def _restore_decimals(holder: Any) -> None:
    for key, value in holder.items() if type(holder) is dict else enumerate(holder):
        kind = type(value)
        if kind is bytes:
            holder[key] = Decimal(value.decode())
        elif kind is dict or kind is list:
            _restore_decimals(value)


def stamped(source: bytes) -> bytes:
    """The packed data behind a copy of its source, so that it can never stand in for an edited table."""
    return source + b"\0" + pack(source)


def read(source: bytes, stamped_copy: bytes) -> dict[str, Any]:
    """
    >>> read(b"a = 1.0", stamped(b"a = 1.0")), read(b"a = 1.5", stamped(b"a = 1.0"))
    ({'a': Decimal('1.0')}, {'a': Decimal('1.5')})
    """
    stamp, _, packed = stamped_copy.partition(b"\0")
    return unpack(packed) if packed and stamp == source else parse(source)
