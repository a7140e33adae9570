"""The C locale, which is the only one, with UTF-8 for its characters."""

from typing import Any

from .. import _runtime as rt

LC_CTYPE = 0
LC_NUMERIC = 1
LC_TIME = 2
LC_COLLATE = 3
LC_MONETARY = 4
LC_MESSAGES = 5
LC_ALL = 6
CHAR_MAX = 127

_WITH_UTF_8 = "C.UTF-8"
_names = [_WITH_UTF_8, "C", "C", "C", "C", "C"]
_CATEGORIES = ("LC_CTYPE", "LC_NUMERIC", "LC_TIME", "LC_COLLATE", "LC_MONETARY", "LC_MESSAGES")


class Error(Exception):
    pass


def _supported(locale: Any) -> str:
    """The user's own choice, which is the empty name, is taken to be C."""
    name = locale if isinstance(locale, str) else ".".join([it for it in locale if it]) or "C"
    if name in ("C", "POSIX"):
        return "C"
    if name.lower().replace("-", "") not in ("", "c.utf8"):
        raise Error("unsupported locale setting")
    return _WITH_UTF_8


def setlocale(category: Any, locale: Any = None) -> str:
    if not LC_CTYPE <= rt.index(category) <= LC_ALL:
        raise Error("locale query failed" if locale is None else "unsupported locale setting")
    chosen = range(LC_ALL) if category == LC_ALL else range(category, category + 1)
    if isinstance(locale, str) and "=" in locale and category == LC_ALL:
        _names[:] = [_supported(part.partition("=")[2]) for part in locale.split(";")][:LC_ALL]
    elif locale is not None:
        _names[chosen.start : chosen.stop] = [_supported(locale)] * len(chosen)
    if len({_names[each] for each in chosen}) == 1:
        return _names[chosen.start]
    return ";".join([f"{_CATEGORIES[each]}={_names[each]}" for each in chosen])


def getlocale(category: Any = 0) -> Any:
    name = setlocale(category)
    if ";" in name:
        raise TypeError("category LC_ALL is not supported")
    return (None, None) if name == "C" else ("C", "UTF-8")


def getdefaultlocale(envvars: Any = None) -> Any:
    return "C", "UTF-8"


def getencoding() -> str:
    return "UTF-8"


def getpreferredencoding(do_setlocale: Any = True) -> str:
    return getencoding()


def normalize(localename: str) -> str:
    """There are no aliases."""
    return "C" if localename.upper() in ("C", "POSIX") else localename


def localeconv() -> Any:
    texts = (
        "int_curr_symbol currency_symbol mon_decimal_point mon_thousands_sep positive_sign "
        "negative_sign thousands_sep"
    )
    numbers = (
        "int_frac_digits frac_digits p_cs_precedes p_sep_by_space n_cs_precedes n_sep_by_space "
        "p_sign_posn n_sign_posn"
    )
    facts: Any = {"decimal_point": ".", "grouping": [], "mon_grouping": []}
    return facts | dict.fromkeys(texts.split(), "") | dict.fromkeys(numbers.split(), CHAR_MAX)


def strcoll(left: str, right: str, /) -> int:
    return (left > right) - (left < right)


def strxfrm(text: str, /) -> str:
    return text


def format_string(f: Any, val: Any, grouping: Any = False, monetary: Any = False) -> Any:
    return f % val


def currency(
    val: Any, symbol: Any = True, grouping: Any = False, international: Any = False
) -> Any:
    raise ValueError("Currency formatting is not possible using the 'C' locale.")


def str_(val: Any) -> Any:
    return "%.12g" % val


def delocalize(string: str) -> str:
    return string


def localize(string: str, grouping: Any = False, monetary: Any = False) -> str:
    return string


def atof(string: Any, func: Any = rt.OMITTED) -> Any:
    return float(string) if func is rt.OMITTED else func(string)


def atoi(string: Any) -> int:
    return int(string)
