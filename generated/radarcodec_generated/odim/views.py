# Generated from the odim spec by `radarcodec generate`. Do not edit.
"""Typed access to ODIM_H5 files."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from numpy.typing import NDArray

from radarcodec.runtime.for_tree import Attr, Child, GroupView, Inherited, Numbered, VariableView

from .schema import SCHEMA

# The standard chooses the names.
# ruff: noqa: N803, N815, RUF100
__all__ = [
    "Array",
    "Dataset",
    "File",
    "How",
    "Layer",
    "Legend",
    "Palette",
    "Quality",
    "What",
    "Where",
]


class File(GroupView, schema=SCHEMA, layout="file"):
    """An ODIM_H5 file."""

    Conventions: Attr[str] = Attr()
    """The information model and its version."""
    what: Inherited[What] = Inherited()
    """What the file holds and when it is valid."""
    where: Inherited[Where] = Inherited()
    """Geometry that all datasets share."""
    datasets: Numbered[Dataset] = Numbered()
    """One scan, image, cross-section or profile each."""
    how: Inherited[How] = Inherited()
    """Instrument and processing details that all datasets share."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            spec_version: str | None = None,
            Conventions: str | None = None,
            what: What | None = None,
            where: Where | None = None,
            datasets: Sequence[Dataset] | None = None,
            how: How | None = None,
        ) -> None: ...


class What(GroupView, schema=SCHEMA, layout="what"):
    """What the data are. A group shows what those above it hold, unless it has its own."""

    object: Attr[str] = Attr()
    """The kind of file."""
    version: Attr[str] = Attr()
    """The version; it agrees with /Conventions."""
    date: Attr[str] = Attr()
    """The nominal date."""
    time: Attr[str] = Attr()
    """The nominal time, in UTC."""
    source: Attr[str] = Attr()
    """Identifiers of the radar or centre."""
    product: Attr[str] = Attr()
    """The kind of product."""
    prodname: Attr[str] = Attr()
    """A name for a product that is not a scan."""
    prodpar: Attr[Any] = Attr()
    """Height in m above the radar for CAPPI and PCAPPI, elevation for PPI, threshold in dBZ for
    ETOP and EBASE, azimuth for RHI, and the bottom and top in m for VIL.
    """
    startdate: Attr[str] = Attr()
    """The date on which it starts."""
    starttime: Attr[str] = Attr()
    """The time at which it starts."""
    enddate: Attr[str] = Attr()
    """The date on which it ends."""
    endtime: Attr[str] = Attr()
    """The time at which it ends."""
    quantity: Attr[str] = Attr()
    """What is measured."""
    gain: Attr[float] = Attr()
    """value = offset + gain * code."""
    offset: Attr[float] = Attr()
    """The value of code 0."""
    nodata: Attr[float] = Attr()
    """The code where the radar did not look."""
    undetect: Attr[float] = Attr()
    """The code where it looked and found nothing."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            object: str | None = None,
            version: str | None = None,
            date: str | None = None,
            time: str | None = None,
            source: str | None = None,
            product: str | None = None,
            prodname: str | None = None,
            prodpar: Any = None,
            startdate: str | None = None,
            starttime: str | None = None,
            enddate: str | None = None,
            endtime: str | None = None,
            quantity: str | None = None,
            gain: float | None = None,
            offset: float | None = None,
            nodata: float | None = None,
            undetect: float | None = None,
        ) -> None: ...


class Where(GroupView, schema=SCHEMA, layout="where"):
    """Where the data are. A group shows what those above it hold, unless it has its own."""

    lon: Attr[float] = Attr()
    """Longitude of the antenna on WGS 84. In degree_east."""
    lat: Attr[float] = Attr()
    """Latitude of the antenna on WGS 84. In degree_north."""
    height: Attr[float] = Attr()
    """Height of the antenna's centre above sea level. In m."""
    elangle: Attr[float] = Attr()
    """Elevation of the antenna."""
    nbins: Attr[int] = Attr()
    """Bins in a ray."""
    rstart: Attr[float] = Attr()
    """Range to the near edge of the first bin."""
    rscale: Attr[float] = Attr()
    """Distance from one bin to the next. In m."""
    nrays: Attr[int] = Attr()
    """Rays."""
    a1gate: Attr[int] = Attr()
    """The row that was measured first. It does not turn the rows."""
    startaz: Attr[float] = Attr()
    """Azimuth at which a sector's first ray starts. In degree."""
    stopaz: Attr[float] = Attr()
    """Azimuth at which its last ray ends. In degree."""
    startel: Attr[float] = Attr()
    """Elevation at which a sector's first ray starts. In degree."""
    stopel: Attr[float] = Attr()
    """Elevation at which its last ray ends. In degree."""
    projdef: Attr[str] = Attr()
    """The map projection."""
    xsize: Attr[int] = Attr()
    """Columns."""
    ysize: Attr[int] = Attr()
    """Rows."""
    zsize: Attr[int] = Attr()
    """Layers of a 3-D product."""
    zstart: Attr[float] = Attr()
    """Height of the lowest layer. In m."""
    xscale: Attr[float] = Attr()
    """Width of a pixel in the projection's coordinates. In m."""
    yscale: Attr[float] = Attr()
    """Height of a pixel in the projection's coordinates. In m."""
    zscale: Attr[float] = Attr()
    """Depth of a layer. In m."""
    ztop: Attr[NDArray[Any]] = Attr()
    """Top of each layer above sea level. In m."""
    zbottom: Attr[NDArray[Any]] = Attr()
    """Bottom of each layer above sea level. In m."""
    LL_lon: Attr[float] = Attr()
    """Longitude of the image's outer lower left corner. In degree_east."""
    LL_lat: Attr[float] = Attr()
    """Latitude of that corner. In degree_north."""
    UL_lon: Attr[float] = Attr()
    """Longitude of the outer upper left corner. In degree_east."""
    UL_lat: Attr[float] = Attr()
    """Latitude of that corner. In degree_north."""
    UR_lon: Attr[float] = Attr()
    """Longitude of the outer upper right corner. In degree_east."""
    UR_lat: Attr[float] = Attr()
    """Latitude of that corner. In degree_north."""
    LR_lon: Attr[float] = Attr()
    """Longitude of the outer lower right corner. In degree_east."""
    LR_lat: Attr[float] = Attr()
    """Latitude of that corner. In degree_north."""
    minheight: Attr[float] = Attr()
    """The bottom above sea level."""
    maxheight: Attr[float] = Attr()
    """The top above sea level."""
    az_angle: Attr[float] = Attr()
    """Azimuth of an RHI. In degree."""
    angles: Attr[NDArray[Any]] = Attr()
    """The elevation of each ray of an RHI. Py-ART reads no ELEV object without it, and needs
    numbers where version 2.0 has a sequence.
    """
    range: Attr[float] = Attr()
    """Greatest range of an RHI. Gate ranges never rest on it."""
    start_lon: Attr[float] = Attr()
    """Longitude of the left edge. In degree_east."""
    start_lat: Attr[float] = Attr()
    """Latitude of the left edge. In degree_north."""
    stop_lon: Attr[float] = Attr()
    """Longitude of the right edge. In degree_east."""
    stop_lat: Attr[float] = Attr()
    """Latitude of the right edge. In degree_north."""
    levels: Attr[int] = Attr()
    """Levels in the profile."""
    interval: Attr[float] = Attr()
    """Distance between levels; 0 if it varies. In m."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            lon: float | None = None,
            lat: float | None = None,
            height: float | None = None,
            elangle: float | None = None,
            nbins: int | None = None,
            rstart: float | None = None,
            rscale: float | None = None,
            nrays: int | None = None,
            a1gate: int | None = None,
            startaz: float | None = None,
            stopaz: float | None = None,
            startel: float | None = None,
            stopel: float | None = None,
            projdef: str | None = None,
            xsize: int | None = None,
            ysize: int | None = None,
            zsize: int | None = None,
            zstart: float | None = None,
            xscale: float | None = None,
            yscale: float | None = None,
            zscale: float | None = None,
            ztop: Any = None,
            zbottom: Any = None,
            LL_lon: float | None = None,
            LL_lat: float | None = None,
            UL_lon: float | None = None,
            UL_lat: float | None = None,
            UR_lon: float | None = None,
            UR_lat: float | None = None,
            LR_lon: float | None = None,
            LR_lat: float | None = None,
            minheight: float | None = None,
            maxheight: float | None = None,
            az_angle: float | None = None,
            angles: Any = None,
            range: float | None = None,
            start_lon: float | None = None,
            start_lat: float | None = None,
            stop_lon: float | None = None,
            stop_lat: float | None = None,
            levels: int | None = None,
            interval: float | None = None,
        ) -> None: ...


class Dataset(GroupView, schema=SCHEMA, layout="dataset"):
    """One scan, image, cross-section or profile."""

    what: Inherited[What] = Inherited()
    """The product and its times."""
    where: Inherited[Where] = Inherited()
    """Its geometry."""
    layers: Numbered[Layer] = Numbered()
    """One quantity each."""
    how: Inherited[How] = Inherited()
    """Its instrument and processing details."""
    qualities: Numbered[Quality] = Numbered()
    """Measures of quality that apply to all that this group holds."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            what: What | None = None,
            where: Where | None = None,
            layers: Sequence[Layer] | None = None,
            how: How | None = None,
            qualities: Sequence[Quality] | None = None,
        ) -> None: ...


class Layer(GroupView, schema=SCHEMA, layout="layer"):
    """One quantity of a dataset."""

    what: Inherited[What] = Inherited()
    """The quantity and its packing."""
    where: Inherited[Where] = Inherited()
    """Geometry of its own."""
    how: Inherited[How] = Inherited()
    """Details of its own."""
    data: Child[Array] = Child()
    """The stored codes. Rays are rows; images start at the upper left."""
    palette: Child[Palette] = Child()
    """Red, green and blue for each code."""
    legend: Child[Legend] = Child()
    """What each class of a discrete quantity means."""
    qualities: Numbered[Quality] = Numbered()
    """Measures of quality that apply to all that this group holds."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            what: What | None = None,
            where: Where | None = None,
            how: How | None = None,
            data: Any = None,
            palette: Any = None,
            legend: Any = None,
            qualities: Sequence[Quality] | None = None,
        ) -> None: ...


class How(GroupView, schema=SCHEMA, layout="how"):
    """How the data were made. A group shows what those above it hold, unless it has its own.
    Producers may add attributes and subgroups.
    """

    extensions: Attr[str] = Attr()
    """Names of extensions to this version."""
    task: Attr[str] = Attr()
    """The acquisition task or the product's generator."""
    task_args: Attr[str] = Attr()
    """The task's arguments."""
    data_origin: Attr[list[str]] = Attr()
    """The quantities and quality fields from which this one was made."""
    startepochs: Attr[float] = Attr()
    """The start, in seconds since 1970."""
    endepochs: Attr[float] = Attr()
    """The end, in seconds since 1970."""
    system: Attr[str] = Attr()
    """The make and model of the radar."""
    TXtype: Attr[str] = Attr()
    """The kind of transmitter."""
    poltype: Attr[str] = Attr()
    """The polarisations of which the radar is capable."""
    polmode: Attr[str] = Attr()
    """The polarisations in use."""
    software: Attr[str] = Attr()
    """The processing software."""
    sw_version: Attr[str] = Attr()
    """Its version."""
    zr_a: Attr[float] = Attr()
    """a in Z = a R^b."""
    zr_b: Attr[float] = Attr()
    """b in Z = a R^b."""
    kr_a: Attr[float] = Attr()
    """a in R = a KDP^b."""
    kr_b: Attr[float] = Attr()
    """b in R = a KDP^b."""
    simulated: Attr[bool] = Attr()
    """Whether the data are modelled or forecast."""
    platform_type: Attr[str] = Attr()
    """What carries the radar."""
    frequency: Attr[float] = Attr()
    """The transmitted frequency. In Hz."""
    wavelength: Attr[float] = Attr()
    """The transmitted wavelength. In cm."""
    antspeed: Attr[float] = Attr()
    """Speed of the antenna; positive clockwise and upwards. In degree/s."""
    pulsewidth: Attr[float] = Attr()
    """Length of the pulse."""
    RXbandwidth: Attr[float] = Attr()
    """Bandwidth of the receiver for that pulse."""
    lowprf: Attr[float] = Attr()
    """The lowest pulse repetition frequency. In Hz."""
    midprf: Attr[float] = Attr()
    """The middle one. In Hz."""
    highprf: Attr[float] = Attr()
    """The highest one. In Hz."""
    TXlossH: Attr[float] = Attr()
    """Loss from the calibration plane to the feed horn, horizontal. In dB."""
    TXlossV: Attr[float] = Attr()
    """The same, vertical. In dB."""
    injectlossH: Attr[float] = Attr()
    """Loss from the test generator to the calibration plane, horizontal. In dB."""
    injectlossV: Attr[float] = Attr()
    """The same, vertical. In dB."""
    RXlossH: Attr[float] = Attr()
    """Loss from the antenna to the receiver, horizontal. In dB."""
    RXlossV: Attr[float] = Attr()
    """Loss from the antenna to the receiver, vertical. In dB."""
    radomelossH: Attr[float] = Attr()
    """One-way loss in a dry radome, horizontal. In dB."""
    radomelossV: Attr[float] = Attr()
    """The same, vertical. In dB."""
    antgainH: Attr[float] = Attr()
    """Gain of the antenna, horizontal. In dB."""
    antgainV: Attr[float] = Attr()
    """Gain of the antenna, vertical. In dB."""
    beamwH: Attr[float] = Attr()
    """Half-power width of the beam in the horizontal plane. In degree."""
    beamwV: Attr[float] = Attr()
    """Half-power width of the beam in the vertical plane. In degree."""
    beamwidth: Attr[float] = Attr()
    """Half-power width of the beam. In degree."""
    gasattn: Attr[float] = Attr()
    """Attenuation by gases that the processor assumes."""
    radconstH: Attr[float] = Attr()
    """The radar constant of ODIM's Appendix A, horizontal. In dB."""
    radconstV: Attr[float] = Attr()
    """The radar constant of ODIM's Appendix A, vertical. In dB."""
    nomTXpower: Attr[float] = Attr()
    """Nominal peak power at the transmitter's output."""
    powerdiff: Attr[float] = Attr()
    """Horizontal less vertical power at the feed horn. In dB."""
    phasediff: Attr[float] = Attr()
    """Phase between the polarisations at the first valid bins. In degree."""
    NI: Attr[float] = Attr()
    """The Nyquist velocity. In m/s."""
    Vsamples: Attr[int] = Attr()
    """Pulses in a velocity estimate."""
    scan_count: Attr[int] = Attr()
    """Scans in the volume."""
    scan_index: Attr[int] = Attr()
    """This scan's place in time, from 1."""
    scan_optimized: Attr[str] = Attr()
    """The quantity for which the scan is tuned."""
    astart: Attr[float] = Attr()
    """Azimuth of the first row's leading edge. In degree."""
    azmethod: Attr[str] = Attr()
    """How samples were combined in azimuth."""
    elmethod: Attr[str] = Attr()
    """How they were combined in elevation."""
    binmethod: Attr[str] = Attr()
    """How they were combined in range."""
    binmethod_avg: Attr[int] = Attr()
    """Samples in range that make one bin."""
    startazA: Attr[NDArray[Any]] = Attr()
    """Azimuth at which each ray starts. In degree."""
    stopazA: Attr[NDArray[Any]] = Attr()
    """Azimuth at which each ray ends. In degree."""
    startelA: Attr[NDArray[Any]] = Attr()
    """Elevation at which each ray starts. In degree."""
    stopelA: Attr[NDArray[Any]] = Attr()
    """Elevation at which each ray ends. In degree."""
    startT: Attr[NDArray[Any]] = Attr()
    """Start of each ray, in seconds since 1970. In s."""
    stopT: Attr[NDArray[Any]] = Attr()
    """End of each ray, in seconds since 1970. In s."""
    prt: Attr[NDArray[Any]] = Attr()
    """Pulse repetition time of each ray. In s."""
    prt_ratio: Attr[NDArray[Any]] = Attr()
    """Ratio of the two pulse repetition times of each ray."""
    TXpower: Attr[NDArray[Any]] = Attr()
    """Peak power at the calibration plane for each ray."""
    NEZH_A: Attr[NDArray[Any]] = Attr()
    """NEZH for each ray. In dBZ."""
    NEZV_A: Attr[NDArray[Any]] = Attr()
    """NEZV for each ray. In dBZ."""
    nsampleH_A: Attr[NDArray[Any]] = Attr()
    """nsampleH for each ray. In dBm."""
    nsampleV_A: Attr[NDArray[Any]] = Attr()
    """nsampleV for each ray. In dBm."""
    zr_a_A: Attr[NDArray[Any]] = Attr()
    """zr_a for each bin."""
    zr_b_A: Attr[NDArray[Any]] = Attr()
    """zr_b for each bin."""
    kr_a_A: Attr[NDArray[Any]] = Attr()
    """kr_a for each bin."""
    kr_b_A: Attr[NDArray[Any]] = Attr()
    """kr_b for each bin."""
    melting_layer_top_A: Attr[NDArray[Any]] = Attr()
    """melting_layer_top for each bin. In m."""
    melting_layer_bottom_A: Attr[NDArray[Any]] = Attr()
    """melting_layer_bottom for each bin. In m."""
    top_heights: Attr[NDArray[Any]] = Attr()
    """Top of each layer. In m."""
    bottom_heights: Attr[NDArray[Any]] = Attr()
    """Bottom of each layer. In m."""
    angles: Attr[NDArray[Any]] = Attr()
    """The elevations used, in the order measured."""
    arotation: Attr[NDArray[Any]] = Attr()
    """Speed of the antenna at each of them."""
    camethod: Attr[str] = Attr()
    """How values were put on the grid."""
    nodes: Attr[list[str]] = Attr()
    """The radars in a composite."""
    missing_nodes: Attr[list[str]] = Attr()
    """The radars expected but absent. Version 2.4.1 added it; files call that 2.4."""
    ACCnum: Attr[int] = Attr()
    """Images in an accumulation."""
    minrange: Attr[float] = Attr()
    """The nearest range used."""
    maxrange: Attr[float] = Attr()
    """The farthest range used."""
    sample_size: Attr[NDArray[Any]] = Attr()
    """Samples in each level."""
    dealiased: Attr[bool] = Attr()
    """Whether velocities were dealiased."""
    vpmethod: Attr[str] = Attr()
    """How the profile was derived, such as VAD or VVP."""
    pointaccEL: Attr[float] = Attr()
    """Pointing error in elevation."""
    pointaccAZ: Attr[float] = Attr()
    """Pointing error in azimuth."""
    anglesync: Attr[str] = Attr()
    """The angle to which rays are locked."""
    anglesyncRes: Attr[float] = Attr()
    """The step of that lock. In degree."""
    malfunc: Attr[bool] = Attr()
    """Whether a failure makes the data unusable."""
    radar_msg: Attr[str] = Attr()
    """What failed."""
    radhoriz: Attr[float] = Attr()
    """The radar's greatest range."""
    NEZH: Attr[float] = Attr()
    """System noise as reflectivity at 1 km, horizontal. In dBZ."""
    NEZV: Attr[float] = Attr()
    """The same, vertical. In dBZ."""
    OUR: Attr[float] = Attr()
    """Share of the time in which the radar works. In percent."""
    Dclutter: Attr[list[str]] = Attr()
    """The Doppler clutter filters used."""
    clutterType: Attr[str] = Attr()
    """The kind of clutter filter."""
    clutterMap: Attr[str] = Attr()
    """The file of the clutter map."""
    zcalH: Attr[float] = Attr()
    """Calibration offset, horizontal. In dB."""
    zcalV: Attr[float] = Attr()
    """The same, vertical. In dB."""
    zdrcal: Attr[float] = Attr()
    """Calibration offset of ZDR. In dB."""
    nsampleH: Attr[float] = Attr()
    """Sampled noise, horizontal. In dBm."""
    nsampleV: Attr[float] = Attr()
    """The same, vertical. In dBm."""
    comment: Attr[str] = Attr()
    """Free text."""
    SQI: Attr[float] = Attr()
    """Threshold on the signal quality index."""
    CSR: Attr[float] = Attr()
    """Threshold on the ratio of clutter to signal."""
    LOG: Attr[float] = Attr()
    """Threshold above the noise. In dB."""
    LOG_threshold: Attr[float] = Attr()
    """Threshold above the noise. In dB."""
    VPRCorr: Attr[bool] = Attr()
    """Whether the vertical profile of reflectivity was corrected for."""
    melting_layer_top: Attr[Any] = Attr()
    """Top of the melting layer above sea level."""
    melting_layer_bottom: Attr[Any] = Attr()
    """Its bottom."""
    min: Attr[float] = Attr()
    """The least value of a continuous quality measure."""
    max: Attr[float] = Attr()
    """Its greatest value."""
    step: Attr[float] = Attr()
    """Its step."""
    levels: Attr[int] = Attr()
    """Classes in a legend."""
    peakpwr: Attr[float] = Attr()
    """Peak power."""
    avgpwr: Attr[float] = Attr()
    """Mean power."""
    dynrange: Attr[float] = Attr()
    """Dynamic range. In dB."""
    RAC: Attr[float] = Attr()
    """Correction for attenuation with range. In dB."""
    BBC: Attr[bool] = Attr()
    """Whether the bright band was corrected for."""
    PAC: Attr[float] = Attr()
    """Correction for attenuation by precipitation. In dB."""
    SNRT: Attr[float] = Attr()
    """Threshold on SNR. In dB."""
    SNR_threshold: Attr[float] = Attr()
    """Threshold on SNR. In dB."""
    SNRHCT: Attr[float] = Attr()
    """Threshold on SNRHC. In dB."""
    SNRHC_threshold: Attr[float] = Attr()
    """Threshold on SNRHC. In dB."""
    SNRHXT: Attr[float] = Attr()
    """Threshold on SNRHX. In dB."""
    SNRHX_threshold: Attr[float] = Attr()
    """Threshold on SNRHX. In dB."""
    SNRVCT: Attr[float] = Attr()
    """Threshold on SNRVC. In dB."""
    SNRVC_threshold: Attr[float] = Attr()
    """Threshold on SNRVC. In dB."""
    SNRVXT: Attr[float] = Attr()
    """Threshold on SNRVX. In dB."""
    SNRVX_threshold: Attr[float] = Attr()
    """Threshold on SNRVX. In dB."""
    polarization: Attr[str] = Attr()
    """The transmitted polarisation."""
    MDS: Attr[float] = Attr()
    """The weakest signal detectable."""
    base_1km_hc: Attr[float] = Attr()
    """Reflectivity at 1 km that equals the noise, co-polar H. In dBZ."""
    base_1km_vc: Attr[float] = Attr()
    """The same, co-polar V. In dBZ."""
    smoothed_PHIDP: Attr[bool] = Attr()
    """Whether PHIDP or UPHIDP was smoothed."""
    altitude_agl: Attr[float] = Attr()
    """Height of the antenna's pivot above the ground. In m."""
    metadata_changed: Attr[list[str]] = Attr()
    """The attributes that were changed afterwards."""
    rpm: Attr[float] = Attr()
    """Turns of the antenna in a minute. In rpm."""
    elevspeed: Attr[float] = Attr()
    """Speed of the antenna in elevation. In degree/s."""
    startazT: Attr[NDArray[Any]] = Attr()
    """Start of each ray of a scan. In s."""
    stopazT: Attr[NDArray[Any]] = Attr()
    """End of each ray of a scan. In s."""
    startelT: Attr[NDArray[Any]] = Attr()
    """Start of each ray of an RHI. In s."""
    stopelT: Attr[NDArray[Any]] = Attr()
    """End of each ray of an RHI. In s."""
    elangles: Attr[NDArray[Any]] = Attr()
    """Elevation of each ray."""
    S2N: Attr[float] = Attr()
    """Threshold on SNR. In dB."""
    freeze: Attr[float] = Attr()
    """The freezing level above sea level. In km."""
    azangles: Attr[Any] = Attr()
    """start:stop azimuths of each ray."""
    aztimes: Attr[list[str]] = Attr()
    """start:stop times of each ray, as HHMMSS.sss."""
    TXloss: Attr[float] = Attr()
    """Loss in transmission. In dB."""
    RXloss: Attr[float] = Attr()
    """Loss in reception. In dB."""
    antgain: Attr[float] = Attr()
    """Gain of the antenna. In dB."""
    radomeloss: Attr[float] = Attr()
    """One-way loss in the radome. In dB."""
    NEZ: Attr[float] = Attr()
    """System noise as reflectivity at 1 km. In dBZ."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            extensions: str | None = None,
            task: str | None = None,
            task_args: str | None = None,
            data_origin: list[str] | None = None,
            startepochs: float | None = None,
            endepochs: float | None = None,
            system: str | None = None,
            TXtype: str | None = None,
            poltype: str | None = None,
            polmode: str | None = None,
            software: str | None = None,
            sw_version: str | None = None,
            zr_a: float | None = None,
            zr_b: float | None = None,
            kr_a: float | None = None,
            kr_b: float | None = None,
            simulated: bool | None = None,
            platform_type: str | None = None,
            frequency: float | None = None,
            wavelength: float | None = None,
            antspeed: float | None = None,
            pulsewidth: float | None = None,
            RXbandwidth: float | None = None,
            lowprf: float | None = None,
            midprf: float | None = None,
            highprf: float | None = None,
            TXlossH: float | None = None,
            TXlossV: float | None = None,
            injectlossH: float | None = None,
            injectlossV: float | None = None,
            RXlossH: float | None = None,
            RXlossV: float | None = None,
            radomelossH: float | None = None,
            radomelossV: float | None = None,
            antgainH: float | None = None,
            antgainV: float | None = None,
            beamwH: float | None = None,
            beamwV: float | None = None,
            beamwidth: float | None = None,
            gasattn: float | None = None,
            radconstH: float | None = None,
            radconstV: float | None = None,
            nomTXpower: float | None = None,
            powerdiff: float | None = None,
            phasediff: float | None = None,
            NI: float | None = None,
            Vsamples: int | None = None,
            scan_count: int | None = None,
            scan_index: int | None = None,
            scan_optimized: str | None = None,
            astart: float | None = None,
            azmethod: str | None = None,
            elmethod: str | None = None,
            binmethod: str | None = None,
            binmethod_avg: int | None = None,
            startazA: Any = None,
            stopazA: Any = None,
            startelA: Any = None,
            stopelA: Any = None,
            startT: Any = None,
            stopT: Any = None,
            prt: Any = None,
            prt_ratio: Any = None,
            TXpower: Any = None,
            NEZH_A: Any = None,
            NEZV_A: Any = None,
            nsampleH_A: Any = None,
            nsampleV_A: Any = None,
            zr_a_A: Any = None,
            zr_b_A: Any = None,
            kr_a_A: Any = None,
            kr_b_A: Any = None,
            melting_layer_top_A: Any = None,
            melting_layer_bottom_A: Any = None,
            top_heights: Any = None,
            bottom_heights: Any = None,
            angles: Any = None,
            arotation: Any = None,
            camethod: str | None = None,
            nodes: list[str] | None = None,
            missing_nodes: list[str] | None = None,
            ACCnum: int | None = None,
            minrange: float | None = None,
            maxrange: float | None = None,
            sample_size: Any = None,
            dealiased: bool | None = None,
            vpmethod: str | None = None,
            pointaccEL: float | None = None,
            pointaccAZ: float | None = None,
            anglesync: str | None = None,
            anglesyncRes: float | None = None,
            malfunc: bool | None = None,
            radar_msg: str | None = None,
            radhoriz: float | None = None,
            NEZH: float | None = None,
            NEZV: float | None = None,
            OUR: float | None = None,
            Dclutter: list[str] | None = None,
            clutterType: str | None = None,
            clutterMap: str | None = None,
            zcalH: float | None = None,
            zcalV: float | None = None,
            zdrcal: float | None = None,
            nsampleH: float | None = None,
            nsampleV: float | None = None,
            comment: str | None = None,
            SQI: float | None = None,
            CSR: float | None = None,
            LOG: float | None = None,
            LOG_threshold: float | None = None,
            VPRCorr: bool | None = None,
            melting_layer_top: Any = None,
            melting_layer_bottom: Any = None,
            min: float | None = None,
            max: float | None = None,
            step: float | None = None,
            levels: int | None = None,
            peakpwr: float | None = None,
            avgpwr: float | None = None,
            dynrange: float | None = None,
            RAC: float | None = None,
            BBC: bool | None = None,
            PAC: float | None = None,
            SNRT: float | None = None,
            SNR_threshold: float | None = None,
            SNRHCT: float | None = None,
            SNRHC_threshold: float | None = None,
            SNRHXT: float | None = None,
            SNRHX_threshold: float | None = None,
            SNRVCT: float | None = None,
            SNRVC_threshold: float | None = None,
            SNRVXT: float | None = None,
            SNRVX_threshold: float | None = None,
            polarization: str | None = None,
            MDS: float | None = None,
            base_1km_hc: float | None = None,
            base_1km_vc: float | None = None,
            smoothed_PHIDP: bool | None = None,
            altitude_agl: float | None = None,
            metadata_changed: list[str] | None = None,
            rpm: float | None = None,
            elevspeed: float | None = None,
            startazT: Any = None,
            stopazT: Any = None,
            startelT: Any = None,
            stopelT: Any = None,
            elangles: Any = None,
            S2N: float | None = None,
            freeze: float | None = None,
            azangles: Any = None,
            aztimes: list[str] | None = None,
            TXloss: float | None = None,
            RXloss: float | None = None,
            antgain: float | None = None,
            radomeloss: float | None = None,
            NEZ: float | None = None,
        ) -> None: ...


class Array(VariableView, schema=SCHEMA, layout="array"):
    """An array of stored codes."""

    CLASS: Attr[str] = Attr()
    """Marks 8-bit data as an HDF5 image."""
    IMAGE_VERSION: Attr[str] = Attr()
    """The version of HDF5's image convention."""
    PALETTE: Attr[Any] = Attr()
    """Points at the palette."""
    IMAGE_SUBCLASS: Attr[str] = Attr()
    """How codes become colours."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            CLASS: str | None = None,
            IMAGE_VERSION: str | None = None,
            PALETTE: Any = None,
            IMAGE_SUBCLASS: str | None = None,
        ) -> None: ...


class Palette(VariableView, schema=SCHEMA, layout="palette"):
    """A colour table."""

    CLASS: Attr[str] = Attr()
    """Marks it as a palette."""
    PAL_VERSION: Attr[str] = Attr()
    """The version of HDF5's palette convention."""

    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
            CLASS: str | None = None,
            PAL_VERSION: str | None = None,
        ) -> None: ...


class Legend(VariableView, schema=SCHEMA, layout="legend"):
    """The classes of a discrete quantity, with the name of each under key and its code under value.
    """


    if TYPE_CHECKING:

        def __init__(
            self,
            raw: Any,
            *,
            dimensions: Sequence[str] = (),
            compression: int | None = None,
        ) -> None: ...


class Quality(GroupView, schema=SCHEMA, layout="quality"):
    """A measure of quality. Its packing is its own, never that of the data it describes."""

    what: Inherited[What] = Inherited()
    """Its packing."""
    where: Inherited[Where] = Inherited()
    """Geometry of its own."""
    how: Inherited[How] = Inherited()
    """The task that made it."""
    data: Child[Array] = Child()
    """The stored codes. Rays are rows; images start at the upper left."""
    palette: Child[Palette] = Child()
    """Red, green and blue for each code."""
    legend: Child[Legend] = Child()
    """What each class of a discrete quantity means."""

    if TYPE_CHECKING:

        def __init__(
            self,
            *,
            what: What | None = None,
            where: Where | None = None,
            how: How | None = None,
            data: Any = None,
            palette: Any = None,
            legend: Any = None,
        ) -> None: ...
