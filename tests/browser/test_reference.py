"""The reference pages as a reader uses them."""

import csv
import io

import pytest
from playwright.sync_api import expect

PHONE = {"viewport": {"width": 390, "height": 780}}
COAX = "en/reference/ydt-1092.html"
PAGES = [
    "index",
    "sjt-11223",
    "ydt-1092",
    "tces-fieldbus",
    "open-wire-1959",
    "errata",
    "verification",
    "coax/23",
    "coax/compare",
]


def cell(page, row, size):
    return page.locator(f'#table-8 [data-row="{row}"] [data-size~="{size}"]')


def saved_rows(page, link):
    with page.expect_download() as saving:
        link.click()
    data = saving.value.path().read_bytes()
    assert data.startswith(b"\xef\xbb\xbf")
    assert saving.value.suggested_filename.endswith(".csv")
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


def is_on_top(locator):
    return locator.evaluate("""element => {
        const box = element.getBoundingClientRect();
        return [box.top + 4, box.bottom - 4].every(
            y => element.contains(document.elementFromPoint(box.left + box.width / 2, y)));
    }""")


def test_header_and_first_column_stay_in_view_on_a_phone(new_page, http_url):
    page = new_page(**PHONE)
    page.goto(f"{http_url}{COAX}#table-8")
    frame = page.locator("#table-8 .cs-scroll")
    moved = frame.evaluate("frame => (frame.scrollTo(9999, 400), [frame.scrollLeft, frame.scrollTop])")
    assert min(moved) > 100
    assert is_on_top(page.locator('#table-8 thead [data-size="42"]'))
    assert is_on_top(page.locator('#table-8 [data-row="attenuation_450"] th'))
    assert is_on_top(cell(page, "attenuation_450", 42))


def test_all_sizes_fit_a_desktop_and_a_cut_off_table_says_so(page, http_url):
    page.goto(f"{http_url}{COAX}#table-8")
    expect(page.locator("#table-8 [data-more-below]")).to_have_count(1)
    # Table B.1 is all words, and scrolls rather than break them.
    expect(page.locator(".cs-datatable:not(#table-b-1) [data-more-right]")).to_have_count(0)
    page.set_viewport_size(PHONE["viewport"])
    expect(page.locator("#table-8 [data-more-right]")).to_have_count(1)
    page.locator("#table-8 .cs-scroll").evaluate("frame => frame.scrollTo(9999, 9999)")
    expect(page.locator("#table-8 :is([data-more-right], [data-more-below])")).to_have_count(0)


def test_a_chosen_size_is_highlighted_in_every_table_and_kept_in_the_link(new_page, site_url):
    page = new_page(**PHONE)
    page.goto(f"{site_url}{COAX}#table-7")
    page.locator("#table-7 select").select_option("32")
    expect(page.locator("#table-7 td[data-chosen]")).to_have_text(["1.2", "40.0"])
    assert is_on_top(page.locator("#table-7 td[data-chosen]").first)
    page.locator("[data-language-switch]").click()
    expect(page.locator("#table-9 td[data-chosen]")).to_have_text(["760", "400", "760"])
    expect(page.locator("#table-5 select")).to_have_value("")
    page.locator("#table-9 select").select_option("")
    expect(page.locator("[data-chosen]")).to_have_count(0)
    assert "size" not in page.url


def test_a_row_can_be_the_chosen_size(page, http_url):
    page.goto(f"{http_url}reference/sjt-11223.html?size=0.254#table-1")
    expect(page.locator("#table-1 [data-chosen] th")).to_have_text("0.254")
    assert is_on_top(page.locator("#table-1 [data-chosen] th"))


@pytest.mark.parametrize("scripts", [True, False])
@pytest.mark.parametrize(("row", "words"), [("attenuation_3000", "7.16"), ("impedance", "blank")])
def test_a_mark_opens_its_erratum(new_page, http_url, scripts, row, words):
    page = new_page(java_script_enabled=scripts, **PHONE)
    page.goto(f"{http_url}{COAX}#table-8")
    panel = cell(page, row, 23).locator(".cs-mark__panel")
    expect(panel).to_be_hidden()
    cell(page, row, 23).locator(".cs-mark__sign").click()
    expect(panel).to_be_visible()
    expect(panel).to_contain_text(words)
    assert is_on_top(panel)
    panel.locator("a").click()
    expect(page.locator(".cs-erratum:target")).to_contain_text(words)


def test_copy_gives_cells_that_paste_into_a_spreadsheet(new_page, http_url):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    page.goto(f"{http_url}en/reference/sjt-11223.html")
    button = page.locator("#table-3 [data-copy-table]")
    button.click()
    expect(button).to_have_text("Copied")
    lines = page.evaluate("navigator.clipboard.readText()").splitlines()
    assert lines[:2] == ["Class\tNominal density (g/cm³)\tTolerance (%)", "10A, 10H\t3.32\t±3"]


def test_csv_is_the_same_with_and_without_scripts(new_page, site_url):
    saved = []
    for scripts in (True, False):
        page = new_page(java_script_enabled=scripts)
        page.goto(f"{site_url}reference/ydt-1092.html")
        expect(page.locator("#table-a-1 [data-copy-table]")).to_be_visible(visible=scripts)
        saved.append(saved_rows(page, page.locator("#table-a-1 [data-csv]")))
    assert saved[0] == saved[1]
    assert saved[0][1][:3] == ["电缆俗称", "—", '1/4" 超柔']


def test_any_sizes_are_compared_and_the_link_keeps_them(page, site_url):
    page.goto(f"{site_url}en/reference/coax/compare.html?sizes=12,99,<b>")
    mass = page.locator('[data-row="table-a-1-mass"] td:visible')
    expect(mass).to_have_text(["25"])
    expect(page.get_by_role("link", name="Table 5.")).to_be_hidden()
    page.get_by_label('42 1 5/8" feeder').check()
    expect(page.get_by_role("link", name="Table 5.")).to_be_visible()
    page.reload()
    expect(mass).to_have_text(["25", "150"])
    rows = saved_rows(page, page.locator("[data-csv]"))
    assert ["Reference weight", "kg/100 m", "25", "150"] in [row[:4] for row in rows]
    assert "Basis: 42" in rows[0][-1]
    page.get_by_role("button", name="Show all").click()
    expect(mass).to_have_count(12)


def test_errata_can_be_filtered_by_basis(page, http_url):
    page.goto(f"{http_url}en/reference/errata.html")
    page.get_by_label("missing").check()
    bases = page.locator(".cs-erratum:visible").evaluate_all("all => all.map(one => one.dataset.basis)")
    assert set(bases) == {"missing"}


@pytest.mark.parametrize("name", PAGES)
def test_a_page_fits_a_phone_and_loads_no_python(new_page, http_url, name):
    page = new_page(**PHONE)
    requested = []
    page.context.on("request", lambda request: requested.append(request.url))
    page.goto(f"{http_url}en/reference/{name}.html", wait_until="networkidle")
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    assert [url for url in requested if "pyodide" in url or "/runtime/" in url] == []
    assert page.workers == []


@pytest.mark.parametrize(("folder", "scheme"), [("", "light"), ("en/", "dark")])
@pytest.mark.parametrize("name", PAGES)
def test_no_serious_accessibility_finding(new_page, http_url, axe, name, folder, scheme):
    page = new_page(color_scheme=scheme)
    page.goto(f"{http_url}{folder}reference/{name}.html?size=12")
    assert axe(page) == []
