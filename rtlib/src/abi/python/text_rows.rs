//! The primitives on strings, formatting and files.

super::row::rows! {
    REPR: Writes text::repr(value [Shown]) -> Str;
    STR_OF: Writes text::str_of(value [Shown]) -> Str;
    ASCII: Writes text::ascii(value [Shown]) -> Str;
    FORMAT: Writes text::format(value [Shown], specification) -> Str;
    ORD: Pure text::ord(character) -> Index;
    CHR: Pure text::chr(code) -> Str;
}
