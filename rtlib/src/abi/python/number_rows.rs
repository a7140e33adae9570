//! The primitives on ints and floats.

super::row::rows! {
    /// `int(text, base)`
    INT_FROM_STR: Allocates number::int_from_str(text, base) -> Int;
    /// `int(text)` for a short, plain numeral, and else `ABSENT`.
    INT_FROM_WORD: Pure number::int_from_word(text) -> Int;
    /// `int(number)`
    INT_OF: Pure number::int_of(number) -> Int;
    /// `float(number)`
    FLOAT_OF: Pure number::float_of(number) -> Float;
    /// `x ** 2`, from bits to bits. It must not overflow.
    FLOAT_SQUARE: Pure number::float_square(bits) -> Any;
    SQRT: Pure number::sqrt(x) -> Float;
    FLOAT_FROM_STR: Allocates number::float_from_str(text) -> Float;
    /// `bin`, `oct` or `hex`, for a radix of 2, 8 or 16.
    INT_IN_RADIX: Pure number::int_in_radix(n, radix) -> Str;
    DIGIT_LIMIT: Allocates number::digit_limit() -> Int;
    SET_DIGIT_LIMIT: Writes number::set_digit_limit(digits) -> None;

    INT_BIT_LENGTH: Pure number::int_bit_length(n) -> Int;
    INT_BIT_COUNT: Pure number::int_bit_count(n) -> Int;
    INT_GCD: Pure number::int_gcd(a, b) -> Int;
    INT_SQUARE_ROOT: Pure number::int_square_root(n) -> Int;
    /// The product of `count` consecutive ints from `first`.
    INT_PRODUCT: Pure number::int_product(first, count) -> Int;
    INT_POWER_MODULO: Pure number::int_power_modulo(base, exponent, modulus) -> Int;
    /// `round(x)`
    FLOAT_ROUND: Pure number::float_round(x) -> Int;
    /// `round(x, places)`
    FLOAT_ROUND_TO: Pure number::float_round_to(x, places) -> Float;

    /// The two halves of `frexp`.
    MATH_FRACTION: Pure number::math_fraction(x) -> Float;
    MATH_EXPONENT: Pure number::math_exponent(x) -> Int;
    /// `hypot` of a list.
    MATH_NORM: Allocates number::math_norm(vector) -> Float;
    MATH_ACOS: Pure number::math_acos(x) -> Float;
    MATH_ACOSH: Pure number::math_acosh(x) -> Float;
    MATH_ASIN: Pure number::math_asin(x) -> Float;
    MATH_ASINH: Pure number::math_asinh(x) -> Float;
    MATH_ATAN: Pure number::math_atan(x) -> Float;
    MATH_ATAN2: Pure number::math_atan2(y, x) -> Float;
    MATH_ATANH: Pure number::math_atanh(x) -> Float;
    MATH_CBRT: Pure number::math_cbrt(x) -> Float;
    MATH_COPYSIGN: Pure number::math_copysign(x, y) -> Float;
    MATH_COS: Pure number::math_cos(x) -> Float;
    MATH_COSH: Pure number::math_cosh(x) -> Float;
    MATH_ERF: Pure number::math_erf(x) -> Float;
    MATH_ERFC: Pure number::math_erfc(x) -> Float;
    MATH_EXP: Pure number::math_exp(x) -> Float;
    MATH_EXP2: Pure number::math_exp2(x) -> Float;
    MATH_EXPM1: Pure number::math_expm1(x) -> Float;
    MATH_FMOD: Pure number::math_fmod(x, y) -> Float;
    MATH_HYPOT: Pure number::math_hypot(x, y) -> Float;
    MATH_LDEXP: Pure number::math_ldexp(x, power) -> Float;
    MATH_LOG: Pure number::math_log(x) -> Float;
    MATH_LOG10: Pure number::math_log10(x) -> Float;
    MATH_LOG1P: Pure number::math_log1p(x) -> Float;
    MATH_LOG2: Pure number::math_log2(x) -> Float;
    MATH_NEXTAFTER: Pure number::math_nextafter(x, y) -> Float;
    MATH_POW: Pure number::math_pow(x, y) -> Float;
    MATH_REMAINDER: Pure number::math_remainder(x, y) -> Float;
    MATH_SIN: Pure number::math_sin(x) -> Float;
    MATH_SINH: Pure number::math_sinh(x) -> Float;
    MATH_TAN: Pure number::math_tan(x) -> Float;
    MATH_TANH: Pure number::math_tanh(x) -> Float;
}
