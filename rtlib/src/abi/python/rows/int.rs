//! The primitives on ints.

super::rows! {
    /// `int(text, base)`
    INT_FROM_STR: Allocates int::int_from_str(text, base) -> Int;
    /// `int(text)` for a short, plain numeral, and else `ABSENT`.
    INT_FROM_WORD: Pure int::int_from_word(text) -> Int;
    /// `bin`, `oct` or `hex`, for a radix of 2, 8 or 16.
    INT_IN_RADIX: Pure int::int_in_radix(n, radix) -> Str;
    DIGIT_LIMIT: Allocates int::digit_limit() -> Int;
    SET_DIGIT_LIMIT: Writes int::set_digit_limit(digits) -> None;

    INT_BIT_LENGTH: Pure int::int_bit_length(n) -> Int;
    INT_BIT_COUNT: Pure int::int_bit_count(n) -> Int;
    INT_GCD: Pure int::int_gcd(a, b) -> Int;
    INT_SQUARE_ROOT: Pure int::int_square_root(n) -> Int;
    /// The product of `count` consecutive ints from `first`.
    INT_PRODUCT: Pure int::int_product(first, count) -> Int;
    INT_POWER_MODULO: Pure int::int_power_modulo(base, exponent, modulus) -> Int;
}
