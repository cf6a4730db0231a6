"""The runtime as it is published. Each name carries a hash of the content, so two releases never mix."""

import base64
import gzip
import io
import json
import re
import zipfile
from pathlib import Path
from typing import NamedTuple

from cablespec.site import cache
from cablespec.site.runtime.packs import claims, declared_packs, make_packs, needed_with
from cablespec.site.runtime.pyodide import INSIDE, Pyodide

_NEEDED_TO_START = ("encodings/__init__.py", "encodings/aliases.py", "encodings/utf_8.py")
_WORKER_MODULES = ("download", "interpreter", "snapshot", "worker")
_LINKAGE = re.compile(r'^import .* from "\./\w+\.mjs";$|^export ', re.MULTILINE)


class File(NamedTuple):
    name: str
    content: bytes

    def as_script(self) -> bytes:
        """The same file in the only form that a page opened from disk can load."""
        kind = "text/javascript" if self.name.endswith(".js") else "application/gzip"
        start = f'CableSpec.receiveFile("{self.name}", "data:{kind};base64,'.encode()
        return start + base64.b64encode(self.content) + b'");\n'


class Runtime(NamedTuple):
    parts: dict[str, File]
    packs: dict[str, File]

    def files(self) -> list[File]:
        return [*self.parts.values(), *self.packs.values()]

    def manifest(self) -> str:
        """`PythonFiles` of python.d.ts."""
        declared = declared_packs()
        described = {
            "release": cache.key(*(file.name for file in self.files()))[:12],
            "parts": {role: file.name for role, file in self.parts.items()},
            "packs": {name: file.name for name, file in self.packs.items()},
            "needs": {name: sorted(needed_with(name, declared)) for name in declared},
            "claims": claims(declared),
        }
        return f"CableSpec.pythonFiles = {json.dumps(described)};\n"


def make_runtime(project: Path) -> Runtime:
    pyodide = Pyodide(project)
    parts = {
        "worker": _script("worker", _worker(pyodide.scripts)),
        "glue": _script("pyodide.asm", pyodide.glue.encode()),
        "wasm": _packed("pyodide.asm.wasm", pyodide.wasm),
        "library": _packed("start", _starting_library(pyodide)),
    }
    return Runtime(parts, {name: _packed(name, pack) for name, pack in make_packs(pyodide).items()})


def _script(stem: str, content: bytes) -> File:
    """Named .js because many servers don't know .mjs."""
    return File(f"{stem}.{cache.key(content)[:12]}.js", content)


def _packed(stem: str, content: bytes) -> File:
    """Named .bin because a server may unpack or refuse .gz."""
    key = cache.key("gzip", content)
    packed = cache.remember(key, lambda: gzip.compress(content, mtime=0))
    return File(f"{stem}.{cache.key(packed)[:12]}.bin", packed)


def _worker(scripts: Path) -> bytes:
    """In one block, so that a copy that is cut short anywhere fails at once instead of staying silent."""
    modules = ((scripts / f"{name}.mjs").read_text(encoding="utf-8") for name in _WORKER_MODULES)
    return ("{\n" + _LINKAGE.sub("", "".join(modules)) + "}\n").encode()


def _starting_library(pyodide: Pyodide) -> bytes:
    """What Python imports before it can read packs, as a zip of .pyc files."""
    library = pyodide.standard_library()
    sources = {path: library[path] for path in _NEEDED_TO_START}
    sources["cablespec_packs.py"] = (INSIDE / "cablespec_packs.py").read_bytes()
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as archive:
        for path, code in sorted(pyodide.compile(sources).items()):
            entry = zipfile.ZipInfo(f"{path}c")
            entry.create_system = 0
            archive.writestr(entry, code)
    return packed.getvalue()
