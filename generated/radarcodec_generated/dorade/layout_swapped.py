# Generated from the dorade spec by `radarcodec generate`. Do not edit.
"""The fast path for little-endian files, to which `layout` hands them."""

from __future__ import annotations

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    Block,
    Bulk,
    Bytes,
    Charset,
    Choice,
    Codec,
    Endian,
    Extent,
    Fixed,
    Items,
    Let,
    Measure,
    Member,
    Nested,
    Number,
    Packed,
    Partial,
    Pick,
    RunLengths,
    Stepwise,
    Text,
    among,
    larger,
    lookup_,
)

from . import functions_swapped, records

_CHARSET_1 = Charset(("latin-1",), b"\x00")
_CHARSET_2 = Charset(("latin-1",), b" ")

COMMENT = Block(
    records.Comment,
    Member("id", Text(4, _CHARSET_1), const="COMM"),
    Fixed(nbytes=Number("<i4", recomputed=True)),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("comment", Text(None, _CHARSET_1), size=REST),
)

KEY_TABLE = Block(
    records.KeyTable,
    Fixed(offset=Number("<i4"), size=Number("<i4"), table_type=Number("<i4")),
)

SUPER_SWEEP_EXTENSION = Block(
    records.SuperSweepExtension,
    Fixed(radar_name=Text(8, _CHARSET_1)),
    Member("alignment", Bytes(), size=Measure("padding_size", lambda s: s.args["padding_size"])),
    Fixed(
        d_start_time=Number("<f8"),
        d_stop_time=Number("<f8"),
        version_num=Number("<i4"),
        num_key_tables=Number("<i4"),
        status=Number("<i4"),
    ),
    Member("place_holder", Array("<i4", count=Measure("7", lambda s: 7))),
    Member("key_tables", Items(Nested(KEY_TABLE), least_size=12, count=Measure("8", lambda s: 8))),
)

SUPER_SWEEP = Block(
    records.SuperSweep,
    Member("id", Text(4, _CHARSET_1), const="SSWB"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        last_used=Number("<i4"),
        start_time=Number("<i4"),
        stop_time=Number("<i4"),
        sizeof_file=Number("<i4"),
        compression_flag=Number("<i4"),
        volume_time_stamp=Number("<i4"),
        num_params=Number("<i4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member(
        "extension",
        Nested(
            SUPER_SWEEP_EXTENSION,
            args={"padding_size": lambda s: 4 if s.this.nbytes >= 200 else 0},
        ),
        when=lambda s: s.this.nbytes >= 196,
    ),
    Member("more", Bytes(), size=REST),
)

VOLUME_DESCRIPTOR = Block(
    records.VolumeDescriptor,
    Member("id", Text(4, _CHARSET_1), const="VOLD"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        format_version=Number("<i2"),
        volume_num=Number("<i2"),
        maximum_bytes=Number("<i4"),
        proj_name=Text(20, _CHARSET_1),
        year=Number("<i2"),
        month=Number("<i2"),
        day=Number("<i2"),
        data_set_hour=Number("<i2"),
        data_set_minute=Number("<i2"),
        data_set_second=Number("<i2"),
        flight_number=Text(8, _CHARSET_1),
        gen_facility=Text(8, _CHARSET_1),
        gen_year=Number("<i2"),
        gen_month=Number("<i2"),
        gen_day=Number("<i2"),
        number_sensor_des=Number("<i2"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

CORRECTIONS = Block(
    records.Corrections,
    Member("id", Text(4, _CHARSET_1), const="CFAC"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        azimuth_corr=Number("<f4"),
        elevation_corr=Number("<f4"),
        range_delay_corr=Number("<f4"),
        longitude_corr=Number("<f4"),
        latitude_corr=Number("<f4"),
        pressure_alt_corr=Number("<f4"),
        radar_alt_corr=Number("<f4"),
        ew_gndspd_corr=Number("<f4"),
        ns_gndspd_corr=Number("<f4"),
        vert_vel_corr=Number("<f4"),
        heading_corr=Number("<f4"),
        roll_corr=Number("<f4"),
        pitch_corr=Number("<f4"),
        drift_corr=Number("<f4"),
        rot_angle_corr=Number("<f4"),
        tilt_corr=Number("<f4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

CELL_VECTOR = Block(
    records.CellVector,
    Member("id", Text(4, _CHARSET_1), const="CELV"),
    Fixed(nbytes=Number("<i4", recomputed=True), number_cells=Number("<i4", recomputed=True)),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member(
        "dist_cells",
        Array(
            "<f4",
            count=Measure(
                "number_cells",
                lambda s: s.this.number_cells,
                sets={"number_cells": lambda s, measured: measured},
            ),
        ),
    ),
    Member("unused", Bytes(), size=REST),
)

CELL_SPACING = Block(
    records.CellSpacing,
    Member("id", Text(4, _CHARSET_1), const="CSFD"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        num_segments=Number("<i4"),
        dist_to_first=Number("<f4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("spacing", Array("<f4", count=Measure("8", lambda s: 8))),
    Member("num_cells", Array("<i2", count=Measure("8", lambda s: 8))),
    Member("more", Bytes(), size=REST),
)

UNKNOWN_BLOCK = Block(
    records.UnknownBlock,
    Fixed(id=Text(4, _CHARSET_1), nbytes=Number("<i4", recomputed=True)),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("content", Bytes(), size=REST),
)

RADAR = Block(
    records.Radar,
    Member("id", Text(4, _CHARSET_1), const="RADD"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        radar_name=Text(8, _CHARSET_1),
        radar_const=Number("<f4"),
        peak_power=Number("<f4"),
        noise_power=Number("<f4"),
        receiver_gain=Number("<f4"),
        antenna_gain=Number("<f4"),
        system_gain=Number("<f4"),
        horz_beam_width=Number("<f4"),
        vert_beam_width=Number("<f4"),
        radar_type=Number("<i2"),
        scan_mode=Number("<i2"),
        req_rotat_vel=Number("<f4"),
        scan_mode_pram0=Number("<f4"),
        scan_mode_pram1=Number("<f4"),
        num_parameter_des=Number("<i2"),
        total_num_des=Number("<i2"),
        data_compress=Number("<i2"),
        data_reduction=Number("<i2"),
        data_red_parm0=Number("<f4"),
        data_red_parm1=Number("<f4"),
        longitude=Number("<f4"),
        latitude=Number("<f4"),
        altitude=Number("<f4"),
        eff_unamb_vel=Number("<f4"),
        eff_unamb_range=Number("<f4"),
        num_freq_trans=Number("<i2"),
        num_ipps_trans=Number("<i2"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("frequencies", Array("<f4", count=Measure("5", lambda s: 5))),
    Member("interpulse_periods", Array("<f4", count=Measure("5", lambda s: 5))),
    Partial(
        extension_num=Number("<i4"),
        config_name=Text(8, _CHARSET_1),
        config_num=Number("<i4"),
        aperture_size=Number("<f4"),
        field_of_view=Number("<f4"),
        aperture_eff=Number("<f4"),
        frequency_6=Number("<f4"),
        frequency_7=Number("<f4"),
        frequency_8=Number("<f4"),
        frequency_9=Number("<f4"),
        frequency_10=Number("<f4"),
        frequency_11=Number("<f4"),
        frequency_12=Number("<f4"),
        frequency_13=Number("<f4"),
        frequency_14=Number("<f4"),
        frequency_15=Number("<f4"),
        frequency_16=Number("<f4"),
        interpulse_period_6=Number("<f4"),
        interpulse_period_7=Number("<f4"),
        interpulse_period_8=Number("<f4"),
        interpulse_period_9=Number("<f4"),
        interpulse_period_10=Number("<f4"),
        interpulse_period_11=Number("<f4"),
        interpulse_period_12=Number("<f4"),
        interpulse_period_13=Number("<f4"),
        interpulse_period_14=Number("<f4"),
        interpulse_period_15=Number("<f4"),
        interpulse_period_16=Number("<f4"),
        pulse_width=Number("<f4"),
        primary_cop_baseln=Number("<f4"),
        secondary_cop_baseln=Number("<f4"),
        pc_xmtr_bandwidth=Number("<f4"),
        pc_waveform_type=Number("<i4"),
        site_name=Text(20, _CHARSET_1),
    ),
    Member("more", Bytes(), size=REST),
)

LIDAR = Block(
    records.Lidar,
    Member("id", Text(4, _CHARSET_1), const="LIDR"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        lidar_name=Text(8, _CHARSET_1),
        lidar_const=Number("<f4"),
        pulse_energy=Number("<f4"),
        peak_power=Number("<f4"),
        pulse_width=Number("<f4"),
        aperture_size=Number("<f4"),
        field_of_view=Number("<f4"),
        aperture_eff=Number("<f4"),
        beam_divergence=Number("<f4"),
        lidar_type=Number("<i2"),
        scan_mode=Number("<i2"),
        req_rotat_vel=Number("<f4"),
        scan_mode_pram0=Number("<f4"),
        scan_mode_pram1=Number("<f4"),
        num_parameter_des=Number("<i2"),
        total_num_des=Number("<i2"),
        data_compress=Number("<i2"),
        data_reduction=Number("<i2"),
        data_red_parm0=Number("<f4"),
        data_red_parm1=Number("<f4"),
        longitude=Number("<f4"),
        latitude=Number("<f4"),
        altitude=Number("<f4"),
        eff_unamb_vel=Number("<f4"),
        eff_unamb_range=Number("<f4"),
        num_wvlen_trans=Number("<i4"),
        prf=Number("<f4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("wavelengths", Array("<f4", count=Measure("10", lambda s: 10))),
    Member("more", Bytes(), size=REST),
)

PARAMETER_EXTENSION = Block(
    records.ParameterExtension,
    Fixed(
        extension_num=Number("<i4"),
        config_name=Text(8, _CHARSET_1),
        config_num=Number("<i4"),
        offset_to_data=Number("<i4"),
        mks_conversion=Number("<f4"),
        num_qnames=Number("<i4"),
        qdata_names=Text(32, _CHARSET_1),
        num_criteria=Number("<i4"),
        criteria_names=Text(32, _CHARSET_1),
        number_cells=Number("<i4"),
        meters_to_first_cell=Number("<f4"),
        meters_between_cells=Number("<f4"),
        eff_unamb_vel=Number("<f4"),
    ),
)

PARAMETER = Block(
    records.Parameter,
    Member("id", Text(4, _CHARSET_1), const="PARM"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        parameter_name=Text(8, _CHARSET_2),
        param_description=Text(40, _CHARSET_1),
        param_units=Text(8, _CHARSET_1),
        interpulse_time=Number("<i2"),
        xmitted_freq=Number("<i2"),
        recvr_bandwidth=Number("<f4"),
        pulse_width=Number("<i2"),
        polarization=Number("<i2"),
        num_samples=Number("<i2"),
        binary_format=Number("<i2"),
        threshold_field=Text(8, _CHARSET_1),
        threshold_value=Number("<f4"),
        parameter_scale=Number("<f4"),
        parameter_bias=Number("<f4"),
        bad_data=Number("<i4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member(
        "extensions",
        Items(Nested(PARAMETER_EXTENSION), least_size=112, count=Measure("1", lambda s: 1)),
        when=lambda s: s.this.nbytes >= 216,
        absent=list,
    ),
    Member("more", Bytes(), size=REST),
)

QUALIFIERS = Block(
    records.Qualifiers,
    Fixed(extension_num=Number("<i4"), config_num=Number("<i4")),
    Member("first_cell", Array("<i2", count=Measure("4", lambda s: 4))),
    Member("num_cells", Array("<i2", count=Measure("4", lambda s: 4))),
    Member("criteria_value", Array("<f4", count=Measure("4", lambda s: 4))),
)

FIELD_DATA = Block(
    records.FieldData,
    Fixed(
        id=Text(4, _CHARSET_1),
        nbytes=Number("<i4", recomputed=True),
        pdata_name=Text(8, _CHARSET_2),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("qualifiers", Nested(QUALIFIERS), when=lambda s: s.this.id == "QDAT"),
    Let(
        "offset",
        lambda s: lookup_(
            s.this.pdata_name,
            [own.parameter_name for own in s.args["parameters"]],
            s.args["offsets"],
            0,
        ),
    ),
    Let(
        "form",
        lambda s: lookup_(
            s.this.pdata_name,
            [own.parameter_name for own in s.args["parameters"]],
            [own.binary_format for own in s.args["parameters"]],
            0,
        ),
    ),
    Let(
        "empty",
        lambda s: lookup_(
            s.this.pdata_name,
            [own.parameter_name for own in s.args["parameters"]],
            [own.bad_data for own in s.args["parameters"]],
            0,
        ),
    ),
    Member(
        "gap",
        Bytes(),
        size=Measure("max(offset - here, 0)", lambda s: larger(s.args["offset"] - s.here, 0)),
        when=lambda s: s.args["offset"] <= 1024,
        absent=bytes,
    ),
    Member(
        "coded_gates",
        Packed(
            "coded_gates",
            Array("<i2"),
            RunLengths(
                "<u2",
                copies=lambda raw: raw - 32768,
                repeats=lambda raw: raw,
                ends=lambda raw: raw == 1,
                fill=lambda s: s.args["empty"],
            ),
            "coded_gates_codes",
            is_sized=True,
        ),
        size=REST,
        when=lambda s: (s.args["form"] == 2) & (s.args["compression"] == 1),
    ),
    Member(
        "gates",
        Array(Pick("form", lambda s: s.args["form"], {1: "<i1", 3: "<i4"}, default="<i2")),
        size=REST,
        when=lambda s: among(s.args["form"], (1, 3))
        | ((s.args["form"] == 2) & (s.args["compression"] == 0)),
    ),
    Member("float_gates", Array("<f4"), size=REST, when=lambda s: s.args["form"] == 4),
    Member("unread", Bytes(), size=REST),
)

RAY = Block(
    records.Ray,
    Member("id", Text(4, _CHARSET_1), const="RYIB"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        sweep_num=Number("<i4"),
        julian_day=Number("<i4"),
        hour=Number("<i2"),
        minute=Number("<i2"),
        second=Number("<i2"),
        millisecond=Number("<i2"),
        azimuth=Number("<f4"),
        elevation=Number("<f4"),
        peak_power=Number("<f4"),
        true_scan_rate=Number("<f4"),
        ray_status=Number("<i4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

PLATFORM = Block(
    records.Platform,
    Member("id", Text(4, _CHARSET_1), const="ASIB"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        longitude=Number("<f4"),
        latitude=Number("<f4"),
        altitude_msl=Number("<f4"),
        altitude_agl=Number("<f4"),
        ew_velocity=Number("<f4"),
        ns_velocity=Number("<f4"),
        vert_velocity=Number("<f4"),
        heading=Number("<f4"),
        roll=Number("<f4"),
        pitch=Number("<f4"),
        drift_angle=Number("<f4"),
        rotation_angle=Number("<f4"),
        tilt=Number("<f4"),
        ew_horiz_wind=Number("<f4"),
        ns_horiz_wind=Number("<f4"),
        vert_wind=Number("<f4"),
        heading_change=Number("<f4"),
        pitch_change=Number("<f4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

SWEEP_INFO = Block(
    records.SweepInfo,
    Member("id", Text(4, _CHARSET_1), const="SWIB"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        radar_name=Text(8, _CHARSET_1),
        sweep_num=Number("<i4"),
        num_rays=Number("<i4"),
        start_angle=Number("<f4"),
        stop_angle=Number("<f4"),
        fixed_angle=Number("<f4"),
        filter_flag=Number("<i4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

EXTRA_STUFF = Block(
    records.ExtraStuff,
    Member("id", Text(4, _CHARSET_1), const="XSTF"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        one=Number("<i4"),
        source_format=Number("<i4"),
        offset_to_first_item=Number("<i4"),
        transition_flag=Number("<i4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

END_OF_RAYS = Block(
    records.EndOfRays,
    Member("id", Text(4, _CHARSET_1), const="NULL"),
    Fixed(nbytes=Number("<i4", recomputed=True)),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

ROTATION_ENTRY = Block(
    records.RotationEntry,
    Fixed(rotation_angle=Number("<f4"), offset=Number("<i4"), size=Number("<i4")),
)

ROTATION_TABLE = Block(
    records.RotationTable,
    Member("id", Text(4, _CHARSET_1), const="RKTB"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        angle2ndx=Number("<f4"),
        ndx_que_size=Number("<i4", recomputed=True),
        first_key_offset=Number("<i4", recomputed=True),
        angle_table_offset=Number("<i4", recomputed=True),
        num_rays=Number("<i4", recomputed=True),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member(
        "gap_1",
        Bytes(),
        size=Measure(
            "angle_table_offset - here",
            lambda s: s.this.angle_table_offset - s.here,
            sets={"angle_table_offset": lambda s, measured: s.here},
        ),
    ),
    Member(
        "ray_at_angle",
        Array(
            "<i4",
            count=Measure(
                "ndx_que_size",
                lambda s: s.this.ndx_que_size,
                sets={"ndx_que_size": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "gap_2",
        Bytes(),
        size=Measure(
            "first_key_offset - here",
            lambda s: s.this.first_key_offset - s.here,
            sets={"first_key_offset": lambda s, measured: s.here},
        ),
    ),
    Member(
        "entries",
        Items(
            Nested(ROTATION_ENTRY),
            least_size=12,
            count=Measure(
                "num_rays",
                lambda s: s.this.num_rays,
                sets={"num_rays": lambda s, measured: measured},
            ),
        ),
    ),
    Member("unused", Bytes(), size=REST),
)

EDIT_HISTORY = Block(
    records.EditHistory,
    Member("id", Text(4, _CHARSET_1), const="SEDS"),
    Fixed(nbytes=Number("<i4", recomputed=True)),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("history", Text(None, _CHARSET_1), size=REST),
)

RADAR_STATUS = Block(
    records.RadarStatus,
    Member("id", Text(4, _CHARSET_1), const="FRAD"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        data_sys_status=Number("<i4"),
        radar_name=Text(8, _CHARSET_1),
        test_pulse_level=Number("<f4"),
        test_pulse_dist=Number("<f4"),
        test_pulse_width=Number("<f4"),
        test_pulse_freq=Number("<f4"),
        test_pulse_atten=Number("<i2"),
        test_pulse_fnum=Number("<i2"),
        noise_power=Number("<f4"),
        ray_count=Number("<i4"),
        first_rec_gate=Number("<i2"),
        last_rec_gate=Number("<i2"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

FIELD_RADAR = Block(
    records.FieldRadar,
    Member("id", Text(4, _CHARSET_1), const="FRIB"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        data_sys_id=Number("<i4"),
        loss_out=Number("<f4"),
        loss_in=Number("<f4"),
        loss_rjoint=Number("<f4"),
        ant_v_dim=Number("<f4"),
        ant_h_dim=Number("<f4"),
        ant_noise_temp=Number("<f4"),
        r_noise_figure=Number("<f4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("xmit_power", Array("<f4", count=Measure("5", lambda s: 5))),
    Fixed(x_band_gain=Number("<f4")),
    Member("receiver_gain", Array("<f4", count=Measure("5", lambda s: 5))),
    Member("if_gain", Array("<f4", count=Measure("5", lambda s: 5))),
    Fixed(conversion_gain=Number("<f4")),
    Member("scale_factor", Array("<f4", count=Measure("5", lambda s: 5))),
    Fixed(
        processor_const=Number("<f4"),
        dly_tube_antenna=Number("<i4"),
        dly_rndtrip_chip_atod=Number("<i4"),
        dly_timmod_testpulse=Number("<i4"),
        dly_modulator_on=Number("<i4"),
        dly_modulator_off=Number("<i4"),
        peak_power_offset=Number("<f4"),
        test_pulse_offset=Number("<f4"),
        e_plane_angle=Number("<f4"),
        h_plane_angle=Number("<f4"),
        encoder_antenna_up=Number("<f4"),
        pitch_antenna_up=Number("<f4"),
        indepf_times_flg=Number("<i2"),
        indep_freq_gate=Number("<i2"),
        time_series_gate=Number("<i2"),
        num_base_params=Number("<i2"),
        file_name=Text(80, _CHARSET_1),
    ),
    Member("more", Bytes(), size=REST),
)

FIELD_LIDAR = Block(
    records.FieldLidar,
    Member("id", Text(4, _CHARSET_1), const="FLIB"),
    Fixed(nbytes=Number("<i4", recomputed=True), data_sys_id=Number("<i4")),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("transmit_beam_div", Array("<f4", count=Measure("10", lambda s: 10))),
    Member("xmit_power", Array("<f4", count=Measure("10", lambda s: 10))),
    Member("receiver_fov", Array("<f4", count=Measure("10", lambda s: 10))),
    Member("receiver_type", Array("<i4", count=Measure("10", lambda s: 10))),
    Member("r_noise_floor", Array("<f4", count=Measure("10", lambda s: 10))),
    Member("receiver_spec_bw", Array("<f4", count=Measure("10", lambda s: 10))),
    Member("receiver_elec_bw", Array("<f4", count=Measure("10", lambda s: 10))),
    Member("calibration", Array("<f4", count=Measure("10", lambda s: 10))),
    Fixed(range_delay=Number("<i4")),
    Member("peak_power_multi", Array("<f4", count=Measure("10", lambda s: 10))),
    Fixed(
        encoder_mirror_up=Number("<f4"),
        pitch_mirror_up=Number("<f4"),
        max_digitizer_count=Number("<i4"),
        max_digitizer_volt=Number("<f4"),
        digitizer_rate=Number("<f4"),
        total_num_samples=Number("<i4"),
        samples_per_cell=Number("<i4"),
        cells_per_ray=Number("<i4"),
        pmt_temp=Number("<f4"),
        pmt_gain=Number("<f4"),
        apd_temp=Number("<f4"),
        apd_gain=Number("<f4"),
        transect=Number("<i4"),
        derived_names=Text(120, _CHARSET_1),
        derived_units=Text(80, _CHARSET_1),
        temp_names=Text(120, _CHARSET_1),
    ),
    Member("more", Bytes(), size=REST),
)

IN_SITU_PARAMETER = Block(
    records.InSituParameter,
    Fixed(name=Text(8, _CHARSET_1), units=Text(8, _CHARSET_1)),
)

IN_SITU_DESCRIPTOR = Block(
    records.InSituDescriptor,
    Member("id", Text(4, _CHARSET_1), const="SITU"),
    Fixed(nbytes=Number("<i4", recomputed=True), number_params=Number("<i4")),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("parameters", Items(Nested(IN_SITU_PARAMETER), least_size=16), size=REST),
)

IN_SITU_DATA = Block(
    records.InSituData,
    Member("id", Text(4, _CHARSET_1), const="ISIT"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        julian_day=Number("<i2"),
        hours=Number("<i2"),
        minutes=Number("<i2"),
        seconds=Number("<i2"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

SEPARATE_FREQUENCIES = Block(
    records.SeparateFrequencies,
    Member("id", Text(4, _CHARSET_1), const="INDF"),
    Fixed(nbytes=Number("<i4", recomputed=True)),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

MINI_RIMS = Block(
    records.MiniRims,
    Member("id", Text(4, _CHARSET_1), const="MINI"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        command=Number("<i2"),
        status=Number("<i2"),
        temperature=Number("<f4"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("x_axis_gyro", Array("<f4", count=Measure("128", lambda s: 128))),
    Member("y_axis_gyro", Array("<f4", count=Measure("128", lambda s: 128))),
    Member("z_axis_gyro", Array("<f4", count=Measure("128", lambda s: 128))),
    Member("xr_axis_gyro", Array("<f4", count=Measure("128", lambda s: 128))),
    Member("x_axis_vel", Array("<f4", count=Measure("128", lambda s: 128))),
    Member("y_axis_vel", Array("<f4", count=Measure("128", lambda s: 128))),
    Member("z_axis_vel", Array("<f4", count=Measure("128", lambda s: 128))),
    Member("x_axis_pos", Array("<f4", count=Measure("128", lambda s: 128))),
    Member("more", Bytes(), size=REST),
)

NAVIGATION_DESCRIPTOR = Block(
    records.NavigationDescriptor,
    Member("id", Text(4, _CHARSET_1), const="NDDS"),
    Fixed(
        nbytes=Number("<i4", recomputed=True),
        ins_flag=Number("<i2"),
        gps_flag=Number("<i2"),
        minirims_flag=Number("<i2"),
        kalman_flag=Number("<i2"),
    ),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

TIME_SERIES = Block(
    records.TimeSeries,
    Member("id", Text(4, _CHARSET_1), const="TIME"),
    Fixed(nbytes=Number("<i4", recomputed=True)),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("more", Bytes(), size=REST),
)

WAVEFORM = Block(
    records.Waveform,
    Member("id", Text(4, _CHARSET_1), const="WAVE"),
    Fixed(nbytes=Number("<i4", recomputed=True), ps_file_name=Text(16, _CHARSET_1)),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("num_chips", Array("<i2", count=Measure("6", lambda s: 6))),
    Member("blank_chip", Array("<u1", count=Measure("256", lambda s: 256))),
    Fixed(repeat_seq=Number("<f4"), repeat_seq_dwel=Number("<i2"), total_pcp=Number("<i2")),
    Member("chip_offset", Array("<i2", count=Measure("6", lambda s: 6))),
    Member("chip_width", Array("<i2", count=Measure("6", lambda s: 6))),
    Fixed(ur_pcp=Number("<f4"), uv_pcp=Number("<f4")),
    Member("num_gates", Array("<i2", count=Measure("6", lambda s: 6))),
    Member("gate_dist1", Array("<i2", count=Measure("2", lambda s: 2))),
    Member("gate_dist2", Array("<i2", count=Measure("2", lambda s: 2))),
    Member("gate_dist3", Array("<i2", count=Measure("2", lambda s: 2))),
    Member("gate_dist4", Array("<i2", count=Measure("2", lambda s: 2))),
    Member("gate_dist5", Array("<i2", count=Measure("2", lambda s: 2))),
    Member("more", Bytes(), size=REST),
)

LATER_DESCRIPTOR = Block(
    records.LaterDescriptor,
    Fixed(id=Text(4, _CHARSET_1), nbytes=Number("<i4", recomputed=True)),
    Extent(
        Measure("nbytes", lambda s: s.this.nbytes, sets={"nbytes": lambda s, measured: measured})
    ),
    Member("content", Bytes(), size=REST),
)

FILE = Block(
    records.File,
    Endian("little"),
    Member(
        "opening",
        Stepwise(
            Choice(
                Pick(
                    "block",
                    lambda s: s.peek("S4", 0),
                    {
                        "COMM": Nested(COMMENT),
                        "SSWB": Nested(SUPER_SWEEP),
                        "VOLD": Nested(VOLUME_DESCRIPTOR),
                        "CFAC": Nested(CORRECTIONS),
                        "CELV": Nested(CELL_VECTOR),
                        "CSFD": Nested(CELL_SPACING),
                    },
                    default=Nested(UNKNOWN_BLOCK),
                    looks_ahead=True,
                )
            ),
            least_size=8,
            proceeds=lambda s: s.remaining > 0
            and s.peek("S4", 0) not in ("RADD", "LIDR", "PARM", "SWIB", "RYIB"),
        ),
    ),
    Member(
        "radars",
        Stepwise(Nested(RADAR), least_size=144, proceeds=lambda s: s.peek("S4", 0) == "RADD"),
    ),
    Member(
        "lidars",
        Stepwise(Nested(LIDAR), least_size=148, proceeds=lambda s: s.peek("S4", 0) == "LIDR"),
    ),
    Member(
        "before_parameters",
        Stepwise(
            Choice(
                Pick(
                    "block",
                    lambda s: s.peek("S4", 0),
                    {
                        "COMM": Nested(COMMENT),
                        "SSWB": Nested(SUPER_SWEEP),
                        "VOLD": Nested(VOLUME_DESCRIPTOR),
                        "CFAC": Nested(CORRECTIONS),
                        "CELV": Nested(CELL_VECTOR),
                        "CSFD": Nested(CELL_SPACING),
                    },
                    default=Nested(UNKNOWN_BLOCK),
                    looks_ahead=True,
                )
            ),
            least_size=8,
            proceeds=lambda s: s.remaining > 0 and s.peek("S4", 0) not in ("PARM", "SWIB", "RYIB"),
        ),
    ),
    Member(
        "parameters",
        Stepwise(Nested(PARAMETER), least_size=104, proceeds=lambda s: s.peek("S4", 0) == "PARM"),
    ),
    Member(
        "blocks",
        Bulk(
            Choice(
                Pick(
                    "block",
                    lambda s: s.peek("S4", 0),
                    {
                        "RDAT": Nested(
                            FIELD_DATA,
                            args={
                                "parameters": lambda s: s.this.parameters,
                                "offsets": lambda s: [
                                    functions_swapped.stated_offset(s, own.extensions)
                                    for own in s.this.parameters
                                ],
                                "compression": lambda s: max(
                                    sum([own.data_compress for own in s.this.radars]),
                                    sum([own.data_compress for own in s.this.lidars]),
                                ),
                            },
                        ),
                        "QDAT": Nested(
                            FIELD_DATA,
                            args={
                                "parameters": lambda s: s.this.parameters,
                                "offsets": lambda s: [
                                    functions_swapped.stated_offset(s, own.extensions)
                                    for own in s.this.parameters
                                ],
                                "compression": lambda s: max(
                                    sum([own.data_compress for own in s.this.radars]),
                                    sum([own.data_compress for own in s.this.lidars]),
                                ),
                            },
                        ),
                        "RYIB": Nested(RAY),
                        "ASIB": Nested(PLATFORM),
                        "SWIB": Nested(SWEEP_INFO),
                        "COMM": Nested(COMMENT),
                        "CFAC": Nested(CORRECTIONS),
                        "CELV": Nested(CELL_VECTOR),
                        "CSFD": Nested(CELL_SPACING),
                        "XSTF": Nested(EXTRA_STUFF),
                        "NULL": Nested(END_OF_RAYS),
                        "RKTB": Nested(ROTATION_TABLE),
                        "SEDS": Nested(EDIT_HISTORY),
                        "FRAD": Nested(RADAR_STATUS),
                        "FRIB": Nested(FIELD_RADAR),
                        "FLIB": Nested(FIELD_LIDAR),
                        "SITU": Nested(IN_SITU_DESCRIPTOR),
                        "ISIT": Nested(IN_SITU_DATA),
                        "INDF": Nested(SEPARATE_FREQUENCIES),
                        "MINI": Nested(MINI_RIMS),
                        "NDDS": Nested(NAVIGATION_DESCRIPTOR),
                        "TIME": Nested(TIME_SERIES),
                        "WAVE": Nested(WAVEFORM),
                        "RADD": Nested(LATER_DESCRIPTOR),
                        "LIDR": Nested(LATER_DESCRIPTOR),
                        "PARM": Nested(LATER_DESCRIPTOR),
                    },
                    default=Nested(UNKNOWN_BLOCK),
                    looks_ahead=True,
                )
            ),
            least_size=8,
            extent=lambda s: s.peek("<i4", 4),
            padded=True,
            tail="trailing",
            last=lambda s: among(s.peek("S4", 0), ("NULL", "RKTB", "SEDS")),
            resync=lambda s: among(s.peek("S4", 0), ("RYIB", "SWIB", "NULL"))
            & ((s.peek("<i4", 4) >= 8) & (s.peek("<i4", 4) <= 256)),
        ),
        size=REST,
    ),
)

CODEC: Codec[records.Root] = Codec(
    "dorade",
    Nested(FILE),
    recognised_by=lambda s: s.peek("S4", 0) in ("SSWB", "COMM", "VOLD")
    and (s.peek("<i4", 4) >= 8 and s.peek("<i4", 4) < 65536)
    and (s.peek("<i4", 4) % 256 != 0 or s.peek("<u1", s.peek("<i4", 4)) >= 65),
)
