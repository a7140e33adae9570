"""`_string`: the parts of a format string."""

from ._formatter import formatter_field_name_split as formatter_field_name_split
from ._formatter import formatter_parser as formatter_parser
