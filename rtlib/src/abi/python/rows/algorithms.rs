//! The primitives of hashes, compression and Unicode data. To the library, a hasher and a stream
//! are ints, as a buffer is.

super::rows! {
    START_MD5: Allocates digests::start_md5() -> Int;
    START_SHA1: Allocates digests::start_sha1() -> Int;
    START_SHA224: Allocates digests::start_sha224() -> Int;
    START_SHA256: Allocates digests::start_sha256() -> Int;
    START_SHA384: Allocates digests::start_sha384() -> Int;
    START_SHA512: Allocates digests::start_sha512() -> Int;
    START_SHA512_224: Allocates digests::start_sha512_224() -> Int;
    START_SHA512_256: Allocates digests::start_sha512_256() -> Int;
    START_SHA3_224: Allocates digests::start_sha3_224() -> Int;
    START_SHA3_256: Allocates digests::start_sha3_256() -> Int;
    START_SHA3_384: Allocates digests::start_sha3_384() -> Int;
    START_SHA3_512: Allocates digests::start_sha3_512() -> Int;
    START_SHAKE_128: Allocates digests::start_shake_128() -> Int;
    START_SHAKE_256: Allocates digests::start_shake_256() -> Int;
    /// `numbers` has the others of `hashlib`'s parameters in order, the node's offset in two halves.
    START_BLAKE2B: Writes digests::start_blake2b(key, salt, person, numbers) -> Int;
    START_BLAKE2S: Writes digests::start_blake2s(key, salt, person, numbers) -> Int;
    HASHER_UPDATE: Writes digests::hasher_update(hasher, bytes) -> None;
    HASHER_COPY: Allocates digests::hasher_copy(hasher) -> Int;
    /// `size` must be the algorithm's, if it has one.
    HASHER_DIGEST: Allocates digests::hasher_digest(hasher, size) -> Int;
    /// The hashers have taken the padded keys of an HMAC.
    STRETCH_KEY: Allocates digests::stretch_key(inner, outer, first, rounds) -> Int;

    /// Both are without padding.
    TO_BASE64: Allocates base64::to_base64(bytes) -> Int;
    FROM_BASE64: Allocates base64::from_base64(digits) -> Int;

    DEFLATE_NEW: Allocates compression::deflate_new(level, window_bits, memory_level, strategy) -> Int;
    INFLATE_NEW: Allocates compression::inflate_new(window_bits) -> Int;
    DEFLATE_COPY: Allocates compression::deflate_copy(stream) -> Int;
    INFLATE_COPY: Allocates compression::inflate_copy(stream) -> Int;
    /// Both set the dictionary.
    DEFLATE_PRIME: Writes compression::deflate_prime(stream, words) -> None;
    INFLATE_PRIME: Writes compression::inflate_prime(stream, words) -> None;
    /// Both add to a growable buffer, and give the size of the input that they used.
    DEFLATE_RUN: Writes compression::deflate_run(stream, input, output, flush) -> Index;
    /// It stops once the output has `most` bytes, unless that is -1.
    INFLATE_RUN: Writes compression::inflate_run(stream, input, output, most) -> Index;
    /// Zlib's code and message for the last of the above.
    STREAM_STATUS: Allocates compression::stream_status(stream) -> Int;
    STREAM_MESSAGE: Allocates compression::stream_message(stream) -> Str;
    CRC32: Allocates compression::crc32(bytes, start) -> Index;
    ADLER32: Allocates compression::adler32(bytes, start) -> Index;

    /// These work as those of DEFLATE do.
    BZIP_NEW: Allocates bzip2::bzip_new(level) -> Int;
    BUNZIP_NEW: Allocates bzip2::bunzip_new() -> Int;
    BZIP_RUN: Writes bzip2::bzip_run(stream, input, output, action) -> Index;
    BUNZIP_RUN: Writes bzip2::bunzip_run(stream, input, output, most) -> Index;
    BUNZIP_STATUS: Allocates bzip2::bunzip_status(stream) -> Int;

    CHARACTER_CATEGORY: Pure ucd::character_category(code) -> Str;
    CHARACTER_DIRECTION: Pure ucd::character_direction(code) -> Str;
    CHARACTER_WIDTH: Pure ucd::character_width(code) -> Str;
    CHARACTER_IS_MIRRORED: Pure ucd::character_is_mirrored(code) -> Bool;
    CHARACTER_COMBINING: Pure ucd::character_combining(code) -> Index;
    CHARACTER_NUMBER: Allocates ucd::character_number(code) -> Float;
    CHARACTER_DECOMPOSITION: Pure ucd::character_decomposition(code) -> Str;
    LIST_OF_NAMES: Allocates ucd::list_of_names() -> Int;
    /// Both search that list, and give an empty string if they find nothing.
    CHARACTER_NAME: Pure ucd::character_name(list, code) -> Str;
    CHARACTERS_NAMED: Pure ucd::characters_named(list, name) -> Str;
    NORMAL_FORM: Pure ucd::normal_form(text, is_composed, is_compatible) -> Str;
}
