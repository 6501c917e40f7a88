# Generated from the cinrad spec by `radarcodec generate`. Do not edit.
"""The fast path. `CODEC` parses and builds whole files."""

from __future__ import annotations

from radarcodec.runtime.for_binary import (
    REST,
    Array,
    Block,
    Bulk,
    Bytes,
    Choice,
    Codec,
    Extent,
    Fixed,
    Measure,
    Member,
    Nested,
    Number,
    Pick,
    choose,
)

from . import functions, records

SAB_RADIAL = Block(
    records.SabRadial,
    Fixed(spare_1=Bytes(14)),
    Extent(Measure("2432", lambda s: 2432)),
    Member("message_type", Number("<u2"), const=1),
    Fixed(
        spare_2=Bytes(12),
        time=Number("<u4"),
        day=Number("<u2"),
        unambiguous_range=Number("<u2"),
        azimuth=Number("<u2"),
        radial_number=Number("<u2"),
        state=Number("<u2"),
        elevation=Number("<i2"),
        cut_number=Number("<u2"),
        reflectivity_start=Number("<i2"),
        doppler_start=Number("<i2"),
        reflectivity_spacing=Number("<u2"),
        doppler_spacing=Number("<u2"),
        reflectivity_count=Number("<u2", recomputed=True),
        doppler_count=Number("<u2", recomputed=True),
        sector=Number("<u2"),
        calibration=Number("<u4"),
        reflectivity_pointer=Number("<u2", recomputed=True),
        velocity_pointer=Number("<u2", recomputed=True),
        width_pointer=Number("<u2", recomputed=True),
        velocity_step=Number("<u2"),
        scan_pattern=Number("<u2"),
        spare_3=Bytes(8),
        playback_reflectivity_pointer=Number("<u2"),
        playback_velocity_pointer=Number("<u2"),
        playback_width_pointer=Number("<u2"),
        nyquist=Number("<u2"),
        spare_4=Bytes(38),
    ),
    Member(
        "gap_1",
        Bytes(),
        size=Measure(
            "reflectivity_pointer + 28 - here",
            lambda s: s.this.reflectivity_pointer + 28 - s.here,
            sets={"reflectivity_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: s.this.reflectivity_count > 0,
        absent=bytes,
    ),
    Member(
        "reflectivity",
        Array(
            "<u1",
            count=Measure(
                "reflectivity_count",
                lambda s: s.this.reflectivity_count,
                sets={"reflectivity_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "gap_2",
        Bytes(),
        size=Measure(
            "velocity_pointer + 28 - here",
            lambda s: s.this.velocity_pointer + 28 - s.here,
            sets={"velocity_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: s.this.doppler_count > 0,
        absent=bytes,
    ),
    Member(
        "velocity",
        Array(
            "<u1",
            count=Measure(
                "doppler_count",
                lambda s: s.this.doppler_count,
                sets={"doppler_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "gap_3",
        Bytes(),
        size=Measure(
            "width_pointer + 28 - here",
            lambda s: s.this.width_pointer + 28 - s.here,
            sets={"width_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: (s.this.doppler_count > 0) & (s.this.width_pointer > 0),
        absent=bytes,
    ),
    Member(
        "width",
        Array(
            "<u1",
            count=Measure(
                "doppler_count if width_pointer > 0 else 0",
                lambda s: choose(s.this.width_pointer > 0, s.this.doppler_count, 0),
            ),
        ),
    ),
    Member("padding", Bytes(align=2432), size=REST),
)

SAB_FILE = Block(
    records.SabFile,
    Member(
        "radials",
        Bulk(
            Nested(SAB_RADIAL),
            least_size=2432,
            padded=True,
            tail="trailing",
            resync=lambda s: functions.radial_starts(s, 0),
        ),
        size=REST,
    ),
)

CB_RADIAL = Block(
    records.CbRadial,
    Fixed(spare_1=Bytes(14)),
    Extent(Measure("4132", lambda s: 4132)),
    Member("message_type", Number("<u2"), const=1),
    Fixed(
        spare_2=Bytes(12),
        time=Number("<u4"),
        day=Number("<u2"),
        unambiguous_range=Number("<u2"),
        azimuth=Number("<u2"),
        radial_number=Number("<u2"),
        state=Number("<u2"),
        elevation=Number("<i2"),
        cut_number=Number("<u2"),
        reflectivity_start=Number("<i2"),
        doppler_start=Number("<i2"),
        reflectivity_spacing=Number("<u2"),
        doppler_spacing=Number("<u2"),
        reflectivity_count=Number("<u2", recomputed=True),
        doppler_count=Number("<u2", recomputed=True),
        sector=Number("<u2"),
        calibration=Number("<u4"),
        reflectivity_pointer=Number("<u2", recomputed=True),
        velocity_pointer=Number("<u2", recomputed=True),
        width_pointer=Number("<u2", recomputed=True),
        velocity_step=Number("<u2"),
        scan_pattern=Number("<u2"),
        spare_3=Bytes(8),
        playback_reflectivity_pointer=Number("<u2"),
        playback_velocity_pointer=Number("<u2"),
        playback_width_pointer=Number("<u2"),
        nyquist=Number("<u2"),
        spare_4=Bytes(38),
    ),
    Member(
        "gap_1",
        Bytes(),
        size=Measure(
            "reflectivity_pointer + 28 - here",
            lambda s: s.this.reflectivity_pointer + 28 - s.here,
            sets={"reflectivity_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: s.this.reflectivity_count > 0,
        absent=bytes,
    ),
    Member(
        "reflectivity",
        Array(
            "<u1",
            count=Measure(
                "reflectivity_count",
                lambda s: s.this.reflectivity_count,
                sets={"reflectivity_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "gap_2",
        Bytes(),
        size=Measure(
            "velocity_pointer + 28 - here",
            lambda s: s.this.velocity_pointer + 28 - s.here,
            sets={"velocity_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: s.this.doppler_count > 0,
        absent=bytes,
    ),
    Member(
        "velocity",
        Array(
            "<u1",
            count=Measure(
                "doppler_count",
                lambda s: s.this.doppler_count,
                sets={"doppler_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "gap_3",
        Bytes(),
        size=Measure(
            "width_pointer + 28 - here",
            lambda s: s.this.width_pointer + 28 - s.here,
            sets={"width_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: (s.this.doppler_count > 0) & (s.this.width_pointer > 0),
        absent=bytes,
    ),
    Member(
        "width",
        Array(
            "<u1",
            count=Measure(
                "doppler_count if width_pointer > 0 else 0",
                lambda s: choose(s.this.width_pointer > 0, s.this.doppler_count, 0),
            ),
        ),
    ),
    Member("padding", Bytes(align=4132), size=REST),
)

CB_FILE = Block(
    records.CbFile,
    Member(
        "radials",
        Bulk(
            Nested(CB_RADIAL),
            least_size=4132,
            padded=True,
            tail="trailing",
            resync=lambda s: functions.radial_starts(s, 0),
        ),
        size=REST,
    ),
)

SC_RADIAL = Block(
    records.ScRadial,
    Fixed(spare_1=Bytes(14)),
    Extent(Measure("3132", lambda s: 3132)),
    Member("message_type", Number("<u2"), const=1),
    Fixed(
        spare_2=Bytes(12),
        time=Number("<u4"),
        day=Number("<u2"),
        unambiguous_range=Number("<u2"),
        azimuth=Number("<u2"),
        radial_number=Number("<u2"),
        state=Number("<u2"),
        elevation=Number("<i2"),
        cut_number=Number("<u2"),
        reflectivity_start=Number("<i2"),
        doppler_start=Number("<i2"),
        reflectivity_spacing=Number("<u2"),
        doppler_spacing=Number("<u2"),
        reflectivity_count=Number("<u2", recomputed=True),
        doppler_count=Number("<u2", recomputed=True),
        sector=Number("<u2"),
        calibration=Number("<u4"),
        reflectivity_pointer=Number("<u2", recomputed=True),
        velocity_pointer=Number("<u2", recomputed=True),
        width_pointer=Number("<u2", recomputed=True),
        velocity_step=Number("<u2"),
        scan_pattern=Number("<u2"),
        spare_3=Bytes(8),
        playback_reflectivity_pointer=Number("<u2"),
        playback_velocity_pointer=Number("<u2"),
        playback_width_pointer=Number("<u2"),
        nyquist=Number("<u2"),
        spare_4=Bytes(38),
    ),
    Member(
        "gap_1",
        Bytes(),
        size=Measure(
            "reflectivity_pointer + 28 - here",
            lambda s: s.this.reflectivity_pointer + 28 - s.here,
            sets={"reflectivity_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: s.this.reflectivity_count > 0,
        absent=bytes,
    ),
    Member(
        "reflectivity",
        Array(
            "<u1",
            count=Measure(
                "reflectivity_count",
                lambda s: s.this.reflectivity_count,
                sets={"reflectivity_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "gap_2",
        Bytes(),
        size=Measure(
            "velocity_pointer + 28 - here",
            lambda s: s.this.velocity_pointer + 28 - s.here,
            sets={"velocity_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: s.this.doppler_count > 0,
        absent=bytes,
    ),
    Member(
        "velocity",
        Array(
            "<u1",
            count=Measure(
                "doppler_count",
                lambda s: s.this.doppler_count,
                sets={"doppler_count": lambda s, measured: measured},
            ),
        ),
    ),
    Member(
        "gap_3",
        Bytes(),
        size=Measure(
            "width_pointer + 28 - here",
            lambda s: s.this.width_pointer + 28 - s.here,
            sets={"width_pointer": lambda s, measured: s.here - 28},
        ),
        when=lambda s: (s.this.doppler_count > 0) & (s.this.width_pointer > 0),
        absent=bytes,
    ),
    Member(
        "width",
        Array(
            "<u1",
            count=Measure(
                "doppler_count if width_pointer > 0 else 0",
                lambda s: choose(s.this.width_pointer > 0, s.this.doppler_count, 0),
            ),
        ),
    ),
    Member("padding", Bytes(align=3132), size=REST),
)

SC_FILE = Block(
    records.ScFile,
    Member(
        "radials",
        Bulk(
            Nested(SC_RADIAL),
            least_size=3132,
            padded=True,
            tail="trailing",
            resync=lambda s: functions.radial_starts(s, 0),
        ),
        size=REST,
    ),
)

CODEC: Codec[records.Root] = Codec(
    "cinrad",
    Choice(
        Pick(
            "size of a radial",
            lambda s: 2432
            if functions.votes(s, 2432) >= max(functions.votes(s, 4132), functions.votes(s, 3132))
            else 4132
            if functions.votes(s, 4132) >= functions.votes(s, 3132) else 3132,
            {2432: Nested(SAB_FILE), 4132: Nested(CB_FILE), 3132: Nested(SC_FILE)},
            looks_ahead=True,
        )
    ),
    recognised_by=lambda s: functions.radial_starts(s, 0) and s.remaining >= 128,
)
