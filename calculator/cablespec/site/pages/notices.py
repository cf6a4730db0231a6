"""Our licence, and the notices and licence texts of what the site ships."""

import re
import tomllib
from collections.abc import Iterator
from importlib.metadata import distribution
from pathlib import Path
from typing import NamedTuple

from cablespec.core.text import LANGS, Text
from cablespec.site.page import Asset, Nav, Page
from cablespec.site.site import Site
from cablespec.site.vendor import PINS, npm_package

_PATH = "guide/notices.html"
_TITLE = Text("许可与第三方声明", "Licence and notices")
_LICENCE_FILE = re.compile(r"LICEN[CS]E")


class Component(NamedTuple):
    name: str
    version: str
    licence: str
    holder: str
    source: str
    text: Asset | None


def generate(site: Site) -> Iterator[Page | Asset]:
    folder = site.root / "site_templates" / "licences"
    groups = {
        Text(**group["title"]): [_component(entry, folder) for entry in group["components"]]
        for group in tomllib.loads((folder / "components.toml").read_text("utf-8")).values()
    }
    ours = _text("cablespec", "Copyright (c) The CableSpec contributors\n\n" + _read(folder / "MIT.txt"))
    yield ours
    yield from (component.text for group in groups.values() for component in group if component.text)
    for lang in LANGS:
        body = site.render("notices.html", lang, _PATH, title=_TITLE, groups=groups, ours=ours)
        yield Page(_PATH, lang, _TITLE.get(lang), body, nav=Nav("guide", 1000))


def _component(entry: dict[str, str], folder: Path) -> Component:
    version, files = _package(entry)
    text = "\n\n".join(_read(file) for file in sorted(files) if _LICENCE_FILE.match(file.name))
    standard = folder / f"{entry['licence']}.txt"
    if not text and standard.is_file():
        text = f"{entry['name']}\nCopyright (c) {entry['holder']}\n\n{_read(standard)}"
    asset = _text(entry["name"], text) if text else None
    return Component(entry["name"], version, entry["licence"], entry["holder"], entry["source"], asset)


def _package(entry: dict[str, str]) -> tuple[str, list[Path]]:
    """The version that is shipped, and the files among which its licence is."""
    if "npm" in entry:
        return PINS[entry["npm"]].version, list(npm_package(entry["npm"]).iterdir())
    if "pypi" in entry:
        installed = distribution(entry["pypi"])
        files = [file for file in installed.files or () if file.parts[0].endswith(".dist-info")]
        return installed.version, [Path(file.locate()) for file in files]
    return "", []


def _text(name: str, text: str) -> Asset:
    return Asset(f"assets/licences/{re.findall(r'[a-z_-]+', name.lower().replace(' ', '-'))[0]}.txt", text)


def _read(file: Path) -> str:
    return file.read_text("utf-8")
