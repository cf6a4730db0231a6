"""HTML that is escaped by construction: text becomes markup only by being wrapped in `Html`."""

from collections.abc import Iterable
from functools import lru_cache
from typing import TypeAlias

_VOID = frozenset({"br", "col", "hr", "img", "input", "link", "meta", "wbr"})


class Html(str):
    """Finished markup. Jinja2 leaves it as it is."""

    __slots__ = ()

    def __html__(self) -> str:
        return self


Child: TypeAlias = "str | Iterable[Child] | None"


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


def join(*children: Child) -> Html:
    """Children side by side. Text is escaped, `None` is left out and collections are flattened."""
    return Html(_markup(children))


def el(tag: str, classes: str | None = None, /, *children: Child, **attributes: str | float | None) -> Html:
    """An element. In an attribute's name ``_`` stands for ``-``, and a last one is dropped.

    >>> print(el("a", "cs-source", "1 < 2", None, href="x.html?a=1&b=2", data_new=True, hidden=False))
    <a class="cs-source" href="x.html?a=1&amp;b=2" data-new>1 &lt; 2</a>
    """
    opening = _opening(tag, classes)
    for name, value in attributes.items():
        if value is not None and value is not False:
            opening += _attribute(name, value)
    if tag in _VOID:
        return Html(opening + ">")
    return Html(f"{opening}>{_markup(children)}</{tag}>")


@lru_cache(maxsize=512)
def _opening(tag: str, classes: str | None) -> str:
    return f'<{tag} class="{escape(classes)}"' if classes else f"<{tag}"


def _attribute(name: str, value: str | float) -> str:
    name = name.rstrip("_").replace("_", "-")
    return f" {name}" if value is True else f' {name}="{escape(str(value))}"'


def _markup(children: Iterable[Child]) -> str:
    markup = ""
    for child in children:
        if type(child) is Html:
            markup += child
        elif isinstance(child, str):
            markup += str(child) if hasattr(child, "__html__") else escape(child)
        elif child is not None:
            markup += _markup(child)
    return markup
