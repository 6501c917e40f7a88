language: 1
kind: binary
name: rainbow
title: Rainbow 5 raw data
doc: >-
  The volume, azimuth and elevation scans of Gematronik, Selex and Leonardo radars. An XML header
  describes the scan. Numbered blobs follow, and the header says what each of them holds.
source: Real files, and what xradar, wradlib, Py-ART and rb52odim read from them
evidence: >-
  Confirmed on files from versions 5.31 to 5.59, in which every blob is compressed. The vendor's
  description is not public.
endian: big
encodings: [utf-8]
root: file
recognised_by: peek(char7, 0) == '<volume' and peek(u8, 7) in [9, 10, 13, 32]

blocks:
  file:
    doc: One scan. As a rule it has one data type, and each further type has a file of its own.
    fields:
      - name: xml
        type: text
        ends_with: <!-- END XML -->
        doc: >-
          The header, as it is written. Its `slice` elements are the sweeps. In each, a `rawdata`
          element names the blob of the gates, and each `rayinfo` element a blob with a number for every ray.
        example: ["<volume version=\"5.43.11\" type=\"vol\"><scan/></volume>\n"]
      - name: blobs
        list: blob
        size: rest
        while: remaining > 8
        padded: true
        resync: peek(char7, 0) == '\n<BLOB '
        tail: trailing
        unique: number
        example: [0, 1, 3]
    rules:
      - {name: trailing, check: len(trailing) <= 2, at: trailing, severity: warning, message: bytes follow the last blob}

  blob:
    doc: An array between two tags. Its numbers are big-endian, and the header gives their width and shape.
    fields:
      - {name: lead,            type: text, ends_with: <, default: "\n", example: ["\n"], doc: The line break before the tag.}
      - {name: opening,         type: text, const: 'BLOB blobid="', doc: The text that opens the tag.}
      - {name: number,          type: u32, written: decimal, ends_with: '"', affects_reading: true, doc: The `blobid` by which the header names it.}
      - {name: size_key,        type: text, const: ' size="', doc: The text before the size.}
      - {name: stored_size,     type: u32, written: decimal, ends_with: '"', unit: byte, doc: Of the body.}
      - {name: compression_key, type: text, const: ' compression="', doc: The text before the kind of compression.}
      - {name: compression,     type: text, ends_with: '"', default: qt, example: [qt, none], doc: "`qt` for a compressed body. With any other word, the body is stored as it is."}
      - {name: tag_end,         type: text, ends_with: "\n", default: ">", example: [">"], doc: The rest of the tag's line.}
      - name: body
        doc: The array, compressed or as it is.
        type: {about: compression, switch: compression, cases: {qt: compressed}, default: plain}
        size: stored_size
      - {name: line_end,        type: text, ends_with: <, default: "\n", example: ["\n"], doc: The line break after the body.}
      - {name: closing,         type: text, const: /BLOB>, doc: The closing tag.}

  compressed:
    doc: A body in the form that Qt's qCompress gives it.
    fields:
      - {name: unpacked_size, type: u32, unit: byte, doc: Size of the array once it is unpacked.}
      - {name: content,       array: u8, compression: zlib, size: rest, unpacked_size: unpacked_size, doc: The bytes of the array.}

  plain:
    doc: A body that is not compressed.
    evidence: Not seen in a real file. xradar and wradlib read it so.
    fields:
      - {name: content, array: u8, size: rest, doc: The bytes of the array.}
