# Generated from the nexrad spec by `radarcodec generate`. Do not edit.
"""The construct parser and builder. `ROOT` is a whole file. A block's parameters and the reader's
options are keywords of `parse` and `build`.
"""

from __future__ import annotations

from construct import Int8ub, Int16sb, Int16ub, Int32sb, Int32ub

from radarcodec.runtime.for_binary import (
    REST,
    Area,
    Array,
    BitField,
    Charset,
    Compression,
    ConstructBlock,
    ConstructBytes,
    ConstructText,
    Equals,
    Extent,
    File,
    Float32b,
    Measure,
    Nested,
    Numbers,
    Packed,
    Pick,
    Placed,
    Placement,
    Recomputed,
    Repeat,
    Shared,
    Sized,
    Switch,
    When,
    among,
    choose,
    exactly,
    negate,
)

from . import records

_CHARSET_1 = Charset(("ascii",), b"\x00")
_CHARSET_2 = Charset(("ascii",), b" ")

VOLUME_HEADER = ConstructBlock(
    records.VolumeHeader,
    "version" / ConstructText(9, _CHARSET_1),
    "extension" / ConstructText(3, _CHARSET_1),
    "day" / Int32ub,
    "time" / Int32ub,
    "station" / ConstructText(4, _CHARSET_1),
)

LEGACY_RADIAL = ConstructBlock(
    records.LegacyRadial,
    "link_header" / ConstructBytes(12),
    "halfwords" / Int16ub,
    "channel" / Int8ub,
    Extent(Measure("2432", lambda s: 2432)),
    "message_type" / Equals(Measure("", lambda s: 1), Int8ub),
    "sequence_number" / Int16ub,
    "sent_day" / Int16ub,
    "sent_time" / Int32ub,
    "segment_count" / Int16ub,
    "segment_number" / Int16ub,
    "time" / Int32ub,
    "day" / Int16ub,
    "unambiguous_range" / Int16ub,
    "azimuth" / Int16ub,
    "radial_number" / Int16ub,
    "state" / Int16ub,
    "elevation" / Int16ub,
    "cut_number" / Int16ub,
    "reflectivity_range" / Int16sb,
    "doppler_range" / Int16sb,
    "reflectivity_spacing" / Int16ub,
    "doppler_spacing" / Int16ub,
    "reflectivity_count" / Recomputed("reflectivity_count", Int16ub, ">u2"),
    "doppler_count" / Recomputed("doppler_count", Int16ub, ">u2"),
    "sector" / Int16ub,
    "calibration" / Float32b,
    "reflectivity_pointer" / Recomputed("reflectivity_pointer", Int16ub, ">u2"),
    "velocity_pointer" / Recomputed("velocity_pointer", Int16ub, ">u2"),
    "width_pointer" / Recomputed("width_pointer", Int16ub, ">u2"),
    "velocity_step" / Int16ub,
    "pattern_number" / Int16ub,
    "simulator" / ConstructBytes(8),
    "playback_pointers" / Numbers(Array(">u2", count=Measure("3", lambda s: 3))),
    "nyquist" / Int16ub,
    "attenuation" / Int16sb,
    "overlay_threshold" / Int16ub,
    "spot_blanking" / Int16ub,
    "spare" / ConstructBytes(32),
    "before_reflectivity" / When(
        lambda s: (s.this.reflectivity_pointer != 0) & (s.this.reflectivity_count != 0),
        Sized(
            Measure(
                "reflectivity_pointer + 28 - here",
                lambda s: s.this.reflectivity_pointer + 28 - s.here,
                sets={"reflectivity_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "reflectivity" / When(
        lambda s: (s.this.reflectivity_pointer != 0) & (s.this.reflectivity_count != 0),
        Numbers(
            Array(
                ">u1",
                count=Measure(
                    "reflectivity_count",
                    lambda s: s.this.reflectivity_count,
                    sets={"reflectivity_count": lambda s, measured: measured},
                ),
            )
        ),
    ),
    "before_velocity" / When(
        lambda s: (s.this.velocity_pointer != 0) & (s.this.doppler_count != 0),
        Sized(
            Measure(
                "velocity_pointer + 28 - here",
                lambda s: s.this.velocity_pointer + 28 - s.here,
                sets={"velocity_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "velocity" / When(
        lambda s: (s.this.velocity_pointer != 0) & (s.this.doppler_count != 0),
        Numbers(
            Array(
                ">u1",
                count=Measure(
                    "doppler_count",
                    lambda s: s.this.doppler_count,
                    sets={"doppler_count": lambda s, measured: measured},
                ),
            )
        ),
    ),
    "before_width" / When(
        lambda s: (s.this.width_pointer != 0) & (s.this.doppler_count != 0),
        Sized(
            Measure(
                "width_pointer + 28 - here",
                lambda s: s.this.width_pointer + 28 - s.here,
                sets={"width_pointer": lambda s, measured: s.here - 28},
            ),
            ConstructBytes(),
        ),
        absent=bytes,
    ),
    "width" / When(
        lambda s: (s.this.width_pointer != 0) & (s.this.doppler_count != 0),
        Numbers(Array(">u1", count=Measure("doppler_count", lambda s: s.this.doppler_count))),
    ),
    "padding" / Sized(REST, ConstructBytes(align=2432)),
)

STATUS = ConstructBlock(
    records.Status,
    "link_header" / ConstructBytes(12),
    "halfwords" / Int16ub,
    "channel" / Int8ub,
    Extent(Measure("2432", lambda s: 2432)),
    "message_type" / Equals(Measure("", lambda s: 2), Int8ub),
    "sequence_number" / Int16ub,
    "sent_day" / Int16ub,
    "sent_time" / Int32ub,
    "segment_count" / Int16ub,
    "segment_number" / Int16ub,
    "activity" / Int16ub,
    "operability" / Int16ub,
    "control" / Int16ub,
    "power_supply" / Int16ub,
    "transmitter_power" / Int16ub,
    "correction_h" / Int16sb,
    "moments_enabled" / Int16ub,
    "pattern_number" / Int16sb,
    "authorization" / Int16ub,
    "build" / Int16ub,
    "operational_mode" / Int16ub,
    "super_resolution" / Int16ub,
    "clutter_mitigation" / Int16ub,
    "scan_flags" / Int16ub,
    "alarm_summary" / Int16ub,
    "acknowledgment" / Int16ub,
    "channel_control" / Int16ub,
    "spot_blanking" / Int16ub,
    "bypass_map_day" / Int16ub,
    "bypass_map_time" / Int16ub,
    "filter_map_day" / Int16ub,
    "filter_map_time" / Int16ub,
    "correction_v" / Int16sb,
    "transition_power" / Int16ub,
    "remote_monitoring" / Int16ub,
    "performance_check" / Int16ub,
    "alarms" / Numbers(Array(">u2", count=Measure("14", lambda s: 14))),
    "processing_options" / When(lambda s: s.this.halfwords >= 68, Int16ub),
    "spare" / When(lambda s: s.this.halfwords >= 68, ConstructBytes(34), absent=bytes),
    "downloaded_pattern" / When(lambda s: s.this.halfwords >= 68, Int16ub),
    "status_version" / When(lambda s: s.this.halfwords >= 68, Int16ub),
    "padding" / Sized(REST, ConstructBytes(align=2432)),
)

CONSOLE_MESSAGE = ConstructBlock(
    records.ConsoleMessage,
    "link_header" / ConstructBytes(12),
    "halfwords" / Int16ub,
    "channel" / Int8ub,
    "message_type" / Int8ub,
    "sequence_number" / Int16ub,
    "sent_day" / Int16ub,
    "sent_time" / Int32ub,
    "segment_count" / Int16ub,
    "segment_number" / Int16ub,
    "length" / Recomputed("length", Int16ub, ">u2"),
    Extent(Measure("2432", lambda s: 2432)),
    "words" / Sized(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured}),
        ConstructText(None, _CHARSET_1),
    ),
    "padding" / Sized(REST, ConstructBytes(align=2432)),
)

CUT = ConstructBlock(
    records.Cut,
    "elevation" / Int16ub,
    "phase_coding" / Int8ub,
    "waveform" / Int8ub,
    "super_resolution" / Int8ub,
    "surveillance_prf" / Int8ub,
    "surveillance_pulses" / Int16ub,
    "azimuth_rate" / Int16sb,
    "reflectivity_threshold" / Int16sb,
    "velocity_threshold" / Int16sb,
    "width_threshold" / Int16sb,
    "zdr_threshold" / Int16sb,
    "phase_threshold" / Int16sb,
    "correlation_threshold" / Int16sb,
    "edge_1" / Int16ub,
    "doppler_prf_1" / Int16ub,
    "doppler_pulses_1" / Int16ub,
    "is_sails" / Shared(BitField(">u2", low=0, width=1)),
    "sails_number" / Shared(BitField(">u2", low=1, width=3)),
    "is_mrle" / Shared(BitField(">u2", low=4, width=1)),
    "mrle_number" / Shared(BitField(">u2", low=5, width=3)),
    "spare_bit" / Shared(BitField(">u2", low=8, width=1)),
    "is_mpda" / Shared(BitField(">u2", low=9, width=1)),
    "is_base_tilt" / Shared(BitField(">u2", low=10, width=1)),
    "spare_bits" / Shared(BitField(">u2", low=11, width=5, is_last=True)),
    "edge_2" / Int16ub,
    "doppler_prf_2" / Int16ub,
    "doppler_pulses_2" / Int16ub,
    "elevation_correction" / Int16ub,
    "edge_3" / Int16ub,
    "doppler_prf_3" / Int16ub,
    "doppler_pulses_3" / Int16ub,
    "reserved" / ConstructBytes(2),
)

PATTERN = ConstructBlock(
    records.Pattern,
    "link_header" / ConstructBytes(12),
    "halfwords" / Int16ub,
    "channel" / Int8ub,
    "message_type" / Int8ub,
    "sequence_number" / Int16ub,
    "sent_day" / Int16ub,
    "sent_time" / Int32ub,
    "segment_count" / Int16ub,
    "segment_number" / Int16ub,
    "pattern_halfwords" / Int16ub,
    "pattern_type" / Int16ub,
    "pattern_number" / Int16ub,
    "cut_count" / Recomputed("cut_count", Int16ub, ">u2"),
    "version" / Int8ub,
    "clutter_map_group" / Int8ub,
    "velocity_step" / Int8ub,
    "pulse" / Int8ub,
    "reserved_1" / ConstructBytes(4),
    Extent(Measure("2432", lambda s: 2432)),
    "sequence_cuts" / Shared(BitField(">u2", low=0, width=5)),
    "most_sails" / Shared(BitField(">u2", low=5, width=2)),
    "sequence_spare" / Shared(BitField(">u2", low=7, width=6)),
    "in_sequence" / Shared(BitField(">u2", low=13, width=1)),
    "is_shortened" / Shared(BitField(">u2", low=14, width=1)),
    "sequence_top_bit" / Shared(BitField(">u2", low=15, width=1, is_last=True)),
    "has_sails" / Shared(BitField(">u2", low=0, width=1)),
    "sails_count" / Shared(BitField(">u2", low=1, width=3)),
    "has_mrle" / Shared(BitField(">u2", low=4, width=1)),
    "mrle_count" / Shared(BitField(">u2", low=5, width=3)),
    "supplement_spare" / Shared(BitField(">u2", low=8, width=2)),
    "has_mpda_cuts" / Shared(BitField(">u2", low=10, width=1)),
    "is_mpda" / Shared(BitField(">u2", low=11, width=1)),
    "has_base_tilt" / Shared(BitField(">u2", low=12, width=1)),
    "base_tilt_count" / Shared(BitField(">u2", low=13, width=3, is_last=True)),
    "reserved_2" / ConstructBytes(2),
    "cuts" / Repeat(
        CUT,
        least_size=46,
        count=Measure(
            "cut_count",
            lambda s: s.this.cut_count,
            sets={"cut_count": lambda s, measured: measured},
        ),
    ),
    "padding" / Sized(REST, ConstructBytes(align=2432)),
)

ADAPTATION = ConstructBlock(
    records.Adaptation,
    "link_header" / ConstructBytes(12),
    "halfwords" / Int16ub,
    "channel" / Int8ub,
    Extent(Measure("2432", lambda s: 2432)),
    "message_type" / Equals(Measure("", lambda s: 18), Int8ub),
    "sequence_number" / Int16ub,
    "sent_day" / Int16ub,
    "sent_time" / Int32ub,
    "segment_count" / Int16ub,
    "segment_number" / Equals(Measure("", lambda s: 1), Int16ub),
    "file_name" / ConstructText(12, _CHARSET_1),
    "file_format" / ConstructText(4, _CHARSET_1),
    "revision" / ConstructText(4, _CHARSET_1),
    "changed_on" / ConstructText(12, _CHARSET_1),
    "changed_at" / ConstructText(12, _CHARSET_1),
    "settings_1" / ConstructBytes(1048),
    "frequency" / Int32ub,
    "settings_2" / ConstructBytes(36),
    "beam_width" / Float32b,
    "antenna_gain" / Float32b,
    "settings_3" / ConstructBytes(124),
    "short_pulse" / Int32ub,
    "long_pulse" / Int32ub,
    "settings_4" / Sized(REST, ConstructBytes(align=2432)),
)

SIZED_MESSAGE = ConstructBlock(
    records.SizedMessage,
    "link_header" / ConstructBytes(12),
    "halfwords" / Recomputed("halfwords", Int16ub, ">u2"),
    "channel" / Int8ub,
    Extent(
        Measure(
            "12 + 2 * halfwords",
            lambda s: 12 + 2 * s.this.halfwords,
            sets={"halfwords": lambda s, measured: exactly(measured - 12, 2)},
        )
    ),
    "message_type" / Equals(Measure("", lambda s: 29), Int8ub),
    "sequence_number" / Int16ub,
    "sent_day" / Int16ub,
    "sent_time" / Int32ub,
    "segment_count" / Int16ub,
    "segment_number" / Int16ub,
    "content" / Sized(REST, ConstructBytes()),
)

NO_BLOCK = ConstructBlock(records.NoBlock, "pointer" / Equals(Measure("", lambda s: 0), Int32ub))

VOLUME_BLOCK = ConstructBlock(
    records.VolumeBlock,
    "tag" / Equals(Measure("", lambda s: "RVOL"), ConstructText(4, _CHARSET_1)),
    "length" / Recomputed("length", Int16ub, ">u2"),
    "major_version" / Int8ub,
    "minor_version" / Int8ub,
    "latitude" / Float32b,
    "longitude" / Float32b,
    "site_height" / Int16sb,
    "tower_height" / Int16ub,
    "calibration" / Float32b,
    "power_h" / Float32b,
    "power_v" / Float32b,
    "system_zdr" / Float32b,
    "system_phase" / Float32b,
    "pattern_number" / Int16ub,
    "processing" / Int16ub,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "zdr_bias" / When(lambda s: s.this.length >= 52, Int16ub),
    "spare" / When(lambda s: s.this.length >= 52, ConstructBytes(6), absent=bytes),
    "extra" / Sized(REST, ConstructBytes()),
)

ELEVATION_BLOCK = ConstructBlock(
    records.ElevationBlock,
    "tag" / Equals(Measure("", lambda s: "RELV"), ConstructText(4, _CHARSET_1)),
    "length" / Recomputed("length", Int16ub, ">u2"),
    "attenuation" / Int16sb,
    "calibration" / Float32b,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "extra" / Sized(REST, ConstructBytes()),
)

RADIAL_BLOCK = ConstructBlock(
    records.RadialBlock,
    "tag" / Equals(Measure("", lambda s: "RRAD"), ConstructText(4, _CHARSET_1)),
    "length" / Recomputed("length", Int16ub, ">u2"),
    "unambiguous_range" / Int16ub,
    "noise_h" / Float32b,
    "noise_v" / Float32b,
    "nyquist" / Int16ub,
    "flags" / Int16ub,
    Extent(
        Measure("length", lambda s: s.this.length, sets={"length": lambda s, measured: measured})
    ),
    "calibration_h" / When(lambda s: s.this.length >= 28, Float32b),
    "calibration_v" / When(lambda s: s.this.length >= 28, Float32b),
    "extra" / Sized(REST, ConstructBytes()),
)

MOMENT = ConstructBlock(
    records.Moment,
    "kind" / Equals(Measure("", lambda s: "D"), ConstructText(1, _CHARSET_1)),
    "name" / ConstructText(3, _CHARSET_2),
    "reserved" / Int32ub,
    "gate_count" / Recomputed("gate_count", Int16ub, ">u2"),
    "first_range" / Int16sb,
    "gate_spacing" / Int16ub,
    "overlay_threshold" / Int16ub,
    "snr_threshold" / Int16sb,
    "recombined" / Int8ub,
    "word_size" / Int8ub,
    "scale" / Float32b,
    "offset" / Float32b,
    "gates" / Numbers(
        Array(
            Pick("bits in a gate", lambda s: s.this.word_size, {8: ">u1", 16: ">u2"}),
            count=Measure(
                "gate_count",
                lambda s: s.this.gate_count,
                sets={"gate_count": lambda s, measured: measured},
            ),
        )
    ),
)

CLUTTER_MOMENT = ConstructBlock(
    records.ClutterMoment,
    "kind" / Equals(Measure("", lambda s: "D"), ConstructText(1, _CHARSET_1)),
    "name" / Equals(Measure("", lambda s: "CFP"), ConstructText(3, _CHARSET_1)),
    "reserved" / Int32ub,
    "gate_count" / Recomputed("gate_count", Int16ub, ">u2"),
    "first_range" / Int16sb,
    "gate_spacing" / Int16ub,
    "overlay_threshold" / Int16ub,
    "snr_threshold" / Int16sb,
    "recombined" / Int8ub,
    "word_size" / Int8ub,
    "scale" / Float32b,
    "offset" / Float32b,
    "gates" / Numbers(
        Array(
            Pick("bits in a gate", lambda s: s.this.word_size, {8: ">u1", 16: ">u2"}),
            count=Measure(
                "gate_count",
                lambda s: s.this.gate_count,
                sets={"gate_count": lambda s, measured: measured},
            ),
        )
    ),
)

FLOAT_MOMENT = ConstructBlock(
    records.FloatMoment,
    "kind" / Equals(Measure("", lambda s: "D"), ConstructText(1, _CHARSET_1)),
    "name" / ConstructText(3, _CHARSET_2),
    "reserved" / Int32ub,
    "gate_count" / Recomputed("gate_count", Int16ub, ">u2"),
    "first_range" / Int16sb,
    "gate_spacing" / Int16ub,
    "overlay_threshold" / Int16ub,
    "snr_threshold" / Int16sb,
    "recombined" / Int8ub,
    "word_size" / Equals(Measure("", lambda s: 32), Int8ub),
    "scale" / Equals(Measure("", lambda s: 0), Int32ub),
    "offset" / Float32b,
    "gates" / Numbers(
        Array(
            ">f4",
            count=Measure(
                "gate_count",
                lambda s: s.this.gate_count,
                sets={"gate_count": lambda s, measured: measured},
            ),
        )
    ),
)

OTHER_BLOCK = ConstructBlock(
    records.OtherBlock,
    "kind" / ConstructText(1, _CHARSET_1),
    "name" / ConstructText(3, _CHARSET_1),
    "content" / Sized(REST, ConstructBytes()),
)

SLOT = ConstructBlock(
    records.Slot,
    "pointer" / Recomputed("pointer", Int32ub, ">u4"),
    "block" / Placed(
        "block",
        Placement(
            Measure(
                "pointer + 28",
                lambda s: s.this.pointer + 28,
                sets={"pointer": lambda s, measured: measured - 28},
            ),
            lambda s: "gap",
            gap="after_block",
        ),
        Switch(
            Pick(
                "data block",
                lambda s: choose(
                    (s.peek("S1", 0) == "D") & (s.peek(">u4", 20) != 0),
                    choose(
                        negate(among(s.peek(">u1", 19), (8, 16))),
                        0,
                        choose(s.peek("S3", 1) == "CFP", 5, 4),
                    ),
                    choose(
                        (s.peek("S1", 0) == "D") & (s.peek(">u1", 19) == 32),
                        6,
                        choose(
                            s.peek("S4", 0) == "RVOL",
                            1,
                            choose(
                                s.peek("S4", 0) == "RELV",
                                2,
                                choose(s.peek("S4", 0) == "RRAD", 3, 0),
                            ),
                        ),
                    ),
                ),
                {
                    1: VOLUME_BLOCK,
                    2: ELEVATION_BLOCK,
                    3: RADIAL_BLOCK,
                    4: MOMENT,
                    5: CLUTTER_MOMENT,
                    6: FLOAT_MOMENT,
                },
                default=OTHER_BLOCK,
                looks_ahead=True,
            )
        ),
    ),
)

RADIAL = ConstructBlock(
    records.Radial,
    "link_header" / ConstructBytes(12),
    "halfwords" / Recomputed("halfwords", Int16ub, ">u2"),
    "channel" / Int8ub,
    Extent(
        Measure(
            "12 + 2 * halfwords",
            lambda s: 12 + 2 * s.this.halfwords,
            sets={"halfwords": lambda s, measured: exactly(measured - 12, 2)},
        )
    ),
    "message_type" / Equals(Measure("", lambda s: 31), Int8ub),
    "sequence_number" / Int16ub,
    "sent_day" / Int16ub,
    "sent_time" / Int32ub,
    "segment_count" / Int16ub,
    "segment_number" / Int16ub,
    "station" / ConstructText(4, _CHARSET_1),
    "time" / Int32ub,
    "day" / Int16ub,
    "radial_number" / Int16ub,
    "azimuth" / Float32b,
    "compression" / Int8ub,
    "spare" / Int8ub,
    "radial_length" / Recomputed("radial_length", Int16ub, ">u2"),
    "azimuth_spacing" / Int8ub,
    "state" / Int8ub,
    "cut_number" / Int8ub,
    "sector" / Int8ub,
    "elevation" / Float32b,
    "spot_blanking" / Int8ub,
    "azimuth_indexing" / Int8ub,
    "block_count" / Recomputed("block_count", Int16ub, ">u2"),
    "slots" / Repeat(
        Switch(
            Pick(
                "pointer",
                lambda s: choose(s.peek(">u4", 0) == 0, 0, 1),
                {0: NO_BLOCK, 1: SLOT},
                looks_ahead=True,
            )
        ),
        least_size=4,
        count=Measure(
            "block_count",
            lambda s: s.this.block_count,
            sets={"block_count": lambda s, measured: measured},
        ),
    ),
    Area(
        "gap",
        Measure(
            "remaining",
            lambda s: s.remaining,
            sets={
                "radial_length": lambda s, measured: s.this.radial_length
                if s.here == 12 + 2 * s.this.halfwords else s.here - 28
            },
        ),
        align=2,
    ),
)

BZIP2_BLOCKS = ConstructBlock(
    records.Bzip2Blocks,
    "content" / Sized(
        REST,
        Shared(
            Packed("content", Array(">u1"), Compression("bzip2"), "content_stream", is_sized=True)
        ),
    ),
)

ZLIB_BLOCKS = ConstructBlock(
    records.ZlibBlocks,
    "content" / Sized(
        REST,
        Shared(
            Packed("content", Array(">u1"), Compression("zlib"), "content_stream", is_sized=True)
        ),
    ),
)

UNPACKED_BLOCKS = ConstructBlock(
    records.UnpackedBlocks,
    "content" / Sized(REST, Numbers(Array(">u1"))),
    "padding" / Sized(Measure("-here % 2", lambda s: -s.here % 2), ConstructBytes(align=2)),
)

COMPRESSED_RADIAL = ConstructBlock(
    records.CompressedRadial,
    "link_header" / ConstructBytes(12),
    "halfwords" / Recomputed("halfwords", Int16ub, ">u2"),
    "channel" / Int8ub,
    Extent(
        Measure(
            "12 + 2 * halfwords",
            lambda s: 12 + 2 * s.this.halfwords,
            sets={"halfwords": lambda s, measured: exactly(measured - 12, 2)},
        )
    ),
    "message_type" / Equals(Measure("", lambda s: 31), Int8ub),
    "sequence_number" / Int16ub,
    "sent_day" / Int16ub,
    "sent_time" / Int32ub,
    "segment_count" / Int16ub,
    "segment_number" / Int16ub,
    "station" / ConstructText(4, _CHARSET_1),
    "time" / Int32ub,
    "day" / Int16ub,
    "radial_number" / Int16ub,
    "azimuth" / Float32b,
    "compression" / Int8ub,
    "spare" / Int8ub,
    "radial_length" / Int16ub,
    "azimuth_spacing" / Int8ub,
    "state" / Int8ub,
    "cut_number" / Int8ub,
    "sector" / Int8ub,
    "elevation" / Float32b,
    "spot_blanking" / Int8ub,
    "azimuth_indexing" / Int8ub,
    "block_count" / Recomputed("block_count", Int16ub, ">u2"),
    "pointers" / Numbers(
        Array(
            ">u4",
            count=Measure(
                "block_count",
                lambda s: s.this.block_count,
                sets={"block_count": lambda s, measured: measured},
            ),
        )
    ),
    "unused" / Sized(
        Measure(
            (
                "0 if peek(u32, 0) != 0 else 4 if peek(u32, 4) != 0 else 8 if peek(u32, 8) != 0 "
                "else 12 if peek(u32, 12) != 0 else 16 if peek(u32, 16) != 0 else 20 if peek(u32, "
                "20) != 0 else 24 if peek(u32, 24) != 0 else 28"
            ),
            lambda s: choose(
                s.peek(">u4", 0) != 0,
                0,
                choose(
                    s.peek(">u4", 4) != 0,
                    4,
                    choose(
                        s.peek(">u4", 8) != 0,
                        8,
                        choose(
                            s.peek(">u4", 12) != 0,
                            12,
                            choose(
                                s.peek(">u4", 16) != 0,
                                16,
                                choose(
                                    s.peek(">u4", 20) != 0,
                                    20,
                                    choose(s.peek(">u4", 24) != 0, 24, 28),
                                ),
                            ),
                        ),
                    ),
                ),
            ),
        ),
        ConstructBytes(),
    ),
    "blocks" / Switch(
        Pick(
            "compression",
            lambda s: s.this.compression,
            {1: BZIP2_BLOCKS, 2: ZLIB_BLOCKS},
            default=UNPACKED_BLOCKS,
        )
    ),
)

LONG_MESSAGE = ConstructBlock(
    records.LongMessage,
    "link_header" / ConstructBytes(12),
    "halfwords" / Equals(Measure("", lambda s: 65535), Int16ub),
    "channel" / Int8ub,
    "message_type" / Int8ub,
    "sequence_number" / Int16ub,
    "sent_day" / Int16ub,
    "sent_time" / Int32ub,
    "length" / Recomputed("length", Int32ub, ">u4"),
    Extent(
        Measure(
            "12 + length",
            lambda s: 12 + s.this.length,
            sets={"length": lambda s, measured: measured - 12},
        )
    ),
    "content" / Sized(REST, ConstructBytes()),
)

OTHER_MESSAGE = ConstructBlock(
    records.OtherMessage,
    "link_header" / ConstructBytes(12),
    "halfwords" / Int16ub,
    "channel" / Int8ub,
    "message_type" / Int8ub,
    "sequence_number" / Int16ub,
    "sent_day" / Int16ub,
    "sent_time" / Int32ub,
    "segment_count" / Int16ub,
    "segment_number" / Int16ub,
    Extent(Measure("2432", lambda s: 2432)),
    "content" / Sized(REST, ConstructBytes(align=2432)),
)

RECORD_CONTENT = ConstructBlock(
    records.RecordContent,
    "messages" / Sized(
        REST,
        Repeat(
            Switch(
                Pick(
                    "message type",
                    lambda s: choose(
                        s.peek(">u2", 12) == 0,
                        0,
                        choose(
                            (s.peek(">u2", 12) == 65535) & (s.peek(">u1", 15) != 0),
                            255,
                            choose(
                                s.peek(">u1", 15) == 31,
                                choose(negate(among(s.peek(">u1", 44), (1, 2))), 31, 131),
                                choose(
                                    among(s.peek(">u1", 15), (5, 7)) & (s.peek(">u2", 34) > 51),
                                    0,
                                    choose(
                                        among(s.peek(">u1", 15), (4, 10))
                                        & (s.peek(">u2", 28) > 2400),
                                        0,
                                        choose(
                                            (s.peek(">u1", 15) == 18)
                                            & (
                                                (s.peek(">u2", 26) != 1)
                                                | ((s.peek(">u1", 14) & 8) == 0)
                                            ),
                                            0,
                                            choose(s.peek(">u1", 15) > 33, 0, s.peek(">u1", 15)),
                                        ),
                                    ),
                                ),
                            ),
                        ),
                    ),
                    {
                        1: LEGACY_RADIAL,
                        2: STATUS,
                        4: CONSOLE_MESSAGE,
                        5: PATTERN,
                        7: PATTERN,
                        10: CONSOLE_MESSAGE,
                        18: ADAPTATION,
                        29: SIZED_MESSAGE,
                        31: RADIAL,
                        131: COMPRESSED_RADIAL,
                        255: LONG_MESSAGE,
                    },
                    default=OTHER_MESSAGE,
                    looks_ahead=True,
                )
            ),
            least_size=28,
        ),
    ),
)

COMPRESSED_RECORD = ConstructBlock(
    records.CompressedRecord,
    "control" / Recomputed("control", Int32sb, ">i4"),
    Extent(
        Measure(
            "4 + abs(control)",
            lambda s: 4 + abs(s.this.control),
            sets={
                "control": lambda s, measured: -(measured - 4)
                if s.this.control < 0 else measured - 4
            },
        )
    ),
    "content" / Sized(
        REST,
        Shared(
            Packed(
                "content",
                Nested(RECORD_CONTENT),
                Compression("bzip2"),
                "content_stream",
                is_sized=True,
            )
        ),
    ),
)

ARCHIVE = ConstructBlock(
    records.Archive,
    "header" / VOLUME_HEADER,
    "records" / Sized(REST, Repeat(COMPRESSED_RECORD, least_size=4, padded=True, tail="trailing")),
)

PLAIN_ARCHIVE = ConstructBlock(
    records.PlainArchive,
    "header" / VOLUME_HEADER,
    "messages" / Sized(
        REST,
        Repeat(
            Switch(
                Pick(
                    "message type",
                    lambda s: 0
                    if s.peek(">u2", 12) == 0 else 255
                    if s.peek(">u2", 12) == 65535 and s.peek(">u1", 15) != 0
                    else (31 if s.peek(">u1", 44) not in (1, 2) else 131)
                    if s.peek(">u1", 15) == 31 else 0
                    if s.peek(">u1", 15) in (5, 7) and s.peek(">u2", 34) > 51 else 0
                    if s.peek(">u1", 15) in (4, 10) and s.peek(">u2", 28) > 2400 else 0
                    if s.peek(">u1", 15) == 18
                    and (s.peek(">u2", 26) != 1 or (s.peek(">u1", 14) & 8) == 0)
                    else 0
                    if s.peek(">u1", 15) > 33 else s.peek(">u1", 15),
                    {
                        1: LEGACY_RADIAL,
                        2: STATUS,
                        4: CONSOLE_MESSAGE,
                        5: PATTERN,
                        7: PATTERN,
                        10: CONSOLE_MESSAGE,
                        18: ADAPTATION,
                        29: SIZED_MESSAGE,
                        31: RADIAL,
                        131: COMPRESSED_RADIAL,
                        255: LONG_MESSAGE,
                    },
                    default=OTHER_MESSAGE,
                    looks_ahead=True,
                )
            ),
            least_size=28,
            tail="trailing",
            last=lambda s: (s.peek(">u1", 15) == 31 and s.peek(">u1", 49) == 4)
            or (s.peek(">u1", 15) == 1 and s.peek(">u2", 40) == 4),
        ),
    ),
)

CHUNK = ConstructBlock(
    records.Chunk,
    "records" / Sized(REST, Repeat(COMPRESSED_RECORD, least_size=4, padded=True, tail="trailing")),
)

PLAIN_CHUNK = ConstructBlock(
    records.PlainChunk,
    "messages" / Sized(
        REST,
        Repeat(
            Switch(
                Pick(
                    "message type",
                    lambda s: 0
                    if s.peek(">u2", 12) == 0 else 255
                    if s.peek(">u2", 12) == 65535 and s.peek(">u1", 15) != 0
                    else (31 if s.peek(">u1", 44) not in (1, 2) else 131)
                    if s.peek(">u1", 15) == 31 else 0
                    if s.peek(">u1", 15) in (5, 7) and s.peek(">u2", 34) > 51 else 0
                    if s.peek(">u1", 15) in (4, 10) and s.peek(">u2", 28) > 2400 else 0
                    if s.peek(">u1", 15) == 18
                    and (s.peek(">u2", 26) != 1 or (s.peek(">u1", 14) & 8) == 0)
                    else 0
                    if s.peek(">u1", 15) > 33 else s.peek(">u1", 15),
                    {
                        1: LEGACY_RADIAL,
                        2: STATUS,
                        4: CONSOLE_MESSAGE,
                        5: PATTERN,
                        7: PATTERN,
                        10: CONSOLE_MESSAGE,
                        18: ADAPTATION,
                        29: SIZED_MESSAGE,
                        31: RADIAL,
                        131: COMPRESSED_RADIAL,
                        255: LONG_MESSAGE,
                    },
                    default=OTHER_MESSAGE,
                    looks_ahead=True,
                )
            ),
            least_size=28,
            tail="trailing",
            last=lambda s: (s.peek(">u1", 15) == 31 and s.peek(">u1", 49) == 4)
            or (s.peek(">u1", 15) == 1 and s.peek(">u2", 40) == 4),
        ),
    ),
)

ROOT = File(
    Switch(
        Pick(
            "kind of file",
            lambda s: (1 if s.peek("S3", 28) == "BZh" or s.peek("S6", 32) == "1AY&SY" else 2)
            if s.peek("S4", 0) in ("AR2V", "ARCH") else 3
            if s.peek("S3", 4) == "BZh" or s.peek("S6", 8) == "1AY&SY" else 4,
            {1: ARCHIVE, 2: PLAIN_ARCHIVE, 3: CHUNK, 4: PLAIN_CHUNK},
            looks_ahead=True,
        )
    )
)
