language: 1
kind: binary
name: vendor
title: WSR-98D with a vendor's site fields
extends: wsr98d
blocks:
  site:
    replace:
      reserved:
        - {name: radome_loss, type: i16, unit: dB, value: raw / 100, valid: [0, 300], doc: Two-way.}
        - {name: serial,      type: text, size: 12, doc: Serial number.}
        - {name: reserved,    type: bytes, size: 32}
enums:
  radar_type:
    values: {99: prototype}
