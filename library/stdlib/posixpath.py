"""Paths as text, which is `os.path`. The work is done on strings, and bytes are converted."""

from typing import Any

from .. import _runtime as rt
from ._environment import environ
from ._file_names import getcwd, readlink
from ._file_status import DIRECTORY, LINK, REGULAR, fstat, kind_of, lstat, stat
from ._identity import getuid
from ._path_names import encoded, fsdecode, fspath

curdir = "."
pardir = ".."
extsep = "."
sep = "/"
pathsep = ":"
defpath = "/bin:/usr/bin"
altsep = None
devnull = "/dev/null"
supports_unicode_filenames = False


def _as(model: Any, text: str) -> Any:
    return text if isinstance(model, str) else encoded(text)


def _converted(change: Any, path: Any) -> Any:
    name = fspath(path)
    return _as(name, change(fsdecode(name)))


def _component(model: Any, part: Any, function: str) -> Any:
    """The text of a further argument, which must be of the same sort as the first."""
    if not isinstance(part, (str, bytes)) and rt.special(part, "__fspath__") is rt.OMITTED:
        kinds = "str, bytes, or os.PathLike object"
        raise TypeError(f"{function}() argument must be {kinds}, not {rt.type_name(part)!r}")
    name = fspath(part)
    if isinstance(name, str) != isinstance(model, str):
        raise TypeError("Can't mix strings and bytes in path components")
    return fsdecode(name)


def normcase(s: Any) -> Any:
    return fspath(s)


def isabs(s: Any) -> Any:
    return fsdecode(s).startswith("/")


def join(a: Any, *p: Any) -> Any:
    first = fspath(a)
    joined = fsdecode(first)
    for part in p:
        text = _component(first, part, "join")
        if text.startswith("/") or not joined:
            joined = text
        else:
            joined += text if joined.endswith("/") else "/" + text
    return _as(first, joined)


def split(p: Any) -> Any:
    name = fspath(p)
    text = fsdecode(name)
    start = text.rfind("/") + 1
    return _as(name, text[:start].rstrip("/") or text[:start]), _as(name, text[start:])


def dirname(p: Any) -> Any:
    return split(p)[0]


def basename(p: Any) -> Any:
    return split(p)[1]


def splitext(p: Any) -> Any:
    name = fspath(p)
    text = fsdecode(name)
    start, dot = text.rfind("/") + 1, text.rfind(".")
    if dot < start or not text[start:dot].strip("."):
        dot = len(text)
    return _as(name, text[:dot]), _as(name, text[dot:])


def splitdrive(p: Any) -> Any:
    name = fspath(p)
    return name[:0], name


def _parts(text: str) -> list[str]:
    return [part for part in text.split("/") if part and part != "."]


@rt.shared
def _normal(text: str) -> str:
    slashes = len(text) - len(text.lstrip("/"))
    kept: list[str] = []
    for part in _parts(text):
        if part == ".." and kept and kept[-1] != "..":
            kept.pop()
        elif part != ".." or not slashes:
            kept.append(part)
    # POSIX lets exactly two slashes mean something else.
    return "/" * (1 if slashes > 2 else slashes) + "/".join(kept) or "."


def _absolute(text: str) -> str:
    return _normal(text if text.startswith("/") else join(getcwd(), text))


def normpath(path: Any) -> Any:
    return _converted(_normal, path)


def abspath(path: Any) -> Any:
    return _converted(_absolute, path)


@rt.shared
def _resolved(folder: str, text: str, strict: bool, open_links: Any) -> Any:
    """The path, and whether it is free of loops. `open_links` are being followed."""
    reached = "/" if text.startswith("/") else folder
    parts = _parts(text)
    for place, part in enumerate(parts):
        step = dirname(reached) if part == ".." else join(reached, part)
        if strict:
            lstat(step)
        if part == ".." or not islink(step):
            reached = step
            continue
        if step in open_links:
            if strict:
                stat(step)
            reached, is_sound = step, False
        else:
            reached, is_sound = _resolved(reached, readlink(step), strict, open_links + [step])
        if not is_sound:
            return join(reached, "/".join(parts[place + 1 :])), False
    return reached, True


def realpath(filename: Any, *, strict: Any = False) -> Any:
    name = fspath(filename)
    text = fsdecode(name)
    if "\0" in text:
        raise ValueError("embedded null byte")
    folder = "/" if text.startswith("/") else getcwd()
    return _as(name, _normal(_resolved(folder, text, bool(strict), [])[0]))


def relpath(path: Any, start: Any = None) -> Any:
    if not path:
        raise ValueError("no path specified")
    name = fspath(path)
    origin = "." if start is None else _component(name, fspath(start), "relpath")
    here, there = _parts(_absolute(origin)), _parts(_absolute(fsdecode(name)))
    shared = _shared_length(here, there)
    return _as(name, "/".join([".."] * (len(here) - shared) + there[shared:]) or ".")


def _shared_length(left: Any, right: Any) -> int:
    count = 0
    while count < len(left) and count < len(right) and left[count] == right[count]:
        count += 1
    return count


def commonprefix(m: Any) -> Any:
    if not m:
        return ""
    paths = m if isinstance(m[0], (list, tuple)) else [fspath(path) for path in m]
    least = min(paths)
    return least[: _shared_length(least, max(paths))]


def commonpath(paths: Any) -> Any:
    if not paths:
        raise ValueError("commonpath() arg is an empty sequence")
    names = [fspath(path) for path in paths]
    texts = [_component(names[0], name, "commonpath") for name in names]
    if any(isabs(text) != isabs(texts[0]) for text in texts):
        raise ValueError("Can't mix absolute and relative paths")
    shared = commonprefix([_parts(text) for text in texts])
    return _as(names[0], ("/" if isabs(texts[0]) else "") + "/".join(shared))


def _with_home(text: str) -> str:
    from . import pwd

    first, slash, rest = text.partition("/")
    if not first.startswith("~"):
        return text
    try:
        if first != "~":
            home = pwd.getpwnam(first[1:]).pw_dir
        else:
            home = environ["HOME"] if "HOME" in environ else pwd.getpwuid(getuid()).pw_dir
    except KeyError:
        return text
    return f"{home.rstrip('/')}{slash}{rest}" or "/"


def expanduser(path: Any) -> Any:
    return _converted(_with_home, path)


def _with_variables(text: str) -> str:
    done = ""
    while (start := text.find("$")) >= 0:
        end = start + 1
        while end < len(text) and text[end].isascii() and (text[end].isalnum() or text[end] == "_"):
            end += 1
        name = text[start + 1 : end]
        if text.startswith("${", start) and "}" in text[start:]:
            end = text.index("}", start) + 1
            name = text[start + 2 : end - 1]
        done += text[:start] + environ.get(name, text[start:end])
        text = text[end:]
    return done + text


def expandvars(path: Any) -> Any:
    return _converted(_with_variables, path)


def exists(path: Any) -> Any:
    return kind_of(path, True) != 0


def lexists(path: Any) -> Any:
    return kind_of(path, False) != 0


def isfile(path: Any) -> Any:
    return kind_of(path, True) == REGULAR


def isdir(s: Any) -> Any:
    return kind_of(s, True) == DIRECTORY


def islink(path: Any) -> Any:
    return kind_of(path, False) == LINK


def ismount(path: Any) -> Any:
    if kind_of(path, False) != DIRECTORY:
        return False
    own, parent = lstat(path), lstat(realpath(fsdecode(path) + "/.."))
    return own.st_dev != parent.st_dev or own.st_ino == parent.st_ino


def getsize(filename: Any) -> Any:
    return stat(filename).st_size


def getmtime(filename: Any) -> Any:
    return stat(filename).st_mtime


def getatime(filename: Any) -> Any:
    return stat(filename).st_atime


def getctime(filename: Any) -> Any:
    return stat(filename).st_ctime


def samestat(s1: Any, s2: Any) -> Any:
    return s1.st_ino == s2.st_ino and s1.st_dev == s2.st_dev


def samefile(f1: Any, f2: Any) -> Any:
    return samestat(stat(f1), stat(f2))


def sameopenfile(fp1: Any, fp2: Any) -> Any:
    return samestat(fstat(fp1), fstat(fp2))
