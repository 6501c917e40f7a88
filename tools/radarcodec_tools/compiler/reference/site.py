"""The reference as a static site. MkDocs builds it, with a theme that needs no server or network.

MkDocs's own search fetches its index, which browsers refuse for a page opened from disk, and it
finds sections rather than fields. So the theme searches an index of rows, `search_index`.
"""

from __future__ import annotations

import json
import shutil
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.compiler.reference import markdown, side_by_side, site_html
from radarcodec_tools.compiler.reference.page import Code, Link, Page, Row, Table
from radarcodec_tools.compiler.reference.search_index import search_entries

_INDEX = "search-index.js"


def build_site(pages: Sequence[Page], output: Path) -> None:
    try:
        from mkdocs.commands.build import build
        from mkdocs.config import load_config
    except ImportError:
        raise RadarCodecError("the site needs MkDocs: pip install 'radarcodec[site]'") from None
    if output.is_dir() and any(output.iterdir()) and not (output / _INDEX).is_file():
        raise RadarCodecError(f"{output} holds other files; name an empty or new folder")
    with TemporaryDirectory() as scratch:
        docs = Path(scratch, "docs")
        (docs / "formats").mkdir(parents=True)
        (docs / "index.md").write_text(_front_page(pages), "utf-8")
        comparison = side_by_side.Comparison(pages)
        everything = [comparison.page(), *pages]
        for page in everything:
            text = markdown.render(page, for_site=True)
            (docs / "formats" / f"{page.name}.md").write_text(text, "utf-8")
        entries = search_entries(everything, comparison.other_names())
        (docs / _INDEX).write_text(
            f"const ENTRIES = {json.dumps(entries, separators=(',', ':'))};\n"
        )
        settings = {
            "site_name": "Radar format reference",
            "theme": {"name": None, "custom_dir": str(Path(__file__).with_name("theme"))},
            "nav": [{page.name: f"formats/{page.name}.md"} for page in everything],
            "plugins": [],
            "use_directory_urls": False,
        }
        Path(scratch, "mkdocs.yml").write_text(json.dumps(settings))
        # MkDocs empties the folder that it builds in, so it never gets the user's.
        build(load_config(str(Path(scratch, "mkdocs.yml"))))
        unwanted = shutil.ignore_patterns("sitemap.*")
        shutil.copytree(Path(scratch, "site"), output, dirs_exist_ok=True, ignore=unwanted)


def _front_page(pages: Sequence[Page]) -> str:
    rows = [
        Row([[Link(page.title, f"formats/{page.name}.html#")], [Code(page.name)], [page.summary]])
        for page in pages
    ]
    parts = [
        "# Radar format reference",
        "Each page is generated from the spec that radarcodec reads and writes the format by. "
        "It gives every field, where the standard is wrong, and what real files confirm. "
        f"One page sets [the formats side by side](formats/{side_by_side.NAME}.md).",
        "Search for a field by its name, by its path such as `how/NI`, by its offset such as "
        "`0x48`, or by what any other format calls it.",
        site_html.element(Table(["Format", "Name", "What it is"], rows)),
    ]
    return "\n\n".join(parts) + "\n"
