# A stream of messages whose type and size stand in a shared header, as in NEXRAD or netlink.
language: 1
kind: binary
name: messages
endian: big
root: stream
blocks:
  stream:
    fields:
      - {name: messages, list: message, size: rest, bulk: true, tail: trailing, resync: "peek(u16, 0) == 0xA55A"}
  message:
    size: 6 + halfwords * 2
    fields:
      - {name: sync,      type: u16, const: 0xA55A}
      - {name: halfwords, type: u16}
      - {name: type,      type: u16}
      - {name: body,      type: {switch: type, cases: {1: status, 2: sweep, 3: remark}}}
  status:
    fields:
      - {name: unit,  type: text, size: 4, pad: space, one_of: [TX, RX, ANT]}
      - {name: tilt,  type: i16, if: "unit == 'ANT'"}
      - {name: maker, type: text, size: 4, const: AB}
      - {name: id,    type: u32}
      - {name: power, type: f32, unit: W, valid: [0, 1e6]}
      - {name: stamp, type: i64}
      - {name: again, type: u32, equals: id}
  sweep:
    fields:
      - {name: rays,   type: u16}
      - {name: gates,  type: u16}
      - {name: angles, list: angle, count: rays}
      - {name: codes,  array: u16, count: rays * gates, value: 10 * raw / (gates + 1)}
  angle:
    fields:
      - {name: azimuth, type: u16, unit: degree, value: raw * 360 / 65536}
  remark:
    fields:
      - {name: text, type: text, size: rest, pad: space, example: [ab, abcd]}
