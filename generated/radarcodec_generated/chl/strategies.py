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
                    ":149 identifier:155 length:19 radar_name:157 latitude:158 longitude:159 "
                    "altitude:160 beam_width:161 wavelength:162 reserved_1:163 reserved_2:164 "
                    "reserved_3:165 reserved_4:166 antenna_gain_h:167 antenna_gain_v:168 "
                    "zdr_base:169 phidp_rotation:170 base_radar_constant:171 reserved_5:172 "
                    "power_meter_loss_h:173 power_meter_loss_v:174 zdr_base_simultaneous:175 "
                    "test_power_h:176 test_power_v:177 coupler_loss_h:178 coupler_loss_v:179 "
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
                    ":182 identifier:188 length:19 manual_azimuth:190 manual_elevation:191 "
                    "start_azimuth:192 start_elevation:193 scan_rate:194 name:195 "
                    "optimiser_range:196 optimiser_height:197 optimiser_resolution:198 "
                    "follow_mode:199 scan_type:200 flags:201 volume_number:202 sweep_number:203 "
                    "time_limit:204 picture_sweep:205 left_limit:206 right_limit:207 "
                    "upper_limit:208 lower_limit:209 step:210 listed_sweeps:211 "
                    "filter_break_sweep:212 clutter_filter_1:213 clutter_filter_2:214 project:215 "
                    "fixed_angle:216 extra:21"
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
                    ":219 identifier:225 length:19 polarization:227 processing_mode:228 "
                    "pulse_type:229 test_type:230 cycle_pulses:231 clutter_filter:232 "
                    "gates_averaged:233 indexed_beam_width:234 gate_spacing:235 prt:236 "
                    "range_start:237 range_stop:238 digitised_gates:239 test_power:240 "
                    "reserved_1:241 reserved_2:242 test_pulse_range:243 test_pulse_length:244 "
                    "prt_2:245 first_range:246 extra:21"
                )
            },
        ),
        records.PowerUpdate: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={"chl.yaml": ":280 identifier:286 length:19 power_h:288 power_v:289 extra:21"},
        ),
        records.EventNotice: Recipe(
            values={
                "flags": lambda s: masks_of(enums.EventFlag),
                "cause": lambda s: members_between(enums.EventCause),
            },
            lengths={"extra": [0, 0, 4]},
            lines={"chl.yaml": ":305 identifier:310 length:19 flags:312 cause:313 extra:21"},
        ),
        records.Calibration: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":249 identifier:257 length:19 noise_v_1:259 noise_h_2:260 noise_v_2:261 "
                    "noise_h_1:262 z_constant_h:263 z_constant_v:264 zdr_bias:265 ldr_bias_h:266 "
                    "ldr_bias_v:267 noise_source_h:268 noise_source_v:269 gain_v_1:270 "
                    "gain_h_2:271 gain_v_2:272 gain_h_1:273 sun_power_v_1:274 sun_power_h_2:275 "
                    "sun_power_v_2:276 sun_power_h_1:277 extra:21"
                )
            },
        ),
        records.StreamVersion: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": ":344 identifier:349 length:19 version:351 creator_version:352 extra:21"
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
                    ":355 identifier:361 length:19 firing:363 polarization:364 pulse_type:365 "
                    "prt:366 prt_2:367 extra:21"
                )
            },
        ),
        records.TrackInfo: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":370 identifier:377 length:19 seconds:379 latitude:380 longitude:381 "
                    "altitude:382 heading:383 vehicle:384 remark:385 source_number:386 extra:21"
                )
            },
        ),
        records.AntennaCorrection: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={"chl.yaml": ":389 identifier:395 length:19 azimuth:397 elevation:398 extra:21"},
        ),
        records.TransmitterSample: Recipe(
            lines={
                "chl.yaml": (
                    ":292 identifier:297 length:19 power_h:288 power_v:289 first_sample:301 "
                    "valid_samples:302 samples:303"
                )
            }
        ),
        records.PhaseCode: Recipe(
            lines={"chl.yaml": ":401 identifier:406 length:19 sequence_length:408 phases:409"}
        ),
        records.ClutterFilter: Recipe(
            values={
                "filter_type": lambda s: members_between(enums.FilterType),
                "poles": lambda s: members_between(enums.FilterPoles),
            },
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":411 identifier:417 length:19 filter_type:419 name:420 poles:421 gain:422 "
                    "b11:423 a11:424 a21:425 b12:426 a12:427 a22:428 b13:429 a13:430 a23:431 "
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
                    ":434 identifier:441 length:19 field_mask:443 compression:444 quality:445 "
                    "greatest_height:446 ncp_threshold:447 extra:21"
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
                    "factors:97 :77 identifier:82 length:19 format:84 minimum:85 maximum:86 "
                    "bit_position:87 type_hint:88 field_factor:89 data_factor:90 data_bias:91 "
                    "name:92 units:93 description:94 extra:21"
                )
            },
        ),
        records.RayEdges: Recipe(
            lines={
                "chl.yaml": (
                    ":129 azimuth_start:134 azimuth_end:135 elevation_start:136 elevation_end:137"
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
                    ":99 identifier:104 length:105 azimuth:106 elevation:107 azimuth_width:108 "
                    "elevation_width:109 gate_count:110 beam_index:111 nanoseconds:112 seconds:113 "
                    "field_mask:114 ray_number:115 pulse_count:116 edges:117 extra:118 gates:119"
                )
            },
        ),
        records.FileHeader: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":64 identifier:69 length:19 version:71 creator_version:72 creator:73 "
                    "sweep_table_offset:74 extra:21"
                )
            },
        ),
        records.SweepTable: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": ":139 identifier:143 length:19 sweep_count:145 offsets:146 extra:21"
            },
        ),
        records.IwrfEvent: Recipe(
            lengths={"extra": [0, 0, 4]},
            lines={
                "chl.yaml": (
                    ":316 identifier:323 length:19 packet_number:325 version:326 radar_number:327 "
                    "seconds:328 nanoseconds:329 reserved:330 starts_sweep:331 ends_sweep:332 "
                    "starts_volume:333 ends_volume:334 scan_mode:335 follow_mode:336 "
                    "volume_number:337 sweep_number:338 cause:339 fixed_angle:340 "
                    "in_transition:341 extra:21"
                )
            },
        ),
        records.OtherBlock: Recipe(
            values={"identifier": lambda s: Examples([0x5AA70003])},
            lines={"chl.yaml": ":450 identifier:455 length:19 content:457"},
        ),
        records.File: Recipe(
            lengths={"blocks": [1, 3, 6]},
            lines={"chl.yaml": "trailing:62 :50 blocks:53"},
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
