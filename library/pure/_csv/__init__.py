"""What `csv` is built on: dialects, and the reader and writer of rows."""

from .dialects import QUOTE_ALL as QUOTE_ALL
from .dialects import QUOTE_MINIMAL as QUOTE_MINIMAL
from .dialects import QUOTE_NONE as QUOTE_NONE
from .dialects import QUOTE_NONNUMERIC as QUOTE_NONNUMERIC
from .dialects import Dialect as Dialect
from .dialects import Error as Error
from .dialects import get_dialect as get_dialect
from .dialects import list_dialects as list_dialects
from .dialects import register_dialect as register_dialect
from .dialects import unregister_dialect as unregister_dialect
from .reading import Reader as Reader
from .reading import field_size_limit as field_size_limit
from .reading import reader as reader
from .writing import Writer as Writer
from .writing import writer as writer

__version__ = "1.0"

# `csv` imports these from a later Python. A dialect refuses them.
QUOTE_STRINGS = 4
QUOTE_NOTNULL = 5
