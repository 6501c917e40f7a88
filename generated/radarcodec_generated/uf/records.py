# Generated from the uf spec by `radarcodec generate`. Do not edit.
"""One class for each block. Numbers are as stored; `formulas` gives them meaning."""

from __future__ import annotations

import dataclasses
from collections.abc import MutableSequence
from typing import Any, TypeAlias

from numpy.typing import NDArray

from radarcodec.runtime import for_binary as base

__all__ = [
    "BareTape",
    "Field",
    "FieldBody",
    "FortranBlock",
    "FortranTape",
    "MandatoryHeader",
    "OptionalHeader",
    "OtherWords",
    "PowerWords",
    "Root",
    "ShortBlock",
    "ShortLittleBlock",
    "ShortLittleTape",
    "ShortTape",
    "SimhBlock",
    "SimhTape",
    "TapeMark",
    "UfRecord",
    "VelocityWords",
]


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class MandatoryHeader(base.Record):
    """Words 6 to 45 of a record."""

    record_number: int = 0
    """Number within the file."""
    volume_number: int = 0
    """Number within the tape."""
    ray_number: int = 0
    """Number within the volume."""
    record_in_ray: int = 1
    """Number within the ray, from 1."""
    sweep_number: int = 0
    """Number within the volume."""
    radar_name: str = ""
    """Name of the radar."""
    site_name: str = ""
    """Name of the site."""
    latitude_degrees: int = 0
    """North is positive. All three parts carry the sign."""
    latitude_minutes: int = 0
    """Minutes of latitude."""
    latitude_seconds: int = 0
    """Seconds of latitude. Means raw / 64."""
    longitude_degrees: int = 0
    """East is positive. All three parts carry the sign."""
    longitude_minutes: int = 0
    """Minutes of longitude."""
    longitude_seconds: int = 0
    """Seconds of longitude. Means raw / 64."""
    altitude: int = 0
    """Antenna above sea level. Unit: m."""
    year: int = 0
    """Usually two digits; 70 to 99 are the 1900s. Means raw if raw >= 1000 else raw + 1900 if raw
    >= 70 else raw + 2000.
    """
    month: int = 1
    """Month of the ray."""
    day: int = 1
    """Day of the ray."""
    hour: int = 0
    """Hour of the ray."""
    minute: int = 0
    """Minute of the ray."""
    second: int = 0
    """Second of the ray."""
    time_zone: str = "UT"
    """Zone of the clock."""
    azimuth: int = 0
    """Clockwise from north. Means raw / 64 degree."""
    elevation: int = 0
    """Above the horizon. Means raw / 64 degree."""
    sweep_mode: int = 1
    """How the antenna moves."""
    fixed_angle: int = 0
    """The angle that the sweep holds. Means raw / 64 degree."""
    sweep_rate: int = 0
    """Speed of the antenna. Means raw / 64 degree/s."""
    written_year: int = 0
    """Year in which the file was written. Means raw if raw >= 1000 else raw + 1900 if raw >= 70
    else raw + 2000.
    """
    written_month: int = 0
    """Month in which it was written."""
    written_day: int = 0
    """Day on which it was written."""
    written_by: str = ""
    """Facility that wrote it."""
    missing_value: int = -32768
    """Marks a gate, or a header word, that has no value."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OptionalHeader(base.Record):
    """Facts about the project, often in the first record only."""

    project_name: str | None = None
    """Name of the project."""
    baseline_azimuth: int | None = None
    """Of a coplane scan. Means raw / 64 degree."""
    baseline_elevation: int | None = None
    """Of a coplane scan. Means raw / 64 degree."""
    volume_hour: int | None = None
    """Start of the volume."""
    volume_minute: int | None = None
    """Start of the volume."""
    volume_second: int | None = None
    """Start of the volume."""
    tape_name: str | None = None
    """Name of the field tape."""
    gate_geometry: int | None = None
    """How long the gates stay the same."""
    extra: bytes = b""
    """Words that a writer added."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class VelocityWords(base.Record):
    """What follows the header of a velocity field."""

    nyquist: int | None = None
    """Largest unambiguous speed, scaled like the gates. Means raw / scale m/s."""
    flag: str | None = None
    """FL if the lowest bit of a gate is 1 where it is good."""
    extra: bytes = b""
    """Words that a writer added."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class PowerWords(base.Record):
    """What follows the header of a power field. All but the last are scaled like the gates."""

    radar_constant: int | None = None
    """Turns power into reflectivity."""
    noise_power: int | None = None
    """Noise of the receiver."""
    receiver_gain: int | None = None
    """Gain of the receiver."""
    peak_power: int | None = None
    """Transmitted power."""
    antenna_gain: int | None = None
    """Gain of the antenna."""
    pulse_length: int | None = None
    """Length of the pulse. Means raw / 64 us."""
    extra: bytes = b""
    """Words that a writer added."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class OtherWords(base.Record):
    """What follows the header of any other field."""

    extra: bytes = b""
    """Words that a writer added."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FieldBody(base.Record):
    """A field header and the gates that it points to."""

    data_pointer: int = 0
    """Where the gates start; 0 if there are none. Unit: word."""
    scale: int = 100
    """Codes per unit."""
    start_range: int = 0
    """Range of the first gate, stored in kilometres. Means raw * 1000 m."""
    centre_offset: int = 0
    """From that range to the centre of the first gate. Unit: m. Erratum: Py-ART and xradar take it
    to reach the gate's near edge, and so place every gate half a gate further out. Py-ART writes it
    that way too.
    """
    gate_spacing: int = 250
    """Between gate centres. Unit: m."""
    gate_count: int = 0
    """Number of gates."""
    gates: NDArray[Any] | None = None
    """Codes from the nearest gate outward. Means raw / scale."""
    after_gates: bytes = b""
    """Bytes after `gates` and before the next piece."""
    sample_depth: int = 0
    """Length of the sample volume. Unit: m."""
    beam_width_h: int = 0
    """Horizontal beam width. Means raw / 64 degree."""
    beam_width_v: int = 0
    """Vertical beam width. Means raw / 64 degree."""
    bandwidth: int = 0
    """Receiver bandwidth. Erratum: Writers store MHz, MHz times 16, or the radar's frequency."""
    polarization: int = 0
    """Transmitted polarisation; above 2 is elliptical."""
    wavelength: int = 0
    """Transmitted wavelength. Means raw / 64 cm."""
    sample_count: int = 0
    """Pulses in the estimate."""
    threshold_field: str = ""
    """The field that censored this one."""
    threshold_value: int = 0
    """Level at which it did."""
    threshold_scale: int = 0
    """Codes per unit of that level."""
    edit_code: str = ""
    """How the field was edited. Erratum: RSL stores a calibration constant here."""
    prt: int = 0
    """Time between pulses. Unit: us."""
    bits_per_gate: int = 16
    """Size of a gate."""
    specific: VelocityWords | PowerWords | OtherWords = dataclasses.field(
        default_factory=OtherWords
    )
    """The words that only some kinds of field have."""

    _recomputed = ("data_pointer", "gate_count", "after_gates")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class Field(base.Record):
    """An entry of the data header, and the field that it points to."""

    name: str = "DZ"
    """Two letters for the quantity."""
    pointer: int = 0
    """Where the field header starts. Unit: word."""
    body: FieldBody = dataclasses.field(default_factory=FieldBody)

    _recomputed = ("pointer",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class UfRecord(base.Record):
    """The headers and fields of one ray, or of its next few fields."""

    code: str = "UF"
    """Type of record."""
    words: int = 0
    """Size of the record. Unit: word."""
    optional_pointer: int = 0
    """Where the optional header starts. Unit: word."""
    local_pointer: int = 0
    """Where the local-use header starts. Unit: word."""
    data_pointer: int = 0
    """Where the data header starts. Unit: word."""
    mandatory: MandatoryHeader = dataclasses.field(default_factory=MandatoryHeader)
    mandatory_extra: bytes = b""
    """Words that a writer added."""
    optional: OptionalHeader | None = None
    local_use: bytes = b""
    """Whatever the writer chose."""
    fields_in_ray: int = 0
    """Fields in all of this ray's records."""
    records_in_ray: int = 1
    """Records that make up this ray."""
    field_count: int = 0
    """Fields in this record."""
    fields: list[Field] = dataclasses.field(default_factory=list)
    gap: bytes = b""
    """Holds the field headers and gates, in any order. Its value is the bytes before the first."""

    _recomputed = (
        "words",
        "optional_pointer",
        "local_pointer",
        "data_pointer",
        "fields_in_ray",
        "field_count",
    )


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class BareTape(base.Record):
    """Records joined end to end, with no trace of the blocks."""

    endian: str = "big"
    """The byte order of the file: big or little."""
    records: MutableSequence[UfRecord] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `records` that make no item."""

    _unstored = ("endian",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FortranBlock(base.Record):
    """One tape block."""

    length: int = 0
    """Size of the records. Unit: byte."""
    records: list[UfRecord] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes after `records` that make no item."""
    length_again: int = 0
    """Lets a drive step backward."""

    _recomputed = ("length", "length_again")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class FortranTape(base.Record):
    """Blocks between big-endian 4-byte counts."""

    endian: str = "big"
    """The byte order of the file: big or little."""
    blocks: MutableSequence[FortranBlock] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `blocks` that make no item."""

    _unstored = ("endian",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class TapeMark(base.Record):
    """A mark between blocks."""

    mark: int = 0
    """Kind of mark."""


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SimhBlock(base.Record):
    """One tape block. The flags share a 32-bit count with the length."""

    length: int = 0
    """Size of the records in the low 24 bits; bit 31 marks a read error. Unit: byte."""
    records: list[UfRecord] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes after `records` that make no item."""
    filler: bytes = b""
    """Makes an odd block even."""
    length_again: int = 0
    """Lets a drive step backward."""

    _recomputed = ("length", "filler", "length_again")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class SimhTape(base.Record):
    """Blocks between little-endian 4-byte counts. This is a SIMH .tap image or, where it has no
    tape marks, a little-endian Fortran file; the two are otherwise the same bytes.
    """

    endian: str = "big"
    """The byte order of the file: big or little."""
    blocks: MutableSequence[
        TapeMark | SimhBlock | base.Skipped
    ] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `blocks` that make no item."""

    _unstored = ("endian",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ShortBlock(base.Record):
    """One tape block."""

    length: int = 0
    """Size of the records. Unit: byte."""
    records: list[UfRecord] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes after `records` that make no item."""
    length_again: int = 0
    """Lets a drive step backward."""

    _recomputed = ("length", "length_again")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ShortTape(base.Record):
    """Blocks between big-endian 2-byte counts."""

    endian: str = "big"
    """The byte order of the file: big or little."""
    blocks: MutableSequence[ShortBlock] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `blocks` that make no item."""

    _unstored = ("endian",)


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ShortLittleBlock(base.Record):
    """One tape block."""

    length: int = 0
    """Size of the records. Unit: byte."""
    records: list[UfRecord] = dataclasses.field(default_factory=list)
    padding: bytes = b""
    """Bytes after `records` that make no item."""
    length_again: int = 0
    """Lets a drive step backward."""

    _recomputed = ("length", "length_again")


@dataclasses.dataclass(eq=False, repr=False, kw_only=True, slots=True)
class ShortLittleTape(base.Record):
    """Blocks between little-endian 2-byte counts."""

    endian: str = "big"
    """The byte order of the file: big or little."""
    blocks: MutableSequence[ShortLittleBlock] = dataclasses.field(default_factory=list)
    trailing: bytes = b""
    """Bytes after `blocks` that make no item."""

    _unstored = ("endian",)


Root: TypeAlias = (BareTape | FortranTape | SimhTape | ShortTape | ShortLittleTape)
