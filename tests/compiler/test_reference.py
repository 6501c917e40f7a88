"""The generated reference: as Markdown, in a terminal, and as a site in a real browser."""

import json
import re
import struct
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import urldefrag, urljoin

import pytest
from commands import run
from outside_tools import program
from playwright.sync_api import sync_playwright

from radarcodec_tools.compiler.spec.locating import shipped_formats

REFERENCE = Path(__file__).parents[2] / "generated" / "reference"
PROSE = "<script>alert(1)</script> *a* [b](c) | `d` {: onclick=e} */ ??/ \\ \x1b[2J"
AWKWARD = f"""\
language: 1
kind: binary
name: awkward
title: &prose {json.dumps(PROSE)}
doc: *prose
endian: little
root: file
blocks:
  file:
    doc: *prose
    fields:
      - {{name: flags, type: u8, doc: *prose, unit: *prose, erratum: *prose, source: *prose}}
      - {{name: tag, type: text, size: 80, one_of: [*prose], if: flags | 1 == 1}}
"""


def page_text(format):
    return (REFERENCE / f"{format}.md").read_text()


def section(format, name):
    return (REFERENCE / f"{format}.md").read_text().split(f"\n### {name}\n")[1].split("\n##")[0]


def test_a_block_gives_what_a_decoder_needs():
    moment = section("wsr98d", "moment")
    row = "12 | 2 | `bin_length` | i16 | byte | 1 or 2 | Size of a gate. | Table 3-2 |"
    assert row in moment
    assert "`(raw - offset) / scale`" in moment and "1 is range folded" in moment
    assert re.search(r"\n 16 \|length {13}\|reserved {51}\|\n", moment)
    assert "| 0x4 | `dbz` | Reflectivity |" in section("wsr98d", "Enum moment_type")
    assert "after `name_padding` |" in section("netcdf3", "dimension")


def test_an_expression_from_a_file_of_another_byte_order_says_so():
    assert "peek(u32le, 0) in [0, 0xFFFFFFFE] and" in (REFERENCE / "uf.md").read_text()


def test_the_example_is_what_its_bytes_say():
    lines = section("wsr98d", "cut").split("**Example**")[1]
    floats = re.findall(r"((?:\w\w ){4}) +\w+ = (-?\d+\.\d+)", lines)
    assert len(floats) > 10
    for digits, value in floats:
        assert struct.unpack("<f", bytes.fromhex(digits))[0] == pytest.approx(float(value))


@pytest.mark.parametrize(
    "format", [name for name in shipped_formats() if "## Record blocks" in page_text(name)]
)
def test_every_block_has_an_example(format):
    parts = re.split(r"\n### ", (REFERENCE / f"{format}.md").read_text())[1:]
    assert [
        p.split()[0] for p in parts if not p.startswith("Enum") and "**Example**" not in p
    ] == []


@pytest.mark.parametrize("format", shipped_formats())
def test_every_format_says_what_is_confirmed(format):
    page = (REFERENCE / f"{format}.md").read_text()
    assert "## Known errata" in page
    assert "records no check" not in page.split("## What is confirmed on real files")[1]


def test_a_tree_gives_conditions_and_versions():
    page = (REFERENCE / "odim.md").read_text()
    assert re.search(r"`nbins` .*required.* if .*polar", page)
    changes = page.split("From 2.3 to 2.4:")[1].split("From 2.4 to")[0]
    assert re.search(r"Unit: was km, now m .*where\.rstart", changes)


def test_the_terminal_shows_a_block_a_field_or_a_word():
    cut = run("spec", "show", "wsr98d.cut")
    assert re.search(r"\n80 +4 +nyquist_speed +f32 +m/s", cut)
    assert "|elevation " in cut and "adds up to 252 bytes" in cut and "sub_pulse" not in cut
    field = run("spec", "show", "wsr98d.cut.prf_1")
    assert "Offset    8" in field and "files hold a float" in field and "prf_2" not in field
    assert "m/s" in run("spec", "show", "odim.how.NI")
    assert "did you mean 'cut'" in run("spec", "show", "wsr98d.cutt", status=2)
    assert "cfradial2" in run("spec", "show")


@pytest.fixture(scope="module")
def awkward(tmp_path_factory):
    path = tmp_path_factory.mktemp("spec") / "awkward.yaml"
    path.write_text(AWKWARD)
    return path


def test_prose_cannot_reach_the_terminal_or_leave_a_comment(awkward):
    assert "\x1b" not in run("spec", "show", f"{awkward}.file")
    header = run("spec", "export", awkward, "--to", "c")
    assert "alert" in header and "alert" not in re.sub(r"/\*.*?\*/", "", header, flags=re.DOTALL)


def test_the_site_spares_a_folder_of_other_files(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    assert "holds other files" in run("spec", "site", tmp_path, "uf", status=2)


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.anchors, self.targets = [], []
        self.feed(path.read_text())

    def handle_starttag(self, tag, attributes):
        self.anchors += [value for name, value in attributes if name == "id"]
        self.targets += [value for name, value in attributes if name in ("href", "src")]


def assert_links_resolve(site):
    pages = {path.as_uri(): Links(path) for path in site.rglob("*.html")}
    files = {path.as_uri() for path in site.rglob("*")}
    index = (site / "search-index.js").read_text().partition(" = ")[2].rstrip(";\n")
    found = [f"{site.as_uri()}/formats/{page}.html#{at}" for page, at, *_ in json.loads(index)]
    links = [urljoin(url, target) for url, page in pages.items() for target in page.targets]
    anchors = {url: set(page.anchors) for url, page in pages.items()}
    assert len(links) > 2000 and len(found) > 2000
    for file, anchor in map(urldefrag, set(links + found) - {"data:,"}):
        assert file in files and (not anchor or anchor in anchors[file]), (file, anchor)
    for url, page in pages.items():
        assert len(page.anchors) == len(anchors[url]), url


def test_the_site_has_no_broken_link_and_finds_a_field_offline(tmp_path, awkward):
    site = tmp_path / "site"
    run("spec", "site", site, *shipped_formats(), awkward)
    assert_links_resolve(site)
    chromium = program("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium)
        page = browser.new_context(offline=True).new_page()
        trouble = []
        for event in ("pageerror", "requestfailed", "dialog"):
            page.on(event, lambda what: trouble.append(what))
        page.goto((site / "index.html").as_uri())
        page.fill("#search", "nyquist speed")
        assert page.locator("#results code").first.inner_text() == "wsr98d.cut.nyquist_speed"
        page.keyboard.press("Enter")
        page.wait_for_url("**/wsr98d.html#cut.nyquist_speed")
        assert "Largest unambiguous speed" in page.locator("tr:has(:target)").inner_text()
        page.fill("#search", "odim rstart")
        page.locator("#results a").first.click()
        page.wait_for_url("**/odim.html#where.rstart")
        page.fill("#search", "no such field anywhere")
        assert page.locator("#results").inner_text() == "Nothing found."
        page.goto((site / "formats" / "awkward.html").as_uri())
        cells = page.locator("tr:has([id='file.flags']) td").all_inner_texts()
        assert cells[-2] == PROSE.replace(" \x1b", " ")
        assert page.locator("main script, [onclick], main em").count() == 0
        assert trouble == []
        browser.close()
