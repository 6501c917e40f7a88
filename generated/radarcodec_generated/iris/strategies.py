# Generated from the iris spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from collections.abc import Sequence

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import (
    Between,
    Examples,
    Listed,
    Recipe,
    Recipes,
    masks_of,
    members_between,
)

from . import checks, enums, layout, records

RECIPES = Recipes(
    {
        records.StructureHeader: Recipe(
            values={"identifier": lambda s: Examples([27])},
            lines={"iris.yaml": ":67 identifier:72 version:73 size:74 reserved:75 flags:76"},
        ),
        records.Time: Recipe(
            values={
                "seconds": lambda s: Between(0, 0x15180),
                "month": lambda s: Between(1, 12),
                "day": lambda s: Between(1, 31),
            },
            lines={
                "iris.yaml": (
                    ":78 seconds:83 milliseconds:84 is_summer_time:85 is_utc:86 is_local_summer:87 "
                    "spare:88 year:89 month:90 day:91"
                )
            },
        ),
        records.Recording: Recipe(
            lines={
                "iris.yaml": (
                    ":144 mask_0:149 last_range:150 conversion:151 flags:152 sweep:153 "
                    "extended_header_type:154 mask_1:155 mask_2:156 mask_3:157 mask_4:158 "
                    "playback_version:159 spare:160"
                )
            }
        ),
        records.ColourScale: Recipe(
            lines={
                "iris.yaml": (
                    ":162 flags:167 first_level:168 step:169 colour_count:170 set_and_scale:171 "
                    "seams:172"
                )
            }
        ),
        records.ProductConfiguration: Recipe(
            lines={
                "iris.yaml": (
                    ":103 identifier:108 version:109 size:110 reserved:111 structure_flags:112 "
                    "product_type:113 scheduling:114 skip:115 made:116 sweep_start:117 "
                    "volume_start:118 spare_1:119 name:120 task_name:121 flags:122 pixel_scale:123 "
                    "pixel_count:124 radar_place:125 maximum_range:126 spare_2:127 output_type:128 "
                    "projection_name:129 input_type:130 projection_type:131 spare_3:132 "
                    "radial_smoothing:133 run_count:134 zr_constant:135 zr_exponent:136 "
                    "x_smoothing:137 y_smoothing:138 recording:139 minor_tasks:140 spare_4:141 "
                    "colours:142"
                )
            }
        ),
        records.ProductEnd: Recipe(
            lines={
                "iris.yaml": (
                    ":174 maker_site:179 maker_version:180 ingest_version:181 oldest_data:182 "
                    "spare_1:183 local_minutes_west:184 hardware_name:185 site_name:186 "
                    "minutes_west:187 latitude:188 longitude:189 ground_height:190 "
                    "tower_height:191 prf:192 pulse_width:193 processor_type:194 prf_scheme:195 "
                    "sample_count:196 clutter_filter_file:197 doppler_filter:198 wavelength:199 "
                    "truncation_height:200 first_range:201 last_range:202 gate_count:203 flags:204 "
                    "input_count:205 polarization:206 i0_h:207 calibration_noise_h:208 "
                    "radar_constant_h:209 bandwidth:210 noise_h:211 noise_v:212 ldr_offset:213 "
                    "zdr_offset:214 calibration_flags:215 more_flags:216 spare_2:217 "
                    "standard_parallel_1:218 standard_parallel_2:219 earth_radius:220 "
                    "inverse_flattening:221 faults:222 site_mask:223 log_filter:224 "
                    "has_clutter_map:225 reference_latitude:226 reference_longitude:227 "
                    "sequence_number:228 colour_numbers:229 melting_level:230 reference_height:231 "
                    "result_count:232 wind_speed:233 wind_direction:234 spare_3:235 local_zone:236 "
                    "extension_offset:237 spare_4:238"
                )
            }
        ),
        records.ProductHeader: Recipe(
            pinned={"structure": {"identifier": 27, "version": 8}},
            lines={"iris.yaml": ":93 structure:98 configuration:99 end:100 padding:101"},
        ),
        records.IngestConfiguration: Recipe(
            values={
                "minutes_west": lambda s: Between(-840, 720),
                "latitude": lambda s: Between(-1073741824, 0x40000000),
                "faults": lambda s: masks_of(enums.Fault),
            },
            lines={
                "iris.yaml": (
                    ":256 file_name:261 file_count:262 sweeps_done:263 files_size:264 start:265 "
                    "spare_1:266 ray_header_size:267 extended_header_size:268 task_size:269 "
                    "playback_version:270 spare_2:271 iris_version:272 hardware_name:273 "
                    "local_minutes_west:274 site_name:275 minutes_west:276 latitude:277 "
                    "longitude:278 ground_height:279 tower_height:280 rays_in_circle:281 "
                    "first_ray:282 ray_count:283 status_size:284 altitude:285 "
                    "platform_velocity:286 antenna_offset:287 faults:288 melting_level:289 "
                    "spare_3:290 local_zone:291 flags:292 dual_pol_setup:293 spare_4:294"
                )
            },
        ),
        records.Schedule: Recipe(
            lines={
                "iris.yaml": (
                    ":311 start:316 stop:317 skip:318 last_run:319 last_duration:320 last_day:321 "
                    "flags:322 spare:323"
                )
            }
        ),
        records.TypeMask: Recipe(
            values={"extended_header_type": lambda s: Examples([0, 1, 2])},
            lines={
                "iris.yaml": (
                    ":325 mask_0:330 extended_header_type:331 mask_1:332 mask_2:333 mask_3:334 "
                    "mask_4:335"
                )
            },
        ),
        records.Processor: Recipe(
            values={
                "prf": lambda s: Between(1, 10000000),
                "prf_scheme": lambda s: members_between(enums.PrfScheme),
            },
            lines={
                "iris.yaml": (
                    ":337 major_mode:342 processor_type:343 data_types:344 original_types:345 "
                    "low_prf:346 low_prf_fraction:347 low_prf_samples:348 low_prf_averaging:349 "
                    "reflectivity_unfolding:350 velocity_unfolding:351 width_unfolding:352 "
                    "spare_1:353 prf:354 pulse_width:355 prf_scheme:356 dual_prf_delay:357 "
                    "gain_feedback:358 sample_count:359 gain_control:360 clutter_filter_file:361 "
                    "doppler_filter:362 log_filter:363 fixed_gain:364 gas_attenuation:365 "
                    "has_clutter_map:366 phase_sequence:367 ray_header_mask:368 playback_flags:369 "
                    "spare_2:370 custom_header_name:371 spare_3:372"
                )
            },
        ),
        records.Calibration: Recipe(
            lines={
                "iris.yaml": (
                    ":374 slope:379 log_threshold:380 clutter_threshold:381 sqi_threshold:382 "
                    "signal_threshold:383 spare_1:384 reflectivity_at_1km:385 "
                    "total_power_tests:386 reflectivity_tests:387 velocity_tests:388 "
                    "width_tests:389 zdr_tests:390 spare_2:391 flags:392 spare_3:393 ldr_bias:394 "
                    "zdr_bias:395 point_clutter_threshold:396 point_clutter_skip:397 i0_h:398 "
                    "i0_v:399 noise_h:400 noise_v:401 radar_constant_h:402 radar_constant_v:403 "
                    "bandwidth:404 more_flags:405 spare_4:406"
                )
            }
        ),
        records.Ranges: Recipe(
            values={
                "gate_length": lambda s: Between(1, 0x7FFFFFFF),
                "is_uneven": lambda s: Listed([0]),
            },
            lines={
                "iris.yaml": (
                    ":408 first_range:413 last_range:419 input_count:420 gate_count:421 "
                    "input_step:422 gate_length:423 is_uneven:424 averaging:425 smoothing:426 "
                    "spare:427"
                )
            },
        ),
        records.ManualPlan: Recipe(
            lines={"iris.yaml": ":454 flags:459 spare_1:460 azimuth:461 elevation:462 spare_2:463"}
        ),
        records.FilePlan: Recipe(
            lines={"iris.yaml": ":465 azimuth:470 elevation:471 file_name:472 spare:473"}
        ),
        records.CommandPlan: Recipe(lines={"iris.yaml": ":475 command:480 spare:481"}),
        records.AnglePlan: Recipe(
            lines={
                "iris.yaml": (
                    ":443 first_limit:448 second_limit:449 fixed_angles:450 spare:451 first_end:452"
                )
            }
        ),
        records.Scan: Recipe(
            values={"mode": lambda s: members_between(enums.ScanMode)},
            lines={
                "iris.yaml": (
                    ":429 mode:434 resolution:435 speed:436 sweep_count:437 plan:438 spare:441"
                )
            },
        ),
        records.Radar: Recipe(
            values={
                "wavelength": lambda s: Between(1, 100000),
                "polarization": lambda s: members_between(enums.Polarization),
            },
            lines={
                "iris.yaml": (
                    ":483 wavelength:488 serial_number:489 power:490 flags:491 polarization:492 "
                    "truncation_height:493 spare_1:494 comment_size:495 beam_width_h:496 "
                    "beam_width_v:497 customer_words:498 spare_2:499"
                )
            },
        ),
        records.Identity: Recipe(
            lines={
                "iris.yaml": (
                    ":501 major_number:506 minor_number:507 name:508 description:509 "
                    "part_count:510 state:511 spare_1:512 start:513 classifiers:514 spare_2:515"
                )
            }
        ),
        records.Task: Recipe(
            pinned={"structure": {"identifier": 22, "version": 5, "size": 2612}},
            lines={
                "iris.yaml": (
                    ":296 structure:301 schedule:302 processor:303 calibration:304 ranges:305 "
                    "scan:306 radar:307 identity:308 comments:309"
                )
            },
        ),
        records.ProcessorStatus: Recipe(
            lines={
                "iris.yaml": (
                    ":517 revision:522 gate_count:523 measured_period:524 tags:525 log_noise:526 "
                    "i_noise:527 q_noise:528 latched_status:529 status_1:530 diagnostics:531 "
                    "sample_count:532 trigger_count:533 gates_acquired:534 gates_processed:535 "
                    "status_2:536 noise_range:537 noise_period:538 shortest_periods:539 "
                    "pulse_width_bits:540 pulse_width_choice:541 generated_period:542 "
                    "wanted_period:543 period_at_ray_start:544 period_at_ray_end:545 "
                    "processing_flags:546 slope:547 log_threshold:548 clutter_threshold:549 "
                    "sqi_threshold:550 signal_threshold:551 reflectivity_at_1km:552 iq_sample:553 "
                    "log_sample:554 averaging:555 more_diagnostics:556 ray_header_mask:557 "
                    "i_noise_squared:558 q_noise_squared:559 noise_mean:560 noise_deviation:561 "
                    "noise_ratio:562 frequency_control:563 interference_filter:564 "
                    "interference_limits:565 status_3:566 burst_slew:567 polarization_flags:568 "
                    "mask_spacing:569 status_4:570 spare:571"
                )
            }
        ),
        records.IngestHeader: Recipe(
            lines={
                "iris.yaml": (
                    ":240 identifier:245 version:246 size:247 reserved:248 structure_flags:249 "
                    "configuration:250 task:251 spare:252 status:253 padding:254"
                )
            }
        ),
        records.DataHeader: Recipe(
            values={
                "bits": lambda s: Examples([8, 16]),
                "data_type": lambda s: members_between(enums.DataType),
            },
            lines={
                "iris.yaml": (
                    ":625 identifier:630 version:631 size:632 reserved:633 structure_flags:634 "
                    "start:635 sweep:636 rays_in_circle:637 first_ray:638 ray_count:639 "
                    "rays_written:640 fixed_angle:641 bits:642 data_type:643 spare:644"
                )
            },
        ),
        records.RayHeader: Recipe(
            lines={
                "iris.yaml": (
                    ":690 first_azimuth:695 first_elevation:696 last_azimuth:697 "
                    "last_elevation:698 gate_count:699 seconds:700"
                )
            }
        ),
        records.Platform: Recipe(
            lines={
                "iris.yaml": (
                    ":713 azimuth:718 elevation:719 train_order:720 elevation_order:721 pitch:722 "
                    "roll:723 heading:724 azimuth_rate:725 elevation_rate:726 pitch_rate:727 "
                    "roll_rate:728 latitude:729 longitude:730 heading_rate:731 altitude:732 "
                    "velocity_east:733 velocity_north:734 age:735 velocity_up:736 "
                    "is_navigation_good:737 velocity_correction:738"
                )
            }
        ),
        records.ExtendedHeader: Recipe(
            lengths={"further": [0, 14]},
            pinned={"header": {"gate_count": 1}},
            lines={
                "iris.yaml": (
                    ":702 header:707 milliseconds:708 calibration_level:709 platform:710 "
                    "further:711"
                )
            },
        ),
        records.Decibels8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":740 header:745 gates:746 surplus:747"},
        ),
        records.Velocity8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":749 header:745 gates:754 surplus:747"},
        ),
        records.Width8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":757 header:745 gates:762 surplus:747"},
        ),
        records.Zdr8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":765 header:745 gates:770 surplus:747"},
        ),
        records.Hundredths16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":837 header:745 gates:843 surplus:747"},
        ),
        records.Width16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":846 header:745 gates:851 surplus:747"},
        ),
        records.RainRate16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":870 header:745 gates:875 surplus:747"},
        ),
        records.Kdp8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":773 header:745 gates:778 surplus:747"},
        ),
        records.Phase8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":781 header:745 gates:786 surplus:747"},
        ),
        records.UnfoldedVelocity8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":789 header:745 gates:794 surplus:747"},
        ),
        records.Correlation8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":797 header:745 gates:802 surplus:747"},
        ),
        records.Correlation16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":862 header:745 gates:867 surplus:747"},
        ),
        records.Phase16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":854 header:745 gates:859 surplus:747"},
        ),
        records.Ldr8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":805 header:745 gates:810 surplus:747"},
        ),
        records.Height8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":813 header:745 gates:818 surplus:747"},
        ),
        records.Liquid16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":886 header:745 gates:891 surplus:747"},
        ),
        records.Shear8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":821 header:745 gates:826 surplus:747"},
        ),
        records.Gradient16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":894 header:745 gates:899 surplus:747"},
        ),
        records.Accumulation16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":878 header:745 gates:883 surplus:747"},
        ),
        records.Wind16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":902 header:745 gates:907 surplus:747"},
        ),
        records.Direction16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":910 header:745 gates:915 surplus:747"},
        ),
        records.Time16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":918 header:745 gates:923 surplus:747"},
        ),
        records.Classes8: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":829 header:745 gates:834 surplus:747"},
        ),
        records.Classes16: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":926 header:745 gates:931 surplus:747"},
        ),
        records.PlainCodes: Recipe(
            lengths={"surplus": [0]},
            lines={"iris.yaml": ":934 header:745 gates:940 surplus:747"},
        ),
        records.UnpackedRay: Recipe(lines={"iris.yaml": ":660 data:668"}),
        records.Ray: Recipe(lines={"iris.yaml": ":646 content:655"}),
        records.SweepData: Recipe(
            lengths={"headers": [1, 2], "rays": [0, 2, 4]},
            distinct={"headers": ["data_type"]},
            lines={"iris.yaml": "ray_count:619 :600 headers:605 rays:606"},
        ),
        records.RecordHead: Recipe(
            values={"sweep": lambda s: Examples([1]), "flags": lambda s: Listed([0])},
            lines={
                "iris.yaml": ":583 record:589 sweep:590 ray_offset:591 ray:596 flags:597 spare:598"
            },
        ),
        records.Sweep: Recipe(lines={"iris.yaml": ":573 number:578 content:579"}),
        records.RawProduct: Recipe(
            lengths={"sweeps": [0, 1, 2]},
            lines={"iris.yaml": "trailing:49 :33 product:37 ingest:38 sweeps:39"},
        ),
        records.ResizedProduct: Recipe(
            lengths={"sweeps": [0, 1]},
            lines={"iris.yaml": "trailing:49 size:61 :51 product:55 ingest:56 sweeps:57"},
        ),
    },
    options={},
    rules=checks.RULES,
    literals=[0, 1, 2, 4, 12, 15, 24, 26, 27, 36, 6144, 12288, 32768, 65536],
)


def structure_header() -> st.SearchStrategy[records.StructureHeader]:
    return RECIPES.of(layout.STRUCTURE_HEADER)


def time() -> st.SearchStrategy[records.Time]:
    return RECIPES.of(layout.TIME)


def recording() -> st.SearchStrategy[records.Recording]:
    return RECIPES.of(layout.RECORDING)


def colour_scale() -> st.SearchStrategy[records.ColourScale]:
    return RECIPES.of(layout.COLOUR_SCALE)


def product_configuration() -> st.SearchStrategy[records.ProductConfiguration]:
    return RECIPES.of(layout.PRODUCT_CONFIGURATION)


def product_end() -> st.SearchStrategy[records.ProductEnd]:
    return RECIPES.of(layout.PRODUCT_END)


def product_header() -> st.SearchStrategy[records.ProductHeader]:
    return RECIPES.of(layout.PRODUCT_HEADER)


def ingest_configuration() -> st.SearchStrategy[records.IngestConfiguration]:
    return RECIPES.of(layout.INGEST_CONFIGURATION)


def schedule() -> st.SearchStrategy[records.Schedule]:
    return RECIPES.of(layout.SCHEDULE)


def type_mask() -> st.SearchStrategy[records.TypeMask]:
    return RECIPES.of(layout.TYPE_MASK)


def processor() -> st.SearchStrategy[records.Processor]:
    return RECIPES.of(layout.PROCESSOR)


def calibration() -> st.SearchStrategy[records.Calibration]:
    return RECIPES.of(layout.CALIBRATION)


def ranges() -> st.SearchStrategy[records.Ranges]:
    return RECIPES.of(layout.RANGES)


def manual_plan() -> st.SearchStrategy[records.ManualPlan]:
    return RECIPES.of(layout.MANUAL_PLAN)


def file_plan() -> st.SearchStrategy[records.FilePlan]:
    return RECIPES.of(layout.FILE_PLAN)


def command_plan() -> st.SearchStrategy[records.CommandPlan]:
    return RECIPES.of(layout.COMMAND_PLAN)


def angle_plan() -> st.SearchStrategy[records.AnglePlan]:
    return RECIPES.of(layout.ANGLE_PLAN)


def scan() -> st.SearchStrategy[records.Scan]:
    return RECIPES.of(layout.SCAN)


def radar() -> st.SearchStrategy[records.Radar]:
    return RECIPES.of(layout.RADAR)


def identity() -> st.SearchStrategy[records.Identity]:
    return RECIPES.of(layout.IDENTITY)


def task() -> st.SearchStrategy[records.Task]:
    return RECIPES.of(layout.TASK)


def processor_status() -> st.SearchStrategy[records.ProcessorStatus]:
    return RECIPES.of(layout.PROCESSOR_STATUS)


def ingest_header() -> st.SearchStrategy[records.IngestHeader]:
    return RECIPES.of(layout.INGEST_HEADER)


def data_header() -> st.SearchStrategy[records.DataHeader]:
    return RECIPES.of(layout.DATA_HEADER)


def ray_header() -> st.SearchStrategy[records.RayHeader]:
    return RECIPES.of(layout.RAY_HEADER)


def platform() -> st.SearchStrategy[records.Platform]:
    return RECIPES.of(layout.PLATFORM)


def extended_header(extension: int = 0) -> st.SearchStrategy[records.ExtendedHeader]:
    return RECIPES.of(layout.EXTENDED_HEADER, extension=extension)


def decibels_8() -> st.SearchStrategy[records.Decibels8]:
    return RECIPES.of(layout.DECIBELS_8)


def velocity_8() -> st.SearchStrategy[records.Velocity8]:
    return RECIPES.of(layout.VELOCITY_8)


def width_8() -> st.SearchStrategy[records.Width8]:
    return RECIPES.of(layout.WIDTH_8)


def zdr_8() -> st.SearchStrategy[records.Zdr8]:
    return RECIPES.of(layout.ZDR_8)


def hundredths_16() -> st.SearchStrategy[records.Hundredths16]:
    return RECIPES.of(layout.HUNDREDTHS_16)


def width_16() -> st.SearchStrategy[records.Width16]:
    return RECIPES.of(layout.WIDTH_16)


def rain_rate_16() -> st.SearchStrategy[records.RainRate16]:
    return RECIPES.of(layout.RAIN_RATE_16)


def kdp_8() -> st.SearchStrategy[records.Kdp8]:
    return RECIPES.of(layout.KDP_8)


def phase_8() -> st.SearchStrategy[records.Phase8]:
    return RECIPES.of(layout.PHASE_8)


def unfolded_velocity_8() -> st.SearchStrategy[records.UnfoldedVelocity8]:
    return RECIPES.of(layout.UNFOLDED_VELOCITY_8)


def correlation_8() -> st.SearchStrategy[records.Correlation8]:
    return RECIPES.of(layout.CORRELATION_8)


def correlation_16() -> st.SearchStrategy[records.Correlation16]:
    return RECIPES.of(layout.CORRELATION_16)


def phase_16() -> st.SearchStrategy[records.Phase16]:
    return RECIPES.of(layout.PHASE_16)


def ldr_8() -> st.SearchStrategy[records.Ldr8]:
    return RECIPES.of(layout.LDR_8)


def height_8() -> st.SearchStrategy[records.Height8]:
    return RECIPES.of(layout.HEIGHT_8)


def liquid_16() -> st.SearchStrategy[records.Liquid16]:
    return RECIPES.of(layout.LIQUID_16)


def shear_8() -> st.SearchStrategy[records.Shear8]:
    return RECIPES.of(layout.SHEAR_8)


def gradient_16() -> st.SearchStrategy[records.Gradient16]:
    return RECIPES.of(layout.GRADIENT_16)


def accumulation_16() -> st.SearchStrategy[records.Accumulation16]:
    return RECIPES.of(layout.ACCUMULATION_16)


def wind_16() -> st.SearchStrategy[records.Wind16]:
    return RECIPES.of(layout.WIND_16)


def direction_16() -> st.SearchStrategy[records.Direction16]:
    return RECIPES.of(layout.DIRECTION_16)


def time_16() -> st.SearchStrategy[records.Time16]:
    return RECIPES.of(layout.TIME_16)


def classes_8() -> st.SearchStrategy[records.Classes8]:
    return RECIPES.of(layout.CLASSES_8)


def classes_16() -> st.SearchStrategy[records.Classes16]:
    return RECIPES.of(layout.CLASSES_16)


def plain_codes(width: int = 8) -> st.SearchStrategy[records.PlainCodes]:
    return RECIPES.of(layout.PLAIN_CODES, width=width)


def unpacked_ray(
    kind: int = 0,
    width: int = 8,
    extension: int = 0,
) -> st.SearchStrategy[records.UnpackedRay]:
    return RECIPES.of(layout.UNPACKED_RAY, kind=kind, width=width, extension=extension)


def ray(
    place: int = 0,
    kinds: Sequence[int] = (),
    widths: Sequence[int] = (),
    extension: int = 0,
) -> st.SearchStrategy[records.Ray]:
    return RECIPES.of(layout.RAY, place=place, kinds=kinds, widths=widths, extension=extension)


def sweep_data(extension: int = 0) -> st.SearchStrategy[records.SweepData]:
    return RECIPES.of(layout.SWEEP_DATA, extension=extension)


def record_head(
    index: int = 0,
    record_start: int = 0,
    first_item: int = 0,
    first_item_start: int = 0,
) -> st.SearchStrategy[records.RecordHead]:
    return RECIPES.of(
        layout.RECORD_HEAD,
        index=index,
        record_start=record_start,
        first_item=first_item,
        first_item_start=first_item_start,
    )


def sweep(extension: int = 0) -> st.SearchStrategy[records.Sweep]:
    return RECIPES.of(layout.SWEEP, extension=extension)


def raw_product() -> st.SearchStrategy[records.RawProduct]:
    return RECIPES.of(layout.RAW_PRODUCT)


def resized_product() -> st.SearchStrategy[records.ResizedProduct]:
    return RECIPES.of(layout.RESIZED_PRODUCT)


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files."""
    return RECIPES.roots(layout.CODEC)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
