"""Python for the browser. Every page gets the client, which fetches nothing until it is called."""

from collections.abc import Iterator

from cablespec.site.bundles import OLD_BROWSER_SCRIPTS, PYTHON_SCRIPTS
from cablespec.site.page import Asset, Everywhere
from cablespec.site.runtime.files import make_runtime
from cablespec.site.site import Site

_FOLDER = "assets/python"


def generate(site: Site) -> Iterator[Asset | Everywhere]:
    runtime = make_runtime(site.root)
    for file in runtime.files():
        yield Asset(f"{_FOLDER}/{file.name}", file.content)
        yield Asset(f"{_FOLDER}/disk/{file.name}.js", file.as_script())
    yield Asset("assets/js/python-files.js", runtime.manifest())
    yield Everywhere(scripts=(*OLD_BROWSER_SCRIPTS, *PYTHON_SCRIPTS))
