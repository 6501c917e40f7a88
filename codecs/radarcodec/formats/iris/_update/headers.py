"""Changes to the site and the task, which hold for all the sweeps of a file."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._updating.changes import Changes
from radarcodec._volume import Sweep
from radarcodec.formats.iris import _making, _settings
from radarcodec_generated.iris import records
from radarcodec_generated.iris.enums import POLARIZATION_MEANS, SCAN_MODE_MEANS, PrfScheme, ScanMode

_TEXT_SIZES = {"iris_version": 7, "scan_name": 12, "iris_description": 80}
_NAME_SIZE = 16
# Fields of the task that the product's header repeats under the same name.
_REPEATED = {
    "configuration": ("site_name", "hardware_name", "tower_height", "melting_level"),
    "processor": ("prf", "prf_scheme", "pulse_width", "sample_count"),
    "radar": ("wavelength", "polarization"),
    "calibration": ("bandwidth", "radar_constant_h"),
}


def update(root: records.Root, changes: Changes) -> None:
    settings, before = _common_settings(changes), _repeated(root)
    for key, record, block, name in _settings.plain_settings(root.ingest):
        if key not in settings:
            continue
        if isinstance(getattr(record, name), str):
            content = str(settings[key] or "").encode()[: _TEXT_SIZES.get(key, _NAME_SIZE)]
            setattr(record, name, content.decode(errors="ignore"))
        elif settings[key] is None:
            setattr(record, name, 0)
        elif (value := _number(settings[key])) is not None:
            decode = _settings.formula(block, name)
            setattr(record, name, round((value - decode(0)) / (decode(1) - decode(0))))
    _set_derived(root.ingest.task, settings)
    if "scan_name" in settings:
        root.product.configuration.task_name = root.ingest.task.identity.name
    for name, value in _repeated(root).items():
        if value != before[name]:
            setattr(root.product.end, name, value)
    _making.set_site(root, changes.site)
    _set_mode(root.ingest.task.scan, changes)
    _set_start(root, changes)


def _repeated(root: records.Root) -> dict[str, Any]:
    ingest = root.ingest
    return {
        name: getattr(getattr(ingest if block == "configuration" else ingest.task, block), name)
        for block, names in _REPEATED.items()
        for name in names
    }


def _number(value: Any) -> float | None:
    numbers = np.asarray(value)
    if numbers.dtype.kind not in "iuf" or not np.isfinite(numbers).any():
        return None
    return float(np.median(numbers[np.isfinite(numbers)]))


def _common_settings(changes: Changes) -> dict[str, Any]:
    """A sweep's setting can change only if all sweeps agree on it."""
    sweeps = [own if isinstance(own, Sweep) else own.new for own in changes.sweeps]
    settings = dict(changes.settings)
    for key in sorted({key for sweep in changes.kept for key in sweep.settings} - {"sweep_number"}):
        values = [own.metadata.get(key, changes.new.metadata.get(key)) for own in sweeps]
        if len({str(own) if _number(own) is None else _number(own) for own in values}) == 1:
            settings[key] = values[0]
        else:
            changes.report.note(
                "changed", key, "the file cannot hold one for each sweep, so it stays"
            )
    return settings


def _set_derived(task: records.Task, settings: dict[str, Any]) -> None:
    numbers = {key: own for key, value in settings.items() if (own := _number(value)) and own > 0}
    if "prt" in numbers:
        task.processor.prf = round(1 / numbers["prt"])
    if "frequency" in numbers:
        task.radar.wavelength = round(_settings.LIGHT_SPEED * 10_000 / numbers["frequency"])
    if "iris_transmit_power" in numbers:
        task.radar.power = round(numbers["iris_transmit_power"])
    if "ray_angle_res" in numbers:
        task.scan.resolution = round(numbers["ray_angle_res"] * 1000)
    if "target_scan_rate" in numbers:
        task.scan.speed = _making.steps(numbers["target_scan_rate"])
    if "prt_ratio" in settings or str(settings.get("prt_mode")) == "fixed":
        ratio = numbers.get("prt_ratio", 1)
        for scheme in PrfScheme:
            if abs(min(ratio, 1 / ratio) - ((scheme + 1) / (scheme + 2) if scheme else 1)) < 0.01:
                task.processor.prf_scheme = scheme
    for code, word in POLARIZATION_MEANS.items():
        if word == str(settings.get("polarization_mode")):
            task.radar.polarization = code


def _set_mode(scan: records.Scan, changes: Changes) -> None:
    modes = {(own if isinstance(own, Sweep) else own.new).mode for own in changes.sweeps}
    if len(modes) > 1 or modes == {changes.old.sweeps[own.index].mode for own in changes.kept}:
        return
    codes = {word: code for code, word in SCAN_MODE_MEANS.items()}
    codes |= dict.fromkeys(("manual_ppi", "manual_rhi"), ScanMode.MANUAL)
    scan.mode = codes.get(modes.pop(), scan.mode)
    if scan.mode == ScanMode.MANUAL and not isinstance(scan.plan, records.ManualPlan):
        scan.plan = records.ManualPlan()
    elif scan.mode in _settings.PLANNED and not isinstance(scan.plan, records.AnglePlan):
        scan.plan = records.AnglePlan()


def _set_start(root: records.Root, changes: Changes) -> None:
    """The times of the volume move as its first ray does, unless the start is given."""
    site, product = root.ingest.configuration, root.product.configuration
    shift: Any = np.timedelta64("NaT", "us")
    if any("time" in sweep.rays for sweep in changes.kept):
        old = np.concatenate([sweep.old.time for sweep in changes.kept])
        new = np.concatenate([sweep.new.time for sweep in changes.kept])
        shift = np.fmin.reduce(new) - np.fmin.reduce(old)
    if given := changes.settings.get("time_coverage_start"):
        try:
            start = np.datetime64(str(given).removesuffix("Z"), "us")
        except ValueError:
            return
        shift = start - _settings.utc(site.start, root)
    if np.isnat(shift) or not shift:
        return
    times = [
        (site, "start"),
        (root.ingest.task.identity, "start"),
        (root.product.end, "oldest_data"),
    ]
    for record, name in (*times, (product, "sweep_start"), (product, "volume_start")):
        if not np.isnat(moment := _settings.utc(getattr(record, name), root)):
            setattr(record, name, _settings.time_record(moment + shift))
