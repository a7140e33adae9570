"""The classes of `codecs`."""

from .bases import BufferedIncrementalDecoder as BufferedIncrementalDecoder
from .bases import BufferedIncrementalEncoder as BufferedIncrementalEncoder
from .bases import Codec as Codec
from .bases import CodecInfo as CodecInfo
from .bases import IncrementalDecoder as IncrementalDecoder
from .bases import IncrementalEncoder as IncrementalEncoder
from .streams import StreamReader as StreamReader
from .streams import StreamReaderWriter as StreamReaderWriter
from .streams import StreamRecoder as StreamRecoder
from .streams import StreamWriter as StreamWriter
