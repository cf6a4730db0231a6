"""Runs the page generators and holds what they made. Nothing here knows MkDocs."""

import hashlib
import importlib
import pkgutil
from collections.abc import Collection
from pathlib import Path
from types import ModuleType

from cablespec.core.html import Html
from cablespec.core.text import Lang, Text
from cablespec.site import handwritten, pages
from cablespec.site.bundles import PYTHON_SCRIPTS
from cablespec.site.page import Asset, Everywhere, Page, way_up
from cablespec.site.templates import environment

NAME = Text("线缆规范速查", "CableSpec")


class Site:
    def __init__(self, root: Path, only: Collection[str] = ()) -> None:
        self.root = root
        self.templates = environment(root / "site_templates")
        self.generators = _generators(only)
        self.pages: dict[str, Page] = {}
        """By address, such as ``en/index.html``."""
        self.assets: dict[str, Asset] = {}
        self.everywhere: list[Everywhere] = []
        self.contents: dict[str, str] = {}
        """Each page's body as HTML, by address; complete by the time ``finish`` runs."""
        self._fingerprints: dict[str, str] = {}

    def render(self, template: str, lang: Lang, path: str = "index.html", /, **values: object) -> Html:
        """Fills a template of site_templates for the page at ``path``.

        Templates have ``lang``, ``t("中文", "English")``, ``url("tools/braid.html")`` for a page in the same
        language, ``asset("assets/x.csv")``, ``icon(name)``, ``el`` and ``version``. Import macros
        ``with context``.
        """
        return Html(self.templates.get_template(template).render(lang=lang, path=path, **values))

    def generate(self) -> None:
        for page in handwritten.read_pages(self.root / "docs"):
            self._add(page)
        for module in self.generators.values():
            for item in module.generate(self):
                self._add(item)

    def finish(self, output: Path) -> None:
        for module in sorted(self.generators.values(), key=lambda module: getattr(module, "FINISH_ORDER", 0)):
            if hasattr(module, "finish"):
                module.finish(self, output)

    def styles(self, page: Page) -> list[str]:
        shared = [style for extra in self.everywhere for style in extra.styles]
        return [self._link(page, style) for style in dict.fromkeys([*shared, *page.styles])]

    def scripts(self, page: Page) -> list[str]:
        shared = [script for extra in self.everywhere for script in extra.scripts]
        links = [self._link(page, script) for script in dict.fromkeys([*shared, *page.scripts])]
        return [link for link in links if link not in self.starting_scripts(page)]

    def starting_scripts(self, page: Page) -> list[str]:
        """What must come first in the page's head, if it starts Python."""
        wanted = page.starts_python and "runtime" in self.generators
        return [self._link(page, script) for script in PYTHON_SCRIPTS] if wanted else []

    def _link(self, page: Page, path: str) -> str:
        """The query changes with the content, so a cached script never meets a newer page."""
        if path not in self.assets:
            raise ValueError(f"{page.address} loads {path}, which no generator publishes")
        if path not in self._fingerprints:
            self._fingerprints[path] = hashlib.sha256(self.assets[path].read()).hexdigest()[:8]
        return f"{way_up(page.address)}{path}?v={self._fingerprints[path]}"

    def _add(self, item: Page | Asset | Everywhere) -> None:
        if isinstance(item, Everywhere):
            self.everywhere.append(item)
        elif isinstance(item, Page):
            if self.pages.setdefault(item.address, item) is not item:
                raise ValueError(f"Two pages have the address {item.address}")
        elif self.assets.setdefault(item.path, item) != item:
            raise ValueError(f"Two different files have the address {item.path}")


def _generators(only: Collection[str]) -> dict[str, ModuleType]:
    found = sorted(
        info.name for info in pkgutil.iter_modules(pages.__path__) if not info.name.startswith("_")
    )
    if unknown := sorted(set(only) - set(found)):
        raise ValueError(f"CABLESPEC_PAGES names {', '.join(unknown)}; choose from {', '.join(found)}")
    names = dict.fromkeys(["base", *(name for name in found if not only or name in only)])
    return {name: importlib.import_module(f"{pages.__name__}.{name}") for name in names}
