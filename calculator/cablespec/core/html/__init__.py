"""The one renderer of sheets and their parts as HTML, used when the site is built and in the browser.

Its modules take a `View` first: `marks`, `results`, `tables`, `working`, `drawing`, `chart`, `form`, `sheet`.
"""

from cablespec.core.html.markup import Child, Html, el, join
from cablespec.core.html.view import View

__all__ = ["Child", "Html", "View", "el", "join"]
