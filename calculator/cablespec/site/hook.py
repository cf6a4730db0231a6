"""The only module that knows MkDocs: it hands the `Site` over, and builds both languages in one pass."""

import logging
import os
import re
from html import escape
from pathlib import Path
from typing import Any

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.plugins import event_priority
from mkdocs.structure.files import File, Files
from mkdocs.structure.nav import Navigation, Section
from mkdocs.structure.pages import Page as MkDocsPage
from mkdocs.structure.toc import get_toc

from cablespec.core.text import LANGS, Lang
from cablespec.site.errors import BuildError
from cablespec.site.frame import frame
from cablespec.site.navigation import Entry, navigation
from cablespec.site.outline import outline
from cablespec.site.page import Page, address, way_up
from cablespec.site.site import NAME, Site

__all__ = [
    "on_config",
    "on_files",
    "on_nav",
    "on_page_content",
    "on_page_context",
    "on_page_markdown",
    "on_post_build",
]

_RELATIVE_PAGE_LINK = re.compile(r"(\]\((?!\w+:)[^)\s?#]*)\.html(?=[)?#])")
_UNUSED_THEME_FILE = re.compile(r"\.map$|^assets/javascripts/(lunr|workers)/|^assets/images/favicon|^sitemap")

_site: Site
_navigations: dict[Lang, Navigation] = {}


def on_config(config: MkDocsConfig) -> None:
    global _site
    only = os.environ.get("CABLESPEC_PAGES", "").replace(",", " ").split()
    _site = Site(Path(config.config_file_path).resolve().parent, only)
    # The sitemap and the 404 page need the site's public address, and the site has none of its own.
    config.theme.static_templates.clear()
    if only:
        config.validation.links.not_found = logging.DEBUG


def on_files(files: Files, config: MkDocsConfig) -> Files:
    try:
        _site.generate()
    except BuildError as error:
        raise PluginError(str(error)) from error
    kept = [
        file
        for file in files
        if not file.is_documentation_page() and not _UNUSED_THEME_FILE.search(file.src_uri)
    ]
    for page in _site.pages.values():
        kept.append(File.generated(config, _source(page), content=page.body if page.markdown else ""))
    for asset in _site.assets.values():
        kept.append(File.generated(config, asset.path, content=asset.read()))
    config.nav = [{lang: _nav_config(navigation(_site.pages.values(), lang))} for lang in LANGS]
    return Files(kept)


def on_nav(nav: Navigation, config: MkDocsConfig, files: Files) -> None:
    for lang, branch in zip(LANGS, nav.items, strict=True):
        assert isinstance(branch, Section)
        for item in branch.children:
            item.parent = None
        _navigations[lang] = Navigation(branch.children, [])


def on_page_markdown(markdown: str, page: MkDocsPage, config: MkDocsConfig, files: Files) -> str:
    ours = _site.pages[page.file.dest_uri]
    page.meta.update(title=escape(ours.title), description=escape(ours.description), hide=ours.hide)
    page.previous_page = page.next_page = None
    # MkDocs checks a link only when it names the Markdown source.
    return _RELATIVE_PAGE_LINK.sub(r"\1.md", markdown)


def on_page_content(html: str, page: MkDocsPage, config: MkDocsConfig, files: Files) -> str:
    ours = _site.pages[page.file.dest_uri]
    if not ours.markdown:
        html = str(ours.body)
        page.toc = get_toc(outline(html))
    _site.contents[ours.address] = html
    return html


def on_page_context(context: dict[str, Any], page: MkDocsPage, config: MkDocsConfig, nav: Navigation) -> None:
    ours = _site.pages[page.file.dest_uri]
    config.site_name = NAME.get(ours.lang)
    config.theme["language"] = ours.lang
    config.extra["homepage"] = address("index.html", ours.lang)
    config.extra["scope"] = way_up(ours.address) or "."
    context.update(nav=_navigations[ours.lang], frame=frame(_site, ours))


@event_priority(-200)
def on_post_build(config: MkDocsConfig) -> None:
    _site.finish(Path(config.site_dir))


def _source(page: Page) -> str:
    return page.address.removesuffix(".html") + ".md"


def _nav_config(entries: list[Entry]) -> list[dict[str, object]]:
    return [
        {escape(label): _source(target) if isinstance(target, Page) else _nav_config(target)}
        for label, target in entries
    ]
