"""The concrete streams, under the name of their module in CPython."""

from io import DEFAULT_BUFFER_SIZE as DEFAULT_BUFFER_SIZE
from io import BufferedRandom as BufferedRandom
from io import BufferedReader as BufferedReader
from io import BufferedRWPair as BufferedRWPair
from io import BufferedWriter as BufferedWriter
from io import BytesIO as BytesIO
from io import FileIO as FileIO
from io import IncrementalNewlineDecoder as IncrementalNewlineDecoder
from io import StringIO as StringIO
from io import TextIOWrapper as TextIOWrapper
from io import UnsupportedOperation as UnsupportedOperation
from io import open as open
