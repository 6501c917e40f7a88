"""What Py-ART and xradar get wrong in a sound ODIM_H5 file, where the writer cannot avoid it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from radarcodec._convert.draft import Scan
from radarcodec._convert.report import Report
from radarcodec._volume.angles import turn
from radarcodec.formats.odim._writer.ray_order import Arranged
from radarcodec_generated.odim.views import Dataset, File

# xradar gives these names the meaning and units of a quantity, though no ODIM table has them.
NAMES_OF_XRADAR = ("CMAP", "DBM", "DBTH", "DBTV", "DBZ", "DBZH_CLEAN", "VR", "ZH", "ZV")

_WITH_XRADAR = "read the file with xradar, and pass the tree to pyart.xradar.Xradar"
_ONE_BY_ONE = "write those sweeps to separate files, or read the file with xradar"
# In degrees. Pointing is seldom more accurate than this.
_NOTABLE_ANGLE = 0.5


def report_misreadings(root: File, parts: Sequence[Arranged], report: Report) -> None:
    for path, message in (*_of_pyart(root, parts), *_of_xradar(root, parts)):
        report.note("misread", path, message)


def _of_pyart(root: File, parts: Sequence[Arranged]) -> Iterator[tuple[str, str]]:
    datasets, kind = list(root.datasets), root.what.object
    if kind == "RAY":
        # That it reads no fixed beams is a surprise only where the source had another mode.
        if any(part.scan.mode != "pointing" for part in parts):
            yield "sweeps", f"Py-ART cannot read ODIM's object RAY; {_WITH_XRADAR}"
        return
    if len({part.scan.is_rhi for part in parts}) > 1:
        yield "sweeps", f"Py-ART cannot read RHIs beside other sweeps; {_ONE_BY_ONE}"
    if kind == "ELEV" and root.spec_version == "2.0":
        problem = "Py-ART cannot read the angles of an RHI, which version 2.0 holds as text"
        yield "sweeps", f'{problem}; write version="2.1" or later'
    if len({(dataset.where.rstart, dataset.where.rscale) for dataset in datasets}) > 1:
        yield "range", f"Py-ART refuses sweeps that differ in gate length or start; {_ONE_BY_ONE}"
    elif root.spec_version >= "2.4" and (start := datasets[0].where.rstart):
        problem = f"Py-ART takes the start of the first gate, {start:g} m, for km"
        yield "range", f'{problem}; write version="2.3", which states it in km'
    first, *others = ([layer.what.quantity for layer in dataset.layers] for dataset in datasets)
    if any(names != first[: len(names)] for names in others):
        problem = "Py-ART takes every sweep to have the fields of the first, and mixes up the rest"
        yield "fields", f"{problem}; {_ONE_BY_ONE}"
    for dataset, part in zip(datasets, parts, strict=True):
        if kind == "AZIM" and _sector_is_misplaced(dataset, part):
            problem = "Py-ART spreads a sector's rays evenly, though these are not"
            yield part.scan.path, f"{problem}; {_WITH_XRADAR}"
        if leaves_fixed_angle(part.scan) and dataset.how.elangles is None:
            problem = "Py-ART puts all its rays at the fixed angle, from which some stray"
            yield part.scan.path, f"{problem}; {_WITH_XRADAR}"


def leaves_fixed_angle(scan: Scan) -> bool:
    strays = np.abs(turn(scan.elevation - scan.fixed_angle)) > _NOTABLE_ANGLE
    return bool(strays.any()) and not scan.is_rhi


def _sector_is_misplaced(dataset: Dataset, part: Arranged) -> bool:
    """By more than half a ray, which Py-ART errs by at the ends of any sector."""
    start, stop = part.azimuth_edges
    even = np.linspace(dataset.where.startaz or 0, dataset.where.stopaz or 0, part.scan.count)
    allowed = np.abs(turn(stop - start)) / 2 + _NOTABLE_ANGLE
    return bool((np.abs(turn(even - part.scan.azimuth)) > allowed).any())


def _of_xradar(root: File, parts: Sequence[Arranged]) -> Iterator[tuple[str, str]]:
    groups = (group for scan in root.datasets for group in (*scan.layers, *scan.qualities))
    if any("legend" in group.members for group in groups):
        yield "fields", 'xradar fails on a legend of classes; give it drop_variables=["legend"]'
    for part in parts:
        start, stop = part.azimuth_edges
        if (turn(stop - start) < 0).any():
            problem = "xradar turns rays that run anticlockwise by 180 degrees"
            yield part.scan.path, f'{problem}; open the file with engine="radarcodec"'
