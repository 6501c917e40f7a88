"""The two records of headers, with the choices that hold for a whole file."""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec._scenes.expected import Expected
from radarcodec._scenes.scanning import PPI, RHI, SECONDS_PER_SWEEP, SECTOR, VERTICAL
from radarcodec._scenes.scene import BEAM_WIDTH, Scene
from radarcodec.formats.iris import _making, _types
from radarcodec.formats.iris._sample.codings import data_types
from radarcodec.formats.iris._settings import time_record
from radarcodec_generated.iris import records
from radarcodec_generated.iris.enums import DataType, Polarization, PrfScheme, ScanMode

# One task holds for every sweep, and the types lie in the order of their numbers.
_VARIATIONS = (
    "anticlockwise", "start-off-north", "uneven-azimuths", "wandering-elevation", "below-horizon",
    "falling-elevations", "repeated-elevation", "ray-counts", "gate-counts", "range-start",
    "field-sets",
)  # fmt: skip
_MODES = {PPI: ScanMode.PPI, SECTOR: ScanMode.SECTOR, RHI: ScanMode.RHI, VERTICAL: ScanMode.PPI}
_EXTENSIONS = {"the time": 0, "none": None, "a moving platform": 1, "the customer's own": 2}
_EXTENSION_BYTES = {0: 20, 1: 54, 2: 40}
# Whether times are marked as UTC, the minutes west of the recording's zone and of the site's.
_ZONES = {
    "UTC": (True, 0, 0),
    "UTC at a site in another": (True, 0, 360),
    "UTC but not marked so": (False, 0, -120),
    "six hours west": (False, 360, 360),
    "nine and a half hours east": (False, -570, -570),
}
_WAVELENGTHS = {"10.6 cm": 10.6, "5.33 cm": 5.33, "0.86 cm": 0.86}


class Task:
    """It gathers the right values."""

    def __init__(self, scene: Scene) -> None:
        self.scene, self.root = scene, records.RawProduct()
        self.sweeps = scene.scan(*_VARIATIONS, modes=list(_MODES), gate_lengths=(250, 62.5, 1000))
        if scene.has("big-endian", "the numbers are big-endian", irregular=True):
            self.root.endian = "big"
        self.extension = scene.choose("extended header", _EXTENSIONS)
        self._zone = scene.choose("time zone", _ZONES)
        self._is_summer = bool(self._zone[1]) and scene.has("summer-time", "it is summer time")
        self._names()
        self.expected = Expected(self._site())
        self.nyquist, single_nyquist, wavelength = self._pulses()
        self.types = data_types(scene, wavelength, self.nyquist, single_nyquist)
        self.bits: dict[int, int] = {kind: own.bits for kind, (_, own) in self.types.items()}
        if self.extension is not None:
            self.bits = {DataType.XHDR: 8 * _EXTENSION_BYTES[self.extension], **self.bits}
        self.first_range = self._ranges()
        self.is_planned = self._scan()

    def clock(self, moment: np.datetime64) -> records.Time:
        is_utc, minutes_west, _ = self._zone
        time = time_record(moment - np.timedelta64(minutes_west - 60 * self._is_summer, "m"))
        time.is_utc = int(is_utc)
        time.is_summer_time = time.is_local_summer = int(self._is_summer)
        return time

    def _names(self) -> None:
        site, task = self.root.ingest.configuration, self.root.ingest.task
        product, end = self.root.product.configuration, self.root.product.end
        site.site_name = site.hardware_name = end.site_name = end.hardware_name = "Synthetic"
        site.iris_version = end.ingest_version = end.maker_version = "8.13"
        task.identity.name = product.task_name = product.name = "SAMPLE"
        task.identity.description = "A synthetic storm from radarcodec"
        starts = [self.sweeps[0].time[0]] * 3
        site.start, task.identity.start, end.oldest_data = map(self.clock, starts)
        product.made, product.sweep_start, product.volume_start = map(self.clock, starts)
        site.minutes_west = end.minutes_west = self._zone[1]
        site.local_minutes_west = end.local_minutes_west = self._zone[2]
        if self.scene.has("made-later", "the product was made a day after the scan"):
            product.made = self.clock(starts[0] + np.timedelta64(25, "h"))

    def _site(self) -> tuple[float, ...]:
        site, end = self.root.ingest.configuration, self.root.product.end
        latitude, longitude, whole = self.scene.site()
        altitude = whole + 0.37 * self.scene.has(
            "altitude-fraction", "the altitude has centimetres"
        )
        if self.scene.has("tower", "the antenna stands above the ground"):
            site.tower_height = end.tower_height = 23
        place = {"latitude": latitude, "longitude": longitude, "altitude": altitude}
        _making.set_site(self.root, dict(place))
        if self.scene.has("no-altitude", "only the ground and the tower have heights", True):
            site.altitude, altitude = 0, whole
        return latitude, longitude, altitude

    def _pulses(self) -> tuple[float, float, float]:
        """The Nyquist velocity, that of the higher PRF alone, and the wavelength."""
        scene, task, end = self.scene, self.root.ingest.task, self.root.product.end
        wavelength = scene.choose("wavelength", _WAVELENGTHS)
        scheme = scene.choose("PRF scheme", PrfScheme)
        usual = Polarization.SIMULTANEOUS
        polarization = scene.choose("polarisation", dict.fromkeys([usual, *Polarization]).keys())
        prf = round(self.sweeps[0].nyquist_velocity * 400 / wavelength)
        task.processor.prf = end.prf = prf
        task.processor.prf_scheme = end.prf_scheme = scheme
        task.processor.pulse_width = end.pulse_width = 157
        task.processor.sample_count = end.sample_count = 54
        task.radar.wavelength = end.wavelength = round(wavelength * 100)
        task.radar.polarization = end.polarization = polarization
        task.radar.beam_width_h = task.radar.beam_width_v = round(BEAM_WIDTH / 360 * 2**32)
        if scene.has("calibration", "the biases, thresholds and calibration are not zero"):
            own = task.calibration
            own.zdr_bias, own.ldr_bias, own.reflectivity_at_1km = -11, 130, -560
            own.log_threshold, own.sqi_threshold, own.radar_constant_h = 40, 102, 6712
            end.zdr_offset, end.ldr_offset = own.zdr_bias, own.ldr_bias
            task.radar.power, task.processor.gas_attenuation = 250_000, 1600
        single = prf * wavelength / 400 / (2 if polarization == Polarization.ALTERNATING else 1)
        return single * (scheme + 1), single, wavelength

    def _ranges(self) -> float:
        scene, ranges, end = self.scene, self.root.ingest.task.ranges, self.root.product.end
        step, count = self.sweeps[0].gate_length, max(own.gates for own in self.sweeps)
        first = float(self.sweeps[0].ranges()[0])
        if scene.has("zero-first-range", "the range of the first gate is given as zero"):
            first = 0
        _making.set_ranges(self.root, first, step, count)
        steps = {"one step after the last gate": 0, "that of the last gate": -1, "farther out": 3}
        ranges.last_range += ranges.gate_length * scene.choose("last range", steps)
        end.last_range = ranges.last_range
        merged = 1 + scene.has("range-averaging", "each gate is the mean of two input gates")
        ranges.input_count, ranges.input_step = count * merged, ranges.gate_length // merged
        ranges.averaging = merged - 1
        return first

    def _scan(self) -> bool:
        """Whether the task lists the fixed angles."""
        scene, scan = self.scene, self.root.ingest.task.scan
        mode = self.sweeps[0].mode
        self.turn = 90 if mode in (RHI, SECTOR) else 360
        scan.resolution = min(self.turn * 1000 // scene.rays, 10_000)
        scan.speed = _making.steps(self.turn / SECONDS_PER_SWEEP)
        steering = scene.choose("steering", ("by the task", "by hand", "from a file"))
        if steering == "by hand":
            scan.mode, scan.plan = ScanMode.MANUAL, records.ManualPlan()
            scan.resolution = scene.rays
        elif steering == "from a file":
            scan.mode, scan.plan = ScanMode.FILE, records.FilePlan(file_name="SAMPLE")
        else:
            scan.mode, scan.plan = _MODES[mode], records.AnglePlan()
            if self.turn < 360:
                angles = self.sweeps[0].elevation if mode == RHI else self.sweeps[0].azimuth
                ends = angles[[0, -1] if self.sweeps[0].is_clockwise else [-1, 0]]
                scan.plan.first_limit, scan.plan.second_limit = map(_making.steps, ends)
        return steering == "by the task"

    def finish(self, sweeps: list[Any]) -> None:
        root, has = self.root, self.scene.has
        processor, recording = root.ingest.task.processor, root.product.configuration.recording
        root.sweeps = sweeps
        _making.set_types(root, [*self.bits])
        if self.extension is not None:
            root.ingest.configuration.extended_header_size = 12 + _EXTENSION_BYTES[self.extension]
            processor.data_types.extended_header_type = self.extension
            recording.extended_header_type = self.extension
        if has("types-left-out", "the scan recorded more types than the file has"):
            _types.set_types(processor.original_types, [*{*self.bits, *range(1, 6), 55}])
        is_later = len(sweeps) == 1 and has("later-sweep", "the file has only a task's third sweep")
        others = [records.Sweep(content=records.SweepData(headers=[])) for _ in range(2 * is_later)]
        _making.number_sweeps(root, others + sweeps)
        _making.plan_sweeps(root, sweeps)
        if is_later:
            recording.flags, recording.sweep = 1, 3
        if has("stopped-early", "the task planned more sweeps than were scanned"):
            root.ingest.task.scan.sweep_count += 2
            root.ingest.task.radar.flags = 2
