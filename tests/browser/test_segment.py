"""A segment of twelve devices on three couplers, entered in the tables with no syntax at all."""

from playwright.sync_api import expect

import cablespec
from tests.browser.test_every_tool_page import holds, printed
from tests.browser.tool_page import (
    field,
    open_tool,
    result,
    result_texts,
    shown_results,
    wait_until_ready,
    wait_until_settled,
)

SUPPLY = {"code": "type A", "trunk_m": "700", "supply_v": "24", "source_resistance_ohm": "5"}
SUPPLY |= {"supply_max_ma": "350", "short_circuit_ma": "58"}
COUPLERS = [["JB1", "300", "0.8", "5"], ["JB2", "500", "0.8", "5"], ["JB3", "", "1", "7", "", "type B"]]
DEVICES = [
    *([f"FT-10{n}", "30", "15", "JB1"] for n in (1, 2, 3, 4)),
    ["PT-201", "25", "12", "JB2"],
    ["PT-202", "10", "12", "PT-201"],
    ["LT-203", "60", "20", "JB2"],
    ["<b>TT-204", "45", "11", "JB2"],
    ["FV-301", "80", "26", "JB3"],
    *([f"AT-30{n}", "20", "18", "JB3"] for n in (2, 3, 4)),
]
# As an instrument index has them: in another order, and with a column of no use here.
SPREADSHEET = "Tag No\tService\tJunction box\tCurrent (mA)\tLength (m)\r\n" + "".join(
    f"{tag}\tSteam\t{box}\t{current}\t{length}\r\n" for tag, length, current, box in DEVICES[4:]
)
_CELLS = """name => [...document.querySelectorAll(`[data-field=${name}] .cs-rows__row`)]
    .map(row => [...row.querySelectorAll("input")].map(input => input.value))"""


def table(page, name):
    return page.locator(f"[data-field={name}]")


def cell(page, name, row, column=0):
    return table(page, name).locator(".cs-rows__row").nth(row).locator("input").nth(column)


def cells(page, name):
    expect(table(page, name)).to_have_attribute("data-mode", "table")
    return page.evaluate(_CELLS, name)


def padded(rows):
    return [row + [""] * (6 - len(row)) for row in rows]


def type_row(page, row):
    for text in row:
        page.keyboard.insert_text(text)
        page.keyboard.press("Tab")


def enter_segment(page):
    page.click("[data-action=clear]")
    for name, text in SUPPLY.items():
        field(page, name).fill(text)
    for coupler in COUPLERS:
        page.get_by_role("button", name="Add a coupler").click()
        type_row(page, coupler)
    page.get_by_role("button", name="Add a device").click()
    type_row(page, DEVICES[0])
    for number in (1, 2, 3):
        page.get_by_role("button", name=f"Copy device {number}").click()
    page.get_by_role("button", name="Add a device").click()
    page.evaluate("text => navigator.clipboard.writeText(text)", SPREADSHEET)
    page.keyboard.press("Control+V")
    expect(table(page, "spurs").get_by_role("status")).to_have_text("Rows pasted: 8. Not used: Service.")
    wait_until_settled(page)


def test_twelve_devices_on_three_couplers(new_page, http_url, axe):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    open_tool(page, http_url, "fieldbus-segment", lang="en")
    enter_segment(page)
    native = cablespec.run("fieldbus-segment", **SUPPLY, couplers=COUPLERS, spurs=DEVICES)
    assert shown_results(page) == result_texts(native, "en")
    # 212 mA through 5 + 13.2 Ω, 147 through 8.8, 87 through 22.4, then 1 V and 26 mA through 3.52 Ω.
    expect(result(page, "voltage_min_v")).to_have_text("15.81")
    expect(page.locator(".cs-bus ul .cs-bus__box")).to_have_count(12)
    expect(page.locator(".cs-bus [data-marked]")).to_contain_text("9 FV-301 lowest")
    text = printed(page)
    assert all(holds(text, words) for words in ("Segment diagram", "8 <b>TT-204", "FV-301, 80 m, 26 mA, JB3"))

    table(page, "spurs").get_by_role("button", name="Copy table").click()
    copied = page.evaluate("navigator.clipboard.readText()")
    again = cablespec.run("fieldbus-segment", **SUPPLY, couplers=COUPLERS, spurs=copied)
    assert again.grids == native.grids

    page.get_by_role("button", name="Remove device 5").click()
    expect(cell(page, "spurs", 4, 3)).to_have_attribute("aria-invalid", "true")
    page.click(".cs-refusal [data-go-to]")
    expect(cell(page, "spurs", 4, 3)).to_be_focused()
    table(page, "spurs").get_by_role("button", name="Undo").click()
    expect(result(page, "voltage_min_v")).to_have_text("15.81")

    page.wait_for_url("**PT-201%7C25**")
    page.reload()
    assert (cells(page, "couplers"), cells(page, "spurs")) == (padded(COUPLERS), padded(DEVICES))
    page.locator("a[hreflang=zh]:visible").first.click()
    page.wait_for_url(lambda url: "/en/" not in url)
    wait_until_ready(page)
    expect(result(page, "voltage_min_v")).to_have_text("15.81")
    assert (cells(page, "couplers"), cells(page, "spurs")) == (padded(COUPLERS), padded(DEVICES))
    page.set_viewport_size({"width": 360, "height": 740})
    page.wait_for_function("document.documentElement.scrollWidth <= 360", timeout=10_000)
    assert axe(page) == []


def test_a_link_in_the_loose_form_opens_in_the_table(page, file_url):
    inputs = {"code": "ZXYVP3 1×2×1.0", "supply_v": 19, "trunk_m": 900}
    open_tool(page, file_url, "fieldbus-segment", inputs | {"spurs": "FT-1: 30 m 15 mA 400 m; 40 18 ×8"})
    assert cells(page, "spurs") == padded([["FT-1", "30", "15", "400 m"], ["", "40", "18", "", "8"]])
    cell(page, "spurs", 1, 4).fill("4")
    expect(result(page, "current_ma")).to_have_text("87")
    page.click("[data-action=example]")
    expect(cell(page, "couplers", 0)).to_have_value("JB1")
    cell(page, "spurs", 2, 3).click()
    page.keyboard.press("ArrowDown")
    expect(page.locator(".cs-picks [role=option]")).to_have_text(["JB1", "JB2", "FT-101", "PT-102"])
    page.keyboard.press("ArrowUp")
    page.keyboard.press("Enter")
    expect(cell(page, "spurs", 2, 3)).to_be_focused()
    expect(page.locator(".cs-bus__trunk > li").nth(1)).to_contain_text("FV-103")


def test_the_form_waits_for_its_tables_but_not_for_ever(page, http_url):
    held = []
    page.route("**/js/tool.*", lambda route: held.append(route))
    page.goto(f"{http_url}tools/fieldbus-segment.html", wait_until="commit")
    page.wait_for_selector("#content-end", state="attached")
    columns = page.locator(".cs-tool__columns")
    afresh = "(one) => { one.parentNode.append(one); return getComputedStyle(one).visibility }"
    assert columns.evaluate(afresh) == "hidden"
    expect(field(page, "supply_v")).to_be_visible()
    held[0].continue_()
    wait_until_ready(page)
