"""The user's cache folder. Entries appear whole or not at all, so builds may share it and be interrupted."""

import hashlib
import os
import sys
import uuid
from collections.abc import Callable
from pathlib import Path

_SEAL_SIZE = hashlib.sha256().digest_size


def folder() -> Path:
    if chosen := os.environ.get("CABLESPEC_CACHE"):
        return Path(chosen).resolve()
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home()) / "cablespec" / "cache"
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "cablespec"
    return Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "cablespec"


def write_whole(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{uuid.uuid4().hex}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)


def key(*parts: str | bytes) -> str:
    digest = hashlib.sha256()
    for part in parts:
        digest.update(hashlib.sha256(part.encode() if isinstance(part, str) else part).digest())
    return digest.hexdigest()[:32]


def read(name: str) -> bytes | None:
    """An entry, or None if it is absent or has been damaged."""
    try:
        sealed = _entry(name).read_bytes()
    except FileNotFoundError:
        return None
    content = sealed[_SEAL_SIZE:]
    return content if hashlib.sha256(content).digest() == sealed[:_SEAL_SIZE] else None


def write(name: str, content: bytes) -> None:
    write_whole(_entry(name), hashlib.sha256(content).digest() + content)


def remember(name: str, make: Callable[[], bytes]) -> bytes:
    content = read(name)
    if content is None:
        content = make()
        write(name, content)
    return content


def _entry(name: str) -> Path:
    return folder() / "made" / name[:2] / name
