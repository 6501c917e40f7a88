# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from construct import Int8ul, Int16sl, Int16ul, Int32sl, Int32ul, Int64sl, Int64ul

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    Charset,
    ConstructBlock,
    ConstructBytes,
    ConstructText,
    Extent,
    File,
    Float32l,
    Let,
    Measure,
    Numbers,
    Pick,
    Recomputed,
    Repeat,
    Sized,
    Switch,
    When,
    With,
    smaller,
)

from . import functions, records

_CHARSET_1 = Charset(("utf-8", "gb18030"), b"\x00")

GENERIC_HEADER = ConstructBlock(
    records.GenericHeader,
    "magic" / Int32ul,
    "major_version" / Int16ul,
    "minor_version" / Int16ul,
    "generic_type" / Int32sl,
    "product_type" / Int32sl,
    "reserved" / ConstructBytes(16),
)

SITE = ConstructBlock(
    records.Site,
    "code" / ConstructText(8, _CHARSET_1),
    "name" / ConstructText(32, _CHARSET_1),
    "latitude" / Float32l,
    "longitude" / Float32l,
    "antenna_height" / Int32sl,
    "ground_height" / Int32sl,
    "frequency" / Float32l,
    "beam_width_h" / Float32l,
    "beam_width_v" / Float32l,
    "rda_version" / Int32sl,
    "radar_type" / Int16sl,
    "antenna_gain" / Int16sl,
    "transmit_loss" / Int16sl,
    "receive_loss" / Int16sl,
    "other_loss" / Int16sl,
    "reserved" / ConstructBytes(46),
)

TASK = ConstructBlock(
    records.Task,
    "name" / ConstructText(32, _CHARSET_1),
    "description" / ConstructText(128, _CHARSET_1),
    "polarization" / Int32sl,
    "scan_type" / Int32sl,
    "pulse_width" / Int32sl,
    "start_time" / Int32sl,
    "cut_count" / Recomputed("cut_count", Int32sl, "<i4"),
    "noise_h" / Float32l,
    "noise_v" / Float32l,
    "calibration_h" / Float32l,
    "calibration_v" / Float32l,
    "noise_temperature_h" / Float32l,
    "noise_temperature_v" / Float32l,
    "zdr_calibration" / Float32l,
    "phidp_calibration" / Float32l,
    "ldr_calibration" / Float32l,
    "reserved" / ConstructBytes(40),
)

CUT = ConstructBlock(
    records.Cut,
    "process_mode" / Int32sl,
    "wave_form" / Int32sl,
    "prf_1" / Float32l,
    "prf_2" / Float32l,
    "dealiasing_mode" / Int32sl,
    "azimuth" / Float32l,
    "elevation" / Float32l,
    "start_angle" / Float32l,
    "end_angle" / Float32l,
    "angular_resolution" / Float32l,
    "scan_speed" / Float32l,
    "log_resolution" / Int32sl,
    "doppler_resolution" / Int32sl,
    "maximum_range_1" / Int32sl,
    "maximum_range_2" / Int32sl,
    "start_range" / Int32sl,
    "samples_1" / Int32sl,
    "samples_2" / Int32sl,
    "phase_mode" / Int32sl,
    "atmospheric_loss" / Float32l,
    "nyquist_speed" / Float32l,
    "moments_mask" / Int64ul,
    "moments_size_mask" / Int64ul,
    "filter_mask" / Int32ul,
    "sqi_threshold" / Float32l,
    "sig_threshold" / Float32l,
    "csr_threshold" / Float32l,
    "log_threshold" / Float32l,
    "cpa_threshold" / Float32l,
    "pmi_threshold" / Float32l,
    "dplog_threshold" / Float32l,
    "reserved_thresholds" / ConstructBytes(4),
    "dbt_mask" / Int32ul,
    "dbz_mask" / Int32ul,
    "velocity_mask" / Int32ul,
    "width_mask" / Int32ul,
    "dual_pol_mask" / Int32ul,
    "reserved_masks" / ConstructBytes(12),
    "scan_sync" / Int32sl,
    "direction" / Int32sl,
    "clutter_classifier" / Int16sl,
    "clutter_filter" / Int16sl,
    "clutter_notch_width" / Int16sl,
    "clutter_window" / Int16sl,
    "reserved" / ConstructBytes(72),
)

MOMENT = ConstructBlock(
    records.Moment,
    "data_type" / Int32sl,
    "scale" / Int32sl,
    "offset" / Int32sl,
    "bin_length" / Int16sl,
    "flags" / Int16ul,
    "length" / Recomputed("length", Int32sl, "<i4"),
    "reserved" / ConstructBytes(12),
    "gates" / Sized(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured}),
        Numbers(Array(Pick("bin_length", lambda s: s.this.bin_length, {1: "<u1", 2: "<u2"}))),
    ),
)

RADIAL = ConstructBlock(
    records.Radial,
    "state" / Int32sl,
    "spot_blank" / Int32sl,
    "sequence_number" / Int32sl,
    "radial_number" / Int32sl,
    "cut_number" / Int32sl,
    "azimuth" / Float32l,
    "elevation" / Float32l,
    "seconds" / Int32sl,
    "microseconds" / Int32sl,
    "length" / Recomputed("length", Int32sl, "<i4"),
    "moment_count" / Recomputed("moment_count", Int32sl, "<i4"),
    "reserved_1" / ConstructBytes(2),
    "noise_h" / Int16sl,
    "noise_v" / Int16sl,
    "zip_type" / Int8ul,
    "reserved_2" / ConstructBytes(13),
    Extent(
        Measure(
            "64 + length",
            lambda s: 64 + s.this.length,
            sets={"length": lambda s, measured: measured - 64},
        )
    ),
    "moments" / When(
        lambda s: s.this.zip_type != 1,
        Repeat(
            MOMENT,
            least_size=32,
            count=Measure(
                "moment_count",
                lambda s: s.this.moment_count,
                sets={"moment_count": lambda s, measured: measured},
            ),
        ),
        absent=list,
    ),
    "compressed" / When(
        lambda s: s.this.zip_type == 1,
        Sized(REST, ConstructBytes()),
        absent=bytes,
    ),
    "padding" / Sized(
        Measure("min(remaining, 31)", lambda s: smaller(s.remaining, 31)),
        ConstructBytes(),
    ),
)

BASE_DATA = ConstructBlock(
    records.BaseData,
    "header" / GENERIC_HEADER,
    "site" / SITE,
    "task" / TASK,
    "cuts" / Repeat(
        CUT,
        least_size=256,
        count=Measure(
            "task.cut_count",
            lambda s: s.this.task.cut_count,
            sets={"task.cut_count": lambda s, measured: measured},
        ),
    ),
    "radials" / Sized(
        REST,
        Repeat(
            With(RADIAL, {"cut_count": lambda s: s.this.task.cut_count}),
            least_size=64,
            padded=True,
            tail="trailing",
            last=lambda s: s.peek("<i4", 0) == 4,
        ),
    ),
)

PRODUCT_HEADER = ConstructBlock(
    records.ProductHeader,
    "product_type" / Int32sl,
    "name" / ConstructText(32, _CHARSET_1),
    "generation_time" / Int32sl,
    "scan_start_time" / Int32sl,
    "data_start_time" / Int32sl,
    "data_end_time" / Int32sl,
    "projection" / Int32sl,
    "data_type_1" / Int32sl,
    "data_type_2" / Int32sl,
    "reserved" / ConstructBytes(64),
)

PRODUCT = ConstructBlock(
    records.Product,
    "header" / GENERIC_HEADER,
    "site" / SITE,
    "task" / TASK,
    "cuts" / Repeat(
        CUT,
        least_size=256,
        count=Measure(
            "task.cut_count",
            lambda s: s.this.task.cut_count,
            sets={"task.cut_count": lambda s, measured: measured},
        ),
    ),
    "product_header" / PRODUCT_HEADER,
    "body" / Sized(REST, ConstructBytes()),
)

ARRAY_SITE = ConstructBlock(
    records.ArraySite,
    "code" / ConstructText(8, _CHARSET_1),
    "name" / ConstructText(32, _CHARSET_1),
    "latitude" / Float32l,
    "longitude" / Float32l,
    "antenna_height" / Int32sl,
    "ground_height" / Int32sl,
    "frequency" / Float32l,
    "antenna_type" / Int32sl,
    "module_count" / Int32sl,
    "rda_version" / Int32sl,
    "radar_type" / Int16sl,
    "reserved" / ConstructBytes(54),
)

ARRAY_TASK = ConstructBlock(
    records.ArrayTask,
    "name" / ConstructText(32, _CHARSET_1),
    "description" / ConstructText(128, _CHARSET_1),
    "polarization" / Int32sl,
    "scan_type" / Int32sl,
    "beam_count" / Recomputed("beam_count", Int32sl, "<i4"),
    "cut_count" / Recomputed("cut_count", Int32sl, "<i4"),
    "ray_order" / Int32sl,
    "start_time" / Int64sl,
    "reserved" / ConstructBytes(68),
)

SUB_PULSE = ConstructBlock(
    records.SubPulse,
    "strategy" / Int32sl,
    "modulation" / Int32sl,
    "frequency" / Float32l,
    "bandwidth" / Float32l,
    "width" / Int32sl,
    "noise_h" / Float32l,
    "noise_v" / Float32l,
    "calibration_h" / Float32l,
    "calibration_v" / Float32l,
    "noise_temperature_h" / Float32l,
    "noise_temperature_v" / Float32l,
    "zdr_calibration" / Float32l,
    "phidp_calibration" / Float32l,
    "ldr_calibration" / Float32l,
    "point_count" / Int16sl,
    "reserved" / ConstructBytes(70),
)

BEAM = ConstructBlock(
    records.Beam,
    "index" / Int32sl,
    "beam_type" / Int32sl,
    "sub_pulse_count" / Int32sl,
    "direction" / Float32l,
    "width_h" / Float32l,
    "width_v" / Float32l,
    "gain" / Float32l,
    "reserved" / ConstructBytes(100),
    "sub_pulses" / Repeat(
        SUB_PULSE,
        least_size=128,
        count=Measure(
            "slots if slots > 0 else sub_pulse_count",
            lambda s: s.args["slots"] if s.args["slots"] > 0 else s.this.sub_pulse_count,
        ),
    ),
)

ARRAY_CUT = ConstructBlock(
    records.ArrayCut,
    "index" / Int16sl,
    "beam_index" / Int16sl,
    "elevation" / Float32l,
    "transmit_gain" / Float32l,
    "beam_width_h" / Float32l,
    "beam_width_v" / Float32l,
    "receive_gain" / Float32l,
    "process_mode" / Int32sl,
    "wave_form" / Int32sl,
    "prf_1" / Float32l,
    "prf_2" / Float32l,
    "prf_3" / Float32l,
    "prf_4" / Float32l,
    "dealiasing_mode" / Int32sl,
    "azimuth" / Float32l,
    "start_angle" / Float32l,
    "end_angle" / Float32l,
    "angular_resolution" / Float32l,
    "scan_speed" / Float32l,
    "log_resolution" / Float32l,
    "doppler_resolution" / Float32l,
    "maximum_range_1" / Int32sl,
    "maximum_range_2" / Int32sl,
    "start_range" / Int32sl,
    "samples_1" / Int32sl,
    "samples_2" / Int32sl,
    "phase_mode" / Int32sl,
    "atmospheric_loss" / Float32l,
    "nyquist_speed" / Float32l,
    "moments_mask" / Int64ul,
    "moments_size_mask" / Int64ul,
    "filter_mask" / Int32ul,
    "sqi_threshold" / Float32l,
    "sig_threshold" / Float32l,
    "csr_threshold" / Float32l,
    "log_threshold" / Float32l,
    "cpa_threshold" / Float32l,
    "pmi_threshold" / Float32l,
    "dplog_threshold" / Float32l,
    "reserved_thresholds" / ConstructBytes(4),
    "dbt_mask" / Int32ul,
    "dbz_mask" / Int32ul,
    "velocity_mask" / Int32ul,
    "width_mask" / Int32ul,
    "dual_pol_mask" / Int32ul,
    "reserved_masks" / ConstructBytes(12),
    "scan_sync" / Int32sl,
    "direction" / Int32sl,
    "clutter_classifier" / Int16sl,
    "clutter_filter" / Int16sl,
    "clutter_notch_width" / Int16sl,
    "clutter_window" / Int16sl,
    "reserved" / ConstructBytes(44),
)

ARRAY_RADIAL = ConstructBlock(
    records.ArrayRadial,
    "state" / Int32sl,
    "spot_blank" / Int32sl,
    "sequence_number" / Int32sl,
    "radial_number" / Int32sl,
    "cut_number" / Int32sl,
    "azimuth" / Float32l,
    "elevation" / Float32l,
    "seconds" / Int64sl,
    "microseconds" / Int32sl,
    "length" / Recomputed("length", Int32sl, "<i4"),
    "moment_count" / Recomputed("moment_count", Int32sl, "<i4"),
    "beam_index" / Int16sl,
    "noise_h" / Int16sl,
    "noise_v" / Int16sl,
    "prf_flag" / Int32ul,
    "reserved" / ConstructBytes(70),
    Extent(
        Measure(
            "128 + length",
            lambda s: 128 + s.this.length,
            sets={"length": lambda s, measured: measured - 128},
        )
    ),
    "moments" / Repeat(
        MOMENT,
        least_size=32,
        count=Measure(
            "moment_count",
            lambda s: s.this.moment_count,
            sets={"moment_count": lambda s, measured: measured},
        ),
    ),
    "padding" / Sized(
        Measure("min(remaining, 31)", lambda s: smaller(s.remaining, 31)),
        ConstructBytes(),
    ),
)

PHASED_ARRAY = ConstructBlock(
    records.PhasedArray,
    "header" / GENERIC_HEADER,
    "site" / ARRAY_SITE,
    "task" / ARRAY_TASK,
    Let(
        "slots",
        lambda s: 2
        if functions.radials_begin(
            s,
            384 * s.this.task.beam_count + 256 * s.this.task.cut_count,
            s.this.task.cut_count,
        )
        else 4
        if functions.radials_begin(
            s,
            640 * s.this.task.beam_count + 256 * s.this.task.cut_count,
            s.this.task.cut_count,
        )
        else 10
        if functions.radials_begin(
            s,
            1408 * s.this.task.beam_count + 256 * s.this.task.cut_count,
            s.this.task.cut_count,
        )
        else 0,
    ),
    "beams" / Repeat(
        With(BEAM, {"slots": lambda s: s.args["slots"]}),
        least_size=128,
        count=Measure(
            "task.beam_count",
            lambda s: s.this.task.beam_count,
            sets={"task.beam_count": lambda s, measured: measured},
        ),
    ),
    "cuts" / Repeat(
        ARRAY_CUT,
        least_size=256,
        count=Measure(
            "task.cut_count",
            lambda s: s.this.task.cut_count,
            sets={"task.cut_count": lambda s, measured: measured},
        ),
    ),
    "radials" / Sized(
        REST,
        Repeat(
            With(ARRAY_RADIAL, {"cut_count": lambda s: s.this.task.cut_count}),
            least_size=128,
            padded=True,
            tail="trailing",
            last=lambda s: s.peek("<i4", 0) == 4,
        ),
    ),
)

ROOT = File(
    Switch(
        Pick(
            "generic type",
            lambda s: s.peek("<i4", 8),
            {1: BASE_DATA, 2: PRODUCT, 16: PHASED_ARRAY},
            looks_ahead=True,
        )
    )
)
