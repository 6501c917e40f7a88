"""Changing the arrays of one slice: its angles, times and gates."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from radarcodec._updating.changes import Changes, SweepChanges
from radarcodec._volume import Field, Sweep
from radarcodec.formats._binary.updating import changed_settings, per_ray
from radarcodec.formats.rainbow._blobs import add_blob, angle_codes, content_of
from radarcodec.formats.rainbow._rays import HELD, MOVING, centres, edges, step_of, turn
from radarcodec.formats.rainbow._scan import Slice, moment
from radarcodec.formats.rainbow._update.settings import Wanted, put, set_clock, shifted, spelt, want
from radarcodec.formats.rainbow._volume import (
    NO_VALUE,
    TYPES,
    named_data,
    packing_of,
    quantity_of,
    ranges_of,
)
from radarcodec.formats.rainbow._xml import written
from radarcodec.runtime.errors import RadarCodecError
from radarcodec_generated.rainbow import records

_MILLISECOND = np.timedelta64(1, "ms")
_SEVERAL_TYPES = "other readers expect one data type in a Rainbow file, and this one has several"


@dataclass
class SliceEditor:
    root: records.File
    own: Slice
    wanted: Wanted
    changes: Changes
    last_blob: int
    """The highest number in the header, whose blob may have been lost."""

    def change(self, sweep: SweepChanges, is_rhi: bool, axes_change: bool) -> None:
        changed, stored = changed_settings(sweep, self.changes), self.own.ray_info
        # Older files leave angles and times to follow from these, and they must not move.
        step_changes, rate_changes = "ray_angle_res" in changed, "target_scan_rate" in changed
        anew = axes_change or (step_changes and "stopangle" not in stored)
        if anew or sweep.rays - {"time"}:
            self._write_angles(sweep.new, is_rhi, anew)
        if (step_changes or rate_changes) and "timestamp" not in stored:
            self._write_times(sweep.new.time, None)
        elif "time" in sweep.rays:
            self._write_times(sweep.new.time, sweep.old.time)
        self._write_settings(changed, sweep.new)
        self._write_fields(sweep.added, [key for key in sweep.dropped if key not in sweep.added])

    def fill(self, sweep: Sweep, is_rhi: bool) -> None:
        """A new slice, whose one element gives the others their place."""
        self._write_angles(sweep, is_rhi, anew=True)
        self._write_times(sweep.time, None)
        self._write_settings(sweep.metadata, sweep)
        self._write_fields(sweep.fields, [])
        self.own.scan.xml.remove(self.own.data.children[0])

    def _element(self, tag: str, codes: NDArray[Any], **attributes: object) -> str:
        return written(tag, attributes | add_blob(self.root, codes, self.last_blob + 1))

    def _store(self, name: str, codes: NDArray[Any]) -> None:
        own, xml = self.own, self.own.scan.xml
        if (element := own.ray_info.get(name)) is not None:
            own.body(element).content = content_of(codes)
            xml.set_attribute(element, "depth", str(8 * codes.itemsize))
        else:
            last = own.data.all("rayinfo")[-1]
            xml.insert(self._element("rayinfo", codes, refid=name), last, after=True)

    def _write_angles(self, sweep: Sweep, is_rhi: bool, anew: bool) -> None:
        own, both = self.own, (sweep.azimuth, sweep.elevation)
        moving, held = both[::-1] if is_rhi else both
        if not np.isfinite([moving, held]).all():
            raise RadarCodecError("a Rainbow file needs the angles of every ray", path="sweeps")
        put(self.wanted, "posangle", sweep.fixed_angle)
        if (sweep.mode == "sector") != (self.wanted.get("sectorscan", [""])[0] == "On"):
            put(self.wanted, "sectorscan", "On" if sweep.mode == "sector" else "Off")
        for names, angles, half in ((MOVING, moving, step_of(moving) / 2), (HELD, held, 0)):
            if names[0] in own.ray_info and not anew:
                shift = turn(angles - centres(own, names))
                for name in (name for name in names if name in own.ray_info):
                    size = own.form(own.ray_info[name])[0].itemsize
                    self._store(name, angle_codes(edges(own, name) + shift, size))
            elif (
                names == MOVING
                or names[0] in own.ray_info
                or not np.abs(turn(angles - sweep.fixed_angle)).max() < 1e-6
            ):
                self._store(names[0], angle_codes(angles - half))
                self._store(names[1], angle_codes(angles + half))

    def _write_times(self, new: Any, old: Any | None) -> None:
        data, xml = self.own.data, self.own.scan.xml
        if np.isnat(new).any() or np.ptp(new) / _MILLISECOND >= 1 << 32:
            raise RadarCodecError("a Rainbow file needs the time of every ray", path="time")
        if old is not None and not np.isnat(old).any() and np.ptp(new - old) < _MILLISECOND:
            start = moment(data) + (new[0] - old[0])
        else:
            start = new.min().astype("M8[ms]")
            self._store("timestamp", np.rint((new - start) / _MILLISECOND).astype("u4"))
        set_clock(xml, data, start)
        if old is not None and (stop := data.attributes.get("stopdatetimehighaccuracy")):
            later = shifted(stop, new.max() - old.max())
            xml.set_attribute(data, "stopdatetimehighaccuracy", later)

    def _write_settings(self, changed: Mapping[str, Any], sweep: Sweep) -> None:
        want(self.wanted, changed, sweep.metadata)
        for key, value in changed.items():
            name = "numpulses" if key == "n_samples" else key.removeprefix("rainbow_")
            is_by_ray = name in self.own.ray_info or np.ndim(value) == 1
            if name == key or name in (*MOVING, *HELD, "timestamp") or value is None:
                continue
            if is_by_ray:
                numbers = per_ray(key, value, len(sweep.time))
                if name.startswith("noisepower"):
                    self._store(name, numbers.astype("f4").view("u4"))
                else:
                    whole = np.clip(np.rint(np.nan_to_num(numbers)), 0, 2**32 - 1)
                    is_wide = name == "txpower" or whole.max() >= 1 << 16
                    self._store(name, whole.astype("u4" if is_wide else "u2"))

    def _write_fields(self, added: Mapping[str, Field], dropped: list[str]) -> None:
        own, xml, report = self.own, self.own.scan.xml, self.changes.report
        stored = {key: element for key, element in named_data(own).items() if key not in dropped}
        for key in dropped:
            xml.remove(named_data(own)[key])
        ranges = ranges_of(own) if stored.keys() - added.keys() else None
        keys = set(stored)
        for name, field in added.items():
            found = _even_ranges(field, ranges_of(own)[1])
            if found is None or not np.allclose(found, ranges or found, rtol=0, atol=0.01):
                report.note("dropped", name, "its gates are not evenly spaced like the slice's")
                continue
            if ranges is None:
                ranges, start = found, (found[0] - found[1] / 2) / 1000
                put(self.wanted, "start_range", start)
                put(self.wanted, "rangestep", found[1] / 1000)
                put(self.wanted, "stoprange", start + field.shape[1] * found[1] / 1000)
            kind = _type_for(name, field.quantity, keys - {name})
            self.changes.rename(name, kind)
            keys = keys - {name} | {kind}
            codes, low, high = self._packed(name, field)
            source = self._element("rawdata", codes, type=kind, min=spelt(low), max=spelt(high))
            if name in stored:
                xml.replace(stored[name], source)
            else:
                xml.insert(source, own.data.children[-1], after=True)
        if len(keys) > 1 and len(own.raw_data) <= 1:
            report.note("misread", "fields", _SEVERAL_TYPES)

    def _packed(self, name: str, field: Field) -> tuple[NDArray[Any], float, float]:
        """The codes, with the least and the greatest value that they can hold."""
        rule, raw, report = field.packing, field.raw, self.changes.report
        if rule and rule.special == NO_VALUE and raw.dtype.kind == "u" and raw.itemsize <= 2:
            return raw, rule.offset + rule.gain, rule.offset + rule.gain * (256**raw.itemsize - 1)
        values = field.values().astype(np.float64)
        known = np.isfinite(values)
        low, high = (values[known].min(), values[known].max()) if known.any() else (0, 1)
        high = high if high > low else low + max(abs(low), 1)
        rule = packing_of(low, high, 2)
        codes = np.where(known, np.rint((values - rule.offset) / rule.gain), 0).astype("u2")
        error = np.abs(codes * rule.gain + rule.offset - values)[known].max(initial=0)
        if error > 1e-7 * (high - low):
            report.worst("requantised", name, "values change by up to {}", float(error))
        for reason, mask in field.missing().items():
            if reason not in (*NO_VALUE, "missing") and mask.any():
                report.note("dropped", name, f"Rainbow has no code for {reason}")
        return codes, low, high


def _even_ranges(field: Field, usual_step: float) -> tuple[float, float] | None:
    centres = field.range
    if centres.ndim != 1 or not len(centres):
        return None
    step = float(np.ptp(centres) / (len(centres) - 1)) if len(centres) > 1 else usual_step
    is_even = np.allclose(centres, centres[0] + step * np.arange(len(centres)), rtol=0, atol=0.1)
    return (float(centres[0]), step) if is_even else None


def _type_for(name: str, quantity: str | None, taken: set[str]) -> str:
    if quantity is None or TYPES.get(name) == quantity:
        return name
    usual = next((kind for kind, own in TYPES.items() if own == quantity), quantity)
    return usual if usual not in taken and quantity_of(usual) else name
