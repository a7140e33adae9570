"""The builtin categories of warnings."""

from .exceptions import Exception_


class Warning_(Exception_):
    pass


class BytesWarning_(Warning_):
    pass


class DeprecationWarning_(Warning_):
    pass


class EncodingWarning_(Warning_):
    pass


class FutureWarning_(Warning_):
    pass


class ImportWarning_(Warning_):
    pass


class PendingDeprecationWarning_(Warning_):
    pass


class ResourceWarning_(Warning_):
    pass


class RuntimeWarning_(Warning_):
    pass


class SyntaxWarning_(Warning_):
    pass


class UnicodeWarning_(Warning_):
    pass


class UserWarning_(Warning_):
    pass
