"""The Jinja2 environment of site_templates."""

from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined, pass_context
from jinja2.runtime import Context

from cablespec._version import __version__
from cablespec.core.html import el
from cablespec.core.text import Text
from cablespec.site.icons import icon
from cablespec.site.page import address, way_up


@pass_context
def _in_page_language(context: Context, value: object) -> object:
    return value.get(context["lang"]) if isinstance(value, Text) else value


@pass_context
def _either(context: Context, zh: str, en: str) -> str:
    return Text(zh, en).get(context["lang"])


@pass_context
def _url(context: Context, target: str) -> str:
    return way_up(context["path"]) + target


@pass_context
def _asset(context: Context, target: str) -> str:
    return way_up(address(context["path"], context["lang"])) + target


def environment(folder: Path) -> Environment:
    """Escapes everything, refuses undefined names, and prints a `Text` in the page's language."""
    jinja = Environment(
        loader=FileSystemLoader(folder),
        autoescape=True,
        undefined=StrictUndefined,
        finalize=_in_page_language,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    jinja.globals.update(t=_either, url=_url, asset=_asset, icon=icon, el=el, version=__version__)
    return jinja
