//! The functions of `math`.

super::rows! {
    SQRT: Pure math::sqrt(x) -> Float;

    /// The two halves of `frexp`.
    MATH_FRACTION: Pure math::math_fraction(x) -> Float;
    MATH_EXPONENT: Pure math::math_exponent(x) -> Int;
    /// `hypot` of a list.
    MATH_NORM: Allocates math::math_norm(vector) -> Float;
    MATH_ACOS: Pure math::math_acos(x) -> Float;
    MATH_ACOSH: Pure math::math_acosh(x) -> Float;
    MATH_ASIN: Pure math::math_asin(x) -> Float;
    MATH_ASINH: Pure math::math_asinh(x) -> Float;
    MATH_ATAN: Pure math::math_atan(x) -> Float;
    MATH_ATAN2: Pure math::math_atan2(y, x) -> Float;
    MATH_ATANH: Pure math::math_atanh(x) -> Float;
    MATH_CBRT: Pure math::math_cbrt(x) -> Float;
    MATH_COPYSIGN: Pure math::math_copysign(x, y) -> Float;
    MATH_COS: Pure math::math_cos(x) -> Float;
    MATH_COSH: Pure math::math_cosh(x) -> Float;
    MATH_ERF: Pure math::math_erf(x) -> Float;
    MATH_ERFC: Pure math::math_erfc(x) -> Float;
    MATH_EXP: Pure math::math_exp(x) -> Float;
    MATH_EXP2: Pure math::math_exp2(x) -> Float;
    MATH_EXPM1: Pure math::math_expm1(x) -> Float;
    MATH_FMOD: Pure math::math_fmod(x, y) -> Float;
    MATH_HYPOT: Pure math::math_hypot(x, y) -> Float;
    MATH_LDEXP: Pure math::math_ldexp(x, power) -> Float;
    MATH_LOG: Pure math::math_log(x) -> Float;
    MATH_LOG10: Pure math::math_log10(x) -> Float;
    MATH_LOG1P: Pure math::math_log1p(x) -> Float;
    MATH_LOG2: Pure math::math_log2(x) -> Float;
    MATH_NEXTAFTER: Pure math::math_nextafter(x, y) -> Float;
    MATH_POW: Pure math::math_pow(x, y) -> Float;
    MATH_REMAINDER: Pure math::math_remainder(x, y) -> Float;
    MATH_SIN: Pure math::math_sin(x) -> Float;
    MATH_SINH: Pure math::math_sinh(x) -> Float;
    MATH_TAN: Pure math::math_tan(x) -> Float;
    MATH_TANH: Pure math::math_tanh(x) -> Float;
}
