# Generated from the dorade spec by `radarcodec generate`. Do not edit.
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
    members_between,
)

from . import checks, enums, layout, records

RECIPES = Recipes(
    {
        records.Comment: Recipe(lines={"dorade.yaml": ":126 id:131 nbytes:73 comment:133"}),
        records.KeyTable: Recipe(
            values={"table_type": lambda s: members_between(enums.KeyTableType)},
            lines={"dorade.yaml": ":168 offset:173 size:174 table_type:175"},
        ),
        records.SuperSweepExtension: Recipe(
            values={"num_key_tables": lambda s: Between(0, 8)},
            lines={
                "dorade.yaml": (
                    ":153 radar_name:158 alignment:159 d_start_time:160 d_stop_time:161 "
                    "version_num:162 num_key_tables:163 status:164 place_holder:165 key_tables:166"
                )
            },
        ),
        records.SuperSweep: Recipe(
            values={"nbytes": lambda s: Examples([36, 196, 200])},
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":135 id:141 nbytes:142 last_used:143 start_time:144 stop_time:145 "
                    "sizeof_file:146 compression_flag:147 volume_time_stamp:148 num_params:149 "
                    "extension:150 more:75"
                )
            },
        ),
        records.VolumeDescriptor: Recipe(
            values={
                "month": lambda s: Between(1, 12),
                "day": lambda s: Between(1, 31),
                "data_set_hour": lambda s: Between(0, 23),
                "data_set_minute": lambda s: Between(0, 59),
                "data_set_second": lambda s: Between(0, 60),
            },
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":177 id:183 nbytes:73 format_version:185 volume_num:186 maximum_bytes:187 "
                    "proj_name:188 year:189 month:190 day:191 data_set_hour:192 "
                    "data_set_minute:193 data_set_second:194 flight_number:195 gen_facility:196 "
                    "gen_year:197 gen_month:198 gen_day:199 number_sensor_des:200 more:75"
                )
            },
        ),
        records.Corrections: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":289 id:295 nbytes:73 azimuth_corr:297 elevation_corr:298 "
                    "range_delay_corr:299 longitude_corr:300 latitude_corr:301 "
                    "pressure_alt_corr:302 radar_alt_corr:303 ew_gndspd_corr:304 "
                    "ns_gndspd_corr:305 vert_vel_corr:306 heading_corr:307 roll_corr:308 "
                    "pitch_corr:309 drift_corr:310 rot_angle_corr:311 tilt_corr:312 more:75"
                )
            },
        ),
        records.CellVector: Recipe(
            lines={
                "dorade.yaml": ":360 id:366 nbytes:73 number_cells:368 dist_cells:369 unused:370"
            }
        ),
        records.CellSpacing: Recipe(
            values={"num_segments": lambda s: Between(1, 8)},
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":372 id:378 nbytes:73 num_segments:380 dist_to_first:381 spacing:382 "
                    "num_cells:383 more:75"
                )
            },
        ),
        records.UnknownBlock: Recipe(
            values={"id": lambda s: Examples(["XTRA"])},
            lines={"dorade.yaml": ":797 id:802 nbytes:73 content:804"},
        ),
        records.Radar: Recipe(
            values={
                "radar_type": lambda s: members_between(enums.RadarType),
                "scan_mode": lambda s: members_between(enums.ScanMode),
                "data_compress": lambda s: members_between(enums.Compression),
                "longitude": lambda s: floats_between(-360, 360, 32),
                "latitude": lambda s: floats_between(-90, 90, 32),
            },
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":203 id:209 nbytes:73 radar_name:211 radar_const:212 peak_power:213 "
                    "noise_power:214 receiver_gain:215 antenna_gain:216 system_gain:217 "
                    "horz_beam_width:218 vert_beam_width:219 radar_type:220 scan_mode:221 "
                    "req_rotat_vel:77 scan_mode_pram0:78 scan_mode_pram1:79 num_parameter_des:80 "
                    "total_num_des:81 data_compress:82 data_reduction:83 data_red_parm0:84 "
                    "data_red_parm1:85 longitude:86 latitude:87 altitude:88 eff_unamb_vel:89 "
                    "eff_unamb_range:90 num_freq_trans:223 num_ipps_trans:224 frequencies:225 "
                    "interpulse_periods:226 extension_num:227 config_name:228 config_num:229 "
                    "aperture_size:230 field_of_view:231 aperture_eff:232 frequency_6:233 "
                    "frequency_7:234 frequency_8:235 frequency_9:236 frequency_10:237 "
                    "frequency_11:238 frequency_12:239 frequency_13:240 frequency_14:241 "
                    "frequency_15:242 frequency_16:243 interpulse_period_6:244 "
                    "interpulse_period_7:245 interpulse_period_8:246 interpulse_period_9:247 "
                    "interpulse_period_10:248 interpulse_period_11:249 interpulse_period_12:250 "
                    "interpulse_period_13:251 interpulse_period_14:252 interpulse_period_15:253 "
                    "interpulse_period_16:254 pulse_width:255 primary_cop_baseln:256 "
                    "secondary_cop_baseln:257 pc_xmtr_bandwidth:258 pc_waveform_type:259 "
                    "site_name:260 more:75"
                )
            },
        ),
        records.Lidar: Recipe(
            values={
                "lidar_type": lambda s: members_between(enums.LidarType),
                "scan_mode": lambda s: members_between(enums.ScanMode),
                "data_compress": lambda s: members_between(enums.Compression),
                "longitude": lambda s: floats_between(-360, 360, 32),
                "latitude": lambda s: floats_between(-90, 90, 32),
            },
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":263 id:270 nbytes:73 lidar_name:272 lidar_const:273 pulse_energy:274 "
                    "peak_power:275 pulse_width:276 aperture_size:277 field_of_view:278 "
                    "aperture_eff:279 beam_divergence:280 lidar_type:281 scan_mode:282 "
                    "req_rotat_vel:77 scan_mode_pram0:78 scan_mode_pram1:79 num_parameter_des:80 "
                    "total_num_des:81 data_compress:82 data_reduction:83 data_red_parm0:84 "
                    "data_red_parm1:85 longitude:86 latitude:87 altitude:88 eff_unamb_vel:89 "
                    "eff_unamb_range:90 num_wvlen_trans:284 prf:285 wavelengths:286 more:75"
                )
            },
        ),
        records.ParameterExtension: Recipe(
            values={"offset_to_data": lambda s: Examples([0, 16])},
            lines={
                "dorade.yaml": (
                    ":341 extension_num:346 config_name:347 config_num:348 offset_to_data:349 "
                    "mks_conversion:350 num_qnames:351 qdata_names:352 num_criteria:353 "
                    "criteria_names:354 number_cells:355 meters_to_first_cell:356 "
                    "meters_between_cells:357 eff_unamb_vel:358"
                )
            },
        ),
        records.Parameter: Recipe(
            values={
                "nbytes": lambda s: Examples([104, 216]),
                "parameter_name": lambda s: Examples(["DBZ", "VEL"]),
                "polarization": lambda s: members_between(enums.Polarization),
                "binary_format": lambda s: members_between(enums.BinaryFormat),
                "bad_data": lambda s: Examples([-32768, -999]),
            },
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":315 id:321 nbytes:322 parameter_name:323 param_description:324 "
                    "param_units:325 interpulse_time:326 xmitted_freq:327 recvr_bandwidth:328 "
                    "pulse_width:329 polarization:330 num_samples:331 binary_format:332 "
                    "threshold_field:333 threshold_value:334 parameter_scale:335 "
                    "parameter_bias:336 bad_data:337 extensions:338 more:75"
                )
            },
        ),
        records.Qualifiers: Recipe(
            lines={
                "dorade.yaml": (
                    ":491 extension_num:496 config_num:497 first_cell:498 num_cells:499 "
                    "criteria_value:500"
                )
            }
        ),
        records.FieldData: Recipe(
            values={
                "id": lambda s: Examples(["RDAT", "QDAT"]),
                "pdata_name": lambda s: Examples(["DBZ", "VEL"]),
            },
            lengths={"unread": [0]},
            lines={
                "dorade.yaml": (
                    ":452 id:463 nbytes:73 pdata_name:465 qualifiers:466 offset:467 form:468 "
                    "empty:469 gap:470 coded_gates:471 gates:481 float_gates:488 unread:489"
                )
            },
        ),
        records.Ray: Recipe(
            values={
                "julian_day": lambda s: Between(1, 366),
                "hour": lambda s: Between(0, 23),
                "minute": lambda s: Between(0, 59),
                "second": lambda s: Between(0, 60),
                "millisecond": lambda s: Between(0, 1000),
                "ray_status": lambda s: members_between(enums.RayStatus),
            },
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":403 id:409 nbytes:73 sweep_num:411 julian_day:412 hour:413 minute:414 "
                    "second:415 millisecond:416 azimuth:417 elevation:418 peak_power:419 "
                    "true_scan_rate:420 ray_status:421 more:75"
                )
            },
        ),
        records.Platform: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":424 id:430 nbytes:73 longitude:432 latitude:433 altitude_msl:434 "
                    "altitude_agl:435 ew_velocity:436 ns_velocity:437 vert_velocity:438 "
                    "heading:439 roll:440 pitch:441 drift_angle:442 rotation_angle:443 tilt:444 "
                    "ew_horiz_wind:445 ns_horiz_wind:446 vert_wind:447 heading_change:448 "
                    "pitch_change:449 more:75"
                )
            },
        ),
        records.SweepInfo: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":386 id:392 nbytes:73 radar_name:394 sweep_num:395 num_rays:396 "
                    "start_angle:397 stop_angle:398 fixed_angle:399 filter_flag:400 more:75"
                )
            },
        ),
        records.ExtraStuff: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":502 id:509 nbytes:73 one:511 source_format:512 offset_to_first_item:513 "
                    "transition_flag:514 more:75"
                )
            },
        ),
        records.EndOfRays: Recipe(
            lengths={"more": [0]},
            lines={"dorade.yaml": ":517 id:523 nbytes:73 more:75"},
        ),
        records.RotationEntry: Recipe(
            lines={"dorade.yaml": ":547 rotation_angle:552 offset:553 size:554"}
        ),
        records.RotationTable: Recipe(
            lengths={"gap_1": [0, 4], "gap_2": [0]},
            lines={
                "dorade.yaml": (
                    ":527 id:534 nbytes:73 angle2ndx:536 ndx_que_size:537 first_key_offset:538 "
                    "angle_table_offset:539 num_rays:540 gap_1:541 ray_at_angle:542 gap_2:543 "
                    "entries:544 unused:545"
                )
            },
        ),
        records.EditHistory: Recipe(lines={"dorade.yaml": ":556 id:561 nbytes:73 history:563"}),
        records.RadarStatus: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":565 id:572 nbytes:73 data_sys_status:574 radar_name:575 test_pulse_level:576 "
                    "test_pulse_dist:577 test_pulse_width:578 test_pulse_freq:579 "
                    "test_pulse_atten:580 test_pulse_fnum:581 noise_power:582 ray_count:583 "
                    "first_rec_gate:584 last_rec_gate:585 more:75"
                )
            },
        ),
        records.FieldRadar: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":588 id:595 nbytes:73 data_sys_id:597 loss_out:598 loss_in:599 "
                    "loss_rjoint:600 ant_v_dim:601 ant_h_dim:602 ant_noise_temp:603 "
                    "r_noise_figure:604 xmit_power:605 x_band_gain:606 receiver_gain:607 "
                    "if_gain:608 conversion_gain:609 scale_factor:610 processor_const:611 "
                    "dly_tube_antenna:612 dly_rndtrip_chip_atod:613 dly_timmod_testpulse:614 "
                    "dly_modulator_on:615 dly_modulator_off:616 peak_power_offset:617 "
                    "test_pulse_offset:618 e_plane_angle:619 h_plane_angle:620 "
                    "encoder_antenna_up:621 pitch_antenna_up:622 indepf_times_flg:623 "
                    "indep_freq_gate:624 time_series_gate:625 num_base_params:626 file_name:627 "
                    "more:75"
                )
            },
        ),
        records.FieldLidar: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":630 id:637 nbytes:73 data_sys_id:639 transmit_beam_div:640 xmit_power:641 "
                    "receiver_fov:642 receiver_type:643 r_noise_floor:644 receiver_spec_bw:645 "
                    "receiver_elec_bw:646 calibration:647 range_delay:648 peak_power_multi:649 "
                    "encoder_mirror_up:650 pitch_mirror_up:651 max_digitizer_count:652 "
                    "max_digitizer_volt:653 digitizer_rate:654 total_num_samples:655 "
                    "samples_per_cell:656 cells_per_ray:657 pmt_temp:658 pmt_gain:659 apd_temp:660 "
                    "apd_gain:661 transect:662 derived_names:663 derived_units:664 temp_names:665 "
                    "more:75"
                )
            },
        ),
        records.InSituParameter: Recipe(lines={"dorade.yaml": ":680 name:684 units:685"}),
        records.InSituDescriptor: Recipe(
            lines={"dorade.yaml": ":668 id:675 nbytes:73 number_params:677 parameters:678"}
        ),
        records.InSituData: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":687 id:694 nbytes:73 julian_day:696 hours:697 minutes:698 seconds:699 more:75"
                )
            },
        ),
        records.SeparateFrequencies: Recipe(
            lengths={"more": [0]},
            lines={"dorade.yaml": ":702 id:709 nbytes:73 more:75"},
        ),
        records.MiniRims: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":713 id:720 nbytes:73 command:722 status:723 temperature:724 x_axis_gyro:725 "
                    "y_axis_gyro:726 z_axis_gyro:727 xr_axis_gyro:728 x_axis_vel:729 "
                    "y_axis_vel:730 z_axis_vel:731 x_axis_pos:732 more:75"
                )
            },
        ),
        records.NavigationDescriptor: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":735 id:742 nbytes:73 ins_flag:744 gps_flag:745 minirims_flag:746 "
                    "kalman_flag:747 more:75"
                )
            },
        ),
        records.TimeSeries: Recipe(
            lengths={"more": [0]},
            lines={"dorade.yaml": ":750 id:757 nbytes:73 more:75"},
        ),
        records.Waveform: Recipe(
            lengths={"more": [0]},
            lines={
                "dorade.yaml": (
                    ":761 id:768 nbytes:73 ps_file_name:770 num_chips:771 blank_chip:772 "
                    "repeat_seq:773 repeat_seq_dwel:774 total_pcp:775 chip_offset:776 "
                    "chip_width:777 ur_pcp:778 uv_pcp:779 num_gates:780 gate_dist1:781 "
                    "gate_dist2:782 gate_dist3:783 gate_dist4:784 gate_dist5:785 more:75"
                )
            },
        ),
        records.LaterDescriptor: Recipe(
            values={"id": lambda s: Examples(["RADD"])},
            lines={"dorade.yaml": ":788 id:793 nbytes:73 content:795"},
        ),
        records.File: Recipe(
            lengths={
                "opening": [1, 2],
                "radars": [1],
                "lidars": [0],
                "before_parameters": [0],
                "parameters": [1, 2],
                "blocks": [0, 3, 6],
            },
            lines={
                "dorade.yaml": (
                    "trailing:124 :93 opening:96 radars:101 lidars:102 before_parameters:103 "
                    "parameters:108 blocks:109"
                )
            },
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
        8,
        65,
        196,
        200,
        216,
        256,
        1024,
        32768,
        65536,
        "COMM",
        "LIDR",
        "NULL",
        "PARM",
        "QDAT",
        "RADD",
        "RKTB",
        "RYIB",
        "SEDS",
        "SSWB",
        "SWIB",
        "VOLD",
    ],
)


def comment() -> st.SearchStrategy[records.Comment]:
    return RECIPES.of(layout.COMMENT)


def key_table() -> st.SearchStrategy[records.KeyTable]:
    return RECIPES.of(layout.KEY_TABLE)


def super_sweep_extension(padding_size: int = 0) -> st.SearchStrategy[records.SuperSweepExtension]:
    return RECIPES.of(layout.SUPER_SWEEP_EXTENSION, padding_size=padding_size)


def super_sweep() -> st.SearchStrategy[records.SuperSweep]:
    return RECIPES.of(layout.SUPER_SWEEP)


def volume_descriptor() -> st.SearchStrategy[records.VolumeDescriptor]:
    return RECIPES.of(layout.VOLUME_DESCRIPTOR)


def corrections() -> st.SearchStrategy[records.Corrections]:
    return RECIPES.of(layout.CORRECTIONS)


def cell_vector() -> st.SearchStrategy[records.CellVector]:
    return RECIPES.of(layout.CELL_VECTOR)


def cell_spacing() -> st.SearchStrategy[records.CellSpacing]:
    return RECIPES.of(layout.CELL_SPACING)


def unknown_block() -> st.SearchStrategy[records.UnknownBlock]:
    return RECIPES.of(layout.UNKNOWN_BLOCK)


def radar() -> st.SearchStrategy[records.Radar]:
    return RECIPES.of(layout.RADAR)


def lidar() -> st.SearchStrategy[records.Lidar]:
    return RECIPES.of(layout.LIDAR)


def parameter_extension() -> st.SearchStrategy[records.ParameterExtension]:
    return RECIPES.of(layout.PARAMETER_EXTENSION)


def parameter() -> st.SearchStrategy[records.Parameter]:
    return RECIPES.of(layout.PARAMETER)


def qualifiers() -> st.SearchStrategy[records.Qualifiers]:
    return RECIPES.of(layout.QUALIFIERS)


def field_data(
    parameters: Sequence[records.Parameter] = (),
    offsets: Sequence[int] = (),
    compression: int = 0,
) -> st.SearchStrategy[records.FieldData]:
    return RECIPES.of(
        layout.FIELD_DATA,
        parameters=parameters,
        offsets=offsets,
        compression=compression,
    )


def ray() -> st.SearchStrategy[records.Ray]:
    return RECIPES.of(layout.RAY)


def platform() -> st.SearchStrategy[records.Platform]:
    return RECIPES.of(layout.PLATFORM)


def sweep_info() -> st.SearchStrategy[records.SweepInfo]:
    return RECIPES.of(layout.SWEEP_INFO)


def extra_stuff() -> st.SearchStrategy[records.ExtraStuff]:
    return RECIPES.of(layout.EXTRA_STUFF)


def end_of_rays() -> st.SearchStrategy[records.EndOfRays]:
    return RECIPES.of(layout.END_OF_RAYS)


def rotation_entry() -> st.SearchStrategy[records.RotationEntry]:
    return RECIPES.of(layout.ROTATION_ENTRY)


def rotation_table() -> st.SearchStrategy[records.RotationTable]:
    return RECIPES.of(layout.ROTATION_TABLE)


def edit_history() -> st.SearchStrategy[records.EditHistory]:
    return RECIPES.of(layout.EDIT_HISTORY)


def radar_status() -> st.SearchStrategy[records.RadarStatus]:
    return RECIPES.of(layout.RADAR_STATUS)


def field_radar() -> st.SearchStrategy[records.FieldRadar]:
    return RECIPES.of(layout.FIELD_RADAR)


def field_lidar() -> st.SearchStrategy[records.FieldLidar]:
    return RECIPES.of(layout.FIELD_LIDAR)


def in_situ_parameter() -> st.SearchStrategy[records.InSituParameter]:
    return RECIPES.of(layout.IN_SITU_PARAMETER)


def in_situ_descriptor() -> st.SearchStrategy[records.InSituDescriptor]:
    return RECIPES.of(layout.IN_SITU_DESCRIPTOR)


def in_situ_data() -> st.SearchStrategy[records.InSituData]:
    return RECIPES.of(layout.IN_SITU_DATA)


def separate_frequencies() -> st.SearchStrategy[records.SeparateFrequencies]:
    return RECIPES.of(layout.SEPARATE_FREQUENCIES)


def mini_rims() -> st.SearchStrategy[records.MiniRims]:
    return RECIPES.of(layout.MINI_RIMS)


def navigation_descriptor() -> st.SearchStrategy[records.NavigationDescriptor]:
    return RECIPES.of(layout.NAVIGATION_DESCRIPTOR)


def time_series() -> st.SearchStrategy[records.TimeSeries]:
    return RECIPES.of(layout.TIME_SERIES)


def waveform() -> st.SearchStrategy[records.Waveform]:
    return RECIPES.of(layout.WAVEFORM)


def later_descriptor() -> st.SearchStrategy[records.LaterDescriptor]:
    return RECIPES.of(layout.LATER_DESCRIPTOR)


def file() -> st.SearchStrategy[records.File]:
    return RECIPES.of(layout.FILE)


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files."""
    return RECIPES.roots(layout.CODEC)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
