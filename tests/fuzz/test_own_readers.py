"""The short seeded run on our own readers, and inputs that once broke them."""

import io
import json
import struct
from random import Random

import h5py
import pytest
from click.testing import CliRunner
from format_names import READABLE
from tree_files import cfradial

import radarcodec as rc
from radarcodec._fuzzing import originals
from radarcodec._scenes.drawn import DrawnScene
from radarcodec_tools.cli import radarcodec
from radarcodec_tools.compiler.spec.shipped import shipped_specs
from radarcodec_tools.fuzz.own_readers import check_spec_compiler

TINY = {"sweeps": 1, "rays": 4, "gates": 6, "fields": 2}


def edited(format, edit):
    buffer = io.BytesIO(originals.from_scene(format, DrawnScene.sized(**TINY)).content)
    with h5py.File(buffer, "r+") as file:
        edit(file)
    return rc.open(buffer.getvalue(), format)


@pytest.mark.parametrize("format", READABLE)
def test_a_short_run_finds_nothing(format, tmp_path):
    words = ["fuzz", format, "--runs", "22", "--values", "--timeout", "120", "--json"]
    call = ["--call", "radarcodec_tools.fuzz.own_readers:read", "-o", str(tmp_path)]
    report = json.loads(CliRunner().invoke(radarcodec, [*words, *call]).stdout)
    assert (report["runs"], report["failures"]) == (22, [])


def test_a_spec_with_two_words_swapped_compiles_or_is_refused(tmp_path):
    random, words = Random(0), (shipped_specs() / "netcdf3.yaml").read_text().split(" ")
    places = [index for index, word in enumerate(words) if word]
    for _ in range(20):
        first, second = random.sample(places, 2)
        swapped = [*words]
        swapped[first], swapped[second] = words[second], words[first]
        (tmp_path / "spec.yaml").write_text(" ".join(swapped))
        check_spec_compiler(tmp_path / "spec.yaml")


def test_a_field_with_other_rays_than_its_sweep_is_not_paired_with_them():
    def halve(file):
        file["dataset1/data2/data"] = file["dataset1/data2"].pop("data")[:2]

    fields = edited("odim", halve).volume().sweeps[0].fields
    assert fields["DBZH"].values().shape == (4, 6) and fields["VRADH"].raw.shape == (2, 6)
    with pytest.raises(rc.RadarCodecError, match="each of the sweep's 4 rays"):
        fields["VRADH"].values()


NESTED_AREAS = """
language: 1
kind: binary
name: nest
endian: little
root: outer
blocks:
  outer:
    fields:
      - {name: p, type: u8}
      - {name: q, type: u8}
      - {name: a, type: inner, at: p, in: heap}
      - {name: b, type: inner, at: q, in: heap}
      - {name: heap, area: {}, size: rest}
  inner:
    fields:
      - {name: p, type: u8}
      - {name: num, type: u8}
      - {name: v, array: u8, count: num, at: p, in: INNER, gap: g}
      - {name: INNER, area: {}, size: rest}
"""


def test_areas_nest_only_under_different_names(tmp_path):
    content, spec = bytes([2, 5, 2, 1, 7, 2, 1, 8]), tmp_path / "nest.yaml"
    spec.write_text(NESTED_AREAS.replace("INNER", "pool"))
    document = rc.open(content, spec=spec)
    assert (document.root.a.v.tolist(), document.root.b.v.tolist()) == ([7], [8])
    assert document.to_bytes(rebuild=True) == content
    spec.write_text(NESTED_AREAS.replace("INNER", "heap"))
    with pytest.raises(rc.RadarCodecError, match="an area of outer too"):
        rc.open(content, spec=spec)


def test_infinite_geometry_gives_no_warning():
    def overflow(file):
        file["dataset1/where"].attrs["rscale"] = 1e308
        file["dataset1/how"].attrs["startazA"] = [float("inf")] * 4

    sweep = edited("odim", overflow).volume().sweeps[0]
    assert str(sweep.azimuth[0]) == "nan" and str(sweep.fields["DBZH"].range[-1]) == "inf"


def test_a_sweep_cannot_start_before_the_first_ray(tmp_path):
    document = rc.open(cfradial(tmp_path / "a.nc", starts=(0, -1), ends=(-6, 5)))
    with pytest.raises(rc.RadarCodecError, match="does not say where they start"):
        document.volume()


def test_a_root_that_is_no_group_is_refused():
    buffer = io.BytesIO()
    with h5py.File(buffer, "w", libver="earliest") as file:
        address = h5py.h5o.get_info(file.create_dataset("array", data=[1]).id).addr
    content = bytearray(buffer.getvalue())
    # In the first superblock: the address of the root's header, and whether more of it is cached.
    struct.pack_into("<QI", content, 64, address, 0)
    with pytest.raises(rc.RadarCodecError, match="root is not a group"):
        rc.open(content, "odim")
