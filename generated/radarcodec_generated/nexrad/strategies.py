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
                    ":331 link_header:572 halfwords:573 channel:574 message_type:338 "
                    "sequence_number:576 sent_day:577 sent_time:578 segment_count:580 "
                    "segment_number:581 time:585 day:586 unambiguous_range:266 azimuth:343 "
                    "radial_number:344 state:345 elevation:346 cut_number:347 "
                    "reflectivity_range:348 doppler_range:349 reflectivity_spacing:350 "
                    "doppler_spacing:351 reflectivity_count:352 doppler_count:353 sector:354 "
                    "calibration:355 reflectivity_pointer:356 velocity_pointer:357 "
                    "width_pointer:358 velocity_step:359 pattern_number:360 simulator:361 "
                    "playback_pointers:362 nyquist:269 attenuation:364 overlay_threshold:365 "
                    "spot_blanking:366 spare:367 before_reflectivity:368 reflectivity:369 "
                    "before_velocity:370 velocity:371 before_width:372 width:373 padding:583"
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
                    ":376 link_header:572 halfwords:573 channel:574 message_type:383 "
                    "sequence_number:576 sent_day:577 sent_time:578 segment_count:580 "
                    "segment_number:581 activity:386 operability:387 control:388 power_supply:389 "
                    "transmitter_power:390 correction_h:391 moments_enabled:392 pattern_number:393 "
                    "authorization:394 build:395 operational_mode:396 super_resolution:397 "
                    "clutter_mitigation:398 scan_flags:399 alarm_summary:400 acknowledgment:401 "
                    "channel_control:402 spot_blanking:403 bypass_map_day:404 bypass_map_time:405 "
                    "filter_map_day:406 filter_map_time:407 correction_v:408 transition_power:409 "
                    "remote_monitoring:410 performance_check:411 alarms:412 processing_options:413 "
                    "spare:414 downloaded_pattern:415 status_version:416 padding:583"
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
                    ":523 link_header:572 halfwords:573 channel:574 message_type:529 "
                    "sequence_number:576 sent_day:577 sent_time:578 segment_count:580 "
                    "segment_number:581 length:532 words:533 padding:583"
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
                    ":458 elevation:463 phase_coding:464 waveform:465 super_resolution:466 "
                    "surveillance_prf:467 surveillance_pulses:468 azimuth_rate:469 "
                    "reflectivity_threshold:470 velocity_threshold:471 width_threshold:472 "
                    "zdr_threshold:473 phase_threshold:474 correlation_threshold:475 edge_1:476 "
                    "doppler_prf_1:477 doppler_pulses_1:478 is_sails:479 sails_number:480 "
                    "is_mrle:481 mrle_number:482 spare_bit:483 is_mpda:484 is_base_tilt:485 "
                    "spare_bits:486 edge_2:487 doppler_prf_2:488 doppler_pulses_2:489 "
                    "elevation_correction:490 edge_3:491 doppler_prf_3:492 doppler_pulses_3:493 "
                    "reserved:494"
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
                    ":419 link_header:572 halfwords:573 channel:574 message_type:427 "
                    "sequence_number:576 sent_day:577 sent_time:578 segment_count:580 "
                    "segment_number:581 pattern_halfwords:430 pattern_type:431 pattern_number:432 "
                    "cut_count:433 version:434 clutter_map_group:435 velocity_step:436 pulse:437 "
                    "reserved_1:438 sequence_cuts:439 most_sails:440 sequence_spare:441 "
                    "in_sequence:442 is_shortened:443 sequence_top_bit:444 has_sails:445 "
                    "sails_count:446 has_mrle:447 mrle_count:448 supplement_spare:449 "
                    "has_mpda_cuts:450 is_mpda:451 has_base_tilt:452 base_tilt_count:453 "
                    "reserved_2:454 cuts:455 padding:583"
                )
            },
        ),
        records.Adaptation: Recipe(
            values={"halfwords": lambda s: Examples([1208]), "channel": lambda s: Examples([8])},
            lines={
                "nexrad.yaml": (
                    ":496 link_header:501 halfwords:502 channel:503 message_type:504 "
                    "sequence_number:576 sent_day:577 sent_time:578 segment_count:506 "
                    "segment_number:507 file_name:508 file_format:509 revision:510 changed_on:511 "
                    "changed_at:512 settings_1:513 frequency:514 settings_2:515 beam_width:516 "
                    "antenna_gain:517 settings_3:518 short_pulse:519 long_pulse:520 settings_4:521"
                )
            },
        ),
        records.SizedMessage: Recipe(
            values={"halfwords": lambda s: Examples([1208, 48])},
            lengths={"content": [0, 8]},
            lines={
                "nexrad.yaml": (
                    ":547 link_header:572 halfwords:573 channel:574 message_type:552 "
                    "sequence_number:576 sent_day:577 sent_time:578 segment_count:580 "
                    "segment_number:581 content:555"
                )
            },
        ),
        records.NoBlock: Recipe(lines={"nexrad.yaml": ":217 pointer:222"}),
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
                    ":224 tag:229 length:230 major_version:231 minor_version:232 latitude:233 "
                    "longitude:234 site_height:235 tower_height:236 calibration:237 power_h:238 "
                    "power_v:239 system_zdr:240 system_phase:241 pattern_number:242 processing:243 "
                    "zdr_bias:244 spare:245 extra:246"
                )
            },
        ),
        records.ElevationBlock: Recipe(
            lengths={"extra": [0]},
            lines={
                "nexrad.yaml": ":248 tag:253 length:254 attenuation:255 calibration:256 extra:246"
            },
        ),
        records.RadialBlock: Recipe(
            values={"length": lambda s: Examples([20, 28])},
            lengths={"extra": [0]},
            lines={
                "nexrad.yaml": (
                    ":259 tag:264 length:265 unambiguous_range:266 noise_h:267 noise_v:268 "
                    "nyquist:269 flags:270 calibration_h:271 calibration_v:272 extra:246"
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
                    ":275 kind:604 name:281 reserved:606 gate_count:607 first_range:608 "
                    "gate_spacing:609 overlay_threshold:365 snr_threshold:611 recombined:612 "
                    "word_size:614 scale:615 offset:616 gates:284"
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
                    ":291 kind:604 name:297 reserved:606 gate_count:607 first_range:608 "
                    "gate_spacing:609 overlay_threshold:365 snr_threshold:611 recombined:612 "
                    "word_size:614 scale:615 offset:616 gates:300"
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
                    ":308 kind:604 name:314 reserved:606 gate_count:607 first_range:608 "
                    "gate_spacing:609 overlay_threshold:365 snr_threshold:611 recombined:612 "
                    "word_size:316 scale:317 offset:318 gates:319"
                )
            },
        ),
        records.OtherBlock: Recipe(
            values={"kind": lambda s: Examples(["R"]), "name": lambda s: Examples(["NEW"])},
            lengths={"content": [0, 4]},
            lines={"nexrad.yaml": "moment:329 :321 kind:325 name:326 content:327"},
        ),
        records.Slot: Recipe(lines={"nexrad.yaml": ":209 pointer:214 block:215"}),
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
                    ":145 link_header:572 halfwords:573 channel:574 message_type:152 "
                    "sequence_number:576 sent_day:577 sent_time:578 segment_count:580 "
                    "segment_number:581 station:588 time:585 day:586 radial_number:590 azimuth:591 "
                    "compression:158 spare:593 radial_length:594 azimuth_spacing:595 state:596 "
                    "cut_number:597 sector:598 elevation:599 spot_blanking:600 "
                    "azimuth_indexing:601 block_count:602 slots:160 gap:161"
                )
            },
        ),
        records.Bzip2Blocks: Recipe(
            lengths={"content": [3]},
            lines={"nexrad.yaml": ":193 content:196"},
        ),
        records.ZlibBlocks: Recipe(lines={"nexrad.yaml": ":198 content:201"}),
        records.UnpackedBlocks: Recipe(lines={"nexrad.yaml": ":203 content:206 padding:207"}),
        records.CompressedRadial: Recipe(
            values={
                "halfwords": lambda s: Examples([1208, 48]),
                "time": lambda s: Between(0, 86400000),
                "day": lambda s: Between(1, 65535),
                "radial_number": lambda s: Between(1, 720),
                "azimuth": lambda s: floats_between(0, 360, 32),
                "compression": lambda s: Examples([1, 2]),
                "azimuth_spacing": lambda s: Listed([1, 2]),
                "state": lambda s: members_between(enums.RadialState),
                "cut_number": lambda s: Between(1, 32),
                "sector": lambda s: Between(0, 3),
                "elevation": lambda s: floats_between(-7, 90, 32),
                "spot_blanking": lambda s: masks_of(enums.Blanking),
                "azimuth_indexing": lambda s: Between(0, 100),
            },
            lengths={"unused": [0]},
            lines={
                "nexrad.yaml": (
                    ":169 link_header:572 halfwords:573 channel:574 message_type:175 "
                    "sequence_number:576 sent_day:577 sent_time:578 segment_count:580 "
                    "segment_number:581 station:588 time:585 day:586 radial_number:590 azimuth:591 "
                    "compression:181 spare:593 radial_length:594 azimuth_spacing:595 state:596 "
                    "cut_number:597 sector:598 elevation:599 spot_blanking:600 "
                    "azimuth_indexing:601 block_count:602 pointers:183 unused:184 blocks:191"
                )
            },
        ),
        records.LongMessage: Recipe(
            values={"message_type": lambda s: Examples([29])},
            lines={
                "nexrad.yaml": (
                    ":557 link_header:562 halfwords:563 channel:564 message_type:565 "
                    "sequence_number:576 sent_day:577 sent_time:578 length:567 content:568"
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
                    ":536 link_header:572 halfwords:573 channel:574 message_type:542 "
                    "sequence_number:576 sent_day:577 sent_time:578 segment_count:580 "
                    "segment_number:581 content:545"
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


def bzip2_blocks() -> st.SearchStrategy[records.Bzip2Blocks]:
    return RECIPES.of(layout.BZIP2_BLOCKS)


def zlib_blocks() -> st.SearchStrategy[records.ZlibBlocks]:
    return RECIPES.of(layout.ZLIB_BLOCKS)


def unpacked_blocks() -> st.SearchStrategy[records.UnpackedBlocks]:
    return RECIPES.of(layout.UNPACKED_BLOCKS)


def compressed_radial() -> st.SearchStrategy[records.CompressedRadial]:
    return RECIPES.of(layout.COMPRESSED_RADIAL)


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
