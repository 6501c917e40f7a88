"""Changing the text of the header: the site, the clocks, and the settings that slices inherit."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from radarcodec._updating.changes import Changes
from radarcodec.formats._binary.updating import one_number, start_shift
from radarcodec.formats.rainbow._scan import Scan, Slice, moment, number, time_in
from radarcodec.formats.rainbow._volume import LIGHT, NAMES, POLARIZATIONS, POSITION, SETTINGS
from radarcodec.formats.rainbow._xml import Element, Xml, written
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.rainbow import records

Wanted = dict[str, tuple[str, dict[str, str]]]
"""The text and attributes of each setting that is to hold for a slice."""


def spelt(value: float) -> str:
    return f"{value:.12g}"


def in_force(own: Slice) -> Wanted:
    found = own.scan.inherited | own.own
    plain = (e for e in found.values() if not e.children and e.tag != "numele")
    return {element.tag: (element.text, element.attributes) for element in plain}


def put(wanted: Wanted, tag: str, value: str | float) -> None:
    text, attributes = wanted.get(tag, ("", {}))
    if isinstance(value, str):
        wanted[tag] = value, attributes
    elif np.isfinite(value) and spelt(number(text)) != spelt(value):
        wanted[tag] = spelt(value), attributes


def want(wanted: Wanted, changed: Mapping[str, Any], metadata: Mapping[str, Any]) -> None:
    """`changed` are those keys of a sweep's `metadata` that must be written."""
    for key in (key for key in SETTINGS if changed.get(key) is not None):
        (tag, attribute, factor), value = SETTINGS[key], one_number(key, changed[key])
        if not attribute:
            put(wanted, tag, value / factor)
        elif np.isfinite(value):
            wanted[tag] = "", {"min": spelt(-value), attribute: spelt(value)}
    given = {**metadata, **changed}
    if changed.keys() & {"prt", "prt_ratio", "prt_mode"} and given.get("prt") is not None:
        high = 1 / one_number("prt", given["prt"])
        ratio = one_number("prt_ratio", given.get("prt_ratio") or 0)
        ratio = 0 if given.get("prt_mode") == "fixed" or ratio == 1 else ratio
        put(wanted, "highprf", high)
        if ratio > 0 or number(wanted.get("lowprf", [""])[0]) > 0:
            put(wanted, "lowprf", high * ratio)
        if changed.keys() & {"prt_ratio", "prt_mode"}:
            steps = max(round(1 / abs(1 - ratio)), 2) if ratio > 0 else 0
            put(wanted, "stagger", f"{steps}/{steps - 1}" if steps else "None")
    for word, mode in POLARIZATIONS.items():
        if str(changed.get("polarization_mode")) == mode:
            put(wanted, "gdrx_dp_proc_mode", word)


def bring_about(root: records.File, xml: Xml, wanted: list[Wanted]) -> None:
    """A slice gains an element only where it would otherwise inherit something else."""
    for part in (slice(1), slice(1, None)):
        for own, settings in zip(Scan(root, xml).slices[part], wanted[part], strict=True):
            found = in_force(own)
            for tag in settings | found:
                text, attributes = settings.get(tag, ("", {}))
                if found.get(tag) == (text, attributes):
                    continue
                if tag in own.own:
                    xml.set_text(own.own[tag], text)
                    for name, value in attributes.items():
                        xml.set_attribute(own.own[tag], name, value)
                elif own.element.children:
                    source = written(tag, attributes, text or (None if attributes else ""))
                    xml.insert(source, own.element.children[-1])
        xml.commit()


def set_clock(xml: Xml, element: Element, time: np.datetime64) -> None:
    text = str(time.astype("M8[ms]"))
    xml.set_attribute(element, "time", text[11:19])
    xml.set_attribute(element, "date", text[:10])
    if "datetimehighaccuracy" in element.attributes or not text.endswith(".000"):
        xml.set_attribute(element, "datetimehighaccuracy", text)


def shifted(text: str, shift: np.timedelta64) -> str:
    if np.isnat(time := time_in(text) + shift):
        return text
    return str(time.astype("M8[ms]" if "." in text else "M8[s]")) + "Z" * text.endswith("Z")


def update_general(scan: Scan, changes: Changes) -> bool:
    """Returns whether the file is now one of RHIs, which it can be only as a whole."""
    xml, given = scan.xml, {k: v for k, v in changes.settings.items() if v is not None}
    texts = {POSITION[key]: spelt(v) for key, v in changes.site.items() if v is not None}
    texts |= {name: str(given[key]) for key, name in NAMES.items() if key in given}
    if "frequency" in given:
        texts["wavelen"] = spelt(LIGHT / one_number("frequency", given["frequency"]))
    if (width := given.get("radar_beam_width_h")) is not None:
        texts["beamwidth"] = spelt(one_number("radar_beam_width_h", width))
    _update_site(scan, texts)
    if "scan_name" in given:
        xml.set_attribute(scan.element, "name", str(given["scan_name"]))
    if shift := start_shift(changes):
        if not np.isnat(start := moment(scan.element)):
            set_clock(xml, scan.element, start + shift)
        if "datetime" in xml.root.attributes:
            xml.set_attribute(xml.root, "datetime", shifted(xml.root.get("datetime"), shift))
        for element in (*scan.element.all("starttime"), *scan.element.all("endtime")):
            xml.set_text(element, shifted(element.text, shift))
    kinds = {sweep.mode.endswith("rhi") for sweep in changes.new.sweeps}
    if len(kinds) > 1:
        raise RadarCodecError("a Rainbow file cannot hold RHIs beside other sweeps", path="sweeps")
    if (is_rhi := kinds.pop()) != (scan.kind == "ele"):
        xml.set_attribute(xml.root, "type", "ele" if is_rhi else "vol")
    elif scan.kind == "azi" and len(changes.sweeps) > len(changes.old.sweeps):
        xml.set_attribute(xml.root, "type", "vol")
    return is_rhi


def _update_site(scan: Scan, texts: dict[str, str]) -> None:
    xml, site = scan.xml, scan.site
    if texts and not site.tag:
        names = {name: texts.pop(name) for name in NAMES.values() if name in texts}
        inner = "".join(written(name, {}, text) for name, text in texts.items())
        source = f"{written('sensorinfo', names)[:-2]}>{inner}</sensorinfo>"
        return xml.insert(source, scan.element, after=True)
    for name, text in texts.items():
        if name not in site.attributes and (child := site.first(name)):
            xml.set_text(child, text)
        elif name in (*site.attributes, *NAMES.values()) or not site.children:
            xml.set_attribute(site, name, text)
        else:
            xml.insert(written(name, {}, text), site.children[0])
    return None
