"""The part of `os` that modules look for under its older name."""

from ._environment import environb
from ._file_names import getcwd as getcwd
from ._identity import getpid as getpid
from ._identity import uname as uname
from ._identity import uname_result as uname_result

environ = environb
