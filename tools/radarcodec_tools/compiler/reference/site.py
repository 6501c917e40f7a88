"""The reference as a static site. MkDocs builds it, with a theme that needs no server or network.

MkDocs's own search fetches its index, which browsers refuse for a page opened from disk, and it
finds sections rather than fields. So the theme searches an index of rows that is written here.
"""

from __future__ import annotations

import json
import shutil
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from radarcodec.runtime.errors import RadarCodecError
from radarcodec_tools.compiler.reference import markdown
from radarcodec_tools.compiler.reference.page import Page, Paragraph, Points, Table, plain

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
        for page in pages:
            text = markdown.render(page, for_site=True)
            (docs / "formats" / f"{page.name}.md").write_text(text, "utf-8")
        entries = [entry for page in pages for entry in _search_entries(page)]
        (docs / _INDEX).write_text(f"const ENTRIES = {json.dumps(entries)};\n")
        settings = {
            "site_name": "Radar format reference",
            "theme": {"name": None, "custom_dir": str(Path(__file__).with_name("theme"))},
            "nav": [{page.name: f"formats/{page.name}.md"} for page in pages],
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
        f"| [{markdown.escaped(p.title)}](formats/{p.name}.md) | `{p.name}` "
        f"| {markdown.escaped(p.summary)} |"
        for p in pages
    ]
    about = (
        "Each page is generated from the spec that radarcodec reads and writes the format by. "
        "It gives every field, where the standard is wrong, and what real files confirm."
    )
    head = [
        "# Radar format reference",
        "",
        about,
        "",
        "| Format | Name | What it is |",
        "|---" * 3 + "|",
    ]
    return "\n".join([*head, *rows, ""])


def _listed(texts: Iterable[str]) -> str:
    return " | ".join(filter(None, texts))


def _search_entries(page: Page) -> Iterator[tuple[str, str, str, str]]:
    """The page, anchor, name and text of each section and row."""
    for section in page.sections:
        points = [p for e in section.elements if isinstance(e, Points) for p in e.points]
        prose = [e.text for e in section.elements if isinstance(e, Paragraph)]
        text = _listed(map(plain, [*prose, *(p.text for p in points if not p.about)]))
        yield page.name, section.anchor, section.name or section.title, text
        for table in (element for element in section.elements if isinstance(element, Table)):
            for row in filter(lambda row: row.anchor, table.rows):
                cells = dict(zip(table.columns, map(plain, row.cells), strict=True))
                notes = [plain(point.text) for point in points if point.about == row.anchor]
                name = f"{section.name}.{row.anchor.partition('.')[2]}".lstrip(".")
                words = [cells.get("Meaning", ""), cells.get("Unit", ""), *notes]
                yield page.name, row.anchor, name, _listed(words)
