# Generated from the hdf5 spec by `radarcodec generate`. Do not edit.
"""Properties of the hdf5 codecs."""

from __future__ import annotations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from radarcodec.runtime.for_binary import (
    assert_block_round_trips,
    assert_paths_agree,
    assert_reader_agrees,
    assert_same_records,
    check_records,
    damaged,
)
from radarcodec_generated.hdf5 import checks, constructs, layout, readers, strategies


@given(strategies.roots())
def test_build_then_parse(root):
    content = layout.CODEC.build(root)
    assert_same_records(layout.CODEC.parse(content).root, root, recomputed=False)
    assert_same_records(constructs.ROOT.parse(content), root, recomputed=False)


@given(strategies.files())
def test_parse_then_build(content):
    assert layout.CODEC.build(layout.CODEC.parse(content).root) == content
    assert constructs.ROOT.build(constructs.ROOT.parse(content)) == content


@given(strategies.files())
def test_drawn_files_conform(content):
    strategies.RECIPES.require_conforming(layout.CODEC)
    root = layout.CODEC.parse(content).root
    options = layout.CODEC.settings({})
    assert list(check_records(layout.CODEC.root, root, checks.RULES, options)) == []


@given(strategies.files(), st.data())
def test_fast_path_equals_construct(content, data):
    assert_paths_agree(layout.CODEC, constructs.ROOT, content)
    for _ in range(8):
        assert_paths_agree(layout.CODEC, constructs.ROOT, data.draw(damaged(content)))


@given(strategies.files())
def test_drawn_files_are_recognised(content):
    strategies.RECIPES.require_conforming(layout.CODEC)
    assert layout.CODEC.recognises(memoryview(content))


@given(data=st.data())
def test_integer_properties_round_trips(data):
    drawn = data.draw(strategies.integer_properties())
    assert_block_round_trips(
        layout.CODEC,
        layout.INTEGER_PROPERTIES,
        constructs.INTEGER_PROPERTIES,
        drawn,
    )
    assert_reader_agrees(readers.INTEGER_PROPERTIES, layout.INTEGER_PROPERTIES, drawn)


@given(data=st.data())
def test_float_properties_round_trips(data):
    drawn = data.draw(strategies.float_properties())
    assert_block_round_trips(
        layout.CODEC,
        layout.FLOAT_PROPERTIES,
        constructs.FLOAT_PROPERTIES,
        drawn,
    )
    assert_reader_agrees(readers.FLOAT_PROPERTIES, layout.FLOAT_PROPERTIES, drawn)


@given(data=st.data())
def test_time_properties_round_trips(data):
    drawn = data.draw(strategies.time_properties())
    assert_block_round_trips(
        layout.CODEC,
        layout.TIME_PROPERTIES,
        constructs.TIME_PROPERTIES,
        drawn,
    )
    assert_reader_agrees(readers.TIME_PROPERTIES, layout.TIME_PROPERTIES, drawn)


@pytest.mark.parametrize("class_bits", [2, 1, 0])
@given(data=st.data())
def test_opaque_properties_round_trips(class_bits, data):
    drawn = data.draw(strategies.opaque_properties(class_bits=class_bits))
    assert_block_round_trips(
        layout.CODEC,
        layout.OPAQUE_PROPERTIES,
        constructs.OPAQUE_PROPERTIES,
        drawn,
        class_bits=class_bits,
    )
    assert_reader_agrees(
        readers.OPAQUE_PROPERTIES,
        layout.OPAQUE_PROPERTIES,
        drawn,
        class_bits=class_bits,
    )


@given(data=st.data())
def test_compound_member_round_trips(data):
    version = data.draw(st.sampled_from([1, 2, 3]))
    width = data.draw(st.sampled_from([1, 2, 4]))
    drawn = data.draw(strategies.compound_member(version=version, width=width))
    assert_block_round_trips(
        layout.CODEC,
        layout.COMPOUND_MEMBER,
        constructs.COMPOUND_MEMBER,
        drawn,
        version=version,
        width=width,
    )
    assert_reader_agrees(
        readers.COMPOUND_MEMBER,
        layout.COMPOUND_MEMBER,
        drawn,
        version=version,
        width=width,
    )


@given(data=st.data())
def test_compound_properties_round_trips(data):
    version = data.draw(st.sampled_from([1, 2, 3]))
    class_bits = data.draw(st.sampled_from([2, 1, 0]))
    size = data.draw(st.sampled_from([1, 4, 8]))
    drawn = data.draw(
        strategies.compound_properties(version=version, class_bits=class_bits, size=size)
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.COMPOUND_PROPERTIES,
        constructs.COMPOUND_PROPERTIES,
        drawn,
        version=version,
        class_bits=class_bits,
        size=size,
    )
    assert_reader_agrees(
        readers.COMPOUND_PROPERTIES,
        layout.COMPOUND_PROPERTIES,
        drawn,
        version=version,
        class_bits=class_bits,
        size=size,
    )


@pytest.mark.parametrize("version", [1, 2, 3])
@given(data=st.data())
def test_enum_name_round_trips(version, data):
    drawn = data.draw(strategies.enum_name(version=version))
    assert_block_round_trips(
        layout.CODEC,
        layout.ENUM_NAME,
        constructs.ENUM_NAME,
        drawn,
        version=version,
    )
    assert_reader_agrees(readers.ENUM_NAME, layout.ENUM_NAME, drawn, version=version)


@given(data=st.data())
def test_enum_properties_round_trips(data):
    version = data.draw(st.sampled_from([1, 2, 3]))
    class_bits = data.draw(st.sampled_from([2, 1, 0]))
    drawn = data.draw(strategies.enum_properties(version=version, class_bits=class_bits))
    assert_block_round_trips(
        layout.CODEC,
        layout.ENUM_PROPERTIES,
        constructs.ENUM_PROPERTIES,
        drawn,
        version=version,
        class_bits=class_bits,
    )
    assert_reader_agrees(
        readers.ENUM_PROPERTIES,
        layout.ENUM_PROPERTIES,
        drawn,
        version=version,
        class_bits=class_bits,
    )


@given(data=st.data())
def test_derived_properties_round_trips(data):
    drawn = data.draw(strategies.derived_properties())
    assert_block_round_trips(
        layout.CODEC,
        layout.DERIVED_PROPERTIES,
        constructs.DERIVED_PROPERTIES,
        drawn,
    )
    assert_reader_agrees(readers.DERIVED_PROPERTIES, layout.DERIVED_PROPERTIES, drawn)


@pytest.mark.parametrize("version", [1, 2, 3])
@given(data=st.data())
def test_array_properties_round_trips(version, data):
    drawn = data.draw(strategies.array_properties(version=version))
    assert_block_round_trips(
        layout.CODEC,
        layout.ARRAY_PROPERTIES,
        constructs.ARRAY_PROPERTIES,
        drawn,
        version=version,
    )
    assert_reader_agrees(readers.ARRAY_PROPERTIES, layout.ARRAY_PROPERTIES, drawn, version=version)


@given(data=st.data())
def test_datatype_round_trips(data):
    drawn = data.draw(strategies.datatype())
    assert_block_round_trips(layout.CODEC, layout.DATATYPE, constructs.DATATYPE, drawn)
    assert_reader_agrees(readers.DATATYPE, layout.DATATYPE, drawn)


@given(data=st.data())
def test_nil_message_round_trips(data):
    drawn = data.draw(strategies.nil_message())
    assert_block_round_trips(layout.CODEC, layout.NIL_MESSAGE, constructs.NIL_MESSAGE, drawn)
    assert_reader_agrees(readers.NIL_MESSAGE, layout.NIL_MESSAGE, drawn)


@pytest.mark.parametrize("length_size", [4, 8])
@given(data=st.data())
def test_dataspace_round_trips(length_size, data):
    drawn = data.draw(strategies.dataspace(length_size=length_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.DATASPACE,
        constructs.DATASPACE,
        drawn,
        length_size=length_size,
    )
    assert_reader_agrees(readers.DATASPACE, layout.DATASPACE, drawn, length_size=length_size)


@given(data=st.data())
def test_tree_header_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(strategies.tree_header(offset_size=offset_size, length_size=length_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.TREE_HEADER,
        constructs.TREE_HEADER,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
    )
    assert_reader_agrees(
        readers.TREE_HEADER,
        layout.TREE_HEADER,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
    )


@given(data=st.data())
def test_tree_pointer_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.TREE_POINTER,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.TREE_POINTER,
        constructs.TREE_POINTER,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.TREE_POINTER, layout.TREE_POINTER, drawn.record, **drawn.args)


@pytest.mark.parametrize("version", [1, 2])
@given(data=st.data())
def test_named_filter_round_trips(version, data):
    drawn = data.draw(strategies.named_filter(version=version))
    assert_block_round_trips(
        layout.CODEC,
        layout.NAMED_FILTER,
        constructs.NAMED_FILTER,
        drawn,
        version=version,
    )
    assert_reader_agrees(readers.NAMED_FILTER, layout.NAMED_FILTER, drawn, version=version)


@given(data=st.data())
def test_unnamed_filter_round_trips(data):
    drawn = data.draw(strategies.unnamed_filter())
    assert_block_round_trips(layout.CODEC, layout.UNNAMED_FILTER, constructs.UNNAMED_FILTER, drawn)
    assert_reader_agrees(readers.UNNAMED_FILTER, layout.UNNAMED_FILTER, drawn)


@given(data=st.data())
def test_filter_pipeline_round_trips(data):
    drawn = data.draw(strategies.filter_pipeline())
    assert_block_round_trips(
        layout.CODEC,
        layout.FILTER_PIPELINE,
        constructs.FILTER_PIPELINE,
        drawn,
    )
    assert_reader_agrees(readers.FILTER_PIPELINE, layout.FILTER_PIPELINE, drawn)


@given(data=st.data())
def test_free_section_round_trips(data):
    client = data.draw(st.sampled_from([0, 1]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    drawn = data.draw(strategies.free_section(client=client, block_offset_size=block_offset_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.FREE_SECTION,
        constructs.FREE_SECTION,
        drawn,
        client=client,
        block_offset_size=block_offset_size,
    )
    assert_reader_agrees(
        readers.FREE_SECTION,
        layout.FREE_SECTION,
        drawn,
        client=client,
        block_offset_size=block_offset_size,
    )


@given(data=st.data())
def test_free_space_group_round_trips(data):
    client = data.draw(st.sampled_from([0, 1]))
    count_size = data.draw(st.sampled_from([1, 2]))
    width = data.draw(st.sampled_from([1, 2, 4]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    drawn = data.draw(
        strategies.free_space_group(
            client=client,
            count_size=count_size,
            width=width,
            block_offset_size=block_offset_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.FREE_SPACE_GROUP,
        constructs.FREE_SPACE_GROUP,
        drawn,
        client=client,
        count_size=count_size,
        width=width,
        block_offset_size=block_offset_size,
    )
    assert_reader_agrees(
        readers.FREE_SPACE_GROUP,
        layout.FREE_SPACE_GROUP,
        drawn,
        client=client,
        count_size=count_size,
        width=width,
        block_offset_size=block_offset_size,
    )


@given(data=st.data())
def test_free_space_list_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    client = data.draw(st.sampled_from([0, 1]))
    count_size = data.draw(st.sampled_from([1, 2]))
    width = data.draw(st.sampled_from([1, 2, 4]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    drawn = data.draw(
        strategies.free_space_list(
            offset_size=offset_size,
            client=client,
            count_size=count_size,
            width=width,
            block_offset_size=block_offset_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.FREE_SPACE_LIST,
        constructs.FREE_SPACE_LIST,
        drawn,
        offset_size=offset_size,
        client=client,
        count_size=count_size,
        width=width,
        block_offset_size=block_offset_size,
    )
    assert_reader_agrees(
        readers.FREE_SPACE_LIST,
        layout.FREE_SPACE_LIST,
        drawn,
        offset_size=offset_size,
        client=client,
        count_size=count_size,
        width=width,
        block_offset_size=block_offset_size,
    )


@given(data=st.data())
def test_free_space_manager_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.FREE_SPACE_MANAGER,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.FREE_SPACE_MANAGER,
        constructs.FREE_SPACE_MANAGER,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.FREE_SPACE_MANAGER,
        layout.FREE_SPACE_MANAGER,
        drawn.record,
        **drawn.args,
    )


@given(data=st.data())
def test_fractal_heap_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.FRACTAL_HEAP,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.FRACTAL_HEAP,
        constructs.FRACTAL_HEAP,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.FRACTAL_HEAP, layout.FRACTAL_HEAP, drawn.record, **drawn.args)


@given(data=st.data())
def test_link_info_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.LINK_INFO,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.LINK_INFO,
        constructs.LINK_INFO,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.LINK_INFO, layout.LINK_INFO, drawn.record, **drawn.args)


@given(data=st.data())
def test_sized_value_round_trips(data):
    drawn = data.draw(strategies.sized_value())
    assert_block_round_trips(layout.CODEC, layout.SIZED_VALUE, constructs.SIZED_VALUE, drawn)
    assert_reader_agrees(readers.SIZED_VALUE, layout.SIZED_VALUE, drawn)


@given(data=st.data())
def test_fill_settings_v1_round_trips(data):
    drawn = data.draw(strategies.fill_settings_v1())
    assert_block_round_trips(
        layout.CODEC,
        layout.FILL_SETTINGS_V1,
        constructs.FILL_SETTINGS_V1,
        drawn,
    )
    assert_reader_agrees(readers.FILL_SETTINGS_V1, layout.FILL_SETTINGS_V1, drawn)


@given(data=st.data())
def test_fill_settings_v3_round_trips(data):
    drawn = data.draw(strategies.fill_settings_v3())
    assert_block_round_trips(
        layout.CODEC,
        layout.FILL_SETTINGS_V3,
        constructs.FILL_SETTINGS_V3,
        drawn,
    )
    assert_reader_agrees(readers.FILL_SETTINGS_V3, layout.FILL_SETTINGS_V3, drawn)


@given(data=st.data())
def test_fill_value_round_trips(data):
    drawn = data.draw(strategies.fill_value())
    assert_block_round_trips(layout.CODEC, layout.FILL_VALUE, constructs.FILL_VALUE, drawn)
    assert_reader_agrees(readers.FILL_VALUE, layout.FILL_VALUE, drawn)


@given(data=st.data())
def test_soft_link_round_trips(data):
    drawn = data.draw(strategies.soft_link())
    assert_block_round_trips(layout.CODEC, layout.SOFT_LINK, constructs.SOFT_LINK, drawn)
    assert_reader_agrees(readers.SOFT_LINK, layout.SOFT_LINK, drawn)


@given(data=st.data())
def test_external_link_round_trips(data):
    drawn = data.draw(strategies.external_link())
    assert_block_round_trips(layout.CODEC, layout.EXTERNAL_LINK, constructs.EXTERNAL_LINK, drawn)
    assert_reader_agrees(readers.EXTERNAL_LINK, layout.EXTERNAL_LINK, drawn)


@given(data=st.data())
def test_user_link_round_trips(data):
    drawn = data.draw(strategies.user_link())
    assert_block_round_trips(layout.CODEC, layout.USER_LINK, constructs.USER_LINK, drawn)
    assert_reader_agrees(readers.USER_LINK, layout.USER_LINK, drawn)


@given(data=st.data())
def test_link_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.LINK,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(layout.CODEC, layout.LINK, constructs.LINK, drawn.record, **drawn.args)
    assert_reader_agrees(readers.LINK, layout.LINK, drawn.record, **drawn.args)


@pytest.mark.parametrize("length_size", [4, 8])
@given(data=st.data())
def test_external_slot_round_trips(length_size, data):
    drawn = data.draw(strategies.external_slot(length_size=length_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.EXTERNAL_SLOT,
        constructs.EXTERNAL_SLOT,
        drawn,
        length_size=length_size,
    )
    assert_reader_agrees(
        readers.EXTERNAL_SLOT,
        layout.EXTERNAL_SLOT,
        drawn,
        length_size=length_size,
    )


@given(data=st.data())
def test_heap_names_round_trips(data):
    drawn = data.draw(strategies.heap_names())
    assert_block_round_trips(layout.CODEC, layout.HEAP_NAMES, constructs.HEAP_NAMES, drawn)
    assert_reader_agrees(readers.HEAP_NAMES, layout.HEAP_NAMES, drawn)


@given(data=st.data())
def test_local_heap_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.LOCAL_HEAP,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.LOCAL_HEAP,
        constructs.LOCAL_HEAP,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.LOCAL_HEAP, layout.LOCAL_HEAP, drawn.record, **drawn.args)


@given(data=st.data())
def test_external_files_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.EXTERNAL_FILES,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.EXTERNAL_FILES,
        constructs.EXTERNAL_FILES,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.EXTERNAL_FILES, layout.EXTERNAL_FILES, drawn.record, **drawn.args)


@given(data=st.data())
def test_compact_storage_round_trips(data):
    drawn = data.draw(strategies.compact_storage())
    assert_block_round_trips(
        layout.CODEC,
        layout.COMPACT_STORAGE,
        constructs.COMPACT_STORAGE,
        drawn,
    )
    assert_reader_agrees(readers.COMPACT_STORAGE, layout.COMPACT_STORAGE, drawn)


@given(data=st.data())
def test_contiguous_storage_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.contiguous_storage(offset_size=offset_size, length_size=length_size)
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.CONTIGUOUS_STORAGE,
        constructs.CONTIGUOUS_STORAGE,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
    )
    assert_reader_agrees(
        readers.CONTIGUOUS_STORAGE,
        layout.CONTIGUOUS_STORAGE,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
    )


@pytest.mark.parametrize("offset_size", [4, 8])
@given(data=st.data())
def test_chunked_storage_round_trips(offset_size, data):
    drawn = data.draw(strategies.chunked_storage(offset_size=offset_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.CHUNKED_STORAGE,
        constructs.CHUNKED_STORAGE,
        drawn,
        offset_size=offset_size,
    )
    assert_reader_agrees(
        readers.CHUNKED_STORAGE,
        layout.CHUNKED_STORAGE,
        drawn,
        offset_size=offset_size,
    )


@pytest.mark.parametrize("length_size", [4, 8])
@given(data=st.data())
def test_global_object_round_trips(length_size, data):
    drawn = data.draw(strategies.global_object(length_size=length_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.GLOBAL_OBJECT,
        constructs.GLOBAL_OBJECT,
        drawn,
        length_size=length_size,
    )
    assert_reader_agrees(
        readers.GLOBAL_OBJECT,
        layout.GLOBAL_OBJECT,
        drawn,
        length_size=length_size,
    )


@pytest.mark.parametrize("length_size", [4, 8])
@given(data=st.data())
def test_global_heap_round_trips(length_size, data):
    drawn = data.draw(strategies.global_heap(length_size=length_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.GLOBAL_HEAP,
        constructs.GLOBAL_HEAP,
        drawn,
        length_size=length_size,
    )
    assert_reader_agrees(readers.GLOBAL_HEAP, layout.GLOBAL_HEAP, drawn, length_size=length_size)


@given(data=st.data())
def test_virtual_storage_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.VIRTUAL_STORAGE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.VIRTUAL_STORAGE,
        constructs.VIRTUAL_STORAGE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.VIRTUAL_STORAGE,
        layout.VIRTUAL_STORAGE,
        drawn.record,
        **drawn.args,
    )


@pytest.mark.parametrize("width", [1, 2, 4])
@given(data=st.data())
def test_chunk_size_round_trips(width, data):
    drawn = data.draw(strategies.chunk_size(width=width))
    assert_block_round_trips(
        layout.CODEC,
        layout.CHUNK_SIZE,
        constructs.CHUNK_SIZE,
        drawn,
        width=width,
    )
    assert_reader_agrees(readers.CHUNK_SIZE, layout.CHUNK_SIZE, drawn, width=width)


@given(data=st.data())
def test_fixed_array_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(strategies.fixed_array(offset_size=offset_size, length_size=length_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.FIXED_ARRAY,
        constructs.FIXED_ARRAY,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
    )
    assert_reader_agrees(
        readers.FIXED_ARRAY,
        layout.FIXED_ARRAY,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
    )


@given(data=st.data())
def test_extensible_array_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(strategies.extensible_array(offset_size=offset_size, length_size=length_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.EXTENSIBLE_ARRAY,
        constructs.EXTENSIBLE_ARRAY,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
    )
    assert_reader_agrees(
        readers.EXTENSIBLE_ARRAY,
        layout.EXTENSIBLE_ARRAY,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
    )


@given(data=st.data())
def test_indexed_storage_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.INDEXED_STORAGE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.INDEXED_STORAGE,
        constructs.INDEXED_STORAGE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.INDEXED_STORAGE,
        layout.INDEXED_STORAGE,
        drawn.record,
        **drawn.args,
    )


@pytest.mark.parametrize("offset_size", [4, 8])
@given(data=st.data())
def test_old_storage_round_trips(offset_size, data):
    drawn = data.draw(strategies.old_storage(offset_size=offset_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.OLD_STORAGE,
        constructs.OLD_STORAGE,
        drawn,
        offset_size=offset_size,
    )
    assert_reader_agrees(readers.OLD_STORAGE, layout.OLD_STORAGE, drawn, offset_size=offset_size)


@given(data=st.data())
def test_data_layout_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.DATA_LAYOUT,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.DATA_LAYOUT,
        constructs.DATA_LAYOUT,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.DATA_LAYOUT, layout.DATA_LAYOUT, drawn.record, **drawn.args)


@given(data=st.data())
def test_group_info_round_trips(data):
    drawn = data.draw(strategies.group_info())
    assert_block_round_trips(layout.CODEC, layout.GROUP_INFO, constructs.GROUP_INFO, drawn)
    assert_reader_agrees(readers.GROUP_INFO, layout.GROUP_INFO, drawn)


@given(data=st.data())
def test_sequence_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.SEQUENCE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.SEQUENCE,
        constructs.SEQUENCE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.SEQUENCE, layout.SEQUENCE, drawn.record, **drawn.args)


@given(data=st.data())
def test_attribute_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.ATTRIBUTE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.ATTRIBUTE,
        constructs.ATTRIBUTE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.ATTRIBUTE, layout.ATTRIBUTE, drawn.record, **drawn.args)


@given(data=st.data())
def test_comment_round_trips(data):
    drawn = data.draw(strategies.comment())
    assert_block_round_trips(layout.CODEC, layout.COMMENT, constructs.COMMENT, drawn)
    assert_reader_agrees(readers.COMMENT, layout.COMMENT, drawn)


@given(data=st.data())
def test_old_modification_time_round_trips(data):
    drawn = data.draw(strategies.old_modification_time())
    assert_block_round_trips(
        layout.CODEC,
        layout.OLD_MODIFICATION_TIME,
        constructs.OLD_MODIFICATION_TIME,
        drawn,
    )
    assert_reader_agrees(readers.OLD_MODIFICATION_TIME, layout.OLD_MODIFICATION_TIME, drawn)


@given(data=st.data())
def test_shared_record_round_trips(data):
    drawn = data.draw(strategies.shared_record())
    assert_block_round_trips(layout.CODEC, layout.SHARED_RECORD, constructs.SHARED_RECORD, drawn)
    assert_reader_agrees(readers.SHARED_RECORD, layout.SHARED_RECORD, drawn)


@pytest.mark.parametrize("record_count", [2, 1, 0])
@given(data=st.data())
def test_shared_list_round_trips(record_count, data):
    drawn = data.draw(strategies.shared_list(record_count=record_count))
    assert_block_round_trips(
        layout.CODEC,
        layout.SHARED_LIST,
        constructs.SHARED_LIST,
        drawn,
        record_count=record_count,
    )
    assert_reader_agrees(readers.SHARED_LIST, layout.SHARED_LIST, drawn, record_count=record_count)


@given(data=st.data())
def test_shared_index_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.SHARED_INDEX,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.SHARED_INDEX,
        constructs.SHARED_INDEX,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.SHARED_INDEX, layout.SHARED_INDEX, drawn.record, **drawn.args)


@given(data=st.data())
def test_shared_table_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    index_count = data.draw(st.sampled_from([2, 1, 0]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.SHARED_TABLE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
            index_count=index_count,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.SHARED_TABLE,
        constructs.SHARED_TABLE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.SHARED_TABLE, layout.SHARED_TABLE, drawn.record, **drawn.args)


@given(data=st.data())
def test_shared_table_message_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.SHARED_TABLE_MESSAGE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.SHARED_TABLE_MESSAGE,
        constructs.SHARED_TABLE_MESSAGE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.SHARED_TABLE_MESSAGE,
        layout.SHARED_TABLE_MESSAGE,
        drawn.record,
        **drawn.args,
    )


@given(data=st.data())
def test_continuation_v1_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.CONTINUATION_V1,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.CONTINUATION_V1,
        constructs.CONTINUATION_V1,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.CONTINUATION_V1,
        layout.CONTINUATION_V1,
        drawn.record,
        **drawn.args,
    )


@given(data=st.data())
def test_continuation_v2_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    order_size = data.draw(st.sampled_from([0, 2]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.CONTINUATION_V2,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
            order_size=order_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.CONTINUATION_V2,
        constructs.CONTINUATION_V2,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.CONTINUATION_V2,
        layout.CONTINUATION_V2,
        drawn.record,
        **drawn.args,
    )


@given(data=st.data())
def test_continuation_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    header_version = data.draw(st.sampled_from([1, 2]))
    order_size = data.draw(st.sampled_from([0, 2]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.CONTINUATION,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
            header_version=header_version,
            order_size=order_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.CONTINUATION,
        constructs.CONTINUATION,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.CONTINUATION, layout.CONTINUATION, drawn.record, **drawn.args)


@given(data=st.data())
def test_symbol_node_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.SYMBOL_NODE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.SYMBOL_NODE,
        constructs.SYMBOL_NODE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.SYMBOL_NODE, layout.SYMBOL_NODE, drawn.record, **drawn.args)


@given(data=st.data())
def test_group_entry_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    level = data.draw(st.sampled_from([2, 1, 0]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.GROUP_ENTRY,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
            level=level,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.GROUP_ENTRY,
        constructs.GROUP_ENTRY,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.GROUP_ENTRY, layout.GROUP_ENTRY, drawn.record, **drawn.args)


@given(data=st.data())
def test_group_node_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.GROUP_NODE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.GROUP_NODE,
        constructs.GROUP_NODE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.GROUP_NODE, layout.GROUP_NODE, drawn.record, **drawn.args)


@given(data=st.data())
def test_symbol_table_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.SYMBOL_TABLE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.SYMBOL_TABLE,
        constructs.SYMBOL_TABLE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.SYMBOL_TABLE, layout.SYMBOL_TABLE, drawn.record, **drawn.args)


@given(data=st.data())
def test_modification_time_round_trips(data):
    drawn = data.draw(strategies.modification_time())
    assert_block_round_trips(
        layout.CODEC,
        layout.MODIFICATION_TIME,
        constructs.MODIFICATION_TIME,
        drawn,
    )
    assert_reader_agrees(readers.MODIFICATION_TIME, layout.MODIFICATION_TIME, drawn)


@given(data=st.data())
def test_tree_widths_round_trips(data):
    drawn = data.draw(strategies.tree_widths())
    assert_block_round_trips(layout.CODEC, layout.TREE_WIDTHS, constructs.TREE_WIDTHS, drawn)
    assert_reader_agrees(readers.TREE_WIDTHS, layout.TREE_WIDTHS, drawn)


@given(data=st.data())
def test_driver_message_round_trips(data):
    drawn = data.draw(strategies.driver_message())
    assert_block_round_trips(layout.CODEC, layout.DRIVER_MESSAGE, constructs.DRIVER_MESSAGE, drawn)
    assert_reader_agrees(readers.DRIVER_MESSAGE, layout.DRIVER_MESSAGE, drawn)


@given(data=st.data())
def test_attribute_info_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.ATTRIBUTE_INFO,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.ATTRIBUTE_INFO,
        constructs.ATTRIBUTE_INFO,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.ATTRIBUTE_INFO, layout.ATTRIBUTE_INFO, drawn.record, **drawn.args)


@given(data=st.data())
def test_reference_count_round_trips(data):
    drawn = data.draw(strategies.reference_count())
    assert_block_round_trips(
        layout.CODEC,
        layout.REFERENCE_COUNT,
        constructs.REFERENCE_COUNT,
        drawn,
    )
    assert_reader_agrees(readers.REFERENCE_COUNT, layout.REFERENCE_COUNT, drawn)


@given(data=st.data())
def test_manager_pointer_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.MANAGER_POINTER,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.MANAGER_POINTER,
        constructs.MANAGER_POINTER,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.MANAGER_POINTER,
        layout.MANAGER_POINTER,
        drawn.record,
        **drawn.args,
    )


@given(data=st.data())
def test_file_space_info_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.FILE_SPACE_INFO,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.FILE_SPACE_INFO,
        constructs.FILE_SPACE_INFO,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.FILE_SPACE_INFO,
        layout.FILE_SPACE_INFO,
        drawn.record,
        **drawn.args,
    )


@given(data=st.data())
def test_unknown_message_round_trips(data):
    drawn = data.draw(strategies.unknown_message())
    assert_block_round_trips(
        layout.CODEC,
        layout.UNKNOWN_MESSAGE,
        constructs.UNKNOWN_MESSAGE,
        drawn,
    )
    assert_reader_agrees(readers.UNKNOWN_MESSAGE, layout.UNKNOWN_MESSAGE, drawn)


@given(data=st.data())
def test_message_v2_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    order_size = data.draw(st.sampled_from([0, 2]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.MESSAGE_V2,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
            order_size=order_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.MESSAGE_V2,
        constructs.MESSAGE_V2,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.MESSAGE_V2, layout.MESSAGE_V2, drawn.record, **drawn.args)


@given(data=st.data())
def test_object_header_v2_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.OBJECT_HEADER_V2,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.OBJECT_HEADER_V2,
        constructs.OBJECT_HEADER_V2,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.OBJECT_HEADER_V2,
        layout.OBJECT_HEADER_V2,
        drawn.record,
        **drawn.args,
    )


@given(data=st.data())
def test_hard_link_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.HARD_LINK,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.HARD_LINK,
        constructs.HARD_LINK,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.HARD_LINK, layout.HARD_LINK, drawn.record, **drawn.args)


@given(data=st.data())
def test_shared_message_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.SHARED_MESSAGE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.SHARED_MESSAGE,
        constructs.SHARED_MESSAGE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.SHARED_MESSAGE, layout.SHARED_MESSAGE, drawn.record, **drawn.args)


@given(data=st.data())
def test_sharing_attribute_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.SHARING_ATTRIBUTE,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.SHARING_ATTRIBUTE,
        constructs.SHARING_ATTRIBUTE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.SHARING_ATTRIBUTE,
        layout.SHARING_ATTRIBUTE,
        drawn.record,
        **drawn.args,
    )


@given(data=st.data())
def test_message_v1_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.MESSAGE_V1,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.MESSAGE_V1,
        constructs.MESSAGE_V1,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.MESSAGE_V1, layout.MESSAGE_V1, drawn.record, **drawn.args)


@given(data=st.data())
def test_object_header_v1_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.OBJECT_HEADER_V1,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.OBJECT_HEADER_V1,
        constructs.OBJECT_HEADER_V1,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.OBJECT_HEADER_V1,
        layout.OBJECT_HEADER_V1,
        drawn.record,
        **drawn.args,
    )


@given(data=st.data())
def test_symbol_entry_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.SYMBOL_ENTRY,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.SYMBOL_ENTRY,
        constructs.SYMBOL_ENTRY,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.SYMBOL_ENTRY, layout.SYMBOL_ENTRY, drawn.record, **drawn.args)


@given(data=st.data())
def test_driver_block_round_trips(data):
    drawn = data.draw(strategies.driver_block())
    assert_block_round_trips(layout.CODEC, layout.DRIVER_BLOCK, constructs.DRIVER_BLOCK, drawn)
    assert_reader_agrees(readers.DRIVER_BLOCK, layout.DRIVER_BLOCK, drawn)


@given(data=st.data())
def test_superblock_v0_round_trips(data):
    drawn = data.draw(strategies.RECIPES.with_arguments(layout.SUPERBLOCK_V0, "origin"))
    assert_block_round_trips(
        layout.CODEC,
        layout.SUPERBLOCK_V0,
        constructs.SUPERBLOCK_V0,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.SUPERBLOCK_V0, layout.SUPERBLOCK_V0, drawn.record, **drawn.args)


@given(data=st.data())
def test_superblock_v2_round_trips(data):
    drawn = data.draw(strategies.RECIPES.with_arguments(layout.SUPERBLOCK_V2, "origin"))
    assert_block_round_trips(
        layout.CODEC,
        layout.SUPERBLOCK_V2,
        constructs.SUPERBLOCK_V2,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.SUPERBLOCK_V2, layout.SUPERBLOCK_V2, drawn.record, **drawn.args)


@given(data=st.data())
def test_file_round_trips(data):
    drawn = data.draw(strategies.file())
    assert_block_round_trips(layout.CODEC, layout.FILE, constructs.FILE, drawn)
    assert_reader_agrees(readers.FILE, layout.FILE, drawn)


@given(data=st.data())
def test_pooled_message_round_trips(data):
    drawn = data.draw(strategies.pooled_message())
    assert_block_round_trips(layout.CODEC, layout.POOLED_MESSAGE, constructs.POOLED_MESSAGE, drawn)
    assert_reader_agrees(readers.POOLED_MESSAGE, layout.POOLED_MESSAGE, drawn)


@given(data=st.data())
def test_chunk_node_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    rank = data.draw(st.sampled_from([2, 3]))
    drawn = data.draw(strategies.chunk_node(offset_size=offset_size, rank=rank))
    assert_block_round_trips(
        layout.CODEC,
        layout.CHUNK_NODE,
        constructs.CHUNK_NODE,
        drawn,
        offset_size=offset_size,
        rank=rank,
    )
    assert_reader_agrees(
        readers.CHUNK_NODE,
        layout.CHUNK_NODE,
        drawn,
        offset_size=offset_size,
        rank=rank,
    )


@given(data=st.data())
def test_indirect_block_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    direct_count = data.draw(st.sampled_from([2, 1, 0]))
    indirect_count = data.draw(st.sampled_from([2, 1, 0]))
    is_filtered = data.draw(st.sampled_from([0, 1]))
    drawn = data.draw(
        strategies.indirect_block(
            offset_size=offset_size,
            length_size=length_size,
            block_offset_size=block_offset_size,
            direct_count=direct_count,
            indirect_count=indirect_count,
            is_filtered=is_filtered,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.INDIRECT_BLOCK,
        constructs.INDIRECT_BLOCK,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        direct_count=direct_count,
        indirect_count=indirect_count,
        is_filtered=is_filtered,
    )
    assert_reader_agrees(
        readers.INDIRECT_BLOCK,
        layout.INDIRECT_BLOCK,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        direct_count=direct_count,
        indirect_count=indirect_count,
        is_filtered=is_filtered,
    )


@given(data=st.data())
def test_heap_object_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    gap = data.draw(st.sampled_from([2, 1, 0]))
    object_size = data.draw(st.sampled_from([1, 4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.HEAP_OBJECT,
            "origin",
            "message_type",
            offset_size=offset_size,
            length_size=length_size,
            gap=gap,
            object_size=object_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.HEAP_OBJECT,
        constructs.HEAP_OBJECT,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(readers.HEAP_OBJECT, layout.HEAP_OBJECT, drawn.record, **drawn.args)


@given(data=st.data())
def test_managed_id_round_trips(data):
    id_size = data.draw(st.sampled_from([7, 8]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    object_length_size = data.draw(st.sampled_from([1, 2]))
    drawn = data.draw(
        strategies.managed_id(
            id_size=id_size,
            block_offset_size=block_offset_size,
            object_length_size=object_length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.MANAGED_ID,
        constructs.MANAGED_ID,
        drawn,
        id_size=id_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )
    assert_reader_agrees(
        readers.MANAGED_ID,
        layout.MANAGED_ID,
        drawn,
        id_size=id_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


@given(data=st.data())
def test_huge_id_round_trips(data):
    id_size = data.draw(st.sampled_from([7, 8]))
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.huge_id(id_size=id_size, offset_size=offset_size, length_size=length_size)
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.HUGE_ID,
        constructs.HUGE_ID,
        drawn,
        id_size=id_size,
        offset_size=offset_size,
        length_size=length_size,
    )
    assert_reader_agrees(
        readers.HUGE_ID,
        layout.HUGE_ID,
        drawn,
        id_size=id_size,
        offset_size=offset_size,
        length_size=length_size,
    )


@pytest.mark.parametrize("id_size", [7, 8])
@given(data=st.data())
def test_tiny_id_round_trips(id_size, data):
    drawn = data.draw(strategies.tiny_id(id_size=id_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.TINY_ID,
        constructs.TINY_ID,
        drawn,
        id_size=id_size,
    )
    assert_reader_agrees(readers.TINY_ID, layout.TINY_ID, drawn, id_size=id_size)


@given(data=st.data())
def test_huge_record_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    record_type = data.draw(st.sampled_from([1, 2, 3, 4]))
    drawn = data.draw(
        strategies.huge_record(
            offset_size=offset_size,
            length_size=length_size,
            record_type=record_type,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.HUGE_RECORD,
        constructs.HUGE_RECORD,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        record_type=record_type,
    )
    assert_reader_agrees(
        readers.HUGE_RECORD,
        layout.HUGE_RECORD,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        record_type=record_type,
    )


@given(data=st.data())
def test_link_name_record_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    object_length_size = data.draw(st.sampled_from([1, 2]))
    drawn = data.draw(
        strategies.link_name_record(
            offset_size=offset_size,
            length_size=length_size,
            block_offset_size=block_offset_size,
            object_length_size=object_length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.LINK_NAME_RECORD,
        constructs.LINK_NAME_RECORD,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )
    assert_reader_agrees(
        readers.LINK_NAME_RECORD,
        layout.LINK_NAME_RECORD,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


@given(data=st.data())
def test_link_order_record_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    object_length_size = data.draw(st.sampled_from([1, 2]))
    drawn = data.draw(
        strategies.link_order_record(
            offset_size=offset_size,
            length_size=length_size,
            block_offset_size=block_offset_size,
            object_length_size=object_length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.LINK_ORDER_RECORD,
        constructs.LINK_ORDER_RECORD,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )
    assert_reader_agrees(
        readers.LINK_ORDER_RECORD,
        layout.LINK_ORDER_RECORD,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


@given(data=st.data())
def test_attribute_record_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    object_length_size = data.draw(st.sampled_from([1, 2]))
    record_type = data.draw(st.sampled_from([8, 9]))
    drawn = data.draw(
        strategies.attribute_record(
            offset_size=offset_size,
            length_size=length_size,
            block_offset_size=block_offset_size,
            object_length_size=object_length_size,
            record_type=record_type,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.ATTRIBUTE_RECORD,
        constructs.ATTRIBUTE_RECORD,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
        record_type=record_type,
    )
    assert_reader_agrees(
        readers.ATTRIBUTE_RECORD,
        layout.ATTRIBUTE_RECORD,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
        record_type=record_type,
    )


@pytest.mark.parametrize("offset_size", [4, 8])
@pytest.mark.parametrize("record_size", [24])
@pytest.mark.parametrize("rank", [1])
@pytest.mark.parametrize("record_type", [10])
@given(data=st.data())
def test_chunk_record_round_trips(offset_size, record_size, rank, record_type, data):
    drawn = data.draw(
        strategies.chunk_record(
            offset_size=offset_size,
            record_size=record_size,
            rank=rank,
            record_type=record_type,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.CHUNK_RECORD,
        constructs.CHUNK_RECORD,
        drawn,
        offset_size=offset_size,
        record_size=record_size,
        rank=rank,
        record_type=record_type,
    )
    assert_reader_agrees(
        readers.CHUNK_RECORD,
        layout.CHUNK_RECORD,
        drawn,
        offset_size=offset_size,
        record_size=record_size,
        rank=rank,
        record_type=record_type,
    )


@given(data=st.data())
def test_tree_leaf_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    record_size = data.draw(st.sampled_from([40]))
    record_count = data.draw(st.sampled_from([2, 1, 0]))
    rank = data.draw(st.sampled_from([1, 2]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    object_length_size = data.draw(st.sampled_from([1, 2]))
    drawn = data.draw(
        strategies.tree_leaf(
            offset_size=offset_size,
            length_size=length_size,
            record_size=record_size,
            record_count=record_count,
            rank=rank,
            block_offset_size=block_offset_size,
            object_length_size=object_length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.TREE_LEAF,
        constructs.TREE_LEAF,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        record_size=record_size,
        record_count=record_count,
        rank=rank,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )
    assert_reader_agrees(
        readers.TREE_LEAF,
        layout.TREE_LEAF,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        record_size=record_size,
        record_count=record_count,
        rank=rank,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


@given(data=st.data())
def test_tree_child_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    count_size = data.draw(st.sampled_from([1, 2]))
    total_size = data.draw(st.sampled_from([2, 1, 0]))
    drawn = data.draw(
        strategies.tree_child(offset_size=offset_size, count_size=count_size, total_size=total_size)
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.TREE_CHILD,
        constructs.TREE_CHILD,
        drawn,
        offset_size=offset_size,
        count_size=count_size,
        total_size=total_size,
    )
    assert_reader_agrees(
        readers.TREE_CHILD,
        layout.TREE_CHILD,
        drawn,
        offset_size=offset_size,
        count_size=count_size,
        total_size=total_size,
    )


@given(data=st.data())
def test_tree_branch_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    record_size = data.draw(st.sampled_from([40]))
    record_count = data.draw(st.sampled_from([2, 1, 0]))
    rank = data.draw(st.sampled_from([1, 2]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    object_length_size = data.draw(st.sampled_from([1, 2]))
    count_size = data.draw(st.sampled_from([1, 2]))
    total_size = data.draw(st.sampled_from([2, 1, 0]))
    drawn = data.draw(
        strategies.tree_branch(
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
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.TREE_BRANCH,
        constructs.TREE_BRANCH,
        drawn,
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
    assert_reader_agrees(
        readers.TREE_BRANCH,
        layout.TREE_BRANCH,
        drawn,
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


@pytest.mark.parametrize("offset_size", [4, 8])
@pytest.mark.parametrize("entry_size", [16])
@given(data=st.data())
def test_chunk_entry_round_trips(offset_size, entry_size, data):
    drawn = data.draw(strategies.chunk_entry(offset_size=offset_size, entry_size=entry_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.CHUNK_ENTRY,
        constructs.CHUNK_ENTRY,
        drawn,
        offset_size=offset_size,
        entry_size=entry_size,
    )
    assert_reader_agrees(
        readers.CHUNK_ENTRY,
        layout.CHUNK_ENTRY,
        drawn,
        offset_size=offset_size,
        entry_size=entry_size,
    )


@given(data=st.data())
def test_fixed_array_block_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    entry_size = data.draw(st.sampled_from([16]))
    entry_count = data.draw(st.sampled_from([2, 1, 0]))
    page_count = data.draw(st.sampled_from([2, 1, 0]))
    drawn = data.draw(
        strategies.fixed_array_block(
            offset_size=offset_size,
            entry_size=entry_size,
            entry_count=entry_count,
            page_count=page_count,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.FIXED_ARRAY_BLOCK,
        constructs.FIXED_ARRAY_BLOCK,
        drawn,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
        page_count=page_count,
    )
    assert_reader_agrees(
        readers.FIXED_ARRAY_BLOCK,
        layout.FIXED_ARRAY_BLOCK,
        drawn,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
        page_count=page_count,
    )


@given(data=st.data())
def test_array_page_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    entry_size = data.draw(st.sampled_from([16]))
    entry_count = data.draw(st.sampled_from([2, 1, 0]))
    drawn = data.draw(
        strategies.array_page(
            offset_size=offset_size,
            entry_size=entry_size,
            entry_count=entry_count,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.ARRAY_PAGE,
        constructs.ARRAY_PAGE,
        drawn,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
    )
    assert_reader_agrees(
        readers.ARRAY_PAGE,
        layout.ARRAY_PAGE,
        drawn,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
    )


@given(data=st.data())
def test_extensible_index_block_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    entry_size = data.draw(st.sampled_from([16]))
    entry_count = data.draw(st.sampled_from([2, 1, 0]))
    block_count = data.draw(st.sampled_from([2, 1, 0]))
    secondary_count = data.draw(st.sampled_from([2, 1, 0]))
    drawn = data.draw(
        strategies.extensible_index_block(
            offset_size=offset_size,
            entry_size=entry_size,
            entry_count=entry_count,
            block_count=block_count,
            secondary_count=secondary_count,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.EXTENSIBLE_INDEX_BLOCK,
        constructs.EXTENSIBLE_INDEX_BLOCK,
        drawn,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
        block_count=block_count,
        secondary_count=secondary_count,
    )
    assert_reader_agrees(
        readers.EXTENSIBLE_INDEX_BLOCK,
        layout.EXTENSIBLE_INDEX_BLOCK,
        drawn,
        offset_size=offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
        block_count=block_count,
        secondary_count=secondary_count,
    )


@given(data=st.data())
def test_extensible_secondary_block_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    block_count = data.draw(st.sampled_from([2, 1, 0]))
    page_count = data.draw(st.sampled_from([2, 1, 0]))
    drawn = data.draw(
        strategies.extensible_secondary_block(
            offset_size=offset_size,
            block_offset_size=block_offset_size,
            block_count=block_count,
            page_count=page_count,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.EXTENSIBLE_SECONDARY_BLOCK,
        constructs.EXTENSIBLE_SECONDARY_BLOCK,
        drawn,
        offset_size=offset_size,
        block_offset_size=block_offset_size,
        block_count=block_count,
        page_count=page_count,
    )
    assert_reader_agrees(
        readers.EXTENSIBLE_SECONDARY_BLOCK,
        layout.EXTENSIBLE_SECONDARY_BLOCK,
        drawn,
        offset_size=offset_size,
        block_offset_size=block_offset_size,
        block_count=block_count,
        page_count=page_count,
    )


@given(data=st.data())
def test_extensible_data_block_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    entry_size = data.draw(st.sampled_from([16]))
    entry_count = data.draw(st.sampled_from([2, 1, 0]))
    drawn = data.draw(
        strategies.extensible_data_block(
            offset_size=offset_size,
            block_offset_size=block_offset_size,
            entry_size=entry_size,
            entry_count=entry_count,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.EXTENSIBLE_DATA_BLOCK,
        constructs.EXTENSIBLE_DATA_BLOCK,
        drawn,
        offset_size=offset_size,
        block_offset_size=block_offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
    )
    assert_reader_agrees(
        readers.EXTENSIBLE_DATA_BLOCK,
        layout.EXTENSIBLE_DATA_BLOCK,
        drawn,
        offset_size=offset_size,
        block_offset_size=block_offset_size,
        entry_size=entry_size,
        entry_count=entry_count,
    )


@given(data=st.data())
def test_superblock_outline_round_trips(data):
    drawn = data.draw(strategies.RECIPES.with_arguments(layout.SUPERBLOCK_OUTLINE, "origin"))
    assert_block_round_trips(
        layout.CODEC,
        layout.SUPERBLOCK_OUTLINE,
        constructs.SUPERBLOCK_OUTLINE,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.SUPERBLOCK_OUTLINE,
        layout.SUPERBLOCK_OUTLINE,
        drawn.record,
        **drawn.args,
    )


@given(data=st.data())
def test_message_outline_v1_round_trips(data):
    drawn = data.draw(strategies.message_outline_v1())
    assert_block_round_trips(
        layout.CODEC,
        layout.MESSAGE_OUTLINE_V1,
        constructs.MESSAGE_OUTLINE_V1,
        drawn,
    )
    assert_reader_agrees(readers.MESSAGE_OUTLINE_V1, layout.MESSAGE_OUTLINE_V1, drawn)


@given(data=st.data())
def test_header_outline_v1_round_trips(data):
    drawn = data.draw(strategies.header_outline_v1())
    assert_block_round_trips(
        layout.CODEC,
        layout.HEADER_OUTLINE_V1,
        constructs.HEADER_OUTLINE_V1,
        drawn,
    )
    assert_reader_agrees(readers.HEADER_OUTLINE_V1, layout.HEADER_OUTLINE_V1, drawn)


@pytest.mark.parametrize("order_size", [0, 2])
@given(data=st.data())
def test_message_outline_v2_round_trips(order_size, data):
    drawn = data.draw(strategies.message_outline_v2(order_size=order_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.MESSAGE_OUTLINE_V2,
        constructs.MESSAGE_OUTLINE_V2,
        drawn,
        order_size=order_size,
    )
    assert_reader_agrees(
        readers.MESSAGE_OUTLINE_V2,
        layout.MESSAGE_OUTLINE_V2,
        drawn,
        order_size=order_size,
    )


@given(data=st.data())
def test_header_outline_v2_round_trips(data):
    drawn = data.draw(strategies.header_outline_v2())
    assert_block_round_trips(
        layout.CODEC,
        layout.HEADER_OUTLINE_V2,
        constructs.HEADER_OUTLINE_V2,
        drawn,
    )
    assert_reader_agrees(readers.HEADER_OUTLINE_V2, layout.HEADER_OUTLINE_V2, drawn)


@given(data=st.data())
def test_header_outline_round_trips(data):
    drawn = data.draw(strategies.header_outline())
    assert_block_round_trips(layout.CODEC, layout.HEADER_OUTLINE, constructs.HEADER_OUTLINE, drawn)
    assert_reader_agrees(readers.HEADER_OUTLINE, layout.HEADER_OUTLINE, drawn)


@given(data=st.data())
def test_continuation_outline_v1_round_trips(data):
    drawn = data.draw(strategies.continuation_outline_v1())
    assert_block_round_trips(
        layout.CODEC,
        layout.CONTINUATION_OUTLINE_V1,
        constructs.CONTINUATION_OUTLINE_V1,
        drawn,
    )
    assert_reader_agrees(readers.CONTINUATION_OUTLINE_V1, layout.CONTINUATION_OUTLINE_V1, drawn)


@pytest.mark.parametrize("order_size", [0, 2])
@given(data=st.data())
def test_continuation_outline_v2_round_trips(order_size, data):
    drawn = data.draw(strategies.continuation_outline_v2(order_size=order_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.CONTINUATION_OUTLINE_V2,
        constructs.CONTINUATION_OUTLINE_V2,
        drawn,
        order_size=order_size,
    )
    assert_reader_agrees(
        readers.CONTINUATION_OUTLINE_V2,
        layout.CONTINUATION_OUTLINE_V2,
        drawn,
        order_size=order_size,
    )


@given(data=st.data())
def test_attribute_outline_round_trips(data):
    drawn = data.draw(strategies.attribute_outline())
    assert_block_round_trips(
        layout.CODEC,
        layout.ATTRIBUTE_OUTLINE,
        constructs.ATTRIBUTE_OUTLINE,
        drawn,
    )
    assert_reader_agrees(readers.ATTRIBUTE_OUTLINE, layout.ATTRIBUTE_OUTLINE, drawn)


@pytest.mark.parametrize("length_size", [4, 8])
@given(data=st.data())
def test_free_stretch_round_trips(length_size, data):
    drawn = data.draw(strategies.free_stretch(length_size=length_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.FREE_STRETCH,
        constructs.FREE_STRETCH,
        drawn,
        length_size=length_size,
    )
    assert_reader_agrees(readers.FREE_STRETCH, layout.FREE_STRETCH, drawn, length_size=length_size)


@given(data=st.data())
def test_heap_locator_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    block_offset_size = data.draw(st.sampled_from([1, 2, 4]))
    object_length_size = data.draw(st.sampled_from([1, 2]))
    drawn = data.draw(
        strategies.heap_locator(
            offset_size=offset_size,
            length_size=length_size,
            block_offset_size=block_offset_size,
            object_length_size=object_length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.HEAP_LOCATOR,
        constructs.HEAP_LOCATOR,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )
    assert_reader_agrees(
        readers.HEAP_LOCATOR,
        layout.HEAP_LOCATOR,
        drawn,
        offset_size=offset_size,
        length_size=length_size,
        block_offset_size=block_offset_size,
        object_length_size=object_length_size,
    )


@pytest.mark.parametrize("element_code", [1, 18, 68])
@given(data=st.data())
def test_plain_values_round_trips(element_code, data):
    drawn = data.draw(strategies.plain_values(element_code=element_code))
    assert_block_round_trips(
        layout.CODEC,
        layout.PLAIN_VALUES,
        constructs.PLAIN_VALUES,
        drawn,
        element_code=element_code,
    )
    assert_reader_agrees(
        readers.PLAIN_VALUES,
        layout.PLAIN_VALUES,
        drawn,
        element_code=element_code,
    )


@given(data=st.data())
def test_sequence_values_round_trips(data):
    offset_size = data.draw(st.sampled_from([4, 8]))
    length_size = data.draw(st.sampled_from([4, 8]))
    drawn = data.draw(
        strategies.RECIPES.with_arguments(
            layout.SEQUENCE_VALUES,
            "origin",
            offset_size=offset_size,
            length_size=length_size,
        )
    )
    assert_block_round_trips(
        layout.CODEC,
        layout.SEQUENCE_VALUES,
        constructs.SEQUENCE_VALUES,
        drawn.record,
        **drawn.args,
    )
    assert_reader_agrees(
        readers.SEQUENCE_VALUES,
        layout.SEQUENCE_VALUES,
        drawn.record,
        **drawn.args,
    )


@pytest.mark.parametrize("value_size", [1, 4, 8])
@given(data=st.data())
def test_shuffled_values_round_trips(value_size, data):
    drawn = data.draw(strategies.shuffled_values(value_size=value_size))
    assert_block_round_trips(
        layout.CODEC,
        layout.SHUFFLED_VALUES,
        constructs.SHUFFLED_VALUES,
        drawn,
        value_size=value_size,
    )
    assert_reader_agrees(
        readers.SHUFFLED_VALUES,
        layout.SHUFFLED_VALUES,
        drawn,
        value_size=value_size,
    )


@given(data=st.data())
def test_other_values_round_trips(data):
    drawn = data.draw(strategies.other_values())
    assert_block_round_trips(layout.CODEC, layout.OTHER_VALUES, constructs.OTHER_VALUES, drawn)
    assert_reader_agrees(readers.OTHER_VALUES, layout.OTHER_VALUES, drawn)
