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
            lines={"hdf5.yaml": ":299 bit_offset:1448 precision:1449"}
        ),
        records.FloatProperties: Recipe(
            lines={
                "hdf5.yaml": (
                    ":304 bit_offset:1448 precision:1449 exponent_offset:308 exponent_bits:309 "
                    "mantissa_offset:310 mantissa_bits:311 exponent_bias:312"
                )
            }
        ),
        records.TimeProperties: Recipe(lines={"hdf5.yaml": ":314 precision:317"}),
        records.OpaqueProperties: Recipe(
            values={"tag": lambda s: Examples(["", "id"])},
            lines={"hdf5.yaml": ":319 tag:323"},
        ),
        records.CompoundMember: Recipe(
            lines={
                "hdf5.yaml": (
                    ":331 name:1452 name_padding:1453 offset:336 rank:337 reserved:338 sizes:339 "
                    "datatype:340"
                )
            }
        ),
        records.CompoundProperties: Recipe(lines={"hdf5.yaml": ":325 members:329"}),
        records.EnumName: Recipe(lines={"hdf5.yaml": ":351 name:1452 name_padding:1453"}),
        records.EnumProperties: Recipe(
            lines={"hdf5.yaml": ":342 parent:346 names:347 element_code:348 values:349"}
        ),
        records.DerivedProperties: Recipe(lines={"hdf5.yaml": ":357 parent:360"}),
        records.ArrayProperties: Recipe(
            lines={"hdf5.yaml": ":362 rank:366 reserved:367 sizes:368 permutation:369 parent:370"}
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
                    ":272 type_class:276 version:277 class_bits:278 size:288 properties:289"
                )
            },
        ),
        records.NilMessage: Recipe(lines={"hdf5.yaml": ":236 unused:240"}),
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
                    ":259 version:264 rank:265 flags:266 space_class:267 reserved:268 sizes:269 "
                    "max_sizes:270"
                )
            },
        ),
        records.TreeHeader: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)},
            lines={
                "hdf5.yaml": (
                    ":1064 signature:1069 version:1398 record_type:1071 node_size:1072 "
                    "record_size:1073 depth:1074 split_percent:1075 merge_percent:1076 "
                    "root_address:1077 root_count:1078 total_count:1079 checksum:1401"
                )
            },
        ),
        records.TreePointer: Recipe(lines={"hdf5.yaml": ":1057 address:1061 tree:1062"}),
        records.NamedFilter: Recipe(
            values={"filter_id": lambda s: members_between(enums.FilterId)},
            lines={
                "hdf5.yaml": (
                    ":632 filter_id:1475 name_size:637 flags:1478 value_count:1479 name:639 "
                    "values:1482 padding:641"
                )
            },
        ),
        records.UnnamedFilter: Recipe(
            values={"filter_id": lambda s: members_between(enums.FilterId)},
            lines={"hdf5.yaml": ":643 filter_id:1475 flags:1478 value_count:1479 values:1482"},
        ),
        records.FilterPipeline: Recipe(
            values={"version": lambda s: Examples([1])},
            lines={"hdf5.yaml": ":623 version:627 filter_count:628 reserved:629 filters:630"},
        ),
        records.FreeSection: Recipe(
            values={"section_class": lambda s: Examples([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1043 offset:1047 section_class:1048 spans_blocks:1049 table_offset:1050 "
                    "row:1051 column:1052 block_count:1053"
                )
            },
        ),
        records.FreeSpaceGroup: Recipe(
            lengths={"sections": [1, 2]},
            lines={"hdf5.yaml": ":1035 section_count:1039 size:1040 sections:1041"},
        ),
        records.FreeSpaceList: Recipe(
            lines={
                "hdf5.yaml": (
                    ":1025 signature:1029 version:1398 manager_address:1031 groups:1032 "
                    "checksum:1401"
                )
            }
        ),
        records.FreeSpaceManager: Recipe(
            values={"client": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":997 signature:1002 version:1398 client:1004 free_size:1005 "
                    "section_count:1006 stored_count:1007 ghost_count:1008 class_count:1009 "
                    "shrink_percent:1010 expand_percent:1011 offset_bits:1012 "
                    "max_section_size:1013 list_address:1014 list_size:1015 list_room:1016 "
                    "checksum:1401 sections:1018"
                )
            },
        ),
        records.FractalHeap: Recipe(
            values={"pipeline_size": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":897 signature:904 version:1398 id_size:906 pipeline_size:907 flags:908 "
                    "max_managed_size:909 next_huge_id:910 huge_tree_address:911 free_size:912 "
                    "manager_address:913 managed_size:914 allocated_size:915 next_block_offset:916 "
                    "managed_count:917 huge_size:918 huge_count:919 tiny_size:920 tiny_count:921 "
                    "table_width:922 start_block_size:923 max_direct_size:924 offset_bits:925 "
                    "start_rows:926 root_address:927 root_rows:928 root_stored_size:929 "
                    "root_filter_mask:930 pipeline:931 checksum:1401 huge_tree:933 manager:934"
                )
            },
        ),
        records.LinkInfo: Recipe(
            lines={
                "hdf5.yaml": (
                    ":435 version:1398 flags:1466 next_order:442 heap_address:1469 name_index:1470 "
                    "order_index:1471 heap:1472"
                )
            }
        ),
        records.SizedValue: Recipe(lines={"hdf5.yaml": ":372 size:376 content:377"}),
        records.FillSettingsV1: Recipe(
            values={"is_defined": lambda s: Examples([0, 1])},
            lines={"hdf5.yaml": ":386 allocation_time:389 fill_time:390 is_defined:391 value:392"},
        ),
        records.FillSettingsV3: Recipe(lines={"hdf5.yaml": ":394 flags:397 value:398"}),
        records.FillValue: Recipe(
            values={"version": lambda s: Listed([1, 2, 3])},
            lines={"hdf5.yaml": ":379 version:383 settings:384"},
        ),
        records.SoftLink: Recipe(lines={"hdf5.yaml": ":478 size:481 path:482"}),
        records.ExternalLink: Recipe(
            lines={"hdf5.yaml": ":484 size:488 flags:489 file_name:490 path:491"}
        ),
        records.UserLink: Recipe(lines={"hdf5.yaml": ":493 size:496 content:497"}),
        records.Link: Recipe(
            values={"flags": lambda s: Examples([0, 4, 17])},
            lines={
                "hdf5.yaml": (
                    ":456 version:461 flags:462 target_type:463 link_type:464 creation_order:465 "
                    "character_set:466 name_size:467 name:468 target:469"
                )
            },
        ),
        records.ExternalSlot: Recipe(
            lines={"hdf5.yaml": ":615 name_offset:619 offset:620 size:621"}
        ),
        records.HeapNames: Recipe(lines={"hdf5.yaml": ":837 characters:840"}),
        records.LocalHeap: Recipe(
            lines={
                "hdf5.yaml": (
                    ":824 signature:829 version:1398 reserved:831 size:832 free_offset:833 "
                    "address:834 names:835"
                )
            }
        ),
        records.ExternalFiles: Recipe(
            lines={
                "hdf5.yaml": (
                    ":602 version:607 reserved:608 room:609 slot_count:610 heap_address:611 "
                    "slots:612 heap:613"
                )
            }
        ),
        records.CompactStorage: Recipe(
            lines={"hdf5.yaml": ":542 layout_class:545 size:546 content:547"}
        ),
        records.ContiguousStorage: Recipe(
            lines={"hdf5.yaml": ":549 layout_class:553 address:554 size:555"}
        ),
        records.ChunkedStorage: Recipe(
            lines={"hdf5.yaml": ":557 layout_class:561 rank:562 address:563 sizes:564"}
        ),
        records.GlobalObject: Recipe(
            values={"number": lambda s: Examples([1, 2, 3])},
            lines={
                "hdf5.yaml": (
                    ":883 number:887 uses:888 reserved:889 size:890 head_padding:891 content:892 "
                    "padding:893"
                )
            },
        ),
        records.GlobalHeap: Recipe(
            lengths={"free_space": [0]},
            lines={
                "hdf5.yaml": (
                    ":868 signature:875 version:876 reserved:877 size:878 padding:879 objects:880 "
                    "free_space:881"
                )
            },
        ),
        records.VirtualStorage: Recipe(
            lines={"hdf5.yaml": ":595 layout_class:599 heap_address:1491 number:1492 heap:1493"}
        ),
        records.ChunkSize: Recipe(lines={"hdf5.yaml": ":589 size:593"}),
        records.FixedArray: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1155 signature:1160 version:1398 is_filtered:1507 entry_size:1162 "
                    "page_bits:1163 entry_count:1164 block_address:1165 checksum:1401"
                )
            },
        ),
        records.ExtensibleArray: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1193 signature:1200 version:1398 is_filtered:1507 entry_size:1202 "
                    "count_bits:1203 index_entries:1204 min_entries:1205 min_blocks:1206 "
                    "page_bits:1207 secondary_count:1208 secondary_size:1209 block_count:1210 "
                    "block_size:1211 used_count:1212 entry_count:1213 index_address:1214 "
                    "checksum:1401"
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
                    ":566 layout_class:571 flags:572 rank:573 width:574 sizes:575 index_type:576 "
                    "single_size:577 single_mask:578 array_settings:579 node_size:580 "
                    "split_percent:581 merge_percent:582 address:583 chunk_index:584"
                )
            },
        ),
        records.OldStorage: Recipe(
            values={"layout_class": lambda s: Listed([0, 1, 2])},
            lines={
                "hdf5.yaml": (
                    ":531 rank:535 layout_class:536 reserved:537 address:538 sizes:539 compact:540"
                )
            },
        ),
        records.DataLayout: Recipe(
            values={"version": lambda s: Examples([3])},
            lines={"hdf5.yaml": ":518 version:523 storage:524"},
        ),
        records.GroupInfo: Recipe(
            lines={
                "hdf5.yaml": (
                    ":445 version:1398 flags:450 max_compact:451 min_dense:452 expected_links:453 "
                    "expected_name_size:454"
                )
            }
        ),
        records.Sequence: Recipe(
            lines={"hdf5.yaml": ":860 item_count:865 heap_address:1491 number:1492 heap:1493"}
        ),
        records.Attribute: Recipe(
            values={"version": lambda s: Listed([1, 2, 3]), "flags": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":400 version:1456 flags:1457 name_size:1458 datatype_size:1459 "
                    "dataspace_size:1460 character_set:1461 name:1462 name_padding:1463 "
                    "datatype:406 datatype_padding:407 dataspace:408 dataspace_padding:409 "
                    "total:410 element_code:411 values:412 sequences:413 content:414"
                )
            },
        ),
        records.Comment: Recipe(lines={"hdf5.yaml": ":650 remark:654"}),
        records.OldModificationTime: Recipe(lines={"hdf5.yaml": ":656 time:660 reserved:661"}),
        records.SharedRecord: Recipe(
            lines={"hdf5.yaml": ":769 place:772 hash:773 uses:774 locator:775"}
        ),
        records.SharedList: Recipe(
            lines={"hdf5.yaml": ":755 signature:759 entries:760 checksum:1401"}
        ),
        records.SharedIndex: Recipe(
            values={"is_tree": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":739 version:1398 is_tree:744 message_types:745 min_size:746 max_list:747 "
                    "min_tree:748 record_count:749 index_address:750 heap_address:751 listing:752 "
                    "heap:753"
                )
            },
        ),
        records.SharedTable: Recipe(
            lines={"hdf5.yaml": ":730 signature:735 entries:736 checksum:1401"}
        ),
        records.SharedTableMessage: Recipe(
            lines={"hdf5.yaml": ":720 version:1398 address:726 index_count:727 table:728"}
        ),
        records.ContinuationV1: Recipe(lines={"hdf5.yaml": ":192 messages:196"}),
        records.ContinuationV2: Recipe(
            lines={"hdf5.yaml": ":216 signature:1433 messages:222 checksum:1401"}
        ),
        records.Continuation: Recipe(lines={"hdf5.yaml": ":509 address:514 size:515 messages:516"}),
        records.SymbolNode: Recipe(
            lines={
                "hdf5.yaml": (
                    ":798 signature:803 version:804 reserved:805 entry_count:806 entries:807"
                )
            }
        ),
        records.GroupEntry: Recipe(lines={"hdf5.yaml": ":790 key:794 address:795 child:796"}),
        records.GroupNode: Recipe(
            lines={
                "hdf5.yaml": (
                    ":779 signature:784 node_type:785 level:1485 entry_count:1486 "
                    "left_address:1487 right_address:1488 entries:787 last_key:788"
                )
            }
        ),
        records.SymbolTable: Recipe(
            lines={"hdf5.yaml": ":499 tree_address:504 heap_address:505 tree:506 heap:507"}
        ),
        records.ModificationTime: Recipe(
            lines={"hdf5.yaml": ":663 version:667 reserved:668 time:669"}
        ),
        records.TreeWidths: Recipe(
            lines={"hdf5.yaml": ":678 version:1398 chunk_k:683 group_k:684 symbol_k:685"}
        ),
        records.DriverMessage: Recipe(
            lines={"hdf5.yaml": ":687 version:1398 driver:692 size:693 settings:694"}
        ),
        records.AttributeInfo: Recipe(
            lines={
                "hdf5.yaml": (
                    ":425 version:1398 flags:1466 next_order:432 heap_address:1469 name_index:1470 "
                    "order_index:1471 heap:1472"
                )
            }
        ),
        records.ReferenceCount: Recipe(lines={"hdf5.yaml": ":671 version:1398 link_count:676"}),
        records.ManagerPointer: Recipe(lines={"hdf5.yaml": ":711 address:715 manager:716"}),
        records.FileSpaceInfo: Recipe(
            values={"version": lambda s: Examples([1]), "persists": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":696 version:701 strategy:702 keeps_managers:703 persists:704 threshold:705 "
                    "page_size:706 page_threshold:707 earlier_end:708 managers:709"
                )
            },
        ),
        records.UnknownMessage: Recipe(lines={"hdf5.yaml": ":242 content:245"}),
        records.MessageV2: Recipe(
            values={
                "message_type": lambda s: members_between(enums.MessageType),
                "flags": lambda s: Examples([0, 1]),
            },
            lengths={"padding": [0]},
            lines={
                "hdf5.yaml": (
                    ":225 message_type:1442 size:1443 flags:1438 creation_order:1445 body:231 "
                    "padding:232"
                )
            },
        ),
        records.ObjectHeaderV2: Recipe(
            values={"flags": lambda s: Examples([2, 46, 18])},
            lines={
                "hdf5.yaml": (
                    ":207 signature:1415 version:1416 flags:1417 access_time:1423 "
                    "modification_time:1424 change_time:1425 birth_time:1426 max_compact:1427 "
                    "min_dense:1428 size:1429 order_size:1430 messages:213 checksum:1401"
                )
            },
        ),
        records.HardLink: Recipe(lines={"hdf5.yaml": ":471 address:475 header:476"}),
        records.SharedMessage: Recipe(
            values={"version": lambda s: Listed([1, 2, 3])},
            lines={"hdf5.yaml": ":247 version:253 place:254 reserved:255 heap_id:256 owner:257"},
        ),
        records.SharingAttribute: Recipe(
            values={"version": lambda s: Listed([1, 2, 3]), "flags": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":416 version:1456 flags:1457 name_size:1458 datatype_size:1459 "
                    "dataspace_size:1460 character_set:1461 name:1462 name_padding:1463 "
                    "datatype:421 dataspace:422 content:423"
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
                    ":198 message_type:1436 size:1437 flags:1438 reserved:1439 body:204 padding:205"
                )
            },
        ),
        records.ObjectHeaderV1: Recipe(
            lines={
                "hdf5.yaml": (
                    ":181 version:1407 reserved:1408 message_count:1409 link_count:1410 size:1411 "
                    "reserved_2:1412 messages:190"
                )
            }
        ),
        records.SymbolEntry: Recipe(
            values={"cache_type": lambda s: Listed([0, 1, 2])},
            lines={
                "hdf5.yaml": (
                    ":809 name_offset:815 address:816 cache_type:817 reserved:818 cached_tree:819 "
                    "cached_heap:820 unused:821 header:822"
                )
            },
        ),
        records.DriverBlock: Recipe(
            lines={"hdf5.yaml": ":169 version:1398 reserved:174 size:175 driver:176 settings:177"}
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
                    ":127 signature:1385 version:133 free_space_version:134 root_version:135 "
                    "reserved:136 shared_version:137 offset_size:1388 length_size:1389 "
                    "reserved_2:139 symbol_k:140 group_k:141 flags:142 chunk_k:143 reserved_3:144 "
                    "base_address:1392 free_space_address:146 end_address:1395 driver_address:148 "
                    "root_entry:149 driver:150"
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
                    ":152 signature:1385 version:158 offset_size:1388 length_size:1389 flags:160 "
                    "base_address:1392 extension_address:162 end_address:1395 root_address:164 "
                    "checksum:1401 extension:166 root_group:167"
                )
            },
        ),
        records.File: Recipe(
            lengths={"user_block": [0]},
            lines={"hdf5.yaml": ":118 user_block:121 superblock:122 structures:123"},
        ),
        records.PooledMessage: Recipe(lines={"hdf5.yaml": ":763 version:766 content:767"}),
        records.ChunkNode: Recipe(
            lines={
                "hdf5.yaml": (
                    ":842 signature:847 node_type:848 level:1485 entry_count:1486 "
                    "left_address:1487 right_address:1488 entries:850 last_key:856"
                )
            }
        ),
        records.IndirectBlock: Recipe(
            lines={
                "hdf5.yaml": (
                    ":936 signature:940 version:1398 heap_address:1497 block_offset:1498 "
                    "direct_addresses:942 filtered_blocks:943 indirect_addresses:944 checksum:1401"
                )
            }
        ),
        records.HeapObject: Recipe(
            lengths={"padding": [0]},
            lines={"hdf5.yaml": ":959 free_space:964 body:965 padding:966"},
        ),
        records.DirectBlock: Recipe(
            lines={
                "hdf5.yaml": (
                    ":947 signature:953 version:1398 heap_address:1497 block_offset:1498 "
                    "checksum:955 objects:956 free_space:957"
                )
            }
        ),
        records.ManagedId: Recipe(
            values={"flags": lambda s: Examples([0])},
            lines={"hdf5.yaml": ":968 flags:972 offset:973 size:974 padding:975"},
        ),
        records.HugeId: Recipe(
            lines={
                "hdf5.yaml": (
                    ":977 flags:981 is_direct:982 address:983 size:984 number:985 padding:986"
                )
            }
        ),
        records.TinyId: Recipe(
            lengths={"content": [1, 6]},
            lines={"hdf5.yaml": ":988 last:992 id_type:993 content:994 padding:995"},
        ),
        records.HugeRecord: Recipe(
            lines={
                "hdf5.yaml": (
                    ":1111 address:1115 size:1116 filter_mask:1117 full_size:1118 number:1119"
                )
            }
        ),
        records.LinkNameRecord: Recipe(lines={"hdf5.yaml": ":1121 hash:1125 heap_id:1126"}),
        records.LinkOrderRecord: Recipe(
            lines={"hdf5.yaml": ":1128 creation_order:1132 heap_id:1133"}
        ),
        records.AttributeRecord: Recipe(
            lines={"hdf5.yaml": ":1135 heap_id:1139 flags:1140 creation_order:1141 hash:1142"}
        ),
        records.ChunkRecord: Recipe(
            lines={"hdf5.yaml": ":1144 address:1148 size:1149 filter_mask:1150 place:1151"}
        ),
        records.TreeLeaf: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)},
            lines={
                "hdf5.yaml": (
                    ":1082 signature:1088 version:1398 record_type:1502 entries:1503 checksum:1401"
                )
            },
        ),
        records.TreeChild: Recipe(
            lines={"hdf5.yaml": ":1103 address:1107 record_count:1108 total_count:1109"}
        ),
        records.TreeBranch: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)},
            lines={
                "hdf5.yaml": (
                    ":1092 signature:1098 version:1398 record_type:1502 entries:1503 children:1100 "
                    "checksum:1401"
                )
            },
        ),
        records.ChunkEntry: Recipe(
            lines={"hdf5.yaml": ":1185 address:1189 size:1190 filter_mask:1191"}
        ),
        records.FixedArrayBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1168 signature:1172 version:1398 is_filtered:1507 header_address:1511 "
                    "page_flags:1174 entries:1175 checksum:1401"
                )
            },
        ),
        records.ArrayPage: Recipe(lines={"hdf5.yaml": ":1178 entries:1182 checksum:1401"}),
        records.ExtensibleIndexBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1217 signature:1221 version:1398 is_filtered:1507 header_address:1511 "
                    "entries:1223 block_addresses:1224 secondary_addresses:1225 checksum:1401"
                )
            },
        ),
        records.ExtensibleSecondaryBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1228 signature:1232 version:1398 is_filtered:1507 header_address:1511 "
                    "block_offset:1234 page_flags:1235 block_addresses:1236 checksum:1401"
                )
            },
        ),
        records.ExtensibleDataBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1239 signature:1243 version:1398 is_filtered:1507 header_address:1511 "
                    "block_offset:1245 entries:1246 checksum:1401"
                )
            },
        ),
        records.SuperblockOutline: Recipe(lines={"hdf5.yaml": ":1251 superblock:1255"}),
        records.MessageOutlineV1: Recipe(
            values={
                "message_type": lambda s: members_between(enums.MessageType),
                "flags": lambda s: Examples([0, 1]),
            },
            lines={
                "hdf5.yaml": (
                    ":1273 message_type:1436 size:1437 flags:1438 reserved:1439 content:1277"
                )
            },
        ),
        records.HeaderOutlineV1: Recipe(
            lines={
                "hdf5.yaml": (
                    ":1262 version:1407 reserved:1408 message_count:1409 link_count:1410 size:1411 "
                    "reserved_2:1412 messages:1266"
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
                    ":1294 message_type:1442 size:1443 flags:1438 creation_order:1445 content:1299"
                )
            },
        ),
        records.HeaderOutlineV2: Recipe(
            values={"flags": lambda s: Examples([2, 46, 18])},
            lines={
                "hdf5.yaml": (
                    ":1279 signature:1415 version:1416 flags:1417 access_time:1423 "
                    "modification_time:1424 change_time:1425 birth_time:1426 max_compact:1427 "
                    "min_dense:1428 size:1429 order_size:1430 messages:1283 checksum:1401"
                )
            },
        ),
        records.HeaderOutline: Recipe(lines={"hdf5.yaml": ":1257 header:1260"}),
        records.ContinuationOutlineV1: Recipe(lines={"hdf5.yaml": ":1268 messages:1271"}),
        records.ContinuationOutlineV2: Recipe(
            lines={"hdf5.yaml": ":1286 signature:1433 messages:1291 checksum:1401"}
        ),
        records.AttributeOutline: Recipe(
            values={"version": lambda s: Listed([1, 2, 3]), "flags": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":1301 version:1456 flags:1457 name_size:1458 datatype_size:1459 "
                    "dataspace_size:1460 character_set:1461 name:1462 name_padding:1463 "
                    "datatype:1305 datatype_padding:407 dataspace:1307 dataspace_padding:409 "
                    "content:1309"
                )
            },
        ),
        records.FreeStretch: Recipe(lines={"hdf5.yaml": ":1311 next_offset:1316 size:1317"}),
        records.HeapLocator: Recipe(lines={"hdf5.yaml": ":1319 heap_id:1323"}),
        records.PlainValues: Recipe(lines={"hdf5.yaml": ":1327 values:1331"}),
        records.SequenceValues: Recipe(lines={"hdf5.yaml": ":1333 sequences:1337"}),
        records.ShuffledValues: Recipe(
            lengths={"left_over": [0]},
            lines={"hdf5.yaml": ":1352 planes:1356 left_over:1357"},
        ),
        records.OtherValues: Recipe(lines={"hdf5.yaml": ":1378 content:1381"}),
        records.CheckedPlainValues: Recipe(lines={"hdf5.yaml": ":1369 content:1373 checksum:1404"}),
        records.InflatedValues: Recipe(lines={"hdf5.yaml": ":1345 content:1349"}),
        records.DeflatedValues: Recipe(lines={"hdf5.yaml": ":1339 content:1343"}),
        records.CheckedValues: Recipe(lines={"hdf5.yaml": ":1359 content:1363 checksum:1404"}),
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
