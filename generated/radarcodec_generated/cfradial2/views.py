# Generated from the cfradial2 spec by `radarcodec generate`. Do not edit.
"""Typed access to CfRadial 2 files."""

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
    "CalibrationGroup",
    "CorrectionGroup",
    "Elevation",
    "Field",
    "File",
    "Georeference",
    "Instant",
    "LidarGroup",
    "Monitoring",
    "OpenGroup",
    "RadarGroup",
    "Range",
    "Spectrum",
    "SpectrumGroup",
    "SpectrumIndex",
    "Sweep",
    "Time",
    "Variable",
]


class File(GroupView, schema=SCHEMA, layout="file"):
    """A CfRadial 2 file."""

    Conventions: Attr[str] = Attr()
    """The conventions in use."""
    version: Attr[str] = Attr()
    """The version of CfRadial."""
    wmo_cf_profile: Attr[str] = Attr()
    """The WMO's profile of CF."""
    title: Attr[str] = Attr()
    """What the file holds."""
    institution: Attr[str] = Attr()
    """Where the data were produced."""
    references: Attr[str] = Attr()
    """Publications on the data or their methods."""
    source: Attr[str] = Attr()
    """How the data were produced."""
    history: Attr[str] = Attr()
    """What has been done to them since."""
    comment: Attr[str] = Attr()
    """Anything else."""
    instrument_name: Attr[str] = Attr()
    """The name of the radar or lidar."""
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
    simulated: Attr[bool] = Attr()
    """Whether the data are modelled."""
    field_names: Attr[list[str]] = Attr()
    """The fields in the file."""
    time_coverage_start_text: Attr[str] = Attr()
    """A copy of the variable of this name."""
    time_coverage_end_text: Attr[str] = Attr()
    """A copy of the variable of this name."""
    wmo__data_category: Attr[Any] = Attr()
    """The kind of data, by the WMO's Common Code Table C-13."""
    wmo__data_policy: Attr[str] = Attr()
    """How the WMO's data policy classes the data."""
    wmo__originating_centre: Attr[Any] = Attr()
    """Who made the file, by Common Code Table C-11. Those outside the WMO may leave it out."""
    wmo__originating_sub_centre: Attr[Any] = Attr()
    """The same, by Common Code Table C-12."""
    wmo__update_sequence_number: Attr[Any] = Attr()
    """0 for the first issue of the data, and one more for each update."""
    wmo__id: Attr[Any] = Attr()
    """The station's WMO number, if it has one."""
    wmo__wsi: Attr[str] = Attr()
    """Its WIGOS identifier, if it has one."""
    volume_number: Child[Variable] = Child()
    """Counts volumes from any start."""
    platform_type: Child[Variable] = Child()
    """What carries the instrument."""
    instrument_type: Child[Variable] = Child()
    """The kind of instrument."""
    primary_axis: Child[Variable] = Child()
    """The axis about which the antenna turns."""
    time_coverage_start: Child[Instant] = Child()
    """The time of the first ray."""
    time_coverage_end: Child[Instant] = Child()
    """The time of the last ray."""
    latitude: Child[Variable] = Child()
    """Of the instrument. In degrees_north."""
    longitude: Child[Variable] = Child()
    """Of the instrument. In degrees_east."""
    altitude: Child[Variable] = Child()
    """Of the antenna's pivot above sea level. In meters."""
    altitude_agl: Child[Variable] = Child()
    """The same above the ground. In meters."""
    status_str: Child[Variable] = Child()
    """The instrument's status."""
    frequency: Child[Variable] = Child()
    """The transmitted frequencies. In s-1."""
    sweeps: Named[Sweep] = Named()
    """The sweeps. Only FM 301 prescribes their names."""
    radar_parameters: Child[RadarGroup] = Child()
    """What holds for the radar."""
    lidar_parameters: Child[LidarGroup] = Child()
    """What holds for the lidar."""
    radar_calibration: Child[CalibrationGroup] = Child()
    """The calibrations."""
    lidar_calibration: Child[OpenGroup] = Child()
    """The calibrations of a lidar."""
    georeference_correction: Child[CorrectionGroup] = Child()
    """Corrections to position and attitude."""
    sweep_group_name: Child[Variable] = Child()
    """The names of the sweeps' groups, in order."""
    sweep_fixed_angle: Child[Variable] = Child()
    """The fixed angle of each sweep."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            spec_version: str | None = None,
            Conventions: str | None = None,
            version: str | None = None,
            wmo_cf_profile: str | None = None,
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
            simulated: bool | None = None,
            field_names: list[str] | None = None,
            time_coverage_start_text: str | None = None,
            time_coverage_end_text: str | None = None,
            wmo__data_category: Any = None,
            wmo__data_policy: str | None = None,
            wmo__originating_centre: Any = None,
            wmo__originating_sub_centre: Any = None,
            wmo__update_sequence_number: Any = None,
            wmo__id: Any = None,
            wmo__wsi: str | None = None,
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
            status_str: Any = None,
            frequency: Any = None,
            sweeps: dict[str, Sweep] | Sequence[Sweep] | None = None,
            radar_parameters: RadarGroup | None = None,
            lidar_parameters: LidarGroup | None = None,
            radar_calibration: CalibrationGroup | None = None,
            lidar_calibration: OpenGroup | None = None,
            georeference_correction: CorrectionGroup | None = None,
            sweep_group_name: Any = None,
            sweep_fixed_angle: Any = None,
        ) -> None: ...


class Variable(VariableView, schema=SCHEMA, layout="variable"):
    """A variable of metadata."""

    long_name: Attr[str] = Attr()
    """A name for people."""
    units: Attr[str] = Attr()
    """Its units, which the builder takes from the variable's row."""
    fill_value: Attr[Any] = Attr()
    """The code for no value."""
    standard_name: Attr[str] = Attr()
    """Its CF name."""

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
            standard_name: str | None = None,
        ) -> None: ...


class Instant(VariableView, schema=SCHEMA, layout="instant"):
    """A time, as text or as a number."""

    long_name: Attr[str] = Attr()
    """A name for people."""
    units: Attr[str] = Attr()
    """The time from which a number counts."""
    fill_value: Attr[Any] = Attr()
    """The code for no value."""
    standard_name: Attr[str] = Attr()
    """Its CF name."""
    calendar: Attr[str] = Attr()
    """The calendar."""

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
            standard_name: str | None = None,
            calendar: str | None = None,
        ) -> None: ...


class Sweep(GroupView, schema=SCHEMA, layout="sweep"):
    """One sweep."""

    time: Child[Time] = Child()
    """The middle of each ray."""
    range: Child[Range] = Child()
    """The centre of each gate."""
    azimuth: Child[Azimuth] = Child()
    """From true north, at the middle of the ray."""
    elevation: Child[Elevation] = Child()
    """From the horizontal, at the middle of the ray."""
    scan_rate: Child[Variable] = Child()
    """Positive clockwise or upwards."""
    antenna_transition: Child[Variable] = Child()
    """1 while the antenna moves between sweeps."""
    georefs_applied: Child[Variable] = Child()
    """1 if azimuth and elevation allow for the platform's attitude."""
    sweep_number: Child[Variable] = Child()
    """Its place in the volume."""
    sweep_mode: Child[Variable] = Child()
    """How the antenna moves."""
    fixed_angle: Child[Variable] = Child()
    """The intended elevation, or azimuth for an RHI."""
    target_scan_rate: Child[Variable] = Child()
    """The intended speed of the antenna."""
    rays_are_indexed: Child[Variable] = Child()
    """Whether the angles lie on a regular grid."""
    ray_angle_res: Child[Variable] = Child()
    """The step of that grid."""
    qc_procedures: Child[Variable] = Child()
    """The quality control applied."""
    follow_mode: Child[Variable] = Child()
    """What the antenna follows."""
    prt_mode: Child[Variable] = Child()
    """The pulsing scheme."""
    polarization_mode: Child[Variable] = Child()
    """The polarisations in use."""
    polarization_sequence: Child[Variable] = Child()
    """H or V for each pulse of a hybrid scheme. The texts have a letter for each prt; CfRadial 1's
    single text is accepted too.
    """
    frequency: Child[Variable] = Child()
    """The transmitted frequencies."""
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
    """The Nyquist velocity after any unfolding."""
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
    r_calib_index: Child[Variable] = Child()
    """The calibration that applies to each ray."""
    fields: Named[Field] = Named()
    """The fields, under any names."""
    spectra: Named[Spectrum] = Named()
    """Spectra, one to a row."""
    time_reference: Child[Variable] = Child()
    """The time from which ray times count."""
    spectrum_group_names: Child[Variable] = Child()
    """The names of the groups of spectra."""
    georeference: Child[Georeference] = Child()
    """Position and attitude at each ray."""
    monitoring: Child[Monitoring] = Child()
    """What the radar measured of itself at each ray."""
    lidar_monitoring: Child[OpenGroup] = Child()
    """What a lidar measured of itself at each ray."""
    spectrum_groups: Named[SpectrumGroup] = Named()
    """The groups of spectra, under any names."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            time: Any = None,
            range: Any = None,
            azimuth: Any = None,
            elevation: Any = None,
            scan_rate: Any = None,
            antenna_transition: Any = None,
            georefs_applied: Any = None,
            sweep_number: Any = None,
            sweep_mode: Any = None,
            fixed_angle: Any = None,
            target_scan_rate: Any = None,
            rays_are_indexed: Any = None,
            ray_angle_res: Any = None,
            qc_procedures: Any = None,
            follow_mode: Any = None,
            prt_mode: Any = None,
            polarization_mode: Any = None,
            polarization_sequence: Any = None,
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
            r_calib_index: Any = None,
            fields: dict[str, Field] | Sequence[Field] | None = None,
            spectra: dict[str, Spectrum] | Sequence[Spectrum] | None = None,
            time_reference: Any = None,
            spectrum_group_names: Any = None,
            georeference: Georeference | None = None,
            monitoring: Monitoring | None = None,
            lidar_monitoring: OpenGroup | None = None,
            spectrum_groups: dict[str, SpectrumGroup] | Sequence[SpectrumGroup] | None = None,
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
        ) -> None: ...


class Field(VariableView, schema=SCHEMA, layout="field"):
    """A moment, or anything else that each gate has."""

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
    valid_range: Attr[NDArray[Any]] = Attr()
    """The least and greatest valid code."""
    wmo__parameter_uri: Attr[str] = Attr()
    """The entry for its quantity in a registry of codes."""
    wmo__parameter_name: Attr[str] = Attr()
    """The name of that entry."""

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
            valid_range: Any = None,
            wmo__parameter_uri: str | None = None,
            wmo__parameter_name: str | None = None,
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


class Georeference(GroupView, schema=SCHEMA, layout="georeference"):
    """Where a moving platform was, and how it lay, at each ray."""

    latitude: Child[Variable] = Child()
    """Of the instrument. In degrees_north."""
    longitude: Child[Variable] = Child()
    """Of the instrument. In degrees_east."""
    altitude: Child[Variable] = Child()
    """Of the antenna's pivot above sea level. In meters."""
    altitude_agl: Child[Variable] = Child()
    """The same above the ground. In meters."""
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
    georefs_applied: Child[Variable] = Child()
    """1 if azimuth and elevation allow for the platform's attitude."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            latitude: Any = None,
            longitude: Any = None,
            altitude: Any = None,
            altitude_agl: Any = None,
            heading: Any = None,
            roll: Any = None,
            pitch: Any = None,
            drift: Any = None,
            rotation: Any = None,
            tilt: Any = None,
            eastward_velocity: Any = None,
            northward_velocity: Any = None,
            vertical_velocity: Any = None,
            eastward_wind: Any = None,
            northward_wind: Any = None,
            vertical_wind: Any = None,
            heading_rate: Any = None,
            roll_rate: Any = None,
            pitch_rate: Any = None,
            georefs_applied: Any = None,
        ) -> None: ...


class Monitoring(GroupView, schema=SCHEMA, layout="monitoring"):
    """What the radar measured of itself at each ray."""

    radar_measured_transmit_power_h: Child[Variable] = Child()
    """Transmitted power, H."""
    radar_measured_transmit_power_v: Child[Variable] = Child()
    """Transmitted power, V."""
    radar_measured_sky_noise: Child[Variable] = Child()
    """Noise with the antenna connected."""
    radar_measured_cold_noise: Child[Variable] = Child()
    """Noise with the noise source connected but off."""
    radar_measured_hot_noise: Child[Variable] = Child()
    """Noise with the noise source on."""
    phase_difference_transmit_hv: Child[Variable] = Child()
    """Between the transmitted H and V. In degrees."""
    antenna_pointing_accuracy_elev: Child[Variable] = Child()
    """How well the elevation is known. In degrees."""
    antenna_pointing_accuracy_az: Child[Variable] = Child()
    """How well the azimuth is known. In degrees."""
    calibration_offset_h: Child[Variable] = Child()
    """Offset of the calibration, H. In dB."""
    calibration_offset_v: Child[Variable] = Child()
    """Offset of the calibration, V. In dB."""
    zdr_offset: Child[Variable] = Child()
    """Bias of ZDR. In dB."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            radar_measured_transmit_power_h: Any = None,
            radar_measured_transmit_power_v: Any = None,
            radar_measured_sky_noise: Any = None,
            radar_measured_cold_noise: Any = None,
            radar_measured_hot_noise: Any = None,
            phase_difference_transmit_hv: Any = None,
            antenna_pointing_accuracy_elev: Any = None,
            antenna_pointing_accuracy_az: Any = None,
            calibration_offset_h: Any = None,
            calibration_offset_v: Any = None,
            zdr_offset: Any = None,
        ) -> None: ...


class OpenGroup(GroupView, schema=SCHEMA, layout="open_group"):
    """A group that the texts name, but give no variable."""


    if TYPE_CHECKING:

        def __init__(self) -> None: ...


class SpectrumGroup(GroupView, schema=SCHEMA, layout="spectrum_group"):
    """Spectra, stored only for the gates whose index points at one."""

    spectrum_index: Child[SpectrumIndex] = Child()
    """Each gate's row of the spectra; -1 where it has none."""
    spectra: Named[Spectrum] = Named()
    """Spectra, one to a row, under any names."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            spectrum_index: Any = None,
            spectra: dict[str, Spectrum] | Sequence[Spectrum] | None = None,
        ) -> None: ...


class SpectrumIndex(VariableView, schema=SCHEMA, layout="spectrum_index"):
    """Each gate's row of the spectra."""

    fill_value: Attr[Any] = Attr()
    """The code for a gate without a spectrum."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            fill_value: Any = None,
        ) -> None: ...


class RadarGroup(GroupView, schema=SCHEMA, layout="radar_group"):
    """What holds for the radar."""

    radar_antenna_gain_h: Child[Variable] = Child()
    """Nominal gain, H."""
    radar_antenna_gain_v: Child[Variable] = Child()
    """Nominal gain, V."""
    radar_beam_width_h: Child[Variable] = Child()
    """Half-power width of the beam, H."""
    radar_beam_width_v: Child[Variable] = Child()
    """Half-power width of the beam, V."""
    radar_receiver_bandwidth: Child[Variable] = Child()
    """Bandwidth of the receiver."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            radar_antenna_gain_h: Any = None,
            radar_antenna_gain_v: Any = None,
            radar_beam_width_h: Any = None,
            radar_beam_width_v: Any = None,
            radar_receiver_bandwidth: Any = None,
        ) -> None: ...


class LidarGroup(GroupView, schema=SCHEMA, layout="lidar_group"):
    """What holds for the lidar."""

    lidar_beam_divergence: Child[Variable] = Child()
    """Spread of the transmitted beam."""
    lidar_field_of_view: Child[Variable] = Child()
    """Angle that the receiver sees."""
    lidar_aperture_diameter: Child[Variable] = Child()
    """Width of the aperture."""
    lidar_aperture_efficiency: Child[Variable] = Child()
    """Efficiency of the aperture."""
    lidar_peak_power: Child[Variable] = Child()
    """Peak power of a pulse."""
    lidar_pulse_energy: Child[Variable] = Child()
    """Energy of a pulse."""
    lidar_constant: Child[Variable] = Child()
    """The calibration constant."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            lidar_beam_divergence: Any = None,
            lidar_field_of_view: Any = None,
            lidar_aperture_diameter: Any = None,
            lidar_aperture_efficiency: Any = None,
            lidar_peak_power: Any = None,
            lidar_pulse_energy: Any = None,
            lidar_constant: Any = None,
        ) -> None: ...


class CalibrationGroup(GroupView, schema=SCHEMA, layout="calibration_group"):
    """The calibrations. In the file, names lack the r_calib_ that their accessors keep."""

    r_calib_time: Child[Instant] = Child()
    """When it was made."""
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
    """The radar constant in dB, for metres and milliwatts, H."""
    r_calib_radar_constant_v: Child[Variable] = Child()
    """The radar constant in dB, for metres and milliwatts, V."""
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
    calib_index: Child[Variable] = Child()
    """The number by which rays point at each calibration."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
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
            calib_index: Any = None,
        ) -> None: ...


class CorrectionGroup(GroupView, schema=SCHEMA, layout="correction_group"):
    """Corrections to position and attitude."""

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

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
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
        ) -> None: ...
