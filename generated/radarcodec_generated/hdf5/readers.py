# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
# ruff: noqa: E712, F841, RUF021, RUF100, SIM, UP034
"""Straight-line readers: `BLOCK(data, position, end, *parameters)` gives the record and the
position after it. They follow no pointers.
"""

from __future__ import annotations

from typing import Any

import numpy as np

from radarcodec.runtime.for_binary import (
    Charset,
    MisfitError,
    Runs,
    StepByStep,
    checksum_holds,
    columns_by,
    delimited,
    item,
    numbers,
    peek_at,
    prod,
    rshift_,
    run_of,
    too_deep,
    too_many,
)

from . import functions, records

_STEPS = StepByStep(__package__)
_NO_SCOPE: Any = None
_new: Any = object.__new__
_from_bytes = int.from_bytes
_CHARSET_1 = Charset(("utf-8",), b"\x00")
_RUN_1 = run_of("<u2", "<u2")
_RUN_2 = run_of("<u2", "<u2", "<u1", "<u1", "<u1", "<u1", "<u4")
_RUN_3 = run_of("<u2")
_RUN_4 = Runs(
    (0, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None)
)
_RUN_5 = run_of("<u1")
_RUN_6 = run_of("S11")
_ITEM_7: dict[Any, np.dtype[Any]] = {
    1: np.dtype("<u1"),
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
    17: np.dtype("<i1"),
    18: np.dtype("<i2"),
    20: np.dtype("<i4"),
    24: np.dtype("<i8"),
    33: np.dtype("<u1"),
    34: np.dtype(">u2"),
    36: np.dtype(">u4"),
    40: np.dtype(">u8"),
    49: np.dtype("<i1"),
    50: np.dtype(">i2"),
    52: np.dtype(">i4"),
    56: np.dtype(">i8"),
    68: np.dtype("<f4"),
    72: np.dtype("<f8"),
    100: np.dtype(">f4"),
    104: np.dtype(">f8"),
    128: np.dtype("S1"),
}
_RUN_8 = run_of("<u1")
_RUN_9 = run_of("S3")
_RUN_10 = run_of("<u4", "<u4")
_RUN_11 = run_of("<u1", "<u1", "<u1", "<u1")
_RUN_12 = run_of("<u4")
_ITEM_13: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2"), 4: np.dtype("<u4"), 8: np.dtype("<u8")}
_ITEM_14: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2"), 4: np.dtype("<u4"), 8: np.dtype("<u8")}
_RUN_15 = Runs(
    "S4",
    "<u1",
    "<u1",
    "<u4",
    "<u2",
    "<u2",
    "<u1",
    "<u1",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    "<u2",
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_16 = run_of("<u4")
_RUN_17 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_18 = run_of("<u2", "<u2", "<u2", "<u2")
_RUN_19 = run_of("S4")
_RUN_20 = run_of("<u2", "<u2", "<u2")
_RUN_21 = run_of("<u1", "<u1")
_RUN_22 = run_of("S6")
_RUN_23 = Runs(
    (0, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None),
    "<u1",
)
_RUN_24 = Runs(
    (0, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None)
)
_RUN_25 = run_of("<u2")
_RUN_26 = run_of("<u2")
_RUN_27 = run_of("<u2")
_RUN_28 = Runs(
    (0, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None),
    (1, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None),
)
_RUN_29 = Runs("S4", "<u1", (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_30 = run_of("<u4")
_RUN_31 = Runs(
    "S4",
    "<u1",
    "<u1",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    "<u2",
    "<u2",
    "<u2",
    "<u2",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_32 = run_of("<u4")
_RUN_33 = Runs(
    "S4",
    "<u1",
    "<u2",
    "<u2",
    "<u1",
    "<u4",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    "<u2",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    "<u2",
    "<u2",
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    "<u2",
)
_RUN_34 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_35 = run_of("<u4")
_RUN_36 = run_of("<u4")
_RUN_37 = run_of("<u1", "<u1")
_RUN_38 = run_of("<u8")
_RUN_39 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_40 = run_of("<i4")
_RUN_41 = run_of("<u1", "<u1", "<u1")
_RUN_42 = run_of("<u1")
_RUN_43 = run_of("<u1")
_RUN_44 = run_of("<u2")
_RUN_45 = run_of("<u2", "<u1")
_RUN_46 = run_of("<u2")
_RUN_47 = run_of("<u1", "<u1")
_RUN_48 = run_of("<u1")
_RUN_49 = run_of("<u8")
_RUN_50 = run_of("<u1")
_RUN_51 = Runs((0, {0: "<u1", 1: "<u2", 2: "<u4", 3: "<u8"}, None))
_RUN_52 = Runs(
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_53 = Runs(
    "S4",
    "<u1",
    "S3",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_54 = Runs("<u1", "S3", "<u2", "<u2", (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_55 = run_of("<u1", "<u2")
_RUN_56 = Runs(
    "<u1",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_57 = Runs("<u1", "<u1", (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_58 = Runs("<u2", "<u2", "<u4", (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_59 = Runs("S4", "<u1", "S3", (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_60 = Runs("<u1", (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None), "<u4")
_RUN_61 = Runs(
    (0, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None)
)
_RUN_62 = Runs(
    "S4",
    "<u1",
    "<u1",
    "<u1",
    "<u1",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_63 = run_of("<u4")
_RUN_64 = Runs(
    "S4",
    "<u1",
    "<u1",
    "<u1",
    "<u1",
    "<u1",
    "<u1",
    "<u1",
    "<u1",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_65 = run_of("<u4")
_RUN_66 = run_of("<u1", "<u1", "<u1", "<u1")
_RUN_67 = run_of("<u1")
_RUN_68 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_69 = run_of("<u4")
_RUN_70 = run_of("<u4")
_RUN_71 = run_of("<u1")
_RUN_72 = run_of("<u1")
_RUN_73 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_74 = run_of("<u1", "<u1", "S5")
_RUN_75 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_76 = run_of("<u1")
_RUN_77 = run_of("<u1", "<u1")
_RUN_78 = run_of("<u2")
_RUN_79 = run_of("<u2")
_RUN_80 = run_of("<u2")
_RUN_81 = run_of("<u2")
_RUN_82 = Runs("<u4", (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None), "<u4")
_RUN_83 = run_of("<u1", "<u1", "<u2", "<u2", "<u2")
_RUN_84 = run_of("<u1")
_ITEM_85: dict[Any, np.dtype[Any]] = {
    1: np.dtype("<u1"),
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
    17: np.dtype("<i1"),
    18: np.dtype("<i2"),
    20: np.dtype("<i4"),
    24: np.dtype("<i8"),
    33: np.dtype("<u1"),
    34: np.dtype(">u2"),
    36: np.dtype(">u4"),
    40: np.dtype(">u8"),
    49: np.dtype("<i1"),
    50: np.dtype(">i2"),
    52: np.dtype(">i4"),
    56: np.dtype(">i8"),
    68: np.dtype("<f4"),
    72: np.dtype("<f8"),
    100: np.dtype(">f4"),
    104: np.dtype(">f8"),
    128: np.dtype("S1"),
}
_RUN_86 = run_of("S14", "<u2")
_RUN_87 = run_of("<u1", "<u4", "<u4", "<u8")
_RUN_88 = run_of("S4")
_RUN_89 = run_of("<u4")
_RUN_90 = Runs(
    "<u1",
    "<u1",
    "<u2",
    "<u4",
    "<u2",
    "<u2",
    "<u2",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_91 = run_of("S4")
_RUN_92 = run_of("<u4")
_RUN_93 = Runs("<u1", (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None), "<u1")
_RUN_94 = run_of("S4")
_RUN_95 = run_of("<u4")
_RUN_96 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None), (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_97 = run_of("S4", "<u1", "<u1", "<u2")
_RUN_98 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None), (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_99 = Runs(
    "S4",
    "<u1",
    "<u1",
    "<u2",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_100 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_101 = Runs(
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_102 = run_of("<u1", "S3", "<u4")
_RUN_103 = run_of("<u1", "<u2", "<u2", "<u2")
_RUN_104 = run_of("<u1", "S8", "<u2")
_RUN_105 = run_of("<u1", "<u1")
_RUN_106 = run_of("<u2")
_RUN_107 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_108 = run_of("<u1", "<u4")
_RUN_109 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_110 = run_of("<u1", "<u1")
_RUN_111 = run_of("<u1")
_RUN_112 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_113 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_114 = run_of("<u2")
_RUN_115 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_116 = run_of("<u1", "<u2", "<u1")
_RUN_117 = run_of("<u2")
_RUN_118 = run_of("S4", "<u1", "<u1")
_RUN_119 = run_of("<u4")
_RUN_120 = run_of("<u4")
_RUN_121 = run_of("<u4")
_RUN_122 = run_of("<u4")
_RUN_123 = run_of("<u2")
_RUN_124 = run_of("<u2")
_RUN_125 = Runs((0, {0: "<u1", 1: "<u2", 2: "<u4", 3: "<u8"}, None))
_RUN_126 = run_of("<u4")
_RUN_127 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_128 = run_of("<u1", "<u1")
_RUN_129 = run_of("<u8")
_RUN_130 = run_of("<u1", "<u1", "<u2", "<u2", "<u2")
_RUN_131 = run_of("<u1")
_RUN_132 = run_of("<u2", "<u2", "<u1", "S3")
_RUN_133 = run_of("<u1", "<u1", "<u2", "<u4", "<u4", "<u4")
_RUN_134 = Runs(
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    "<u4",
    "<u4",
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_135 = run_of("<u1", "S3", "<u4", "S8")
_RUN_136 = run_of("S8", "<u1", "<u1", "<u1", "<u1", "<u1", "<u1", "<u1", "<u1", "<u2", "<u2", "<u4")
_RUN_137 = run_of("<u2")
_RUN_138 = run_of("<u2")
_RUN_139 = Runs(
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_140 = run_of("S8", "<u1", "<u1", "<u1", "<u1")
_RUN_141 = Runs(
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_142 = run_of("<u4")
_RUN_143 = run_of("<u1")
_RUN_144 = Runs(
    "S4",
    "<u1",
    "<u1",
    "<u2",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_ITEM_145 = columns_by(
    lambda offset_size_v, rank_v: functions.chunk_columns(_NO_SCOPE, rank_v, offset_size_v),
    {2: "<u2", 4: "<u4", 8: "<u8"},
)
_RUN_146 = Runs(
    "S4",
    "<u1",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None),
)
_ITEM_147: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2"), 4: np.dtype("<u4"), 8: np.dtype("<u8")}
_ITEM_148 = columns_by(
    lambda offset_size_v, length_size_v: ([offset_size_v, length_size_v, 4]),
    {2: "<u2", 4: "<u4", 8: "<u8"},
)
_ITEM_149: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2"), 4: np.dtype("<u4"), 8: np.dtype("<u8")}
_RUN_150 = run_of("<u4")
_RUN_151 = Runs(
    "S4",
    "<u1",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None),
)
_RUN_152 = run_of("<u4")
_RUN_153 = Runs(
    "<u1",
    (0, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None),
    (1, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None),
)
_RUN_154 = run_of("<u1")
_RUN_155 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_156 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_157 = Runs(
    (0, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None)
)
_RUN_158 = run_of("<u1")
_RUN_159 = Runs(
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_RUN_160 = run_of("<u4")
_RUN_161 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_162 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_163 = run_of("<u4")
_RUN_164 = run_of("<u8")
_RUN_165 = run_of("<u1", "<u4")
_RUN_166 = run_of("<u4")
_RUN_167 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_168 = Runs(
    (0, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None)
)
_RUN_169 = run_of("<u4")
_RUN_170 = run_of("S4", "<u1", "<u1")
_RUN_171 = run_of("<u4")
_RUN_172 = Runs(
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None),
)
_RUN_173 = Runs(
    (0, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None)
)
_RUN_174 = run_of("S4", "<u1", "<u1")
_RUN_175 = run_of("<u4")
_RUN_176 = Runs((0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_177 = Runs(
    (0, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None)
)
_RUN_178 = run_of("<u4")
_RUN_179 = Runs("S4", "<u1", "<u1", (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_RUN_180 = run_of("<u4")
_RUN_181 = run_of("<u4")
_RUN_182 = Runs("S4", "<u1", "<u1", (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None))
_ITEM_183: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2"), 4: np.dtype("<u4"), 8: np.dtype("<u8")}
_ITEM_184: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2"), 4: np.dtype("<u4"), 8: np.dtype("<u8")}
_RUN_185 = run_of("<u4")
_RUN_186 = Runs(
    "S4",
    "<u1",
    "<u1",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None),
)
_ITEM_187: dict[Any, np.dtype[Any]] = {2: np.dtype("<u2"), 4: np.dtype("<u4"), 8: np.dtype("<u8")}
_RUN_188 = run_of("<u4")
_RUN_189 = Runs(
    "S4",
    "<u1",
    "<u1",
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (1, {1: "<u1", 2: "<u2", 3: "<u3", 4: "<u4", 5: "<u5", 6: "<u6", 7: "<u7", 8: "<u8"}, None),
)
_RUN_190 = run_of("<u4")
_RUN_191 = run_of("<u2", "<u2", "<u1", "S3")
_RUN_192 = run_of("<u1", "<u1", "<u2", "<u4", "<u4", "<u4")
_RUN_193 = run_of("<u1", "<u2", "<u1")
_RUN_194 = run_of("<u2")
_RUN_195 = run_of("S4", "<u1", "<u1")
_RUN_196 = run_of("<u4")
_RUN_197 = run_of("<u4")
_RUN_198 = run_of("<u4")
_RUN_199 = run_of("<u4")
_RUN_200 = run_of("<u2")
_RUN_201 = run_of("<u2")
_RUN_202 = Runs((0, {0: "<u1", 1: "<u2", 2: "<u4", 3: "<u8"}, None))
_RUN_203 = run_of("<u4")
_RUN_204 = run_of("S4")
_RUN_205 = run_of("<u4")
_RUN_206 = run_of("<u1", "<u1", "<u2", "<u2", "<u2")
_RUN_207 = run_of("<u1")
_RUN_208 = Runs(
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
    (0, {2: "<u2", 4: "<u4", 8: "<u8"}, None),
)
_ITEM_209: dict[Any, np.dtype[Any]] = {
    1: np.dtype("<u1"),
    2: np.dtype("<u2"),
    4: np.dtype("<u4"),
    8: np.dtype("<u8"),
    17: np.dtype("<i1"),
    18: np.dtype("<i2"),
    20: np.dtype("<i4"),
    24: np.dtype("<i8"),
    33: np.dtype("<u1"),
    34: np.dtype(">u2"),
    36: np.dtype(">u4"),
    40: np.dtype(">u8"),
    49: np.dtype("<i1"),
    50: np.dtype(">i2"),
    52: np.dtype(">i4"),
    56: np.dtype(">i8"),
    68: np.dtype("<f4"),
    72: np.dtype("<f8"),
    100: np.dtype(">f4"),
    104: np.dtype(">f8"),
    128: np.dtype("S1"),
}
_RUN_210 = run_of("<u4")
_RUN_211 = run_of("<u4")


def _read_integer_properties(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.IntegerProperties)
    (r.bit_offset, r.precision) = _RUN_1.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    return r, p


def _read_float_properties(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.FloatProperties)
    (
        r.bit_offset,
        r.precision,
        r.exponent_offset,
        r.exponent_bits,
        r.mantissa_offset,
        r.mantissa_bits,
        r.exponent_bias,
    ) = _RUN_2.unpack_from(data, p)
    p += 12
    if p > end:
        raise MisfitError
    return r, p


def _read_time_properties(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.TimeProperties)
    (r.precision,) = _RUN_3.unpack_from(data, p)
    p += 2
    if p > end:
        raise MisfitError
    return r, p


def _read_opaque_properties(data: Any, p: int, end: int, class_bits_v: Any) -> tuple[Any, int]:
    r = _new(records.OpaqueProperties)
    stop = p + (class_bits_v & 255)
    if not p <= stop <= end:
        raise MisfitError
    r.tag, p = _CHARSET_1.decode(data[p:stop].tobytes(), None), stop
    return r, p


def _read_compound_member(
    data: Any,
    p: int,
    end: int,
    version_v: Any,
    width_v: Any,
    depth: int = 0,
) -> tuple[Any, int]:
    if too_deep(depth):
        raise MisfitError
    r = _new(records.CompoundMember)
    start = p
    text, p = delimited(data, p, end, b"\x00")
    r.name = _CHARSET_1.decode(text, None)
    if (version_v < 3):
        stop = p + (-(p - start) % 8)
        if not p <= stop <= end:
            raise MisfitError
        r.name_padding, p = data[p:stop].tobytes(), stop
    else:
        r.name_padding = b""
    run = _RUN_4[(width_v,)]
    (r.offset,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if (version_v == 1):
        (r.rank,) = _RUN_5.unpack_from(data, p)
        p += 1
        if p > end:
            raise MisfitError
    else:
        r.rank = None
    if (version_v == 1):
        (r.reserved,) = _RUN_6.unpack_from(data, p)
        p += 11
        if p > end:
            raise MisfitError
    else:
        r.reserved = b""
    if (version_v == 1):
        stop = p + 4 * 4
        if not p <= stop <= end:
            raise MisfitError
        r.sizes, p = np.frombuffer(data[p:stop], "<u4"), stop
    else:
        r.sizes = None
    r.datatype, p = _read_datatype(data, p, end, depth + 1)
    return r, p


def _read_compound_properties(
    data: Any,
    p: int,
    end: int,
    version_v: Any,
    class_bits_v: Any,
    size_v: Any,
    depth: int = 0,
) -> tuple[Any, int]:
    if too_deep(depth):
        raise MisfitError
    r = _new(records.CompoundProperties)
    items: list[Any] = []
    total = (class_bits_v & 65535)
    if total < 0 or total * 10 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_compound_member(
            data,
            p,
            end,
            version_v,
            (4 if version_v < 3 else functions.width_of(_NO_SCOPE, size_v)),
            depth + 1,
        )
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.members = items
    return r, p


def _read_enum_name(data: Any, p: int, end: int, version_v: Any) -> tuple[Any, int]:
    r = _new(records.EnumName)
    start = p
    text, p = delimited(data, p, end, b"\x00")
    r.name = _CHARSET_1.decode(text, None)
    if (version_v < 3):
        stop = p + (-(p - start) % 8)
        if not p <= stop <= end:
            raise MisfitError
        r.name_padding, p = data[p:stop].tobytes(), stop
    else:
        r.name_padding = b""
    return r, p


def _read_enum_properties(
    data: Any,
    p: int,
    end: int,
    version_v: Any,
    class_bits_v: Any,
    depth: int = 0,
) -> tuple[Any, int]:
    if too_deep(depth):
        raise MisfitError
    r = _new(records.EnumProperties)
    r.parent, p = _read_datatype(data, p, end, depth + 1)
    items: list[Any] = []
    total = (class_bits_v & 65535)
    if total < 0 or total * 1 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_enum_name(data, p, end, version_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.names = items
    element_code_v = functions.element_of(_NO_SCOPE, 0, r.parent.class_bits, r.parent.size)
    dtype = (
        _ITEM_7[element_code_v]
        if (class_bits_v & 65535) else _ITEM_7.get(element_code_v, np.dtype("<u1"))
    )
    stop = p + (class_bits_v & 65535) * dtype.itemsize
    if not p <= stop <= end:
        raise MisfitError
    r.values, p = np.frombuffer(data[p:stop], dtype), stop
    return r, p


def _read_derived_properties(data: Any, p: int, end: int, depth: int = 0) -> tuple[Any, int]:
    if too_deep(depth):
        raise MisfitError
    r = _new(records.DerivedProperties)
    r.parent, p = _read_datatype(data, p, end, depth + 1)
    return r, p


def _read_array_properties(
    data: Any,
    p: int,
    end: int,
    version_v: Any,
    depth: int = 0,
) -> tuple[Any, int]:
    if too_deep(depth):
        raise MisfitError
    r = _new(records.ArrayProperties)
    (r.rank,) = _RUN_8.unpack_from(data, p)
    p += 1
    if p > end:
        raise MisfitError
    if (version_v < 3):
        (r.reserved,) = _RUN_9.unpack_from(data, p)
        p += 3
        if p > end:
            raise MisfitError
        r.reserved = _from_bytes(r.reserved, "little")
    else:
        r.reserved = None
    stop = p + r.rank * 4
    if not p <= stop <= end:
        raise MisfitError
    r.sizes, p = np.frombuffer(data[p:stop], "<u4"), stop
    if (version_v < 3):
        stop = p + r.rank * 4
        if not p <= stop <= end:
            raise MisfitError
        r.permutation, p = np.frombuffer(data[p:stop], "<u4"), stop
    else:
        r.permutation = None
    r.parent, p = _read_datatype(data, p, end, depth + 1)
    return r, p


def _read_datatype(data: Any, p: int, end: int, depth: int = 0) -> tuple[Any, int]:
    if too_deep(depth):
        raise MisfitError
    r = _new(records.Datatype)
    (word_0, r.size) = _RUN_10.unpack_from(data, p)
    p += 8
    if p > end:
        raise MisfitError
    r.type_class = word_0 & 15
    r.version = (word_0 >> 4) & 15
    r.class_bits = (word_0 >> 8) & 16777215
    if (r.type_class != 3 and r.type_class != 7):
        properties_key = r.type_class
        if properties_key in (0, 4):
            r.properties, p = _read_integer_properties(data, p, end)
        elif properties_key == 1:
            r.properties, p = _read_float_properties(data, p, end)
        elif properties_key == 2:
            r.properties, p = _read_time_properties(data, p, end)
        elif properties_key == 5:
            r.properties, p = _read_opaque_properties(data, p, end, r.class_bits)
        elif properties_key == 6:
            r.properties, p = _read_compound_properties(
                data,
                p,
                end,
                r.version,
                r.class_bits,
                r.size,
                depth + 1,
            )
        elif properties_key == 8:
            r.properties, p = _read_enum_properties(
                data,
                p,
                end,
                r.version,
                r.class_bits,
                depth + 1,
            )
        elif properties_key in (9, 11):
            r.properties, p = _read_derived_properties(data, p, end, depth + 1)
        elif properties_key == 10:
            r.properties, p = _read_array_properties(data, p, end, r.version, depth + 1)
        else:
            raise MisfitError
    else:
        r.properties = None
    return r, p


def _read_nil_message(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.NilMessage)
    stop = end
    r.unused, p = data[p:stop].tobytes(), stop
    return r, p


def _read_dataspace(data: Any, p: int, end: int, length_size_v: Any) -> tuple[Any, int]:
    r = _new(records.Dataspace)
    (r.version, r.rank, r.flags, r.space_class) = _RUN_11.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (r.version == 1):
        (r.reserved,) = _RUN_12.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.reserved = None
    dtype = (_ITEM_13[length_size_v] if r.rank else _ITEM_13.get(length_size_v, np.dtype("<u2")))
    stop = p + r.rank * dtype.itemsize
    if not p <= stop <= end:
        raise MisfitError
    r.sizes, p = np.frombuffer(data[p:stop], dtype), stop
    if ((r.flags & 1) != 0):
        dtype = (
            _ITEM_14[length_size_v] if r.rank else _ITEM_14.get(length_size_v, np.dtype("<u2"))
        )
        stop = p + r.rank * dtype.itemsize
        if not p <= stop <= end:
            raise MisfitError
        r.max_sizes, p = np.frombuffer(data[p:stop], dtype), stop
    else:
        r.max_sizes = None
    return r, p


def _read_tree_header(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.TreeHeader)
    start = p
    run = _RUN_15[(offset_size_v, length_size_v)]
    (
        r.signature,
        r.version,
        r.record_type,
        r.node_size,
        r.record_size,
        r.depth,
        r.split_percent,
        r.merge_percent,
        r.root_address,
        r.root_count,
        r.total_count,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"BTHD":
        raise MisfitError
    r.signature = "BTHD"
    if r.version != 0:
        raise MisfitError
    checksum_at = p - start
    (r.checksum,) = _RUN_16.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_tree_pointer(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.TreePointer)
    run = _RUN_17[(offset_size_v,)]
    (r.address,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_named_filter(data: Any, p: int, end: int, version_v: Any) -> tuple[Any, int]:
    r = _new(records.NamedFilter)
    (r.filter_id, r.name_size, r.flags, r.value_count) = _RUN_18.unpack_from(data, p)
    p += 8
    if p > end:
        raise MisfitError
    stop = p + r.name_size
    if not p <= stop <= end:
        raise MisfitError
    r.name, p = _CHARSET_1.decode(data[p:stop].tobytes(), None), stop
    stop = p + r.value_count * 4
    if not p <= stop <= end:
        raise MisfitError
    r.values, p = np.frombuffer(data[p:stop], "<u4"), stop
    if (version_v == 1 and r.value_count % 2 == 1):
        (r.padding,) = _RUN_19.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.padding = b""
    return r, p


def _read_unnamed_filter(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.UnnamedFilter)
    (r.filter_id, r.flags, r.value_count) = _RUN_20.unpack_from(data, p)
    p += 6
    if p > end:
        raise MisfitError
    stop = p + r.value_count * 4
    if not p <= stop <= end:
        raise MisfitError
    r.values, p = np.frombuffer(data[p:stop], "<u4"), stop
    return r, p


def _read_filter_pipeline(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.FilterPipeline)
    (r.version, r.filter_count) = _RUN_21.unpack_from(data, p)
    p += 2
    if p > end:
        raise MisfitError
    if (r.version == 1):
        (r.reserved,) = _RUN_22.unpack_from(data, p)
        p += 6
        if p > end:
            raise MisfitError
        r.reserved = _from_bytes(r.reserved, "little")
    else:
        r.reserved = None
    items: list[Any] = []
    total = r.filter_count
    if total < 0 or total * 6 > end - p:
        raise MisfitError
    while (len(items) < total):
        filters_key = (1 if r.version == 1 or peek_at(data, p, end, "<u2", 0) >= 256 else 0)
        if filters_key == 1:
            item_, p = _read_named_filter(data, p, end, r.version)
        elif filters_key == 0:
            item_, p = _read_unnamed_filter(data, p, end)
        else:
            raise MisfitError
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.filters = items
    return r, p


def _read_free_section(
    data: Any,
    p: int,
    end: int,
    client_v: Any,
    block_offset_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.FreeSection)
    run = _RUN_23[(block_offset_size_v,)]
    (r.offset, r.section_class) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    spans_blocks_v = (client_v == 0 and r.section_class in (1, 3))
    if spans_blocks_v:
        run = _RUN_24[(block_offset_size_v,)]
        (r.table_offset,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.table_offset = None
    if spans_blocks_v:
        (r.row,) = _RUN_25.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.row = None
    if spans_blocks_v:
        (r.column,) = _RUN_26.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.column = None
    if spans_blocks_v:
        (r.block_count,) = _RUN_27.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.block_count = None
    return r, p


def _read_free_space_group(
    data: Any,
    p: int,
    end: int,
    client_v: Any,
    count_size_v: Any,
    width_v: Any,
    block_offset_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.FreeSpaceGroup)
    run = _RUN_28[(count_size_v, width_v)]
    (r.section_count, r.size) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    items: list[Any] = []
    total = r.section_count
    if total < 0 or total * 2 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_free_section(data, p, end, client_v, block_offset_size_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.sections = items
    return r, p


def _read_free_space_list(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    client_v: Any,
    count_size_v: Any,
    width_v: Any,
    block_offset_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.FreeSpaceList)
    start = p
    run = _RUN_29[(offset_size_v,)]
    (r.signature, r.version, r.manager_address) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"FSSE":
        raise MisfitError
    r.signature = "FSSE"
    if r.version != 0:
        raise MisfitError
    p = _STEPS.field(
        ("FREE_SPACE_LIST", "groups"),
        r,
        data,
        (start, p, end),
        {
            "offset_size": offset_size_v,
            "client": client_v,
            "count_size": count_size_v,
            "width": width_v,
            "block_offset_size": block_offset_size_v,
        },
    )
    checksum_at = p - start
    (r.checksum,) = _RUN_30.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_free_space_manager(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.FreeSpaceManager)
    start = p
    run = _RUN_31[(length_size_v, offset_size_v)]
    (
        r.signature,
        r.version,
        r.client,
        r.free_size,
        r.section_count,
        r.stored_count,
        r.ghost_count,
        r.class_count,
        r.shrink_percent,
        r.expand_percent,
        r.offset_bits,
        r.max_section_size,
        r.list_address,
        r.list_size,
        r.list_room,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"FSHD":
        raise MisfitError
    r.signature = "FSHD"
    if r.version != 0:
        raise MisfitError
    checksum_at = p - start
    (r.checksum,) = _RUN_32.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_fractal_heap(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.FractalHeap)
    start = p
    run = _RUN_33[(length_size_v, offset_size_v)]
    (
        r.signature,
        r.version,
        r.id_size,
        r.pipeline_size,
        r.flags,
        r.max_managed_size,
        r.next_huge_id,
        r.huge_tree_address,
        r.free_size,
        r.manager_address,
        r.managed_size,
        r.allocated_size,
        r.next_block_offset,
        r.managed_count,
        r.huge_size,
        r.huge_count,
        r.tiny_size,
        r.tiny_count,
        r.table_width,
        r.start_block_size,
        r.max_direct_size,
        r.offset_bits,
        r.start_rows,
        r.root_address,
        r.root_rows,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"FRHP":
        raise MisfitError
    r.signature = "FRHP"
    if r.version != 0:
        raise MisfitError
    if (r.pipeline_size > 0):
        run = _RUN_34[(length_size_v,)]
        (r.root_stored_size,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.root_stored_size = None
    if (r.pipeline_size > 0):
        (r.root_filter_mask,) = _RUN_35.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.root_filter_mask = None
    if (r.pipeline_size > 0):
        stop = p + r.pipeline_size
        if not p <= stop <= end:
            raise MisfitError
        outer, end = end, stop
        r.pipeline, p = _read_filter_pipeline(data, p, end)
        if p != end:
            raise MisfitError
        end = outer
    else:
        r.pipeline = None
    checksum_at = p - start
    (r.checksum,) = _RUN_36.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_link_info(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.LinkInfo)
    (r.version, r.flags) = _RUN_37.unpack_from(data, p)
    p += 2
    if p > end:
        raise MisfitError
    if r.version != 0:
        raise MisfitError
    if ((r.flags & 1) != 0):
        (r.next_order,) = _RUN_38.unpack_from(data, p)
        p += 8
        if p > end:
            raise MisfitError
    else:
        r.next_order = None
    run = _RUN_39[(offset_size_v,)]
    (r.heap_address,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    r.name_index, p = _read_tree_pointer(data, p, end, offset_size_v, length_size_v, origin_v)
    if ((r.flags & 2) != 0):
        r.order_index, p = _read_tree_pointer(data, p, end, offset_size_v, length_size_v, origin_v)
    else:
        r.order_index = None
    return r, p


def _read_sized_value(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.SizedValue)
    (r.size,) = _RUN_40.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    stop = p + max(r.size, 0)
    if not p <= stop <= end:
        raise MisfitError
    r.content, p = data[p:stop].tobytes(), stop
    return r, p


def _read_fill_settings_v1(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.FillSettingsV1)
    (r.allocation_time, r.fill_time, r.is_defined) = _RUN_41.unpack_from(data, p)
    p += 3
    if p > end:
        raise MisfitError
    if (r.is_defined != 0):
        r.value, p = _read_sized_value(data, p, end)
    else:
        r.value = None
    return r, p


def _read_fill_settings_v3(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.FillSettingsV3)
    (r.flags,) = _RUN_42.unpack_from(data, p)
    p += 1
    if p > end:
        raise MisfitError
    if ((r.flags & 32) != 0):
        r.value, p = _read_sized_value(data, p, end)
    else:
        r.value = None
    return r, p


def _read_fill_value(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.FillValue)
    (r.version,) = _RUN_43.unpack_from(data, p)
    p += 1
    if p > end:
        raise MisfitError
    settings_key = r.version
    if settings_key in (1, 2):
        r.settings, p = _read_fill_settings_v1(data, p, end)
    elif settings_key == 3:
        r.settings, p = _read_fill_settings_v3(data, p, end)
    else:
        raise MisfitError
    return r, p


def _read_soft_link(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.SoftLink)
    (r.size,) = _RUN_44.unpack_from(data, p)
    p += 2
    if p > end:
        raise MisfitError
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    r.path, p = _CHARSET_1.decode(data[p:stop].tobytes(), None), stop
    return r, p


def _read_external_link(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.ExternalLink)
    start = p
    (r.size, r.flags) = _RUN_45.unpack_from(data, p)
    p += 3
    if p > end:
        raise MisfitError
    stop = start + (r.size + 2)
    if not p <= stop <= end:
        raise MisfitError
    end = stop
    text, p = delimited(data, p, end, b"\x00")
    r.file_name = _CHARSET_1.decode(text, None)
    text, p = delimited(data, p, end, b"\x00")
    r.path = _CHARSET_1.decode(text, None)
    if p != end:
        raise MisfitError
    return r, p


def _read_user_link(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.UserLink)
    (r.size,) = _RUN_46.unpack_from(data, p)
    p += 2
    if p > end:
        raise MisfitError
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    r.content, p = data[p:stop].tobytes(), stop
    return r, p


def _read_link(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.Link)
    (r.version, r.flags) = _RUN_47.unpack_from(data, p)
    p += 2
    if p > end:
        raise MisfitError
    if r.version != 1:
        raise MisfitError
    target_type_v = ((data[p] if p < end else 0) if (r.flags & 8) != 0 else 0)
    if ((r.flags & 8) != 0):
        (r.link_type,) = _RUN_48.unpack_from(data, p)
        p += 1
        if p > end:
            raise MisfitError
    else:
        r.link_type = None
    if ((r.flags & 4) != 0):
        (r.creation_order,) = _RUN_49.unpack_from(data, p)
        p += 8
        if p > end:
            raise MisfitError
    else:
        r.creation_order = None
    if ((r.flags & 16) != 0):
        (r.character_set,) = _RUN_50.unpack_from(data, p)
        p += 1
        if p > end:
            raise MisfitError
    else:
        r.character_set = None
    run = _RUN_51[((r.flags & 3),)]
    (r.name_size,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    stop = p + r.name_size
    if not p <= stop <= end:
        raise MisfitError
    r.name, p = _CHARSET_1.decode(data[p:stop].tobytes(), None), stop
    target_key = target_type_v
    if target_key == 0:
        r.target, p = _read_hard_link(data, p, end, offset_size_v, length_size_v, origin_v)
    elif target_key == 1:
        r.target, p = _read_soft_link(data, p, end)
    elif target_key == 64:
        r.target, p = _read_external_link(data, p, end)
    else:
        r.target, p = _read_user_link(data, p, end)
    return r, p


def _read_external_slot(data: Any, p: int, end: int, length_size_v: Any) -> tuple[Any, int]:
    r = _new(records.ExternalSlot)
    run = _RUN_52[(length_size_v,)]
    (r.name_offset, r.offset, r.size) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_heap_names(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.HeapNames)
    stop = end
    r.characters, p = np.frombuffer(data[p:stop], "S1"), stop
    return r, p


def _read_local_heap(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.LocalHeap)
    run = _RUN_53[(length_size_v, offset_size_v)]
    (
        r.signature,
        r.version,
        r.reserved,
        r.size,
        r.free_offset,
        r.address,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"HEAP":
        raise MisfitError
    r.signature = "HEAP"
    if r.version != 0:
        raise MisfitError
    r.reserved = _from_bytes(r.reserved, "little")
    return r, p


def _read_external_files(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ExternalFiles)
    run = _RUN_54[(offset_size_v,)]
    (r.version, r.reserved, r.room, r.slot_count, r.heap_address) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.version != 1:
        raise MisfitError
    r.reserved = _from_bytes(r.reserved, "little")
    items: list[Any] = []
    total = r.slot_count
    if total < 0 or total * 6 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_external_slot(data, p, end, length_size_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.slots = items
    return r, p


def _read_compact_storage(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.CompactStorage)
    (r.layout_class, r.size) = _RUN_55.unpack_from(data, p)
    p += 3
    if p > end:
        raise MisfitError
    if r.layout_class != 0:
        raise MisfitError
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    r.content, p = data[p:stop].tobytes(), stop
    return r, p


def _read_contiguous_storage(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ContiguousStorage)
    run = _RUN_56[(offset_size_v, length_size_v)]
    (r.layout_class, r.address, r.size) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.layout_class != 1:
        raise MisfitError
    return r, p


def _read_chunked_storage(data: Any, p: int, end: int, offset_size_v: Any) -> tuple[Any, int]:
    r = _new(records.ChunkedStorage)
    run = _RUN_57[(offset_size_v,)]
    (r.layout_class, r.rank, r.address) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.layout_class != 2:
        raise MisfitError
    stop = p + r.rank * 4
    if not p <= stop <= end:
        raise MisfitError
    r.sizes, p = np.frombuffer(data[p:stop], "<u4"), stop
    return r, p


def _read_global_object(data: Any, p: int, end: int, length_size_v: Any) -> tuple[Any, int]:
    r = _new(records.GlobalObject)
    start = p
    run = _RUN_58[(length_size_v,)]
    (r.number, r.uses, r.reserved, r.size) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    stop = p + (-(p - start) % 8)
    if not p <= stop <= end:
        raise MisfitError
    r.head_padding, p = data[p:stop].tobytes(), stop
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    r.content, p = data[p:stop].tobytes(), stop
    stop = p + (-(p - start) % 8)
    if not p <= stop <= end:
        raise MisfitError
    r.padding, p = data[p:stop].tobytes(), stop
    return r, p


def _read_global_heap(data: Any, p: int, end: int, length_size_v: Any) -> tuple[Any, int]:
    r = _new(records.GlobalHeap)
    start = p
    run = _RUN_59[(length_size_v,)]
    (r.signature, r.version, r.reserved, r.size) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"GCOL":
        raise MisfitError
    r.signature = "GCOL"
    if r.version != 1:
        raise MisfitError
    r.reserved = _from_bytes(r.reserved, "little")
    stop = start + r.size
    if not p <= stop <= end:
        raise MisfitError
    end = stop
    stop = p + (-(p - start) % 8)
    if not p <= stop <= end:
        raise MisfitError
    r.padding, p = data[p:stop].tobytes(), stop
    items: list[Any] = []
    while (p < end and ((end - p) >= 16 and peek_at(data, p, end, "<u2", 0) != 0)):
        item_, p = _read_global_object(data, p, end, length_size_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.objects = items
    stop = end
    r.free_space, p = data[p:stop].tobytes(), stop
    if p != end:
        raise MisfitError
    return r, p


def _read_virtual_storage(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.VirtualStorage)
    run = _RUN_60[(offset_size_v,)]
    (r.layout_class, r.heap_address, r.number) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.layout_class != 3:
        raise MisfitError
    return r, p


def _read_chunk_size(data: Any, p: int, end: int, width_v: Any) -> tuple[Any, int]:
    r = _new(records.ChunkSize)
    run = _RUN_61[(width_v,)]
    (r.size,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_fixed_array(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.FixedArray)
    start = p
    run = _RUN_62[(length_size_v, offset_size_v)]
    (
        r.signature,
        r.version,
        r.is_filtered,
        r.entry_size,
        r.page_bits,
        r.entry_count,
        r.block_address,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"FAHD":
        raise MisfitError
    r.signature = "FAHD"
    if r.version != 0:
        raise MisfitError
    checksum_at = p - start
    (r.checksum,) = _RUN_63.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_extensible_array(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ExtensibleArray)
    start = p
    run = _RUN_64[(length_size_v, offset_size_v)]
    (
        r.signature,
        r.version,
        r.is_filtered,
        r.entry_size,
        r.count_bits,
        r.index_entries,
        r.min_entries,
        r.min_blocks,
        r.page_bits,
        r.secondary_count,
        r.secondary_size,
        r.block_count,
        r.block_size,
        r.used_count,
        r.entry_count,
        r.index_address,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"EAHD":
        raise MisfitError
    r.signature = "EAHD"
    if r.version != 0:
        raise MisfitError
    checksum_at = p - start
    (r.checksum,) = _RUN_65.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_indexed_storage(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.IndexedStorage)
    (r.layout_class, r.flags, r.rank, r.width) = _RUN_66.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if r.layout_class != 2:
        raise MisfitError
    items: list[Any] = []
    total = r.rank
    if total < 0 or total * 1 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_chunk_size(data, p, end, r.width)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.sizes = items
    (r.index_type,) = _RUN_67.unpack_from(data, p)
    p += 1
    if p > end:
        raise MisfitError
    if (r.index_type == 1 and (r.flags & 2) != 0):
        run = _RUN_68[(length_size_v,)]
        (r.single_size,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.single_size = None
    if (r.index_type == 1 and (r.flags & 2) != 0):
        (r.single_mask,) = _RUN_69.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.single_mask = None
    if (r.index_type in (3, 4)):
        stop = p + (1 if r.index_type == 3 else 5) * 1
        if not p <= stop <= end:
            raise MisfitError
        r.array_settings, p = np.frombuffer(data[p:stop], "<u1"), stop
    else:
        r.array_settings = None
    if (r.index_type == 5):
        (r.node_size,) = _RUN_70.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.node_size = None
    if (r.index_type == 5):
        (r.split_percent,) = _RUN_71.unpack_from(data, p)
        p += 1
        if p > end:
            raise MisfitError
    else:
        r.split_percent = None
    if (r.index_type == 5):
        (r.merge_percent,) = _RUN_72.unpack_from(data, p)
        p += 1
        if p > end:
            raise MisfitError
    else:
        r.merge_percent = None
    run = _RUN_73[(offset_size_v,)]
    (r.address,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_old_storage(data: Any, p: int, end: int, offset_size_v: Any) -> tuple[Any, int]:
    r = _new(records.OldStorage)
    (r.rank, r.layout_class, r.reserved) = _RUN_74.unpack_from(data, p)
    p += 7
    if p > end:
        raise MisfitError
    r.reserved = _from_bytes(r.reserved, "little")
    if (r.layout_class != 0):
        run = _RUN_75[(offset_size_v,)]
        (r.address,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.address = None
    stop = p + r.rank * 4
    if not p <= stop <= end:
        raise MisfitError
    r.sizes, p = np.frombuffer(data[p:stop], "<u4"), stop
    if (r.layout_class == 0):
        r.compact, p = _read_sized_value(data, p, end)
    else:
        r.compact = None
    return r, p


def _read_data_layout(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.DataLayout)
    (r.version,) = _RUN_76.unpack_from(data, p)
    p += 1
    if p > end:
        raise MisfitError
    storage_key = (
        -1
        if r.version < 3 else 4
        if r.version > 3 and (data[p] if p < end else 0) == 2 else (data[p] if p < end else 0)
    )
    if storage_key == 0:
        r.storage, p = _read_compact_storage(data, p, end)
    elif storage_key == 1:
        r.storage, p = _read_contiguous_storage(data, p, end, offset_size_v, length_size_v)
    elif storage_key == 2:
        r.storage, p = _read_chunked_storage(data, p, end, offset_size_v)
    elif storage_key == 3:
        r.storage, p = _read_virtual_storage(data, p, end, offset_size_v, length_size_v, origin_v)
    elif storage_key == 4:
        r.storage, p = _read_indexed_storage(data, p, end, offset_size_v, length_size_v, origin_v)
    elif storage_key == -1:
        r.storage, p = _read_old_storage(data, p, end, offset_size_v)
    else:
        raise MisfitError
    return r, p


def _read_group_info(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.GroupInfo)
    (r.version, r.flags) = _RUN_77.unpack_from(data, p)
    p += 2
    if p > end:
        raise MisfitError
    if r.version != 0:
        raise MisfitError
    if ((r.flags & 1) != 0):
        (r.max_compact,) = _RUN_78.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.max_compact = None
    if ((r.flags & 1) != 0):
        (r.min_dense,) = _RUN_79.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.min_dense = None
    if ((r.flags & 2) != 0):
        (r.expected_links,) = _RUN_80.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.expected_links = None
    if ((r.flags & 2) != 0):
        (r.expected_name_size,) = _RUN_81.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.expected_name_size = None
    return r, p


def _read_sequence(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.Sequence)
    run = _RUN_82[(offset_size_v,)]
    (r.item_count, r.heap_address, r.number) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_attribute(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.Attribute)
    start = p
    (
        r.version,
        r.flags,
        r.name_size,
        r.datatype_size,
        r.dataspace_size,
    ) = _RUN_83.unpack_from(data, p)
    p += 8
    if p > end:
        raise MisfitError
    if (r.version >= 3):
        (r.character_set,) = _RUN_84.unpack_from(data, p)
        p += 1
        if p > end:
            raise MisfitError
    else:
        r.character_set = None
    stop = p + (r.name_size - 1)
    if not p <= stop <= end:
        raise MisfitError
    r.name, p = _CHARSET_1.decode(data[p:stop].tobytes(), None), stop
    stop = p + (1 + (-((p - start) + 1) % 8 if r.version == 1 else 0))
    if not p <= stop <= end:
        raise MisfitError
    r.name_padding, p = data[p:stop].tobytes(), stop
    stop = p + r.datatype_size
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    r.datatype, p = _read_datatype(data, p, end)
    if p != end:
        raise MisfitError
    end = outer
    if (r.version == 1):
        stop = p + (-(p - start) % 8)
        if not p <= stop <= end:
            raise MisfitError
        r.datatype_padding, p = data[p:stop].tobytes(), stop
    else:
        r.datatype_padding = b""
    stop = p + r.dataspace_size
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    r.dataspace, p = _read_dataspace(data, p, end, length_size_v)
    if p != end:
        raise MisfitError
    end = outer
    if (r.version == 1):
        stop = p + (-(p - start) % 8)
        if not p <= stop <= end:
            raise MisfitError
        r.dataspace_padding, p = data[p:stop].tobytes(), stop
    else:
        r.dataspace_padding = b""
    total_v = (0 if r.dataspace.space_class == 2 else prod(numbers(r.dataspace.sizes)))
    element_code_v = functions.element_of(
        _NO_SCOPE,
        r.datatype.type_class,
        r.datatype.class_bits,
        r.datatype.size,
    )
    if (element_code_v != 0):
        stop = p + (total_v * r.datatype.size)
        if not p <= stop <= end:
            raise MisfitError
        dtype = (
            _ITEM_85[element_code_v] if stop - p else _ITEM_85.get(element_code_v, np.dtype("<u1"))
        )
        r.values, p = np.frombuffer(data[p:stop], dtype), stop
    else:
        r.values = None
    if (r.datatype.type_class == 9):
        items: list[Any] = []
        total = total_v
        if total < 0 or total * 10 > end - p:
            raise MisfitError
        while (len(items) < total):
            item_, p = _read_sequence(data, p, end, offset_size_v, length_size_v, origin_v)
            items.append(item_)
            if not len(items) & 0xFFFF and too_many(len(items)):
                raise MisfitError
        r.sequences = items
    else:
        r.sequences = []
    if (element_code_v == 0 and r.datatype.type_class != 9):
        stop = p + (total_v * r.datatype.size)
        if not p <= stop <= end:
            raise MisfitError
        r.content, p = data[p:stop].tobytes(), stop
    else:
        r.content = b""
    return r, p


def _read_comment(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.Comment)
    text, p = delimited(data, p, end, b"\x00")
    r.remark = _CHARSET_1.decode(text, None)
    return r, p


def _read_old_modification_time(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.OldModificationTime)
    (r.time, r.reserved) = _RUN_86.unpack_from(data, p)
    p += 16
    if p > end:
        raise MisfitError
    r.time = _CHARSET_1.decode(r.time, 14)
    return r, p


def _read_shared_record(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.SharedRecord)
    (r.place, r.hash, r.uses, r.locator) = _RUN_87.unpack_from(data, p)
    p += 17
    if p > end:
        raise MisfitError
    return r, p


def _read_shared_list(data: Any, p: int, end: int, record_count_v: Any) -> tuple[Any, int]:
    r = _new(records.SharedList)
    start = p
    (r.signature,) = _RUN_88.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if r.signature != b"SMLI":
        raise MisfitError
    r.signature = "SMLI"
    items: list[Any] = []
    total = record_count_v
    if total < 0 or total * 17 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_shared_record(data, p, end)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.entries = items
    checksum_at = p - start
    (r.checksum,) = _RUN_89.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_shared_index(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.SharedIndex)
    run = _RUN_90[(offset_size_v,)]
    (
        r.version,
        r.is_tree,
        r.message_types,
        r.min_size,
        r.max_list,
        r.min_tree,
        r.record_count,
        r.index_address,
        r.heap_address,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.version != 0:
        raise MisfitError
    return r, p


def _read_shared_table(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
    index_count_v: Any,
) -> tuple[Any, int]:
    r = _new(records.SharedTable)
    start = p
    (r.signature,) = _RUN_91.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if r.signature != b"SMTB":
        raise MisfitError
    r.signature = "SMTB"
    items: list[Any] = []
    total = index_count_v
    if total < 0 or total * 18 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_shared_index(data, p, end, offset_size_v, length_size_v, origin_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.entries = items
    checksum_at = p - start
    (r.checksum,) = _RUN_92.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_shared_table_message(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.SharedTableMessage)
    run = _RUN_93[(offset_size_v,)]
    (r.version, r.address, r.index_count) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.version != 0:
        raise MisfitError
    return r, p


def _read_continuation_v1(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ContinuationV1)
    items: list[Any] = []
    while (p < end):
        item_, p = _read_message_v1(data, p, end, offset_size_v, length_size_v, origin_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.messages = items
    if p != end:
        raise MisfitError
    return r, p


def _read_continuation_v2(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
    order_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ContinuationV2)
    start = p
    (r.signature,) = _RUN_94.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if r.signature != b"OCHK":
        raise MisfitError
    r.signature = "OCHK"
    stop = p + ((end - p) - 4)
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    items: list[Any] = []
    while (p < end and ((end - p) >= 4 + order_size_v)):
        item_, p = _read_message_v2(
            data,
            p,
            end,
            offset_size_v,
            length_size_v,
            origin_v,
            order_size_v,
        )
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.messages = items
    r.gap, p = data[p:end].tobytes(), end
    if p != end:
        raise MisfitError
    end = outer
    checksum_at = p - start
    (r.checksum,) = _RUN_95.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_continuation(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
    header_version_v: Any,
    order_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.Continuation)
    run = _RUN_96[(offset_size_v, length_size_v)]
    (r.address, r.size) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_symbol_node(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.SymbolNode)
    (r.signature, r.version, r.reserved, r.entry_count) = _RUN_97.unpack_from(data, p)
    p += 8
    if p > end:
        raise MisfitError
    if r.signature != b"SNOD":
        raise MisfitError
    r.signature = "SNOD"
    if r.version != 1:
        raise MisfitError
    items: list[Any] = []
    total = r.entry_count
    if total < 0 or total * 16 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_symbol_entry(data, p, end, offset_size_v, length_size_v, origin_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.entries = items
    return r, p


def _read_group_entry(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
    level_v: Any,
) -> tuple[Any, int]:
    r = _new(records.GroupEntry)
    run = _RUN_98[(length_size_v, offset_size_v)]
    (r.key, r.address) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_group_node(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.GroupNode)
    run = _RUN_99[(offset_size_v,)]
    (
        r.signature,
        r.node_type,
        r.level,
        r.entry_count,
        r.left_address,
        r.right_address,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"TREE":
        raise MisfitError
    r.signature = "TREE"
    if r.node_type != 0:
        raise MisfitError
    items: list[Any] = []
    total = r.entry_count
    if total < 0 or total * 4 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_group_entry(data, p, end, offset_size_v, length_size_v, origin_v, r.level)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.entries = items
    run = _RUN_100[(length_size_v,)]
    (r.last_key,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_symbol_table(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.SymbolTable)
    run = _RUN_101[(offset_size_v,)]
    (r.tree_address, r.heap_address) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_modification_time(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.ModificationTime)
    (r.version, r.reserved, r.time) = _RUN_102.unpack_from(data, p)
    p += 8
    if p > end:
        raise MisfitError
    if r.version != 1:
        raise MisfitError
    r.reserved = _from_bytes(r.reserved, "little")
    return r, p


def _read_tree_widths(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.TreeWidths)
    (r.version, r.chunk_k, r.group_k, r.symbol_k) = _RUN_103.unpack_from(data, p)
    p += 7
    if p > end:
        raise MisfitError
    if r.version != 0:
        raise MisfitError
    return r, p


def _read_driver_message(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.DriverMessage)
    (r.version, r.driver, r.size) = _RUN_104.unpack_from(data, p)
    p += 11
    if p > end:
        raise MisfitError
    if r.version != 0:
        raise MisfitError
    r.driver = _CHARSET_1.decode(r.driver, 8)
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    r.settings, p = data[p:stop].tobytes(), stop
    return r, p


def _read_attribute_info(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.AttributeInfo)
    (r.version, r.flags) = _RUN_105.unpack_from(data, p)
    p += 2
    if p > end:
        raise MisfitError
    if r.version != 0:
        raise MisfitError
    if ((r.flags & 1) != 0):
        (r.next_order,) = _RUN_106.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.next_order = None
    run = _RUN_107[(offset_size_v,)]
    (r.heap_address,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    r.name_index, p = _read_tree_pointer(data, p, end, offset_size_v, length_size_v, origin_v)
    if ((r.flags & 2) != 0):
        r.order_index, p = _read_tree_pointer(data, p, end, offset_size_v, length_size_v, origin_v)
    else:
        r.order_index = None
    return r, p


def _read_reference_count(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.ReferenceCount)
    (r.version, r.link_count) = _RUN_108.unpack_from(data, p)
    p += 5
    if p > end:
        raise MisfitError
    if r.version != 0:
        raise MisfitError
    return r, p


def _read_manager_pointer(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ManagerPointer)
    run = _RUN_109[(offset_size_v,)]
    (r.address,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_file_space_info(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.FileSpaceInfo)
    (r.version, r.strategy) = _RUN_110.unpack_from(data, p)
    p += 2
    if p > end:
        raise MisfitError
    keeps_managers_v = (r.strategy == 1 if r.version == 0 else (data[p] if p < end else 0) != 0)
    if (r.version > 0):
        (r.persists,) = _RUN_111.unpack_from(data, p)
        p += 1
        if p > end:
            raise MisfitError
    else:
        r.persists = None
    run = _RUN_112[(length_size_v,)]
    (r.threshold,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if (r.version > 0):
        run = _RUN_113[(length_size_v,)]
        (r.page_size,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.page_size = None
    if (r.version > 0):
        (r.page_threshold,) = _RUN_114.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.page_threshold = None
    if (r.version > 0):
        run = _RUN_115[(offset_size_v,)]
        (r.earlier_end,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.earlier_end = None
    if keeps_managers_v:
        items: list[Any] = []
        total = (6 if r.version == 0 else 12)
        if total < 0 or total * 2 > end - p:
            raise MisfitError
        while (len(items) < total):
            item_, p = _read_manager_pointer(data, p, end, offset_size_v, length_size_v, origin_v)
            items.append(item_)
            if not len(items) & 0xFFFF and too_many(len(items)):
                raise MisfitError
        r.managers = items
    else:
        r.managers = []
    return r, p


def _read_unknown_message(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.UnknownMessage)
    stop = end
    r.content, p = data[p:stop].tobytes(), stop
    return r, p


def _read_message_v2(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
    order_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.MessageV2)
    start = p
    (r.message_type, r.size, r.flags) = _RUN_116.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    stop = start + (r.size + 4 + order_size_v)
    if not p <= stop <= end:
        raise MisfitError
    end = stop
    if (order_size_v > 0):
        (r.creation_order,) = _RUN_117.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.creation_order = None
    body_key = (
        -1
        if (r.flags & 2) != 0 else -2
        if r.message_type == 12
        and (peek_at(data, p, end, "<u1", 1) & 3) != 0
        and (data[p] if p < end else 0) > 1
        else r.message_type
    )
    if body_key == -2:
        r.body, p = _read_sharing_attribute(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == -1:
        r.body, p = _read_shared_message(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 0:
        r.body, p = _read_nil_message(data, p, end)
    elif body_key == 1:
        r.body, p = _read_dataspace(data, p, end, length_size_v)
    elif body_key == 2:
        r.body, p = _read_link_info(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 3:
        r.body, p = _read_datatype(data, p, end)
    elif body_key == 4:
        r.body, p = _read_sized_value(data, p, end)
    elif body_key == 5:
        r.body, p = _read_fill_value(data, p, end)
    elif body_key == 6:
        r.body, p = _read_link(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 7:
        r.body, p = _read_external_files(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 8:
        r.body, p = _read_data_layout(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 10:
        r.body, p = _read_group_info(data, p, end)
    elif body_key == 11:
        r.body, p = _read_filter_pipeline(data, p, end)
    elif body_key == 12:
        r.body, p = _read_attribute(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 13:
        r.body, p = _read_comment(data, p, end)
    elif body_key == 14:
        r.body, p = _read_old_modification_time(data, p, end)
    elif body_key == 15:
        r.body, p = _read_shared_table_message(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 16:
        r.body, p = _read_continuation(
            data,
            p,
            end,
            offset_size_v,
            length_size_v,
            origin_v,
            2,
            order_size_v,
        )
    elif body_key == 17:
        r.body, p = _read_symbol_table(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 18:
        r.body, p = _read_modification_time(data, p, end)
    elif body_key == 19:
        r.body, p = _read_tree_widths(data, p, end)
    elif body_key == 20:
        r.body, p = _read_driver_message(data, p, end)
    elif body_key == 21:
        r.body, p = _read_attribute_info(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 22:
        r.body, p = _read_reference_count(data, p, end)
    elif body_key == 23:
        r.body, p = _read_file_space_info(data, p, end, offset_size_v, length_size_v, origin_v)
    else:
        r.body, p = _read_unknown_message(data, p, end)
    stop = end
    r.padding, p = data[p:stop].tobytes(), stop
    if p != end:
        raise MisfitError
    return r, p


def _read_object_header_v2(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ObjectHeaderV2)
    start = p
    (r.signature, r.version, r.flags) = _RUN_118.unpack_from(data, p)
    p += 6
    if p > end:
        raise MisfitError
    if r.signature != b"OHDR":
        raise MisfitError
    r.signature = "OHDR"
    if r.version != 2:
        raise MisfitError
    if ((r.flags & 32) != 0):
        (r.access_time,) = _RUN_119.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.access_time = None
    if ((r.flags & 32) != 0):
        (r.modification_time,) = _RUN_120.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.modification_time = None
    if ((r.flags & 32) != 0):
        (r.change_time,) = _RUN_121.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.change_time = None
    if ((r.flags & 32) != 0):
        (r.birth_time,) = _RUN_122.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.birth_time = None
    if ((r.flags & 16) != 0):
        (r.max_compact,) = _RUN_123.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.max_compact = None
    if ((r.flags & 16) != 0):
        (r.min_dense,) = _RUN_124.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.min_dense = None
    run = _RUN_125[((r.flags & 3),)]
    (r.size,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    order_size_v = ((r.flags & 4) // 2)
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    items: list[Any] = []
    while (p < end and ((end - p) >= 4 + order_size_v)):
        item_, p = _read_message_v2(
            data,
            p,
            end,
            offset_size_v,
            length_size_v,
            origin_v,
            order_size_v,
        )
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.messages = items
    r.gap, p = data[p:end].tobytes(), end
    if p != end:
        raise MisfitError
    end = outer
    checksum_at = p - start
    (r.checksum,) = _RUN_126.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_hard_link(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.HardLink)
    run = _RUN_127[(offset_size_v,)]
    (r.address,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_shared_message(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.SharedMessage)
    (r.version, r.place) = _RUN_128.unpack_from(data, p)
    p += 2
    if p > end:
        raise MisfitError
    if (r.version == 1):
        stop = p + (6 + length_size_v)
        if not p <= stop <= end:
            raise MisfitError
        r.reserved, p = data[p:stop].tobytes(), stop
    else:
        r.reserved = b""
    if (r.version == 3 and r.place == 1):
        (r.heap_id,) = _RUN_129.unpack_from(data, p)
        p += 8
        if p > end:
            raise MisfitError
    else:
        r.heap_id = None
    if (r.version != 3 or r.place != 1):
        r.owner, p = _read_hard_link(data, p, end, offset_size_v, length_size_v, origin_v)
    else:
        r.owner = None
    return r, p


def _read_sharing_attribute(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.SharingAttribute)
    start = p
    (
        r.version,
        r.flags,
        r.name_size,
        r.datatype_size,
        r.dataspace_size,
    ) = _RUN_130.unpack_from(data, p)
    p += 8
    if p > end:
        raise MisfitError
    if (r.version >= 3):
        (r.character_set,) = _RUN_131.unpack_from(data, p)
        p += 1
        if p > end:
            raise MisfitError
    else:
        r.character_set = None
    stop = p + (r.name_size - 1)
    if not p <= stop <= end:
        raise MisfitError
    r.name, p = _CHARSET_1.decode(data[p:stop].tobytes(), None), stop
    stop = p + (1 + (-((p - start) + 1) % 8 if r.version == 1 else 0))
    if not p <= stop <= end:
        raise MisfitError
    r.name_padding, p = data[p:stop].tobytes(), stop
    stop = p + r.datatype_size
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    datatype_key = (r.flags & 1)
    if datatype_key == 0:
        r.datatype, p = _read_datatype(data, p, end)
    elif datatype_key == 1:
        r.datatype, p = _read_shared_message(data, p, end, offset_size_v, length_size_v, origin_v)
    else:
        raise MisfitError
    if p != end:
        raise MisfitError
    end = outer
    stop = p + r.dataspace_size
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    dataspace_key = (r.flags & 2)
    if dataspace_key == 0:
        r.dataspace, p = _read_dataspace(data, p, end, length_size_v)
    elif dataspace_key == 2:
        r.dataspace, p = _read_shared_message(data, p, end, offset_size_v, length_size_v, origin_v)
    else:
        raise MisfitError
    if p != end:
        raise MisfitError
    end = outer
    stop = end
    r.content, p = data[p:stop].tobytes(), stop
    return r, p


def _read_message_v1(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.MessageV1)
    start = p
    (r.message_type, r.size, r.flags, r.reserved) = _RUN_132.unpack_from(data, p)
    p += 8
    if p > end:
        raise MisfitError
    r.reserved = _from_bytes(r.reserved, "little")
    stop = start + (r.size + 8)
    if not p <= stop <= end:
        raise MisfitError
    end = stop
    body_key = (
        -1
        if (r.flags & 2) != 0 else -2
        if r.message_type == 12
        and (peek_at(data, p, end, "<u1", 1) & 3) != 0
        and (data[p] if p < end else 0) > 1
        else r.message_type
    )
    if body_key == -2:
        r.body, p = _read_sharing_attribute(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == -1:
        r.body, p = _read_shared_message(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 0:
        r.body, p = _read_nil_message(data, p, end)
    elif body_key == 1:
        r.body, p = _read_dataspace(data, p, end, length_size_v)
    elif body_key == 2:
        r.body, p = _read_link_info(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 3:
        r.body, p = _read_datatype(data, p, end)
    elif body_key == 4:
        r.body, p = _read_sized_value(data, p, end)
    elif body_key == 5:
        r.body, p = _read_fill_value(data, p, end)
    elif body_key == 6:
        r.body, p = _read_link(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 7:
        r.body, p = _read_external_files(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 8:
        r.body, p = _read_data_layout(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 10:
        r.body, p = _read_group_info(data, p, end)
    elif body_key == 11:
        r.body, p = _read_filter_pipeline(data, p, end)
    elif body_key == 12:
        r.body, p = _read_attribute(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 13:
        r.body, p = _read_comment(data, p, end)
    elif body_key == 14:
        r.body, p = _read_old_modification_time(data, p, end)
    elif body_key == 15:
        r.body, p = _read_shared_table_message(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 16:
        r.body, p = _read_continuation(data, p, end, offset_size_v, length_size_v, origin_v, 1, 0)
    elif body_key == 17:
        r.body, p = _read_symbol_table(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 18:
        r.body, p = _read_modification_time(data, p, end)
    elif body_key == 19:
        r.body, p = _read_tree_widths(data, p, end)
    elif body_key == 20:
        r.body, p = _read_driver_message(data, p, end)
    elif body_key == 21:
        r.body, p = _read_attribute_info(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 22:
        r.body, p = _read_reference_count(data, p, end)
    elif body_key == 23:
        r.body, p = _read_file_space_info(data, p, end, offset_size_v, length_size_v, origin_v)
    else:
        r.body, p = _read_unknown_message(data, p, end)
    stop = end
    r.padding, p = data[p:stop].tobytes(), stop
    if p != end:
        raise MisfitError
    return r, p


def _read_object_header_v1(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ObjectHeaderV1)
    (
        r.version,
        r.reserved,
        r.message_count,
        r.link_count,
        r.size,
        r.reserved_2,
    ) = _RUN_133.unpack_from(data, p)
    p += 16
    if p > end:
        raise MisfitError
    if r.version != 1:
        raise MisfitError
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    items: list[Any] = []
    while (p < end):
        item_, p = _read_message_v1(data, p, end, offset_size_v, length_size_v, origin_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.messages = items
    if p != end:
        raise MisfitError
    end = outer
    return r, p


def _read_symbol_entry(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.SymbolEntry)
    run = _RUN_134[(length_size_v, offset_size_v)]
    (
        r.name_offset,
        r.address,
        r.cache_type,
        r.reserved,
        r.cached_tree,
        r.cached_heap,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    stop = p + (16 - 2 * offset_size_v)
    if not p <= stop <= end:
        raise MisfitError
    r.unused, p = data[p:stop].tobytes(), stop
    return r, p


def _read_driver_block(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.DriverBlock)
    (r.version, r.reserved, r.size, r.driver) = _RUN_135.unpack_from(data, p)
    p += 16
    if p > end:
        raise MisfitError
    if r.version != 0:
        raise MisfitError
    r.reserved = _from_bytes(r.reserved, "little")
    r.driver = _CHARSET_1.decode(r.driver, 8)
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    r.settings, p = data[p:stop].tobytes(), stop
    return r, p


def _read_superblock_v0(data: Any, p: int, end: int, origin_v: Any) -> tuple[Any, int]:
    r = _new(records.SuperblockV0)
    (
        r.signature,
        r.version,
        r.free_space_version,
        r.root_version,
        r.reserved,
        r.shared_version,
        r.offset_size,
        r.length_size,
        r.reserved_2,
        r.symbol_k,
        r.group_k,
        r.flags,
    ) = _RUN_136.unpack_from(data, p)
    p += 24
    if p > end:
        raise MisfitError
    if r.signature != b"\x89HDF\r\n\x1a\n":
        raise MisfitError
    if (r.version == 1):
        (r.chunk_k,) = _RUN_137.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.chunk_k = None
    if (r.version == 1):
        (r.reserved_3,) = _RUN_138.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.reserved_3 = None
    run = _RUN_139[(r.offset_size,)]
    (
        r.base_address,
        r.free_space_address,
        r.end_address,
        r.driver_address,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    r.root_entry, p = _read_symbol_entry(data, p, end, r.offset_size, r.length_size, origin_v)
    return r, p


def _read_superblock_v2(data: Any, p: int, end: int, origin_v: Any) -> tuple[Any, int]:
    r = _new(records.SuperblockV2)
    start = p
    (r.signature, r.version, r.offset_size, r.length_size, r.flags) = _RUN_140.unpack_from(data, p)
    p += 12
    if p > end:
        raise MisfitError
    if r.signature != b"\x89HDF\r\n\x1a\n":
        raise MisfitError
    run = _RUN_141[(r.offset_size,)]
    (r.base_address, r.extension_address, r.end_address, r.root_address) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    checksum_at = p - start
    (r.checksum,) = _RUN_142.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_file(data: Any, p: int, end: int) -> tuple[Any, int]:
    return _STEPS.block("FILE", data, p, end, {})


def _read_pooled_message(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.PooledMessage)
    (r.version,) = _RUN_143.unpack_from(data, p)
    p += 1
    if p > end:
        raise MisfitError
    stop = end
    r.content, p = data[p:stop].tobytes(), stop
    return r, p


def _read_chunk_node(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    rank_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ChunkNode)
    run = _RUN_144[(offset_size_v,)]
    (
        r.signature,
        r.node_type,
        r.level,
        r.entry_count,
        r.left_address,
        r.right_address,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"TREE":
        raise MisfitError
    r.signature = "TREE"
    if r.node_type != 1:
        raise MisfitError
    dtype = _ITEM_145(offset_size_v, rank_v)
    stop = p + r.entry_count * dtype.itemsize
    if not p <= stop <= end:
        raise MisfitError
    r.entries, p = np.frombuffer(data[p:stop], dtype), stop
    stop = p + (rank_v + 1) * 8
    if not p <= stop <= end:
        raise MisfitError
    r.last_key, p = np.frombuffer(data[p:stop], "<u8"), stop
    return r, p


def _read_indirect_block(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    block_offset_size_v: Any,
    direct_count_v: Any,
    indirect_count_v: Any,
    is_filtered_v: Any,
) -> tuple[Any, int]:
    r = _new(records.IndirectBlock)
    start = p
    run = _RUN_146[(offset_size_v, block_offset_size_v)]
    (r.signature, r.version, r.heap_address, r.block_offset) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"FHIB":
        raise MisfitError
    r.signature = "FHIB"
    if r.version != 0:
        raise MisfitError
    if (is_filtered_v == 0):
        dtype = (
            _ITEM_147[offset_size_v]
            if direct_count_v else _ITEM_147.get(offset_size_v, np.dtype("<u2"))
        )
        stop = p + direct_count_v * dtype.itemsize
        if not p <= stop <= end:
            raise MisfitError
        r.direct_addresses, p = np.frombuffer(data[p:stop], dtype), stop
    else:
        r.direct_addresses = None
    if (is_filtered_v != 0):
        dtype = _ITEM_148(offset_size_v, length_size_v)
        stop = p + direct_count_v * dtype.itemsize
        if not p <= stop <= end:
            raise MisfitError
        r.filtered_blocks, p = np.frombuffer(data[p:stop], dtype), stop
    else:
        r.filtered_blocks = None
    dtype = (
        _ITEM_149[offset_size_v]
        if indirect_count_v else _ITEM_149.get(offset_size_v, np.dtype("<u2"))
    )
    stop = p + indirect_count_v * dtype.itemsize
    if not p <= stop <= end:
        raise MisfitError
    r.indirect_addresses, p = np.frombuffer(data[p:stop], dtype), stop
    checksum_at = p - start
    (r.checksum,) = _RUN_150.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_heap_object(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
    message_type_v: Any,
    gap_v: Any,
    object_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.HeapObject)
    start = p
    stop = start + (gap_v + object_size_v)
    if not p <= stop <= end:
        raise MisfitError
    end = stop
    stop = p + gap_v
    if not p <= stop <= end:
        raise MisfitError
    r.free_space, p = data[p:stop].tobytes(), stop
    body_key = (
        -2
        if message_type_v == 12
        and (peek_at(data, p, end, "<u1", 1) & 3) != 0
        and (data[p] if p < end else 0) > 1
        else message_type_v
    )
    if body_key == -2:
        r.body, p = _read_sharing_attribute(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 6:
        r.body, p = _read_link(data, p, end, offset_size_v, length_size_v, origin_v)
    elif body_key == 12:
        r.body, p = _read_attribute(data, p, end, offset_size_v, length_size_v, origin_v)
    else:
        r.body, p = _read_pooled_message(data, p, end)
    stop = end
    r.padding, p = data[p:stop].tobytes(), stop
    if p != end:
        raise MisfitError
    return r, p


def _read_direct_block(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
    block_offset_size_v: Any,
    has_checksum_v: Any,
    message_type_v: Any,
    starts_v: Any,
    sizes_v: Any,
) -> tuple[Any, int]:
    r = _new(records.DirectBlock)
    start = p
    run = _RUN_151[(offset_size_v, block_offset_size_v)]
    (r.signature, r.version, r.heap_address, r.block_offset) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"FHDB":
        raise MisfitError
    r.signature = "FHDB"
    if r.version != 0:
        raise MisfitError
    checksum_at = p - start
    if (has_checksum_v != 0):
        (r.checksum,) = _RUN_152.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.checksum = None
    items: list[Any] = []
    total = len(sizes_v)
    if total < 0 or total * 1 > end - p:
        raise MisfitError
    index = 0
    while (len(items) < total):
        item_, p = _read_heap_object(
            data,
            p,
            end,
            offset_size_v,
            length_size_v,
            origin_v,
            message_type_v,
            (item(starts_v, index, "starts") - (p - start)),
            (item(sizes_v, index, "sizes")),
        )
        items.append(item_)
        index += 1
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.objects = items
    stop = end
    r.free_space, p = data[p:stop].tobytes(), stop
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, True)
    ):
        raise MisfitError
    return r, p


def _read_managed_id(
    data: Any,
    p: int,
    end: int,
    id_size_v: Any,
    block_offset_size_v: Any,
    object_length_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ManagedId)
    run = _RUN_153[(block_offset_size_v, object_length_size_v)]
    (r.flags, r.offset, r.size) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    stop = p + (id_size_v - 1 - block_offset_size_v - object_length_size_v)
    if not p <= stop <= end:
        raise MisfitError
    r.padding, p = data[p:stop].tobytes(), stop
    return r, p


def _read_huge_id(
    data: Any,
    p: int,
    end: int,
    id_size_v: Any,
    offset_size_v: Any,
    length_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.HugeId)
    start = p
    (r.flags,) = _RUN_154.unpack_from(data, p)
    p += 1
    if p > end:
        raise MisfitError
    if r.flags != 16:
        raise MisfitError
    is_direct_v = (id_size_v > offset_size_v + length_size_v)
    if is_direct_v:
        run = _RUN_155[(offset_size_v,)]
        (r.address,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.address = None
    if is_direct_v:
        run = _RUN_156[(length_size_v,)]
        (r.size,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.size = None
    if (not is_direct_v):
        run = _RUN_157[(min(id_size_v - 1, 8),)]
        (r.number,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.number = None
    stop = p + (id_size_v - (p - start))
    if not p <= stop <= end:
        raise MisfitError
    r.padding, p = data[p:stop].tobytes(), stop
    return r, p


def _read_tiny_id(data: Any, p: int, end: int, id_size_v: Any) -> tuple[Any, int]:
    r = _new(records.TinyId)
    start = p
    (word_0,) = _RUN_158.unpack_from(data, p)
    p += 1
    if p > end:
        raise MisfitError
    r.last = word_0 & 15
    r.id_type = (word_0 >> 4) & 15
    if r.id_type != 2:
        raise MisfitError
    stop = p + (r.last + 1)
    if not p <= stop <= end:
        raise MisfitError
    r.content, p = data[p:stop].tobytes(), stop
    stop = p + (id_size_v - (p - start))
    if not p <= stop <= end:
        raise MisfitError
    r.padding, p = data[p:stop].tobytes(), stop
    return r, p


def _read_huge_record(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    record_type_v: Any,
) -> tuple[Any, int]:
    r = _new(records.HugeRecord)
    run = _RUN_159[(offset_size_v, length_size_v)]
    (r.address, r.size) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if (record_type_v in (2, 4)):
        (r.filter_mask,) = _RUN_160.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.filter_mask = None
    if (record_type_v in (2, 4)):
        run = _RUN_161[(length_size_v,)]
        (r.full_size,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.full_size = None
    if (record_type_v in (1, 2)):
        run = _RUN_162[(length_size_v,)]
        (r.number,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.number = None
    return r, p


def _read_link_name_record(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    block_offset_size_v: Any,
    object_length_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.LinkNameRecord)
    (r.hash,) = _RUN_163.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    heap_id_key = (rshift_((data[p] if p < end else 0), 4))
    if heap_id_key == 0:
        r.heap_id, p = _read_managed_id(data, p, end, 7, block_offset_size_v, object_length_size_v)
    elif heap_id_key == 1:
        r.heap_id, p = _read_huge_id(data, p, end, 7, offset_size_v, length_size_v)
    elif heap_id_key == 2:
        r.heap_id, p = _read_tiny_id(data, p, end, 7)
    else:
        raise MisfitError
    return r, p


def _read_link_order_record(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    block_offset_size_v: Any,
    object_length_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.LinkOrderRecord)
    (r.creation_order,) = _RUN_164.unpack_from(data, p)
    p += 8
    if p > end:
        raise MisfitError
    heap_id_key = (rshift_((data[p] if p < end else 0), 4))
    if heap_id_key == 0:
        r.heap_id, p = _read_managed_id(data, p, end, 7, block_offset_size_v, object_length_size_v)
    elif heap_id_key == 1:
        r.heap_id, p = _read_huge_id(data, p, end, 7, offset_size_v, length_size_v)
    elif heap_id_key == 2:
        r.heap_id, p = _read_tiny_id(data, p, end, 7)
    else:
        raise MisfitError
    return r, p


def _read_attribute_record(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    block_offset_size_v: Any,
    object_length_size_v: Any,
    record_type_v: Any,
) -> tuple[Any, int]:
    r = _new(records.AttributeRecord)
    heap_id_key = (rshift_((data[p] if p < end else 0), 4))
    if heap_id_key == 0:
        r.heap_id, p = _read_managed_id(data, p, end, 8, block_offset_size_v, object_length_size_v)
    elif heap_id_key == 1:
        r.heap_id, p = _read_huge_id(data, p, end, 8, offset_size_v, length_size_v)
    elif heap_id_key == 2:
        r.heap_id, p = _read_tiny_id(data, p, end, 8)
    else:
        raise MisfitError
    (r.flags, r.creation_order) = _RUN_165.unpack_from(data, p)
    p += 5
    if p > end:
        raise MisfitError
    if (record_type_v == 8):
        (r.hash,) = _RUN_166.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.hash = None
    return r, p


def _read_chunk_record(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    record_size_v: Any,
    rank_v: Any,
    record_type_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ChunkRecord)
    run = _RUN_167[(offset_size_v,)]
    (r.address,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if (record_type_v == 11):
        run = _RUN_168[((record_size_v - offset_size_v - 4 - 8 * rank_v),)]
        (r.size,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.size = None
    if (record_type_v == 11):
        (r.filter_mask,) = _RUN_169.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.filter_mask = None
    stop = p + rank_v * 8
    if not p <= stop <= end:
        raise MisfitError
    r.place, p = np.frombuffer(data[p:stop], "<u8"), stop
    return r, p


def _read_tree_leaf(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    record_size_v: Any,
    record_count_v: Any,
    rank_v: Any,
    block_offset_size_v: Any,
    object_length_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.TreeLeaf)
    start = p
    (r.signature, r.version, r.record_type) = _RUN_170.unpack_from(data, p)
    p += 6
    if p > end:
        raise MisfitError
    if r.signature != b"BTLF":
        raise MisfitError
    r.signature = "BTLF"
    if r.version != 0:
        raise MisfitError
    items: list[Any] = []
    total = record_count_v
    if total < 0 or total * 2 > end - p:
        raise MisfitError
    while (len(items) < total):
        entries_key = r.record_type
        if entries_key in (1, 2, 3, 4):
            item_, p = _read_huge_record(data, p, end, offset_size_v, length_size_v, r.record_type)
        elif entries_key == 5:
            item_, p = _read_link_name_record(
                data,
                p,
                end,
                offset_size_v,
                length_size_v,
                block_offset_size_v,
                object_length_size_v,
            )
        elif entries_key == 6:
            item_, p = _read_link_order_record(
                data,
                p,
                end,
                offset_size_v,
                length_size_v,
                block_offset_size_v,
                object_length_size_v,
            )
        elif entries_key == 7:
            item_, p = _read_shared_record(data, p, end)
        elif entries_key in (8, 9):
            item_, p = _read_attribute_record(
                data,
                p,
                end,
                offset_size_v,
                length_size_v,
                block_offset_size_v,
                object_length_size_v,
                r.record_type,
            )
        elif entries_key in (10, 11):
            item_, p = _read_chunk_record(
                data,
                p,
                end,
                offset_size_v,
                record_size_v,
                rank_v,
                r.record_type,
            )
        else:
            raise MisfitError
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.entries = items
    checksum_at = p - start
    (r.checksum,) = _RUN_171.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_tree_child(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    count_size_v: Any,
    total_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.TreeChild)
    run = _RUN_172[(offset_size_v, count_size_v)]
    (r.address, r.record_count) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if (total_size_v > 0):
        run = _RUN_173[(total_size_v,)]
        (r.total_count,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.total_count = None
    return r, p


def _read_tree_branch(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    record_size_v: Any,
    record_count_v: Any,
    rank_v: Any,
    block_offset_size_v: Any,
    object_length_size_v: Any,
    count_size_v: Any,
    total_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.TreeBranch)
    start = p
    (r.signature, r.version, r.record_type) = _RUN_174.unpack_from(data, p)
    p += 6
    if p > end:
        raise MisfitError
    if r.signature != b"BTIN":
        raise MisfitError
    r.signature = "BTIN"
    if r.version != 0:
        raise MisfitError
    items: list[Any] = []
    total = record_count_v
    if total < 0 or total * 2 > end - p:
        raise MisfitError
    while (len(items) < total):
        entries_key = r.record_type
        if entries_key in (1, 2, 3, 4):
            item_, p = _read_huge_record(data, p, end, offset_size_v, length_size_v, r.record_type)
        elif entries_key == 5:
            item_, p = _read_link_name_record(
                data,
                p,
                end,
                offset_size_v,
                length_size_v,
                block_offset_size_v,
                object_length_size_v,
            )
        elif entries_key == 6:
            item_, p = _read_link_order_record(
                data,
                p,
                end,
                offset_size_v,
                length_size_v,
                block_offset_size_v,
                object_length_size_v,
            )
        elif entries_key == 7:
            item_, p = _read_shared_record(data, p, end)
        elif entries_key in (8, 9):
            item_, p = _read_attribute_record(
                data,
                p,
                end,
                offset_size_v,
                length_size_v,
                block_offset_size_v,
                object_length_size_v,
                r.record_type,
            )
        elif entries_key in (10, 11):
            item_, p = _read_chunk_record(
                data,
                p,
                end,
                offset_size_v,
                record_size_v,
                rank_v,
                r.record_type,
            )
        else:
            raise MisfitError
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.entries = items
    items = []
    total = (record_count_v + 1)
    if total < 0 or total * 3 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_tree_child(data, p, end, offset_size_v, count_size_v, total_size_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.children = items
    checksum_at = p - start
    (r.checksum,) = _RUN_175.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_chunk_entry(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    entry_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ChunkEntry)
    run = _RUN_176[(offset_size_v,)]
    (r.address,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if (entry_size_v > offset_size_v):
        run = _RUN_177[((entry_size_v - offset_size_v - 4),)]
        (r.size,) = run.unpack_from(data, p)
        p += run.size
        if p > end:
            raise MisfitError
    else:
        r.size = None
    if (entry_size_v > offset_size_v):
        (r.filter_mask,) = _RUN_178.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.filter_mask = None
    return r, p


def _read_fixed_array_block(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    entry_size_v: Any,
    entry_count_v: Any,
    page_count_v: Any,
) -> tuple[Any, int]:
    r = _new(records.FixedArrayBlock)
    start = p
    run = _RUN_179[(offset_size_v,)]
    (r.signature, r.version, r.is_filtered, r.header_address) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"FADB":
        raise MisfitError
    r.signature = "FADB"
    if r.version != 0:
        raise MisfitError
    stop = p + ((page_count_v + 7) // 8) * 1
    if not p <= stop <= end:
        raise MisfitError
    r.page_flags, p = np.frombuffer(data[p:stop], "<u1"), stop
    if (page_count_v == 0):
        items: list[Any] = []
        total = entry_count_v
        if total < 0 or total * 2 > end - p:
            raise MisfitError
        while (len(items) < total):
            item_, p = _read_chunk_entry(data, p, end, offset_size_v, entry_size_v)
            items.append(item_)
            if not len(items) & 0xFFFF and too_many(len(items)):
                raise MisfitError
        r.entries = items
    else:
        r.entries = []
    checksum_at = p - start
    (r.checksum,) = _RUN_180.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_array_page(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    entry_size_v: Any,
    entry_count_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ArrayPage)
    start = p
    items: list[Any] = []
    total = entry_count_v
    if total < 0 or total * 2 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_chunk_entry(data, p, end, offset_size_v, entry_size_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.entries = items
    checksum_at = p - start
    (r.checksum,) = _RUN_181.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_extensible_index_block(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    entry_size_v: Any,
    entry_count_v: Any,
    block_count_v: Any,
    secondary_count_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ExtensibleIndexBlock)
    start = p
    run = _RUN_182[(offset_size_v,)]
    (r.signature, r.version, r.is_filtered, r.header_address) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"EAIB":
        raise MisfitError
    r.signature = "EAIB"
    if r.version != 0:
        raise MisfitError
    items: list[Any] = []
    total = entry_count_v
    if total < 0 or total * 2 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_chunk_entry(data, p, end, offset_size_v, entry_size_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.entries = items
    dtype = (
        _ITEM_183[offset_size_v] if block_count_v else _ITEM_183.get(offset_size_v, np.dtype("<u2"))
    )
    stop = p + block_count_v * dtype.itemsize
    if not p <= stop <= end:
        raise MisfitError
    r.block_addresses, p = np.frombuffer(data[p:stop], dtype), stop
    dtype = (
        _ITEM_184[offset_size_v]
        if secondary_count_v else _ITEM_184.get(offset_size_v, np.dtype("<u2"))
    )
    stop = p + secondary_count_v * dtype.itemsize
    if not p <= stop <= end:
        raise MisfitError
    r.secondary_addresses, p = np.frombuffer(data[p:stop], dtype), stop
    checksum_at = p - start
    (r.checksum,) = _RUN_185.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_extensible_secondary_block(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    block_offset_size_v: Any,
    block_count_v: Any,
    page_count_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ExtensibleSecondaryBlock)
    start = p
    run = _RUN_186[(offset_size_v, block_offset_size_v)]
    (
        r.signature,
        r.version,
        r.is_filtered,
        r.header_address,
        r.block_offset,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"EASB":
        raise MisfitError
    r.signature = "EASB"
    if r.version != 0:
        raise MisfitError
    stop = p + (block_count_v * ((page_count_v + 7) // 8)) * 1
    if not p <= stop <= end:
        raise MisfitError
    r.page_flags, p = np.frombuffer(data[p:stop], "<u1"), stop
    dtype = (
        _ITEM_187[offset_size_v] if block_count_v else _ITEM_187.get(offset_size_v, np.dtype("<u2"))
    )
    stop = p + block_count_v * dtype.itemsize
    if not p <= stop <= end:
        raise MisfitError
    r.block_addresses, p = np.frombuffer(data[p:stop], dtype), stop
    checksum_at = p - start
    (r.checksum,) = _RUN_188.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_extensible_data_block(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    block_offset_size_v: Any,
    entry_size_v: Any,
    entry_count_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ExtensibleDataBlock)
    start = p
    run = _RUN_189[(offset_size_v, block_offset_size_v)]
    (
        r.signature,
        r.version,
        r.is_filtered,
        r.header_address,
        r.block_offset,
    ) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    if r.signature != b"EADB":
        raise MisfitError
    r.signature = "EADB"
    if r.version != 0:
        raise MisfitError
    items: list[Any] = []
    total = entry_count_v
    if total < 0 or total * 2 > end - p:
        raise MisfitError
    while (len(items) < total):
        item_, p = _read_chunk_entry(data, p, end, offset_size_v, entry_size_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.entries = items
    checksum_at = p - start
    (r.checksum,) = _RUN_190.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_superblock_outline(data: Any, p: int, end: int, origin_v: Any) -> tuple[Any, int]:
    r = _new(records.SuperblockOutline)
    superblock_key = peek_at(data, p, end, "<u1", 8)
    if superblock_key in (0, 1):
        r.superblock, p = _read_superblock_v0(data, p, end, origin_v)
    elif superblock_key in (2, 3):
        r.superblock, p = _read_superblock_v2(data, p, end, origin_v)
    else:
        raise MisfitError
    return r, p


def _read_message_outline_v1(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.MessageOutlineV1)
    (r.message_type, r.size, r.flags, r.reserved) = _RUN_191.unpack_from(data, p)
    p += 8
    if p > end:
        raise MisfitError
    r.reserved = _from_bytes(r.reserved, "little")
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    r.content, p = data[p:stop].tobytes(), stop
    return r, p


def _read_header_outline_v1(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.HeaderOutlineV1)
    (
        r.version,
        r.reserved,
        r.message_count,
        r.link_count,
        r.size,
        r.reserved_2,
    ) = _RUN_192.unpack_from(data, p)
    p += 16
    if p > end:
        raise MisfitError
    if r.version != 1:
        raise MisfitError
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    items: list[Any] = []
    while (p < end):
        item_, p = _read_message_outline_v1(data, p, end)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.messages = items
    if p != end:
        raise MisfitError
    end = outer
    return r, p


def _read_message_outline_v2(data: Any, p: int, end: int, order_size_v: Any) -> tuple[Any, int]:
    r = _new(records.MessageOutlineV2)
    (r.message_type, r.size, r.flags) = _RUN_193.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (order_size_v > 0):
        (r.creation_order,) = _RUN_194.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.creation_order = None
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    r.content, p = data[p:stop].tobytes(), stop
    return r, p


def _read_header_outline_v2(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.HeaderOutlineV2)
    start = p
    (r.signature, r.version, r.flags) = _RUN_195.unpack_from(data, p)
    p += 6
    if p > end:
        raise MisfitError
    if r.signature != b"OHDR":
        raise MisfitError
    r.signature = "OHDR"
    if r.version != 2:
        raise MisfitError
    if ((r.flags & 32) != 0):
        (r.access_time,) = _RUN_196.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.access_time = None
    if ((r.flags & 32) != 0):
        (r.modification_time,) = _RUN_197.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.modification_time = None
    if ((r.flags & 32) != 0):
        (r.change_time,) = _RUN_198.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.change_time = None
    if ((r.flags & 32) != 0):
        (r.birth_time,) = _RUN_199.unpack_from(data, p)
        p += 4
        if p > end:
            raise MisfitError
    else:
        r.birth_time = None
    if ((r.flags & 16) != 0):
        (r.max_compact,) = _RUN_200.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.max_compact = None
    if ((r.flags & 16) != 0):
        (r.min_dense,) = _RUN_201.unpack_from(data, p)
        p += 2
        if p > end:
            raise MisfitError
    else:
        r.min_dense = None
    run = _RUN_202[((r.flags & 3),)]
    (r.size,) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    order_size_v = ((r.flags & 4) // 2)
    stop = p + r.size
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    items: list[Any] = []
    while (p < end and ((end - p) >= 4 + order_size_v)):
        item_, p = _read_message_outline_v2(data, p, end, order_size_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.messages = items
    r.gap, p = data[p:end].tobytes(), end
    if p != end:
        raise MisfitError
    end = outer
    checksum_at = p - start
    (r.checksum,) = _RUN_203.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_header_outline(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.HeaderOutline)
    header_key = (data[p] if p < end else 0)
    if header_key == 1:
        r.header, p = _read_header_outline_v1(data, p, end)
    elif header_key == 79:
        r.header, p = _read_header_outline_v2(data, p, end)
    else:
        raise MisfitError
    return r, p


def _read_continuation_outline_v1(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.ContinuationOutlineV1)
    items: list[Any] = []
    while (p < end):
        item_, p = _read_message_outline_v1(data, p, end)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.messages = items
    if p != end:
        raise MisfitError
    return r, p


def _read_continuation_outline_v2(
    data: Any,
    p: int,
    end: int,
    order_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.ContinuationOutlineV2)
    start = p
    (r.signature,) = _RUN_204.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if r.signature != b"OCHK":
        raise MisfitError
    r.signature = "OCHK"
    stop = p + ((end - p) - 4)
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    items: list[Any] = []
    while (p < end and ((end - p) >= 4 + order_size_v)):
        item_, p = _read_message_outline_v2(data, p, end, order_size_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.messages = items
    r.gap, p = data[p:end].tobytes(), end
    if p != end:
        raise MisfitError
    end = outer
    checksum_at = p - start
    (r.checksum,) = _RUN_205.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "lookup3", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_attribute_outline(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.AttributeOutline)
    start = p
    (
        r.version,
        r.flags,
        r.name_size,
        r.datatype_size,
        r.dataspace_size,
    ) = _RUN_206.unpack_from(data, p)
    p += 8
    if p > end:
        raise MisfitError
    if (r.version >= 3):
        (r.character_set,) = _RUN_207.unpack_from(data, p)
        p += 1
        if p > end:
            raise MisfitError
    else:
        r.character_set = None
    stop = p + (r.name_size - 1)
    if not p <= stop <= end:
        raise MisfitError
    r.name, p = _CHARSET_1.decode(data[p:stop].tobytes(), None), stop
    stop = p + (1 + (-((p - start) + 1) % 8 if r.version == 1 else 0))
    if not p <= stop <= end:
        raise MisfitError
    r.name_padding, p = data[p:stop].tobytes(), stop
    stop = p + r.datatype_size
    if not p <= stop <= end:
        raise MisfitError
    r.datatype, p = data[p:stop].tobytes(), stop
    if (r.version == 1):
        stop = p + (-(p - start) % 8)
        if not p <= stop <= end:
            raise MisfitError
        r.datatype_padding, p = data[p:stop].tobytes(), stop
    else:
        r.datatype_padding = b""
    stop = p + r.dataspace_size
    if not p <= stop <= end:
        raise MisfitError
    r.dataspace, p = data[p:stop].tobytes(), stop
    if (r.version == 1):
        stop = p + (-(p - start) % 8)
        if not p <= stop <= end:
            raise MisfitError
        r.dataspace_padding, p = data[p:stop].tobytes(), stop
    else:
        r.dataspace_padding = b""
    stop = end
    r.content, p = data[p:stop].tobytes(), stop
    return r, p


def _read_free_stretch(data: Any, p: int, end: int, length_size_v: Any) -> tuple[Any, int]:
    r = _new(records.FreeStretch)
    run = _RUN_208[(length_size_v,)]
    (r.next_offset, r.size) = run.unpack_from(data, p)
    p += run.size
    if p > end:
        raise MisfitError
    return r, p


def _read_heap_locator(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    block_offset_size_v: Any,
    object_length_size_v: Any,
) -> tuple[Any, int]:
    r = _new(records.HeapLocator)
    heap_id_key = (rshift_((data[p] if p < end else 0), 4))
    if heap_id_key == 0:
        r.heap_id, p = _read_managed_id(data, p, end, 8, block_offset_size_v, object_length_size_v)
    elif heap_id_key == 1:
        r.heap_id, p = _read_huge_id(data, p, end, 8, offset_size_v, length_size_v)
    elif heap_id_key == 2:
        r.heap_id, p = _read_tiny_id(data, p, end, 8)
    else:
        raise MisfitError
    return r, p


def _read_plain_values(data: Any, p: int, end: int, element_code_v: Any) -> tuple[Any, int]:
    r = _new(records.PlainValues)
    stop = end
    dtype = (
        _ITEM_209[element_code_v] if stop - p else _ITEM_209.get(element_code_v, np.dtype("<u1"))
    )
    r.values, p = np.frombuffer(data[p:stop], dtype), stop
    return r, p


def _read_sequence_values(
    data: Any,
    p: int,
    end: int,
    offset_size_v: Any,
    length_size_v: Any,
    origin_v: Any,
) -> tuple[Any, int]:
    r = _new(records.SequenceValues)
    items: list[Any] = []
    while (p < end):
        item_, p = _read_sequence(data, p, end, offset_size_v, length_size_v, origin_v)
        items.append(item_)
        if not len(items) & 0xFFFF and too_many(len(items)):
            raise MisfitError
    r.sequences = items
    if p != end:
        raise MisfitError
    return r, p


def _read_shuffled_values(data: Any, p: int, end: int, value_size_v: Any) -> tuple[Any, int]:
    r = _new(records.ShuffledValues)
    start = p
    p = _STEPS.field(
        ("SHUFFLED_VALUES", "planes"),
        r,
        data,
        (start, p, end),
        {"value_size": value_size_v},
    )
    stop = end
    r.left_over, p = np.frombuffer(data[p:stop], "<u1"), stop
    return r, p


def _read_other_values(data: Any, p: int, end: int) -> tuple[Any, int]:
    r = _new(records.OtherValues)
    stop = end
    r.content, p = data[p:stop].tobytes(), stop
    return r, p


def _read_checked_plain_values(
    data: Any,
    p: int,
    end: int,
    element_code_v: Any,
    value_size_v: Any,
    filters_v: Any,
) -> tuple[Any, int]:
    r = _new(records.CheckedPlainValues)
    start = p
    stop = p + ((end - p) - 4)
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    content_key = functions.outer_filter(_NO_SCOPE, filters_v[1:], element_code_v)
    if content_key == 0:
        r.content, p = _read_plain_values(data, p, end, element_code_v)
    elif content_key == 2:
        r.content, p = _read_shuffled_values(data, p, end, value_size_v)
    else:
        r.content, p = _read_other_values(data, p, end)
    if p != end:
        raise MisfitError
    end = outer
    checksum_at = p - start
    (r.checksum,) = _RUN_210.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "fletcher32", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


def _read_inflated_values(
    data: Any,
    p: int,
    end: int,
    element_code_v: Any,
    value_size_v: Any,
    filters_v: Any,
) -> tuple[Any, int]:
    r = _new(records.InflatedValues)
    content_key = functions.outer_filter(_NO_SCOPE, filters_v, element_code_v)
    if content_key == 0:
        r.content, p = _read_plain_values(data, p, end, element_code_v)
    elif content_key == 2:
        r.content, p = _read_shuffled_values(data, p, end, value_size_v)
    elif content_key == 3:
        r.content, p = _read_checked_plain_values(
            data,
            p,
            end,
            element_code_v,
            value_size_v,
            filters_v,
        )
    else:
        r.content, p = _read_other_values(data, p, end)
    return r, p


def _read_deflated_values(
    data: Any,
    p: int,
    end: int,
    element_code_v: Any,
    value_size_v: Any,
    filters_v: Any,
) -> tuple[Any, int]:
    r = _new(records.DeflatedValues)
    start = p
    p = _STEPS.field(
        ("DEFLATED_VALUES", "content"),
        r,
        data,
        (start, p, end),
        {"element_code": element_code_v, "value_size": value_size_v, "filters": filters_v},
    )
    return r, p


def _read_checked_values(
    data: Any,
    p: int,
    end: int,
    element_code_v: Any,
    value_size_v: Any,
    filters_v: Any,
) -> tuple[Any, int]:
    r = _new(records.CheckedValues)
    start = p
    stop = p + ((end - p) - 4)
    if not p <= stop <= end:
        raise MisfitError
    outer, end = end, stop
    content_key = functions.outer_filter(_NO_SCOPE, filters_v[1:], element_code_v)
    if content_key == 0:
        r.content, p = _read_plain_values(data, p, end, element_code_v)
    elif content_key == 1:
        r.content, p = _read_deflated_values(
            data,
            p,
            end,
            element_code_v,
            value_size_v,
            (filters_v[1:]),
        )
    elif content_key == 2:
        r.content, p = _read_shuffled_values(data, p, end, value_size_v)
    else:
        r.content, p = _read_other_values(data, p, end)
    if p != end:
        raise MisfitError
    end = outer
    checksum_at = p - start
    (r.checksum,) = _RUN_211.unpack_from(data, p)
    p += 4
    if p > end:
        raise MisfitError
    if (
        r.checksum is not None
        and not checksum_holds(r.checksum, "fletcher32", data[start:p], checksum_at, False)
    ):
        raise MisfitError
    return r, p


INTEGER_PROPERTIES = _STEPS.guarded(_read_integer_properties, "INTEGER_PROPERTIES")
FLOAT_PROPERTIES = _STEPS.guarded(_read_float_properties, "FLOAT_PROPERTIES")
TIME_PROPERTIES = _STEPS.guarded(_read_time_properties, "TIME_PROPERTIES")
OPAQUE_PROPERTIES = _STEPS.guarded(_read_opaque_properties, "OPAQUE_PROPERTIES", "class_bits")
COMPOUND_MEMBER = _STEPS.guarded(_read_compound_member, "COMPOUND_MEMBER", "version", "width")
COMPOUND_PROPERTIES = _STEPS.guarded(
    _read_compound_properties,
    "COMPOUND_PROPERTIES",
    "version",
    "class_bits",
    "size",
)
ENUM_NAME = _STEPS.guarded(_read_enum_name, "ENUM_NAME", "version")
ENUM_PROPERTIES = _STEPS.guarded(_read_enum_properties, "ENUM_PROPERTIES", "version", "class_bits")
DERIVED_PROPERTIES = _STEPS.guarded(_read_derived_properties, "DERIVED_PROPERTIES")
ARRAY_PROPERTIES = _STEPS.guarded(_read_array_properties, "ARRAY_PROPERTIES", "version")
DATATYPE = _STEPS.guarded(_read_datatype, "DATATYPE")
NIL_MESSAGE = _STEPS.guarded(_read_nil_message, "NIL_MESSAGE")
DATASPACE = _STEPS.guarded(_read_dataspace, "DATASPACE", "length_size")
TREE_HEADER = _STEPS.guarded(_read_tree_header, "TREE_HEADER", "offset_size", "length_size")
TREE_POINTER = _STEPS.guarded(
    _read_tree_pointer,
    "TREE_POINTER",
    "offset_size",
    "length_size",
    "origin",
)
NAMED_FILTER = _STEPS.guarded(_read_named_filter, "NAMED_FILTER", "version")
UNNAMED_FILTER = _STEPS.guarded(_read_unnamed_filter, "UNNAMED_FILTER")
FILTER_PIPELINE = _STEPS.guarded(_read_filter_pipeline, "FILTER_PIPELINE")
FREE_SECTION = _STEPS.guarded(_read_free_section, "FREE_SECTION", "client", "block_offset_size")
FREE_SPACE_GROUP = _STEPS.guarded(
    _read_free_space_group,
    "FREE_SPACE_GROUP",
    "client",
    "count_size",
    "width",
    "block_offset_size",
)
FREE_SPACE_LIST = _STEPS.guarded(
    _read_free_space_list,
    "FREE_SPACE_LIST",
    "offset_size",
    "client",
    "count_size",
    "width",
    "block_offset_size",
)
FREE_SPACE_MANAGER = _STEPS.guarded(
    _read_free_space_manager,
    "FREE_SPACE_MANAGER",
    "offset_size",
    "length_size",
    "origin",
)
FRACTAL_HEAP = _STEPS.guarded(
    _read_fractal_heap,
    "FRACTAL_HEAP",
    "offset_size",
    "length_size",
    "origin",
)
LINK_INFO = _STEPS.guarded(_read_link_info, "LINK_INFO", "offset_size", "length_size", "origin")
SIZED_VALUE = _STEPS.guarded(_read_sized_value, "SIZED_VALUE")
FILL_SETTINGS_V1 = _STEPS.guarded(_read_fill_settings_v1, "FILL_SETTINGS_V1")
FILL_SETTINGS_V3 = _STEPS.guarded(_read_fill_settings_v3, "FILL_SETTINGS_V3")
FILL_VALUE = _STEPS.guarded(_read_fill_value, "FILL_VALUE")
SOFT_LINK = _STEPS.guarded(_read_soft_link, "SOFT_LINK")
EXTERNAL_LINK = _STEPS.guarded(_read_external_link, "EXTERNAL_LINK")
USER_LINK = _STEPS.guarded(_read_user_link, "USER_LINK")
LINK = _STEPS.guarded(_read_link, "LINK", "offset_size", "length_size", "origin")
EXTERNAL_SLOT = _STEPS.guarded(_read_external_slot, "EXTERNAL_SLOT", "length_size")
HEAP_NAMES = _STEPS.guarded(_read_heap_names, "HEAP_NAMES")
LOCAL_HEAP = _STEPS.guarded(_read_local_heap, "LOCAL_HEAP", "offset_size", "length_size", "origin")
EXTERNAL_FILES = _STEPS.guarded(
    _read_external_files,
    "EXTERNAL_FILES",
    "offset_size",
    "length_size",
    "origin",
)
COMPACT_STORAGE = _STEPS.guarded(_read_compact_storage, "COMPACT_STORAGE")
CONTIGUOUS_STORAGE = _STEPS.guarded(
    _read_contiguous_storage,
    "CONTIGUOUS_STORAGE",
    "offset_size",
    "length_size",
)
CHUNKED_STORAGE = _STEPS.guarded(_read_chunked_storage, "CHUNKED_STORAGE", "offset_size")
GLOBAL_OBJECT = _STEPS.guarded(_read_global_object, "GLOBAL_OBJECT", "length_size")
GLOBAL_HEAP = _STEPS.guarded(_read_global_heap, "GLOBAL_HEAP", "length_size")
VIRTUAL_STORAGE = _STEPS.guarded(
    _read_virtual_storage,
    "VIRTUAL_STORAGE",
    "offset_size",
    "length_size",
    "origin",
)
CHUNK_SIZE = _STEPS.guarded(_read_chunk_size, "CHUNK_SIZE", "width")
FIXED_ARRAY = _STEPS.guarded(_read_fixed_array, "FIXED_ARRAY", "offset_size", "length_size")
EXTENSIBLE_ARRAY = _STEPS.guarded(
    _read_extensible_array,
    "EXTENSIBLE_ARRAY",
    "offset_size",
    "length_size",
)
INDEXED_STORAGE = _STEPS.guarded(
    _read_indexed_storage,
    "INDEXED_STORAGE",
    "offset_size",
    "length_size",
    "origin",
)
OLD_STORAGE = _STEPS.guarded(_read_old_storage, "OLD_STORAGE", "offset_size")
DATA_LAYOUT = _STEPS.guarded(
    _read_data_layout,
    "DATA_LAYOUT",
    "offset_size",
    "length_size",
    "origin",
)
GROUP_INFO = _STEPS.guarded(_read_group_info, "GROUP_INFO")
SEQUENCE = _STEPS.guarded(_read_sequence, "SEQUENCE", "offset_size", "length_size", "origin")
ATTRIBUTE = _STEPS.guarded(_read_attribute, "ATTRIBUTE", "offset_size", "length_size", "origin")
COMMENT = _STEPS.guarded(_read_comment, "COMMENT")
OLD_MODIFICATION_TIME = _STEPS.guarded(_read_old_modification_time, "OLD_MODIFICATION_TIME")
SHARED_RECORD = _STEPS.guarded(_read_shared_record, "SHARED_RECORD")
SHARED_LIST = _STEPS.guarded(_read_shared_list, "SHARED_LIST", "record_count")
SHARED_INDEX = _STEPS.guarded(
    _read_shared_index,
    "SHARED_INDEX",
    "offset_size",
    "length_size",
    "origin",
)
SHARED_TABLE = _STEPS.guarded(
    _read_shared_table,
    "SHARED_TABLE",
    "offset_size",
    "length_size",
    "origin",
    "index_count",
)
SHARED_TABLE_MESSAGE = _STEPS.guarded(
    _read_shared_table_message,
    "SHARED_TABLE_MESSAGE",
    "offset_size",
    "length_size",
    "origin",
)
CONTINUATION_V1 = _STEPS.guarded(
    _read_continuation_v1,
    "CONTINUATION_V1",
    "offset_size",
    "length_size",
    "origin",
)
CONTINUATION_V2 = _STEPS.guarded(
    _read_continuation_v2,
    "CONTINUATION_V2",
    "offset_size",
    "length_size",
    "origin",
    "order_size",
)
CONTINUATION = _STEPS.guarded(
    _read_continuation,
    "CONTINUATION",
    "offset_size",
    "length_size",
    "origin",
    "header_version",
    "order_size",
)
SYMBOL_NODE = _STEPS.guarded(
    _read_symbol_node,
    "SYMBOL_NODE",
    "offset_size",
    "length_size",
    "origin",
)
GROUP_ENTRY = _STEPS.guarded(
    _read_group_entry,
    "GROUP_ENTRY",
    "offset_size",
    "length_size",
    "origin",
    "level",
)
GROUP_NODE = _STEPS.guarded(_read_group_node, "GROUP_NODE", "offset_size", "length_size", "origin")
SYMBOL_TABLE = _STEPS.guarded(
    _read_symbol_table,
    "SYMBOL_TABLE",
    "offset_size",
    "length_size",
    "origin",
)
MODIFICATION_TIME = _STEPS.guarded(_read_modification_time, "MODIFICATION_TIME")
TREE_WIDTHS = _STEPS.guarded(_read_tree_widths, "TREE_WIDTHS")
DRIVER_MESSAGE = _STEPS.guarded(_read_driver_message, "DRIVER_MESSAGE")
ATTRIBUTE_INFO = _STEPS.guarded(
    _read_attribute_info,
    "ATTRIBUTE_INFO",
    "offset_size",
    "length_size",
    "origin",
)
REFERENCE_COUNT = _STEPS.guarded(_read_reference_count, "REFERENCE_COUNT")
MANAGER_POINTER = _STEPS.guarded(
    _read_manager_pointer,
    "MANAGER_POINTER",
    "offset_size",
    "length_size",
    "origin",
)
FILE_SPACE_INFO = _STEPS.guarded(
    _read_file_space_info,
    "FILE_SPACE_INFO",
    "offset_size",
    "length_size",
    "origin",
)
UNKNOWN_MESSAGE = _STEPS.guarded(_read_unknown_message, "UNKNOWN_MESSAGE")
MESSAGE_V2 = _STEPS.guarded(
    _read_message_v2,
    "MESSAGE_V2",
    "offset_size",
    "length_size",
    "origin",
    "order_size",
)
OBJECT_HEADER_V2 = _STEPS.guarded(
    _read_object_header_v2,
    "OBJECT_HEADER_V2",
    "offset_size",
    "length_size",
    "origin",
)
HARD_LINK = _STEPS.guarded(_read_hard_link, "HARD_LINK", "offset_size", "length_size", "origin")
SHARED_MESSAGE = _STEPS.guarded(
    _read_shared_message,
    "SHARED_MESSAGE",
    "offset_size",
    "length_size",
    "origin",
)
SHARING_ATTRIBUTE = _STEPS.guarded(
    _read_sharing_attribute,
    "SHARING_ATTRIBUTE",
    "offset_size",
    "length_size",
    "origin",
)
MESSAGE_V1 = _STEPS.guarded(_read_message_v1, "MESSAGE_V1", "offset_size", "length_size", "origin")
OBJECT_HEADER_V1 = _STEPS.guarded(
    _read_object_header_v1,
    "OBJECT_HEADER_V1",
    "offset_size",
    "length_size",
    "origin",
)
SYMBOL_ENTRY = _STEPS.guarded(
    _read_symbol_entry,
    "SYMBOL_ENTRY",
    "offset_size",
    "length_size",
    "origin",
)
DRIVER_BLOCK = _STEPS.guarded(_read_driver_block, "DRIVER_BLOCK")
SUPERBLOCK_V0 = _STEPS.guarded(_read_superblock_v0, "SUPERBLOCK_V0", "origin")
SUPERBLOCK_V2 = _STEPS.guarded(_read_superblock_v2, "SUPERBLOCK_V2", "origin")
FILE = _STEPS.guarded(_read_file, "FILE")
POOLED_MESSAGE = _STEPS.guarded(_read_pooled_message, "POOLED_MESSAGE")
CHUNK_NODE = _STEPS.guarded(_read_chunk_node, "CHUNK_NODE", "offset_size", "rank")
INDIRECT_BLOCK = _STEPS.guarded(
    _read_indirect_block,
    "INDIRECT_BLOCK",
    "offset_size",
    "length_size",
    "block_offset_size",
    "direct_count",
    "indirect_count",
    "is_filtered",
)
HEAP_OBJECT = _STEPS.guarded(
    _read_heap_object,
    "HEAP_OBJECT",
    "offset_size",
    "length_size",
    "origin",
    "message_type",
    "gap",
    "object_size",
)
DIRECT_BLOCK = _STEPS.guarded(
    _read_direct_block,
    "DIRECT_BLOCK",
    "offset_size",
    "length_size",
    "origin",
    "block_offset_size",
    "has_checksum",
    "message_type",
    "starts",
    "sizes",
)
MANAGED_ID = _STEPS.guarded(
    _read_managed_id,
    "MANAGED_ID",
    "id_size",
    "block_offset_size",
    "object_length_size",
)
HUGE_ID = _STEPS.guarded(_read_huge_id, "HUGE_ID", "id_size", "offset_size", "length_size")
TINY_ID = _STEPS.guarded(_read_tiny_id, "TINY_ID", "id_size")
HUGE_RECORD = _STEPS.guarded(
    _read_huge_record,
    "HUGE_RECORD",
    "offset_size",
    "length_size",
    "record_type",
)
LINK_NAME_RECORD = _STEPS.guarded(
    _read_link_name_record,
    "LINK_NAME_RECORD",
    "offset_size",
    "length_size",
    "block_offset_size",
    "object_length_size",
)
LINK_ORDER_RECORD = _STEPS.guarded(
    _read_link_order_record,
    "LINK_ORDER_RECORD",
    "offset_size",
    "length_size",
    "block_offset_size",
    "object_length_size",
)
ATTRIBUTE_RECORD = _STEPS.guarded(
    _read_attribute_record,
    "ATTRIBUTE_RECORD",
    "offset_size",
    "length_size",
    "block_offset_size",
    "object_length_size",
    "record_type",
)
CHUNK_RECORD = _STEPS.guarded(
    _read_chunk_record,
    "CHUNK_RECORD",
    "offset_size",
    "record_size",
    "rank",
    "record_type",
)
TREE_LEAF = _STEPS.guarded(
    _read_tree_leaf,
    "TREE_LEAF",
    "offset_size",
    "length_size",
    "record_size",
    "record_count",
    "rank",
    "block_offset_size",
    "object_length_size",
)
TREE_CHILD = _STEPS.guarded(
    _read_tree_child,
    "TREE_CHILD",
    "offset_size",
    "count_size",
    "total_size",
)
TREE_BRANCH = _STEPS.guarded(
    _read_tree_branch,
    "TREE_BRANCH",
    "offset_size",
    "length_size",
    "record_size",
    "record_count",
    "rank",
    "block_offset_size",
    "object_length_size",
    "count_size",
    "total_size",
)
CHUNK_ENTRY = _STEPS.guarded(_read_chunk_entry, "CHUNK_ENTRY", "offset_size", "entry_size")
FIXED_ARRAY_BLOCK = _STEPS.guarded(
    _read_fixed_array_block,
    "FIXED_ARRAY_BLOCK",
    "offset_size",
    "entry_size",
    "entry_count",
    "page_count",
)
ARRAY_PAGE = _STEPS.guarded(
    _read_array_page,
    "ARRAY_PAGE",
    "offset_size",
    "entry_size",
    "entry_count",
)
EXTENSIBLE_INDEX_BLOCK = _STEPS.guarded(
    _read_extensible_index_block,
    "EXTENSIBLE_INDEX_BLOCK",
    "offset_size",
    "entry_size",
    "entry_count",
    "block_count",
    "secondary_count",
)
EXTENSIBLE_SECONDARY_BLOCK = _STEPS.guarded(
    _read_extensible_secondary_block,
    "EXTENSIBLE_SECONDARY_BLOCK",
    "offset_size",
    "block_offset_size",
    "block_count",
    "page_count",
)
EXTENSIBLE_DATA_BLOCK = _STEPS.guarded(
    _read_extensible_data_block,
    "EXTENSIBLE_DATA_BLOCK",
    "offset_size",
    "block_offset_size",
    "entry_size",
    "entry_count",
)
SUPERBLOCK_OUTLINE = _STEPS.guarded(_read_superblock_outline, "SUPERBLOCK_OUTLINE", "origin")
MESSAGE_OUTLINE_V1 = _STEPS.guarded(_read_message_outline_v1, "MESSAGE_OUTLINE_V1")
HEADER_OUTLINE_V1 = _STEPS.guarded(_read_header_outline_v1, "HEADER_OUTLINE_V1")
MESSAGE_OUTLINE_V2 = _STEPS.guarded(_read_message_outline_v2, "MESSAGE_OUTLINE_V2", "order_size")
HEADER_OUTLINE_V2 = _STEPS.guarded(_read_header_outline_v2, "HEADER_OUTLINE_V2")
HEADER_OUTLINE = _STEPS.guarded(_read_header_outline, "HEADER_OUTLINE")
CONTINUATION_OUTLINE_V1 = _STEPS.guarded(_read_continuation_outline_v1, "CONTINUATION_OUTLINE_V1")
CONTINUATION_OUTLINE_V2 = _STEPS.guarded(
    _read_continuation_outline_v2,
    "CONTINUATION_OUTLINE_V2",
    "order_size",
)
ATTRIBUTE_OUTLINE = _STEPS.guarded(_read_attribute_outline, "ATTRIBUTE_OUTLINE")
FREE_STRETCH = _STEPS.guarded(_read_free_stretch, "FREE_STRETCH", "length_size")
HEAP_LOCATOR = _STEPS.guarded(
    _read_heap_locator,
    "HEAP_LOCATOR",
    "offset_size",
    "length_size",
    "block_offset_size",
    "object_length_size",
)
PLAIN_VALUES = _STEPS.guarded(_read_plain_values, "PLAIN_VALUES", "element_code")
SEQUENCE_VALUES = _STEPS.guarded(
    _read_sequence_values,
    "SEQUENCE_VALUES",
    "offset_size",
    "length_size",
    "origin",
)
SHUFFLED_VALUES = _STEPS.guarded(_read_shuffled_values, "SHUFFLED_VALUES", "value_size")
OTHER_VALUES = _STEPS.guarded(_read_other_values, "OTHER_VALUES")
CHECKED_PLAIN_VALUES = _STEPS.guarded(
    _read_checked_plain_values,
    "CHECKED_PLAIN_VALUES",
    "element_code",
    "value_size",
    "filters",
)
INFLATED_VALUES = _STEPS.guarded(
    _read_inflated_values,
    "INFLATED_VALUES",
    "element_code",
    "value_size",
    "filters",
)
DEFLATED_VALUES = _STEPS.guarded(
    _read_deflated_values,
    "DEFLATED_VALUES",
    "element_code",
    "value_size",
    "filters",
)
CHECKED_VALUES = _STEPS.guarded(
    _read_checked_values,
    "CHECKED_VALUES",
    "element_code",
    "value_size",
    "filters",
)
