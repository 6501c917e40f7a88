"""The header's slices, each with its inherited settings and the arrays that it names."""

from __future__ import annotations

import math
from collections import Counter
from datetime import UTC, datetime
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec.formats.rainbow._xml import Element, Xml
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.rainbow import records

SITE = ("sensorinfo", "radarinfo")
"""The element for the radar, since version 5.31 and before."""


def number(text: str) -> float:
    """NaN unless it is a number that a float32 can hold with room to spare."""
    try:
        return value if abs(value := float(text)) < 1e30 else math.nan
    except ValueError:
        return math.nan


def moment(element: Element) -> np.datetime64:
    """When a scan or a slice starts; NaT if that is not said."""
    exact = element.attributes.get("datetimehighaccuracy", "")
    clock = "T".join(element.attributes.get(name, "") for name in ("date", "time"))
    return time if not np.isnat(time := time_in(exact)) else time_in(clock)


def time_in(text: str) -> np.datetime64:
    try:
        found = datetime.fromisoformat(text)
        found = found.astimezone(UTC).replace(tzinfo=None) if found.tzinfo else found
    except (ValueError, OverflowError):
        return np.datetime64("NaT", "us")
    return np.datetime64(found if 1900 <= found.year <= 2200 else "NaT", "us")


def _settings_in(element: Element) -> dict[str, Element]:
    return {child.tag: child for child in element.children if child.tag != "slicedata"}


class Scan:
    def __init__(self, root: records.File, xml: Xml | None = None) -> None:
        self.xml = xml or Xml(root.xml)
        top, scan = self.xml.root, self.xml.root.first("scan")
        if top.tag != "volume" or scan is None:
            expected, found = "a volume element that holds a scan", f"<{top.tag}> without one"
            raise RadarCodecError(path="xml", expected=expected, found=found)
        self.element, self.kind = scan, top.attributes.get("type", "vol")
        self.site = top.first(*SITE) or scan.first(*SITE) or Element("", {})
        blobs = [blob for blob in root.blobs if isinstance(blob, records.Blob)]
        times = Counter(blob.number for blob in blobs)
        self.blobs = {blob.number: blob for blob in blobs if times[blob.number] == 1}
        self.inherited: dict[str, Element] = {}
        for element in (*reversed(scan.all("pargroup")), *scan.all("slice")[:1]):
            self.inherited |= _settings_in(element)
        self.slices = [Slice(self, own, at) for at, own in enumerate(scan.all("slice"))]

    def readable(self, salvage: bool) -> list[Slice]:
        """The slices that are sweeps. With salvage, those that damage has left whole enough."""
        found = []
        for own in self.slices:
            faults = own.faults()
            if faults and not salvage:
                raise next(iter(faults.values()))
            has_gates = bool(own.raw_data)
            own.ray_info = {key: e for key, e in own.ray_info.items() if e not in faults}
            own.raw_data = [element for element in own.raw_data if element not in faults]
            if "startangle" in own.ray_info and own.rays and has_gates == bool(own.raw_data):
                found.append(own)
        return found


class Slice:
    def __init__(self, scan: Scan, element: Element, index: int) -> None:
        self.scan, self.element, self.path = scan, element, f"xml: slice {index}"
        self.own = _settings_in(element)
        self.data = element.first("slicedata") or Element("slicedata", {})
        self.ray_info = {own.get("refid"): own for own in self.data.all("rayinfo")}
        self.raw_data = self.data.all("rawdata")

    def setting(self, tag: str, attribute: str = "") -> str:
        found = self.own.get(tag) or self.scan.inherited.get(tag)
        return "" if found is None else found.get(attribute) if attribute else found.text.strip()

    def number(self, tag: str, attribute: str = "") -> float:
        return number(self.setting(tag, attribute))

    @property
    def rays(self) -> int:
        return self.whole(self.ray_info["startangle"], "rays")

    def whole(self, element: Element, name: str) -> int:
        text = element.get(name)
        if not (text.isascii() and text.isdigit() and len(text) < 12):
            expected = f"a whole number as the {name} of its {element.tag}"
            raise RadarCodecError(path=self.path, expected=expected, found=repr(text[:40]))
        return int(text)

    def form(self, element: Element) -> tuple[np.dtype[Any], tuple[int, ...]]:
        if (depth := self.whole(element, "depth")) not in (8, 16, 32):
            expected = f"a depth of 8, 16 or 32 in its {element.tag}"
            raise RadarCodecError(path=self.path, expected=expected, found=str(depth))
        axes = ("rays", "bins") if element.tag == "rawdata" else ("rays",)
        return np.dtype(f">u{depth // 8}"), tuple(self.whole(element, axis) for axis in axes)

    def body(self, element: Element) -> records.Compressed | records.Plain:
        if (blob := self.scan.blobs.get(wanted := self.whole(element, "blobid"))) is None:
            problem = (
                f"the file lacks its blob {wanted}, or has two; salvage reads the other slices"
            )
            raise RadarCodecError(problem, path=self.path)
        return blob.body

    def array(self, element: Element) -> NDArray[Any]:
        """A view of the blob, which is unpacked now."""
        (dtype, shape), content = self.form(element), self.body(element).content
        self._check_size(element, content.nbytes)
        return content.view(dtype).reshape(shape)

    def _check_size(self, element: Element, size: int) -> None:
        dtype, shape = self.form(element)
        if size != (wanted := math.prod(shape) * dtype.itemsize):
            blob = f"blob {element.get('blobid')}"
            expected = f"{wanted} bytes in {blob}, for {' by '.join(map(str, shape))} numbers"
            raise RadarCodecError(path=self.path, expected=expected, found=str(size))

    def _check(self, element: Element) -> None:
        body = self.body(element)
        size = body.content.nbytes if isinstance(body, records.Plain) else body.unpacked_size
        self._check_size(element, size)
        if "startangle" not in self.ray_info:
            raise RadarCodecError("it has no startangle, so its rays point nowhere", path=self.path)
        if (rays := self.whole(element, "rays")) != self.rays:
            expected = f"{self.rays} rays in each of its arrays"
            raise RadarCodecError(path=self.path, expected=expected, found=str(rays))
        if element.tag == "rawdata" and math.isnan(
            number(element.get("max")) - number(element.get("min"))
        ):
            raise RadarCodecError("its rawdata lacks a usable min or max", path=self.path)

    def faults(self) -> dict[Element, RadarCodecError]:
        """Why each array cannot be read, as far as that shows without unpacking it."""
        found = {}
        for element in (*self.ray_info.values(), *self.raw_data):
            try:
                self._check(element)
            except RadarCodecError as error:
                found[element] = error
        return found
