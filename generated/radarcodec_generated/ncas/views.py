# Generated from the ncas spec by `radarcodec generate`. Do not edit.
"""Typed access to NCAS-Radar-1.0 files."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from numpy.typing import NDArray

from radarcodec.runtime.for_tree import Attr, Child, GroupView, Named, VariableView

from .schema import SCHEMA

# The standard chooses the names.
# ruff: noqa: N803, N815, RUF100
__all__ = [
    "Azimuth",
    "Elevation",
    "Field",
    "File",
    "QualityFlag",
    "Range",
    "RayQualifier",
    "Spectrum",
    "Time",
    "TimeSeries",
    "Variable",
]


class File(GroupView, schema=SCHEMA, layout="file"):
    """An NCAS-Radar file."""

    Conventions: Attr[str] = Attr()
    """The base convention and the sub-conventions in use."""
    version: Attr[str] = Attr()
    """The version of CfRadial."""
    n_gates_vary: Attr[bool] = Attr()
    """Whether the rays differ in length and fields are stored along n_points."""
    title: Attr[str] = Attr()
    """What the file holds."""
    institution: Attr[str] = Attr()
    """Where the data were produced."""
    references: Attr[str] = Attr()
    """Publications on the data or their methods."""
    source: Attr[str] = Attr()
    """The instrument that made the data, as NCAS's list of instruments describes it."""
    history: Attr[str] = Attr()
    """What has been done to them since."""
    comment: Attr[str] = Attr()
    """Anything else."""
    instrument_name: Attr[str] = Attr()
    """The instrument's name in NCAS's list. It starts the file's name."""
    site_name: Attr[str] = Attr()
    """The name of the site."""
    scan_name: Attr[str] = Attr()
    """The name of the scan strategy."""
    scan_id: Attr[int] = Attr()
    """The number of the scan strategy."""
    platform_is_mobile: Attr[bool] = Attr()
    """Whether the instrument moves."""
    ray_times_increase: Attr[bool] = Attr()
    """Whether the rays are in order of time."""
    volume_number: Child[Variable] = Child()
    """Counts volumes from any start."""
    platform_type: Child[Variable] = Child()
    """What carries the instrument."""
    instrument_type: Child[Variable] = Child()
    """The kind of instrument."""
    primary_axis: Child[Variable] = Child()
    """The axis about which the antenna turns."""
    time_coverage_start: Child[Variable] = Child()
    """The time of the first ray."""
    time_coverage_end: Child[Variable] = Child()
    """The time of the last ray."""
    latitude: Child[Variable] = Child()
    """Of the instrument. In degrees_north."""
    longitude: Child[Variable] = Child()
    """Of the instrument. In degrees_east."""
    altitude: Child[Variable] = Child()
    """Of the antenna's pivot above sea level. In meters."""
    altitude_agl: Child[Variable] = Child()
    """The same above the ground. In meters."""
    time: Child[Time] = Child()
    """The middle of each ray."""
    range: Child[Range] = Child()
    """The centre of each gate."""
    sweep_number: Child[Variable] = Child()
    """Its place in the volume."""
    sweep_mode: Child[Variable] = Child()
    """How the antenna moves."""
    fixed_angle: Child[Variable] = Child()
    """The intended elevation, or azimuth for an RHI. In degree."""
    target_scan_rate: Child[Variable] = Child()
    """The intended speed of the antenna. In degrees per second."""
    rays_are_indexed: Child[Variable] = Child()
    """Whether the angles lie on a regular grid."""
    ray_angle_res: Child[Variable] = Child()
    """The step of that grid. In degrees."""
    qc_procedures: Child[Variable] = Child()
    """The quality control applied."""
    time_reference: Child[Variable] = Child()
    """The time from which ray times count, if not time_coverage_start."""
    sweep_start_ray_index: Child[Variable] = Child()
    """The first ray of each sweep."""
    sweep_end_ray_index: Child[Variable] = Child()
    """The last ray of each sweep."""
    azimuth: Child[Azimuth] = Child()
    """From true north, at the middle of the ray."""
    elevation: Child[Elevation] = Child()
    """From the horizontal, at the middle of the ray."""
    scan_rate: Child[Variable] = Child()
    """Positive clockwise or upwards. In degrees per second."""
    antenna_transition: Child[Variable] = Child()
    """1 while the antenna moves between sweeps."""
    georefs_applied: Child[Variable] = Child()
    """1 if azimuth and elevation allow for the platform's attitude."""
    heading: Child[Variable] = Child()
    """From true north. In degrees."""
    roll: Child[Variable] = Child()
    """Positive with the left side up. In degrees."""
    pitch: Child[Variable] = Child()
    """Positive with the front up. In degrees."""
    drift: Child[Variable] = Child()
    """Clockwise from heading to track. In degrees."""
    rotation: Child[Variable] = Child()
    """Of the beam about the primary axis. In degrees."""
    tilt: Child[Variable] = Child()
    """Of the beam from the plane of rotation. In degrees."""
    ray_n_gates: Child[Variable] = Child()
    """Gates in each ray."""
    ray_start_index: Child[Variable] = Child()
    """Where each ray starts along n_points."""
    frequency: Child[Variable] = Child()
    """The transmitted frequencies. In s-1."""
    pulse_width: Child[Variable] = Child()
    """Length of the pulse. In seconds."""
    rx_range_resolution: Child[Variable] = Child()
    """Spacing of the receiver's samples before any resampling. In meters."""
    prt: Child[Variable] = Child()
    """Time from one pulse to the next. In seconds."""
    prt_ratio: Child[Variable] = Child()
    """prt over the second pulse repetition time."""
    prt_sequence: Child[Variable] = Child()
    """The times of a scheme that prt and prt_ratio cannot describe. In seconds."""
    nyquist_velocity: Child[Variable] = Child()
    """The Nyquist velocity after any unfolding. In meters per second."""
    unambiguous_range: Child[Variable] = Child()
    """The range of the first trip. In meters."""
    n_samples: Child[Variable] = Child()
    """The most pulses in any field's estimate."""
    radar_measured_sky_noise: Child[Variable] = Child()
    """Noise with the antenna connected. In dBm."""
    radar_measured_cold_noise: Child[Variable] = Child()
    """Noise with the noise source connected but off. In dBm."""
    radar_measured_hot_noise: Child[Variable] = Child()
    """Noise with the noise source on. In dBm."""
    follow_mode: Child[Variable] = Child()
    """What the antenna follows."""
    prt_mode: Child[Variable] = Child()
    """The pulsing scheme."""
    polarization_mode: Child[Variable] = Child()
    """The polarisations in use."""
    polarization_sequence: Child[Variable] = Child()
    """H or V for each pulse of a hybrid scheme."""
    radar_antenna_gain_h: Child[Variable] = Child()
    """Nominal gain, H. In dB."""
    radar_antenna_gain_v: Child[Variable] = Child()
    """Nominal gain, V. In dB."""
    radar_beam_width_h: Child[Variable] = Child()
    """Half-power width of the beam, H. In degrees."""
    radar_beam_width_v: Child[Variable] = Child()
    """Half-power width of the beam, V. In degrees."""
    radar_receiver_bandwidth: Child[Variable] = Child()
    """Bandwidth of the receiver. In s-1."""
    radar_measured_transmit_power_h: Child[Variable] = Child()
    """Transmitted power, H. In dBm."""
    radar_measured_transmit_power_v: Child[Variable] = Child()
    """Transmitted power, V. In dBm."""
    lidar_beam_divergence: Child[Variable] = Child()
    """Spread of the transmitted beam. In milliradians."""
    lidar_field_of_view: Child[Variable] = Child()
    """Angle that the receiver sees. In milliradians."""
    lidar_aperture_diameter: Child[Variable] = Child()
    """Width of the aperture. In cm."""
    lidar_aperture_efficiency: Child[Variable] = Child()
    """Efficiency of the aperture. In percent."""
    lidar_peak_power: Child[Variable] = Child()
    """Peak power of a pulse. In watts."""
    lidar_pulse_energy: Child[Variable] = Child()
    """Energy of a pulse. In joules."""
    lidar_constant: Child[Variable] = Child()
    """The calibration constant."""
    r_calib_time: Child[Variable] = Child()
    """When it was made. In UTC."""
    r_calib_pulse_width: Child[Variable] = Child()
    """The pulse width for which it holds. In seconds."""
    r_calib_antenna_gain_h: Child[Variable] = Child()
    """Gain of the antenna, H. In dB."""
    r_calib_antenna_gain_v: Child[Variable] = Child()
    """Gain of the antenna, V. In dB."""
    r_calib_xmit_power_h: Child[Variable] = Child()
    """Transmitted power, H. In dBm."""
    r_calib_xmit_power_v: Child[Variable] = Child()
    """Transmitted power, V. In dBm."""
    r_calib_two_way_waveguide_loss_h: Child[Variable] = Child()
    """Loss to the feed horn and back, H. In dB."""
    r_calib_two_way_waveguide_loss_v: Child[Variable] = Child()
    """Loss to the feed horn and back, V. In dB."""
    r_calib_two_way_radome_loss_h: Child[Variable] = Child()
    """Loss through the radome and back, H. In dB."""
    r_calib_two_way_radome_loss_v: Child[Variable] = Child()
    """Loss through the radome and back, V. In dB."""
    r_calib_receiver_mismatch_loss: Child[Variable] = Child()
    """Loss in the receiver's filter. In dB."""
    r_calib_receiver_mismatch_loss_h: Child[Variable] = Child()
    """Loss in the receiver's filter, H. In dB."""
    r_calib_receiver_mismatch_loss_v: Child[Variable] = Child()
    """Loss in the receiver's filter, V. In dB."""
    r_calib_radar_constant_h: Child[Variable] = Child()
    """The radar constant in dB, for metres and milliwatts, H. In dB."""
    r_calib_radar_constant_v: Child[Variable] = Child()
    """The radar constant in dB, for metres and milliwatts, V. In dB."""
    r_calib_probert_jones_correction: Child[Variable] = Child()
    """Allows for the beam's shape. In dB."""
    r_calib_dielectric_factor_used: Child[Variable] = Child()
    """|K|^2 in the radar equation."""
    r_calib_noise_hc: Child[Variable] = Child()
    """Noise, co-polar H. In dBm."""
    r_calib_noise_vc: Child[Variable] = Child()
    """Noise, co-polar V. In dBm."""
    r_calib_noise_hx: Child[Variable] = Child()
    """Noise, cross-polar H. In dBm."""
    r_calib_noise_vx: Child[Variable] = Child()
    """Noise, cross-polar V. In dBm."""
    r_calib_receiver_gain_hc: Child[Variable] = Child()
    """Gain of the receiver, co-polar H. In dB."""
    r_calib_receiver_gain_vc: Child[Variable] = Child()
    """Gain of the receiver, co-polar V. In dB."""
    r_calib_receiver_gain_hx: Child[Variable] = Child()
    """Gain of the receiver, cross-polar H. In dB."""
    r_calib_receiver_gain_vx: Child[Variable] = Child()
    """Gain of the receiver, cross-polar V. In dB."""
    r_calib_base_1km_hc: Child[Variable] = Child()
    """Reflectivity at 1 km that equals the noise, co-polar H. In dBZ."""
    r_calib_base_1km_vc: Child[Variable] = Child()
    """Reflectivity at 1 km that equals the noise, co-polar V. In dBZ."""
    r_calib_base_1km_hx: Child[Variable] = Child()
    """Reflectivity at 1 km that equals the noise, cross-polar H. In dBZ."""
    r_calib_base_1km_vx: Child[Variable] = Child()
    """Reflectivity at 1 km that equals the noise, cross-polar V. In dBZ."""
    r_calib_sun_power_hc: Child[Variable] = Child()
    """Power from the sun, co-polar H. In dBm."""
    r_calib_sun_power_vc: Child[Variable] = Child()
    """Power from the sun, co-polar V. In dBm."""
    r_calib_sun_power_hx: Child[Variable] = Child()
    """Power from the sun, cross-polar H. In dBm."""
    r_calib_sun_power_vx: Child[Variable] = Child()
    """Power from the sun, cross-polar V. In dBm."""
    r_calib_noise_source_power_h: Child[Variable] = Child()
    """Power of the noise source, H. In dBm."""
    r_calib_noise_source_power_v: Child[Variable] = Child()
    """Power of the noise source, V. In dBm."""
    r_calib_power_measure_loss_h: Child[Variable] = Child()
    """Loss in the cables to the power meter, H. In dB."""
    r_calib_power_measure_loss_v: Child[Variable] = Child()
    """Loss in the cables to the power meter, V. In dB."""
    r_calib_coupler_forward_loss_h: Child[Variable] = Child()
    """Loss in the coupler, H. In dB."""
    r_calib_coupler_forward_loss_v: Child[Variable] = Child()
    """Loss in the coupler, V. In dB."""
    r_calib_zdr_correction: Child[Variable] = Child()
    """Added to the measured ZDR. In dB."""
    r_calib_ldr_correction_h: Child[Variable] = Child()
    """Added to the measured LDR, H. In dB."""
    r_calib_ldr_correction_v: Child[Variable] = Child()
    """Added to the measured LDR, V. In dB."""
    r_calib_system_phidp: Child[Variable] = Child()
    """The radar's own differential phase. In degrees."""
    r_calib_test_power_h: Child[Variable] = Child()
    """Power of the test signal, H. In dBm."""
    r_calib_test_power_v: Child[Variable] = Child()
    """Power of the test signal, V. In dBm."""
    r_calib_receiver_slope_hc: Child[Variable] = Child()
    """Slope of the receiver's response, ideally 1, co-polar H."""
    r_calib_receiver_slope_vc: Child[Variable] = Child()
    """Slope of the receiver's response, ideally 1, co-polar V."""
    r_calib_receiver_slope_hx: Child[Variable] = Child()
    """Slope of the receiver's response, ideally 1, cross-polar H."""
    r_calib_receiver_slope_vx: Child[Variable] = Child()
    """Slope of the receiver's response, ideally 1, cross-polar V."""
    r_calib_dbz_correction: Child[Variable] = Child()
    """Added to the measured reflectivity. In dB."""
    r_calib_i0_dbm_hc: Child[Variable] = Child()
    """Noise at the input of the receiver, co-polar H. In dBm."""
    r_calib_i0_dbm_vc: Child[Variable] = Child()
    """Noise at the input of the receiver, co-polar V. In dBm."""
    r_calib_i0_dbm_hx: Child[Variable] = Child()
    """Noise at the input of the receiver, cross-polar H. In dBm."""
    r_calib_i0_dbm_vx: Child[Variable] = Child()
    """Noise at the input of the receiver, cross-polar V. In dBm."""
    r_calib_dynamic_range_db_hc: Child[Variable] = Child()
    """Dynamic range, co-polar H. In dB."""
    r_calib_dynamic_range_db_vc: Child[Variable] = Child()
    """Dynamic range, co-polar V. In dB."""
    r_calib_dynamic_range_db_hx: Child[Variable] = Child()
    """Dynamic range, cross-polar H. In dB."""
    r_calib_dynamic_range_db_vx: Child[Variable] = Child()
    """Dynamic range, cross-polar V. In dB."""
    r_calib_index: Child[Variable] = Child()
    """The calibration that applies to each ray."""
    eastward_velocity: Child[Variable] = Child()
    """Of the platform. In meters per second."""
    northward_velocity: Child[Variable] = Child()
    """Of the platform. In meters per second."""
    vertical_velocity: Child[Variable] = Child()
    """Of the platform, positive upwards. In meters per second."""
    eastward_wind: Child[Variable] = Child()
    """At the platform. In meters per second."""
    northward_wind: Child[Variable] = Child()
    """At the platform. In meters per second."""
    vertical_wind: Child[Variable] = Child()
    """At the platform, positive upwards. In meters per second."""
    heading_rate: Child[Variable] = Child()
    """Change of heading. In degrees per second."""
    roll_rate: Child[Variable] = Child()
    """Change of roll. In degrees per second."""
    pitch_rate: Child[Variable] = Child()
    """Change of pitch. In degrees per second."""
    azimuth_correction: Child[Variable] = Child()
    """Added to the azimuth. In degrees."""
    elevation_correction: Child[Variable] = Child()
    """Added to the elevation. In degrees."""
    range_correction: Child[Variable] = Child()
    """Added to the range. In meters."""
    longitude_correction: Child[Variable] = Child()
    """Added to the longitude. In degrees."""
    latitude_correction: Child[Variable] = Child()
    """Added to the latitude. In degrees."""
    pressure_altitude_correction: Child[Variable] = Child()
    """Added to the pressure altitude. In meters."""
    radar_altitude_correction: Child[Variable] = Child()
    """Added to the radar altitude. In meters."""
    eastward_ground_speed_correction: Child[Variable] = Child()
    """Added to the eastward ground speed. In meters per second."""
    northward_ground_speed_correction: Child[Variable] = Child()
    """Added to the northward ground speed. In meters per second."""
    vertical_velocity_correction: Child[Variable] = Child()
    """Added to the vertical velocity. In meters per second."""
    heading_correction: Child[Variable] = Child()
    """Added to the heading. In degrees."""
    roll_correction: Child[Variable] = Child()
    """Added to the roll. In degrees."""
    pitch_correction: Child[Variable] = Child()
    """Added to the pitch. In degrees."""
    drift_correction: Child[Variable] = Child()
    """Added to the drift. In degrees."""
    rotation_correction: Child[Variable] = Child()
    """Added to the rotation. In degrees."""
    tilt_correction: Child[Variable] = Child()
    """Added to the tilt. In degrees."""
    Sub_conventions: Attr[str] = Attr()
    """What the standard puts in Conventions."""
    status_xml: Child[Variable] = Child()
    """The instrument's status."""
    grid_mapping: Child[Variable] = Child()
    """Holds CF's description of the projection in its attributes."""
    ray_start_range: Child[Variable] = Child()
    """Range to each ray's first gate. In meters."""
    ray_gate_spacing: Child[Variable] = Child()
    """Each ray's step in range. In meters."""
    sweep_unambiguous_range: Child[Variable] = Child()
    """The range of the first trip. In meters."""
    georef_time: Child[Variable] = Child()
    """When each ray's position was measured. In seconds."""
    georef_unit_num: Child[Variable] = Child()
    """Which navigation unit measured it."""
    georef_unit_id: Child[Variable] = Child()
    """That unit's serial number."""
    fields: Named[Field] = Named()
    """The fields, under any names."""
    spectra: Named[Spectrum] = Named()
    """Spectra, one to a row."""
    ray_qualifiers: Named[RayQualifier] = Named()
    """Any other number that each ray has."""
    field_names: Attr[list[str]] = Attr()
    """The names of the fields."""
    instrument_manufacturer: Attr[str] = Attr()
    """Who made the instrument."""
    instrument_model: Attr[str] = Attr()
    """The instrument's model."""
    instrument_serial_number: Attr[str] = Attr()
    """The instrument's serial number."""
    instrument_software: Attr[str] = Attr()
    """The software that runs the instrument."""
    instrument_software_version: Attr[str] = Attr()
    """The version of the instrument's software."""
    instrument_pid: Attr[str] = Attr()
    """The instrument's persistent identifier."""
    creator_name: Attr[str] = Attr()
    """Who made the file."""
    creator_email: Attr[str] = Attr()
    """The e-mail address of whoever made the file."""
    creator_url: Attr[str] = Attr()
    """The ORCID or other persistent identifier of whoever made the file."""
    processing_software_url: Attr[str] = Attr()
    """Where the processing code is kept."""
    processing_software_version: Attr[str] = Attr()
    """The version of the processing code."""
    product_version: Attr[str] = Attr()
    """The version of the data, as in the file's name."""
    processing_level: Attr[Any] = Attr()
    """How much quality control the data have had."""
    last_revised_date: Attr[str] = Attr()
    """When the file was made."""
    project: Attr[str] = Attr()
    """The project's full name and acronym."""
    project_principal_investigator: Attr[str] = Attr()
    """Who leads the project."""
    project_principal_investigator_email: Attr[str] = Attr()
    """The e-mail address of whoever leads the project."""
    project_principal_investigator_url: Attr[str] = Attr()
    """The ORCID or other persistent identifier of whoever leads the project."""
    licence: Attr[str] = Attr()
    """The terms of use."""
    acknowledgement: Attr[str] = Attr()
    """How users are to credit the data."""
    platform: Attr[str] = Attr()
    """The site or vehicle, by its name in CEDA's catalogue. It is part of the file's name."""
    deployment_mode: Attr[str] = Attr()
    """Where the platform is."""
    coverage_start: Attr[str] = Attr()
    """The time of the first ray."""
    coverage_end: Attr[str] = Attr()
    """The time of the last ray."""
    geospatial_bounds: Attr[str] = Attr()
    """Where the data are, which is worked out once the position is known."""
    platform_altitude: Attr[str] = Attr()
    """Height of the ground above the geoid. Unless given, it is the antenna's altitude."""
    location_keywords: Attr[list[str]] = Attr()
    """Place names by which to find the data, with commas between them."""
    featureType: Attr[str] = Attr()
    """Marks a fixed radar that points up."""
    quality_flags: Named[QualityFlag] = Named()
    """The provider's opinion of each value, in variables named qc_flag or qc_flag_NAME."""
    time_series: Named[TimeSeries] = Named()
    """A value for each pulse and gate: ZLO, ZHI, ZCX, ITX, QTX, IRX and QRX."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            spec_version: str | None = None,
            Conventions: str | None = None,
            version: str | None = None,
            n_gates_vary: bool | None = None,
            title: str | None = None,
            institution: str | None = None,
            references: str | None = None,
            source: str | None = None,
            history: str | None = None,
            comment: str | None = None,
            instrument_name: str | None = None,
            site_name: str | None = None,
            scan_name: str | None = None,
            scan_id: int | None = None,
            platform_is_mobile: bool | None = None,
            ray_times_increase: bool | None = None,
            volume_number: Any = None,
            platform_type: Any = None,
            instrument_type: Any = None,
            primary_axis: Any = None,
            time_coverage_start: Any = None,
            time_coverage_end: Any = None,
            latitude: Any = None,
            longitude: Any = None,
            altitude: Any = None,
            altitude_agl: Any = None,
            time: Any = None,
            range: Any = None,
            sweep_number: Any = None,
            sweep_mode: Any = None,
            fixed_angle: Any = None,
            target_scan_rate: Any = None,
            rays_are_indexed: Any = None,
            ray_angle_res: Any = None,
            qc_procedures: Any = None,
            time_reference: Any = None,
            sweep_start_ray_index: Any = None,
            sweep_end_ray_index: Any = None,
            azimuth: Any = None,
            elevation: Any = None,
            scan_rate: Any = None,
            antenna_transition: Any = None,
            georefs_applied: Any = None,
            heading: Any = None,
            roll: Any = None,
            pitch: Any = None,
            drift: Any = None,
            rotation: Any = None,
            tilt: Any = None,
            ray_n_gates: Any = None,
            ray_start_index: Any = None,
            frequency: Any = None,
            pulse_width: Any = None,
            rx_range_resolution: Any = None,
            prt: Any = None,
            prt_ratio: Any = None,
            prt_sequence: Any = None,
            nyquist_velocity: Any = None,
            unambiguous_range: Any = None,
            n_samples: Any = None,
            radar_measured_sky_noise: Any = None,
            radar_measured_cold_noise: Any = None,
            radar_measured_hot_noise: Any = None,
            follow_mode: Any = None,
            prt_mode: Any = None,
            polarization_mode: Any = None,
            polarization_sequence: Any = None,
            radar_antenna_gain_h: Any = None,
            radar_antenna_gain_v: Any = None,
            radar_beam_width_h: Any = None,
            radar_beam_width_v: Any = None,
            radar_receiver_bandwidth: Any = None,
            radar_measured_transmit_power_h: Any = None,
            radar_measured_transmit_power_v: Any = None,
            lidar_beam_divergence: Any = None,
            lidar_field_of_view: Any = None,
            lidar_aperture_diameter: Any = None,
            lidar_aperture_efficiency: Any = None,
            lidar_peak_power: Any = None,
            lidar_pulse_energy: Any = None,
            lidar_constant: Any = None,
            r_calib_time: Any = None,
            r_calib_pulse_width: Any = None,
            r_calib_antenna_gain_h: Any = None,
            r_calib_antenna_gain_v: Any = None,
            r_calib_xmit_power_h: Any = None,
            r_calib_xmit_power_v: Any = None,
            r_calib_two_way_waveguide_loss_h: Any = None,
            r_calib_two_way_waveguide_loss_v: Any = None,
            r_calib_two_way_radome_loss_h: Any = None,
            r_calib_two_way_radome_loss_v: Any = None,
            r_calib_receiver_mismatch_loss: Any = None,
            r_calib_receiver_mismatch_loss_h: Any = None,
            r_calib_receiver_mismatch_loss_v: Any = None,
            r_calib_radar_constant_h: Any = None,
            r_calib_radar_constant_v: Any = None,
            r_calib_probert_jones_correction: Any = None,
            r_calib_dielectric_factor_used: Any = None,
            r_calib_noise_hc: Any = None,
            r_calib_noise_vc: Any = None,
            r_calib_noise_hx: Any = None,
            r_calib_noise_vx: Any = None,
            r_calib_receiver_gain_hc: Any = None,
            r_calib_receiver_gain_vc: Any = None,
            r_calib_receiver_gain_hx: Any = None,
            r_calib_receiver_gain_vx: Any = None,
            r_calib_base_1km_hc: Any = None,
            r_calib_base_1km_vc: Any = None,
            r_calib_base_1km_hx: Any = None,
            r_calib_base_1km_vx: Any = None,
            r_calib_sun_power_hc: Any = None,
            r_calib_sun_power_vc: Any = None,
            r_calib_sun_power_hx: Any = None,
            r_calib_sun_power_vx: Any = None,
            r_calib_noise_source_power_h: Any = None,
            r_calib_noise_source_power_v: Any = None,
            r_calib_power_measure_loss_h: Any = None,
            r_calib_power_measure_loss_v: Any = None,
            r_calib_coupler_forward_loss_h: Any = None,
            r_calib_coupler_forward_loss_v: Any = None,
            r_calib_zdr_correction: Any = None,
            r_calib_ldr_correction_h: Any = None,
            r_calib_ldr_correction_v: Any = None,
            r_calib_system_phidp: Any = None,
            r_calib_test_power_h: Any = None,
            r_calib_test_power_v: Any = None,
            r_calib_receiver_slope_hc: Any = None,
            r_calib_receiver_slope_vc: Any = None,
            r_calib_receiver_slope_hx: Any = None,
            r_calib_receiver_slope_vx: Any = None,
            r_calib_dbz_correction: Any = None,
            r_calib_i0_dbm_hc: Any = None,
            r_calib_i0_dbm_vc: Any = None,
            r_calib_i0_dbm_hx: Any = None,
            r_calib_i0_dbm_vx: Any = None,
            r_calib_dynamic_range_db_hc: Any = None,
            r_calib_dynamic_range_db_vc: Any = None,
            r_calib_dynamic_range_db_hx: Any = None,
            r_calib_dynamic_range_db_vx: Any = None,
            r_calib_index: Any = None,
            eastward_velocity: Any = None,
            northward_velocity: Any = None,
            vertical_velocity: Any = None,
            eastward_wind: Any = None,
            northward_wind: Any = None,
            vertical_wind: Any = None,
            heading_rate: Any = None,
            roll_rate: Any = None,
            pitch_rate: Any = None,
            azimuth_correction: Any = None,
            elevation_correction: Any = None,
            range_correction: Any = None,
            longitude_correction: Any = None,
            latitude_correction: Any = None,
            pressure_altitude_correction: Any = None,
            radar_altitude_correction: Any = None,
            eastward_ground_speed_correction: Any = None,
            northward_ground_speed_correction: Any = None,
            vertical_velocity_correction: Any = None,
            heading_correction: Any = None,
            roll_correction: Any = None,
            pitch_correction: Any = None,
            drift_correction: Any = None,
            rotation_correction: Any = None,
            tilt_correction: Any = None,
            Sub_conventions: str | None = None,
            status_xml: Any = None,
            grid_mapping: Any = None,
            ray_start_range: Any = None,
            ray_gate_spacing: Any = None,
            sweep_unambiguous_range: Any = None,
            georef_time: Any = None,
            georef_unit_num: Any = None,
            georef_unit_id: Any = None,
            fields: dict[str, Field] | Sequence[Field] | None = None,
            spectra: dict[str, Spectrum] | Sequence[Spectrum] | None = None,
            ray_qualifiers: dict[str, RayQualifier] | Sequence[RayQualifier] | None = None,
            field_names: list[str] | None = None,
            instrument_manufacturer: str | None = None,
            instrument_model: str | None = None,
            instrument_serial_number: str | None = None,
            instrument_software: str | None = None,
            instrument_software_version: str | None = None,
            instrument_pid: str | None = None,
            creator_name: str | None = None,
            creator_email: str | None = None,
            creator_url: str | None = None,
            processing_software_url: str | None = None,
            processing_software_version: str | None = None,
            product_version: str | None = None,
            processing_level: Any = None,
            last_revised_date: str | None = None,
            project: str | None = None,
            project_principal_investigator: str | None = None,
            project_principal_investigator_email: str | None = None,
            project_principal_investigator_url: str | None = None,
            licence: str | None = None,
            acknowledgement: str | None = None,
            platform: str | None = None,
            deployment_mode: str | None = None,
            coverage_start: str | None = None,
            coverage_end: str | None = None,
            geospatial_bounds: str | None = None,
            platform_altitude: str | None = None,
            location_keywords: list[str] | None = None,
            featureType: str | None = None,
            quality_flags: dict[str, QualityFlag] | Sequence[QualityFlag] | None = None,
            time_series: dict[str, TimeSeries] | Sequence[TimeSeries] | None = None,
        ) -> None: ...


class Variable(VariableView, schema=SCHEMA, layout="variable"):
    """A variable of metadata."""

    long_name: Attr[str] = Attr()
    """A name for people."""
    units: Attr[str] = Attr()
    """Its units, which the builder takes from the variable's row."""
    fill_value: Attr[Any] = Attr()
    """The code for no value."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            long_name: str | None = None,
            units: str | None = None,
            fill_value: Any = None,
        ) -> None: ...


class Time(VariableView, schema=SCHEMA, layout="time"):
    """The time of each ray."""

    standard_name: Attr[str] = Attr()
    """Its CF name."""
    long_name: Attr[str] = Attr()
    """A name for people."""
    units: Attr[str] = Attr()
    """The time from which it counts."""
    calendar: Attr[str] = Attr()
    """The calendar."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            standard_name: str | None = None,
            long_name: str | None = None,
            units: str | None = None,
            calendar: str | None = None,
        ) -> None: ...


class Range(VariableView, schema=SCHEMA, layout="range"):
    """The range of each gate."""

    standard_name: Attr[str] = Attr()
    """Its CF name."""
    long_name: Attr[str] = Attr()
    """A name for people."""
    units: Attr[str] = Attr()
    """Its units."""
    spacing_is_constant: Attr[bool] = Attr()
    """Whether the gates are evenly spaced."""
    meters_to_center_of_first_gate: Attr[Any] = Attr()
    """The first range."""
    meters_between_gates: Attr[Any] = Attr()
    """The step in range."""
    axis: Attr[str] = Attr()
    """Its role."""
    proposed_standard_name: Attr[str] = Attr()
    """A standard name that CF has not accepted."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            standard_name: str | None = None,
            long_name: str | None = None,
            units: str | None = None,
            spacing_is_constant: bool | None = None,
            meters_to_center_of_first_gate: Any = None,
            meters_between_gates: Any = None,
            axis: str | None = None,
            proposed_standard_name: str | None = None,
        ) -> None: ...


class Azimuth(VariableView, schema=SCHEMA, layout="azimuth"):
    """The azimuth of each ray."""

    standard_name: Attr[str] = Attr()
    """Its CF name."""
    long_name: Attr[str] = Attr()
    """A name for people."""
    units: Attr[str] = Attr()
    """Its units."""
    axis: Attr[str] = Attr()
    """Its role."""
    proposed_standard_name: Attr[str] = Attr()
    """A standard name that CF has not accepted."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            standard_name: str | None = None,
            long_name: str | None = None,
            units: str | None = None,
            axis: str | None = None,
            proposed_standard_name: str | None = None,
        ) -> None: ...


class Elevation(VariableView, schema=SCHEMA, layout="elevation"):
    """The elevation of each ray."""

    standard_name: Attr[str] = Attr()
    """Its CF name."""
    long_name: Attr[str] = Attr()
    """A name for people."""
    units: Attr[str] = Attr()
    """Its units."""
    axis: Attr[str] = Attr()
    """Its role."""
    proposed_standard_name: Attr[str] = Attr()
    """A standard name that CF has not accepted."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            standard_name: str | None = None,
            long_name: str | None = None,
            units: str | None = None,
            axis: str | None = None,
            proposed_standard_name: str | None = None,
        ) -> None: ...


class Field(VariableView, schema=SCHEMA, layout="field"):
    """A moment, or anything else that each gate has."""

    long_name: Attr[str] = Attr()
    """A name for people."""
    units: Attr[str] = Attr()
    """Its units."""
    missing_value: Attr[Any] = Attr()
    """The older name of _FillValue. By CF 2.5.1 it may list several codes."""
    fill_value: Attr[Any] = Attr()
    """The code for no value."""
    scale_factor: Attr[float] = Attr()
    """value = code * scale_factor + add_offset."""
    add_offset: Attr[float] = Attr()
    """The value of code 0."""
    valid_min: Attr[Any] = Attr()
    """The least valid code. It masks only on request."""
    valid_max: Attr[Any] = Attr()
    """The greatest valid code."""
    coordinates: Attr[str] = Attr()
    """The variables that place a gate."""
    is_discrete: Attr[bool] = Attr()
    """Whether the values are classes."""
    flag_values: Attr[NDArray[Any]] = Attr()
    """Codes with a meaning of their own."""
    flag_masks: Attr[NDArray[Any]] = Attr()
    """Bits with a meaning of their own."""
    flag_meanings: Attr[list[str]] = Attr()
    """One word for each flag."""
    undetect: Attr[Any] = Attr()
    """The code for a gate that was observed and had no echo."""
    why_empty_variable: Attr[str] = Attr()
    """The variable whose flags say why each gate that holds the fill value is empty."""
    sampling_ratio: Attr[float] = Attr()
    """Its samples as a share of n_samples."""
    field_folds: Attr[bool] = Attr()
    """Whether values wrap between two limits."""
    fold_limit_lower: Attr[float] = Attr()
    """The lower limit."""
    fold_limit_upper: Attr[float] = Attr()
    """The upper limit."""
    is_quality_field: Attr[bool] = Attr()
    """Whether it qualifies other fields."""
    qualified_variables: Attr[list[str]] = Attr()
    """The fields that it qualifies."""
    ancillary_variables: Attr[list[str]] = Attr()
    """The fields that qualify it."""
    thresholding_xml: Attr[str] = Attr()
    """The thresholds applied."""
    legend_xml: Attr[str] = Attr()
    """What each class means."""
    proposed_standard_name: Attr[str] = Attr()
    """A standard name that CF has not accepted."""
    standard_name: Attr[str] = Attr()
    """What it measures."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            long_name: str | None = None,
            units: str | None = None,
            missing_value: Any = None,
            fill_value: Any = None,
            scale_factor: float | None = None,
            add_offset: float | None = None,
            valid_min: Any = None,
            valid_max: Any = None,
            coordinates: str | None = None,
            is_discrete: bool | None = None,
            flag_values: Any = None,
            flag_masks: Any = None,
            flag_meanings: list[str] | None = None,
            undetect: Any = None,
            why_empty_variable: str | None = None,
            sampling_ratio: float | None = None,
            field_folds: bool | None = None,
            fold_limit_lower: float | None = None,
            fold_limit_upper: float | None = None,
            is_quality_field: bool | None = None,
            qualified_variables: list[str] | None = None,
            ancillary_variables: list[str] | None = None,
            thresholding_xml: str | None = None,
            legend_xml: str | None = None,
            proposed_standard_name: str | None = None,
            standard_name: str | None = None,
        ) -> None: ...


class Spectrum(VariableView, schema=SCHEMA, layout="spectrum"):
    """Spectra, stored only for the gates whose index points at one."""

    long_name: Attr[str] = Attr()
    """A name for people."""
    standard_name: Attr[str] = Attr()
    """What it measures."""
    units: Attr[str] = Attr()
    """Its units."""
    missing_value: Attr[Any] = Attr()
    """The older name of _FillValue. By CF 2.5.1 it may list several codes."""
    fill_value: Attr[Any] = Attr()
    """The code for no value."""
    scale_factor: Attr[float] = Attr()
    """value = code * scale_factor + add_offset."""
    add_offset: Attr[float] = Attr()
    """The value of code 0."""
    valid_min: Attr[Any] = Attr()
    """The least valid code. It masks only on request."""
    valid_max: Attr[Any] = Attr()
    """The greatest valid code."""
    coordinates: Attr[str] = Attr()
    """The variables that place a gate."""
    is_spectrum: Attr[bool] = Attr()
    """Marks it as spectra."""
    index_var_name: Attr[str] = Attr()
    """The field that holds each gate's row; -1 where it has none."""
    fft_length: Attr[int] = Attr()
    """Length of the transform."""
    block_avg_length: Attr[int] = Attr()
    """Spectra averaged into each."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            long_name: str | None = None,
            standard_name: str | None = None,
            units: str | None = None,
            missing_value: Any = None,
            fill_value: Any = None,
            scale_factor: float | None = None,
            add_offset: float | None = None,
            valid_min: Any = None,
            valid_max: Any = None,
            coordinates: str | None = None,
            is_spectrum: bool | None = None,
            index_var_name: str | None = None,
            fft_length: int | None = None,
            block_avg_length: int | None = None,
        ) -> None: ...


class RayQualifier(VariableView, schema=SCHEMA, layout="ray_qualifier"):
    """A measurement that each ray has, such as the temperature at the site."""

    long_name: Attr[str] = Attr()
    """A name for people."""
    standard_name: Attr[str] = Attr()
    """What it measures."""
    units: Attr[str] = Attr()
    """Its units."""
    missing_value: Attr[Any] = Attr()
    """The older name of _FillValue. By CF 2.5.1 it may list several codes."""
    fill_value: Attr[Any] = Attr()
    """The code for no value."""
    scale_factor: Attr[float] = Attr()
    """value = code * scale_factor + add_offset."""
    add_offset: Attr[float] = Attr()
    """The value of code 0."""
    valid_min: Attr[Any] = Attr()
    """The least valid code. It masks only on request."""
    valid_max: Attr[Any] = Attr()
    """The greatest valid code."""
    is_discrete: Attr[bool] = Attr()
    """Whether the values are classes."""
    flag_values: Attr[NDArray[Any]] = Attr()
    """Codes with a meaning of their own."""
    flag_masks: Attr[NDArray[Any]] = Attr()
    """Bits with a meaning of their own."""
    flag_meanings: Attr[list[str]] = Attr()
    """One word for each flag."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            long_name: str | None = None,
            standard_name: str | None = None,
            units: str | None = None,
            missing_value: Any = None,
            fill_value: Any = None,
            scale_factor: float | None = None,
            add_offset: float | None = None,
            valid_min: Any = None,
            valid_max: Any = None,
            is_discrete: bool | None = None,
            flag_values: Any = None,
            flag_masks: Any = None,
            flag_meanings: list[str] | None = None,
        ) -> None: ...


class QualityFlag(VariableView, schema=SCHEMA, layout="quality_flag"):
    """A flag for each value of the variables that it qualifies."""

    long_name: Attr[str] = Attr()
    """A name for people."""
    units: Attr[str] = Attr()
    """Flags have no unit."""
    fill_value: Attr[Any] = Attr()
    """The code for no flag."""
    is_quality_field: Attr[bool] = Attr()
    """Marks it as a quality field."""
    qualified_variables: Attr[list[str]] = Attr()
    """The fields that it qualifies."""
    flag_values: Attr[NDArray[Any]] = Attr()
    """The codes that it can hold."""
    flag_masks: Attr[NDArray[Any]] = Attr()
    """The bits that it can hold."""
    flag_meanings: Attr[list[str]] = Attr()
    """One word for each."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            long_name: str | None = None,
            units: str | None = None,
            fill_value: Any = None,
            is_quality_field: bool | None = None,
            qualified_variables: list[str] | None = None,
            flag_values: Any = None,
            flag_masks: Any = None,
            flag_meanings: list[str] | None = None,
        ) -> None: ...


class TimeSeries(VariableView, schema=SCHEMA, layout="time_series"):
    """Packed values for each pulse and gate."""

    long_name: Attr[str] = Attr()
    """A name for people."""
    standard_name: Attr[str] = Attr()
    """What it measures."""
    units: Attr[str] = Attr()
    """Its units."""
    missing_value: Attr[Any] = Attr()
    """The older name of _FillValue. By CF 2.5.1 it may list several codes."""
    fill_value: Attr[Any] = Attr()
    """The code for no value."""
    scale_factor: Attr[float] = Attr()
    """value = code * scale_factor + add_offset."""
    add_offset: Attr[float] = Attr()
    """The value of code 0."""
    valid_min: Attr[Any] = Attr()
    """The least valid code. It masks only on request."""
    valid_max: Attr[Any] = Attr()
    """The greatest valid code."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            long_name: str | None = None,
            standard_name: str | None = None,
            units: str | None = None,
            missing_value: Any = None,
            fill_value: Any = None,
            scale_factor: float | None = None,
            add_offset: float | None = None,
            valid_min: Any = None,
            valid_max: Any = None,
        ) -> None: ...
