"""Takes out of Pyodide what serves only to link extension modules, of which the site loads none.

It exports 8,500 symbols for them, and wraps and indexes every one at each start. No C code is changed.
"""

import re
from collections.abc import Collection

_IMPORT_SECTION, _EXPORT_SECTION = 2, 7
_HEADER_SIZE = 8
_ASSIGNMENTS = re.compile(r"var [\w$,]+;function assignWasmExports\(wasmExports\)\{([^}]*)\}")
_EXPORT = re.compile(r'wasmExports(?:\["|\.)([\w$]+)')
_VARIABLE = re.compile(r"(?:^|(?<==))([\w$]+)=")
_IMPORTS = re.compile(r"wasmImports=\{([^}]*)\}")
_OFFER = re.compile(r'(?<=;)Module\["([\w$]+)"\]=\1;')
_PROPERTY = re.compile(r'(?:\.|\["|\{ )([\w$]+)')
_WORD = re.compile(r"[\w$]+")
# Each gives every function a wrapper or an address, in case an extension asks for it.
_LINKING = ("updateGOT(origExports);", "updateTableMap(0,wasmTable.length)")


def trim(glue: str, wasm: bytes, caller: str) -> tuple[str, bytes]:
    """Pyodide's script and module with only the exports that the script itself or `caller` names."""
    before, assignments, after = _ASSIGNMENTS.split(glue)
    for step in _LINKING:
        start, end = before.split(step)
        before = start + end
    # From disk its own address is as long as the script, and it only looks there for files that we hand it.
    before = before.replace("_scriptName=import.meta.url", '_scriptName=""')
    named = set(_WORD.findall(f"{before} {after} {caller}"))
    by_string = set(_EXPORT.findall(before + after))
    kept = [one for one in assignments.split(";") if named.intersection(_VARIABLE.findall(one))]
    variables = ",".join(name for one in kept for name in _VARIABLE.findall(one))
    body = ";".join(kept)
    script = f"{before}var {variables};function assignWasmExports(wasmExports){{{body}}}{after}"
    return _without_offers(script, wasm, caller), _with_exports(wasm, by_string.union(_EXPORT.findall(body)))


def _without_offers(script: str, wasm: bytes, caller: str) -> str:
    """The script offers extensions 1,800 functions of its own, for graphics, sound and the like."""
    start = _section(wasm, _IMPORT_SECTION)
    imported = wasm[start : sum(_read_number(wasm, start + 1))]
    before, offers, after = _IMPORTS.split(script)
    taken = [one for one in offers.split(",") if one.partition(":")[0].strip('"').encode() in imported]
    script = f"{before}wasmImports={{{','.join(taken)}}}{after}"
    read = set(_PROPERTY.findall(f"{_OFFER.sub('', script)} {caller}"))
    return _OFFER.sub(lambda offer: offer[0] if offer[1] in read else "", script)


def _section(wasm: bytes, kind: int) -> int:
    start = _HEADER_SIZE
    while wasm[start] != kind:
        start = sum(_read_number(wasm, start + 1))
    return start


def _with_exports(wasm: bytes, names: Collection[str]) -> bytes:
    start = _section(wasm, _EXPORT_SECTION)
    count, at = _read_number(wasm, _read_number(wasm, start + 1)[1])
    kept = []
    for _ in range(count):
        size, name = _read_number(wasm, at)
        # The name is followed by a byte for its kind, and its index.
        _, end = _read_number(wasm, name + size + 1)
        if wasm[name : name + size].decode() in names:
            kept.append(wasm[at:end])
        at = end
    section = _number(len(kept)) + b"".join(kept)
    return wasm[: start + 1] + _number(len(section)) + section + wasm[at:]


def _read_number(data: bytes, at: int) -> tuple[int, int]:
    r"""An unsigned LEB128 number, and where it ends.

    >>> _read_number(b"\xe5\x8e\x26", 0)
    (624485, 3)
    """
    if data[at] < 0x80:
        return data[at], at + 1
    rest, end = _read_number(data, at + 1)
    return rest << 7 | data[at] & 0x7F, end


def _number(value: int) -> bytes:
    return bytes([value]) if value < 0x80 else bytes([value & 0x7F | 0x80]) + _number(value >> 7)
