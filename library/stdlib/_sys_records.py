"""The named tuples of `sys`.

Each class has one instance, so its fields are constants of the class, which the compiler can fold.
"""

from typing import Any, final

from .. import _runtime as rt


class _Record(tuple):  # type: ignore[type-arg]
    __slots__ = ()

    def __new__(cls, /, *arguments: Any) -> Any:
        raise TypeError(f"cannot create 'sys.{cls.__name__}' instances")

    def __repr__(self: Any) -> str:
        fields = [f"{name}={value!r}" for name, value in zip(self.__match_args__, self)]
        return f"sys.{type(self).__name__}({', '.join(fields)})"


@final
class _VersionInfo(_Record):
    __name__ = "version_info"
    __module__ = "sys"
    __slots__ = ()
    __match_args__ = ("major", "minor", "micro", "releaselevel", "serial")

    major = 3
    minor = 11
    micro = 7
    releaselevel = "final"
    serial = 0

    @classmethod
    def _instance(cls) -> Any:
        return rt.wrap(cls, (cls.major, cls.minor, cls.micro, cls.releaselevel, cls.serial))


@final
class _FloatInfo(_Record):
    __name__ = "float_info"
    __module__ = "sys"
    __slots__ = ()
    __match_args__ = (
        "max",
        "max_exp",
        "max_10_exp",
        "min",
        "min_exp",
        "min_10_exp",
        "dig",
        "mant_dig",
        "epsilon",
        "radix",
        "rounds",
    )

    max = 1.7976931348623157e308
    max_exp = 1024
    max_10_exp = 308
    min = 2.2250738585072014e-308
    min_exp = -1021
    min_10_exp = -307
    dig = 15
    mant_dig = 53
    epsilon = 2.220446049250313e-16
    radix = 2
    rounds = 1

    @classmethod
    def _instance(cls) -> Any:
        return rt.wrap(
            cls,
            (
                cls.max,
                cls.max_exp,
                cls.max_10_exp,
                cls.min,
                cls.min_exp,
                cls.min_10_exp,
                cls.dig,
                cls.mant_dig,
                cls.epsilon,
                cls.radix,
                cls.rounds,
            ),
        )


@final
class _IntInfo(_Record):
    __name__ = "int_info"
    __module__ = "sys"
    __slots__ = ()
    __match_args__ = (
        "bits_per_digit",
        "sizeof_digit",
        "default_max_str_digits",
        "str_digits_check_threshold",
    )

    bits_per_digit = 30
    sizeof_digit = 4
    default_max_str_digits = 4300
    str_digits_check_threshold = 640

    @classmethod
    def _instance(cls) -> Any:
        return rt.wrap(
            cls,
            (
                cls.bits_per_digit,
                cls.sizeof_digit,
                cls.default_max_str_digits,
                cls.str_digits_check_threshold,
            ),
        )


@final
class _HashInfo(_Record):
    __name__ = "hash_info"
    __module__ = "sys"
    __slots__ = ()
    __match_args__ = (
        "width",
        "modulus",
        "inf",
        "nan",
        "imag",
        "algorithm",
        "hash_bits",
        "seed_bits",
        "cutoff",
    )

    width = 64
    modulus = 2305843009213693951
    inf = 314159
    nan = 0
    imag = 1000003
    algorithm = "siphash13"
    hash_bits = 64
    seed_bits = 128
    cutoff = 0

    @classmethod
    def _instance(cls) -> Any:
        return rt.wrap(
            cls,
            (
                cls.width,
                cls.modulus,
                cls.inf,
                cls.nan,
                cls.imag,
                cls.algorithm,
                cls.hash_bits,
                cls.seed_bits,
                cls.cutoff,
            ),
        )


@final
class _Flags(_Record):
    __name__ = "flags"
    __module__ = "sys"
    __slots__ = ()
    __match_args__ = (
        "debug",
        "inspect",
        "interactive",
        "optimize",
        "dont_write_bytecode",
        "no_user_site",
        "no_site",
        "ignore_environment",
        "verbose",
        "bytes_warning",
        "quiet",
        "hash_randomization",
        "isolated",
        "dev_mode",
        "utf8_mode",
        "warn_default_encoding",
        "safe_path",
        "int_max_str_digits",
    )

    debug = 0
    inspect = 0
    interactive = 0
    optimize = 0
    dont_write_bytecode = 0
    no_user_site = 0
    no_site = 0
    ignore_environment = 0
    verbose = 0
    bytes_warning = 0
    quiet = 0
    hash_randomization = 1
    isolated = 0
    dev_mode = False
    utf8_mode = 0
    warn_default_encoding = 0
    safe_path = False
    int_max_str_digits = -1

    @classmethod
    def _instance(cls) -> Any:
        return rt.wrap(
            cls,
            (
                cls.debug,
                cls.inspect,
                cls.interactive,
                cls.optimize,
                cls.dont_write_bytecode,
                cls.no_user_site,
                cls.no_site,
                cls.ignore_environment,
                cls.verbose,
                cls.bytes_warning,
                cls.quiet,
                cls.hash_randomization,
                cls.isolated,
                cls.dev_mode,
                cls.utf8_mode,
                cls.warn_default_encoding,
                cls.safe_path,
                cls.int_max_str_digits,
            ),
        )


version_info = _VersionInfo._instance()
float_info = _FloatInfo._instance()
int_info = _IntInfo._instance()
hash_info = _HashInfo._instance()
flags = _Flags._instance()
