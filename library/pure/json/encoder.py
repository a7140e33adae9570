"""From values to JSON."""

from minipython_json import JSONEncoder as JSONEncoder
from minipython_json import encode_basestring as encode_basestring
from minipython_json import encode_basestring_ascii as encode_basestring_ascii

INFINITY = float("inf")
