"""Imports from packs: marshalled dicts of path to content, which the worker hands to `add`.

`base` also holds the index, which says what is in which pack. Python can't wait for a download, so a call
that wants an absent pack is abandoned, and made again once the pack is here.
"""

import gc
import marshal
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from importlib.machinery import ModuleSpec
    from types import ModuleType
else:
    from _frozen_importlib import ModuleSpec

# Starting makes many objects and no garbage, so the usual 2000 would search for it in vain.
_ALLOCATIONS_BETWEEN_COLLECTIONS = 100_000
_PYC_HEADER_SIZE = 16
_ENDINGS = ("/__init__.pyc", "/__init__.py", ".pyc", ".py")

_pack_of: dict[str, str] = {}
_loaded: dict[str, dict[str, bytes]] = {}


class _Absent(BaseException):
    """No Exception, so that nothing on the way out takes it for a damaged file or a missing module."""


def add(message: bytes) -> bytes:
    """Takes a pack's name, a line break and its content."""
    name, _, content = message.partition(b"\n")
    files = _loaded[name.decode()] = marshal.loads(content)
    if "index" in files:
        gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
        for pack, paths in marshal.loads(files["index"]).items():
            _pack_of.update(dict.fromkeys(paths, pack))
        # After the built-in and frozen modules, before the search of the file system.
        sys.meta_path.insert(2, _Importer())
    return b""


def serve(message: bytes) -> bytes:
    """The answer of `cablespec._browser.dispatch`, or `W` and the name of the pack that it wants."""
    try:
        answer: bytes = sys.modules["cablespec._browser"].dispatch(message)
    except _Absent as absent:
        return b"W" + str(absent).encode()
    return answer


def preload(module: bytes) -> bytes:
    """Whatever goes wrong here will go wrong again in the call that needs the module, which can report it."""
    name = f"cablespec.{module.decode() or '_browser'}"
    if name not in sys.modules:
        try:
            __import__(name)
            if ".tools." in name:
                from cablespec._browser.tool import run_in

                run_in(name)
        except (_Absent, Exception):
            pass
        gc.freeze()  # All this stays for good, and a collection that searched it would hold up a keystroke.
    return b""


def fetch(pack: str) -> None:
    """A host that can get a pack at once may replace this with a function that adds it."""
    raise _Absent(pack)


def loaded() -> list[str]:
    return list(_loaded)


def read(path: str) -> bytes:
    # Several packs may hold the same standard module.
    for files in _loaded.values():
        if path in files:
            return files[path]
    if path not in _pack_of:
        raise FileNotFoundError(path)
    fetch(_pack_of[path])
    return _loaded[_pack_of[path]][path]


def list_dir(folder: str) -> set[str]:
    prefix = folder.rstrip("/") + "/"
    return {path[len(prefix) :].partition("/")[0] for path in _pack_of if path.startswith(prefix)}


class _Importer:
    def find_spec(self, name: str, path: object = None, target: object = None) -> "ModuleSpec | None":
        stem = name.replace(".", "/")
        for ending in _ENDINGS:
            if stem + ending in _pack_of:
                is_package = ending.startswith("/")
                spec = ModuleSpec(name, self, origin=f"/{stem}{ending}", is_package=is_package)  # type: ignore[arg-type]
                spec.has_location = True
                return spec
        return None

    def create_module(self, spec: "ModuleSpec") -> None:
        return None

    def exec_module(self, module: "ModuleType") -> None:
        path = str(module.__file__)[1:]
        content = read(path)
        if path.endswith(".pyc"):
            code = marshal.loads(content[_PYC_HEADER_SIZE:])
        else:
            code = compile(content, path, "exec")
        exec(code, module.__dict__)
