//! The primitives on buffers of bytes, and those that encode and decode. To the library, a buffer
//! is an int. None of these that reads one is `Pure`, because its bytes may change.

super::rows! {
    BUFFER_OF_ZEROS: Allocates buffer::buffer_of_zeros(size) -> Int;
    /// The one kind that may change its size. It is empty if `source` is `None`.
    BUFFER_GROWABLE: Allocates buffer::buffer_growable(source) -> Int;
    BUFFER_SIZE: Allocates buffer::buffer_size(bytes) -> Index;
    BUFFER_CAPACITY: Allocates buffer::buffer_capacity(bytes) -> Index;
    /// -1 out of range.
    BUFFER_ITEM: Allocates buffer::buffer_item(bytes, index) -> Index;
    /// Whether the index is in range.
    BUFFER_STORE: Writes buffer::buffer_store(bytes, index, byte) -> Bool;
    BUFFER_APPEND: Writes buffer::buffer_append(bytes, byte) -> None;
    BUFFER_EXTEND: Writes buffer::buffer_extend(bytes, added) -> None;
    /// A copy of what lies within the bounds of a slice.
    BUFFER_PART: Allocates buffer::buffer_part(bytes, start, end) -> Int;
    BUFFER_GATHER: Allocates buffer::buffer_gather(bytes, start, step, count) -> Int;
    BUFFER_SCATTER: Writes buffer::buffer_scatter(bytes, start, step, source) -> None;
    BUFFER_SPLICE: Writes buffer::buffer_splice(bytes, start, end, source) -> None;
    BUFFER_CONCATENATE: Allocates buffer::buffer_concatenate(left, right) -> Int;
    BUFFER_REPEAT: Allocates buffer::buffer_repeat(piece, count) -> Int;
    BUFFER_EQUAL: Allocates buffer::buffer_equal(left, right) -> Bool;
    /// -1, 0 or 1.
    BUFFER_ORDER: Allocates buffer::buffer_order(left, right) -> Index;

    /// These five take the bounds of a slice.
    BUFFER_FIND: Allocates buffer::buffer_find(bytes, wanted, start, end) -> Index;
    BUFFER_FIND_LAST: Allocates buffer::buffer_find_last(bytes, wanted, start, end) -> Index;
    BUFFER_COUNT: Allocates buffer::buffer_count(bytes, wanted, start, end) -> Index;
    BUFFER_STARTS_WITH: Allocates buffer::buffer_starts_with(bytes, prefix, start, end) -> Bool;
    BUFFER_ENDS_WITH: Allocates buffer::buffer_ends_with(bytes, suffix, start, end) -> Bool;
    /// The first place from `start` on whose byte is one of `members`, or is not. The size if none.
    BUFFER_SEEK: Allocates buffer::buffer_seek(bytes, start, members, is_member) -> Index;
    /// Just past the last such place before `end`, or 0.
    BUFFER_SEEK_BACK: Allocates buffer::buffer_seek_back(bytes, end, members, is_member) -> Index;
    /// A byte beyond the table stays as it is.
    BUFFER_TRANSLATE: Allocates buffer::buffer_translate(bytes, table, deleted) -> Int;

    BUFFER_TO_HEXADECIMAL: Allocates buffer::buffer_to_hexadecimal(bytes) -> Int;
    BUFFER_TO_INT: Allocates buffer::buffer_to_int(bytes, start, end, is_signed) -> Int;
    BUFFER_OF_INT: Allocates buffer::buffer_of_int(n, size) -> Int;
    BUFFER_TO_FLOAT: Allocates buffer::buffer_to_float(bytes, start, end) -> Float;
    BUFFER_OF_FLOAT: Allocates buffer::buffer_of_float(x, size) -> Int;

    CODEC_NAMED: Pure codecs::codec_named(name) -> Int;
    CODEC_MODULE: Pure codecs::codec_module(codec) -> Str;
    CODEC_NAME: Pure codecs::codec_name(codec) -> Str;
    ENCODING_SEEK: Pure codecs::encoding_seek(text, start, codec, is_possible) -> Index;
    ENCODE: Allocates codecs::encode(text, codec) -> Int;
    DECODING_END: Allocates codecs::decoding_end(bytes, start, codec) -> Index;
    DECODING_FAULT_SIZE: Allocates codecs::decoding_fault_size(bytes, place, codec) -> Index;
    DECODING_FAULT_REASON: Allocates codecs::decoding_fault_reason(bytes, place, codec) -> Str;
    DECODE: Allocates codecs::decode(bytes, start, end, codec) -> Str;
}
