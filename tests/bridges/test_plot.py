"""What `radarcodec plot` and `rc.plot` draw, and where."""

import io
import subprocess
import sys
from dataclasses import replace

import numpy as np
import pytest
from commands import run
from corpus import corpus_file
from every_file import KINDS
from matplotlib import colormaps, image, rc_context

import radarcodec as rc
from radarcodec import geometry
from radarcodec._bridges.plots import figure as drawing
from radarcodec._bridges.plots import sweeps
from radarcodec._bridges.plots.plotting import picture_of
from radarcodec.formats import odim
from radarcodec_tools.cli.sample import sample_bytes


@pytest.fixture(scope="module")
def storm(tmp_path_factory):
    path = tmp_path_factory.mktemp("plot") / "storm.bin"
    path.write_bytes(sample_bytes("wsr98d"))
    return path


def changed(storm, **changes):
    volume = rc.open(storm).volume()
    return replace(volume, sweeps=[replace(volume.sweeps[0], **changes)])


def panel_of(volume, kind=None):
    return sweeps.picture_of(volume, None, [], kind).panels[0]


def centres(corners):
    return (corners[::2, :-1] + corners[1::2, 1:]) / 2


def test_the_storms_core_has_its_colour_at_its_place(storm):
    figure = rc.plot(rc.open(storm))
    figure.canvas.draw()
    pixels, (axes, bar) = np.asarray(figure.canvas.buffer_rgba())[::-1, :, :3], figure.axes
    palette = colormaps["ChaseSpectral"](np.linspace(0, 1, 81), bytes=True)[:, :3].astype(int)

    def pixel(east, north):
        column, row = axes.transData.transform((east, north)).astype(int)
        return pixels[row, column]

    assert np.abs(palette - pixel(28, 22)).sum(axis=1).argmin() - 10 == pytest.approx(60, abs=4)
    assert pixel(-60, 60).tolist() == pytest.approx([230] * 3, abs=1)
    assert figure.get_suptitle().endswith("30.000°N 115.000°E 120 m\n2024-06-01 08:00:00 UTC")
    assert (axes.get_title(), bar.get_ylabel()) == ("DBZH, sweep 0: PPI at 0.5°", "DBZH (dBZ)")


def test_the_command_writes_what_the_suffix_says(storm, tmp_path):
    run("plot", storm, "-o", tmp_path / "a.png", "--fields", "dbzh,VRADH", "--dpi", 40)
    assert image.imread(tmp_path / "a.png").shape[:2] == (156, 372)
    run("plot", storm, "-o", tmp_path / "a.SVG", "--dpi", 40, "--xlim", 0, 50, "--cmap", "gray")
    assert "<svg" in (tmp_path / "a.SVG").read_text()


@pytest.mark.parametrize(
    ("name", "kind", "title", "site"),
    [
        (
            "wsr98d/Z_RADR_I_ZGZ01_20200820220246_O_DOR_DXK_CAR.bin.bz2",
            "ppi",
            "PPI at 0.9°",
            "ZGZ01",
        ),
        ("cfradial/MXPol-polar-20120929-064418-RHI-166_6.nc", "rhi", "RHI at 166.7°", "44.614°N"),
        (
            "cfradial/cfrad.20220907_125306.750_to_20220907_125310.729_N42RF-TS_AIR.nc",
            "rhi",
            "behind",
            "N42RF",
        ),
        ("odim/202603160005_radar.polar.fianj_ZDRCAL.h5", "time-height", "vertical", "fianj"),
        (
            "cfradial/WLS200S-218_2021-07-01_13-03-28_dbs_452_100m.nc",
            "time-height",
            "swinging",
            "WLS200S",
        ),
        ("odim/IMAGE_ZLR-BB_v20.h5", "image", "DBZH", "itspc"),
        ("odim/XSEC_02.h5", "rhi", "XSEC", "itspc"),
        ("odim/biorad_profile.h5", "profile", "vertical profile", "Ängelholm"),
    ],
)
def test_real_files_suggest_their_kind(name, kind, title, site):
    with rc.open(corpus_file(name)) as document:
        picture = picture_of(document, [])
    figure = drawing.figure_of(picture, drawing.Style())
    assert picture.panels[0].kind == kind
    assert title in figure.axes[0].get_title()
    assert site in figure.get_suptitle()
    assert "UTC" in figure.get_suptitle()


@pytest.mark.parametrize("kind", ["ppi", "rhi"])
def test_cells_surround_the_gates(storm, kind):
    rhi = {"mode": "rhi", "azimuth": np.full(360, 90.0), "elevation": np.arange(360) / 2}
    volume = changed(storm, **(rhi if kind == "rhi" else {}))
    field, panel = volume.sweeps[0].fields["DBZH"], panel_of(volume)
    gates = geometry.gate_positions(volume, volume.sweeps[0], field.range)
    upward = gates.altitude if kind == "rhi" else gates.y
    assert np.abs(centres(panel.x) * 1000 - gates.x).max() < 10
    assert np.abs(centres(panel.y) * 1000 - upward).max() < 10
    np.testing.assert_array_equal(panel.values[::2], field.values())


def test_missing_rays_leave_a_gap_and_north_does_not(storm):
    azimuth = np.r_[np.arange(-50, 0, 0.25), np.arange(0, 20, 0.25), np.arange(60, 80, 0.25)] % 360
    panel = panel_of(changed(storm, azimuth=azimuth))
    sides = np.degrees(np.arctan2(panel.x[:, -1], panel.y[:, -1]))
    assert np.diff(sides)[::2] == pytest.approx(0.25)
    assert np.sort(np.diff(sides)[1::2])[-2:] == pytest.approx([0, 40], abs=1e-9)
    assert np.isnan(panel.values[1::2]).all()


def test_a_staring_beam_says_what_its_axes_are(storm):
    up = {"mode": "pointing", "elevation": np.full(360, 90.0)}
    panel = panel_of(changed(storm, **up))
    assert (panel.x_label, panel.y[0, -1]) == ("Time (UTC)", pytest.approx(100.12))
    panel = panel_of(changed(storm, mode="pointing", time=np.full(360, "NaT", "datetime64[us]")))
    assert (panel.x_label, panel.y_label) == ("Ray", "Range (km)")
    assert panel_of(changed(storm, **up), "profile").y.shape == (360, 400)


def test_text_from_the_file_is_never_a_formula(storm):
    volume = replace(changed(storm), latitude=None, metadata={"site_name": "$\\x$ 南"})
    picture = sweeps.picture_of(volume, 0, [], None)
    assert b"$\\x$ \\u5357, 115.000" in drawing.render(picture, drawing.Style(), "svg", 30)
    rc.plot(volume, dpi=30).savefig(io.BytesIO())  # As a formula, it would raise.


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--fields", "DBZ"], "did you mean 'DBZH'"),
        (["--sweep", 3], "no sweep 3; they run from 0 to 2"),
        (["--volume", 1], "no volume 1"),
        (["--kind", "image"], "holds sweeps"),
        (["--cmap", "viridus"], "did you mean 'viridis'"),
        (["--vmin", 80], "from 80 to 70"),
        (["--xlim", 1, "nan"], "finite"),
        (["-o", "storm.bin"], "must end in .png"),
    ],
)
def test_mistakes_are_named(storm, tmp_path, arguments, message):
    assert message in run("plot", storm, "-o", tmp_path / "a.png", *arguments, status=2)
    assert not list(tmp_path.iterdir())


def test_the_missing_extra_is_named(storm, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "cmweather", None)
    assert "radarcodec[plot]" in run("plot", storm, "-o", tmp_path / "a.png", status=2)


@pytest.mark.parametrize("kind", KINDS, ids=str)
def test_python_draws_every_kind_of_file(kind):
    with rc.open(kind.make()) as document:
        if not kind.can_be_drawn:
            with pytest.raises(rc.RadarCodecError):
                rc.plot(document)
            return
        part = document.volume() if kind.rays else odim.products(document.root)[0]
        values = (next(iter(part.sweeps[0].fields.values())) if kind.rays else part).values()
        figures = [rc.plot(document), rc.plot(part)]
    assert figures[0].get_suptitle() == figures[1].get_suptitle()
    for axes in (figure.axes[0] for figure in figures):
        drawn = axes.collections[0].get_array() if axes.collections else axes.lines[0].get_xdata()
        known = np.ma.masked_invalid(drawn).compressed()
        assert sorted(known) == sorted(values[~np.isnan(values)])


def test_keywords_draw_what_flags_do(storm, tmp_path):
    flags = "--fields dbzh,VRADH --sweep 1 --cmap gray --vmin 0 --vmax 9 --xlim 0 50 --ylim 1 40"
    run("plot", storm, "-o", tmp_path / "a.png", "--dpi", 30, *flags.split())
    style = {"cmap": "gray", "vmin": 0, "vmax": 9, "xlim": (0, 50), "ylim": (1, 40)}
    with rc_context({"font.size": 9}):
        figure = rc.plot(rc.open(storm), fields="dbzh,VRADH", sweep=1, dpi=30, **style)
        figure.savefig(tmp_path / "b.png")
    assert (tmp_path / "a.png").read_bytes() == (tmp_path / "b.png").read_bytes()


def test_mistakes_in_python_are_named(storm):
    with pytest.raises(rc.RadarCodecError, match="did you mean 'ppi'"):
        rc.plot(rc.open(storm), kind="ppl")
    with pytest.raises(TypeError, match=r"rc.open\(file\)"):
        rc.plot(storm)


def test_plotting_loads_late_and_leaves_no_trace(storm):
    script = f"""
import sys, radarcodec as rc
document = rc.open({str(storm)!r})
assert not [name for name in sys.modules if "plot" in name or "outline" in name]
import matplotlib
before = matplotlib.rcParams.copy()
rc.plot(document)
assert not {{"matplotlib.pyplot", "click", "radarcodec_tools"}} & set(sys.modules)
assert dict.items(before) == dict.items(matplotlib.rcParams)
"""
    subprocess.run([sys.executable, "-c", script], check=True)
