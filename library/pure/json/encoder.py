"""From values to JSON."""

from _json import JSONEncoder as JSONEncoder
from _json import encode_basestring as encode_basestring
from _json import encode_basestring_ascii as encode_basestring_ascii

INFINITY = float("inf")
