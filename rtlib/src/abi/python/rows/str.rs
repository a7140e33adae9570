//! The primitives on strings, and those that show and format values.

super::rows! {
    CONCATENATE: Allocates str::concatenate(left, right) -> Str,
        fused: &[(&CONCATENATE.primitive, &CONCATENATE_THREE.primitive)];
    CONCATENATE_THREE: Allocates str::concatenate_three(first, second, third) -> Str;
    /// Joins a tuple of strings.
    CONCATENATE_ALL: Allocates str::concatenate_all(parts) -> Str;

    REPR: Writes str::repr(value [Shown]) -> Str;
    /// That of its builtin base, and that of `object`.
    NATIVE_REPR: Writes str::native_repr(value [Shown]) -> Str;
    OBJECT_REPR: Allocates str::object_repr(value) -> Str;
    STR_OF: Writes str::str_of(value [Shown]) -> Str;
    ASCII: Writes str::ascii(value [Shown]) -> Str;
    FORMAT: Writes str::format(value [Shown], specification) -> Str;
    ORD: Pure str::ord(character) -> Index;
    CHR: Pure str::chr(code) -> Str;
    /// A field may read any attribute or item. `positional` is `None` for `format_map`.
    STR_FORMAT: Writes str::str_format(template, positional [Escapes], named [Escapes]) -> Str;

    STR_IS_ALPHA: Pure str::str_is_alpha(text) -> Bool;
    STR_IS_ALPHANUMERIC: Pure str::str_is_alphanumeric(text) -> Bool;
    STR_IS_ASCII: Pure str::str_is_ascii(text) -> Bool;
    STR_IS_DECIMAL: Pure str::str_is_decimal(text) -> Bool;
    STR_IS_DIGIT: Pure str::str_is_digit(text) -> Bool;
    STR_IS_IDENTIFIER: Pure str::str_is_identifier(text) -> Bool;
    STR_IS_LOWER: Pure str::str_is_lower(text) -> Bool;
    STR_IS_NUMERIC: Pure str::str_is_numeric(text) -> Bool;
    STR_IS_PRINTABLE: Pure str::str_is_printable(text) -> Bool;
    STR_IS_SPACE: Pure str::str_is_space(text) -> Bool;
    STR_IS_TITLE: Pure str::str_is_title(text) -> Bool;
    STR_IS_UPPER: Pure str::str_is_upper(text) -> Bool;
    STR_CAPITALIZE: Pure str::str_capitalize(text) -> Str;
    STR_CASEFOLD: Pure str::str_casefold(text) -> Str;
    STR_LOWER: Pure str::str_lower(text) -> Str;
    STR_SWAP_CASE: Pure str::str_swap_case(text) -> Str;
    STR_TITLE: Pure str::str_title(text) -> Str;
    STR_UPPER: Pure str::str_upper(text) -> Str;

    STR_FIND: Pure str::str_find(text, wanted, start, end) -> Index;
    STR_FIND_LAST: Pure str::str_find_last(text, wanted, start, end) -> Index;
    STR_COUNT: Pure str::str_count(text, wanted, start, end) -> Index;
    STR_STARTS_WITH: Pure str::str_starts_with(text, prefixes, start, end) -> Bool;
    STR_ENDS_WITH: Pure str::str_ends_with(text, suffixes, start, end) -> Bool;
    STR_SPLIT: Allocates str::str_split(text, separator, most) -> Strs;
    STR_SPLIT_FROM_END: Allocates str::str_split_from_end(text, separator, most) -> Strs;
    STR_SPLIT_LINES: Allocates str::str_split_lines(text, keeps_ends) -> Strs;
    /// Of a list or a tuple.
    STR_JOIN: Allocates str::str_join(separator, items) -> Str;

    STR_STRIP: Pure str::str_strip(text, unwanted) -> Str;
    STR_STRIP_START: Pure str::str_strip_start(text, unwanted) -> Str;
    STR_STRIP_END: Pure str::str_strip_end(text, unwanted) -> Str;
    STR_REMOVE_PREFIX: Pure str::str_remove_prefix(text, prefix) -> Str;
    STR_REMOVE_SUFFIX: Pure str::str_remove_suffix(text, suffix) -> Str;
    STR_REPLACE: Pure str::str_replace(text, old, new, most) -> Str;
    STR_PAD_START: Pure str::str_pad_start(text, width, fill) -> Str;
    STR_PAD_END: Pure str::str_pad_end(text, width, fill) -> Str;
    STR_CENTER: Pure str::str_center(text, width, fill) -> Str;
    STR_ZERO_FILL: Pure str::str_zero_fill(text, width) -> Str;
    STR_EXPAND_TABS: Pure str::str_expand_tabs(text, stop) -> Str;
    /// By a dict, ignoring `__missing__`.
    STR_TRANSLATE: Writes str::str_translate(text [Compared], table [Compared]) -> Str;
}
