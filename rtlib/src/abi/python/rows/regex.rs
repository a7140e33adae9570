//! The primitives on regular expressions. To the library, a regex and the marks of a match are ints.
//! Offsets count bytes. A fault in a pattern or a template comes from `exceptions::raise_fault`.

super::rows! {
    REGEX_COMPILE: Allocates regex::regex_compile(source, flags, is_text) -> Int;
    REGEX_FLAGS: Allocates regex::regex_flags(regex) -> Int;
    /// That of each group, from 0 on. It is empty if the group has none.
    REGEX_NAMES: Allocates regex::regex_names(regex) -> Strs;
    /// A list of strings and the numbers of groups.
    REGEX_TEMPLATE: Allocates regex::regex_template(regex, source) -> Any;
    /// The marks of a match in a string or a buffer, or 0. `demands` is a sum of 1 if it may start
    /// later, 2 if it must reach the end, and 4 if it may not be empty at `start`.
    REGEX_FIND: Allocates regex::regex_find(regex, subject, start, end, demands) -> Int;

    /// These three give -1 for none.
    MARKED_START: Allocates regex::marked_start(marks, group) -> Index;
    MARKED_END: Allocates regex::marked_end(marks, group) -> Index;
    MARKED_LAST: Allocates regex::marked_last(marks) -> Index;

    STR_BETWEEN_OFFSETS: Pure regex::str_between_offsets(text, start, end) -> Str;
    STR_OFFSET: Pure regex::str_offset(text, index) -> Index;
    /// -1 stays as it is.
    STR_INDEX: Pure regex::str_index(text, offset) -> Index;
}
