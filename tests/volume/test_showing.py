"""What documents, groups, volumes and errors show at a prompt and in a notebook."""

import warnings
from xml.etree import ElementTree

import made_volumes as made
import pytest
from commands import run
from corpus import corpus_file
from storms import sample_path

import radarcodec as rc

SOURCES = ["wsr98d", "uf", "chill", "odim", "cfradial1", "cfradial2"]


def page_text(shown):
    return " ".join(ElementTree.fromstring(shown._repr_html_()).itertext())


@pytest.mark.parametrize("format", SOURCES)
def test_each_level_names_what_it_holds(format):
    document = rc.open(sample_path(format))
    volume = document.volume()
    field = volume.sweeps[0].fields["VRADH"]
    for shown in (document, volume, volume.sweeps[0], field):
        assert field.name in repr(shown) and field.name in page_text(shown)
    assert "azimuth_surveillance" in repr(document) and format in page_text(document)
    part = {"wsr98d": "site", "uf": "blocks", "chill": "blocks", "odim": "where"}
    assert part.get(format, "latitude") in page_text(document.root)


def test_groups_show_members_and_values():
    root = rc.open(sample_path("odim")).root
    assert "dataset1" in repr(root) and "ODIM_H5/V2_4" in repr(root)
    assert f"height={root.where.height:g}" in repr(root.where)
    assert "(360, 400)" in repr(root.datasets[0].layers[0].data)
    root = rc.open(sample_path("cfradial1")).root
    assert "azimuth" in page_text(root) and "Conventions" in page_text(root)


@pytest.mark.parametrize(
    ("name", "word"),
    [("odim/belgium.comp.hdf", "COMP"), ("wsr98d/Z9757_20160604062400Z_PPI_02_Zc", "wsr98d")],
)
def test_a_file_without_sweeps_shows_what_it_is(name, word):
    document = rc.open(corpus_file(name))
    assert word in repr(document) and word in page_text(document)


def test_a_files_text_stays_text():
    volume = made.volume(comment="<script>\x1b[2J")
    assert "<script>" not in volume._repr_html_() and "<script>" in page_text(volume)


def test_an_error_shows_its_message():
    with pytest.raises(rc.RadarCodecError) as caught:
        rc.open(b"GIF89a")
    assert repr(caught.value) == f"RadarCodecError({str(caught.value)!r})"
    assert "GIF" in page_text(caught.value)


@pytest.mark.parametrize(
    ("format", "path"),
    [
        ("wsr98d", "radials[0].moments[0].gates"),
        ("odim", "dataset1/data1/data"),
        ("odim", "dataset1/data1/data[:3]"),
        ("cfradial1", "azimuth"),
    ],
)
def test_dump_shortens_a_long_array_unless_all_is_given(format, path):
    short, whole = (run("dump", sample_path(format), path, *more) for more in ([], ["--all"]))
    assert "--all" in short and len(short) < 600 and "..." not in whole
    assert len(whole.split()) > 200


@pytest.mark.parametrize("word", ["VRADH", "vradh", "vr", "all"])
def test_fields_are_matched_alike_by_every_command(word, tmp_path):
    source = sample_path("uf")
    run("convert", source, "-o", tmp_path / "a.nc", "--fields", word, "--sweeps", 0)
    drawn = rc.plot(rc.open(source), fields=word, dpi=20).axes
    titles = [axes.get_title().split(",")[0] for axes in drawn if axes.get_title()]
    assert titles == list(rc.open(tmp_path / "a.nc").volume().sweeps[0].fields)
    assert "VR" in titles


def test_the_suffix_of_another_format_warns(tmp_path):
    findings = rc.write(made.volume(), tmp_path / "a.h5", "uf")
    assert any(f.rule == "suffix" and "convert it to odim" in f.message for f in findings)
    assert "suffix" not in {f.rule for f in rc.write(made.volume(), tmp_path / "a.nc", "ncas")}
    document = rc.open((tmp_path / "a.h5").read_bytes())
    with pytest.warns(UserWarning, match=r"ends in \.nc.*the file is uf"):
        document.save(tmp_path / "b.nc.gz")
    with warnings.catch_warnings(action="error"):
        document.save(tmp_path / "b.uf.gz")
        document.save(tmp_path / "b.raw")
    (tmp_path / "dump.json").write_text(run("dump", "--json", tmp_path / "b.raw"))
    assert "warning" in run("build", tmp_path / "dump.json", "-o", tmp_path / "c.bin")
    assert "warning" in run("sample", "odim", tmp_path / "d.nc")
    edit = "blocks[0].records[0].mandatory.altitude=5"
    assert "ends in .nc" in run("set", tmp_path / "b.raw", edit, "-o", tmp_path / "e.nc")
