"""Steps that the tests of the order list and test record pages share."""

from pathlib import Path

from playwright.sync_api import expect


def opened(page, url):
    page.goto(url)
    expect(page.locator("[data-file-page]")).to_have_attribute("data-state", "ready")


def _answered(page, act, stage):
    root = page.locator("[data-file-page]")
    root.evaluate("root => delete root.dataset.stage")
    act()
    expect(root).to_have_attribute("data-stage", stage)


def open_file(page, name, content, stage="checked"):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    _answered(page, lambda: page.set_input_files("input[type=file]", file), stage)


def choose(page, setting, value, stage="checked"):
    _answered(page, lambda: page.select_option(f"[name={setting}]", value), stage)


def saved(page, button):
    with page.expect_download() as download:
        page.click(button)
    return download.value.suggested_filename, Path(download.value.path()).read_bytes()
