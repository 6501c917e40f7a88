# Generated from the chl spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from collections.abc import Sequence

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import (
    Between,
    Examples,
    Recipe,
    Recipes,
    floats_between,
    masks_of,
    members_between,
)

from . import checks, enums, layout, records

RECIPES = Recipes(
    {
        records.RadarInfo: Recipe(
            values={
                "latitude": lambda s: Examples([40.5]),
                "longitude": lambda s: Examples([-104.5]),
                "altitude": lambda s: Examples([1432]),
            },
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":150 identifier:156 length:19 radar_name:158 latitude:159 longitude:160 "
                    "altitude:161 beam_width:162 wavelength:163 reserved_1:164 reserved_2:165 "
                    "reserved_3:166 reserved_4:167 antenna_gain_h:168 antenna_gain_v:169 "
                    "zdr_base:170 phidp_rotation:171 base_radar_constant:172 reserved_5:173 "
                    "power_meter_loss_h:174 power_meter_loss_v:175 zdr_base_simultaneous:176 "
                    "test_power_h:177 test_power_v:178 coupler_loss_h:179 coupler_loss_v:180 "
                    "extra:21"
                )
            },
        ),
        records.ScanSegment: Recipe(
            values={
                "follow_mode": lambda s: members_between(enums.FollowMode),
                "scan_type": lambda s: members_between(enums.ScanType),
                "flags": lambda s: masks_of(enums.ScanFlag),
            },
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":183 identifier:189 length:19 manual_azimuth:191 manual_elevation:192 "
                    "start_azimuth:193 start_elevation:194 scan_rate:195 name:196 "
                    "optimiser_range:197 optimiser_height:198 optimiser_resolution:199 "
                    "follow_mode:200 scan_type:201 flags:202 volume_number:203 sweep_number:204 "
                    "time_limit:205 picture_sweep:206 left_limit:207 right_limit:208 "
                    "upper_limit:209 lower_limit:210 step:211 listed_sweeps:212 "
                    "filter_break_sweep:213 clutter_filter_1:214 clutter_filter_2:215 project:216 "
                    "fixed_angle:217 extra:21"
                )
            },
        ),
        records.ProcessorInfo: Recipe(
            values={
                "polarization": lambda s: members_between(enums.Polarization),
                "processing_mode": lambda s: masks_of(enums.ProcessingFlag),
                "pulse_type": lambda s: members_between(enums.PulseType),
                "test_type": lambda s: members_between(enums.TestType),
                "gate_spacing": lambda s: floats_between(0.01, 100000, 32),
            },
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":220 identifier:226 length:19 polarization:228 processing_mode:229 "
                    "pulse_type:230 test_type:231 cycle_pulses:232 clutter_filter:233 "
                    "gates_averaged:234 indexed_beam_width:235 gate_spacing:236 prt:237 "
                    "range_start:238 range_stop:239 digitised_gates:240 test_power:241 "
                    "reserved_1:242 reserved_2:243 test_pulse_range:244 test_pulse_length:245 "
                    "prt_2:246 first_range:247 extra:21"
                )
            },
        ),
        records.PowerUpdate: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={"chl.yaml": ":281 identifier:287 length:19 power_h:289 power_v:290 extra:21"},
        ),
        records.EventNotice: Recipe(
            values={
                "flags": lambda s: masks_of(enums.EventFlag),
                "cause": lambda s: members_between(enums.EventCause),
            },
            lengths={"extra": [0, 0, 4]},
            lines={"chl.yaml": ":306 identifier:311 length:19 flags:313 cause:314 extra:21"},
        ),
        records.Calibration: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":250 identifier:258 length:19 noise_v_1:260 noise_h_2:261 noise_v_2:262 "
                    "noise_h_1:263 z_constant_h:264 z_constant_v:265 zdr_bias:266 ldr_bias_h:267 "
                    "ldr_bias_v:268 noise_source_h:269 noise_source_v:270 gain_v_1:271 "
                    "gain_h_2:272 gain_v_2:273 gain_h_1:274 sun_power_v_1:275 sun_power_h_2:276 "
                    "sun_power_v_2:277 sun_power_h_1:278 extra:21"
                )
            },
        ),
        records.StreamVersion: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": ":345 identifier:350 length:19 version:352 creator_version:353 extra:21"
            },
        ),
        records.TransmitterInfo: Recipe(
            values={
                "firing": lambda s: masks_of(enums.Transmitter),
                "polarization": lambda s: members_between(enums.Polarization),
                "pulse_type": lambda s: members_between(enums.PulseType),
            },
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":356 identifier:362 length:19 firing:364 polarization:365 pulse_type:366 "
                    "prt:367 prt_2:368 extra:21"
                )
            },
        ),
        records.TrackInfo: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":371 identifier:378 length:19 seconds:380 latitude:381 longitude:382 "
                    "altitude:383 heading:384 vehicle:385 remark:386 source_number:387 extra:21"
                )
            },
        ),
        records.AntennaCorrection: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={"chl.yaml": ":390 identifier:396 length:19 azimuth:398 elevation:399 extra:21"},
        ),
        records.TransmitterSample: Recipe(
            lines={
                "chl.yaml": (
                    ":293 identifier:298 length:19 power_h:289 power_v:290 first_sample:302 "
                    "valid_samples:303 samples:304"
                )
            }
        ),
        records.PhaseCode: Recipe(
            lines={"chl.yaml": ":402 identifier:407 length:19 sequence_length:409 phases:410"}
        ),
        records.ClutterFilter: Recipe(
            values={
                "filter_type": lambda s: members_between(enums.FilterType),
                "poles": lambda s: members_between(enums.FilterPoles),
            },
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":412 identifier:418 length:19 filter_type:420 name:421 poles:422 gain:423 "
                    "b11:424 a11:425 a21:426 b12:427 a12:428 a22:429 b13:430 a13:431 a23:432 "
                    "extra:21"
                )
            },
        ),
        records.ArchiverControl: Recipe(
            values={
                "compression": lambda s: members_between(enums.Compression),
                "quality": lambda s: members_between(enums.Quality),
            },
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":435 identifier:442 length:19 field_mask:444 compression:445 quality:446 "
                    "greatest_height:447 ncp_threshold:448 extra:21"
                )
            },
        ),
        records.FieldScale: Recipe(
            values={
                "format": lambda s: members_between(enums.GateFormat),
                "bit_position": lambda s: Examples([0, 1]),
                "type_hint": lambda s: members_between(enums.TypeHint),
            },
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    "factors:98 :78 identifier:83 length:19 format:85 minimum:86 maximum:87 "
                    "bit_position:88 type_hint:89 field_factor:90 data_factor:91 data_bias:92 "
                    "name:93 units:94 description:95 extra:21"
                )
            },
        ),
        records.RayEdges: Recipe(
            lines={
                "chl.yaml": (
                    ":130 azimuth_start:135 azimuth_end:136 elevation_start:137 elevation_end:138"
                )
            }
        ),
        records.Ray: Recipe(
            values={
                "azimuth": lambda s: floats_between(-360, 360, 32),
                "elevation": lambda s: floats_between(-180, 360, 32),
                "nanoseconds": lambda s: Between(0, 999999999),
                "seconds": lambda s: Between(0, 0xFFFFFFFF),
                "field_mask": lambda s: Examples([0, 1, 3]),
            },
            lengths={"extra": [0]},
            lines={
                "chl.yaml": (
                    ":100 identifier:105 length:106 azimuth:107 elevation:108 azimuth_width:109 "
                    "elevation_width:110 gate_count:111 beam_index:112 nanoseconds:113 seconds:114 "
                    "field_mask:115 ray_number:116 pulse_count:117 edges:118 extra:119 gates:120"
                )
            },
        ),
        records.FileHeader: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":65 identifier:70 length:19 version:72 creator_version:73 creator:74 "
                    "sweep_table_offset:75 extra:21"
                )
            },
        ),
        records.SweepTable: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": ":140 identifier:144 length:19 sweep_count:146 offsets:147 extra:21"
            },
        ),
        records.IwrfEvent: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":317 identifier:324 length:19 packet_number:326 version:327 radar_number:328 "
                    "seconds:329 nanoseconds:330 reserved:331 starts_sweep:332 ends_sweep:333 "
                    "starts_volume:334 ends_volume:335 scan_mode:336 follow_mode:337 "
                    "volume_number:338 sweep_number:339 cause:340 fixed_angle:341 "
                    "in_transition:342 extra:21"
                )
            },
        ),
        records.OtherBlock: Recipe(
            values={"identifier": lambda s: Examples([0x5AA70003])},
            lines={"chl.yaml": ":451 identifier:456 length:19 content:458"},
        ),
        records.File: Recipe(
            lengths={"blocks": [1, 3, 6]},
            lines={"chl.yaml": "trailing:63 :50 blocks:53"},
        ),
    },
    options={},
    rules=checks.RULES,
    literals=[-1, 0, 1, 2, 4, 8, 48, 64, 72, 4096, 0x5AA00000, 0x5AA80004, 0xFFF0FFF0],
)


def radar_info() -> st.SearchStrategy[records.RadarInfo]:
    return RECIPES.of(layout.RADAR_INFO)


def scan_segment() -> st.SearchStrategy[records.ScanSegment]:
    return RECIPES.of(layout.SCAN_SEGMENT)


def processor_info() -> st.SearchStrategy[records.ProcessorInfo]:
    return RECIPES.of(layout.PROCESSOR_INFO)


def power_update() -> st.SearchStrategy[records.PowerUpdate]:
    return RECIPES.of(layout.POWER_UPDATE)


def event_notice() -> st.SearchStrategy[records.EventNotice]:
    return RECIPES.of(layout.EVENT_NOTICE)


def calibration() -> st.SearchStrategy[records.Calibration]:
    return RECIPES.of(layout.CALIBRATION)


def stream_version() -> st.SearchStrategy[records.StreamVersion]:
    return RECIPES.of(layout.STREAM_VERSION)


def transmitter_info() -> st.SearchStrategy[records.TransmitterInfo]:
    return RECIPES.of(layout.TRANSMITTER_INFO)


def track_info() -> st.SearchStrategy[records.TrackInfo]:
    return RECIPES.of(layout.TRACK_INFO)


def antenna_correction() -> st.SearchStrategy[records.AntennaCorrection]:
    return RECIPES.of(layout.ANTENNA_CORRECTION)


def transmitter_sample() -> st.SearchStrategy[records.TransmitterSample]:
    return RECIPES.of(layout.TRANSMITTER_SAMPLE)


def phase_code() -> st.SearchStrategy[records.PhaseCode]:
    return RECIPES.of(layout.PHASE_CODE)


def clutter_filter() -> st.SearchStrategy[records.ClutterFilter]:
    return RECIPES.of(layout.CLUTTER_FILTER)


def archiver_control() -> st.SearchStrategy[records.ArchiverControl]:
    return RECIPES.of(layout.ARCHIVER_CONTROL)


def field_scale() -> st.SearchStrategy[records.FieldScale]:
    return RECIPES.of(layout.FIELD_SCALE)


def ray_edges() -> st.SearchStrategy[records.RayEdges]:
    return RECIPES.of(layout.RAY_EDGES)


def ray(formats: Sequence[int] = ()) -> st.SearchStrategy[records.Ray]:
    return RECIPES.of(layout.RAY, formats=formats)


def file_header() -> st.SearchStrategy[records.FileHeader]:
    return RECIPES.of(layout.FILE_HEADER)


def sweep_table() -> st.SearchStrategy[records.SweepTable]:
    return RECIPES.of(layout.SWEEP_TABLE)


def iwrf_event() -> st.SearchStrategy[records.IwrfEvent]:
    return RECIPES.of(layout.IWRF_EVENT)


def other_block() -> st.SearchStrategy[records.OtherBlock]:
    return RECIPES.of(layout.OTHER_BLOCK)


def file() -> st.SearchStrategy[records.File]:
    return RECIPES.of(layout.FILE)


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files."""
    return RECIPES.roots(layout.CODEC)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
