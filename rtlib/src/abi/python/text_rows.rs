//! The primitives on strings, formatting, files and clocks.

super::row::rows! {
    REPR: Writes text::repr(value [Shown]) -> Str;
    STR_OF: Writes text::str_of(value [Shown]) -> Str;
    ASCII: Writes text::ascii(value [Shown]) -> Str;
    FORMAT: Writes text::format(value [Shown], specification) -> Str;
    ORD: Pure text::ord(character) -> Index;
    CHR: Pure text::chr(code) -> Str;
    /// A field may read any attribute or item. `positional` is `None` for `format_map`.
    STR_FORMAT: Writes text::str_format(template, positional [Escapes], named [Escapes]) -> Str;

    STR_IS_ALPHA: Pure text::str_is_alpha(text) -> Bool;
    STR_IS_ALPHANUMERIC: Pure text::str_is_alphanumeric(text) -> Bool;
    STR_IS_ASCII: Pure text::str_is_ascii(text) -> Bool;
    STR_IS_DECIMAL: Pure text::str_is_decimal(text) -> Bool;
    STR_IS_DIGIT: Pure text::str_is_digit(text) -> Bool;
    STR_IS_IDENTIFIER: Pure text::str_is_identifier(text) -> Bool;
    STR_IS_LOWER: Pure text::str_is_lower(text) -> Bool;
    STR_IS_NUMERIC: Pure text::str_is_numeric(text) -> Bool;
    STR_IS_PRINTABLE: Pure text::str_is_printable(text) -> Bool;
    STR_IS_SPACE: Pure text::str_is_space(text) -> Bool;
    STR_IS_TITLE: Pure text::str_is_title(text) -> Bool;
    STR_IS_UPPER: Pure text::str_is_upper(text) -> Bool;
    STR_CAPITALIZE: Pure text::str_capitalize(text) -> Str;
    STR_CASEFOLD: Pure text::str_casefold(text) -> Str;
    STR_LOWER: Pure text::str_lower(text) -> Str;
    STR_SWAP_CASE: Pure text::str_swap_case(text) -> Str;
    STR_TITLE: Pure text::str_title(text) -> Str;
    STR_UPPER: Pure text::str_upper(text) -> Str;

    STR_FIND: Pure text::str_find(text, wanted, start, end) -> Index;
    STR_FIND_LAST: Pure text::str_find_last(text, wanted, start, end) -> Index;
    STR_COUNT: Pure text::str_count(text, wanted, start, end) -> Index;
    STR_STARTS_WITH: Pure text::str_starts_with(text, prefixes, start, end) -> Bool;
    STR_ENDS_WITH: Pure text::str_ends_with(text, suffixes, start, end) -> Bool;
    STR_SPLIT: Allocates text::str_split(text, separator, most) -> Strs;
    STR_SPLIT_FROM_END: Allocates text::str_split_from_end(text, separator, most) -> Strs;
    STR_SPLIT_LINES: Allocates text::str_split_lines(text, keeps_ends) -> Strs;
    /// Of a list or a tuple.
    STR_JOIN: Allocates text::str_join(separator, items) -> Str;

    STR_STRIP: Pure text::str_strip(text, unwanted) -> Str;
    STR_STRIP_START: Pure text::str_strip_start(text, unwanted) -> Str;
    STR_STRIP_END: Pure text::str_strip_end(text, unwanted) -> Str;
    STR_REMOVE_PREFIX: Pure text::str_remove_prefix(text, prefix) -> Str;
    STR_REMOVE_SUFFIX: Pure text::str_remove_suffix(text, suffix) -> Str;
    STR_REPLACE: Pure text::str_replace(text, old, new, most) -> Str;
    STR_PAD_START: Pure text::str_pad_start(text, width, fill) -> Str;
    STR_PAD_END: Pure text::str_pad_end(text, width, fill) -> Str;
    STR_CENTER: Pure text::str_center(text, width, fill) -> Str;
    STR_ZERO_FILL: Pure text::str_zero_fill(text, width) -> Str;
    STR_EXPAND_TABS: Pure text::str_expand_tabs(text, stop) -> Str;
    /// By a dict, ignoring `__missing__`.
    STR_TRANSLATE: Writes text::str_translate(text [Compared], table [Compared]) -> Str;

    OUTPUT_PRINT: Writes text::output_print(values [Shown], separator, end) -> None;
    OUTPUT_WRITE: Writes text::output_write(text) -> Index;
    OUTPUT_FLUSH: Writes text::output_flush() -> None;
    OUTPUT_CLOSE: Writes text::output_close() -> None;
    OUTPUT_IS_CLOSED: Writes text::output_is_closed() -> Bool;
    /// An opaque file, or the `errno` of the failure.
    FILE_OPEN: Writes text::file_open(source, mode, newline) -> Any;
    FILE_READ: Writes text::file_read(file, most) -> Str;
    FILE_READ_LINE: Writes text::file_read_line(file, most) -> Str;
    FILE_READ_BARE_LINE: Writes text::file_read_bare_line(file) -> Str;
    FILE_HAS_ENDED: Writes text::file_has_ended(file) -> Bool;
    FILE_PRINT: Writes text::file_print(file, values [Shown], separator, end) -> None;
    FILE_WRITE: Writes text::file_write(file, text) -> Index;
    FILE_FLUSH: Writes text::file_flush(file) -> None;
    FILE_CLOSE: Writes text::file_close(file) -> None;
    FILE_DESCRIPTOR: Writes text::file_descriptor(file) -> Index;
    IS_TERMINAL: Writes text::is_terminal(descriptor) -> Bool;
    DESCRIBE_ERROR: Pure text::describe_error(code) -> Str;

    CLOCK_NANOSECONDS: Writes text::clock_nanoseconds(clock) -> Int;
    SLEEP_NANOSECONDS: Writes text::sleep_nanoseconds(duration) -> None;
}
