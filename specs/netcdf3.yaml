language: 1
kind: binary
name: netcdf3
title: netCDF classic
doc: >-
  CDF-1, CDF-2 and CDF-5. A header lists dimensions, attributes and variables. The data of the
  fixed variables follow, and then records, each with one slab of every record variable.
source: The netCDF classic and 64-bit offset format specification (Unidata), and its CDF-5 extension
evidence: Confirmed against the netCDF library in both directions, and on three real CDF files.
endian: big
root: file
recognised_by: peek(char3, 0) == 'CDF' and peek(u8, 3) in [1, 2, 5]

in_words:
  is_record: [its first dimension is the unlimited one, its first dimension is not the unlimited one]

choices:
  count_type:  {switch: version, cases: {1: u32, 2: u32, 5: i64}}
  offset_type: {switch: version, cases: {1: i32, 2: i64, 5: i64}}
  element:
    switch: data_type
    cases: {1: i8, 2: char, 3: i16, 4: i32, 5: f32, 6: f64, 7: u8, 8: u16, 9: u32, 10: i64, 11: u64}

functions:
  is_record:
    doc: Whether a variable with these dimensions grows along the unlimited one.
    params: {ids: [int], dimensions: [dimension]}
    value: len(ids) > 0 and dimensions[ids[0]].length == 0
  slab_shape:
    doc: The shape of a fixed variable, or of one record of a record variable.
    params: {ids: [int], dimensions: [dimension]}
    value: "[dimensions[i].length for i in (ids[1:] if is_record(ids, dimensions) else ids)]"
  slab_size:
    params: {data_type: int, ids: [int], dimensions: [dimension]}
    value: >-
      (1 if data_type in [1, 2, 7] else 2 if data_type in [3, 8] else 4 if data_type in [4, 5, 9] else 8)
      * prod(slab_shape(ids, dimensions))
  list_tag:
    doc: The tag of a list that had `count` items and now has `items`.
    params: {tag: int, stored: int, count: int, items: int}
    value: stored if items == count else tag if items > 0 else 0
  padded_size:
    params: {size: int}
    value: size + -size % 4

blocks:
  file:
    doc: A whole file.
    fields:
      - {name: magic,           type: text, size: 3, const: CDF, doc: Marks the format.}
      - {name: version,         type: u8, enum: version, default: 2, doc: Selects the sizes of counts and offsets.}
      - {name: record_count,    type: count_type, example: [0, 1, 3], doc: "Length of the unlimited dimension. All ones means streaming: the file's size gives it."}
      - {name: dimension_tag,   type: i32, one_of: [0, 10], doc: 10; 0 when there are no dimensions.}
      - {name: dimension_count, type: count_type, doc: Number of dimensions.}
      - {name: dimensions,      list: dimension, count: dimension_count, sets: {dimension_tag: "list_tag(10, dimension_tag, dimension_count, measured)", dimension_count: measured}, unique: name, example: {lengths: [0, 1, 3], distinct: [length]}}
      - include: attribute_list
      - {name: variable_tag,    type: i32, one_of: [0, 11], doc: 11; 0 when there are no variables.}
      - {name: variable_count,  type: count_type, doc: Number of variables.}
      - {name: variables,       list: variable, count: variable_count, sets: {variable_tag: "list_tag(11, variable_tag, variable_count, measured)", variable_count: measured}, unique: name, example: [0, 1, 2, 4]}
      - {name: slabs,           let: "[slab_size(v.data_type, v.dimension_ids, dimensions) for v in variables if is_record(v.dimension_ids, dimensions)]", doc: The size of one record of each record variable.}
      - name: record_size
        doc: Slabs are padded to 4 bytes, unless there is only one record variable.
        let: slabs[0] if len(slabs) == 1 else sum(padded_size(size) for size in slabs)
      - {name: streaming,       let: "record_count == (-1 if version == 5 else 0xFFFFFFFF)", doc: Whether the writer left the number of records open.}
      - name: header_padding
        doc: Holds the fixed variables. Its value is the free space between the header and the first.
        area: {align: 4}
        size: >-
          min(v.begin for v in variables if is_record(v.dimension_ids, dimensions)) - here
          if len(slabs) > 0 else remaining
        example: [0, 4, 12]
      - name: records
        doc: Holds the record variables, interleaved.
        area: {align: 4, stride: record_size}
        count: remaining // record_size if streaming else record_count
        sets: {record_count: record_count if streaming else measured}
      - {name: trailing,        type: bytes, size: rest, example: [0], doc: Bytes after the last record.}
    rules:
      - {name: one_unlimited, at: dimensions, check: "len([d for d in dimensions if d.length == 0]) <= 1", affects_reading: true, in_words: at most one dimension is unlimited, message: only one dimension may be unlimited}
      - {name: trailing, at: trailing, check: len(trailing) == 0, severity: warning, message: bytes follow the last record}

  dimension:
    doc: A named length.
    params: &version {version: {type: int, example: [1, 2, 5]}}
    fields:
      - include: name
      - {name: length, type: count_type, example: [0, 1, 2, 3, 5], doc: 0 for the unlimited dimension.}

  attribute:
    doc: A named list of values.
    params: *version
    fields:
      - include: name
      - include: data_type
      - {name: value_count,   type: count_type, doc: Number of values.}
      - {name: values,        array: element, count: value_count, doc: Text is an array of characters.}
      - {name: value_padding, type: bytes, align: 4, doc: Zeros by the standard.}

  variable:
    doc: An array and its attributes.
    params: {version: {type: int, example: [1, 2, 5]}, dimensions: {type: [dimension]}}
    fields:
      - include: name
      - {name: rank,          type: count_type, doc: Number of dimensions.}
      - name: dimension_ids
        doc: Indexes into the list of dimensions, slowest first.
        array: count_type
        count: rank
        example: {others: "[i for i in indexes(dimensions) if dimensions[i].length > 0]", first: indexes(dimensions)}
      - include: attribute_list
      - include: data_type
      - name: size
        doc: Bytes in the variable or in one of its records; readers work it out again. None when it is what the shape implies.
        type: count_type
        usual: min(padded_size(slab_size(data_type, dimension_ids, dimensions)), 0x7FFFFFFFFFFFFFFF if version == 5 else 0xFFFFFFFF)
      - {name: begin,         type: offset_type, unit: byte, doc: Where the data start in the file.}
      - name: data
        doc: The values, with the records as the first axis of a record variable.
        array: element
        shape: slab_shape(dimension_ids, dimensions)
        at: begin
        in: records if is_record(dimension_ids, dimensions) else header_padding
        gap: data_padding
    rules:
      - {name: fill_type, at: attributes, check: "len([a for a in attributes if a.name == '_FillValue' and a.data_type != data_type]) == 0", affects_reading: true, in_words: a `_FillValue` has the variable's own type, message: readers ignore a _FillValue of another type than the variable's}
      - {name: unlimited_first, at: dimension_ids, check: "prod(slab_shape(dimension_ids, dimensions)) > 0", affects_reading: true, in_words: no dimension but the first is unlimited, message: only the first dimension may be unlimited}

parts:
  name:
    - {name: name_length,  type: count_type, unit: byte, doc: Size of the name.}
    - {name: name,         type: text, size: name_length, example: [a, time, range, DBZH, long_name, "température"], doc: In UTF-8.}
    - {name: name_padding, type: bytes, align: 4, doc: Zeros by the standard.}

  data_type:
    - {name: data_type, type: i32, enum: data_type, valid: [1, 11 if version == 5 else 6], default: 6, doc: Type of the values; those above 6 need CDF-5.}

  attribute_list:
    - {name: attribute_tag,   type: i32, one_of: [0, 12], doc: 12; 0 when there are no attributes.}
    - {name: attribute_count, type: count_type, doc: Number of attributes.}
    - {name: attributes,      list: attribute, count: attribute_count, sets: {attribute_tag: "list_tag(12, attribute_tag, attribute_count, measured)", attribute_count: measured}, unique: name, example: [0, 1, 2]}

enums:
  version:
    values: {1: classic, 2: offset_64, 5: data_64}
  data_type:
    values: {1: byte, 2: char, 3: short, 4: int, 5: float, 6: double, 7: ubyte, 8: ushort, 9: uint, 10: int64, 11: uint64}
