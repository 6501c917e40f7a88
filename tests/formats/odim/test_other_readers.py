"""Py-ART and xradar read the ODIM that we write rightly, or else the report names them."""

import numpy as np
import pytest
from made_volumes import START, ArrayField, codes, sweep, volume

import radarcodec as rc

pytestmark = pytest.mark.filterwarnings("ignore")

TIMES = START + (np.arange(12) ** 2 * 200).astype("m8[ms]")
NO_TIMES = np.full(12, np.datetime64("NaT", "us"))
CLOCKWISE = 330.0 + 5 * np.arange(12)


def fields(*names, **more):
    return {name: ArrayField(codes(seed=len(name)), name, **more) for name in names}


def classes():
    field = ArrayField(codes(), "CLASS", gain=1.0, offset=0.0)
    field._details = lambda: {"flag_values": np.array([1, 2]), "flag_meanings": "rain hail"}
    return {"CLASS": field}


def anticlockwise_edges():
    centres = CLOCKWISE[::-1] % 360
    edges = {"azimuth_start": (centres + 2.5) % 360, "azimuth_stop": (centres - 2.5) % 360}
    return sweep(azimuth=centres, mode="sector", metadata=edges)


# The sweeps, and the readers that cannot be helped.
CASES = {
    "uneven times": ([sweep(time=TIMES)], ""),
    "a ray without a time": ([sweep(time=np.where(np.arange(12) % 5, TIMES, NO_TIMES))], ""),
    "a sweep without times": ([sweep(time=NO_TIMES), sweep(angle=2.0, time=TIMES)], ""),
    "no times": ([sweep(time=NO_TIMES)], ""),
    "an RHI": (
        [sweep(azimuth=[20] * 12, angle=20, elevation=range(12), mode="rhi", time=TIMES)],
        "Py-ART in 2.0",
    ),
    "a sector over north": ([sweep(azimuth=CLOCKWISE % 360, mode="sector")], ""),
    "anticlockwise": ([sweep(azimuth=CLOCKWISE[::-1] % 360, mode="sector")], ""),
    "anticlockwise edges": ([anticlockwise_edges()], "xradar"),
    "an uneven sector": ([sweep(azimuth=np.arange(12) ** 2, mode="sector")], "Py-ART"),
    "more fields first": ([sweep(fields("ZDR", "KDP")), sweep(fields("KDP"), after=20)], ""),
    "other fields": ([sweep(fields("ZDR")), sweep(fields("KDP"), after=20)], "Py-ART"),
    "other gates": ([sweep(), sweep(fields("DBZH", step=500), after=20)], "Py-ART"),
    "a far first gate": ([sweep(fields("DBZH", start=1000))], "Py-ART in 2.4"),
    "straying rays": ([sweep(elevation=np.linspace(0, 3, 12))], "Py-ART in 2.0"),
    "a legend": ([sweep(classes())], "xradar"),
}


def with_pyart(path):
    import pyart

    radar = pyart.aux_io.read_odim_h5(str(path), file_field_names=True)
    begun = np.datetime64(radar.time["units"].split()[-1].rstrip("Z"), "us")
    for rays in radar.iter_slice():
        time = begun + (radar.time["data"][rays] * 1e6).astype("m8[us]")
        values = {name: np.ma.filled(f["data"][rays], np.nan) for name, f in radar.fields.items()}
        yield (
            radar.azimuth["data"][rays],
            radar.elevation["data"][rays],
            time,
            radar.range["data"],
            values,
        )


def with_xradar(path):
    import xradar

    for node in xradar.io.open_odim_datatree(str(path)).match("sweep_*").children.values():
        values = {name: node[name].values for name in node.data_vars}
        yield (
            node.azimuth.values,
            node.elevation.values,
            node.time.values,
            node.range.values,
            values,
        )


def is_read_rightly(read, path, sweeps):
    try:
        found = list(read(path))
    except (ValueError, KeyError):
        return False
    for (azimuth, elevation, time, ranges, values), ours in zip(found, sweeps, strict=True):
        apart = np.abs((ours.azimuth[:, None] - azimuth + 180) % 360 - 180)
        apart += np.abs(ours.elevation[:, None] - elevation)
        rows = apart.argmin(axis=1)
        # Py-ART puts the outer rays of a sector on its edges, and may lose part of a second.
        if apart.min(axis=1).max() > (2.5 if ours.mode == "sector" else 0.01):
            return False
        if (np.abs(time[rows] - ours.time) > np.timedelta64(1, "s")).any():
            return False
        for name, field in ours.fields.items():
            known = np.isfinite(field.values())
            if name not in values or not np.allclose(ranges, field.range):
                return False
            if not np.allclose(values[name][rows][known], field.values()[known]):
                return False
    return True


@pytest.mark.parametrize("version", ["2.0", "2.3", "2.4"])
@pytest.mark.parametrize("case", CASES)
def test_a_reader_is_right_unless_the_report_names_it(case, version, tmp_path):
    sweeps, helpless = CASES[case]
    findings = rc.write(volume(*sweeps), tmp_path / "out.h5", version=version)
    problems = [f.message.partition(";")[0] for f in findings if f.rule == "misread"]
    for name, read in (("Py-ART", with_pyart), ("xradar", with_xradar)):
        is_helpless = helpless in (name, f"{name} in {version}")
        assert is_read_rightly(read, tmp_path / "out.h5", sweeps) != is_helpless, name
        assert any(name in problem for problem in problems) == (is_helpless or case == "no times")
