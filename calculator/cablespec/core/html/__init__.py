"""The one renderer of sheets and their parts as HTML, used when the site is built and in the browser."""

from cablespec.core.html.markup import Child, Html, el, join

__all__ = ["Child", "Html", "el", "join"]
