"""A spec whose every text would be markup, or would command a terminal, if it could."""

import json

PROSE = "<script>alert(1)</script> *a* [b](c) | `d` {: onclick=e} */ ??/ \\ \x1b[2J"
AWKWARD = f"""\
language: 1
kind: binary
name: awkward
title: &prose {json.dumps(PROSE)}
doc: *prose
endian: little
root: file
blocks:
  file:
    doc: *prose
    fields:
      - {{name: flags, type: u8, doc: *prose, unit: *prose, erratum: *prose, source: *prose}}
      - {{name: tag, type: text, size: 80, one_of: [*prose], if: flags | 1 == 1}}
in_words:
  flags | 1 == 1: *prose
"""
