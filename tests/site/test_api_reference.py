import importlib

import pytest
from bs4 import BeautifulSoup

import cablespec

pytestmark = pytest.mark.slow


@pytest.mark.parametrize("folder", ["", "en"])
def test_every_input_of_every_tool_is_listed_with_an_import_that_works(site_dir, folder):
    page = BeautifulSoup((site_dir / folder / "guide/api-reference.html").read_text("utf-8"), "html.parser")
    for tool in cablespec.all_tools():
        section = page.find("h2", id=tool.name).parent
        assert [cell.text for cell in section.select("th[scope=row]")] == [
            field.name for field in tool.fields
        ]
        _, package, _, function = section.select_one("p > code").text.split()
        assert function in importlib.import_module(package).__all__
