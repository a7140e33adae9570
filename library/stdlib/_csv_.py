"""What `csv` is built on: dialects, and the reader and writer of rows."""

from ._csv_dialects import QUOTE_ALL as QUOTE_ALL
from ._csv_dialects import QUOTE_MINIMAL as QUOTE_MINIMAL
from ._csv_dialects import QUOTE_NONE as QUOTE_NONE
from ._csv_dialects import QUOTE_NONNUMERIC as QUOTE_NONNUMERIC
from ._csv_dialects import Dialect as Dialect
from ._csv_dialects import Error as Error
from ._csv_dialects import get_dialect as get_dialect
from ._csv_dialects import list_dialects as list_dialects
from ._csv_dialects import register_dialect as register_dialect
from ._csv_dialects import unregister_dialect as unregister_dialect
from ._csv_reading import Reader as Reader
from ._csv_reading import field_size_limit as field_size_limit
from ._csv_reading import reader as reader
from ._csv_writing import Writer as Writer
from ._csv_writing import writer as writer

__version__ = "1.0"

# `csv` imports these from a later Python. A dialect refuses them.
QUOTE_STRINGS = 4
QUOTE_NOTNULL = 5
