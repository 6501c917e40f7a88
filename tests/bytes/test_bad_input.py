import bz2
import gzip
import io
import struct
import zipfile

import pytest
from wsr98d_bytes import base_data, cut, generic_header, moment, radial, site, task

import radarcodec as rc
from radarcodec.formats.wsr98d import drop_cut
from radarcodec.runtime.limits import LIMITS

RADIAL, RADIAL_SIZE = 672, 99


def refusal(content, **options):
    with pytest.raises(rc.RadarCodecError) as caught:
        rc.open(content, **options)
    return caught.value


def patched(offset, code, value):
    content = bytearray(base_data())
    struct.pack_into(code, content, offset, value)
    return bytes(content)


@pytest.mark.parametrize("format", [None, "wsr98d", "uf", "chill", "netcdf3"])
@pytest.mark.parametrize(
    ("content", "looks"),
    [
        (b"", "an empty file"),
        (gzip.compress(b"", mtime=0), "an empty file"),
        (b"SDUS54 KOUN" + bytes(900), "NEXRAD Level III"),
        (b"<html><body>404</body></html>", "HTML"),
        (b"UFO sightings, 1987\n" * 9, "text"),
    ],
)
def test_a_foreign_file_is_named(content, looks, format):
    assert looks in str(refusal(content, format=format))


def test_every_cut_within_a_block_is_refused_with_its_place():
    content = base_data()
    for size in range(12, len(content)):
        if size < RADIAL or (size - RADIAL) % RADIAL_SIZE:
            error = refusal(content[:size])
            assert "before the end of the file" in error.found, size
            assert error.path
            assert error.offset <= size


@pytest.mark.parametrize(
    ("offset", "code", "value", "path", "words"),
    [
        (8, "<i", 7, "", "generic type 1, 2 or 16, found 7"),
        (336, "<i", 2**31 - 1, "cuts", "2147483647 items (task.cut_count)"),
        (336, "<i", -1, "cuts", "count of 0 or more (task.cut_count), found -1"),
        (RADIAL + 36, "<i", 2**31 - 1, "radials[0]", "(64 + length)"),
        (RADIAL + 36, "<i", -64, "radials[0]", "(64 + length), found 0"),
        (RADIAL + 40, "<i", 10**9, "radials[0].moments", "(moment_count)"),
        (RADIAL + 40, "<i", 0, "radials[0]", "no field covers"),
        (RADIAL + RADIAL_SIZE + 80, "<i", -5, "radials[1].moments[0].gates", "(length), found -5"),
        (RADIAL + 76, "<h", 3, "radials[0].moments[0].gates", "bin_length 1 or 2, found 3"),
        (RADIAL + 76, "<h", 2, "radials[0].moments[0].gates", "whole items of 2 bytes"),
    ],
)
def test_a_corrupt_count_or_length_is_named(offset, code, value, path, words):
    error = refusal(patched(offset, code, value))
    assert error.path == path
    assert words in str(error)


def test_the_error_names_the_file(tmp_path):
    (tmp_path / "short.bin").write_bytes(base_data()[:75])
    assert str(refusal(tmp_path / "short.bin")).endswith(
        "short.bin: site.latitude at byte 72: expected 4 bytes, "
        "found 3 bytes before the end of the file; the file is cut off or damaged, "
        "and salvage cannot help, because a part that it needs is not whole"
    )


def test_codes_that_cannot_be_decoded_say_so():
    field = rc.open(base_data([radial([moment(scale=0)])])).volume().sweeps[0].fields["DBZH"]
    with pytest.raises(rc.RadarCodecError, match="scale is 0"):
        field.values()
    with pytest.raises(rc.RadarCodecError, match=r"radials\[1\].cut_number.*1 to 1, found 4"):
        rc.open(base_data([radial(), radial(cut=4)])).volume()


def test_a_product_says_that_it_is_one():
    header = struct.pack("<i32s92x", 37, b"STI")
    content = generic_header(2) + site() + task(1) + cut() + header + b"body"
    document = rc.open(content)
    assert (document.root.product_header.name, document.root.body) == ("STI", b"body")
    assert document.to_bytes(rebuild=True) == content
    with pytest.raises(rc.RadarCodecError, match=r"product \(type 37"):
        document.volume()


def test_salvage_keeps_the_whole_radials_and_every_byte():
    content = base_data()[:-10]
    document = rc.open(content, salvage=True)
    assert len(document.volume().sweeps[0].azimuth) == 3
    assert f"skipped {RADIAL_SIZE - 10} bytes" in document.validate()[0].message
    assert document.to_bytes(rebuild=True) == content
    document.root.trailing = b""
    assert document.to_bytes() == base_data()[:-RADIAL_SIZE]


@pytest.mark.parametrize("compress", [bz2.compress, gzip.compress])
def test_a_damaged_wrapper(compress):
    packed = compress(base_data())
    assert "cut off" in str(refusal(packed[:-9]))
    assert "damaged" in str(refusal(packed[:30] + bytes(20) + packed[50:] + bytes(500)))
    notes = rc.open(packed + b"more").validate()
    assert notes[0].rule == "wrapper.trailing"


def test_salvage_reads_into_a_cut_off_gzip():
    document = rc.open(gzip.compress(base_data(), compresslevel=0)[:-50], salvage=True)
    assert len(document.root.radials) == 3
    assert {"salvage.wrapper", "salvage.cut_off"} <= {f.rule for f in document.validate()}


def test_a_zip_of_several_files_lists_them():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("a.bin", base_data())
        archive.writestr("b.bin", base_data())
    assert "2 files (a.bin, b.bin)" in str(refusal(buffer.getvalue()))
    assert "zip archive" in str(refusal(buffer.getvalue()[:200]))


def test_limits_are_named(monkeypatch):
    monkeypatch.setattr(LIMITS, "decompressed_bytes", 1000)
    monkeypatch.setattr(LIMITS, "array_bytes", 1000)
    assert "decompressed_bytes" in str(refusal(bz2.compress(bytes(2000))))
    ragged = base_data([radial([moment(gates=[9] * 200)]), radial()])
    with pytest.raises(rc.RadarCodecError, match="array_bytes"):
        rc.open(ragged).volume().sweeps[0].fields["DBZH"].values()


def test_wrong_arguments():
    assert "did you mean 'wsr98d'" in str(refusal(base_data(), format="WSR-98D"))
    assert "no option 'salvge'" in str(refusal(base_data(), salvge=True))
    with pytest.raises(TypeError, match="text mode"):
        rc.open(io.StringIO("text"))


def test_salvage_goes_on_after_a_damaged_radial():
    content = patched(RADIAL + RADIAL_SIZE + 36, "<i", 10**9)
    document = rc.open(content, salvage=True)
    assert document.volume().sweeps[0].azimuth.tolist() == [0, 20, 30]
    assert document.to_bytes(rebuild=True) == content


def test_files_joined_end_to_end_are_not_taken_for_one():
    content = base_data([radial(state=4)]) + base_data()
    assert [len(volume.sweeps[0].azimuth) for volume in rc.open(content).volumes()] == [1, 4]
    with pytest.raises(rc.RadarCodecError, match="2 volumes"):
        rc.open(content).volume()


def test_wrong_requests_of_a_document(tmp_path):
    document = rc.open(base_data())
    with pytest.raises(rc.RadarCodecError, match="no profiles or versions"):
        document.validate(version="2.2")
    with pytest.raises(rc.RadarCodecError, match="must be a local file"):
        document.save("memory://a.bin")
    with pytest.raises(FileNotFoundError, match=r"a\.bin'$"):
        document.save(tmp_path / "absent" / "a.bin")
    with pytest.raises(IndexError, match="no cut 9; the file has 1"):
        drop_cut(document.root, 9)
    assert "are cfradial1" in str(refusal(base_data(), format="ncas"))
