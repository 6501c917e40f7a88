"""The reference as a site, in a real browser."""

import json
import re
from html.parser import HTMLParser
from pathlib import Path
from urllib.parse import urldefrag, urljoin

import pytest
from awkward_prose import AWKWARD, PROSE
from browser import NARROW, WIDE, browser_page, cut_off
from commands import run

from radarcodec_tools.compiler.spec.locating import shipped_formats

OWN_SPECS = Path(__file__).parents[1] / "support" / "own_specs"
OWN = """\
language: 1
kind: binary
name: probe
endian: big
root: file
blocks:
  file:
    fields:
      - {name: spare, type: bytes, size: 777}
      - {name: vmax, type: u16, unit: km/h, means: nyquist_velocity, called: Folding Speed}
"""
PAGES = [*shipped_formats(), "awkward", "probe", "station", "side-by-side"]


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    (folder / "awkward.yaml").write_text(AWKWARD)
    (folder / "probe.yaml").write_text(OWN)
    own = [*folder.glob("*.yaml"), OWN_SPECS / "station.yaml"]
    run("spec", "site", folder / "site", *shipped_formats(), *own)
    return folder / "site"


@pytest.fixture(scope="module")
def page():
    with browser_page() as opened:
        yield opened


def visit(page, site, name):
    page.goto((site / "formats" / f"{name}.html").as_uri())


def found(page, site, typed):
    if page.url != (front := (site / "index.html").as_uri()):
        page.goto(front)
    page.fill("#search", typed)
    return page.locator("#results code").all_inner_texts()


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


def test_no_link_is_broken(site):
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


def test_nothing_is_cut_off_and_each_outline_leads_to_the_blocks(page, site):
    """One test, because loading the pages is most of the cost."""
    page.goto((site / "index.html").as_uri())
    page.fill("#search", "radial velocity")
    assert cut_off(page, WIDE) == cut_off(page, NARROW) == []
    for name in PAGES:
        visit(page, site, name)
        # The present width comes first, so that a page is laid out only twice.
        for width in sorted((WIDE, NARROW), key=lambda own: own != page.viewport_size["width"]):
            assert cut_off(page, width) == [], name
            meanings = page.eval_on_selector_all(
                "tr:first-child [data-column=Meaning]:not(:empty)",
                "all => all.map(td => td.clientWidth)",
            )
            assert min(meanings, default=WIDE) > 170, name
        targets = page.eval_on_selector_all(
            ".outline a:last-of-type",
            "all => all.map(a => document.getElementById(a.hash.slice(1)).tagName)",
        )
        assert "H3" in targets or name == "side-by-side", name


@pytest.mark.parametrize(
    ("typed", "first"),
    [
        ("nyquist speed", "wsr98d.cut.nyquist_speed"),
        ("odim rstart", "odim.where.rstart"),
        # Paths, as files and the command line spell them.
        ("how/NI", "odim.how.NI"),
        ("/dataset2/data1/what/gain", "odim.what.gain"),
        ("/dataset3", "odim.file.dataset{n}"),
        ("radials[3].moments[0].scale", "wsr98d.moment.scale"),
        ("ingest.configuration.site_name", "iris.ingest_configuration.site_name"),
        ("time:units", "cfradial1.time.units"),
        ("DBZH:scale_factor", "cfradial1.field.scale_factor"),
        ("/sweep_0/azimuth", "cfradial2.sweep.azimuth"),
        # The standards' own names.
        ("Unfold Mode", "wsr98d.cut.dealiasing_mode"),
        ("PRF #2", "wsr98d.cut.prf_2"),
        ("nyqvel", "chill.housekeeping.nyquist_velocity"),
        ("eff_unamb_range", "dorade.radar.eff_unamb_range"),
        ("folding speed", "probe.file.vmax"),
        # Offsets in the file, of a field's first byte or a later one; and in a block.
        ("0x48", "wsr98d.site.latitude"),
        ("wsr98d 72", "wsr98d.site.latitude"),
        ("wsr98d 0x4B", "wsr98d.site.latitude"),
        ("wsr98d 0x1f0", "wsr98d.cut.nyquist_speed"),
        ("nexrad 20", "nexrad.volume_header.station"),
        ("probe 778", "probe.file.vmax"),
        ("wsr98d moment 12", "wsr98d.moment.bin_length"),
        # Another format's name for the same thing.
        ("wsr98d NI", "wsr98d.cut.nyquist_speed"),
        ("odim eff_unamb_vel", "odim.how.NI"),
        ("odim REF", "odim.quantity.DBZH"),
        ("iris dBuZ", "iris.data_type.dbt"),
        ("probe NI", "probe.file.vmax"),
        ("DZ", "side-by-side.DBZH"),
    ],
)
def test_a_search_puts_the_field_first(page, site, typed, first):
    assert found(page, site, typed)[0] == first


def test_a_name_finds_the_same_setting_in_every_format(page, site):
    formats = {name.partition(".")[0] for name in found(page, site, "NI")}
    # CHL and IRIS store no Nyquist velocity, and Rainbow's settings are in XML.
    assert set(shipped_formats()) - formats == {"hdf5", "netcdf3", "chl", "iris", "rainbow"}


def test_a_search_leads_to_its_row_by_keyboard(page, site):
    assert found(page, site, "no such field anywhere") == []
    assert page.locator("#results").inner_text() == "Nothing found."
    found(page, site, "how/NI")
    page.keyboard.press("Enter")
    page.wait_for_url("**/odim.html#how.NI")
    assert page.locator("tr:target td").all_inner_texts()[:2] == ["NI", "The Nyquist velocity."]


def test_the_formats_stand_side_by_side(page, site):
    visit(page, site, "side-by-side")

    def row(anchor):
        cells = page.eval_on_selector_all(
            f"[id='{anchor}'] td", "all => all.map(td => [td.dataset.column, td.textContent])"
        )
        return {column: text for column, text in cells[1:] if text}

    velocity = row("quantity.VRADH")
    assert {name: velocity[name].split()[0] for name in velocity.keys() - {"cfradial1"}} == {
        "odim": "VRADH",
        "cfradial2": "VRADH",
        "wsr98d": "v",
        "uf": "VR",
        "chill": "VE",
        "nexrad": "VEL",
        "cinrad": "velocity",
        "chl": "V",
        "iris": "vel",
        "rainbow": "V",
    }
    assert row("quantity.TH")["cfradial2"] == "DBTH"
    pulse = row("setting.pulse_width")
    assert pulse["wsr98d"] == "pulse_width ns" and pulse["rainbow"] == "dynpw us"
    assert re.fullmatch(r"pulsewidth s; \w+ before 2.4", pulse["odim"])
    nyquist = row("setting.nyquist_velocity")
    assert nyquist["nexrad"] == "nyquist raw / 100 m/s" and nyquist["probe"] == "vmax km/h"


def test_a_specs_text_stays_text(page, site):
    visit(page, site, "awkward")
    cells = page.locator("[id='file.flags'] td").all_inner_texts()
    assert cells[1] == PROSE.replace(" \x1b", " ")
    assert "Present only if <script>" in page.inner_text("main")
    assert page.locator("main script, [onclick], main em").count() == 0
