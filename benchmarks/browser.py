"""Start-up, bytes and typing in Chromium. Each cold start is a new browser with an empty profile."""

import contextlib
import shutil
import statistics
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page, Playwright, sync_playwright

from benchmarks.host import Host, hosting
from benchmarks.keystrokes import keystrokes
from benchmarks.report import Row, worst
from cablespec import all_tools
from cablespec.site.vendor import npm_package
from tests.browser.harness import chromium_path
from tests.project_copy import build, copy_project

HERE = Path(__file__).parent
MAIN_TOOLS = ("cca-wire", "coax-loss", "fieldbus-design", "openwire-line")
# These evaluate Bessel functions, or iterate.
NOT_CLOSED_FORM = ("cca-ac", "openwire-compare", "openwire-line", "openwire-sag")
REFERENCE_PAGE = "reference/ydt-1092.html"
FRAME_MS = 1000 / 60
_SETTLE_MS = 1000
# From a live page to the first keystroke.
_READING_MS = 4000
_TIMEOUT_MS = 300_000


def measure(scratch: Path, rounds: int) -> list[Row]:
    project = copy_project(scratch / "project")
    shutil.copy(HERE / "sweep.py", project / "calculator" / "cablespec" / "_browser")
    site = build(project, scratch / "site")
    stock = shutil.copytree(npm_package("pyodide"), scratch / "stock")
    shutil.copy(HERE / "stock.html", stock)
    with hosting({"site": site, "stock": stock}) as host, sync_playwright() as playwright:
        visits = _Visits(playwright, host, site)
        # Each round has its own stock start, because a shared machine's speed drifts.
        for _ in range(rounds):
            visits.stock()
            visits.first_visits()
            visits.from_disk()
            visits.later_visits()
        return [*visits.start_rows(), *visits.reference_rows(), visits.typing_row(), visits.sweep_row()]


def _ready_ms(page: Page, url: str) -> float:
    page.goto(url, wait_until="commit")
    ready = float(page.evaluate("bench.ready"))
    page.wait_for_timeout(_SETTLE_MS / 2)
    return ready


def _p95(times: list[float]) -> float:
    return statistics.quantiles(times, n=20, method="inclusive")[-1]


class _Visits:
    def __init__(self, playwright: Playwright, host: Host, site: Path) -> None:
        self.playwright, self.host, self.site = playwright, host, site
        self.samples: dict[str, dict[str, list[float]]] = defaultdict(lambda: defaultdict(list))

    @contextlib.contextmanager
    def new_browser(self) -> Iterator[Page]:
        program = chromium_path(self.playwright)
        with (
            tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile,
            self.playwright.chromium.launch_persistent_context(profile, executable_path=program) as context,
        ):
            context.set_default_timeout(_TIMEOUT_MS)
            context.add_init_script(path=HERE / "in-page.js")
            page = context.pages[0]
            page.wait_for_timeout(_SETTLE_MS)  # The browser's own start is not the page's.
            self.host.sent.clear()
            yield page

    def tool_url(self, tool: str) -> str:
        return f"{self.host.url}/site/tools/{tool}.html"

    def stock(self) -> None:
        with self.new_browser() as page:
            self.samples["stock ms"]["stock"].append(_ready_ms(page, f"{self.host.url}/stock/stock.html"))
            self.samples["stock kB"]["stock"].append(self.host.bytes_sent() / 1000)

    def first_visits(self) -> None:
        for tool in MAIN_TOOLS:
            with self.new_browser() as page:
                self.samples["first visit ms"][tool].append(_ready_ms(page, self.tool_url(tool)))
                page.wait_for_selector("[data-tool] [aria-busy]", state="detached")
                self.samples["first visit kB"][tool].append(self.host.bytes_sent() / 1000)
                self.samples["layout shift ‰"][tool].append(1000 * page.evaluate("bench.shift()"))
                self.samples["sweep during start ms"][tool].append(page.evaluate("bench.sweep()"))

    def from_disk(self) -> None:
        for tool in MAIN_TOOLS:
            with self.new_browser() as page:
                url = (self.site / "tools" / f"{tool}.html").as_uri()
                self.samples["from disk ms"][tool].append(_ready_ms(page, url))

    def later_visits(self) -> None:
        with self.new_browser() as page:
            _ready_ms(page, self.tool_url(MAIN_TOOLS[0]))
            before = self.host.bytes_sent()
            page.wait_for_function("navigator.serviceWorker.controller?.state === 'activated'")
            self.samples["offline copy kB"]["all"].append((self.host.bytes_sent() - before) / 1000)
            for tool in all_tools():
                self.samples["later visit ms"][tool.name].append(_ready_ms(page, self.tool_url(tool.name)))

    def slowest(self, title: str) -> tuple[str, float]:
        return worst({name: statistics.median(taken) for name, taken in self.samples[title].items()}, title)

    def ratio(self, measure: str, title: str, limit: float) -> Row:
        unit = title.split()[-1]
        (name, ours), stock = self.slowest(title), statistics.median(self.samples[f"stock {unit}"]["stock"])
        return Row(measure, f"{ours:.0f} {unit} ({name}); stock {stock:.0f} {unit}", ours / stock, limit)

    def start_rows(self) -> list[Row]:
        self.slowest("offline copy kB")
        return [
            self.ratio("First visit, to the first live result", "first visit ms", 0.50),
            self.ratio("Later visit, or the next calculator page", "later visit ms", 0.35),
            self.ratio("From file://", "from disk ms", 0.60),
            self.ratio("Bytes of a first visit, compressed", "first visit kB", 0.90),
        ]

    def sweep_row(self) -> Row:
        self.slowest("sweep during start ms")
        return self.ratio("200-point Bessel sweep, first run on an open page", "sweep ms", 0.02)

    def reference_rows(self) -> list[Row]:
        with self.new_browser() as page:
            page.goto(f"{self.host.url}/site/{REFERENCE_PAGE}")
            page.wait_for_selector("main table")
            early = self.host.bytes_sent("/python/")
            page.wait_for_timeout(_SETTLE_MS)
            shift = page.evaluate("bench.shift()")
        tool, tool_shift = self.slowest("layout shift ‰")
        return [
            Row("Runtime bytes before a reference page is readable", REFERENCE_PAGE, early, 0, "B"),
            Row("Layout shift on a reference page", REFERENCE_PAGE, shift, 0, ""),
            Row("Layout shift while a calculator starts", tool, tool_shift / 1000, 0, ""),
        ]

    def typing_row(self) -> Row:
        times, medians = {}, {}
        with self.new_browser() as page:
            _ready_ms(page, self.tool_url(MAIN_TOOLS[0]))
            page.wait_for_function("navigator.serviceWorker.controller?.state === 'activated'")
            empty = _p95(page.evaluate("bench.emptyRoundTrips()"))
            for tool in all_tools():
                _ready_ms(page, self.tool_url(tool.name))
                page.wait_for_timeout(_READING_MS)
                typed = page.evaluate("(what) => bench.type(...what)", list(keystrokes(tool)))
                self.samples["sweep ms"][tool.name].append(page.evaluate("bench.sweep()"))
                times[tool.name], medians[tool.name] = _p95(typed), statistics.median(typed)
        worst(medians, "keystroke ms, median")
        worst({name: times.pop(name) for name in NOT_CLOSED_FORM}, "keystroke ms, other tools")
        name, slowest = worst(times, "keystroke ms, closed-form tools")
        figures = f"{slowest:.1f} ms ({name}); empty round trip {empty:.1f} ms"
        return Row("Keystroke to result, 95th percentile", figures, slowest - empty, FRAME_MS, "ms")
