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
            lines={"nexrad.yaml": ":116 version:121 extension:122 day:123 time:124 station:125"},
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
                    ":296 link_header:537 halfwords:538 channel:539 message_type:303 "
                    "sequence_number:541 sent_day:542 sent_time:543 segment_count:545 "
                    "segment_number:546 time:550 day:551 unambiguous_range:231 azimuth:308 "
                    "radial_number:309 state:310 elevation:311 cut_number:312 "
                    "reflectivity_range:313 doppler_range:314 reflectivity_spacing:315 "
                    "doppler_spacing:316 reflectivity_count:317 doppler_count:318 sector:319 "
                    "calibration:320 reflectivity_pointer:321 velocity_pointer:322 "
                    "width_pointer:323 velocity_step:324 pattern_number:325 simulator:326 "
                    "playback_pointers:327 nyquist:234 attenuation:329 overlay_threshold:330 "
                    "spot_blanking:331 spare:332 before_reflectivity:333 reflectivity:334 "
                    "before_velocity:335 velocity:336 before_width:337 width:338 padding:548"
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
                    ":341 link_header:537 halfwords:538 channel:539 message_type:348 "
                    "sequence_number:541 sent_day:542 sent_time:543 segment_count:545 "
                    "segment_number:546 activity:351 operability:352 control:353 power_supply:354 "
                    "transmitter_power:355 correction_h:356 moments_enabled:357 pattern_number:358 "
                    "authorization:359 build:360 operational_mode:361 super_resolution:362 "
                    "clutter_mitigation:363 scan_flags:364 alarm_summary:365 acknowledgment:366 "
                    "channel_control:367 spot_blanking:368 bypass_map_day:369 bypass_map_time:370 "
                    "filter_map_day:371 filter_map_time:372 correction_v:373 transition_power:374 "
                    "remote_monitoring:375 performance_check:376 alarms:377 processing_options:378 "
                    "spare:379 downloaded_pattern:380 status_version:381 padding:548"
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
                    ":488 link_header:537 halfwords:538 channel:539 message_type:494 "
                    "sequence_number:541 sent_day:542 sent_time:543 segment_count:545 "
                    "segment_number:546 length:497 words:498 padding:548"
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
                    ":423 elevation:428 phase_coding:429 waveform:430 super_resolution:431 "
                    "surveillance_prf:432 surveillance_pulses:433 azimuth_rate:434 "
                    "reflectivity_threshold:435 velocity_threshold:436 width_threshold:437 "
                    "zdr_threshold:438 phase_threshold:439 correlation_threshold:440 edge_1:441 "
                    "doppler_prf_1:442 doppler_pulses_1:443 is_sails:444 sails_number:445 "
                    "is_mrle:446 mrle_number:447 spare_bit:448 is_mpda:449 is_base_tilt:450 "
                    "spare_bits:451 edge_2:452 doppler_prf_2:453 doppler_pulses_2:454 "
                    "elevation_correction:455 edge_3:456 doppler_prf_3:457 doppler_pulses_3:458 "
                    "reserved:459"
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
                    ":384 link_header:537 halfwords:538 channel:539 message_type:392 "
                    "sequence_number:541 sent_day:542 sent_time:543 segment_count:545 "
                    "segment_number:546 pattern_halfwords:395 pattern_type:396 pattern_number:397 "
                    "cut_count:398 version:399 clutter_map_group:400 velocity_step:401 pulse:402 "
                    "reserved_1:403 sequence_cuts:404 most_sails:405 sequence_spare:406 "
                    "in_sequence:407 is_shortened:408 sequence_top_bit:409 has_sails:410 "
                    "sails_count:411 has_mrle:412 mrle_count:413 supplement_spare:414 "
                    "has_mpda_cuts:415 is_mpda:416 has_base_tilt:417 base_tilt_count:418 "
                    "reserved_2:419 cuts:420 padding:548"
                )
            },
        ),
        records.Adaptation: Recipe(
            values={"halfwords": lambda s: Examples([1208]), "channel": lambda s: Examples([8])},
            lines={
                "nexrad.yaml": (
                    ":461 link_header:466 halfwords:467 channel:468 message_type:469 "
                    "sequence_number:541 sent_day:542 sent_time:543 segment_count:471 "
                    "segment_number:472 file_name:473 file_format:474 revision:475 changed_on:476 "
                    "changed_at:477 settings_1:478 frequency:479 settings_2:480 beam_width:481 "
                    "antenna_gain:482 settings_3:483 short_pulse:484 long_pulse:485 settings_4:486"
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
                    ":512 link_header:537 halfwords:538 channel:539 message_type:517 "
                    "sequence_number:541 sent_day:542 sent_time:543 segment_count:545 "
                    "segment_number:546 content:520"
                )
            },
        ),
        records.NoBlock: Recipe(lines={"nexrad.yaml": ":182 pointer:187"}),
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
                    ":189 tag:194 length:195 major_version:196 minor_version:197 latitude:198 "
                    "longitude:199 site_height:200 tower_height:201 calibration:202 power_h:203 "
                    "power_v:204 system_zdr:205 system_phase:206 pattern_number:207 processing:208 "
                    "zdr_bias:209 spare:210 extra:211"
                )
            },
        ),
        records.ElevationBlock: Recipe(
            lengths={"extra": [0]},
            lines={
                "nexrad.yaml": ":213 tag:218 length:219 attenuation:220 calibration:221 extra:211"
            },
        ),
        records.RadialBlock: Recipe(
            values={"length": lambda s: Examples([20, 28])},
            lengths={"extra": [0]},
            lines={
                "nexrad.yaml": (
                    ":224 tag:229 length:230 unambiguous_range:231 noise_h:232 noise_v:233 "
                    "nyquist:234 flags:235 calibration_h:236 calibration_v:237 extra:211"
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
                    ":240 kind:553 name:246 reserved:555 gate_count:556 first_range:557 "
                    "gate_spacing:558 overlay_threshold:330 snr_threshold:560 recombined:561 "
                    "word_size:563 scale:564 offset:565 gates:249"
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
                    ":256 kind:553 name:262 reserved:555 gate_count:556 first_range:557 "
                    "gate_spacing:558 overlay_threshold:330 snr_threshold:560 recombined:561 "
                    "word_size:563 scale:564 offset:565 gates:265"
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
                    ":273 kind:553 name:279 reserved:555 gate_count:556 first_range:557 "
                    "gate_spacing:558 overlay_threshold:330 snr_threshold:560 recombined:561 "
                    "word_size:281 scale:282 offset:283 gates:284"
                )
            },
        ),
        records.OtherBlock: Recipe(
            values={"kind": lambda s: Examples(["R"]), "name": lambda s: Examples(["NEW"])},
            lengths={"content": [0, 4]},
            lines={"nexrad.yaml": "moment:294 :286 kind:290 name:291 content:292"},
        ),
        records.Slot: Recipe(lines={"nexrad.yaml": ":174 pointer:179 block:180"}),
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
                    ":140 link_header:537 halfwords:538 channel:539 message_type:147 "
                    "sequence_number:541 sent_day:542 sent_time:543 segment_count:545 "
                    "segment_number:546 station:150 time:550 day:551 radial_number:152 azimuth:153 "
                    "compression:154 spare:155 radial_length:156 azimuth_spacing:157 state:158 "
                    "cut_number:159 sector:160 elevation:161 spot_blanking:162 "
                    "azimuth_indexing:163 block_count:164 slots:165 gap:166"
                )
            },
        ),
        records.LongMessage: Recipe(
            values={"message_type": lambda s: Examples([29])},
            lines={
                "nexrad.yaml": (
                    ":522 link_header:527 halfwords:528 channel:529 message_type:530 "
                    "sequence_number:541 sent_day:542 sent_time:543 length:532 content:533"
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
                    ":501 link_header:537 halfwords:538 channel:539 message_type:507 "
                    "sequence_number:541 sent_day:542 sent_time:543 segment_count:545 "
                    "segment_number:546 content:510"
                )
            },
        ),
        records.RecordContent: Recipe(
            lengths={"messages": [1, 2]},
            lines={"nexrad.yaml": ":135 messages:138"},
        ),
        records.CompressedRecord: Recipe(lines={"nexrad.yaml": ":127 control:132 content:133"}),
        records.Archive: Recipe(
            lengths={"records": [1, 2]},
            lines={"nexrad.yaml": "trailing:84 :68 header:72 records:73"},
        ),
        records.PlainArchive: Recipe(
            lengths={"messages": [1, 3]},
            lines={"nexrad.yaml": "trailing:84 :86 header:90 messages:91"},
        ),
        records.Chunk: Recipe(
            lengths={"records": [1, 2]},
            lines={"nexrad.yaml": "trailing:84 :105 records:73"},
        ),
        records.PlainChunk: Recipe(
            lengths={"messages": [1, 3]},
            lines={"nexrad.yaml": "trailing:84 :111 messages:91"},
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
