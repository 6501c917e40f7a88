# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
"""Strategies that draw conforming records and files."""

from __future__ import annotations

from collections.abc import Sequence

from hypothesis import strategies as st

from radarcodec.runtime.for_binary import (
    Between,
    Examples,
    Listed,
    Recipe,
    Recipes,
    members_between,
)

from . import checks, enums, layout, records

RECIPES = Recipes(
    {
        records.IntegerProperties: Recipe(
            lines={"hdf5.yaml": ":295 bit_offset:1443 precision:1444"}
        ),
        records.FloatProperties: Recipe(
            lines={
                "hdf5.yaml": (
                    ":300 bit_offset:1443 precision:1444 exponent_offset:304 exponent_bits:305 "
                    "mantissa_offset:306 mantissa_bits:307 exponent_bias:308"
                )
            }
        ),
        records.TimeProperties: Recipe(lines={"hdf5.yaml": ":310 precision:313"}),
        records.OpaqueProperties: Recipe(
            values={"tag": lambda s: Examples(["", "id"])},
            lines={"hdf5.yaml": ":315 tag:319"},
        ),
        records.CompoundMember: Recipe(
            lines={
                "hdf5.yaml": (
                    ":327 name:1447 name_padding:1448 offset:332 rank:333 reserved:334 sizes:335 "
                    "datatype:336"
                )
            }
        ),
        records.CompoundProperties: Recipe(lines={"hdf5.yaml": ":321 members:325"}),
        records.EnumName: Recipe(lines={"hdf5.yaml": ":347 name:1447 name_padding:1448"}),
        records.EnumProperties: Recipe(
            lines={"hdf5.yaml": ":338 parent:342 names:343 element_code:344 values:345"}
        ),
        records.DerivedProperties: Recipe(lines={"hdf5.yaml": ":353 parent:356"}),
        records.ArrayProperties: Recipe(
            lines={"hdf5.yaml": ":358 rank:362 reserved:363 sizes:364 permutation:365 parent:366"}
        ),
        records.Datatype: Recipe(
            values={
                "type_class": lambda s: members_between(enums.TypeClass),
                "version": lambda s: Between(1, 5),
                "class_bits": lambda s: Examples([0, 1]),
                "size": lambda s: Examples([1, 4, 8]),
            },
            lines={
                "hdf5.yaml": (
                    ":268 type_class:272 version:273 class_bits:274 size:284 properties:285"
                )
            },
        ),
        records.NilMessage: Recipe(lines={"hdf5.yaml": ":232 unused:236"}),
        records.Dataspace: Recipe(
            values={
                "version": lambda s: Listed([1, 2]),
                "rank": lambda s: Between(0, 32),
                "flags": lambda s: Examples([0, 1]),
                "space_class": lambda s: Examples([0, 1]),
            },
            lengths={"sizes": [0, 1, 2]},
            elements={"sizes": (lambda s: [1, 2, 3], lambda s: [1, 2, 3])},
            lines={
                "hdf5.yaml": (
                    ":255 version:260 rank:261 flags:262 space_class:263 reserved:264 sizes:265 "
                    "max_sizes:266"
                )
            },
        ),
        records.TreeHeader: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)},
            lines={
                "hdf5.yaml": (
                    ":1059 signature:1064 version:1393 record_type:1066 node_size:1067 "
                    "record_size:1068 depth:1069 split_percent:1070 merge_percent:1071 "
                    "root_address:1072 root_count:1073 total_count:1074 checksum:1396"
                )
            },
        ),
        records.TreePointer: Recipe(lines={"hdf5.yaml": ":1052 address:1056 tree:1057"}),
        records.NamedFilter: Recipe(
            values={"filter_id": lambda s: members_between(enums.FilterId)},
            lines={
                "hdf5.yaml": (
                    ":627 filter_id:1470 name_size:632 flags:1473 value_count:1474 name:634 "
                    "values:1477 padding:636"
                )
            },
        ),
        records.UnnamedFilter: Recipe(
            values={"filter_id": lambda s: members_between(enums.FilterId)},
            lines={"hdf5.yaml": ":638 filter_id:1470 flags:1473 value_count:1474 values:1477"},
        ),
        records.FilterPipeline: Recipe(
            values={"version": lambda s: Examples([1])},
            lines={"hdf5.yaml": ":618 version:622 filter_count:623 reserved:624 filters:625"},
        ),
        records.FreeSection: Recipe(
            values={"section_class": lambda s: Examples([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1038 offset:1042 section_class:1043 spans_blocks:1044 table_offset:1045 "
                    "row:1046 column:1047 block_count:1048"
                )
            },
        ),
        records.FreeSpaceGroup: Recipe(
            lengths={"sections": [1, 2]},
            lines={"hdf5.yaml": ":1030 section_count:1034 size:1035 sections:1036"},
        ),
        records.FreeSpaceList: Recipe(
            lines={
                "hdf5.yaml": (
                    ":1020 signature:1024 version:1393 manager_address:1026 groups:1027 "
                    "checksum:1396"
                )
            }
        ),
        records.FreeSpaceManager: Recipe(
            values={"client": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":992 signature:997 version:1393 client:999 free_size:1000 section_count:1001 "
                    "stored_count:1002 ghost_count:1003 class_count:1004 shrink_percent:1005 "
                    "expand_percent:1006 offset_bits:1007 max_section_size:1008 list_address:1009 "
                    "list_size:1010 list_room:1011 checksum:1396 sections:1013"
                )
            },
        ),
        records.FractalHeap: Recipe(
            values={"pipeline_size": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":892 signature:899 version:1393 id_size:901 pipeline_size:902 flags:903 "
                    "max_managed_size:904 next_huge_id:905 huge_tree_address:906 free_size:907 "
                    "manager_address:908 managed_size:909 allocated_size:910 next_block_offset:911 "
                    "managed_count:912 huge_size:913 huge_count:914 tiny_size:915 tiny_count:916 "
                    "table_width:917 start_block_size:918 max_direct_size:919 offset_bits:920 "
                    "start_rows:921 root_address:922 root_rows:923 root_stored_size:924 "
                    "root_filter_mask:925 pipeline:926 checksum:1396 huge_tree:928 manager:929"
                )
            },
        ),
        records.LinkInfo: Recipe(
            lines={
                "hdf5.yaml": (
                    ":431 version:1393 flags:1461 next_order:438 heap_address:1464 name_index:1465 "
                    "order_index:1466 heap:1467"
                )
            }
        ),
        records.SizedValue: Recipe(lines={"hdf5.yaml": ":368 size:372 content:373"}),
        records.FillSettingsV1: Recipe(
            values={"is_defined": lambda s: Examples([0, 1])},
            lines={"hdf5.yaml": ":382 allocation_time:385 fill_time:386 is_defined:387 value:388"},
        ),
        records.FillSettingsV3: Recipe(lines={"hdf5.yaml": ":390 flags:393 value:394"}),
        records.FillValue: Recipe(
            values={"version": lambda s: Listed([1, 2, 3])},
            lines={"hdf5.yaml": ":375 version:379 settings:380"},
        ),
        records.SoftLink: Recipe(lines={"hdf5.yaml": ":474 size:477 path:478"}),
        records.ExternalLink: Recipe(
            lines={"hdf5.yaml": ":480 size:484 flags:485 file_name:486 path:487"}
        ),
        records.UserLink: Recipe(lines={"hdf5.yaml": ":489 size:492 content:493"}),
        records.Link: Recipe(
            values={"flags": lambda s: Examples([0, 4, 17])},
            lines={
                "hdf5.yaml": (
                    ":452 version:457 flags:458 target_type:459 link_type:460 creation_order:461 "
                    "character_set:462 name_size:463 name:464 target:465"
                )
            },
        ),
        records.ExternalSlot: Recipe(
            lines={"hdf5.yaml": ":610 name_offset:614 offset:615 size:616"}
        ),
        records.HeapNames: Recipe(lines={"hdf5.yaml": ":832 characters:835"}),
        records.LocalHeap: Recipe(
            lines={
                "hdf5.yaml": (
                    ":819 signature:824 version:1393 reserved:826 size:827 free_offset:828 "
                    "address:829 names:830"
                )
            }
        ),
        records.ExternalFiles: Recipe(
            lines={
                "hdf5.yaml": (
                    ":597 version:602 reserved:603 room:604 slot_count:605 heap_address:606 "
                    "slots:607 heap:608"
                )
            }
        ),
        records.CompactStorage: Recipe(
            lines={"hdf5.yaml": ":537 layout_class:540 size:541 content:542"}
        ),
        records.ContiguousStorage: Recipe(
            lines={"hdf5.yaml": ":544 layout_class:548 address:549 size:550"}
        ),
        records.ChunkedStorage: Recipe(
            lines={"hdf5.yaml": ":552 layout_class:556 rank:557 address:558 sizes:559"}
        ),
        records.GlobalObject: Recipe(
            values={"number": lambda s: Examples([1, 2, 3])},
            lines={
                "hdf5.yaml": (
                    ":878 number:882 uses:883 reserved:884 size:885 head_padding:886 content:887 "
                    "padding:888"
                )
            },
        ),
        records.GlobalHeap: Recipe(
            lengths={"free_space": [0]},
            lines={
                "hdf5.yaml": (
                    ":863 signature:870 version:871 reserved:872 size:873 padding:874 objects:875 "
                    "free_space:876"
                )
            },
        ),
        records.VirtualStorage: Recipe(
            lines={"hdf5.yaml": ":590 layout_class:594 heap_address:1486 number:1487 heap:1488"}
        ),
        records.ChunkSize: Recipe(lines={"hdf5.yaml": ":584 size:588"}),
        records.FixedArray: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1150 signature:1155 version:1393 is_filtered:1502 entry_size:1157 "
                    "page_bits:1158 entry_count:1159 block_address:1160 checksum:1396"
                )
            },
        ),
        records.ExtensibleArray: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1188 signature:1195 version:1393 is_filtered:1502 entry_size:1197 "
                    "count_bits:1198 index_entries:1199 min_entries:1200 min_blocks:1201 "
                    "page_bits:1202 secondary_count:1203 secondary_size:1204 block_count:1205 "
                    "block_size:1206 used_count:1207 entry_count:1208 index_address:1209 "
                    "checksum:1396"
                )
            },
        ),
        records.IndexedStorage: Recipe(
            values={
                "width": lambda s: Examples([1, 2, 3]),
                "index_type": lambda s: members_between(enums.IndexType),
            },
            lines={
                "hdf5.yaml": (
                    ":561 layout_class:566 flags:567 rank:568 width:569 sizes:570 index_type:571 "
                    "single_size:572 single_mask:573 array_settings:574 node_size:575 "
                    "split_percent:576 merge_percent:577 address:578 chunk_index:579"
                )
            },
        ),
        records.OldStorage: Recipe(
            values={"layout_class": lambda s: Listed([0, 1, 2])},
            lines={
                "hdf5.yaml": (
                    ":526 rank:530 layout_class:531 reserved:532 address:533 sizes:534 compact:535"
                )
            },
        ),
        records.DataLayout: Recipe(
            values={"version": lambda s: Examples([3])},
            lines={"hdf5.yaml": ":514 version:519 storage:520"},
        ),
        records.GroupInfo: Recipe(
            lines={
                "hdf5.yaml": (
                    ":441 version:1393 flags:446 max_compact:447 min_dense:448 expected_links:449 "
                    "expected_name_size:450"
                )
            }
        ),
        records.Sequence: Recipe(
            lines={"hdf5.yaml": ":855 item_count:860 heap_address:1486 number:1487 heap:1488"}
        ),
        records.Attribute: Recipe(
            values={"version": lambda s: Listed([1, 2, 3]), "flags": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":396 version:1451 flags:1452 name_size:1453 datatype_size:1454 "
                    "dataspace_size:1455 character_set:1456 name:1457 name_padding:1458 "
                    "datatype:402 datatype_padding:403 dataspace:404 dataspace_padding:405 "
                    "total:406 element_code:407 values:408 sequences:409 content:410"
                )
            },
        ),
        records.Comment: Recipe(lines={"hdf5.yaml": ":645 remark:649"}),
        records.OldModificationTime: Recipe(lines={"hdf5.yaml": ":651 time:655 reserved:656"}),
        records.SharedRecord: Recipe(
            lines={"hdf5.yaml": ":764 place:767 hash:768 uses:769 locator:770"}
        ),
        records.SharedList: Recipe(
            lines={"hdf5.yaml": ":750 signature:754 entries:755 checksum:1396"}
        ),
        records.SharedIndex: Recipe(
            values={"is_tree": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":734 version:1393 is_tree:739 message_types:740 min_size:741 max_list:742 "
                    "min_tree:743 record_count:744 index_address:745 heap_address:746 listing:747 "
                    "heap:748"
                )
            },
        ),
        records.SharedTable: Recipe(
            lines={"hdf5.yaml": ":725 signature:730 entries:731 checksum:1396"}
        ),
        records.SharedTableMessage: Recipe(
            lines={"hdf5.yaml": ":715 version:1393 address:721 index_count:722 table:723"}
        ),
        records.ContinuationV1: Recipe(lines={"hdf5.yaml": ":188 messages:192"}),
        records.ContinuationV2: Recipe(
            lines={"hdf5.yaml": ":212 signature:1428 messages:218 checksum:1396"}
        ),
        records.Continuation: Recipe(lines={"hdf5.yaml": ":505 address:510 size:511 messages:512"}),
        records.SymbolNode: Recipe(
            lines={
                "hdf5.yaml": (
                    ":793 signature:798 version:799 reserved:800 entry_count:801 entries:802"
                )
            }
        ),
        records.GroupEntry: Recipe(lines={"hdf5.yaml": ":785 key:789 address:790 child:791"}),
        records.GroupNode: Recipe(
            lines={
                "hdf5.yaml": (
                    ":774 signature:779 node_type:780 level:1480 entry_count:1481 "
                    "left_address:1482 right_address:1483 entries:782 last_key:783"
                )
            }
        ),
        records.SymbolTable: Recipe(
            lines={"hdf5.yaml": ":495 tree_address:500 heap_address:501 tree:502 heap:503"}
        ),
        records.ModificationTime: Recipe(
            lines={"hdf5.yaml": ":658 version:662 reserved:663 time:664"}
        ),
        records.TreeWidths: Recipe(
            lines={"hdf5.yaml": ":673 version:1393 chunk_k:678 group_k:679 symbol_k:680"}
        ),
        records.DriverMessage: Recipe(
            lines={"hdf5.yaml": ":682 version:1393 driver:687 size:688 settings:689"}
        ),
        records.AttributeInfo: Recipe(
            lines={
                "hdf5.yaml": (
                    ":421 version:1393 flags:1461 next_order:428 heap_address:1464 name_index:1465 "
                    "order_index:1466 heap:1467"
                )
            }
        ),
        records.ReferenceCount: Recipe(lines={"hdf5.yaml": ":666 version:1393 link_count:671"}),
        records.ManagerPointer: Recipe(lines={"hdf5.yaml": ":706 address:710 manager:711"}),
        records.FileSpaceInfo: Recipe(
            values={"version": lambda s: Examples([1]), "persists": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":691 version:696 strategy:697 keeps_managers:698 persists:699 threshold:700 "
                    "page_size:701 page_threshold:702 earlier_end:703 managers:704"
                )
            },
        ),
        records.UnknownMessage: Recipe(lines={"hdf5.yaml": ":238 content:241"}),
        records.MessageV2: Recipe(
            values={
                "message_type": lambda s: members_between(enums.MessageType),
                "flags": lambda s: Examples([0, 1]),
            },
            lengths={"padding": [0]},
            lines={
                "hdf5.yaml": (
                    ":221 message_type:1437 size:1438 flags:1433 creation_order:1440 body:227 "
                    "padding:228"
                )
            },
        ),
        records.ObjectHeaderV2: Recipe(
            values={"flags": lambda s: Examples([2, 46, 18])},
            lines={
                "hdf5.yaml": (
                    ":203 signature:1410 version:1411 flags:1412 access_time:1418 "
                    "modification_time:1419 change_time:1420 birth_time:1421 max_compact:1422 "
                    "min_dense:1423 size:1424 order_size:1425 messages:209 checksum:1396"
                )
            },
        ),
        records.HardLink: Recipe(lines={"hdf5.yaml": ":467 address:471 header:472"}),
        records.SharedMessage: Recipe(
            values={"version": lambda s: Listed([1, 2, 3])},
            lines={"hdf5.yaml": ":243 version:249 place:250 reserved:251 heap_id:252 owner:253"},
        ),
        records.SharingAttribute: Recipe(
            values={"version": lambda s: Listed([1, 2, 3]), "flags": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":412 version:1451 flags:1452 name_size:1453 datatype_size:1454 "
                    "dataspace_size:1455 character_set:1456 name:1457 name_padding:1458 "
                    "datatype:417 dataspace:418 content:419"
                )
            },
        ),
        records.MessageV1: Recipe(
            values={
                "message_type": lambda s: members_between(enums.MessageType),
                "flags": lambda s: Examples([0, 1]),
            },
            lengths={"padding": [0]},
            lines={
                "hdf5.yaml": (
                    ":194 message_type:1431 size:1432 flags:1433 reserved:1434 body:200 padding:201"
                )
            },
        ),
        records.ObjectHeaderV1: Recipe(
            lines={
                "hdf5.yaml": (
                    ":177 version:1402 reserved:1403 message_count:1404 link_count:1405 size:1406 "
                    "reserved_2:1407 messages:186"
                )
            }
        ),
        records.SymbolEntry: Recipe(
            values={"cache_type": lambda s: Listed([0, 1, 2])},
            lines={
                "hdf5.yaml": (
                    ":804 name_offset:810 address:811 cache_type:812 reserved:813 cached_tree:814 "
                    "cached_heap:815 unused:816 header:817"
                )
            },
        ),
        records.DriverBlock: Recipe(
            lines={"hdf5.yaml": ":165 version:1393 reserved:170 size:171 driver:172 settings:173"}
        ),
        records.SuperblockV0: Recipe(
            values={
                "version": lambda s: Listed([0, 1]),
                "free_space_version": lambda s: Listed([0]),
                "root_version": lambda s: Listed([0]),
                "shared_version": lambda s: Listed([0]),
                "offset_size": lambda s: Examples([4, 8]),
                "length_size": lambda s: Examples([4, 8]),
            },
            lines={
                "hdf5.yaml": (
                    ":123 signature:1380 version:129 free_space_version:130 root_version:131 "
                    "reserved:132 shared_version:133 offset_size:1383 length_size:1384 "
                    "reserved_2:135 symbol_k:136 group_k:137 flags:138 chunk_k:139 reserved_3:140 "
                    "base_address:1387 free_space_address:142 end_address:1390 driver_address:144 "
                    "root_entry:145 driver:146"
                )
            },
        ),
        records.SuperblockV2: Recipe(
            values={
                "version": lambda s: Listed([2, 3]),
                "offset_size": lambda s: Examples([4, 8]),
                "length_size": lambda s: Examples([4, 8]),
            },
            lines={
                "hdf5.yaml": (
                    ":148 signature:1380 version:154 offset_size:1383 length_size:1384 flags:156 "
                    "base_address:1387 extension_address:158 end_address:1390 root_address:160 "
                    "checksum:1396 extension:162 root_group:163"
                )
            },
        ),
        records.File: Recipe(
            lengths={"user_block": [0]},
            lines={"hdf5.yaml": ":114 user_block:117 superblock:118 structures:119"},
        ),
        records.PooledMessage: Recipe(lines={"hdf5.yaml": ":758 version:761 content:762"}),
        records.ChunkNode: Recipe(
            lines={
                "hdf5.yaml": (
                    ":837 signature:842 node_type:843 level:1480 entry_count:1481 "
                    "left_address:1482 right_address:1483 entries:845 last_key:851"
                )
            }
        ),
        records.IndirectBlock: Recipe(
            lines={
                "hdf5.yaml": (
                    ":931 signature:935 version:1393 heap_address:1492 block_offset:1493 "
                    "direct_addresses:937 filtered_blocks:938 indirect_addresses:939 checksum:1396"
                )
            }
        ),
        records.HeapObject: Recipe(
            lengths={"padding": [0]},
            lines={"hdf5.yaml": ":954 free_space:959 body:960 padding:961"},
        ),
        records.DirectBlock: Recipe(
            lines={
                "hdf5.yaml": (
                    ":942 signature:948 version:1393 heap_address:1492 block_offset:1493 "
                    "checksum:950 objects:951 free_space:952"
                )
            }
        ),
        records.ManagedId: Recipe(
            values={"flags": lambda s: Examples([0])},
            lines={"hdf5.yaml": ":963 flags:967 offset:968 size:969 padding:970"},
        ),
        records.HugeId: Recipe(
            lines={
                "hdf5.yaml": (
                    ":972 flags:976 is_direct:977 address:978 size:979 number:980 padding:981"
                )
            }
        ),
        records.TinyId: Recipe(
            lengths={"content": [1, 6]},
            lines={"hdf5.yaml": ":983 last:987 id_type:988 content:989 padding:990"},
        ),
        records.HugeRecord: Recipe(
            lines={
                "hdf5.yaml": (
                    ":1106 address:1110 size:1111 filter_mask:1112 full_size:1113 number:1114"
                )
            }
        ),
        records.LinkNameRecord: Recipe(lines={"hdf5.yaml": ":1116 hash:1120 heap_id:1121"}),
        records.LinkOrderRecord: Recipe(
            lines={"hdf5.yaml": ":1123 creation_order:1127 heap_id:1128"}
        ),
        records.AttributeRecord: Recipe(
            lines={"hdf5.yaml": ":1130 heap_id:1134 flags:1135 creation_order:1136 hash:1137"}
        ),
        records.ChunkRecord: Recipe(
            lines={"hdf5.yaml": ":1139 address:1143 size:1144 filter_mask:1145 place:1146"}
        ),
        records.TreeLeaf: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)},
            lines={
                "hdf5.yaml": (
                    ":1077 signature:1083 version:1393 record_type:1497 entries:1498 checksum:1396"
                )
            },
        ),
        records.TreeChild: Recipe(
            lines={"hdf5.yaml": ":1098 address:1102 record_count:1103 total_count:1104"}
        ),
        records.TreeBranch: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)},
            lines={
                "hdf5.yaml": (
                    ":1087 signature:1093 version:1393 record_type:1497 entries:1498 children:1095 "
                    "checksum:1396"
                )
            },
        ),
        records.ChunkEntry: Recipe(
            lines={"hdf5.yaml": ":1180 address:1184 size:1185 filter_mask:1186"}
        ),
        records.FixedArrayBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1163 signature:1167 version:1393 is_filtered:1502 header_address:1506 "
                    "page_flags:1169 entries:1170 checksum:1396"
                )
            },
        ),
        records.ArrayPage: Recipe(lines={"hdf5.yaml": ":1173 entries:1177 checksum:1396"}),
        records.ExtensibleIndexBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1212 signature:1216 version:1393 is_filtered:1502 header_address:1506 "
                    "entries:1218 block_addresses:1219 secondary_addresses:1220 checksum:1396"
                )
            },
        ),
        records.ExtensibleSecondaryBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1223 signature:1227 version:1393 is_filtered:1502 header_address:1506 "
                    "block_offset:1229 page_flags:1230 block_addresses:1231 checksum:1396"
                )
            },
        ),
        records.ExtensibleDataBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1234 signature:1238 version:1393 is_filtered:1502 header_address:1506 "
                    "block_offset:1240 entries:1241 checksum:1396"
                )
            },
        ),
        records.SuperblockOutline: Recipe(lines={"hdf5.yaml": ":1246 superblock:1250"}),
        records.MessageOutlineV1: Recipe(
            values={
                "message_type": lambda s: members_between(enums.MessageType),
                "flags": lambda s: Examples([0, 1]),
            },
            lines={
                "hdf5.yaml": (
                    ":1268 message_type:1431 size:1432 flags:1433 reserved:1434 content:1272"
                )
            },
        ),
        records.HeaderOutlineV1: Recipe(
            lines={
                "hdf5.yaml": (
                    ":1257 version:1402 reserved:1403 message_count:1404 link_count:1405 size:1406 "
                    "reserved_2:1407 messages:1261"
                )
            }
        ),
        records.MessageOutlineV2: Recipe(
            values={
                "message_type": lambda s: members_between(enums.MessageType),
                "flags": lambda s: Examples([0, 1]),
            },
            lines={
                "hdf5.yaml": (
                    ":1289 message_type:1437 size:1438 flags:1433 creation_order:1440 content:1294"
                )
            },
        ),
        records.HeaderOutlineV2: Recipe(
            values={"flags": lambda s: Examples([2, 46, 18])},
            lines={
                "hdf5.yaml": (
                    ":1274 signature:1410 version:1411 flags:1412 access_time:1418 "
                    "modification_time:1419 change_time:1420 birth_time:1421 max_compact:1422 "
                    "min_dense:1423 size:1424 order_size:1425 messages:1278 checksum:1396"
                )
            },
        ),
        records.HeaderOutline: Recipe(lines={"hdf5.yaml": ":1252 header:1255"}),
        records.ContinuationOutlineV1: Recipe(lines={"hdf5.yaml": ":1263 messages:1266"}),
        records.ContinuationOutlineV2: Recipe(
            lines={"hdf5.yaml": ":1281 signature:1428 messages:1286 checksum:1396"}
        ),
        records.AttributeOutline: Recipe(
            values={"version": lambda s: Listed([1, 2, 3]), "flags": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":1296 version:1451 flags:1452 name_size:1453 datatype_size:1454 "
                    "dataspace_size:1455 character_set:1456 name:1457 name_padding:1458 "
                    "datatype:1300 datatype_padding:403 dataspace:1302 dataspace_padding:405 "
                    "content:1304"
                )
            },
        ),
        records.FreeStretch: Recipe(lines={"hdf5.yaml": ":1306 next_offset:1311 size:1312"}),
        records.HeapLocator: Recipe(lines={"hdf5.yaml": ":1314 heap_id:1318"}),
        records.PlainValues: Recipe(lines={"hdf5.yaml": ":1322 values:1326"}),
        records.SequenceValues: Recipe(lines={"hdf5.yaml": ":1328 sequences:1332"}),
        records.ShuffledValues: Recipe(
            lengths={"left_over": [0]},
            lines={"hdf5.yaml": ":1347 planes:1351 left_over:1352"},
        ),
        records.OtherValues: Recipe(lines={"hdf5.yaml": ":1373 content:1376"}),
        records.CheckedPlainValues: Recipe(lines={"hdf5.yaml": ":1364 content:1368 checksum:1399"}),
        records.InflatedValues: Recipe(lines={"hdf5.yaml": ":1340 content:1344"}),
        records.DeflatedValues: Recipe(lines={"hdf5.yaml": ":1334 content:1338"}),
        records.CheckedValues: Recipe(lines={"hdf5.yaml": ":1354 content:1358 checksum:1399"}),
    },
    options={},
    rules=checks.RULES,
    literals=[
        -2,
        -1,
        0,
        1,
        2,
        3,
        4,
        5,
        6,
        7,
        8,
        9,
        10,
        11,
        12,
        13,
        14,
        15,
        16,
        17,
        18,
        19,
        20,
        21,
        22,
        23,
        24,
        25,
        26,
        27,
        28,
        29,
        30,
        31,
        32,
        33,
        34,
        35,
        40,
        48,
        56,
        64,
        128,
        255,
        256,
        512,
        65535,
        0xA1A0A0D46444889,
    ],
)


def integer_properties() -> st.SearchStrategy[records.IntegerProperties]:
    return RECIPES.of(layout.INTEGER_PROPERTIES)


def float_properties() -> st.SearchStrategy[records.FloatProperties]:
    return RECIPES.of(layout.FLOAT_PROPERTIES)


def time_properties() -> st.SearchStrategy[records.TimeProperties]:
    return RECIPES.of(layout.TIME_PROPERTIES)


def opaque_properties(class_bits: int = 2) -> st.SearchStrategy[records.OpaqueProperties]:
    return RECIPES.of(layout.OPAQUE_PROPERTIES, class_bits=class_bits)


def compound_member(version: int = 1, width: int = 1) -> st.SearchStrategy[records.CompoundMember]:
    return RECIPES.of(layout.COMPOUND_MEMBER, version=version, width=width)


def compound_properties(
    version: int = 1,
    class_bits: int = 2,
    size: int = 1,
) -> st.SearchStrategy[records.CompoundProperties]:
    return RECIPES.of(layout.COMPOUND_PROPERTIES, version=version, class_bits=class_bits, size=size)


def enum_name(version: int = 1) -> st.SearchStrategy[records.EnumName]:
    return RECIPES.of(layout.ENUM_NAME, version=version)


def enum_properties(
    version: int = 1,
    class_bits: int = 2,
) -> st.SearchStrategy[records.EnumProperties]:
    return RECIPES.of(layout.ENUM_PROPERTIES, version=version, class_bits=class_bits)


def derived_properties() -> st.SearchStrategy[records.DerivedProperties]:
    return RECIPES.of(layout.DERIVED_PROPERTIES)


def array_properties(version: int = 1) -> st.SearchStrategy[records.ArrayProperties]:
    return RECIPES.of(layout.ARRAY_PROPERTIES, version=version)


def datatype() -> st.SearchStrategy[records.Datatype]:
    return RECIPES.of(layout.DATATYPE)


def nil_message() -> st.SearchStrategy[records.NilMessage]:
    return RECIPES.of(layout.NIL_MESSAGE)


def dataspace(length_size: int = 4) -> st.SearchStrategy[records.Dataspace]:
    return RECIPES.of(layout.DATASPACE, length_size=length_size)


def tree_header(
    offset_size: int = 4,
    length_size: int = 4,
) -> st.SearchStrategy[records.TreeHeader]:
    return RECIPES.of(layout.TREE_HEADER, offset_size=offset_size, length_size=length_size)


def tree_pointer(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.TreePointer]:
    return RECIPES.of(
        layout.TREE_POINTER,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def named_filter(version: int = 1) -> st.SearchStrategy[records.NamedFilter]:
    return RECIPES.of(layout.NAMED_FILTER, version=version)


def unnamed_filter() -> st.SearchStrategy[records.UnnamedFilter]:
    return RECIPES.of(layout.UNNAMED_FILTER)


def filter_pipeline() -> st.SearchStrategy[records.FilterPipeline]:
    return RECIPES.of(layout.FILTER_PIPELINE)


def free_section(
    client: int = 0,
    block_offset_size: int = 1,
) -> st.SearchStrategy[records.FreeSection]:
    return RECIPES.of(layout.FREE_SECTION, client=client, block_offset_size=block_offset_size)


def free_space_group(
    client: int = 0,
    count_size: int = 1,
    width: int = 1,
    block_offset_size: int = 1,
) -> st.SearchStrategy[records.FreeSpaceGroup]:
    return RECIPES.of(
        layout.FREE_SPACE_GROUP,
        client=client,
        count_size=count_size,
        width=width,
        block_offset_size=block_offset_size,
    )


def free_space_list(
    offset_size: int = 4,
    client: int = 0,
    count_size: int = 1,
    width: int = 1,
    block_offset_size: int = 1,
) -> st.SearchStrategy[records.FreeSpaceList]:
    return RECIPES.of(
        layout.FREE_SPACE_LIST,
        offset_size=offset_size,
        client=client,
        count_size=count_size,
        width=width,
        block_offset_size=block_offset_size,
    )


def free_space_manager(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.FreeSpaceManager]:
    return RECIPES.of(
        layout.FREE_SPACE_MANAGER,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def fractal_heap(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.FractalHeap]:
    return RECIPES.of(
        layout.FRACTAL_HEAP,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def link_info(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.LinkInfo]:
    return RECIPES.of(
        layout.LINK_INFO,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def sized_value() -> st.SearchStrategy[records.SizedValue]:
    return RECIPES.of(layout.SIZED_VALUE)


def fill_settings_v1() -> st.SearchStrategy[records.FillSettingsV1]:
    return RECIPES.of(layout.FILL_SETTINGS_V1)


def fill_settings_v3() -> st.SearchStrategy[records.FillSettingsV3]:
    return RECIPES.of(layout.FILL_SETTINGS_V3)


def fill_value() -> st.SearchStrategy[records.FillValue]:
    return RECIPES.of(layout.FILL_VALUE)


def soft_link() -> st.SearchStrategy[records.SoftLink]:
    return RECIPES.of(layout.SOFT_LINK)


def external_link() -> st.SearchStrategy[records.ExternalLink]:
    return RECIPES.of(layout.EXTERNAL_LINK)


def user_link() -> st.SearchStrategy[records.UserLink]:
    return RECIPES.of(layout.USER_LINK)


def link(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.Link]:
    return RECIPES.of(layout.LINK, offset_size=offset_size, length_size=length_size, origin=origin)


def external_slot(length_size: int = 4) -> st.SearchStrategy[records.ExternalSlot]:
    return RECIPES.of(layout.EXTERNAL_SLOT, length_size=length_size)


def heap_names() -> st.SearchStrategy[records.HeapNames]:
    return RECIPES.of(layout.HEAP_NAMES)


def local_heap(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.LocalHeap]:
    return RECIPES.of(
        layout.LOCAL_HEAP,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def external_files(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.ExternalFiles]:
    return RECIPES.of(
        layout.EXTERNAL_FILES,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def compact_storage() -> st.SearchStrategy[records.CompactStorage]:
    return RECIPES.of(layout.COMPACT_STORAGE)


def contiguous_storage(
    offset_size: int = 4,
    length_size: int = 4,
) -> st.SearchStrategy[records.ContiguousStorage]:
    return RECIPES.of(layout.CONTIGUOUS_STORAGE, offset_size=offset_size, length_size=length_size)


def chunked_storage(offset_size: int = 4) -> st.SearchStrategy[records.ChunkedStorage]:
    return RECIPES.of(layout.CHUNKED_STORAGE, offset_size=offset_size)


def global_object(length_size: int = 4) -> st.SearchStrategy[records.GlobalObject]:
    return RECIPES.of(layout.GLOBAL_OBJECT, length_size=length_size)


def global_heap(length_size: int = 4) -> st.SearchStrategy[records.GlobalHeap]:
    return RECIPES.of(layout.GLOBAL_HEAP, length_size=length_size)


def virtual_storage(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.VirtualStorage]:
    return RECIPES.of(
        layout.VIRTUAL_STORAGE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def chunk_size(width: int = 1) -> st.SearchStrategy[records.ChunkSize]:
    return RECIPES.of(layout.CHUNK_SIZE, width=width)


def fixed_array(
    offset_size: int = 4,
    length_size: int = 4,
) -> st.SearchStrategy[records.FixedArray]:
    return RECIPES.of(layout.FIXED_ARRAY, offset_size=offset_size, length_size=length_size)


def extensible_array(
    offset_size: int = 4,
    length_size: int = 4,
) -> st.SearchStrategy[records.ExtensibleArray]:
    return RECIPES.of(layout.EXTENSIBLE_ARRAY, offset_size=offset_size, length_size=length_size)


def indexed_storage(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.IndexedStorage]:
    return RECIPES.of(
        layout.INDEXED_STORAGE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def old_storage(offset_size: int = 4) -> st.SearchStrategy[records.OldStorage]:
    return RECIPES.of(layout.OLD_STORAGE, offset_size=offset_size)


def data_layout(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.DataLayout]:
    return RECIPES.of(
        layout.DATA_LAYOUT,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def group_info() -> st.SearchStrategy[records.GroupInfo]:
    return RECIPES.of(layout.GROUP_INFO)


def sequence(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.Sequence]:
    return RECIPES.of(
        layout.SEQUENCE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def attribute(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.Attribute]:
    return RECIPES.of(
        layout.ATTRIBUTE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def comment() -> st.SearchStrategy[records.Comment]:
    return RECIPES.of(layout.COMMENT)


def old_modification_time() -> st.SearchStrategy[records.OldModificationTime]:
    return RECIPES.of(layout.OLD_MODIFICATION_TIME)


def shared_record() -> st.SearchStrategy[records.SharedRecord]:
    return RECIPES.of(layout.SHARED_RECORD)


def shared_list(record_count: int = 2) -> st.SearchStrategy[records.SharedList]:
    return RECIPES.of(layout.SHARED_LIST, record_count=record_count)


def shared_index(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SharedIndex]:
    return RECIPES.of(
        layout.SHARED_INDEX,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def shared_table(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    index_count: int = 2,
) -> st.SearchStrategy[records.SharedTable]:
    return RECIPES.of(
        layout.SHARED_TABLE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        index_count=index_count,
    )


def shared_table_message(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SharedTableMessage]:
    return RECIPES.of(
        layout.SHARED_TABLE_MESSAGE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def continuation_v1(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.ContinuationV1]:
    return RECIPES.of(
        layout.CONTINUATION_V1,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def continuation_v2(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    order_size: int = 0,
) -> st.SearchStrategy[records.ContinuationV2]:
    return RECIPES.of(
        layout.CONTINUATION_V2,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        order_size=order_size,
    )


def continuation(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    header_version: int = 1,
    order_size: int = 0,
) -> st.SearchStrategy[records.Continuation]:
    return RECIPES.of(
        layout.CONTINUATION,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        header_version=header_version,
        order_size=order_size,
    )


def symbol_node(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SymbolNode]:
    return RECIPES.of(
        layout.SYMBOL_NODE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def group_entry(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    level: int = 2,
) -> st.SearchStrategy[records.GroupEntry]:
    return RECIPES.of(
        layout.GROUP_ENTRY,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        level=level,
    )


def group_node(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.GroupNode]:
    return RECIPES.of(
        layout.GROUP_NODE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def symbol_table(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SymbolTable]:
    return RECIPES.of(
        layout.SYMBOL_TABLE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def modification_time() -> st.SearchStrategy[records.ModificationTime]:
    return RECIPES.of(layout.MODIFICATION_TIME)


def tree_widths() -> st.SearchStrategy[records.TreeWidths]:
    return RECIPES.of(layout.TREE_WIDTHS)


def driver_message() -> st.SearchStrategy[records.DriverMessage]:
    return RECIPES.of(layout.DRIVER_MESSAGE)


def attribute_info(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.AttributeInfo]:
    return RECIPES.of(
        layout.ATTRIBUTE_INFO,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def reference_count() -> st.SearchStrategy[records.ReferenceCount]:
    return RECIPES.of(layout.REFERENCE_COUNT)


def manager_pointer(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.ManagerPointer]:
    return RECIPES.of(
        layout.MANAGER_POINTER,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def file_space_info(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.FileSpaceInfo]:
    return RECIPES.of(
        layout.FILE_SPACE_INFO,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def unknown_message() -> st.SearchStrategy[records.UnknownMessage]:
    return RECIPES.of(layout.UNKNOWN_MESSAGE)


def message_v2(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    order_size: int = 0,
) -> st.SearchStrategy[records.MessageV2]:
    return RECIPES.of(
        layout.MESSAGE_V2,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        order_size=order_size,
    )


def object_header_v2(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.ObjectHeaderV2]:
    return RECIPES.of(
        layout.OBJECT_HEADER_V2,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def hard_link(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.HardLink]:
    return RECIPES.of(
        layout.HARD_LINK,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def shared_message(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SharedMessage]:
    return RECIPES.of(
        layout.SHARED_MESSAGE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def sharing_attribute(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SharingAttribute]:
    return RECIPES.of(
        layout.SHARING_ATTRIBUTE,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def message_v1(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.MessageV1]:
    return RECIPES.of(
        layout.MESSAGE_V1,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def object_header_v1(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.ObjectHeaderV1]:
    return RECIPES.of(
        layout.OBJECT_HEADER_V1,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def symbol_entry(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SymbolEntry]:
    return RECIPES.of(
        layout.SYMBOL_ENTRY,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def driver_block() -> st.SearchStrategy[records.DriverBlock]:
    return RECIPES.of(layout.DRIVER_BLOCK)


def superblock_v0(origin: int = 0) -> st.SearchStrategy[records.SuperblockV0]:
    return RECIPES.of(layout.SUPERBLOCK_V0, origin=origin)


def superblock_v2(origin: int = 0) -> st.SearchStrategy[records.SuperblockV2]:
    return RECIPES.of(layout.SUPERBLOCK_V2, origin=origin)


def file() -> st.SearchStrategy[records.File]:
    return RECIPES.of(layout.FILE)


def pooled_message() -> st.SearchStrategy[records.PooledMessage]:
    return RECIPES.of(layout.POOLED_MESSAGE)


def chunk_node(offset_size: int = 4, rank: int = 2) -> st.SearchStrategy[records.ChunkNode]:
    return RECIPES.of(layout.CHUNK_NODE, offset_size=offset_size, rank=rank)


def indirect_block(
    offset_size: int = 4,
    length_size: int = 4,
    block_offset_size: int = 1,
    direct_count: int = 2,
    indirect_count: int = 2,
    is_filtered: int = 0,
) -> st.SearchStrategy[records.IndirectBlock]:
    return RECIPES.of(
        layout.INDIRECT_BLOCK,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        direct_count=direct_count,
        indirect_count=indirect_count,
        is_filtered=is_filtered,
    )


def heap_object(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    message_type: int = 0,
    gap: int = 2,
    object_size: int = 1,
) -> st.SearchStrategy[records.HeapObject]:
    return RECIPES.of(
        layout.HEAP_OBJECT,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        message_type=message_type,
        gap=gap,
        object_size=object_size,
    )


def direct_block(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
    block_offset_size: int = 1,
    has_checksum: int = 0,
    message_type: int = 0,
    starts: Sequence[int] = (),
    sizes: Sequence[int] = (),
) -> st.SearchStrategy[records.DirectBlock]:
    return RECIPES.of(
        layout.DIRECT_BLOCK,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
        block_offset_size=block_offset_size,
        has_checksum=has_checksum,
        message_type=message_type,
        starts=starts,
        sizes=sizes,
    )


def managed_id(
    id_size: int = 7,
    block_offset_size: int = 1,
    object_length_size: int = 1,
) -> st.SearchStrategy[records.ManagedId]:
    return RECIPES.of(
        layout.MANAGED_ID,
        id_size=id_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


def huge_id(
    id_size: int = 7,
    offset_size: int = 4,
    length_size: int = 4,
) -> st.SearchStrategy[records.HugeId]:
    return RECIPES.of(
        layout.HUGE_ID,
        id_size=id_size,
        offset_size=offset_size,
        length_size=length_size,
    )


def tiny_id(id_size: int = 7) -> st.SearchStrategy[records.TinyId]:
    return RECIPES.of(layout.TINY_ID, id_size=id_size)


def huge_record(
    offset_size: int = 4,
    length_size: int = 4,
    record_type: int = 1,
) -> st.SearchStrategy[records.HugeRecord]:
    return RECIPES.of(
        layout.HUGE_RECORD,
        offset_size=offset_size,
        length_size=length_size,
        record_type=record_type,
    )


def link_name_record(
    offset_size: int = 4,
    length_size: int = 4,
    block_offset_size: int = 1,
    object_length_size: int = 1,
) -> st.SearchStrategy[records.LinkNameRecord]:
    return RECIPES.of(
        layout.LINK_NAME_RECORD,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


def link_order_record(
    offset_size: int = 4,
    length_size: int = 4,
    block_offset_size: int = 1,
    object_length_size: int = 1,
) -> st.SearchStrategy[records.LinkOrderRecord]:
    return RECIPES.of(
        layout.LINK_ORDER_RECORD,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


def attribute_record(
    offset_size: int = 4,
    length_size: int = 4,
    block_offset_size: int = 1,
    object_length_size: int = 1,
    record_type: int = 8,
) -> st.SearchStrategy[records.AttributeRecord]:
    return RECIPES.of(
        layout.ATTRIBUTE_RECORD,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
        record_type=record_type,
    )


def chunk_record(
    offset_size: int = 4,
    record_size: int = 24,
    rank: int = 1,
    record_type: int = 10,
) -> st.SearchStrategy[records.ChunkRecord]:
    return RECIPES.of(
        layout.CHUNK_RECORD,
        offset_size=offset_size,
        record_size=record_size,
        rank=rank,
        record_type=record_type,
    )


def tree_leaf(
    offset_size: int = 4,
    length_size: int = 4,
    record_size: int = 40,
    record_count: int = 2,
    rank: int = 1,
    block_offset_size: int = 1,
    object_length_size: int = 1,
) -> st.SearchStrategy[records.TreeLeaf]:
    return RECIPES.of(
        layout.TREE_LEAF,
        offset_size=offset_size,
        length_size=length_size,
        record_size=record_size,
        record_count=record_count,
        rank=rank,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


def tree_child(
    offset_size: int = 4,
    count_size: int = 1,
    total_size: int = 2,
) -> st.SearchStrategy[records.TreeChild]:
    return RECIPES.of(
        layout.TREE_CHILD,
        offset_size=offset_size,
        count_size=count_size,
        total_size=total_size,
    )


def tree_branch(
    offset_size: int = 4,
    length_size: int = 4,
    record_size: int = 40,
    record_count: int = 2,
    rank: int = 1,
    block_offset_size: int = 1,
    object_length_size: int = 1,
    count_size: int = 1,
    total_size: int = 2,
) -> st.SearchStrategy[records.TreeBranch]:
    return RECIPES.of(
        layout.TREE_BRANCH,
        offset_size=offset_size,
        length_size=length_size,
        record_size=record_size,
        record_count=record_count,
        rank=rank,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
        count_size=count_size,
        total_size=total_size,
    )


def chunk_entry(
    offset_size: int = 4,
    entry_size: int = 16,
) -> st.SearchStrategy[records.ChunkEntry]:
    return RECIPES.of(layout.CHUNK_ENTRY, offset_size=offset_size, entry_size=entry_size)


def fixed_array_block(
    offset_size: int = 4,
    entry_size: int = 16,
    entry_count: int = 2,
    page_count: int = 2,
) -> st.SearchStrategy[records.FixedArrayBlock]:
    return RECIPES.of(
        layout.FIXED_ARRAY_BLOCK,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
        page_count=page_count,
    )


def array_page(
    offset_size: int = 4,
    entry_size: int = 16,
    entry_count: int = 2,
) -> st.SearchStrategy[records.ArrayPage]:
    return RECIPES.of(
        layout.ARRAY_PAGE,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
    )


def extensible_index_block(
    offset_size: int = 4,
    entry_size: int = 16,
    entry_count: int = 2,
    block_count: int = 2,
    secondary_count: int = 2,
) -> st.SearchStrategy[records.ExtensibleIndexBlock]:
    return RECIPES.of(
        layout.EXTENSIBLE_INDEX_BLOCK,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
        block_count=block_count,
        secondary_count=secondary_count,
    )


def extensible_secondary_block(
    offset_size: int = 4,
    block_offset_size: int = 1,
    block_count: int = 2,
    page_count: int = 2,
) -> st.SearchStrategy[records.ExtensibleSecondaryBlock]:
    return RECIPES.of(
        layout.EXTENSIBLE_SECONDARY_BLOCK,
        offset_size=offset_size,
        block_offset_size=block_offset_size,
        block_count=block_count,
        page_count=page_count,
    )


def extensible_data_block(
    offset_size: int = 4,
    block_offset_size: int = 1,
    entry_size: int = 16,
    entry_count: int = 2,
) -> st.SearchStrategy[records.ExtensibleDataBlock]:
    return RECIPES.of(
        layout.EXTENSIBLE_DATA_BLOCK,
        offset_size=offset_size,
        block_offset_size=block_offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
    )


def superblock_outline(origin: int = 0) -> st.SearchStrategy[records.SuperblockOutline]:
    return RECIPES.of(layout.SUPERBLOCK_OUTLINE, origin=origin)


def message_outline_v1() -> st.SearchStrategy[records.MessageOutlineV1]:
    return RECIPES.of(layout.MESSAGE_OUTLINE_V1)


def header_outline_v1() -> st.SearchStrategy[records.HeaderOutlineV1]:
    return RECIPES.of(layout.HEADER_OUTLINE_V1)


def message_outline_v2(order_size: int = 0) -> st.SearchStrategy[records.MessageOutlineV2]:
    return RECIPES.of(layout.MESSAGE_OUTLINE_V2, order_size=order_size)


def header_outline_v2() -> st.SearchStrategy[records.HeaderOutlineV2]:
    return RECIPES.of(layout.HEADER_OUTLINE_V2)


def header_outline() -> st.SearchStrategy[records.HeaderOutline]:
    return RECIPES.of(layout.HEADER_OUTLINE)


def continuation_outline_v1() -> st.SearchStrategy[records.ContinuationOutlineV1]:
    return RECIPES.of(layout.CONTINUATION_OUTLINE_V1)


def continuation_outline_v2(order_size: int = 0) -> st.SearchStrategy[
    records.ContinuationOutlineV2
]:
    return RECIPES.of(layout.CONTINUATION_OUTLINE_V2, order_size=order_size)


def attribute_outline() -> st.SearchStrategy[records.AttributeOutline]:
    return RECIPES.of(layout.ATTRIBUTE_OUTLINE)


def free_stretch(length_size: int = 4) -> st.SearchStrategy[records.FreeStretch]:
    return RECIPES.of(layout.FREE_STRETCH, length_size=length_size)


def heap_locator(
    offset_size: int = 4,
    length_size: int = 4,
    block_offset_size: int = 1,
    object_length_size: int = 1,
) -> st.SearchStrategy[records.HeapLocator]:
    return RECIPES.of(
        layout.HEAP_LOCATOR,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


def plain_values(element_code: int = 1) -> st.SearchStrategy[records.PlainValues]:
    return RECIPES.of(layout.PLAIN_VALUES, element_code=element_code)


def sequence_values(
    offset_size: int = 4,
    length_size: int = 4,
    origin: int = 0,
) -> st.SearchStrategy[records.SequenceValues]:
    return RECIPES.of(
        layout.SEQUENCE_VALUES,
        offset_size=offset_size,
        length_size=length_size,
        origin=origin,
    )


def shuffled_values(value_size: int = 1) -> st.SearchStrategy[records.ShuffledValues]:
    return RECIPES.of(layout.SHUFFLED_VALUES, value_size=value_size)


def other_values() -> st.SearchStrategy[records.OtherValues]:
    return RECIPES.of(layout.OTHER_VALUES)


def checked_plain_values(
    element_code: int = 1,
    value_size: int = 1,
    filters: Sequence[int] = (),
) -> st.SearchStrategy[records.CheckedPlainValues]:
    return RECIPES.of(
        layout.CHECKED_PLAIN_VALUES,
        element_code=element_code,
        value_size=value_size,
        filters=filters,
    )


def inflated_values(
    element_code: int = 1,
    value_size: int = 1,
    filters: Sequence[int] = (),
) -> st.SearchStrategy[records.InflatedValues]:
    return RECIPES.of(
        layout.INFLATED_VALUES,
        element_code=element_code,
        value_size=value_size,
        filters=filters,
    )


def deflated_values(
    element_code: int = 1,
    value_size: int = 1,
    filters: Sequence[int] = (),
) -> st.SearchStrategy[records.DeflatedValues]:
    return RECIPES.of(
        layout.DEFLATED_VALUES,
        element_code=element_code,
        value_size=value_size,
        filters=filters,
    )


def checked_values(
    element_code: int = 1,
    value_size: int = 1,
    filters: Sequence[int] = (),
) -> st.SearchStrategy[records.CheckedValues]:
    return RECIPES.of(
        layout.CHECKED_VALUES,
        element_code=element_code,
        value_size=value_size,
        filters=filters,
    )


def roots() -> st.SearchStrategy[records.Root]:
    """Root records of whole files."""
    return RECIPES.roots(layout.CODEC)


def files() -> st.SearchStrategy[bytes]:
    return roots().map(layout.CODEC.build)
