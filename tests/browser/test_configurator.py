import io

import openpyxl
import pypdf
import pytest
from playwright.sync_api import expect

EXAMPLE_B = "ZXPFP3P1-32 300/500 V 1×2×0.75 mm²"
DESIGNATION = "[data-result=designation]"


def open_configurator(page, site_url, address="configurator.html"):
    page.goto(site_url + address)
    page.wait_for_selector("[data-configurator][data-state=ready]")


def choice(page, name, value):
    return page.locator(f'form:not([hidden]) [name={name}][value="{value}"]')


def question(page, name):
    return page.locator(f"form:not([hidden]) [data-question={name}]")


def choose(page, **answers):
    for name, value in answers.items():
        choice(page, name, value).check()


def test_from_disk_a_salesperson_configures_prints_and_checks_an_order(page, file_url, tmp_path):
    open_configurator(page, file_url)
    choose(page, pairs=1, size=0.75, insulation="PF", pair_screen="none", overall_screen="P3P1", armour=3)
    choose(page, bedding="none", jacket="V")
    expect(page.locator(DESIGNATION)).to_have_text(f"{EXAMPLE_B} T/CES ××××-2021")

    page.locator("[data-part=product]").get_by_role("link", name="规格书").click()
    expect(page.locator(".cs-paper [data-result=code]")).to_have_text(EXAMPLE_B)
    [sheet] = pypdf.PdfReader(io.BytesIO(page.pdf(prefer_css_page_size=True))).pages
    assert "ZXPFP3P1-32" in sheet.extract_text()

    order = openpyxl.Workbook()
    for row in (("型号", "数量", "单位"), ("zxpfp3p1-32 1*2*0,75", 0.8, "km"), ("HCAAY-50-22", 100, "米")):
        order.active.append(row)
    order.save(tmp_path / "order.xlsx")
    page.goto(file_url + "orders.html")
    page.set_input_files("input[type=file]", tmp_path / "order.xlsx")
    expect(page.locator("[data-part=rows]")).to_contain_text(EXAMPLE_B)
    with page.expect_download() as saved:
        page.click("[data-save=xlsx]")
    checked = openpyxl.load_workbook(io.BytesIO(saved.value.path().read_bytes())).worksheets[0]
    _, good, bad = checked.iter_rows(values_only=True)
    assert {"zxpfp3p1-32 1*2*0,75", EXAMPLE_B, 800} <= set(good)
    assert "HCTAY-50-22" in " ".join(map(str, bad))


def test_it_opens_on_an_example_without_python(new_page, file_url):
    page = new_page(java_script_enabled=False)
    page.goto(file_url + "en/configurator.html")
    expect(page.locator(DESIGNATION)).to_contain_text("ZXYP3VP3P1 300/500 V 2×2×1.5 mm²")
    expect(page.locator(".cs-drawing__picture")).to_be_visible()
    expect(choice(page, "pair_screen", "none")).to_be_disabled()


def test_a_ruled_out_choice_shows_its_clause_and_a_forced_change_is_told(page, http_url):
    open_configurator(page, http_url, "en/configurator.html")
    choose(page, flexible="yes")
    expect(page.locator(DESIGNATION)).to_contain_text("ZXYP3VP3P1R ")
    choose(page, size=0.8)
    expect(page.locator("[data-part=notices]")).to_contain_text("Flexibility was changed")
    expect(choice(page, "flexible", "yes")).to_be_disabled()
    expect(choice(page, "flexible", "no")).to_be_checked()
    assert question(page, "flexible").locator("a").get_attribute("href").endswith("#clause-6-1")
    choose(page, size="1.0")
    expect(choice(page, "flexible", "yes")).to_be_enabled()
    expect(page.locator("[data-part=notices]")).to_be_empty()


def test_a_pasted_code_fills_the_form_and_the_link_keeps_it(page, http_url):
    open_configurator(page, http_url)
    page.fill("[name=code]", "HCAAYZ-50-22")
    expect(page.locator("[name=code]")).to_have_attribute("aria-invalid", "true")
    expect(page.locator(DESIGNATION)).to_have_count(0)
    page.get_by_role("button", name="HCTAYZ-50-22").click()
    expect(choice(page, "size", 22)).to_be_checked()
    expect(choice(page, "jacket", "flame-retardant")).to_be_checked()
    choose(page, size=32)
    expect(page.locator("[name=code]")).to_have_value("")
    expect(page.locator(DESIGNATION)).to_have_text("HCTAYZ-50-32 YD/T 1092-2004")
    page.click("[data-language-switch]")
    page.wait_for_url("**/en/configurator.html?*")
    expect(page.locator(DESIGNATION)).to_have_text("HCTAYZ-50-32 YD/T 1092-2004")


def test_what_is_chosen_while_python_starts_is_answered(page, http_url):
    held = []
    page.context.route("**/*.wasm*", lambda route: held.append(route))
    page.goto(http_url + "en/configurator.html")
    choose(page, family="cca", temper="H")
    page.fill("[name=diameter_mm]", "４，８ mm")
    expect(page.locator(DESIGNATION)).to_have_count(0)
    for route in held:
        route.continue_()
    page.context.unroute("**/*.wasm*")
    expect(page.locator(DESIGNATION)).to_contain_text("CCA-15H-4.80")
    page.fill("[name=diameter_mm]", "12")
    expect(question(page, "diameter_mm")).to_contain_text("0.127 to 8.25")
    expect(page.locator(DESIGNATION)).to_have_count(0)


def test_a_link_with_a_false_answer_says_so_in_plain_text(page, http_url):
    open_configurator(page, http_url, "en/configurator.html?family=coax&size=<img src=x>&jacket=YZ")
    expect(page.locator("[data-part=notices]")).to_contain_text("<img src=x>")
    expect(page.locator(DESIGNATION)).to_contain_text("HCAAYZ-50-12")


def test_the_copy_buttons(new_page, http_url):
    page = new_page(permissions=["clipboard-read", "clipboard-write"])
    open_configurator(page, http_url, "configurator.html?code=hhy505")
    for key, start in (
        ("designation", "HHY-50-5 YD/T 1092-2004"),
        ("description_zh", "50 Ω 射频同轴电缆"),
        ("description_en", "50 Ω RF coaxial cable"),
    ):
        button = page.locator(f".cs-copyable--{key} button")
        button.click()
        expect(button).to_have_text("已复制")
        assert page.evaluate("navigator.clipboard.readText()").startswith(start)


@pytest.mark.parametrize(("scheme", "width"), [("light", 1366), ("dark", 360)])
def test_it_is_accessible_and_fits_the_screen(new_page, file_url, axe, scheme, width):
    page = new_page(color_scheme=scheme, viewport={"width": width, "height": 800})
    open_configurator(page, file_url, "en/configurator.html?size=0.8&flexible=yes")
    assert axe(page) == []
    assert page.evaluate("document.documentElement.scrollWidth") <= width
