import shutil

import pytest

import cablespec
from tests.browser.firefox import launch_firefox
from tests.browser.harness import serve
from tests.browser.tool_page import result_texts

RESULTS = """async (tool, inputs) => Object.fromEntries(
    Object.entries((await CableSpec.python.call("tool.data", { tool, inputs, lang: "zh" })).results)
        .map(([key, result]) => [key, result.text]))"""
TYPE = """(value) => Object.assign(document.querySelector("[name=diameter_mm]"), { value })
    .dispatchEvent(new InputEvent("input", { bubbles: true }))"""


@pytest.fixture(scope="module")
def firefox(tmp_path_factory):
    program = shutil.which("firefox-esr") or shutil.which("firefox")
    if program is None:
        pytest.skip("Firefox is not on the PATH")
    with launch_firefox(program, tmp_path_factory.mktemp("firefox")) as started:
        yield started


def answers_what_is_typed(firefox, url):
    firefox.goto(f"{url}tools/cca-wire.html?grade=15H&diameter_mm=1")
    firefox.wait_for("document.querySelector('[data-tool]').dataset.state !== 'loading'")
    assert firefox.evaluate("() => CableSpec.python.failure") is None
    firefox.evaluate(TYPE, "4.80")
    firefox.wait_for("!document.querySelector('[data-tool] [aria-busy]')")
    return (
        firefox.evaluate("() => document.querySelector('[data-result=tensile_min_mpa]').textContent") == "152"
    )


def test_every_tool_gives_the_native_results(firefox, site_url):
    assert answers_what_is_typed(firefox, site_url)
    for tool in cablespec.all_tools():
        assert firefox.evaluate(RESULTS, tool.name, dict(tool.example)) == result_texts(
            tool.run(tool.example)
        )


def test_the_site_works_once_its_server_is_gone(firefox, site_dir):
    with serve(site_dir) as url:
        firefox.goto(url)
        firefox.wait_for("navigator.serviceWorker.controller?.state === 'activated'")
    assert answers_what_is_typed(firefox, f"{url}en/")
