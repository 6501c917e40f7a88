"""Sound specs whose files are hard to make up, none of which gives an example."""
# ruff: noqa: E501

HEAD = "language: 1\nkind: binary\nname: awkward\nendian: big\nroot: file\n"


def text_of(blocks):
    """Each block is a line that ends in a colon, or has keys after it, and then its fields."""
    top, _, blocks = blocks.rpartition("---")
    lines = [*(line.strip() for line in top.strip().splitlines()), "blocks:"]
    blocks = blocks.strip()
    for line in map(str.strip, ("file:\n" * (blocks[:5] != "file:") + blocks).splitlines()):
        name, _, rest = line.partition(" ")
        if name.endswith(":"):
            keys = [f"    {key}" for key in rest.split(" ; ") if key]
            lines += [f"  {name}", *keys, "    fields:"]
        else:
            lines.append(f"      - {{name: {name}, {rest}}}")
    return HEAD + "\n".join(lines) + "\n"


def written(blocks, folder):
    (path := folder / "awkward.yaml").write_text(text_of(blocks))
    return path


DRAWABLE = {
    "halfwords": """
        halfwords type: u16
        data array: u8, size: halfwords * 2""",
    "masked": """
        a type: u8
        data array: u8, size: (a & 15) - 4""",
    "flag and size in one word": """
        a type: u16
        extra type: u32, if: a & 0x8000 != 0
        data array: f32, size: (a & 0xFFF) - 100""",
    "whole sectors": """
        sectors type: u8, valid: [1, 9]
        body type: body, size: sectors * 512
        body:
        total type: u16
        gates array: i16, count: total
        spare type: bytes, size: rest""",
    "product of three": """
        rays type: u32
        gates type: u32
        bits type: u8, one_of: [8, 16]
        data type: bytes, size: rays * gates * bits // 8""",
    "difference of two": """
        first type: i32
        last type: i32
        gates array: u16, count: last - first + 1
        flags array: u8, count: (last - first + 8) // 8""",
    "size in the parent": """
        header type: header
        rays list: ray, count: header.rays, with: {gates: header.gates - 3}
        header:
        rays type: u16
        gates type: u32
        ray: params: {gates: int}
        azimuth type: u8
        data array: i16, count: gates - 2""",
    "list behind a mask": """
        word type: u32
        rays list: ray, size: word & 0xFFFFFF
        ray:
        total type: u8
        gates array: u16, count: total""",
    "list of a constant size": """
        rays list: ray, size: 40
        ray:
        total type: u8
        gates array: u8, count: total""",
    "block that states its size in words": """
        rays list: ray, size: rest
        ray: size: 4 + 4 * (length >> 2)
        length type: u16
        total type: u16
        gates array: u8, count: total
        padding type: bytes, size: rest""",
    "count from the block's size": """
        rays list: ray, count: 3
        ray: size: length
        length type: u32
        azimuth type: f32
        newer type: f32, if: length > 40
        gates array: i16, count: (length - 8 - (4 if length > 40 else 0)) // 2""",
    "trailer": """
        gates array: u16, size: remaining - 4
        check type: u32""",
    "optional end": """
        total type: u8
        gates array: u8, count: total
        later type: u32, if: remaining >= 4""",
    "size inside the block": """
        body type: body, size: "peek(u16, 2)"
        after type: u8
        body:
        kind type: u16
        length type: u16
        data array: u8, size: rest""",
    "tags in a shared header": """
        messages list: {switch: "peek(u8, 3)", cases: {1: status, 31: ray}, default: other}, size: rest
        header:
        sequence type: u24
        kind type: u8
        status:
        header type: header
        power type: f32
        ray:
        header type: header
        total type: u8
        gates array: u8, count: total
        other:
        header type: header""",
    "text tags": """
        recognised_by: peek(char4, 0) == 'VOLD' and peek(u32, 4) in [8, 12]
        ---
        blocks list: {switch: "peek(char4, 0)", cases: {VOLD: volume, RYIB: ray}}, size: rest
        volume: size: length
        tag type: text, size: 4
        length type: u32
        spare type: bytes, size: rest
        ray:
        tag type: text, size: 4
        azimuth type: f32""",
    "terminator": """
        rays list: ray, while: "peek(u16, 0) != 0xFFFF"
        end type: u16
        ray:
        number type: u16""",
    "lines up to a word": """
        lines list: line, until: item.words == 'END'
        data array: u8, size: rest
        line:
        words type: text, ends_with: "\\r\\n" """,
    "until the stated number": """
        total type: u32
        rays list: ray, until: index + 1 >= total
        ray:
        azimuth type: u16""",
    "table of sizes": """
        total type: u8
        sizes array: u32, count: total
        rays list: ray, count: total, with: {gates: "sizes[index]"}
        all array: u8, count: sum(sizes)
        ray: params: {gates: int}
        azimuth type: u16
        data array: u8, count: gates""",
    "index into a list": """
        total type: u8
        cuts list: cut, count: total
        which type: u16
        gates array: u8, count: "cuts[which - 1].gates"
        cut:
        gates type: u32""",
    "shape from an array": """
        axes array: u16, count: 3
        cube array: f32, shape: axes""",
    "type and columns by the data": """
        form type: u32
        forms array: u8, count: 3
        one type: {switch: form >> 8, cases: {77: u8, 500: f64}}
        cells array: {columns: forms, cases: {4: u8, 9: f32}}, count: 2""",
    "bit mask of fields": """
        mask type: u32
        total let: (mask & 1) + (mask >> 1 & 1) + (mask >> 20 & 1)
        gates type: u16
        data array: u8, shape: "[total, gates]" """,
    "offset to the data": """
        offset type: u32, valid: [64, 4096]
        spare type: bytes, size: offset - here
        gates array: u8, size: rest""",
    "limits on a count": """
        total type: u16, valid: [100, 2000]
        gates array: u8, count: total""",
    "rules": """
        file: rules: [{name: order, check: low < high and high - low < 10, message: backward}, {name: adding, check: a + b == 1000, message: wrong}, {name: some, check: len(gates) > 2, message: few}]
        low type: f32
        high type: f32
        a type: u16
        b type: u16
        gates array: u8, size: rest""",
    "physical limits": """
        frequency type: f32, unit: MHz, possible: frequency
        prt type: u32, unit: us, value: raw / 10, possible: prt""",
    "narrow written numbers": """
        year type: u16, written: decimal, size: 2
        height type: f32, written: decimal, size: 3, valid: [-5, 5]
        total type: u32, written: hex, size: 1
        gates array: u16, size: total
        name type: text, ends_with: e""",
    "stream of a stated size": """
        stored type: u32
        unpacked type: u32
        body type: body, compression: zlib, size: stored - 4, unpacked_size: unpacked * 4
        body:
        gates array: u8, size: rest""",
    "stream in a fixed record": """
        rays list: ray, count: 2
        ray: size: 200
        length type: u16
        gates array: u8, count: 64, compression: zlib, size: length & 0x7FFF
        spare type: bytes, size: rest""",
    "runs of bytes in words": """
        gates array: u8, runs: {code: u16, copies: raw - 0x8000, repeats: raw, fill: 0, ends: raw == 1}""",
    "pointers into a fixed area": """
        first type: u16
        total type: u8
        gates array: u8, count: total, at: first * 2, in: heap, gap: after
        heap area: {align: 2}, size: 61""",
    "pointer that may be zero": """
        pointer type: u32
        length type: u16
        note type: note, if: pointer != 0, at: pointer, in: heap
        heap area: {}, size: length
        note:
        level type: f32""",
    "constant under a condition": """
        version type: u16
        mark type: u32, const: 7, if: version >= 300
        again type: u16, equals: version, if: version < 300""",
    "many fields": "\n".join(f"f{number} type: f64" for number in range(300)),
    "unique among few": """
        total type: u8
        fields list: field, count: total, unique: code
        field:
        code type: u8, one_of: [1, 2]""",
}
