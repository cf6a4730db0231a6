"""Drives a tool's page as a user would."""

from urllib.parse import urlencode

from playwright.sync_api import expect

_SHOWN = """() => Object.fromEntries(
    [...document.querySelectorAll("[data-result]")].map(one => [one.dataset.result, one.textContent]))"""


def open_tool(page, site_url, tool, inputs=None, lang="zh", wait=True):
    query = "" if inputs is None else "?" + urlencode(inputs)
    page.goto(f"{site_url}{'en/' if lang == 'en' else ''}tools/{tool}.html{query}")
    if wait:
        wait_until_ready(page)


def wait_until_ready(page):
    page.wait_for_selector("[data-tool]:not([data-state=loading])")
    assert page.get_attribute("[data-tool]", "data-state") == "ready"


def wait_until_settled(page):
    expect(page.locator("[data-tool] [aria-busy]")).to_have_count(0)


def field(page, name):
    return page.locator(f"[data-tool] [name={name}]")


def result(page, key):
    return page.locator(f"[data-result={key}]")


def shown_results(page):
    return page.evaluate(_SHOWN)


def result_texts(sheet, lang="zh"):
    return {key: entry["text"] for key, entry in sheet.to_dict(lang)["results"].items()}
