//! The primitives on floats.

super::rows! {
    /// `int(number)`
    INT_OF: Pure float::int_of(number) -> Int;
    /// `float(number)`
    FLOAT_OF: Pure float::float_of(number) -> Float;
    /// `x ** 2`, from bits to bits. It must not overflow.
    FLOAT_SQUARE: Pure float::float_square(bits) -> Any;
    FLOAT_FROM_STR: Allocates float::float_from_str(text) -> Float;
    /// `round(x)`
    FLOAT_ROUND: Pure float::float_round(x) -> Int;
    /// `round(x, places)`
    FLOAT_ROUND_TO: Pure float::float_round_to(x, places) -> Float;
}
