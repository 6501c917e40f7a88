# Generated from the nexrad spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import (
    Between,
    Examples,
    Listed,
    Recipe,
    Recipes,
    floats_between,
    masks_of,
    members_between,
)

from . import checks, enums, layout, records

RECIPES = Recipes(
    {
        records.VolumeHeader: Recipe(
            values={
                "version": lambda s: Examples(["AR2V0006.", "ARCHIVE2."]),
                "day": lambda s: Between(1, 65535),
                "time": lambda s: Between(0, 0x5265BFF),
            },
            lines={"nexrad.yaml": ":121 version:126 extension:127 day:128 time:129 station:130"},
        ),
        records.LegacyRadial: Recipe(
            values={
                "halfwords": lambda s: Examples([1208, 48]),
                "time": lambda s: Between(0, 86400000),
                "day": lambda s: Between(1, 65535),
                "radial_number": lambda s: Between(1, 400),
                "state": lambda s: members_between(enums.RadialState),
                "cut_number": lambda s: Between(1, 32),
                "reflectivity_count": lambda s: Between(0, 460),
                "doppler_count": lambda s: Between(0, 920),
                "sector": lambda s: Between(0, 3),
                "reflectivity_pointer": lambda s: Examples([0, 100]),
                "velocity_pointer": lambda s: Examples([0, 100]),
                "width_pointer": lambda s: Examples([0, 100]),
                "velocity_step": lambda s: Listed([2, 4]),
                "spot_blanking": lambda s: masks_of(enums.Blanking),
            },
            lengths={"before_reflectivity": [0], "before_velocity": [0], "before_width": [0]},
            lines={
                "nexrad.yaml": (
                    ":301 link_header:542 halfwords:543 channel:544 message_type:308 "
                    "sequence_number:546 sent_day:547 sent_time:548 segment_count:550 "
                    "segment_number:551 time:555 day:556 unambiguous_range:236 azimuth:313 "
                    "radial_number:314 state:315 elevation:316 cut_number:317 "
                    "reflectivity_range:318 doppler_range:319 reflectivity_spacing:320 "
                    "doppler_spacing:321 reflectivity_count:322 doppler_count:323 sector:324 "
                    "calibration:325 reflectivity_pointer:326 velocity_pointer:327 "
                    "width_pointer:328 velocity_step:329 pattern_number:330 simulator:331 "
                    "playback_pointers:332 nyquist:239 attenuation:334 overlay_threshold:335 "
                    "spot_blanking:336 spare:337 before_reflectivity:338 reflectivity:339 "
                    "before_velocity:340 velocity:341 before_width:342 width:343 padding:553"
                )
            },
        ),
        records.Status: Recipe(
            values={
                "halfwords": lambda s: Examples([1208, 48]),
                "activity": lambda s: masks_of(enums.Activity),
                "operability": lambda s: masks_of(enums.Operability),
                "control": lambda s: masks_of(enums.Control),
                "power_supply": lambda s: masks_of(enums.PowerSupply),
                "moments_enabled": lambda s: masks_of(enums.EnabledMoment),
                "authorization": lambda s: masks_of(enums.Authorization),
                "operational_mode": lambda s: masks_of(enums.OperationalMode),
                "super_resolution": lambda s: masks_of(enums.Setting),
                "alarm_summary": lambda s: masks_of(enums.AlarmGroup),
                "acknowledgment": lambda s: members_between(enums.Acknowledgment),
                "spot_blanking": lambda s: masks_of(enums.Setting),
                "transition_power": lambda s: members_between(enums.TransitionPower),
                "remote_monitoring": lambda s: members_between(enums.RemoteMonitoring),
                "performance_check": lambda s: members_between(enums.PerformanceCheck),
            },
            lines={
                "nexrad.yaml": (
                    ":346 link_header:542 halfwords:543 channel:544 message_type:353 "
                    "sequence_number:546 sent_day:547 sent_time:548 segment_count:550 "
                    "segment_number:551 activity:356 operability:357 control:358 power_supply:359 "
                    "transmitter_power:360 correction_h:361 moments_enabled:362 pattern_number:363 "
                    "authorization:364 build:365 operational_mode:366 super_resolution:367 "
                    "clutter_mitigation:368 scan_flags:369 alarm_summary:370 acknowledgment:371 "
                    "channel_control:372 spot_blanking:373 bypass_map_day:374 bypass_map_time:375 "
                    "filter_map_day:376 filter_map_time:377 correction_v:378 transition_power:379 "
                    "remote_monitoring:380 performance_check:381 alarms:382 processing_options:383 "
                    "spare:384 downloaded_pattern:385 status_version:386 padding:553"
                )
            },
        ),
        records.ConsoleMessage: Recipe(
            values={
                "halfwords": lambda s: Examples([1208, 48]),
                "message_type": lambda s: Listed([4, 10]),
            },
            lines={
                "nexrad.yaml": (
                    ":493 link_header:542 halfwords:543 channel:544 message_type:499 "
                    "sequence_number:546 sent_day:547 sent_time:548 segment_count:550 "
                    "segment_number:551 length:502 words:503 padding:553"
                )
            },
        ),
        records.Cut: Recipe(
            values={
                "phase_coding": lambda s: members_between(enums.PhaseCoding),
                "waveform": lambda s: members_between(enums.Waveform),
                "super_resolution": lambda s: masks_of(enums.Resolution),
            },
            lines={
                "nexrad.yaml": (
                    ":428 elevation:433 phase_coding:434 waveform:435 super_resolution:436 "
                    "surveillance_prf:437 surveillance_pulses:438 azimuth_rate:439 "
                    "reflectivity_threshold:440 velocity_threshold:441 width_threshold:442 "
                    "zdr_threshold:443 phase_threshold:444 correlation_threshold:445 edge_1:446 "
                    "doppler_prf_1:447 doppler_pulses_1:448 is_sails:449 sails_number:450 "
                    "is_mrle:451 mrle_number:452 spare_bit:453 is_mpda:454 is_base_tilt:455 "
                    "spare_bits:456 edge_2:457 doppler_prf_2:458 doppler_pulses_2:459 "
                    "elevation_correction:460 edge_3:461 doppler_prf_3:462 doppler_pulses_3:463 "
                    "reserved:464"
                )
            },
        ),
        records.Pattern: Recipe(
            values={
                "halfwords": lambda s: Examples([1208, 48]),
                "message_type": lambda s: Listed([5, 7]),
                "pattern_type": lambda s: Listed([2]),
                "velocity_step": lambda s: Listed([2, 4]),
                "pulse": lambda s: members_between(enums.Pulse),
            },
            lengths={"cuts": [1, 2]},
            lines={
                "nexrad.yaml": (
                    ":389 link_header:542 halfwords:543 channel:544 message_type:397 "
                    "sequence_number:546 sent_day:547 sent_time:548 segment_count:550 "
                    "segment_number:551 pattern_halfwords:400 pattern_type:401 pattern_number:402 "
                    "cut_count:403 version:404 clutter_map_group:405 velocity_step:406 pulse:407 "
                    "reserved_1:408 sequence_cuts:409 most_sails:410 sequence_spare:411 "
                    "in_sequence:412 is_shortened:413 sequence_top_bit:414 has_sails:415 "
                    "sails_count:416 has_mrle:417 mrle_count:418 supplement_spare:419 "
                    "has_mpda_cuts:420 is_mpda:421 has_base_tilt:422 base_tilt_count:423 "
                    "reserved_2:424 cuts:425 padding:553"
                )
            },
        ),
        records.Adaptation: Recipe(
            values={"halfwords": lambda s: Examples([1208]), "channel": lambda s: Examples([8])},
            lines={
                "nexrad.yaml": (
                    ":466 link_header:471 halfwords:472 channel:473 message_type:474 "
                    "sequence_number:546 sent_day:547 sent_time:548 segment_count:476 "
                    "segment_number:477 file_name:478 file_format:479 revision:480 changed_on:481 "
                    "changed_at:482 settings_1:483 frequency:484 settings_2:485 beam_width:486 "
                    "antenna_gain:487 settings_3:488 short_pulse:489 long_pulse:490 settings_4:491"
                )
            },
        ),
        records.SizedMessage: Recipe(
            values={
                "halfwords": lambda s: Examples([1208, 48]),
                "message_type": lambda s: Examples([29]),
            },
            lengths={"content": [0, 8]},
            lines={
                "nexrad.yaml": (
                    ":517 link_header:542 halfwords:543 channel:544 message_type:522 "
                    "sequence_number:546 sent_day:547 sent_time:548 segment_count:550 "
                    "segment_number:551 content:525"
                )
            },
        ),
        records.NoBlock: Recipe(lines={"nexrad.yaml": ":187 pointer:192"}),
        records.VolumeBlock: Recipe(
            values={
                "length": lambda s: Examples([44, 52]),
                "latitude": lambda s: Examples([35.25]),
                "longitude": lambda s: Examples([-97.25]),
                "site_height": lambda s: Between(-100, 12000),
                "processing": lambda s: masks_of(enums.Processing),
            },
            lengths={"extra": [0]},
            lines={
                "nexrad.yaml": (
                    ":194 tag:199 length:200 major_version:201 minor_version:202 latitude:203 "
                    "longitude:204 site_height:205 tower_height:206 calibration:207 power_h:208 "
                    "power_v:209 system_zdr:210 system_phase:211 pattern_number:212 processing:213 "
                    "zdr_bias:214 spare:215 extra:216"
                )
            },
        ),
        records.ElevationBlock: Recipe(
            lengths={"extra": [0]},
            lines={
                "nexrad.yaml": ":218 tag:223 length:224 attenuation:225 calibration:226 extra:216"
            },
        ),
        records.RadialBlock: Recipe(
            values={"length": lambda s: Examples([20, 28])},
            lengths={"extra": [0]},
            lines={
                "nexrad.yaml": (
                    ":229 tag:234 length:235 unambiguous_range:236 noise_h:237 noise_v:238 "
                    "nyquist:239 flags:240 calibration_h:241 calibration_v:242 extra:216"
                )
            },
        ),
        records.Moment: Recipe(
            values={
                "name": lambda s: Examples(["REF", "VEL", "SW", "ZDR", "PHI", "RHO"]),
                "gate_spacing": lambda s: Between(1, 65535),
                "recombined": lambda s: masks_of(enums.Recombined),
                "word_size": lambda s: Examples([8, 16]),
                "scale": lambda s: Examples([2.0, 300.0]),
                "offset": lambda s: Examples([66.0, -60.5]),
            },
            lines={
                "nexrad.yaml": (
                    ":245 kind:558 name:251 reserved:560 gate_count:561 first_range:562 "
                    "gate_spacing:563 overlay_threshold:335 snr_threshold:565 recombined:566 "
                    "word_size:568 scale:569 offset:570 gates:254"
                )
            },
        ),
        records.ClutterMoment: Recipe(
            values={
                "gate_spacing": lambda s: Between(1, 65535),
                "recombined": lambda s: masks_of(enums.Recombined),
                "word_size": lambda s: Examples([8, 16]),
                "scale": lambda s: Examples([2.0, 300.0]),
                "offset": lambda s: Examples([66.0, -60.5]),
            },
            lines={
                "nexrad.yaml": (
                    ":261 kind:558 name:267 reserved:560 gate_count:561 first_range:562 "
                    "gate_spacing:563 overlay_threshold:335 snr_threshold:565 recombined:566 "
                    "word_size:568 scale:569 offset:570 gates:270"
                )
            },
        ),
        records.FloatMoment: Recipe(
            values={
                "name": lambda s: Examples(["REF"]),
                "gate_spacing": lambda s: Between(1, 65535),
                "recombined": lambda s: masks_of(enums.Recombined),
            },
            lines={
                "nexrad.yaml": (
                    ":278 kind:558 name:284 reserved:560 gate_count:561 first_range:562 "
                    "gate_spacing:563 overlay_threshold:335 snr_threshold:565 recombined:566 "
                    "word_size:286 scale:287 offset:288 gates:289"
                )
            },
        ),
        records.OtherBlock: Recipe(
            values={"kind": lambda s: Examples(["R"]), "name": lambda s: Examples(["NEW"])},
            lengths={"content": [0, 4]},
            lines={"nexrad.yaml": "moment:299 :291 kind:295 name:296 content:297"},
        ),
        records.Slot: Recipe(lines={"nexrad.yaml": ":179 pointer:184 block:185"}),
        records.Radial: Recipe(
            values={
                "halfwords": lambda s: Examples([1208, 48]),
                "time": lambda s: Between(0, 86400000),
                "day": lambda s: Between(1, 65535),
                "radial_number": lambda s: Between(1, 720),
                "azimuth": lambda s: floats_between(0, 360, 32),
                "compression": lambda s: Examples([0]),
                "azimuth_spacing": lambda s: Listed([1, 2]),
                "state": lambda s: members_between(enums.RadialState),
                "cut_number": lambda s: Between(1, 32),
                "sector": lambda s: Between(0, 3),
                "elevation": lambda s: floats_between(-7, 90, 32),
                "spot_blanking": lambda s: masks_of(enums.Blanking),
                "azimuth_indexing": lambda s: Between(0, 100),
            },
            lengths={"slots": [1, 3, 4], "gap": [0, 4]},
            lines={
                "nexrad.yaml": (
                    ":145 link_header:542 halfwords:543 channel:544 message_type:152 "
                    "sequence_number:546 sent_day:547 sent_time:548 segment_count:550 "
                    "segment_number:551 station:155 time:555 day:556 radial_number:157 azimuth:158 "
                    "compression:159 spare:160 radial_length:161 azimuth_spacing:162 state:163 "
                    "cut_number:164 sector:165 elevation:166 spot_blanking:167 "
                    "azimuth_indexing:168 block_count:169 slots:170 gap:171"
                )
            },
        ),
        records.LongMessage: Recipe(
            values={"message_type": lambda s: Examples([29])},
            lines={
                "nexrad.yaml": (
                    ":527 link_header:532 halfwords:533 channel:534 message_type:535 "
                    "sequence_number:546 sent_day:547 sent_time:548 length:537 content:538"
                )
            },
        ),
        records.OtherMessage: Recipe(
            values={
                "halfwords": lambda s: Examples([1208, 48]),
                "message_type": lambda s: Examples([0, 3, 13, 15]),
            },
            lines={
                "nexrad.yaml": (
                    ":506 link_header:542 halfwords:543 channel:544 message_type:512 "
                    "sequence_number:546 sent_day:547 sent_time:548 segment_count:550 "
                    "segment_number:551 content:515"
                )
            },
        ),
        records.RecordContent: Recipe(
            lengths={"messages": [1, 2]},
            lines={"nexrad.yaml": ":140 messages:143"},
        ),
        records.CompressedRecord: Recipe(lines={"nexrad.yaml": ":132 control:137 content:138"}),
        records.Archive: Recipe(
            lengths={"records": [1, 2]},
            lines={"nexrad.yaml": "trailing:89 :73 header:77 records:78"},
        ),
        records.PlainArchive: Recipe(
            lengths={"messages": [1, 3]},
            lines={"nexrad.yaml": "trailing:89 :91 header:95 messages:96"},
        ),
        records.Chunk: Recipe(
            lengths={"records": [1, 2]},
            lines={"nexrad.yaml": "trailing:89 :110 records:78"},
        ),
        records.PlainChunk: Recipe(
            lengths={"messages": [1, 3]},
            lines={"nexrad.yaml": "trailing:89 :116 messages:96"},
        ),
    },
    options={},
    rules=checks.RULES,
    literals=[
        0,
        1,
        2,
        3,
        4,
        5,
        6,
        7,
        8,
        9,
        10,
        12,
        14,
        15,
        16,
        18,
        19,
        20,
        24,
        26,
        28,
        29,
        31,
        32,
        33,
        34,
        40,
        44,
        49,
        51,
        52,
        60,
        68,
        131,
        134,
        255,
        1208,
        2400,
        2432,
        65535,
        0x10001,
        86400000,
        "1AY&SY",
        "AR2V",
        "ARCH",
        "ARCHIVE2",
        "BZh",
        "CFP",
        "D",
        "RELV",
        "RRAD",
        "RVOL",
        "gap",
    ],
)


def volume_header() -> st.SearchStrategy[records.VolumeHeader]:
    return RECIPES.of(layout.VOLUME_HEADER)


def legacy_radial() -> st.SearchStrategy[records.LegacyRadial]:
    return RECIPES.of(layout.LEGACY_RADIAL)


def status() -> st.SearchStrategy[records.Status]:
    return RECIPES.of(layout.STATUS)


def console_message() -> st.SearchStrategy[records.ConsoleMessage]:
    return RECIPES.of(layout.CONSOLE_MESSAGE)


def cut() -> st.SearchStrategy[records.Cut]:
    return RECIPES.of(layout.CUT)


def pattern() -> st.SearchStrategy[records.Pattern]:
    return RECIPES.of(layout.PATTERN)


def adaptation() -> st.SearchStrategy[records.Adaptation]:
    return RECIPES.of(layout.ADAPTATION)


def sized_message() -> st.SearchStrategy[records.SizedMessage]:
    return RECIPES.of(layout.SIZED_MESSAGE)


def no_block() -> st.SearchStrategy[records.NoBlock]:
    return RECIPES.of(layout.NO_BLOCK)


def volume_block() -> st.SearchStrategy[records.VolumeBlock]:
    return RECIPES.of(layout.VOLUME_BLOCK)


def elevation_block() -> st.SearchStrategy[records.ElevationBlock]:
    return RECIPES.of(layout.ELEVATION_BLOCK)


def radial_block() -> st.SearchStrategy[records.RadialBlock]:
    return RECIPES.of(layout.RADIAL_BLOCK)


def moment() -> st.SearchStrategy[records.Moment]:
    return RECIPES.of(layout.MOMENT)


def clutter_moment() -> st.SearchStrategy[records.ClutterMoment]:
    return RECIPES.of(layout.CLUTTER_MOMENT)


def float_moment() -> st.SearchStrategy[records.FloatMoment]:
    return RECIPES.of(layout.FLOAT_MOMENT)


def other_block() -> st.SearchStrategy[records.OtherBlock]:
    return RECIPES.of(layout.OTHER_BLOCK)


def slot() -> st.SearchStrategy[records.Slot]:
    return RECIPES.of(layout.SLOT)


def radial() -> st.SearchStrategy[records.Radial]:
    return RECIPES.of(layout.RADIAL)


def long_message() -> st.SearchStrategy[records.LongMessage]:
    return RECIPES.of(layout.LONG_MESSAGE)


def other_message() -> st.SearchStrategy[records.OtherMessage]:
    return RECIPES.of(layout.OTHER_MESSAGE)


def record_content() -> st.SearchStrategy[records.RecordContent]:
    return RECIPES.of(layout.RECORD_CONTENT)


def compressed_record() -> st.SearchStrategy[records.CompressedRecord]:
    return RECIPES.of(layout.COMPRESSED_RECORD)


def archive() -> st.SearchStrategy[records.Archive]:
    return RECIPES.of(layout.ARCHIVE)


def plain_archive() -> st.SearchStrategy[records.PlainArchive]:
    return RECIPES.of(layout.PLAIN_ARCHIVE)


def chunk() -> st.SearchStrategy[records.Chunk]:
    return RECIPES.of(layout.CHUNK)


def plain_chunk() -> st.SearchStrategy[records.PlainChunk]:
    return RECIPES.of(layout.PLAIN_CHUNK)


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files."""
    return RECIPES.roots(layout.CODEC)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
