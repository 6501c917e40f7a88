"""What `radarcodec fuzz` prints."""

from __future__ import annotations

import difflib
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from radarcodec_tools.cli.terminal import print_json, say, table

if TYPE_CHECKING:
    from radarcodec._fuzzing.covering import Covering
    from radarcodec_tools.fuzz.campaign import Campaign
    from radarcodec_tools.fuzz.decoders import Terms

_Report = dict[str, Any]


def list_features(covering: Covering | None, as_json: bool) -> None:
    features = covering.repertoire.listed if covering else []
    if as_json:
        print_json({"features": [{"feature": own.name, "when": own.words} for own in features]})
    else:
        table(["feature", "files in which"], [[own.name, own.words] for own in features])


def announce(report: _Report) -> None:
    """For someone who is waiting. The full report comes at the end, when its cause is settled."""
    if sys.stderr.isatty():
        say((f"found {report['failure']}: {report['cause']}", "dim"), error=True)


def show(
    campaign: Campaign, reports: list[_Report], terms: Terms, folder: Path, as_json: bool
) -> None:
    runs, results = campaign.results.total(), dict(campaign.results.most_common())
    rows = campaign.table.rows()
    if as_json:
        print_json({"runs": runs, "results": results, "failures": reports, "features": rows})
    else:
        for report in reports:
            _show_failure(report)
        _show_features(rows, terms.values)
        say(f"{runs} runs: ", ", ".join(f"{count} {own}" for own, count in results.items()))
        if reports:
            say((f"{len(reports)} distinct failure{'s' * (len(reports) > 1)} in {folder}", "red"))
        else:
            say(("no failures", "green"))
    _note_misspelt(terms.refusals, reports)


def _show_failure(report: _Report) -> None:
    say((f"{report['failure']}: ", "bold red"), report["detail"])
    where = report["path"] if report["path"] not in report["cause"] else ""
    say("  cause:  ", (report["cause"], "bold"), f" ({where})" if where else "")
    say(f"  file:   {report['file']} ({report['bytes']} bytes)")
    say(f"  replay: {report['replay']}")


def _show_features(rows: list[_Report], has_values: bool) -> None:
    """Without values, nothing says whether an accepted file was read rightly."""
    columns = {"right": "read rightly" if has_values else "accepted", "refused": "refused"}
    columns |= {"misread": "misread"} if has_values else {}
    columns |= {"crashed": "crashed"}
    tried = [row for row in rows if any(row[key] for key in columns)]
    if tried:
        cells = [[row["feature"], *(str(row[key] or "-") for key in columns)] for row in tried]
        say("")
        table(["feature", *columns.values()], cells)
        say("")
    if len(tried) < len(rows):
        say(f"{len(rows) - len(tried)} of {len(rows)} features were in no file that passed")


def _note_misspelt(refusals: Sequence[str], reports: list[_Report]) -> None:
    """An exception's name cannot be checked beforehand, since any module may define it."""
    raised = {r["detail"].partition(":")[0] for r in reports if r["failure"] == "crash"}
    for name in refusals:
        for near in difflib.get_close_matches(name, raised - {name}, n=1, cutoff=0.85):
            say(f"note: {near} counts as a crash; is --refusal {name} misspelt?", error=True)
