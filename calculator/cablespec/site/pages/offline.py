"""Makes the hosted site installable, and usable with the network off."""

import hashlib
import json
from collections.abc import Iterator
from pathlib import Path

from cablespec.core.text import LANGS, Lang
from cablespec.site import folders
from cablespec.site.page import Asset, Everywhere, address, way_up
from cablespec.site.site import NAME, Site

# Last, because it lists what the others wrote.
FINISH_ORDER = 100

_ICON_SIZES = (192, 512)
_COLOUR = "#12263a"
_FOR_DISK_ONLY = "assets/python/disk/"


def generate(site: Site) -> Iterator[Asset | Everywhere]:
    for size in _ICON_SIZES:
        yield Asset(f"assets/icon-{size}.png", site.root / "site_templates" / "runtime" / f"icon-{size}.png")
    for lang in LANGS:
        yield Asset(address("app.webmanifest", lang), json.dumps(_manifest(lang), ensure_ascii=False))
    yield Everywhere(scripts=("assets/js/offline.js",))


def finish(site: Site, output: Path) -> None:
    # MkDocs leaves the hidden files of a folder alone; they are the user's.
    made = [name for name in folders.files_in(output) if not name.startswith(".")]
    write_service_worker(site.root, output, made)
    # Without this, GitHub Pages would pass a published branch through Jekyll.
    (output / ".nojekyll").touch()
    folders.write_listing(output, sorted({*made, "service-worker.js", ".nojekyll"}))


def write_service_worker(project: Path, output: Path, files: list[str]) -> None:
    """It holds every file's hash, so any change to the site is a new release to the browser."""
    kept = [name for name in files if not name.startswith(_FOR_DISK_ONLY) and name != "service-worker.js"]
    hashes = {name: hashlib.sha256((output / name).read_bytes()).hexdigest()[:8] for name in kept}
    code = (project / "site_templates" / "runtime" / "service-worker.js").read_text(encoding="utf-8")
    (output / "service-worker.js").write_bytes(f"const RELEASE = {json.dumps(hashes)};\n{code}".encode())


def _manifest(lang: Lang) -> dict[str, object]:
    root = way_up(address("app.webmanifest", lang)) or "./"
    icons = [
        {"src": f"{root}assets/icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png"}
        for size in _ICON_SIZES
    ]
    return {
        "name": NAME.get(lang),
        "short_name": NAME.get(lang),
        "lang": lang,
        "start_url": "index.html",
        "scope": root,
        "display": "standalone",
        "theme_color": _COLOUR,
        "background_color": _COLOUR,
        "icons": icons,
    }
