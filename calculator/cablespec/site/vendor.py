"""The npm packages that the site ships: pinned, checked against their hashes and cached.

An archive is looked for in the cache, then in the kit that CABLESPEC_KIT names, then with npm, which
honours the user's mirror and proxy. CABLESPEC_OFFLINE=1 rules out the last.
"""

import base64
import hashlib
import io
import os
import subprocess
import tarfile
import tempfile
from pathlib import Path
from typing import NamedTuple

from cablespec.core.text import Text
from cablespec.site import cache
from cablespec.site.errors import BuildError
from cablespec.site.node import npm


class Pin(NamedTuple):
    version: str
    sha512: str
    """In base64, as `npm view NAME dist.integrity` prints it."""


PINS = {
    "pyodide": Pin(
        "314.0.8", "74Wq1kXOC+CCEzAfxuRAO701nAcCMLjf8NrwvWpu8S41dVMXwXmLQ05dYB+F4e46AdnGo0oq7YHSVUpHsoarLQ=="
    ),
    "uplot": Pin(
        "1.6.32", "KIMVnG68zvu5XXUbC4LQEPnhwOxBuLyW1AHtpm6IKTXImkbLgkMy+jabjLgSLMasNuGGzQm/ep3tOkyTxpiQIw=="
    ),
    "minisearch": Pin(
        "7.2.0", "dqT2XBYUOZOiC5t2HRnwADjhNS2cecp9u+TJRiJ1Qp/f5qjkeT5APcGPjHw+bz89Ms8Jp+cG4AlE+QZ/QnDglg=="
    ),
    "@fontsource/noto-sans-math": Pin(
        "5.3.0", "CzodkZ4R2VC73rqbNbVpiI94fXZJLFEMNBTAM3DFadjAKrjLQ2Fr+s2yM2c5uS+frBZ2IM+LyMo6COhAzV7hCA=="
    ),
    "axe-core": Pin(
        "4.14.1", "FHfa+lmNjQZfJz1q8wKqIDwC6DExcHt/pkjNQb09a3NPjCKg2rhu5qb2S4r76ASyFNNtuFooJpZe37OgudVGtQ=="
    ),
}
# axe is for the tests alone.
SHIPPED = tuple(name for name in PINS if name != "axe-core")

_DOWNLOAD_TIMEOUT_S = 600
_SILENCE_TIMEOUT_MS = 30_000

_ADVICE = Text(
    "请联网后重试（可用 npm_config_registry 指定镜像）；或在联网的电脑上运行 `cablespec site kit`，"
    "把生成的文件夹拷到本机，再运行 `cablespec site build --kit 文件夹`。",
    "Connect and try again (npm_config_registry chooses a mirror); or run `cablespec site kit` on a "
    "connected machine, bring its folder here and run `cablespec site build --kit FOLDER`.",
)
_NOT_CACHED = Text(
    "离线构建需要 {file}，但缓存（{cache}）和离线构建包中都没有。{advice}",
    "An offline build needs {file}, which is neither in the cache ({cache}) nor in a kit. {advice}",
)
_NOT_DOWNLOADED = Text(
    "缓存中没有 {file}，下载也未成功（{cause}）。{advice}",
    "{file} is not in the cache and could not be downloaded ({cause}). {advice}",
)
_CORRUPT = Text(
    "{file} 的校验值不符，文件已损坏或被改动，未写入缓存。{advice}",
    "{file} does not match its pinned hash: it is damaged or altered, and was not cached. {advice}",
)


def npm_package(name: str) -> Path:
    """The folder of an unpacked package. Files that differ from the checked archive are written anew."""
    home = cache.folder() / "npm" / archive_name(name).removesuffix(".tgz")
    with tarfile.open(fileobj=io.BytesIO(archive(name))) as packed:
        for member in packed:
            if source := packed.extractfile(member):
                content, path = source.read(), home / member.name.partition("/")[2]
                if not path.is_file() or path.read_bytes() != content:
                    cache.write_whole(path, content)
    return home


def archive_name(name: str) -> str:
    """As npm names it.

    >>> archive_name("@fontsource/noto-sans-math")
    'fontsource-noto-sans-math-5.3.0.tgz'
    """
    return f"{name.removeprefix('@').replace('/', '-')}-{PINS[name].version}.tgz"


def archive(name: str) -> bytes:
    """A package's checked archive."""
    cached = cache.folder() / "npm" / archive_name(name)
    if cached.is_file() and _is_genuine(name, content := cached.read_bytes()):
        return content
    origin, content = _from_kit(name) or (archive_name(name), _download(name))
    if not _is_genuine(name, content):
        raise BuildError(_CORRUPT.format(file=origin, advice=_ADVICE))
    cache.write_whole(cached, content)
    return content


def _is_genuine(name: str, content: bytes) -> bool:
    return base64.b64encode(hashlib.sha512(content).digest()).decode() == PINS[name].sha512


def _from_kit(name: str) -> tuple[str, bytes] | None:
    kit = os.environ.get("CABLESPEC_KIT")
    if kit and (path := Path(kit, "npm", archive_name(name))).is_file():
        return str(path), path.read_bytes()
    return None


def _download(name: str) -> bytes:
    file = archive_name(name)
    if os.environ.get("CABLESPEC_OFFLINE"):
        raise BuildError(_NOT_CACHED.format(file=file, cache=cache.folder(), advice=_ADVICE))
    with tempfile.TemporaryDirectory() as scratch:
        # npm's own retries would take over a minute to find that there is no network.
        options = ["--fetch-retries=0", f"--fetch-timeout={_SILENCE_TIMEOUT_MS}", "--ignore-scripts"]
        options += ["--no-update-notifier", f"--cache={scratch}/cache", f"--pack-destination={scratch}"]
        try:
            done = npm(["pack", f"{name}@{PINS[name].version}", *options], _DOWNLOAD_TIMEOUT_S)
        except subprocess.TimeoutExpired:
            cause = f"> {_DOWNLOAD_TIMEOUT_S} s"
        else:
            if done.returncode == 0:
                return Path(scratch, file).read_bytes()
            errors = [line for line in done.stderr.splitlines() if line.startswith("npm error")]
            cause = errors[0] if errors else f"npm: {done.returncode}"
    raise BuildError(_NOT_DOWNLOADED.format(file=file, cause=cause, advice=_ADVICE))
