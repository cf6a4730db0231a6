"""Material Design icons, taken from the theme."""

from functools import cache
from importlib.resources import files

from cablespec.core.html import Html


@cache
def icon(name: str) -> Html:
    """A decorative inline icon, by its name at pictogrammers.com, such as ``printer-outline``."""
    svg = files("material").joinpath(f"templates/.icons/material/{name}.svg").read_text("utf-8")
    return Html(svg.strip().replace("<svg ", '<svg class="cs-icon" aria-hidden="true" ', 1))
