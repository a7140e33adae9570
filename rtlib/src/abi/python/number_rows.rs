//! The primitives on ints and floats.

super::row::rows! {
    /// `int(text, base)`
    INT_FROM_STR: Allocates number::int_from_str(text, base) -> Int;
    /// `int(number)`
    INT_OF: Pure number::int_of(number) -> Int;
    /// `float(number)`
    FLOAT_OF: Pure number::float_of(number) -> Float;
    SQRT: Pure number::sqrt(x) -> Float;
}
