"""What the package `json` offers. A lazy module cannot be a package itself."""

from ._json_reading import JSONDecodeError as JSONDecodeError
from ._json_reading import JSONDecoder as JSONDecoder
from ._json_reading import detect_encoding as detect_encoding
from ._json_reading import load as load
from ._json_reading import loads as loads
from ._json_reading import make_scanner as make_scanner
from ._json_reading import scanstring as scanstring
from ._json_writing import JSONEncoder as JSONEncoder
from ._json_writing import dump as dump
from ._json_writing import dumps as dumps
from ._json_writing import encode_basestring as encode_basestring
from ._json_writing import encode_basestring_ascii as encode_basestring_ascii
