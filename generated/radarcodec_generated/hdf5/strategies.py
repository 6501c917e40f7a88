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
            lines={"hdf5.yaml": ":292 bit_offset:1353 precision:1354"}
        ),
        records.FloatProperties: Recipe(
            lines={
                "hdf5.yaml": (
                    ":297 bit_offset:1353 precision:1354 exponent_offset:301 exponent_bits:302 "
                    "mantissa_offset:303 mantissa_bits:304 exponent_bias:305"
                )
            }
        ),
        records.TimeProperties: Recipe(lines={"hdf5.yaml": ":307 precision:310"}),
        records.OpaqueProperties: Recipe(
            values={"tag": lambda s: Examples([""])},
            lines={"hdf5.yaml": ":312 tag:316"},
        ),
        records.CompoundMember: Recipe(
            lines={
                "hdf5.yaml": (
                    ":324 name:1357 name_padding:1358 offset:329 rank:330 reserved:331 sizes:332 "
                    "datatype:333"
                )
            }
        ),
        records.CompoundProperties: Recipe(lines={"hdf5.yaml": ":318 members:322"}),
        records.EnumName: Recipe(lines={"hdf5.yaml": ":344 name:1357 name_padding:1358"}),
        records.EnumProperties: Recipe(
            lines={"hdf5.yaml": ":335 parent:339 names:340 element_code:341 values:342"}
        ),
        records.DerivedProperties: Recipe(lines={"hdf5.yaml": ":350 parent:353"}),
        records.ArrayProperties: Recipe(
            lines={"hdf5.yaml": ":355 rank:359 reserved:360 sizes:361 permutation:362 parent:363"}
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
                    ":265 type_class:269 version:270 class_bits:271 size:281 properties:282"
                )
            },
        ),
        records.NilMessage: Recipe(lines={"hdf5.yaml": ":229 unused:233"}),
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
                    ":252 version:257 rank:258 flags:259 space_class:260 reserved:261 sizes:262 "
                    "max_sizes:263"
                )
            },
        ),
        records.TreeHeader: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)},
            lines={
                "hdf5.yaml": (
                    ":1056 signature:1061 version:1314 record_type:1063 node_size:1064 "
                    "record_size:1065 depth:1066 split_percent:1067 merge_percent:1068 "
                    "root_address:1069 root_count:1070 total_count:1071 checksum:1317"
                )
            },
        ),
        records.TreePointer: Recipe(lines={"hdf5.yaml": ":1049 address:1053 tree:1054"}),
        records.NamedFilter: Recipe(
            values={"filter_id": lambda s: members_between(enums.FilterId)},
            lines={
                "hdf5.yaml": (
                    ":624 filter_id:1380 name_size:629 flags:1383 value_count:1384 name:631 "
                    "values:1387 padding:633"
                )
            },
        ),
        records.UnnamedFilter: Recipe(
            values={"filter_id": lambda s: members_between(enums.FilterId)},
            lines={"hdf5.yaml": ":635 filter_id:1380 flags:1383 value_count:1384 values:1387"},
        ),
        records.FilterPipeline: Recipe(
            values={"version": lambda s: Examples([1])},
            lines={"hdf5.yaml": ":615 version:619 filter_count:620 reserved:621 filters:622"},
        ),
        records.FreeSection: Recipe(
            values={"section_class": lambda s: Examples([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1035 offset:1039 section_class:1040 spans_blocks:1041 table_offset:1042 "
                    "row:1043 column:1044 block_count:1045"
                )
            },
        ),
        records.FreeSpaceGroup: Recipe(
            lengths={"sections": [1, 2]},
            lines={"hdf5.yaml": ":1027 section_count:1031 size:1032 sections:1033"},
        ),
        records.FreeSpaceList: Recipe(
            lines={
                "hdf5.yaml": (
                    ":1017 signature:1021 version:1314 manager_address:1023 groups:1024 "
                    "checksum:1317"
                )
            }
        ),
        records.FreeSpaceManager: Recipe(
            values={"client": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":989 signature:994 version:1314 client:996 free_size:997 section_count:998 "
                    "stored_count:999 ghost_count:1000 class_count:1001 shrink_percent:1002 "
                    "expand_percent:1003 offset_bits:1004 max_section_size:1005 list_address:1006 "
                    "list_size:1007 list_room:1008 checksum:1317 sections:1010"
                )
            },
        ),
        records.FractalHeap: Recipe(
            values={"pipeline_size": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":889 signature:896 version:1314 id_size:898 pipeline_size:899 flags:900 "
                    "max_managed_size:901 next_huge_id:902 huge_tree_address:903 free_size:904 "
                    "manager_address:905 managed_size:906 allocated_size:907 next_block_offset:908 "
                    "managed_count:909 huge_size:910 huge_count:911 tiny_size:912 tiny_count:913 "
                    "table_width:914 start_block_size:915 max_direct_size:916 offset_bits:917 "
                    "start_rows:918 root_address:919 root_rows:920 root_stored_size:921 "
                    "root_filter_mask:922 pipeline:923 checksum:1317 huge_tree:925 manager:926"
                )
            },
        ),
        records.LinkInfo: Recipe(
            lines={
                "hdf5.yaml": (
                    ":428 version:1314 flags:1371 next_order:435 heap_address:1374 name_index:1375 "
                    "order_index:1376 heap:1377"
                )
            }
        ),
        records.SizedValue: Recipe(lines={"hdf5.yaml": ":365 size:369 content:370"}),
        records.FillSettingsV1: Recipe(
            values={"is_defined": lambda s: Examples([0, 1])},
            lines={"hdf5.yaml": ":379 allocation_time:382 fill_time:383 is_defined:384 value:385"},
        ),
        records.FillSettingsV3: Recipe(lines={"hdf5.yaml": ":387 flags:390 value:391"}),
        records.FillValue: Recipe(
            values={"version": lambda s: Listed([1, 2, 3])},
            lines={"hdf5.yaml": ":372 version:376 settings:377"},
        ),
        records.SoftLink: Recipe(lines={"hdf5.yaml": ":471 size:474 path:475"}),
        records.ExternalLink: Recipe(
            lines={"hdf5.yaml": ":477 size:481 flags:482 file_name:483 path:484"}
        ),
        records.UserLink: Recipe(lines={"hdf5.yaml": ":486 size:489 content:490"}),
        records.Link: Recipe(
            values={"flags": lambda s: Examples([0, 4, 17])},
            lines={
                "hdf5.yaml": (
                    ":449 version:454 flags:455 target_type:456 link_type:457 creation_order:458 "
                    "character_set:459 name_size:460 name:461 target:462"
                )
            },
        ),
        records.ExternalSlot: Recipe(
            lines={"hdf5.yaml": ":607 name_offset:611 offset:612 size:613"}
        ),
        records.HeapNames: Recipe(lines={"hdf5.yaml": ":829 characters:832"}),
        records.LocalHeap: Recipe(
            lines={
                "hdf5.yaml": (
                    ":816 signature:821 version:1314 reserved:823 size:824 free_offset:825 "
                    "address:826 names:827"
                )
            }
        ),
        records.ExternalFiles: Recipe(
            lines={
                "hdf5.yaml": (
                    ":594 version:599 reserved:600 room:601 slot_count:602 heap_address:603 "
                    "slots:604 heap:605"
                )
            }
        ),
        records.OldStorage: Recipe(
            values={"layout_class": lambda s: Listed([0, 1, 2])},
            lines={
                "hdf5.yaml": (
                    ":523 rank:527 layout_class:528 reserved:529 address:530 sizes:531 compact:532"
                )
            },
        ),
        records.CompactStorage: Recipe(
            lines={"hdf5.yaml": ":534 layout_class:537 size:538 content:539"}
        ),
        records.ContiguousStorage: Recipe(
            lines={"hdf5.yaml": ":541 layout_class:545 address:546 size:547"}
        ),
        records.ChunkedStorage: Recipe(
            lines={"hdf5.yaml": ":549 layout_class:553 rank:554 address:555 sizes:556"}
        ),
        records.GlobalObject: Recipe(
            values={"number": lambda s: Examples([1, 2, 3])},
            lines={
                "hdf5.yaml": (
                    ":875 number:879 uses:880 reserved:881 size:882 head_padding:883 content:884 "
                    "padding:885"
                )
            },
        ),
        records.GlobalHeap: Recipe(
            lengths={"free_space": [0]},
            lines={
                "hdf5.yaml": (
                    ":860 signature:867 version:868 reserved:869 size:870 padding:871 objects:872 "
                    "free_space:873"
                )
            },
        ),
        records.VirtualStorage: Recipe(
            lines={"hdf5.yaml": ":587 layout_class:591 heap_address:1396 number:1397 heap:1398"}
        ),
        records.ChunkSize: Recipe(lines={"hdf5.yaml": ":581 size:585"}),
        records.FixedArray: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1147 signature:1152 version:1314 is_filtered:1412 entry_size:1154 "
                    "page_bits:1155 entry_count:1156 block_address:1157 checksum:1317"
                )
            },
        ),
        records.ExtensibleArray: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1185 signature:1192 version:1314 is_filtered:1412 entry_size:1194 "
                    "count_bits:1195 index_entries:1196 min_entries:1197 min_blocks:1198 "
                    "page_bits:1199 secondary_count:1200 secondary_size:1201 block_count:1202 "
                    "block_size:1203 used_count:1204 entry_count:1205 index_address:1206 "
                    "checksum:1317"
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
                    ":558 layout_class:563 flags:564 rank:565 width:566 sizes:567 index_type:568 "
                    "single_size:569 single_mask:570 array_settings:571 node_size:572 "
                    "split_percent:573 merge_percent:574 address:575 chunk_index:576"
                )
            },
        ),
        records.DataLayout: Recipe(
            values={"version": lambda s: Examples([3])},
            lines={"hdf5.yaml": ":511 version:516 storage:517"},
        ),
        records.GroupInfo: Recipe(
            lines={
                "hdf5.yaml": (
                    ":438 version:1314 flags:443 max_compact:444 min_dense:445 expected_links:446 "
                    "expected_name_size:447"
                )
            }
        ),
        records.Sequence: Recipe(
            lines={"hdf5.yaml": ":852 item_count:857 heap_address:1396 number:1397 heap:1398"}
        ),
        records.Attribute: Recipe(
            values={"version": lambda s: Listed([1, 2, 3]), "flags": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":393 version:1361 flags:1362 name_size:1363 datatype_size:1364 "
                    "dataspace_size:1365 character_set:1366 name:1367 name_padding:1368 "
                    "datatype:399 datatype_padding:400 dataspace:401 dataspace_padding:402 "
                    "total:403 element_code:404 values:405 sequences:406 content:407"
                )
            },
        ),
        records.Comment: Recipe(lines={"hdf5.yaml": ":642 remark:646"}),
        records.OldModificationTime: Recipe(lines={"hdf5.yaml": ":648 time:652 reserved:653"}),
        records.SharedRecord: Recipe(
            lines={"hdf5.yaml": ":761 place:764 hash:765 uses:766 locator:767"}
        ),
        records.SharedList: Recipe(
            lines={"hdf5.yaml": ":747 signature:751 entries:752 checksum:1317"}
        ),
        records.SharedIndex: Recipe(
            values={"is_tree": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":731 version:1314 is_tree:736 message_types:737 min_size:738 max_list:739 "
                    "min_tree:740 record_count:741 index_address:742 heap_address:743 listing:744 "
                    "heap:745"
                )
            },
        ),
        records.SharedTable: Recipe(
            lines={"hdf5.yaml": ":722 signature:727 entries:728 checksum:1317"}
        ),
        records.SharedTableMessage: Recipe(
            lines={"hdf5.yaml": ":712 version:1314 address:718 index_count:719 table:720"}
        ),
        records.ContinuationV1: Recipe(lines={"hdf5.yaml": ":185 messages:189"}),
        records.ContinuationV2: Recipe(
            lines={"hdf5.yaml": ":209 signature:214 messages:215 checksum:1317"}
        ),
        records.Continuation: Recipe(lines={"hdf5.yaml": ":502 address:507 size:508 messages:509"}),
        records.SymbolNode: Recipe(
            lines={
                "hdf5.yaml": (
                    ":790 signature:795 version:796 reserved:797 entry_count:798 entries:799"
                )
            }
        ),
        records.GroupEntry: Recipe(lines={"hdf5.yaml": ":782 key:786 address:787 child:788"}),
        records.GroupNode: Recipe(
            lines={
                "hdf5.yaml": (
                    ":771 signature:776 node_type:777 level:1390 entry_count:1391 "
                    "left_address:1392 right_address:1393 entries:779 last_key:780"
                )
            }
        ),
        records.SymbolTable: Recipe(
            lines={"hdf5.yaml": ":492 tree_address:497 heap_address:498 tree:499 heap:500"}
        ),
        records.ModificationTime: Recipe(
            lines={"hdf5.yaml": ":655 version:659 reserved:660 time:661"}
        ),
        records.TreeWidths: Recipe(
            lines={"hdf5.yaml": ":670 version:1314 chunk_k:675 group_k:676 symbol_k:677"}
        ),
        records.DriverMessage: Recipe(
            lines={"hdf5.yaml": ":679 version:1314 driver:684 size:685 settings:686"}
        ),
        records.AttributeInfo: Recipe(
            lines={
                "hdf5.yaml": (
                    ":418 version:1314 flags:1371 next_order:425 heap_address:1374 name_index:1375 "
                    "order_index:1376 heap:1377"
                )
            }
        ),
        records.ReferenceCount: Recipe(lines={"hdf5.yaml": ":663 version:1314 link_count:668"}),
        records.ManagerPointer: Recipe(lines={"hdf5.yaml": ":703 address:707 manager:708"}),
        records.FileSpaceInfo: Recipe(
            values={"version": lambda s: Examples([1])},
            lines={
                "hdf5.yaml": (
                    ":688 version:693 strategy:694 keeps_managers:695 persists:696 threshold:697 "
                    "page_size:698 page_threshold:699 earlier_end:700 managers:701"
                )
            },
        ),
        records.UnknownMessage: Recipe(lines={"hdf5.yaml": ":235 content:238"}),
        records.MessageV2: Recipe(
            values={
                "message_type": lambda s: members_between(enums.MessageType),
                "flags": lambda s: Examples([0, 1]),
            },
            lengths={"padding": [0]},
            lines={
                "hdf5.yaml": (
                    ":218 message_type:1347 size:1348 flags:1343 creation_order:1350 body:224 "
                    "padding:225"
                )
            },
        ),
        records.ObjectHeaderV2: Recipe(
            values={"flags": lambda s: Examples([2, 46, 18])},
            lines={
                "hdf5.yaml": (
                    ":200 signature:1323 version:1324 flags:1325 access_time:1331 "
                    "modification_time:1332 change_time:1333 birth_time:1334 max_compact:1335 "
                    "min_dense:1336 size:1337 order_size:1338 messages:206 checksum:1317"
                )
            },
        ),
        records.HardLink: Recipe(lines={"hdf5.yaml": ":464 address:468 header:469"}),
        records.SharedMessage: Recipe(
            values={"version": lambda s: Listed([1, 2, 3])},
            lines={"hdf5.yaml": ":240 version:246 place:247 reserved:248 heap_id:249 owner:250"},
        ),
        records.SharingAttribute: Recipe(
            values={"version": lambda s: Listed([1, 2, 3]), "flags": lambda s: Examples([0])},
            lines={
                "hdf5.yaml": (
                    ":409 version:1361 flags:1362 name_size:1363 datatype_size:1364 "
                    "dataspace_size:1365 character_set:1366 name:1367 name_padding:1368 "
                    "datatype:414 dataspace:415 content:416"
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
                    ":191 message_type:1341 size:1342 flags:1343 reserved:1344 body:197 padding:198"
                )
            },
        ),
        records.ObjectHeaderV1: Recipe(
            lines={
                "hdf5.yaml": (
                    ":169 version:177 reserved:178 message_count:179 link_count:180 size:181 "
                    "reserved_2:182 messages:183"
                )
            }
        ),
        records.SymbolEntry: Recipe(
            values={"cache_type": lambda s: Listed([0, 1, 2])},
            lines={
                "hdf5.yaml": (
                    ":801 name_offset:807 address:808 cache_type:809 reserved:810 cached_tree:811 "
                    "cached_heap:812 unused:813 header:814"
                )
            },
        ),
        records.DriverBlock: Recipe(
            lines={"hdf5.yaml": ":157 version:1314 reserved:162 size:163 driver:164 settings:165"}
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
                    ":115 signature:1301 version:121 free_space_version:122 root_version:123 "
                    "reserved:124 shared_version:125 offset_size:1304 length_size:1305 "
                    "reserved_2:127 symbol_k:128 group_k:129 flags:130 chunk_k:131 reserved_3:132 "
                    "base_address:1308 free_space_address:134 end_address:1311 driver_address:136 "
                    "root_entry:137 driver:138"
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
                    ":140 signature:1301 version:146 offset_size:1304 length_size:1305 flags:148 "
                    "base_address:1308 extension_address:150 end_address:1311 root_address:152 "
                    "checksum:1317 extension:154 root_group:155"
                )
            },
        ),
        records.File: Recipe(
            lengths={"user_block": [0]},
            lines={"hdf5.yaml": ":106 user_block:109 superblock:110 structures:111"},
        ),
        records.PooledMessage: Recipe(lines={"hdf5.yaml": ":755 version:758 content:759"}),
        records.ChunkNode: Recipe(
            lines={
                "hdf5.yaml": (
                    ":834 signature:839 node_type:840 level:1390 entry_count:1391 "
                    "left_address:1392 right_address:1393 entries:842 last_key:848"
                )
            }
        ),
        records.IndirectBlock: Recipe(
            lines={
                "hdf5.yaml": (
                    ":928 signature:932 version:1314 heap_address:1402 block_offset:1403 "
                    "direct_addresses:934 filtered_blocks:935 indirect_addresses:936 checksum:1317"
                )
            }
        ),
        records.HeapObject: Recipe(
            lengths={"padding": [0]},
            lines={"hdf5.yaml": ":951 free_space:956 body:957 padding:958"},
        ),
        records.DirectBlock: Recipe(
            lines={
                "hdf5.yaml": (
                    ":939 signature:945 version:1314 heap_address:1402 block_offset:1403 "
                    "checksum:947 objects:948 free_space:949"
                )
            }
        ),
        records.ManagedId: Recipe(
            values={"flags": lambda s: Examples([0])},
            lines={"hdf5.yaml": ":960 flags:964 offset:965 size:966 padding:967"},
        ),
        records.HugeId: Recipe(
            lines={
                "hdf5.yaml": (
                    ":969 flags:973 is_direct:974 address:975 size:976 number:977 padding:978"
                )
            }
        ),
        records.TinyId: Recipe(
            lengths={"content": [1, 6]},
            lines={"hdf5.yaml": ":980 last:984 id_type:985 content:986 padding:987"},
        ),
        records.HugeRecord: Recipe(
            lines={
                "hdf5.yaml": (
                    ":1103 address:1107 size:1108 filter_mask:1109 full_size:1110 number:1111"
                )
            }
        ),
        records.LinkNameRecord: Recipe(lines={"hdf5.yaml": ":1113 hash:1117 heap_id:1118"}),
        records.LinkOrderRecord: Recipe(
            lines={"hdf5.yaml": ":1120 creation_order:1124 heap_id:1125"}
        ),
        records.AttributeRecord: Recipe(
            lines={"hdf5.yaml": ":1127 heap_id:1131 flags:1132 creation_order:1133 hash:1134"}
        ),
        records.ChunkRecord: Recipe(
            lines={"hdf5.yaml": ":1136 address:1140 size:1141 filter_mask:1142 place:1143"}
        ),
        records.TreeLeaf: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)},
            lines={
                "hdf5.yaml": (
                    ":1074 signature:1080 version:1314 record_type:1407 entries:1408 checksum:1317"
                )
            },
        ),
        records.TreeChild: Recipe(
            lines={"hdf5.yaml": ":1095 address:1099 record_count:1100 total_count:1101"}
        ),
        records.TreeBranch: Recipe(
            values={"record_type": lambda s: members_between(enums.RecordType)},
            lines={
                "hdf5.yaml": (
                    ":1084 signature:1090 version:1314 record_type:1407 entries:1408 children:1092 "
                    "checksum:1317"
                )
            },
        ),
        records.ChunkEntry: Recipe(
            lines={"hdf5.yaml": ":1177 address:1181 size:1182 filter_mask:1183"}
        ),
        records.FixedArrayBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1160 signature:1164 version:1314 is_filtered:1412 header_address:1416 "
                    "page_flags:1166 entries:1167 checksum:1317"
                )
            },
        ),
        records.ArrayPage: Recipe(lines={"hdf5.yaml": ":1170 entries:1174 checksum:1317"}),
        records.ExtensibleIndexBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1209 signature:1213 version:1314 is_filtered:1412 header_address:1416 "
                    "entries:1215 block_addresses:1216 secondary_addresses:1217 checksum:1317"
                )
            },
        ),
        records.ExtensibleSecondaryBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1220 signature:1224 version:1314 is_filtered:1412 header_address:1416 "
                    "block_offset:1226 page_flags:1227 block_addresses:1228 checksum:1317"
                )
            },
        ),
        records.ExtensibleDataBlock: Recipe(
            values={"is_filtered": lambda s: Listed([0, 1])},
            lines={
                "hdf5.yaml": (
                    ":1231 signature:1235 version:1314 is_filtered:1412 header_address:1416 "
                    "block_offset:1237 entries:1238 checksum:1317"
                )
            },
        ),
        records.PlainValues: Recipe(lines={"hdf5.yaml": ":1243 values:1247"}),
        records.SequenceValues: Recipe(lines={"hdf5.yaml": ":1249 sequences:1253"}),
        records.ShuffledValues: Recipe(
            lengths={"left_over": [0]},
            lines={"hdf5.yaml": ":1268 planes:1272 left_over:1273"},
        ),
        records.OtherValues: Recipe(lines={"hdf5.yaml": ":1294 content:1297"}),
        records.CheckedPlainValues: Recipe(lines={"hdf5.yaml": ":1285 content:1289 checksum:1320"}),
        records.InflatedValues: Recipe(lines={"hdf5.yaml": ":1261 content:1265"}),
        records.DeflatedValues: Recipe(lines={"hdf5.yaml": ":1255 content:1259"}),
        records.CheckedValues: Recipe(lines={"hdf5.yaml": ":1275 content:1279 checksum:1320"}),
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


def opaque_properties(class_bits: int = 0) -> st.SearchStrategy[records.OpaqueProperties]:
    return RECIPES.of(layout.OPAQUE_PROPERTIES, class_bits=class_bits)


def compound_member(version: int = 1, width: int = 1) -> st.SearchStrategy[records.CompoundMember]:
    return RECIPES.of(layout.COMPOUND_MEMBER, version=version, width=width)


def compound_properties(
    version: int = 1,
    class_bits: int = 0,
    size: int = 1,
) -> st.SearchStrategy[records.CompoundProperties]:
    return RECIPES.of(layout.COMPOUND_PROPERTIES, version=version, class_bits=class_bits, size=size)


def enum_name(version: int = 1) -> st.SearchStrategy[records.EnumName]:
    return RECIPES.of(layout.ENUM_NAME, version=version)


def enum_properties(
    version: int = 1,
    class_bits: int = 0,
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


def old_storage(offset_size: int = 4) -> st.SearchStrategy[records.OldStorage]:
    return RECIPES.of(layout.OLD_STORAGE, offset_size=offset_size)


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


def shared_list(record_count: int = 0) -> st.SearchStrategy[records.SharedList]:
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
    index_count: int = 0,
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
    level: int = 0,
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
    direct_count: int = 0,
    indirect_count: int = 0,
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
    gap: int = 0,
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
    record_count: int = 0,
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
    total_size: int = 0,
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
    record_count: int = 0,
    rank: int = 1,
    block_offset_size: int = 1,
    object_length_size: int = 1,
    count_size: int = 1,
    total_size: int = 0,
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
    entry_count: int = 0,
    page_count: int = 0,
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
    entry_count: int = 0,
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
    entry_count: int = 0,
    block_count: int = 0,
    secondary_count: int = 0,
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
    block_count: int = 0,
    page_count: int = 0,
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
    entry_count: int = 0,
) -> st.SearchStrategy[records.ExtensibleDataBlock]:
    return RECIPES.of(
        layout.EXTENSIBLE_DATA_BLOCK,
        offset_size=offset_size,
        block_offset_size=block_offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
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
