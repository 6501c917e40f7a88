language: 1
kind: binary
name: hdf5
title: HDF5
doc: >-
  The container of ODIM_H5 and netCDF-4. A superblock leads to the header of the root group, and all
  else is a structure at an address. Each group, array and named type has an object header, which is
  a list of messages. B-trees index links, attributes and chunks, and heaps hold what varies in size.
source: HDF5 File Format Specification, version 3.0 (The HDF Group)
evidence: >-
  Real ODIM and netCDF-4 files, and files that h5py and netCDF4 write in each storage variant, are
  rebuilt from their values to the same bytes.
endian: little
root: file
recognised_by: peek(u64, superblock_start(0)) == signature_number

constants:
  signature_number: 0x0A1A0A0D46444889

functions:
  superblock_start:
    doc: The first place that has the signature, of those where it may stand.
    params: {first: int}
    value: >-
      first if peek(u64, first) == signature_number else
      sum([512 << i for i in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21]
      if peek(u64, 512 << i) == signature_number][:1])
  is_set:
    doc: Whether an address leads anywhere. One of all ones does not.
    params: {place: int, width: int}
    value: place != (1 << 8 * width) - 1
  width_of:
    doc: The fewest bytes that hold a number.
    params: {number: int}
    value: 1 + len([bits for bits in [8, 16, 24, 32, 40, 48, 56] if number >> bits > 0])
  node_room:
    doc: What a node of a version 2 B-tree has left beside its signature, version, type and checksum.
    params: {node_size: int}
    value: node_size - 10
  page_span:
    doc: The size of a full page of a fixed or an extensible array, with its checksum.
    params: {entry_count: int, entry_size: int}
    value: entry_count * entry_size + 4
  element_of:
    doc: The case of `element` for a datatype, or 0 if its values are neither plain numbers nor text.
    params: {type_class: int, class_bits: int, size: int}
    value: >-
      0x80 if type_class == 3
      else 0x40 + (class_bits & 1) * 0x20 + size if type_class == 1 and size in [4, 8]
      else (class_bits & 1) * 0x20 + (class_bits & 8) * 2 + size if type_class in [0, 4] and size in [1, 2, 4, 8]
      else 0
  outer_filter:
    doc: The filter to undo first. With none left it is 0, or -1 if the values are no plain numbers or text.
    params: {steps: [int], code: int}
    value: steps[0] if len(steps) > 0 else 0 if code != 0 else -1
  chunk_columns:
    doc: The width of each column in a node of a version 1 chunk tree.
    params: {rank: int, width: int}
    value: >-
      [4 if i < 2 else 8 if i < rank + 2 else width for i in [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14,
      15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35][:rank + 3]]

in_words:
  recognised_by: HDF5's signature stands at byte 0, or at 512, 1024, 2048 and so on
  is_set: ["{place} leads somewhere", "{place} leads nowhere"]

choices:
  address: {switch: offset_size, about: the size of an address, cases: &words {2: u16, 4: u32, 8: u64}}
  length:  {switch: length_size, about: the size of a length, cases: *words}
  flagged_length: {switch: flags & 3, cases: {0: u8, 1: u16, 2: u32, 3: u64}}
  block_offset:
    switch: block_offset_size
    cases: &widths {1: u8, 2: u16, 3: u24, 4: u32, 5: u40, 6: u48, 7: u56, 8: u64}
  element:
    switch: element_code
    cases:
      {0x01: u8, 0x02: u16, 0x04: u32, 0x08: u64, 0x11: i8, 0x12: i16, 0x14: i32, 0x18: i64,
       0x21: u8, 0x22: u16be, 0x24: u32be, 0x28: u64be, 0x31: i8, 0x32: i16be, 0x34: i32be, 0x38: i64be,
       0x44: f32, 0x48: f64, 0x64: f32be, 0x68: f64be, 0x80: char}
  superblock:
    switch: peek(u8, 8)
    about: the superblock's version
    cases: {0: superblock_v0, 1: superblock_v0, 2: superblock_v2, 3: superblock_v2}
  object_header:
    switch: peek(u8, 0)
    about: the first byte of an object header
    cases: {1: object_header_v1, 0x4F: object_header_v2}
  message_body:
    # -1 is a message that is stored elsewhere, and -2 an attribute whose datatype or dataspace is.
    switch: "-1 if flags & 2 != 0 else -2 if message_type == 12 and peek(u8, 1) & 3 != 0 and peek(u8, 0) > 1 else message_type"
    cases:
      {-2: sharing_attribute, -1: shared_message, 0: nil_message, 1: dataspace, 2: link_info, 3: datatype,
       4: sized_value, 5: fill_value, 6: link, 7: external_files, 8: data_layout, 10: group_info,
       11: filter_pipeline, 12: attribute, 13: comment, 14: old_modification_time, 15: shared_table_message,
       16: continuation, 17: symbol_table, 18: modification_time, 19: tree_widths, 20: driver_message,
       21: attribute_info, 22: reference_count, 23: file_space_info}
    default: unknown_message
  heap_message:
    switch: "-2 if message_type == 12 and peek(u8, 1) & 3 != 0 and peek(u8, 0) > 1 else message_type"
    cases: {-2: sharing_attribute, 6: link, 12: attribute}
    default: pooled_message
  heap_id:
    switch: peek(u8, 0) >> 4
    about: the version and kind of a heap ID
    cases: {0: managed_id, 1: huge_id, 2: tiny_id}
  tree_record:
    switch: record_type
    about: the type of a B-tree
    cases:
      {1: huge_record, 2: huge_record, 3: huge_record, 4: huge_record, 5: link_name_record, 6: link_order_record,
       7: shared_record, 8: attribute_record, 9: attribute_record, 10: chunk_record, 11: chunk_record}
  stored_values:
    switch: outer_filter(filters, element_code)
    cases: {0: plain_values, 1: deflated_values, 2: shuffled_values, 3: checked_values}
    default: other_values

blocks:
  file:
    doc: A whole file.
    fields:
      - {name: user_block, type: bytes, size: superblock_start(0), example: [0], doc: "The writer's own bytes: none, or 512 times a power of two."}
      - {name: superblock, type: superblock, with: {origin: len(user_block)}, doc: "Says how the file is laid out, and leads to its root group."}
      - {name: structures, space: true, doc: "All that the superblock leads to, in order of address."}

  # The superblock

  superblock_v0:
    doc: The superblock of versions 0 and 1.
    source: Section II.A
    params: {origin: &origin {type: int, example: [0]}}
    fields:
      - include: file_signature
      - {name: version,            type: u8, one_of: [0, 1], doc: Version 1 adds the width of chunk trees.}
      - {name: free_space_version, type: u8, one_of: [0], doc: Version of the free-space information.}
      - {name: root_version,       type: u8, one_of: [0], doc: Version of the root's symbol entry.}
      - {name: reserved,           type: u8}
      - {name: shared_version,     type: u8, one_of: [0], doc: Version of shared messages.}
      - include: word_sizes
      - {name: reserved_2,         type: u8}
      - {name: symbol_k,           type: u16, default: 4, doc: Half the entries that a symbol node has room for.}
      - {name: group_k,            type: u16, default: 16, doc: Half the children that a node of a group's tree has room for.}
      - {name: flags,              type: u32, doc: Unused.}
      - {name: chunk_k,            type: u16, if: version == 1, doc: Half the children that a node of a chunk tree has room for.}
      - {name: reserved_3,         type: u16, if: version == 1}
      - include: base_address
      - {name: free_space_address, type: address, doc: Never set.}
      - include: end_address
      - {name: driver_address,     type: address, doc: Of the driver block.}
      - {name: root_entry,         type: symbol_entry, doc: Leads to the root group.}
      - {name: driver,             pointer: driver_block, at: origin + driver_address, if: "is_set(driver_address, offset_size)"}

  superblock_v2:
    doc: The superblock of versions 2 and 3.
    source: Section II.A
    params: {origin: *origin}
    fields:
      - include: file_signature
      - {name: version,           type: u8, one_of: [2, 3], doc: Version 3 gives the flags a meaning.}
      - include: word_sizes
      - {name: flags,             type: u8, doc: "Bit 0: open for writing. Bit 2: others may read meanwhile."}
      - include: base_address
      - {name: extension_address, type: address, doc: Of an object header whose messages are about the whole file.}
      - include: end_address
      - {name: root_address,      type: address, doc: Of the root group's object header.}
      - include: checksum
      - {name: extension,         pointer: object_header, at: origin + extension_address, if: "is_set(extension_address, offset_size)"}
      - {name: root_group,        pointer: object_header, at: origin + root_address}

  driver_block:
    doc: What a driver that splits a file into several needs to join them.
    source: Section II.B
    fields:
      - include: version_0
      - {name: reserved, type: u24}
      - {name: size,     type: u32, unit: byte, doc: Of the settings.}
      - {name: driver,   type: text, size: 8, doc: Such as NCSAfami.}
      - {name: settings, type: bytes, size: size, doc: In the driver's own form.}

  # Object headers

  object_header_v1:
    doc: The messages of a group, an array or a named type. Continuation messages lead to more of them.
    source: Section IV.A.1.a
    params: &file
      offset_size: &word {type: int, example: [4, 8]}
      length_size: *word
      origin: *origin
    fields:
      - include: header_head_v1
      - {name: messages, list: message_v1, size: size}

  continuation_v1:
    doc: More messages of a version 1 header.
    params: *file
    fields:
      - {name: messages, list: message_v1, size: rest}

  message_v1:
    doc: A message in a version 1 header.
    params: *file
    size: size + 8
    fields:
      - include: message_head_v1
      - {name: body,    type: message_body, with: {header_version: 1, order_size: 0}}
      - {name: padding, type: bytes, size: rest, example: [0]}

  object_header_v2:
    doc: The newer object header, which has a checksum.
    source: Section IV.A.1.b
    params: *file
    fields:
      - include: header_head_v2
      - {name: messages, list: message_v2, size: size, while: remaining >= 4 + order_size, tail: gap}
      - include: checksum

  continuation_v2:
    doc: More messages of a version 2 header.
    source: Section IV.A.2.q
    params: &ordered {offset_size: *word, length_size: *word, origin: *origin, order_size: &order {type: int, example: [0, 2]}}
    fields:
      - include: continuation_head
      - {name: messages, list: message_v2, size: remaining - 4, while: remaining >= 4 + order_size, tail: gap}
      - include: checksum

  message_v2:
    doc: A message in a version 2 header.
    params: *ordered
    size: size + 4 + order_size
    fields:
      - include: message_head_v2
      - {name: body,    type: message_body, with: {header_version: 2}}
      - {name: padding, type: bytes, size: rest, example: [0]}

  # Messages

  nil_message:
    doc: Room for later messages.
    source: Section IV.A.2.a
    fields:
      - {name: unused, type: bytes, size: rest, doc: "Zeros, or what is left of a deleted message."}

  unknown_message:
    doc: A message of a type that is not described here.
    fields:
      - {name: content, type: bytes, size: rest}

  shared_message:
    doc: Stands for a message that is stored elsewhere, such as a named datatype.
    source: Section IV.A.2
    erratum: In version 1 a length stands before the address, which the specification leaves out.
    params: *file
    fields:
      - {name: version,     type: u8, one_of: [1, 2, 3], default: 2, doc: Version of this structure.}
      - {name: place,       type: u8, doc: "In version 3: 1 for the heap of shared messages, 2 for another object's header."}
      - {name: reserved,    type: bytes, size: 6 + length_size, if: version == 1}
      - {name: heap_id,     type: u64, if: version == 3 and place == 1, doc: In the heap of shared messages.}
      - {name: owner,       type: hard_link, if: version != 3 or place != 1, doc: The object whose header has the message.}

  dataspace:
    doc: The shape of an array or an attribute.
    source: Section IV.A.2.b
    params: {length_size: *word}
    fields:
      - {name: version,     type: u8, one_of: [1, 2], default: 1, doc: Version of this structure.}
      - {name: rank,        type: u8, valid: [0, 32], doc: Number of axes; 0 for a single value.}
      - {name: flags,       type: u8, example: [0, 1], doc: "Bit 0: the largest sizes are given."}
      - {name: space_class, type: u8, example: [0, 1], doc: "In version 2: 0 for a single value, 1 for an array, 2 for no value at all."}
      - {name: reserved,    type: u32, if: version == 1}
      - {name: sizes,       array: length, count: rank, example: {lengths: [0, 1, 2], others: "[1, 2, 3]"}, doc: Slowest axis first.}
      - {name: max_sizes,   array: length, count: rank, if: flags & 1 != 0, doc: All ones for an axis without a limit.}

  datatype:
    doc: The type of each value of an array or an attribute.
    source: Section IV.A.2.d
    fields:
      - {name: type_class, type: u32, bit_range: [0, 3], enum: type_class, doc: "Integer, float, text or another class."}
      - {name: version,    type: u32, bit_range: [4, 7], valid: [1, 5], default: 1, doc: Version of this structure.}
      - name: class_bits
        type: u32
        bit_range: [8, 31]
        example: [0, 1]
        doc: >-
          Numbers: bit 0 is set for big-endian, and bit 3 for a signed integer; bits 8 to 15 of a float place its sign.
          Text: bits 0 to 3 give the padding (0 ends in NUL, 1 NULs, 2 spaces), and 4 to 7 the characters (0 ASCII, 1 UTF-8).
          Compounds and enums: bits 0 to 15 count the members.
          Variable length: bits 0 to 3 are 1 for text, whose padding and characters follow in four bits each.
          References: bits 0 to 3 are 0 for an object and 1 for a region.
      - {name: size,       type: u32, unit: byte, example: [1, 4, 8], doc: Of one value.}
      - name: properties
        if: type_class != 3 and type_class != 7
        doc: Text and references have none.
        type:
          switch: type_class
          about: the class of a datatype
          cases:
            {0: integer_properties, 1: float_properties, 2: time_properties, 4: integer_properties, 5: opaque_properties,
             6: compound_properties, 8: enum_properties, 9: derived_properties, 10: array_properties, 11: derived_properties}

  integer_properties:
    doc: Which bits of an integer or a bit field are used.
    fields:
      - include: used_bits

  float_properties:
    doc: Where the parts of a float lie, in bits.
    fields:
      - include: used_bits
      - {name: exponent_offset, type: u8, doc: Lowest bit of the exponent.}
      - {name: exponent_bits,   type: u8, doc: Its number of bits.}
      - {name: mantissa_offset, type: u8, doc: Lowest bit of the mantissa.}
      - {name: mantissa_bits,   type: u8, doc: Its number of bits.}
      - {name: exponent_bias,   type: u32, doc: What is taken from the stored exponent.}

  time_properties:
    doc: Of a class that the library never completed.
    fields:
      - {name: precision, type: u16, unit: bit}

  opaque_properties:
    doc: Of values that are plain bytes.
    params: {class_bits: &few {type: int, example: [2, 1, 0]}}
    fields:
      - {name: tag, type: text, size: class_bits & 0xFF, example: ["", "id"], doc: Says what the bytes are.}

  compound_properties:
    doc: The members of a value that is a record.
    params: {version: &version {type: int, example: [1, 2, 3]}, class_bits: *few, size: &size {type: int, example: [1, 4, 8]}}
    fields:
      - {name: members, list: compound_member, count: class_bits & 0xFFFF, with: {width: 4 if version < 3 else width_of(size)}}

  compound_member:
    doc: One member of a compound.
    params: {version: *version, width: &width {type: int, example: [1, 2, 4]}}
    fields:
      - include: member_name
      - {name: offset,   type: {switch: width, cases: *widths}, unit: byte, doc: Within the compound.}
      - {name: rank,     type: u8, if: version == 1, doc: Above 0 if the member is an array.}
      - {name: reserved, type: bytes, size: 11, if: version == 1}
      - {name: sizes,    array: u32, count: 4, if: version == 1, doc: Of that array's axes.}
      - {name: datatype, type: datatype}

  enum_properties:
    doc: Names for the values of an integer type.
    params: {version: *version, class_bits: *few}
    fields:
      - {name: parent,       type: datatype, doc: The integer type.}
      - {name: names,        list: enum_name, count: class_bits & 0xFFFF}
      - {name: element_code, let: "element_of(0, parent.class_bits, parent.size)"}
      - {name: values,       array: element, count: class_bits & 0xFFFF, doc: One for each name.}

  enum_name:
    doc: One name of an enum.
    params: {version: *version}
    fields:
      - include: member_name

  derived_properties:
    doc: Of a sequence or text of variable length, or of a complex number.
    fields:
      - {name: parent, type: datatype, doc: The type of each item.}

  array_properties:
    doc: Of a value that is itself an array.
    params: {version: *version}
    fields:
      - {name: rank,        type: u8, doc: Number of axes.}
      - {name: reserved,    type: u24, if: version < 3}
      - {name: sizes,       array: u32, count: rank, doc: The length of each.}
      - {name: permutation, array: u32, count: rank, if: version < 3, doc: Unused.}
      - {name: parent,      type: datatype, doc: The type of each item.}

  sized_value:
    doc: A fill value, in the array's datatype. By itself it is the old form of that message.
    source: Section IV.A.2.e
    fields:
      - {name: size,    type: i32, unit: byte, doc: Size of the value.}
      - {name: content, type: bytes, size: "max(size, 0)", sets: {size: measured if measured > 0 or size > 0 else size}, doc: The value.}

  fill_value:
    doc: What an array holds where nothing was written.
    source: Section IV.A.2.f
    fields:
      - {name: version,  type: u8, one_of: [1, 2, 3], default: 2, doc: Version of this structure.}
      - {name: settings, type: {switch: version, about: the version of a fill value, cases: {1: fill_settings_v1, 2: fill_settings_v1, 3: fill_settings_v3}}}

  fill_settings_v1:
    doc: A fill value of versions 1 and 2.
    fields:
      - {name: allocation_time, type: u8, doc: "When space is taken: 1 at once, 2 at the first write, 3 chunk by chunk."}
      - {name: fill_time,       type: u8, doc: "When it is filled: 0 always, 1 never, 2 if a value was given."}
      - {name: is_defined,      type: u8, example: [0, 1]}
      - {name: value,           type: sized_value, if: is_defined != 0, doc: Zeros if it is empty.}

  fill_settings_v3:
    doc: A fill value of version 3.
    fields:
      - {name: flags, type: u8, doc: "Bits 0 and 1: when space is taken. Bits 2 and 3: when it is filled. Bit 4: there is no fill value. Bit 5: one follows."}
      - {name: value, type: sized_value, if: flags & 0x20 != 0}

  attribute:
    doc: A named value or small array. It is in one of three fields, by its datatype.
    source: Section IV.A.2.m
    params: *file
    fields:
      - include: attribute_head
      - {name: datatype,          type: datatype, size: datatype_size}
      - &datatype_padding {name: datatype_padding, type: bytes, size: -here % 8, if: version == 1}
      - {name: dataspace,         type: dataspace, size: dataspace_size}
      - &dataspace_padding {name: dataspace_padding, type: bytes, size: -here % 8, if: version == 1}
      - {name: total,             let: 0 if dataspace.space_class == 2 else prod(dataspace.sizes), doc: Number of its values.}
      - {name: element_code,      let: "element_of(datatype.type_class, datatype.class_bits, datatype.size)"}
      - {name: values,            array: element, size: total * datatype.size, if: element_code != 0, doc: "Numbers, or the characters of text of fixed length."}
      - {name: sequences,         list: sequence, count: total, if: datatype.type_class == 9, doc: Text or sequences of variable length.}
      - {name: content,           type: bytes, size: total * datatype.size, if: element_code == 0 and datatype.type_class != 9, doc: Values of any other type.}

  sharing_attribute:
    doc: An attribute whose datatype or dataspace is stored elsewhere.
    params: *file
    fields:
      - include: attribute_head
      - {name: datatype,  type: {switch: flags & 1, cases: {0: datatype, 1: shared_message}}, size: datatype_size}
      - {name: dataspace, type: {switch: flags & 2, cases: {0: dataspace, 2: shared_message}}, size: dataspace_size}
      - {name: content,   type: bytes, size: rest, doc: "The values, and any padding."}

  attribute_info:
    doc: Leads to attributes that are kept in a heap, as they are when there are many.
    source: Section IV.A.2.v
    params: *file
    fields:
      - include: version_0
      - include: order_flags
      - {name: next_order, type: u16, if: flags & 1 != 0, doc: The creation order of the next attribute.}
      - include: dense_storage

  link_info:
    doc: Marks a group of the newer kind. Its links are messages beside this one, or are kept in a heap.
    source: Section IV.A.2.c
    params: *file
    fields:
      - include: version_0
      - include: order_flags
      - {name: next_order, type: u64, if: flags & 1 != 0, doc: The creation order of the next link.}
      - include: dense_storage

  group_info:
    doc: Settings of a group of the newer kind.
    source: Section IV.A.2.k
    fields:
      - include: version_0
      - {name: flags,              type: u8, doc: Which pairs follow.}
      - {name: max_compact,        type: u16, if: flags & 1 != 0, doc: More links than this move to a heap.}
      - {name: min_dense,          type: u16, if: flags & 1 != 0, doc: Fewer than this move back.}
      - {name: expected_links,     type: u16, if: flags & 2 != 0}
      - {name: expected_name_size, type: u16, if: flags & 2 != 0, unit: byte}

  link:
    doc: A name in a group of the newer kind.
    source: Section IV.A.2.g
    params: *file
    fields:
      - {name: version,        type: u8, const: 1, doc: Version of this structure.}
      - {name: flags,          type: u8, example: [0, 4, 0x11], doc: Bits 0 and 1 give the width of the name's size. Bits 2 to 4 say which fields follow.}
      - {name: target_type,    let: "peek(u8, 0) if flags & 8 != 0 else 0"}
      - {name: link_type,      type: u8, if: flags & 8 != 0, doc: "0 hard, 1 soft, 64 external. Hard if absent."}
      - {name: creation_order, type: u64, if: flags & 4 != 0, doc: Its place in the order of making.}
      - {name: character_set,  type: u8, if: flags & 0x10 != 0, doc: "0 ASCII, 1 UTF-8."}
      - {name: name_size,      type: flagged_length, unit: byte, doc: Size of the name.}
      - {name: name,           type: text, size: name_size, doc: The name.}
      - {name: target,         type: {switch: target_type, cases: {0: hard_link, 1: soft_link, 64: external_link}, default: user_link}, doc: What it leads to.}

  hard_link:
    doc: Leads to an object.
    params: *file
    fields:
      - {name: address, type: address, doc: Of its header.}
      - {name: header,  pointer: object_header, at: origin + address}

  soft_link:
    doc: Names an object by its path.
    fields:
      - {name: size, type: u16, unit: byte, doc: Size of the path.}
      - {name: path, type: text, size: size, doc: The path.}

  external_link:
    doc: Names an object in another file.
    size: size + 2
    fields:
      - {name: size,      type: u16, unit: byte}
      - {name: flags,     type: u8, doc: "A version and flags, both 0."}
      - {name: file_name, type: text, ends_with: "\0", doc: The other file.}
      - {name: path,      type: text, ends_with: "\0", doc: The object's path in it.}

  user_link:
    doc: A link of a kind that a program defined for itself.
    fields:
      - {name: size,    type: u16, unit: byte}
      - {name: content, type: bytes, size: size}

  symbol_table:
    doc: Marks a group of the older kind, and leads to its links.
    source: Section IV.A.2.r
    params: *file
    fields:
      - {name: tree_address, type: address, doc: Of the B-tree of links.}
      - {name: heap_address, type: address, doc: Of the local heap that has their names.}
      - {name: tree,         pointer: group_node, at: origin + tree_address}
      - {name: heap,         pointer: local_heap, at: origin + heap_address}

  continuation:
    doc: Leads to more messages of the same object.
    source: Section IV.A.2.q
    params: {offset_size: *word, length_size: *word, origin: *origin, header_version: {type: int, example: [1, 2]}, order_size: *order}
    fields:
      - {name: address,  type: address, doc: Where the messages lie.}
      - {name: size,     type: length, unit: byte, doc: Their size.}
      - {name: messages, pointer: {switch: header_version, cases: {1: continuation_v1, 2: continuation_v2}}, at: origin + address, size: size, doc: Those messages.}

  data_layout:
    doc: Where an array's values are.
    source: Section IV.A.2.i
    params: *file
    fields:
      - {name: version, type: u8, valid: [1, 5], default: 3, example: [3], doc: "Version 5 is as 4, but its indexes give each chunk's size more bytes."}
      - name: storage
        doc: Where the values are, in the form that its class has.
        type:
          switch: "-1 if version < 3 else 4 if version > 3 and peek(u8, 0) == 2 else peek(u8, 0)"
          about: the class of a layout
          cases: {0: compact_storage, 1: contiguous_storage, 2: chunked_storage, 3: virtual_storage, 4: indexed_storage, -1: old_storage}

  old_storage:
    doc: Any layout of versions 1 and 2.
    params: {offset_size: *word}
    fields:
      - {name: rank,         type: u8, doc: One more than the array has.}
      - {name: layout_class, type: u8, one_of: [0, 1, 2], doc: "0 compact, 1 contiguous, 2 chunked."}
      - {name: reserved,     type: u40}
      - {name: address,      type: address, if: layout_class != 0, doc: "Of the values, or of the tree of chunks."}
      - {name: sizes,        array: u32, count: rank, doc: "The shape of the array or of a chunk, and then the size of one value."}
      - {name: compact,      type: sized_value, if: layout_class == 0, doc: The values.}

  compact_storage:
    doc: Values that are in the header itself.
    fields:
      - {name: layout_class, type: u8, const: 0, doc: How the values are stored.}
      - {name: size,         type: u16, unit: byte, doc: Size of the values.}
      - {name: content,      type: bytes, size: size, doc: In the array's datatype.}

  contiguous_storage:
    doc: Values in one piece.
    params: &words_of_file {offset_size: *word, length_size: *word}
    fields:
      - {name: layout_class, type: u8, const: 1, doc: How the values are stored.}
      - {name: address,      type: address, doc: Not set until values are written.}
      - {name: size,         type: length, unit: byte, doc: Size of the values.}

  chunked_storage:
    doc: Values in chunks of one shape, under a version 1 B-tree.
    params: {offset_size: *word}
    fields:
      - {name: layout_class, type: u8, const: 2, doc: How the values are stored.}
      - {name: rank,         type: u8, doc: One more than the array has.}
      - {name: address,      type: address, doc: Of the tree. Not set until a chunk is written.}
      - {name: sizes,        array: u32, count: rank, doc: "The shape of a chunk, and then the size of one value."}

  indexed_storage:
    doc: Values in chunks, under the kind of index that suits how the array may grow.
    source: Section IV.A.2.i and appendix C
    params: *file
    fields:
      - {name: layout_class,  type: u8, const: 2, doc: How the values are stored.}
      - {name: flags,         type: u8, doc: "Bit 0: chunks that overhang the array are not filtered. Bit 1: the single chunk is filtered."}
      - {name: rank,          type: u8, doc: One more than the array has.}
      - {name: width,         type: u8, unit: byte, example: [1, 2, 3], doc: Of each size.}
      - {name: sizes,         list: chunk_size, count: rank, doc: "The shape of a chunk, and then the size of one value."}
      - {name: index_type,    type: u8, enum: index_type, doc: The kind of index.}
      - {name: single_size,   type: length, if: index_type == 1 and flags & 2 != 0, unit: byte, doc: Of the chunk as stored.}
      - {name: single_mask,   type: u32, if: index_type == 1 and flags & 2 != 0, doc: A bit for each filter that it skipped.}
      - {name: array_settings, array: u8, count: 1 if index_type == 3 else 5, if: "index_type in [3, 4]", doc: The index's header repeats these.}
      - {name: node_size,     type: u32, if: index_type == 5, unit: byte}
      - {name: split_percent, type: u8, if: index_type == 5, doc: How full a node is when it is split.}
      - {name: merge_percent, type: u8, if: index_type == 5, doc: How full a node is when it is merged.}
      - {name: address,       type: address, doc: "Of the index, or of the chunks if they need none. Not set until one is written."}
      - name: chunk_index
        pointer: {switch: index_type, cases: {3: fixed_array, 4: extensible_array, 5: tree_header}}
        at: origin + address
        if: index_type in [3, 4, 5] and is_set(address, offset_size)

  chunk_size:
    doc: The length of a chunk along one axis.
    params: {width: *width}
    fields:
      - {name: size, type: {switch: width, about: the width of a chunk's size, cases: *widths}}

  virtual_storage:
    doc: Values that are taken from other arrays, which an object in a global heap lists.
    params: *file
    fields:
      - {name: layout_class, type: u8, const: 3, doc: How the values are stored.}
      - include: global_heap_id

  external_files:
    doc: Files that hold an array's values in its place.
    source: Section IV.A.2.h
    params: *file
    fields:
      - {name: version,      type: u8, const: 1, doc: Version of this structure.}
      - {name: reserved,     type: u24}
      - {name: room,         type: u16, doc: Slots that there is room for.}
      - {name: slot_count,   type: u16}
      - {name: heap_address, type: address, doc: Of the local heap that has the files' names.}
      - {name: slots,        list: external_slot, count: slot_count}
      - {name: heap,         pointer: local_heap, at: origin + heap_address}

  external_slot:
    doc: A stretch of another file.
    params: {length_size: *word}
    fields:
      - {name: name_offset, type: length, doc: In the local heap.}
      - {name: offset,      type: length, unit: byte}
      - {name: size,        type: length, unit: byte}

  filter_pipeline:
    doc: What is done to each chunk before it is stored, in that order.
    source: Section IV.A.2.l
    fields:
      - {name: version,      type: u8, one_of: [1, 2], default: 1, example: [1], doc: Version of this structure.}
      - {name: filter_count, type: u8, doc: Number of filters.}
      - {name: reserved,     type: u48, if: version == 1}
      - {name: filters,      list: {switch: "1 if version == 1 or peek(u16, 0) >= 256 else 0", cases: {1: named_filter, 0: unnamed_filter}}, count: filter_count, doc: The filters.}

  named_filter:
    doc: A filter with room for its name.
    params: {version: {type: int, example: [1, 2]}}
    fields:
      - include: filter_id
      - {name: name_size, type: u16, unit: byte, doc: Size of its name.}
      - include: filter_counts
      - {name: name,      type: text, size: name_size, doc: Its name.}
      - include: filter_values
      - {name: padding,   type: bytes, size: 4, if: version == 1 and value_count % 2 == 1}

  unnamed_filter:
    doc: One of the library's own filters, in a pipeline of version 2.
    fields:
      - include: filter_id
      - include: filter_counts
      - include: filter_values

  comment:
    doc: A remark on an object.
    source: Section IV.A.2.n
    fields:
      - {name: remark, type: text, ends_with: "\0", doc: The text.}

  old_modification_time:
    doc: When an object was last changed, in the form used before version 1.6 of the library.
    source: Section IV.A.2.o
    fields:
      - {name: time,     type: text, size: 14, doc: "YYYYMMDDhhmmss, in UTC."}
      - {name: reserved, type: u16}

  modification_time:
    doc: When an object was last changed.
    source: Section IV.A.2.s
    fields:
      - {name: version,  type: u8, const: 1, doc: Version of this structure.}
      - {name: reserved, type: u24}
      - {name: time,     type: u32, unit: s, doc: Since 1970.}

  reference_count:
    doc: The number of hard links to an object with a version 2 header, if that is not 1.
    source: Section IV.A.2.w
    fields:
      - include: version_0
      - {name: link_count, type: u32, doc: The number of links.}

  tree_widths:
    doc: In the superblock's extension, what the older superblock says of B-trees.
    source: Section IV.A.2.t
    fields:
      - include: version_0
      - {name: chunk_k,  type: u16}
      - {name: group_k,  type: u16}
      - {name: symbol_k, type: u16}

  driver_message:
    doc: In the superblock's extension, what the driver block says.
    source: Section IV.A.2.u
    fields:
      - include: version_0
      - {name: driver,   type: text, size: 8}
      - {name: size,     type: u16, unit: byte}
      - {name: settings, type: bytes, size: size}

  file_space_info:
    doc: In the superblock's extension, how the file's free space is tracked.
    source: Section IV.A.2.x
    params: *file
    fields:
      - {name: version,        type: u8, one_of: [0, 1], example: [1], doc: Version of this structure.}
      - {name: strategy,       type: u8}
      - {name: keeps_managers, let: "strategy == 1 if version == 0 else peek(u8, 0) != 0"}
      - {name: persists,       type: u8, if: version > 0, example: [0], doc: Whether free space is remembered when the file is closed.}
      - {name: threshold,      type: length, unit: byte, doc: Smaller stretches are not tracked.}
      - {name: page_size,      type: length, if: version > 0, unit: byte}
      - {name: page_threshold, type: u16, if: version > 0, unit: byte, doc: Less than this at the end of a page is not tracked.}
      - {name: earlier_end,    type: address, if: version > 0, doc: The end of the file before the managers were written.}
      - {name: managers,       list: manager_pointer, count: 6 if version == 0 else 12, if: keeps_managers, doc: One for each kind of space.}

  manager_pointer:
    doc: Leads to a free-space manager.
    params: *file
    fields:
      - {name: address, type: address}
      - {name: manager, pointer: free_space_manager, at: origin + address, if: "is_set(address, offset_size)"}

  # Messages that many objects share

  shared_table_message:
    doc: In the superblock's extension, leads to the indexes of shared messages.
    source: Section IV.A.2.p
    params: *file
    fields:
      - include: version_0
      - {name: address,     type: address}
      - {name: index_count, type: u8}
      - {name: table,       pointer: shared_table, at: origin + address}

  shared_table:
    doc: The indexes of shared messages.
    source: Section III.I
    params: {offset_size: *word, length_size: *word, origin: *origin, index_count: *few}
    fields:
      - {name: signature, type: text, const: SMTB, doc: Says which structure this is.}
      - {name: entries,   list: shared_index, count: index_count}
      - include: checksum

  shared_index:
    doc: Leads to the shared messages of some types.
    params: *file
    fields:
      - include: version_0
      - {name: is_tree,       type: u8, one_of: [0, 1], doc: 0 while the index is a list.}
      - {name: message_types, type: u16, doc: A bit for each type.}
      - {name: min_size,      type: u32, unit: byte, doc: Smaller messages are not shared.}
      - {name: max_list,      type: u16, doc: More messages than this make it a tree.}
      - {name: min_tree,      type: u16, doc: Fewer than this make it a list.}
      - {name: record_count,  type: u16}
      - {name: index_address, type: address}
      - {name: heap_address,  type: address}
      - {name: listing,       pointer: {switch: is_tree, cases: {0: shared_list, 1: tree_header}}, at: origin + index_address, if: "is_set(index_address, offset_size)"}
      - {name: heap,          pointer: fractal_heap, at: origin + heap_address, if: "is_set(heap_address, offset_size)"}

  shared_list:
    doc: A short index of shared messages.
    params: {record_count: *few}
    fields:
      - {name: signature, type: text, const: SMLI, doc: Says which structure this is.}
      - {name: entries,   list: shared_record, count: record_count}
      - include: checksum

  pooled_message:
    doc: A message in the heap of shared messages. Only those who share it know its type.
    fields:
      - {name: version, type: u8, doc: "Of a datatype, with its class."}
      - {name: content, type: bytes, size: rest}

  shared_record:
    doc: Finds a shared message by its hash.
    fields:
      - {name: place,   type: u8, doc: "0 in the heap, 1 in an object header."}
      - {name: hash,    type: u32}
      - {name: uses,    type: u32, doc: "How many objects share it; or else its type and its number in the header."}
      - {name: locator, type: u64, doc: "Its heap ID, or the header's address."}

  # Groups of the older kind, and version 1 B-trees

  group_node:
    doc: A node of the B-tree of a group's links, sorted by name. Room for more entries follows it.
    source: Section III.A.1
    params: *file
    fields:
      - {name: signature, type: text, const: TREE, doc: Says which structure this is.}
      - {name: node_type, type: u8, const: 0, doc: Whether the tree holds links or chunks.}
      - include: node_head
      - {name: entries,   list: group_entry, count: entry_count}
      - {name: last_key,  type: length, doc: Where the last name is in the local heap.}

  group_entry:
    doc: One child of a group's node.
    params: {offset_size: *word, length_size: *word, origin: *origin, level: *few}
    fields:
      - {name: key,     type: length, doc: Where the local heap has the name after which this child's names come.}
      - {name: address, type: address, doc: Where the child lies.}
      - {name: child,   pointer: {switch: level, cases: {0: symbol_node}, default: group_node}, at: origin + address, doc: That child.}

  symbol_node:
    doc: Some links of a group. Room for more follows it.
    source: Section III.B
    params: *file
    fields:
      - {name: signature,   type: text, const: SNOD, doc: Says which structure this is.}
      - {name: version,     type: u8, const: 1, doc: Version of this structure.}
      - {name: reserved,    type: u8}
      - {name: entry_count, type: u16, doc: Links in use.}
      - {name: entries,     list: symbol_entry, count: entry_count}

  symbol_entry:
    doc: A link in a group of the older kind.
    source: Section III.C
    erratum: The specification gives the name's offset the size of an address. The library writes a length.
    params: *file
    fields:
      - {name: name_offset, type: length, doc: In the group's local heap.}
      - {name: address,     type: address, doc: Of the object's header. Not set for a soft link.}
      - {name: cache_type,  type: u32, one_of: [0, 1, 2], doc: "1 if the next fields repeat a group's symbol table message, 2 for a soft link."}
      - {name: reserved,    type: u32}
      - {name: cached_tree, type: address, doc: "For a soft link, its low 32 bits say where the local heap has the path."}
      - {name: cached_heap, type: address}
      - {name: unused,      type: bytes, size: 16 - 2 * offset_size}
      - {name: header,      pointer: object_header, at: origin + address, if: cache_type != 2}

  local_heap:
    doc: Leads to the names of a group's links.
    source: Section III.D
    params: *file
    fields:
      - {name: signature,   type: text, const: HEAP, doc: Says which structure this is.}
      - include: version_0
      - {name: reserved,    type: u24}
      - {name: size,        type: length, unit: byte, doc: Size of the room for names.}
      - {name: free_offset, type: length, doc: Of the first free stretch; 1 if there is none.}
      - {name: address,     type: address, doc: Where the names lie.}
      - {name: names,       pointer: heap_names, at: origin + address, size: size}

  heap_names:
    doc: The content of a local heap.
    fields:
      - {name: characters, array: char, size: rest, doc: Each name ends in a NUL and starts at a multiple of 8.}

  chunk_node:
    doc: A node of the B-tree of an array's chunks. Room for more entries follows it.
    source: Section III.A.1
    params: {offset_size: *word, rank: {type: int, example: [2, 3]}}
    fields:
      - {name: signature, type: text, const: TREE, doc: Says which structure this is.}
      - {name: node_type, type: u8, const: 1, doc: Whether the tree holds links or chunks.}
      - include: node_head
      - name: entries
        array: {columns: "chunk_columns(rank, offset_size)", cases: *words}
        count: entry_count
        doc: >-
          The columns are the chunk's stored size, a bit for each filter that it skipped, the index of its
          first value on each axis, a zero, and the address of the chunk or of the lower node.
      - {name: last_key,  array: u64, count: rank + 1, doc: "As an entry without its address: the end of the last chunk."}

  # Global heaps

  sequence:
    doc: A value of variable length, which is stored in a global heap.
    source: Section IV.B
    params: *file
    fields:
      - {name: item_count, type: u32, doc: Length of the value.}
      - include: global_heap_id

  global_heap:
    doc: A collection of values of variable length.
    source: Section III.E
    erratum: Its head, and that of each object, is padded to 8 bytes. This shows when lengths have 4.
    params: {length_size: *word}
    size: size
    fields:
      - {name: signature,  type: text, const: GCOL, doc: Says which structure this is.}
      - {name: version,    type: u8, const: 1, doc: Version of this structure.}
      - {name: reserved,   type: u24}
      - {name: size,       type: length, unit: byte, doc: Of the whole collection.}
      - {name: padding,    type: bytes, align: 8}
      - {name: objects,    list: global_object, while: "remaining >= 16 and peek(u16, 0) != 0"}
      - {name: free_space, type: bytes, size: rest, example: [0], doc: "If there is room, it starts as an object numbered 0."}

  global_object:
    doc: One value in a global heap.
    params: {length_size: *word}
    fields:
      - {name: number,       type: u16, example: [1, 2, 3], doc: Its number in the heap.}
      - {name: uses,         type: u16}
      - {name: reserved,     type: u32}
      - {name: size,         type: length, unit: byte, doc: Size of the value.}
      - {name: head_padding, type: bytes, align: 8}
      - {name: content,      type: bytes, size: size, doc: In the datatype of what refers to it.}
      - {name: padding,      type: bytes, align: 8}

  # Fractal heaps

  fractal_heap:
    doc: >-
      Holds links or attributes. Its space is a table of blocks, whose first two rows have blocks of
      the starting size, and each later row blocks of twice the size before.
    source: Section III.G
    params: *file
    fields:
      - {name: signature,          type: text, const: FRHP, doc: Says which structure this is.}
      - include: version_0
      - {name: id_size,            type: u16, unit: byte, doc: Of a heap ID.}
      - {name: pipeline_size,      type: u16, unit: byte, example: [0], doc: 0 unless the blocks are filtered.}
      - {name: flags,              type: u8, doc: "Bit 0: the numbers of huge objects have wrapped. Bit 1: direct blocks have a checksum."}
      - {name: max_managed_size,   type: u32, unit: byte, doc: "A larger object is huge, and lies outside the blocks."}
      - {name: next_huge_id,       type: length}
      - {name: huge_tree_address,  type: address, doc: Of the B-tree of huge objects.}
      - {name: free_size,          type: length, unit: byte}
      - {name: manager_address,    type: address, doc: Of the manager of the free space in the blocks.}
      - {name: managed_size,       type: length, unit: byte, doc: The space that the table spans.}
      - {name: allocated_size,     type: length, unit: byte, doc: The part of it that has blocks.}
      - {name: next_block_offset,  type: length}
      - {name: managed_count,      type: length}
      - {name: huge_size,          type: length, unit: byte}
      - {name: huge_count,         type: length}
      - {name: tiny_size,          type: length, unit: byte}
      - {name: tiny_count,         type: length}
      - {name: table_width,        type: u16, doc: Blocks in a row.}
      - {name: start_block_size,   type: length, unit: byte, doc: Size of the blocks of the first rows.}
      - {name: max_direct_size,    type: length, unit: byte, doc: "A larger block is indirect: a table of its own."}
      - {name: offset_bits,        type: u16, doc: Bits of an offset in the heap.}
      - {name: start_rows,         type: u16}
      - {name: root_address,       type: address, doc: Where its root block lies.}
      - {name: root_rows,          type: u16, doc: 0 if the root is a direct block.}
      - {name: root_stored_size,   type: length, if: pipeline_size > 0, unit: byte}
      - {name: root_filter_mask,   type: u32, if: pipeline_size > 0}
      - {name: pipeline,           type: filter_pipeline, size: pipeline_size, if: pipeline_size > 0}
      - include: checksum
      - {name: huge_tree,          pointer: tree_header, at: origin + huge_tree_address, if: "is_set(huge_tree_address, offset_size)"}
      - {name: manager,            pointer: free_space_manager, at: origin + manager_address, if: "is_set(manager_address, offset_size)"}

  indirect_block:
    doc: Rows of a fractal heap's table.
    params: {offset_size: *word, length_size: *word, block_offset_size: *width, direct_count: *few, indirect_count: *few, is_filtered: &flag {type: int, example: [0, 1]}}
    fields:
      - {name: signature,          type: text, const: FHIB, doc: Says which structure this is.}
      - include: heap_block_head
      - {name: direct_addresses,   array: address, count: direct_count, if: is_filtered == 0}
      - {name: filtered_blocks,    array: {columns: "[offset_size, length_size, 4]", cases: *words}, count: direct_count, if: is_filtered != 0, doc: "Address, stored size and skipped filters."}
      - {name: indirect_addresses, array: address, count: indirect_count}
      - include: checksum

  direct_block:
    doc: Objects of a fractal heap. Only their IDs say where each lies, so their starts and sizes are given.
    params:
      {offset_size: *word, length_size: *word, origin: *origin, block_offset_size: *width, has_checksum: *flag,
       message_type: &heap_type {type: int, example: [0]}, starts: {type: [int], example: [24]}, sizes: {type: [int], example: [4]}}
    fields:
      - {name: signature,  type: text, const: FHDB, doc: Says which structure this is.}
      - include: heap_block_head
      - {name: checksum,   type: u32, checksum: lookup3, covers: block, if: has_checksum != 0, doc: Shows whether the bytes are as they were written.}
      - {name: objects,    list: heap_object, count: len(sizes), with: {gap: "starts[index] - here", object_size: "sizes[index]"}}
      - {name: free_space, type: bytes, size: rest}

  heap_object:
    doc: A link or an attribute in a fractal heap.
    params: {offset_size: *word, length_size: *word, origin: *origin, message_type: *heap_type, gap: *few, object_size: *size}
    size: gap + object_size
    fields:
      - {name: free_space, type: bytes, size: gap}
      - {name: body,       type: heap_message}
      - {name: padding,    type: bytes, size: rest, example: [0]}

  managed_id:
    doc: Finds an object in the blocks of a fractal heap.
    params: {id_size: &id_size {type: int, example: [7, 8]}, block_offset_size: *width, object_length_size: &short {type: int, example: [1, 2]}}
    fields:
      - {name: flags,   type: u8, example: [0]}
      - {name: offset,  type: block_offset, doc: "In the heap's space, which includes the heads of its blocks."}
      - {name: size,    type: {switch: object_length_size, cases: *widths}, unit: byte}
      - {name: padding, type: bytes, size: id_size - 1 - block_offset_size - object_length_size}

  huge_id:
    doc: Finds an object that is too large for the blocks. It has the address if there is room, and else a number.
    params: {id_size: *id_size, offset_size: *word, length_size: *word}
    fields:
      - {name: flags,     type: u8, const: 0x10}
      - {name: is_direct, let: id_size > offset_size + length_size}
      - {name: address,   type: address, if: is_direct}
      - {name: size,      type: length, if: is_direct, unit: byte}
      - {name: number,    type: {switch: "min(id_size - 1, 8)", cases: *widths}, if: not is_direct, doc: Its key in the tree of huge objects.}
      - {name: padding,   type: bytes, size: id_size - here}

  tiny_id:
    doc: Holds an object that is smaller than an ID.
    params: {id_size: *id_size}
    fields:
      - {name: last,    type: u8, bit_range: [0, 3], doc: The object's size less one.}
      - {name: id_type, type: u8, bit_range: [4, 7], const: 2}
      - {name: content, type: bytes, size: last + 1, example: [1, 6]}
      - {name: padding, type: bytes, size: id_size - here}

  free_space_manager:
    doc: Tracks the free stretches of a fractal heap or of the file.
    source: Section III.H
    params: *file
    fields:
      - {name: signature,        type: text, const: FSHD, doc: Says which structure this is.}
      - include: version_0
      - {name: client,           type: u8, one_of: [0, 1], doc: "0 a fractal heap, 1 the file."}
      - {name: free_size,        type: length, unit: byte}
      - {name: section_count,    type: length}
      - {name: stored_count,     type: length, doc: Sections that are in the list.}
      - {name: ghost_count,      type: length, doc: Sections that follow from those.}
      - {name: class_count,      type: u16}
      - {name: shrink_percent,   type: u16}
      - {name: expand_percent,   type: u16}
      - {name: offset_bits,      type: u16, doc: Bits of a section's offset.}
      - {name: max_section_size, type: length, unit: byte}
      - {name: list_address,     type: address}
      - {name: list_size,        type: length, unit: byte}
      - {name: list_room,        type: length, unit: byte}
      - include: checksum
      - name: sections
        pointer: free_space_list
        at: origin + list_address
        size: list_size
        if: is_set(list_address, offset_size) and stored_count > 0
        with: {count_size: width_of(stored_count), width: width_of(max_section_size), block_offset_size: (offset_bits + 7) // 8}

  free_space_list:
    doc: Free stretches, grouped by size.
    params: {offset_size: *word, client: *flag, count_size: *short, width: *width, block_offset_size: *width}
    fields:
      - {name: signature,       type: text, const: FSSE, doc: Says which structure this is.}
      - include: version_0
      - {name: manager_address, type: address}
      - {name: groups,          list: free_space_group, size: remaining - 4, padded: true, tail: padding}
      - include: checksum

  free_space_group:
    doc: The free stretches of one size.
    params: {client: *flag, count_size: *short, width: *width, block_offset_size: *width}
    fields:
      - {name: section_count, type: {switch: count_size, cases: *widths}}
      - {name: size,          type: {switch: width, cases: *widths}, unit: byte, doc: Size of each.}
      - {name: sections,      list: free_section, count: section_count, example: [1, 2]}

  free_section:
    doc: One free stretch.
    params: {client: *flag, block_offset_size: *width}
    fields:
      - {name: offset,        type: block_offset}
      - {name: section_class, type: u8, example: [0, 1], doc: "In a heap: 0 within a block, 1 blocks that are not made yet."}
      - {name: spans_blocks,  let: "client == 0 and section_class in [1, 3]"}
      - {name: table_offset,  type: block_offset, if: spans_blocks, doc: Of their indirect block.}
      - {name: row,           type: u16, if: spans_blocks}
      - {name: column,        type: u16, if: spans_blocks}
      - {name: block_count,   type: u16, if: spans_blocks}

  # Version 2 B-trees

  tree_pointer:
    doc: Leads to a version 2 B-tree.
    params: *file
    fields:
      - {name: address, type: address}
      - {name: tree,    pointer: tree_header, at: origin + address, if: "is_set(address, offset_size)"}

  tree_header:
    doc: A version 2 B-tree. Its nodes do not count their own records; their parents do.
    source: Section III.A.2
    params: *words_of_file
    fields:
      - {name: signature,     type: text, const: BTHD, doc: Says which structure this is.}
      - include: version_0
      - {name: record_type,   type: u8, enum: record_type, doc: What the tree indexes.}
      - {name: node_size,     type: u32, unit: byte, doc: The room that each node has.}
      - {name: record_size,   type: u16, unit: byte}
      - {name: depth,         type: u16, doc: 0 if the root is a leaf.}
      - {name: split_percent, type: u8, doc: How full a node is when it is split.}
      - {name: merge_percent, type: u8, doc: How full a node is when it is merged.}
      - {name: root_address,  type: address, doc: Where its root node lies.}
      - {name: root_count,    type: u16, doc: Records in the root.}
      - {name: total_count,   type: length, doc: Records in the tree.}
      - include: checksum

  tree_leaf:
    doc: A node without children. `rank` is for records of chunks, and the two sizes after it for those with a heap ID.
    params:
      {offset_size: *word, length_size: *word, record_size: &record_size {type: int, example: [40]}, record_count: *few,
       rank: *short, block_offset_size: *width, object_length_size: *short}
    fields:
      - {name: signature, type: text, const: BTLF, doc: Says which structure this is.}
      - include: tree_records
      - include: checksum

  tree_branch:
    doc: A node with a child before, between and after its records.
    params:
      {offset_size: *word, length_size: *word, record_size: *record_size, record_count: *few,
       rank: *short, block_offset_size: *width, object_length_size: *short, count_size: *short, total_size: *few}
    fields:
      - {name: signature, type: text, const: BTIN, doc: Says which structure this is.}
      - include: tree_records
      - {name: children,  list: tree_child, count: record_count + 1}
      - include: checksum

  tree_child:
    doc: Leads to a lower node. Each count is as wide as its largest possible value needs.
    params: {offset_size: *word, count_size: *short, total_size: *few}
    fields:
      - {name: address,      type: address}
      - {name: record_count, type: {switch: count_size, cases: *widths}}
      - {name: total_count,  type: {switch: total_size, cases: *widths}, if: total_size > 0, doc: With the nodes below it. Absent for a leaf.}

  huge_record:
    doc: Finds a huge object of a fractal heap.
    params: {offset_size: *word, length_size: *word, record_type: {type: int, example: [1, 2, 3, 4]}}
    fields:
      - {name: address,     type: address}
      - {name: size,        type: length, unit: byte, doc: As stored.}
      - {name: filter_mask, type: u32, if: "record_type in [2, 4]"}
      - {name: full_size,   type: length, if: "record_type in [2, 4]", unit: byte}
      - {name: number,      type: length, if: "record_type in [1, 2]", doc: As in its heap ID.}

  link_name_record:
    doc: Finds a link by its name.
    params: &with_id {offset_size: *word, length_size: *word, block_offset_size: *width, object_length_size: *short}
    fields:
      - {name: hash,    type: u32, doc: The lookup3 sum of the name.}
      - {name: heap_id, type: heap_id, with: {id_size: 7}}

  link_order_record:
    doc: Finds a link by when it was made.
    params: *with_id
    fields:
      - {name: creation_order, type: u64, doc: Its place in the order of making.}
      - {name: heap_id,        type: heap_id, with: {id_size: 7}}

  attribute_record:
    doc: Finds an attribute by its name, or by when it was made.
    params: {offset_size: *word, length_size: *word, block_offset_size: *width, object_length_size: *short, record_type: {type: int, example: [8, 9]}}
    fields:
      - {name: heap_id,        type: heap_id, with: {id_size: 8}}
      - {name: flags,          type: u8, doc: "As a message's. With bit 1, the ID is of the heap of shared messages."}
      - {name: creation_order, type: u32, doc: Its place in the order of making.}
      - {name: hash,           type: u32, if: record_type == 8, doc: The lookup3 sum of the name.}

  chunk_record:
    doc: Finds a chunk of an array that may grow along several axes.
    params: {offset_size: *word, record_size: {type: int, example: [24]}, rank: {type: int, example: [1]}, record_type: {type: int, example: [10]}}
    fields:
      - {name: address,     type: address, doc: Where the chunk lies.}
      - {name: size,        type: {switch: record_size - offset_size - 4 - 8 * rank, about: the width of a chunk's size, cases: *widths}, if: record_type == 11, unit: byte, doc: Its stored size.}
      - {name: filter_mask, type: u32, if: record_type == 11, doc: A bit for each filter that it skipped.}
      - {name: place,       array: u64, count: rank, doc: Counted in chunks along each axis.}

  # Arrays of chunks

  fixed_array:
    doc: The index of the chunks of an array that cannot grow without limit.
    source: Appendix C
    params: *words_of_file
    fields:
      - {name: signature,     type: text, const: FAHD, doc: Says which structure this is.}
      - include: array_client
      - {name: entry_size,    type: u8, unit: byte, doc: Size of one entry.}
      - {name: page_bits,     type: u8, doc: A page has 2 to this power of entries.}
      - {name: entry_count,   type: length}
      - {name: block_address, type: address}
      - include: checksum

  fixed_array_block:
    doc: The entries of a fixed array. If they are more than a page, the pages follow this block instead.
    params: {offset_size: *word, entry_size: &entry_size {type: int, example: [16]}, entry_count: *few, page_count: *few}
    fields:
      - {name: signature,  type: text, const: FADB, doc: Says which structure this is.}
      - include: array_block_head
      - {name: page_flags, array: u8, count: (page_count + 7) // 8, doc: "A bit for each page that was written, from the highest."}
      - {name: entries,    list: chunk_entry, count: entry_count, if: page_count == 0}
      - include: checksum

  array_page:
    doc: A page of entries of a fixed or an extensible array.
    params: {offset_size: *word, entry_size: *entry_size, entry_count: *few}
    fields:
      - {name: entries, list: chunk_entry, count: entry_count}
      - include: checksum

  chunk_entry:
    doc: Finds a chunk. Only a filtered one needs more than its address.
    params: {offset_size: *word, entry_size: *entry_size}
    fields:
      - {name: address,     type: address, doc: Not set if the chunk was never written.}
      - {name: size,        type: {switch: entry_size - offset_size - 4, about: the width of a chunk's size, cases: *widths}, if: entry_size > offset_size, unit: byte, doc: Stored size of the chunk.}
      - {name: filter_mask, type: u32, if: entry_size > offset_size, doc: A bit for each filter that it skipped.}

  extensible_array:
    doc: >-
      The index of the chunks of an array that may grow along one axis. After the first few, its entries
      are in rows of blocks. Row r has 2 ** (r // 2) blocks of 2 ** ((r + 1) // 2) times the fewest entries.
    source: Appendix C
    params: *words_of_file
    fields:
      - {name: signature,       type: text, const: EAHD, doc: Says which structure this is.}
      - include: array_client
      - {name: entry_size,      type: u8, unit: byte, doc: Size of one entry.}
      - {name: count_bits,      type: u8, doc: Bits of an entry's number.}
      - {name: index_entries,   type: u8, doc: Entries in the index block itself.}
      - {name: min_entries,     type: u8, doc: The fewest entries in a block.}
      - {name: min_blocks,      type: u8, doc: The fewest blocks in a row that has a secondary block.}
      - {name: page_bits,       type: u8, doc: A page has 2 to this power of entries.}
      - {name: secondary_count, type: length}
      - {name: secondary_size,  type: length, unit: byte}
      - {name: block_count,     type: length}
      - {name: block_size,      type: length, unit: byte}
      - {name: used_count,      type: length, doc: One more than the highest entry that was set.}
      - {name: entry_count,     type: length, doc: Entries that there is room for.}
      - {name: index_address,   type: address}
      - include: checksum

  extensible_index_block:
    doc: The first entries of an extensible array, the blocks of its first rows, and a secondary block for each later row.
    params: {offset_size: *word, entry_size: *entry_size, entry_count: *few, block_count: *few, secondary_count: *few}
    fields:
      - {name: signature,           type: text, const: EAIB, doc: Says which structure this is.}
      - include: array_block_head
      - {name: entries,             list: chunk_entry, count: entry_count}
      - {name: block_addresses,     array: address, count: block_count}
      - {name: secondary_addresses, array: address, count: secondary_count}
      - include: checksum

  extensible_secondary_block:
    doc: The blocks of one row of an extensible array. Each has `page_count` pages.
    params: {offset_size: *word, block_offset_size: *width, block_count: *few, page_count: *few}
    fields:
      - {name: signature,       type: text, const: EASB, doc: Says which structure this is.}
      - include: array_block_head
      - {name: block_offset,    type: block_offset, doc: The number of its first entry.}
      - {name: page_flags,      array: u8, count: block_count * ((page_count + 7) // 8), doc: "A bit for each page that was written, from the highest, without gaps between blocks."}
      - {name: block_addresses, array: address, count: block_count}
      - include: checksum

  extensible_data_block:
    doc: Entries of an extensible array. If they are more than a page, it has none, and the pages follow it.
    params: {offset_size: *word, block_offset_size: *width, entry_size: *entry_size, entry_count: *few}
    fields:
      - {name: signature,    type: text, const: EADB, doc: Says which structure this is.}
      - include: array_block_head
      - {name: block_offset, type: block_offset}
      - {name: entries,      list: chunk_entry, count: entry_count}
      - include: checksum

  # Outlines, which leave the bodies of messages as bytes. A tree is read by these, and so parses only what it needs.

  superblock_outline:
    doc: A superblock of any version, without the rest of the file.
    params: {origin: *origin}
    fields:
      - {name: superblock, type: superblock}

  header_outline:
    doc: An object header of either version.
    fields:
      - {name: header, type: {switch: "peek(u8, 0)", about: the first byte of an object header, cases: {1: header_outline_v1, 0x4F: header_outline_v2}}}

  header_outline_v1:
    doc: A version 1 header.
    fields:
      - include: header_head_v1
      - {name: messages, list: message_outline_v1, size: size}

  continuation_outline_v1:
    doc: A continuation of a version 1 header.
    fields:
      - {name: messages, list: message_outline_v1, size: rest}

  message_outline_v1:
    doc: A message in a version 1 header.
    fields:
      - include: message_head_v1
      - {name: content, type: bytes, size: size}

  header_outline_v2:
    doc: A version 2 header.
    fields:
      - include: header_head_v2
      - {name: messages, list: message_outline_v2, size: size, while: remaining >= 4 + order_size, tail: gap}
      - include: checksum

  continuation_outline_v2:
    doc: A continuation of a version 2 header.
    params: {order_size: *order}
    fields:
      - include: continuation_head
      - {name: messages, list: message_outline_v2, size: remaining - 4, while: remaining >= 4 + order_size, tail: gap}
      - include: checksum

  message_outline_v2:
    doc: A message in a version 2 header.
    params: {order_size: *order}
    fields:
      - include: message_head_v2
      - {name: content, type: bytes, size: size}

  attribute_outline:
    doc: An attribute, whether or not it shares its datatype or dataspace.
    fields:
      - include: attribute_head
      - {name: datatype,  type: bytes, size: datatype_size}
      - *datatype_padding
      - {name: dataspace, type: bytes, size: dataspace_size}
      - *dataspace_padding
      - {name: content,   type: bytes, size: rest, doc: "The values, and any padding."}

  free_stretch:
    doc: The start of unused room in a local heap.
    source: Section III.D
    params: {length_size: *word}
    fields:
      - {name: next_offset, type: length, doc: Of the next free stretch; 1 if there is none.}
      - {name: size,        type: length, unit: byte}

  heap_locator:
    doc: The heap ID in a message that stands for a shared one.
    params: {offset_size: *word, length_size: *word, block_offset_size: *width, object_length_size: *short}
    fields:
      - {name: heap_id, type: heap_id, with: {id_size: 8}}

  # Values. `filters` are those still to be undone, the last applied first.

  plain_values:
    doc: Numbers or characters, with the last axis fastest. A chunk is whole even where it overhangs its array.
    params: {element_code: &element {type: int, example: [0x01, 0x12, 0x44]}}
    fields:
      - {name: values, array: element, size: rest, doc: The stored values.}

  sequence_values:
    doc: Values of variable length.
    params: *file
    fields:
      - {name: sequences, list: sequence, size: rest}

  deflated_values:
    doc: A chunk that went through filter 1.
    params: &filtered {element_code: *element, value_size: *size, filters: {type: [int]}}
    fields:
      - {name: content, type: inflated_values, compression: zlib, size: rest, with: {filters: "filters[1:]"}}

  inflated_values:
    doc: What is in the stream of a deflated chunk.
    params: *filtered
    fields:
      - name: content
        type: {switch: "outer_filter(filters, element_code)", cases: {0: plain_values, 2: shuffled_values, 3: checked_plain_values}, default: other_values}

  shuffled_values:
    doc: A chunk that went through filter 2, which helps it to compress.
    params: {value_size: *size}
    fields:
      - {name: planes,    array: u8, count: value_size, shape: "[remaining // value_size]", doc: "The first byte of every value, then the second, and so on."}
      - {name: left_over, array: u8, size: rest, example: [0], doc: What does not make a whole value stays in order.}

  checked_values:
    doc: A chunk that went through filter 3.
    params: *filtered
    fields:
      - name: content
        type: {switch: "outer_filter(filters[1:], element_code)", cases: {0: plain_values, 1: deflated_values, 2: shuffled_values}, default: other_values}
        size: remaining - 4
        with: {filters: "filters[1:]"}
      - include: chunk_checksum

  checked_plain_values:
    doc: A chunk that went through filter 3 before it was deflated, as netCDF has it.
    params: *filtered
    fields:
      - name: content
        type: {switch: "outer_filter(filters[1:], element_code)", cases: {0: plain_values, 2: shuffled_values}, default: other_values}
        size: remaining - 4
      - include: chunk_checksum

  other_values:
    doc: Values of another datatype, or a chunk that went through another filter.
    fields:
      - {name: content, type: bytes, size: rest}

parts:
  file_signature:
    - {name: signature, type: bytes, const: "89 48 44 46 0D 0A 1A 0A", doc: Marks the format.}

  word_sizes:
    - {name: offset_size, type: u8, unit: byte, default: 8, example: [4, 8], doc: Of every address in the file.}
    - {name: length_size, type: u8, unit: byte, default: 8, example: [4, 8], doc: Of every length in the file.}

  base_address:
    - {name: base_address, type: address, doc: "Where the superblock was written. Other addresses count from where it is found."}

  end_address:
    - {name: end_address, type: address, doc: "The size of the file when it was written, with its user block."}

  version_0:
    - {name: version, type: u8, const: 0, doc: Version of this structure.}

  checksum:
    - {name: checksum, type: u32, checksum: lookup3, doc: Shows whether the bytes are as they were written.}

  chunk_checksum:
    - {name: checksum, type: u32, checksum: fletcher32, doc: Shows whether the bytes are as they were written.}

  header_head_v1:
    - {name: version,       type: u8, const: 1, doc: Version of this structure.}
    - {name: reserved,      type: u8}
    - {name: message_count, type: u16, doc: With those in continuations.}
    - {name: link_count,    type: u32, doc: Hard links to this object.}
    - {name: size,          type: u32, unit: byte, doc: Of the messages here.}
    - {name: reserved_2,    type: u32}

  header_head_v2:
    - {name: signature,         type: text, const: OHDR, doc: Says which structure this is.}
    - {name: version,           type: u8, const: 2, doc: Version of this structure.}
    - name: flags
      type: u8
      example: [0x02, 0x2E, 0x12]
      doc: >-
        Bits 0 and 1 give the width of the size. Bit 2: messages have a creation order. Bit 3: attributes
        are indexed by it. Bits 4 and 5 say which fields follow.
    - {name: access_time,       type: u32, if: flags & 0x20 != 0, unit: s, doc: "Since 1970, as the next three."}
    - {name: modification_time, type: u32, if: flags & 0x20 != 0, unit: s, doc: When its values were last changed.}
    - {name: change_time,       type: u32, if: flags & 0x20 != 0, unit: s, doc: When its header was last changed.}
    - {name: birth_time,        type: u32, if: flags & 0x20 != 0, unit: s, doc: When it was made.}
    - {name: max_compact,       type: u16, if: flags & 0x10 != 0, doc: More attributes than this move to a heap.}
    - {name: min_dense,         type: u16, if: flags & 0x10 != 0, doc: Fewer than this move back.}
    - {name: size,              type: flagged_length, unit: byte, doc: Of the messages here.}
    - {name: order_size,        let: (flags & 4) // 2}

  continuation_head:
    - {name: signature, type: text, const: OCHK, doc: Says which structure this is.}

  message_head_v1:
    - {name: message_type, type: u16, enum: message_type, doc: Which kind of message this is.}
    - {name: size,         type: u16, unit: byte, doc: Of the body and its padding.}
    - &message_flags {name: flags, type: u8, example: [0, 1], doc: "Bit 0: it never changes. Bit 1: it is stored elsewhere. Bit 7: a reader must understand it."}
    - {name: reserved,     type: u24}

  message_head_v2:
    - {name: message_type,   type: u8, enum: message_type, doc: Which kind of message this is.}
    - {name: size,           type: u16, unit: byte, doc: Of the body and its padding.}
    - *message_flags
    - {name: creation_order, type: u16, if: order_size > 0, doc: Its place in the order of making.}

  used_bits:
    - {name: bit_offset, type: u16, unit: bit, doc: The lowest bit that is used.}
    - {name: precision,  type: u16, unit: bit, doc: How many are used.}

  member_name:
    - {name: name,         type: text, ends_with: "\0", doc: Name of the member.}
    - {name: name_padding, type: bytes, size: -here % 8, if: version < 3}

  attribute_head:
    - {name: version,        type: u8, one_of: [1, 2, 3], default: 1, doc: Version of this structure.}
    - {name: flags,          type: u8, example: [0], doc: "Bit 0: the datatype is shared. Bit 1: the dataspace is."}
    - {name: name_size,      type: u16, unit: byte, doc: With its NUL.}
    - {name: datatype_size,  type: u16, unit: byte, doc: Size of the datatype.}
    - {name: dataspace_size, type: u16, unit: byte, doc: Size of the dataspace.}
    - {name: character_set,  type: u8, if: version >= 3, doc: "Of the name: 0 ASCII, 1 UTF-8."}
    - {name: name,           type: text, size: name_size - 1, doc: Name of the attribute.}
    - {name: name_padding,   type: bytes, size: 1 + (-(here + 1) % 8 if version == 1 else 0), doc: Starts with the NUL.}

  order_flags:
    - {name: flags, type: u8, doc: "Bit 0: the order of creation is tracked. Bit 1: it is indexed."}

  dense_storage:
    - {name: heap_address, type: address, doc: Of the fractal heap. Not set while the messages are in the header.}
    - {name: name_index,   type: tree_pointer}
    - {name: order_index,  type: tree_pointer, if: flags & 2 != 0}
    - {name: heap,         pointer: fractal_heap, at: origin + heap_address, if: "is_set(heap_address, offset_size)"}

  filter_id:
    - {name: filter_id, type: u16, enum: filter_id, doc: Which filter this is.}

  filter_counts:
    - {name: flags,       type: u16, doc: "Bit 0: a chunk may skip it."}
    - {name: value_count, type: u16, doc: Number of its parameters.}

  filter_values:
    - {name: values, array: u32, count: value_count, doc: "Its settings: the level for deflate, and the size of a value for shuffle."}

  node_head:
    - {name: level,         type: u8, doc: 0 if its children are no nodes of this kind.}
    - {name: entry_count,   type: u16, doc: Children in use.}
    - {name: left_address,  type: address, doc: Of the node before it on its level.}
    - {name: right_address, type: address, doc: Of the node after it.}

  global_heap_id:
    - {name: heap_address, type: address, doc: Of a global heap. 0 if there is no value.}
    - {name: number,       type: u32, doc: Of the object in it.}
    - {name: heap,         pointer: global_heap, at: origin + heap_address, if: "heap_address != 0 and is_set(heap_address, offset_size)"}

  heap_block_head:
    - include: version_0
    - {name: heap_address, type: address, doc: Of the heap that it belongs to.}
    - {name: block_offset, type: block_offset, doc: In the heap's space.}

  tree_records:
    - include: version_0
    - {name: record_type, type: u8, enum: record_type, doc: What the tree indexes.}
    - {name: entries,     list: tree_record, count: record_count}

  array_client:
    - include: version_0
    - {name: is_filtered, type: u8, one_of: [0, 1]}

  array_block_head:
    - include: array_client
    - {name: header_address, type: address, doc: Of the array that it belongs to.}

enums:
  message_type:
    open: true
    values:
      {0: nil, 1: dataspace, 2: link_info, 3: datatype, 4: old_fill_value, 5: fill_value, 6: link, 7: external_files,
       8: data_layout, 10: group_info, 11: filter_pipeline, 12: attribute, 13: comment, 14: old_modification_time,
       15: shared_table, 16: continuation, 17: symbol_table, 18: modification_time, 19: tree_widths, 20: driver,
       21: attribute_info, 22: reference_count, 23: file_space_info}
  type_class:
    values:
      {0: integer, 1: floating, 2: time, 3: string, 4: bit_field, 5: opaque, 6: compound, 7: reference,
       8: enumeration, 9: variable_length, 10: array, 11: complex}
  index_type:
    values: {1: single, 2: implicit, 3: fixed_array, 4: extensible_array, 5: tree}
  record_type:
    values:
      {1: huge, 2: filtered_huge, 3: direct_huge, 4: filtered_direct_huge, 5: link_name, 6: link_order,
       7: shared_message, 8: attribute_name, 9: attribute_order, 10: chunk, 11: filtered_chunk}
  filter_id:
    open: true
    values:
      {1: deflate, 2: shuffle, 3: fletcher32, 4: szip, 5: nbit, 6: scale_offset, 307: bzip2, 32000: lzf,
       32001: blosc, 32004: lz4, 32015: zstandard}
