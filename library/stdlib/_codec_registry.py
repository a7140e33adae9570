"""Finding a codec by its name."""

from typing import Any

from .. import _runtime as rt
from ..builtins import codecs
from ..builtins.other_codecs import converters, fail_transform

# The functions given to `codecs.register`, and what they have found.
searches: list[Any] = []
found: dict[str, Any] = {}

# The names of each codec that only the library has, with the one that `lookup` shows first.
_TEXT_CODECS = "utf-7 utf_7 u7 utf7 unicode_1_1_utf_7,punycode,idna,charmap,undefined"
_TRANSFORMS = (
    "base64 base64_codec base_64,hex hex_codec,quopri quopri_codec quotedprintable "
    "quoted_printable,rot-13 rot_13 rot13,uu uu_codec,zlib zlib_codec zip"
)


def _normal_name(encoding: str) -> str:
    kept = [it if it.isascii() and it.isalnum() or it == "." else " " for it in encoding.lower()]
    return "_".join("".join(kept).split())


@rt.shared
def _title_in(table: str, name: str) -> str:
    for aliases in table.split(","):
        if name in aliases.split():
            return aliases.split()[0]
    return ""


def open_to_strings() -> None:
    """From now on, `str.encode` and `bytes.decode` ask the registry."""
    if not converters:
        converters.append(_convert)


@rt.shared
def info_named(encoding: str) -> Any:
    from _codec_classes.catalogue import info_of  # type: ignore[import-not-found]

    open_to_strings()
    codec, name = rt.codec_named(encoding), _normal_name(encoding)
    if codec >= 0:
        module = "iso8859_1" if codec == codecs.LATIN_1 else rt.codec_module(codec)
        return info_of(module.replace("_", "-"))
    if title := _title_in(_TEXT_CODECS, name) or _title_in(_TRANSFORMS, name):
        return info_of(title)
    if name in found:
        return found[name]
    for function in searches:
        info = function(name)
        if info is not None:
            if not isinstance(info, tuple) or len(info) != 4:
                raise TypeError("codec search functions must return 4-tuples")
            found[name] = info
            return info
    codecs.fail_lookup(encoding)


@rt.shared
def result_of(action: str, value: Any, encoding: str, errors: str) -> Any:
    """`action` is "encode" or "decode"."""
    answer = info_named(encoding)[action == "decode"](value, errors)
    if not isinstance(answer, tuple) or len(answer) != 2:
        kinds = "object, integer" if action == "encode" else "object,integer"
        raise TypeError(f"{action}r must return a tuple ({kinds})")
    return answer[0]


def _convert(action: str, value: Any, encoding: str, errors: str) -> Any:
    if _title_in(_TRANSFORMS, _normal_name(encoding)):
        fail_transform(action, encoding)
    result, wanted = (
        result_of(action, value, encoding, errors),
        bytes if action == "encode" else str,
    )
    if not isinstance(result, wanted):
        raise TypeError(
            f"'{encoding}' {action}r returned '{rt.type_name(result)}' instead of "
            f"'{wanted.__name__}'; use codecs.{action}() to {action} to arbitrary types"
        )
    return result
