"""A real browser without a network, for the pages that radarcodec writes."""

from contextlib import contextmanager

from outside_tools import program
from playwright.sync_api import sync_playwright

WIDE, NARROW = 1300, 400
_CUT_OFF = """() => {
  const width = document.documentElement.clientWidth;
  const isCutOff = (element) => {
    const box = element.getBoundingClientRect();
    const scrolls = element.clientWidth && element.scrollWidth > element.clientWidth + 1;
    return box.width && (box.right > width + 0.5 || box.left < -0.5 || scrolls);
  };
  const boxes = document.querySelectorAll("html, body, body :not(wbr, code, a, span, i, b)");
  return [...boxes].filter(isCutOff).map((element) => element.outerHTML.slice(0, 120));
}"""


@contextmanager
def browser_page():
    """It fails in the end if a page raised, opened a dialog, or asked for anything but a file."""
    chromium = program("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_context(offline=True, viewport={"width": WIDE, "height": 900}).new_page()
        trouble = []
        for event in ("pageerror", "requestfailed", "dialog"):
            page.on(event, lambda what: trouble.append(what))
        page.on("console", lambda said: said.type == "error" and trouble.append(said.text))
        yield page
        browser.close()
    assert trouble == []


def cut_off(page, width):
    """The elements that reach past the screen, or hide a part of their content sideways."""
    page.set_viewport_size({"width": width, "height": 900})
    return page.evaluate(_CUT_OFF)
