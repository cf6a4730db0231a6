"""Whatever fails before the first result, the page ends with that result or with a way out."""

import re
import shutil
import threading
from pathlib import Path
from urllib.parse import urljoin

import pytest
from playwright.sync_api import expect

from tests.browser.any_browser import STATE, enter_diameter, outcome, switchable, tensile
from tests.browser.harness import serve
from tests.browser.tool_page import field, open_tool, result, shown_results

PAGE = "en/tools/cca-wire.html?grade=15H&diameter_mm=2"
PYTHON_FILES = ("worker", "pyodide.asm", "pyodide.asm.wasm", "start", "base", "cca")
WAYS_OUT = """() => [...document.querySelectorAll(".cs-status :is([data-status-reason], [data-retry], a)")]
    .filter((one) => one.offsetParent).map((one) => one.href ?? one.textContent)"""
# Waits until there is a snapshot that the test has not damaged.
_SNAPSHOT = """let cache, key, kept;
    while (!kept || kept.headers.has("Damaged")) {
        await new Promise((go) => setTimeout(go, 100));
        const name = (await caches.keys()).find((one) => one.includes("snapshot"));
        cache = name && (await caches.open(name));
        key = cache && (await cache.keys())[0];
        kept = key && (await cache.match(key));
    }
    const memory = new Uint8Array(await kept.arrayBuffer());"""
SNAPSHOT_HOLDS = f"""async (texts) => {{ {_SNAPSHOT}
    return texts.map((text) => new TextDecoder("latin1").decode(memory).includes(text));
}}"""
DAMAGE_SNAPSHOT = f"""async () => {{ {_SNAPSHOT}
    memory[memory.length >> 1] ^= 1;
    await cache.put(key, new Response(memory, {{ headers: [...kept.headers, ["Damaged", "1"]] }}));
}}"""


def files_of_a_start(site):
    page = site / PAGE.partition("?")[0]
    scripts = [Path(src).name for src in re.findall(r'<script src="([^"]+)"', page.read_text("utf-8"))]
    python = {file.name.rsplit(".", 2)[0]: file.name for file in site.glob("assets/python/*.*")}
    return [*scripts, *(python[stem] for stem in PYTHON_FILES)]


def faulty(site):
    class Faulty(switchable(site)):
        broken, fault, released = None, None, threading.Event()

        def answer(self):
            if "service-worker" in self.path:
                self.send_error(404)
            elif not self.broken or self.broken not in self.path:
                super().answer()
            elif self.fault == "absent":
                self.send_error(404)
            elif self.fault == "stalled":
                self.released.wait()
            else:
                whole = Path(self.translate_path(self.path)).read_bytes()
                self.send_response(200)
                self.send_header("Content-Type", self.guess_type(self.translate_path(self.path)))
                self.end_headers()
                self.wfile.write(whole[: len(whole) // 2])

    return Faulty


def leave_no_python(tab, url):
    """The next page must start its own, from the server's files."""
    tab.goto(f"{url}assets/python/")
    tab.evaluate(
        "async () => { localStorage.clear(); for (const c of await caches.keys()) caches.delete(c) }"
    )


def test_each_script_and_runtime_file_fails_in_turn(new_tab, site_dir):
    tab, host, failures = new_tab(), faulty(site_dir), set()
    with serve(site_dir, host) as url:
        for number, name in enumerate(files_of_a_start(site_dir)):
            for fault in ("absent", "cut short"):
                leave_no_python(tab, url)
                host.broken, host.fault = name, fault
                tab.goto(url + PAGE)
                if outcome(tab) == "ready":
                    enter_diameter(tab, "4.80")
                    assert tensile(tab) == "152", (name, fault)
                    break
                failures.add(name.rsplit(".", 2)[0])
                reason, retry, link = tab.evaluate(WAYS_OUT)
                assert "could not be loaded" in reason, (name, fault)
                assert (retry, link) == ("Retry", urljoin(url, "en/reference/index.html"))
                if number % 3 == 1 and fault == "cut short":
                    enter_diameter(tab, "4.80")
                    host.broken = None
                    tab.evaluate("document.querySelector('[data-retry]').click()")
                    assert tensile(tab) == "152", name
    assert failures >= {"tool", *PYTHON_FILES}


@pytest.mark.parametrize("name", ["/js/tool.", "/python/cca."])
def test_a_retry_passes_by_a_damaged_file_in_the_browsers_cache(browser, site_dir, name):
    host = faulty(site_dir)
    host.online, host.broken = "caching", name
    # Not the watched page: watching requests turns the cache off.
    with serve(site_dir, host) as url, browser.new_context() as context:
        page = context.new_page()
        page.goto(f"{url}en/tools/cca-wire.html")
        assert outcome(page) == "failed"
        field(page, "grade").select_option("15H")
        field(page, "diameter_mm").fill("4.8")
        expect(result(page, "tensile_min_mpa")).to_be_hidden()
        host.broken = None
        page.click("[data-retry]")
        assert tensile(page) == "152"
        expect(field(page, "diameter_mm")).to_have_value("4.8")


@pytest.mark.parametrize("name", ["/js/tool.", "pyodide.asm.wasm."])
def test_a_file_that_never_arrives_ends_in_a_message(page, site_dir, name):
    host = faulty(site_dir)
    host.broken, host.fault = name, "stalled"
    page.clock.install()
    with serve(site_dir, host) as url:
        page.goto(url + PAGE, wait_until="commit")
        page.wait_for_selector(".cs-tool__method")
        for _ in range(100):
            page.clock.fast_forward(61_000)
            page.wait_for_timeout(100)
            if page.evaluate(STATE) == "failed":
                break
        assert len(page.evaluate(WAYS_OUT)) == 3
        host.released.set()
        page.goto("about:blank")
    page.problems.clear()


def test_a_file_left_out_of_a_copy_on_disk_is_reported(page, site_dir, tmp_path):
    copy = shutil.copytree(site_dir, tmp_path / "copy", ignore=shutil.ignore_patterns("cca.*.bin.js"))
    page.goto(f"{copy.as_uri()}/{PAGE}")
    assert outcome(page) == "failed"
    assert "fully extracted" in page.evaluate(WAYS_OUT)[0]
    page.problems.clear()


def test_a_language_that_intl_rejects_breaks_nothing(page, http_url):
    page.add_init_script("Object.defineProperty(Navigator.prototype, 'language', { value: 'en-US@posix' })")
    open_tool(page, http_url, "coax-loss")
    expect(page.locator(".cs-chart__plot canvas").first).to_be_visible()


def test_a_chart_that_fails_leaves_the_numbers_working(page, http_url):
    page.add_init_script("HTMLCanvasElement.prototype.getContext = () => { throw new Error('No canvas') }")
    open_tool(page, http_url, "coax-loss", lang="en")
    before = shown_results(page)
    field(page, "length_m").fill("123")
    page.wait_for_selector("[data-tool] [aria-busy]", state="detached")
    assert shown_results(page).keys() == before.keys()
    assert shown_results(page) != before
    expect(page.locator(".cs-chart__plot").first).to_contain_text("could not be drawn")


def test_a_later_visit_restores_a_snapshot_and_replaces_a_damaged_one(new_tab, site_dir):
    tab, host = new_tab(), faulty(site_dir)

    def starts_from_nothing():
        tab.goto(f"{url}assets/python/")
        tab.evaluate("localStorage.clear()")
        host.asked.clear()
        assert tensile(tab, url) == "152"
        return any("/base." in path for path in host.asked)

    with serve(site_dir, host) as url:
        assert starts_from_nothing()
        assert tab.evaluate(SNAPSHOT_HOLDS, ["cablespec.cca", '"diameter_mm":"4.80"']) == [True, False]
        assert not starts_from_nothing()
        tab.evaluate(DAMAGE_SNAPSHOT)
        assert starts_from_nothing()
        assert tab.evaluate(SNAPSHOT_HOLDS, ["cablespec.cca"]) == [True]
        assert not starts_from_nothing()
