# Generated from the chl spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from construct import Int16ul, Int32sl, Int32ul, Int64sl, Int64ul

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    Charset,
    ConstructBlock,
    ConstructBytes,
    ConstructText,
    Equals,
    Extent,
    File,
    Float32l,
    IfRoom,
    Interleaved,
    Measure,
    Numbers,
    Pick,
    Recomputed,
    Repeat,
    Sized,
    Switch,
    When,
    With,
    item,
    rshift_,
)

from . import records

_CHARSET_1 = Charset(("utf-8",), b"\x00")

RADAR_INFO = ConstructBlock(
    records.RadarInfo,
    "identifier" / Equals(Measure("", lambda s: 0x5AA50001), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "radar_name" / ConstructText(32, _CHARSET_1),
    "latitude" / Float32l,
    "longitude" / Float32l,
    "altitude" / Float32l,
    "beam_width" / Float32l,
    "wavelength" / Float32l,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "reserved_1" / IfRoom(Float32l, 4),
    "reserved_2" / IfRoom(Float32l, 4, after="reserved_1"),
    "reserved_3" / IfRoom(Float32l, 4, after="reserved_2"),
    "reserved_4" / IfRoom(Float32l, 4, after="reserved_3"),
    "antenna_gain_h" / IfRoom(Float32l, 4, after="reserved_4"),
    "antenna_gain_v" / IfRoom(Float32l, 4, after="antenna_gain_h"),
    "zdr_base" / IfRoom(Float32l, 4, after="antenna_gain_v"),
    "phidp_rotation" / IfRoom(Float32l, 4, after="zdr_base"),
    "base_radar_constant" / IfRoom(Float32l, 4, after="phidp_rotation"),
    "reserved_5" / IfRoom(Float32l, 4, after="base_radar_constant"),
    "power_meter_loss_h" / IfRoom(Float32l, 4, after="reserved_5"),
    "power_meter_loss_v" / IfRoom(Float32l, 4, after="power_meter_loss_h"),
    "zdr_base_simultaneous" / IfRoom(Float32l, 4, after="power_meter_loss_v"),
    "test_power_h" / IfRoom(Float32l, 4, after="zdr_base_simultaneous"),
    "test_power_v" / IfRoom(Float32l, 4, after="test_power_h"),
    "coupler_loss_h" / IfRoom(Float32l, 4, after="test_power_v"),
    "coupler_loss_v" / IfRoom(Float32l, 4, after="coupler_loss_h"),
    "extra" / Sized(REST, ConstructBytes()),
)

SCAN_SEGMENT = ConstructBlock(
    records.ScanSegment,
    "identifier" / Equals(Measure("", lambda s: 0x5AA50002), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "manual_azimuth" / Float32l,
    "manual_elevation" / Float32l,
    "start_azimuth" / Float32l,
    "start_elevation" / Float32l,
    "scan_rate" / Float32l,
    "name" / ConstructText(16, _CHARSET_1),
    "optimiser_range" / Float32l,
    "optimiser_height" / Float32l,
    "optimiser_resolution" / Float32l,
    "follow_mode" / Int32sl,
    "scan_type" / Int32sl,
    "flags" / Int32ul,
    "volume_number" / Int32ul,
    "sweep_number" / Int32ul,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "time_limit" / IfRoom(Int32ul, 4),
    "picture_sweep" / IfRoom(Int32ul, 4, after="time_limit"),
    "left_limit" / IfRoom(Float32l, 4, after="picture_sweep"),
    "right_limit" / IfRoom(Float32l, 4, after="left_limit"),
    "upper_limit" / IfRoom(Float32l, 4, after="right_limit"),
    "lower_limit" / IfRoom(Float32l, 4, after="upper_limit"),
    "step" / IfRoom(Float32l, 4, after="lower_limit"),
    "listed_sweeps" / IfRoom(Int32ul, 4, after="step"),
    "filter_break_sweep" / IfRoom(Int32ul, 4, after="listed_sweeps"),
    "clutter_filter_1" / IfRoom(Int32ul, 4, after="filter_break_sweep"),
    "clutter_filter_2" / IfRoom(Int32ul, 4, after="clutter_filter_1"),
    "project" / IfRoom(ConstructText(16, _CHARSET_1), 16, after="clutter_filter_2"),
    "fixed_angle" / IfRoom(Float32l, 4, after="project"),
    "extra" / Sized(REST, ConstructBytes()),
)

PROCESSOR_INFO = ConstructBlock(
    records.ProcessorInfo,
    "identifier" / Equals(Measure("", lambda s: 0x5AA50003), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "polarization" / Int32sl,
    "processing_mode" / Int32ul,
    "pulse_type" / Int32sl,
    "test_type" / Int32sl,
    "cycle_pulses" / Int32ul,
    "clutter_filter" / Int32ul,
    "gates_averaged" / Int32ul,
    "indexed_beam_width" / Float32l,
    "gate_spacing" / Float32l,
    "prt" / Float32l,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "range_start" / IfRoom(Float32l, 4),
    "range_stop" / IfRoom(Float32l, 4, after="range_start"),
    "digitised_gates" / IfRoom(Int32ul, 4, after="range_stop"),
    "test_power" / IfRoom(Float32l, 4, after="digitised_gates"),
    "reserved_1" / IfRoom(Float32l, 4, after="test_power"),
    "reserved_2" / IfRoom(Float32l, 4, after="reserved_1"),
    "test_pulse_range" / IfRoom(Float32l, 4, after="reserved_2"),
    "test_pulse_length" / IfRoom(Float32l, 4, after="test_pulse_range"),
    "prt_2" / IfRoom(Float32l, 4, after="test_pulse_length"),
    "first_range" / IfRoom(Float32l, 4, after="prt_2"),
    "extra" / Sized(REST, ConstructBytes()),
)

POWER_UPDATE = ConstructBlock(
    records.PowerUpdate,
    "identifier" / Equals(Measure("", lambda s: 0x5AA50004), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "power_h" / Float32l,
    "power_v" / Float32l,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "extra" / Sized(REST, ConstructBytes()),
)

EVENT_NOTICE = ConstructBlock(
    records.EventNotice,
    "identifier" / Equals(Measure("", lambda s: 0x5AA50005), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "flags" / Int32ul,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "cause" / IfRoom(Int32sl, 4),
    "extra" / Sized(REST, ConstructBytes()),
)

CALIBRATION = ConstructBlock(
    records.Calibration,
    "identifier" / Equals(Measure("", lambda s: 0x5AA50006), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "noise_v_1" / IfRoom(Float32l, 4),
    "noise_h_2" / IfRoom(Float32l, 4, after="noise_v_1"),
    "noise_v_2" / IfRoom(Float32l, 4, after="noise_h_2"),
    "noise_h_1" / IfRoom(Float32l, 4, after="noise_v_2"),
    "z_constant_h" / IfRoom(Float32l, 4, after="noise_h_1"),
    "z_constant_v" / IfRoom(Float32l, 4, after="z_constant_h"),
    "zdr_bias" / IfRoom(Float32l, 4, after="z_constant_v"),
    "ldr_bias_h" / IfRoom(Float32l, 4, after="zdr_bias"),
    "ldr_bias_v" / IfRoom(Float32l, 4, after="ldr_bias_h"),
    "noise_source_h" / IfRoom(Float32l, 4, after="ldr_bias_v"),
    "noise_source_v" / IfRoom(Float32l, 4, after="noise_source_h"),
    "gain_v_1" / IfRoom(Float32l, 4, after="noise_source_v"),
    "gain_h_2" / IfRoom(Float32l, 4, after="gain_v_1"),
    "gain_v_2" / IfRoom(Float32l, 4, after="gain_h_2"),
    "gain_h_1" / IfRoom(Float32l, 4, after="gain_v_2"),
    "sun_power_v_1" / IfRoom(Float32l, 4, after="gain_h_1"),
    "sun_power_h_2" / IfRoom(Float32l, 4, after="sun_power_v_1"),
    "sun_power_v_2" / IfRoom(Float32l, 4, after="sun_power_h_2"),
    "sun_power_h_1" / IfRoom(Float32l, 4, after="sun_power_v_2"),
    "extra" / Sized(REST, ConstructBytes()),
)

STREAM_VERSION = ConstructBlock(
    records.StreamVersion,
    "identifier" / Equals(Measure("", lambda s: 0x5AA50007), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "version" / Int32ul,
    "creator_version" / Int32ul,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "extra" / Sized(REST, ConstructBytes()),
)

TRANSMITTER_INFO = ConstructBlock(
    records.TransmitterInfo,
    "identifier" / Equals(Measure("", lambda s: 0x5AA50008), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "firing" / Int32ul,
    "polarization" / Int32sl,
    "pulse_type" / Int32sl,
    "prt" / Float32l,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "prt_2" / IfRoom(Float32l, 4),
    "extra" / Sized(REST, ConstructBytes()),
)

TRACK_INFO = ConstructBlock(
    records.TrackInfo,
    "identifier" / Equals(Measure("", lambda s: 0x5AA50009), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "seconds" / Int64ul,
    "latitude" / Float32l,
    "longitude" / Float32l,
    "altitude" / Float32l,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "heading" / IfRoom(Float32l, 4),
    "vehicle" / IfRoom(ConstructText(32, _CHARSET_1), 32, after="heading"),
    "remark" / IfRoom(ConstructText(32, _CHARSET_1), 32, after="vehicle"),
    "source_number" / IfRoom(Int32ul, 4, after="remark"),
    "extra" / Sized(REST, ConstructBytes()),
)

ANTENNA_CORRECTION = ConstructBlock(
    records.AntennaCorrection,
    "identifier" / Equals(Measure("", lambda s: 0x5AA5000A), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "azimuth" / Int32sl,
    "elevation" / Int32sl,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "extra" / Sized(REST, ConstructBytes()),
)

TRANSMITTER_SAMPLE = ConstructBlock(
    records.TransmitterSample,
    "identifier" / Equals(Measure("", lambda s: 0x5AA5000B), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "power_h" / Float32l,
    "power_v" / Float32l,
    "first_sample" / Int32sl,
    "valid_samples" / Int32sl,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "samples" / Sized(REST, Numbers(Array("<i2"))),
)

PHASE_CODE = ConstructBlock(
    records.PhaseCode,
    "identifier" / Equals(Measure("", lambda s: 0x5AA5000C), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "sequence_length" / Int32sl,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "phases" / Sized(REST, Numbers(Array(Interleaved(named={"v": "<f4", "h": "<f4"})))),
)

CLUTTER_FILTER = ConstructBlock(
    records.ClutterFilter,
    "identifier" / Equals(Measure("", lambda s: 0x5AA5000D), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "filter_type" / Int32sl,
    "name" / ConstructText(64, _CHARSET_1),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "poles" / IfRoom(Int32sl, 4),
    "gain" / IfRoom(Float32l, 4, after="poles"),
    "b11" / IfRoom(Float32l, 4, after="gain"),
    "a11" / IfRoom(Float32l, 4, after="b11"),
    "a21" / IfRoom(Float32l, 4, after="a11"),
    "b12" / IfRoom(Float32l, 4, after="a21"),
    "a12" / IfRoom(Float32l, 4, after="b12"),
    "a22" / IfRoom(Float32l, 4, after="a12"),
    "b13" / IfRoom(Float32l, 4, after="a22"),
    "a13" / IfRoom(Float32l, 4, after="b13"),
    "a23" / IfRoom(Float32l, 4, after="a13"),
    "extra" / Sized(REST, ConstructBytes()),
)

ARCHIVER_CONTROL = ConstructBlock(
    records.ArchiverControl,
    "identifier" / Equals(Measure("", lambda s: 0x5AA80001), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "field_mask" / Int64ul,
    "compression" / Int32sl,
    "quality" / Int32sl,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "greatest_height" / IfRoom(Float32l, 4),
    "ncp_threshold" / IfRoom(Float32l, 4, after="greatest_height"),
    "extra" / Sized(REST, ConstructBytes()),
)

FIELD_SCALE = ConstructBlock(
    records.FieldScale,
    "identifier" / Equals(Measure("", lambda s: 0x5AA80002), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "format" / Int32sl,
    "minimum" / Float32l,
    "maximum" / Float32l,
    "bit_position" / Int32sl,
    "type_hint" / Int32sl,
    "field_factor" / Int32sl,
    "data_factor" / Int32sl,
    "data_bias" / Int32sl,
    "name" / ConstructText(32, _CHARSET_1),
    "units" / ConstructText(32, _CHARSET_1),
    "description" / ConstructText(128, _CHARSET_1),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "extra" / Sized(REST, ConstructBytes()),
)

RAY_EDGES = ConstructBlock(
    records.RayEdges,
    "azimuth_start" / Float32l,
    "azimuth_end" / Float32l,
    "elevation_start" / Float32l,
    "elevation_end" / Float32l,
)

RAY = ConstructBlock(
    records.Ray,
    "identifier" / Equals(Measure("", lambda s: 0x5AA80003), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "azimuth" / Float32l,
    "elevation" / Float32l,
    "azimuth_width" / Float32l,
    "elevation_width" / Float32l,
    "gate_count" / Recomputed("gate_count", Int16ul, "<u2"),
    "beam_index" / Int16ul,
    "nanoseconds" / Int32ul,
    "seconds" / Int64ul,
    "field_mask" / Int64ul,
    "ray_number" / Int32ul,
    "pulse_count" / Int32ul,
    "edges" / When(lambda s: s.this.length >= 72, RAY_EDGES),
    "extra" / Sized(
        Measure(
            "length - here",
            lambda s: s.this.length - s.here,
            sets={"length": lambda s, measured: s.here},
        ),
        ConstructBytes(),
    ),
    "gates" / Numbers(
        Array(
            Interleaved(
                keys=lambda s: [
                    item(s.args["formats"], bit, "formats")
                    for bit in list(range(len(s.args["formats"])))
                    if (rshift_(s.this.field_mask, bit) & 1) == 1
                ],
                cases={0: "<u1", 1: "<u4", 2: "<f4", 3: "<u2"},
            ),
            count=Measure(
                "gate_count",
                lambda s: s.this.gate_count,
                sets={"gate_count": lambda s, measured: measured},
            ),
        )
    ),
)

FILE_HEADER = ConstructBlock(
    records.FileHeader,
    "identifier" / Equals(Measure("", lambda s: 0x5AA80004), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "version" / Int32ul,
    "creator_version" / Int32ul,
    "creator" / ConstructText(32, _CHARSET_1),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "sweep_table_offset" / IfRoom(Int64ul, 8),
    "extra" / Sized(REST, ConstructBytes()),
)

SWEEP_TABLE = ConstructBlock(
    records.SweepTable,
    "identifier" / Equals(Measure("", lambda s: 0x5AA80005), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    "sweep_count" / Recomputed("sweep_count", Int32ul, "<u4"),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "offsets" / Numbers(
        Array(
            "<u8",
            count=Measure(
                "sweep_count",
                lambda s: s.this.sweep_count,
                sets={"sweep_count": lambda s, measured: measured},
            ),
        )
    ),
    "extra" / Sized(REST, ConstructBytes()),
)

IWRF_EVENT = ConstructBlock(
    records.IwrfEvent,
    "identifier" / Equals(Measure("", lambda s: 0x77770009), Int32ul),
    "length" / Recomputed("length", Int32sl, "<i4"),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "packet_number" / IfRoom(Int64sl, 8),
    "version" / IfRoom(Int32sl, 4, after="packet_number"),
    "radar_number" / IfRoom(Int32sl, 4, after="version"),
    "seconds" / IfRoom(Int64sl, 8, after="radar_number"),
    "nanoseconds" / IfRoom(Int32sl, 4, after="seconds"),
    "reserved" / IfRoom(ConstructBytes(20), 20, after="nanoseconds"),
    "starts_sweep" / IfRoom(Int32sl, 4, after="reserved"),
    "ends_sweep" / IfRoom(Int32sl, 4, after="starts_sweep"),
    "starts_volume" / IfRoom(Int32sl, 4, after="ends_sweep"),
    "ends_volume" / IfRoom(Int32sl, 4, after="starts_volume"),
    "scan_mode" / IfRoom(Int32sl, 4, after="ends_volume"),
    "follow_mode" / IfRoom(Int32sl, 4, after="scan_mode"),
    "volume_number" / IfRoom(Int32sl, 4, after="follow_mode"),
    "sweep_number" / IfRoom(Int32sl, 4, after="volume_number"),
    "cause" / IfRoom(Int32sl, 4, after="sweep_number"),
    "fixed_angle" / IfRoom(Float32l, 4, after="cause"),
    "in_transition" / IfRoom(Int32sl, 4, after="fixed_angle"),
    "extra" / Sized(REST, ConstructBytes()),
)

OTHER_BLOCK = ConstructBlock(
    records.OtherBlock,
    "identifier" / Int32ul,
    "length" / Recomputed("length", Int32sl, "<i4"),
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "content" / Sized(REST, ConstructBytes()),
)

FILE = ConstructBlock(
    records.File,
    "blocks" / Sized(
        REST,
        Repeat(
            Switch(
                Pick(
                    "block identifier",
                    lambda s: s.peek("<u4", 0),
                    {
                        0x5AA50001: RADAR_INFO,
                        0x5AA50002: SCAN_SEGMENT,
                        0x5AA50003: PROCESSOR_INFO,
                        0x5AA50004: POWER_UPDATE,
                        0x5AA50005: EVENT_NOTICE,
                        0x5AA50006: CALIBRATION,
                        0x5AA50007: STREAM_VERSION,
                        0x5AA50008: TRANSMITTER_INFO,
                        0x5AA50009: TRACK_INFO,
                        0x5AA5000A: ANTENNA_CORRECTION,
                        0x5AA5000B: TRANSMITTER_SAMPLE,
                        0x5AA5000C: PHASE_CODE,
                        0x5AA5000D: CLUTTER_FILTER,
                        0x5AA80001: ARCHIVER_CONTROL,
                        0x5AA80002: FIELD_SCALE,
                        0x5AA80003: With(
                            RAY,
                            {
                                "formats": lambda s: s.args["$items"].previous_by(
                                    "FieldScale",
                                    "format",
                                    "bit_position",
                                    -1,
                                    64,
                                )
                            },
                        ),
                        0x5AA80004: FILE_HEADER,
                        0x5AA80005: SWEEP_TABLE,
                        0x77770009: IWRF_EVENT,
                    },
                    default=OTHER_BLOCK,
                    looks_ahead=True,
                )
            ),
            least_size=8,
            padded=True,
            tail="trailing",
        ),
    ),
)

ROOT = File(FILE)
