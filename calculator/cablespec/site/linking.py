"""Joins a page's styles and scripts into a few files, since each request takes time from Python's start."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

from cablespec.site.bundles import OLD_BROWSER_SCRIPTS, PYTHON_SCRIPTS
from cablespec.site.page import Asset, Everywhere, Page, way_up


class Links(NamedTuple):
    styles: list[str]
    scripts: list[str]
    starting_scripts: dict[str, str]
    """The code that comes first in a page that starts Python, by the address that other pages load it from.

    It stands in the page itself, so that the worker is up before layout takes the browser's attention.
    """
    python_module: str


class Linker:
    """What all pages share is joined apart from a page's own, so that the browser keeps it."""

    def __init__(self, assets: Mapping[str, Asset], everywhere: Sequence[Everywhere]) -> None:
        self._assets = assets
        self._styles = [style for extra in everywhere for style in extra.styles]
        self._scripts = [script for extra in everywhere for script in extra.scripts]
        self._joined: dict[tuple[str, ...], Asset] = {}

    def links(self, page: Page) -> Links:
        # The script that speaks to an old browser must not fail to parse along with the others.
        python = [
            [script for script in group if script in self._scripts]
            for group in (OLD_BROWSER_SCRIPTS, PYTHON_SCRIPTS)
        ]
        starts = page.python_module and all(python)
        scripts = self._link(page, [*python, self._scripts, page.scripts])
        early = len(python) if starts else 0
        styles = self._link(page, [self._styles, page.styles])
        code = (self._join(tuple(group)).read().decode() for group in python)
        return Links(
            styles, scripts[early:], dict(zip(scripts[:early], code, strict=False)), page.python_module
        )

    def published(self) -> dict[str, Asset]:
        """The assets, with the joined files in place of their parts."""
        parts = {path for paths in self._joined for path in paths}
        kept = {path: asset for path, asset in self._assets.items() if path not in parts}
        return kept | {asset.path: asset for asset in self._joined.values()}

    def _link(self, page: Page, groups: Iterable[Sequence[str]]) -> list[str]:
        links: list[str] = []
        seen: set[str] = set()
        for group in groups:
            paths = tuple(path for path in dict.fromkeys(group) if path not in seen)
            seen.update(paths)
            if unknown := [path for path in paths if path not in self._assets]:
                raise ValueError(f"{page.address} loads {unknown[0]}, which no generator publishes")
            if paths:
                links.append(way_up(page.address) + self._join(paths).path)
        return links

    def _join(self, paths: tuple[str, ...]) -> Asset:
        """The name changes with the content, so a cached script never meets a newer page."""
        if paths not in self._joined:
            content = b"\n".join(self._assets[path].read() for path in paths)
            last, stamp = PurePosixPath(paths[-1]), hashlib.sha256(content).hexdigest()[:8]
            self._joined[paths] = Asset(f"assets/{last.suffix[1:]}/{last.stem}.{stamp}{last.suffix}", content)
        return self._joined[paths]
