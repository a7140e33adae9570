"""What `importlib` needs to know about the modules and the files in the executable."""

from typing import Any

from .. import _runtime as rt
from ..builtins.importing import carried_file as carried_file
from ..builtins.importing import hooked_spec as hooked_spec
from ..builtins.importing import module_from_spec as module_from_spec
from ..builtins.importing import origins
from ..builtins.importing import run_again as run_again
from ..builtins.importing import run_source as run_source


def module_files() -> Any:
    """The file of each module that can be imported, or `None`, by its name."""
    rt.expose_modules()
    return origins


def carried_paths() -> Any:
    rt.carry_data_files()
    return rt.carried_paths()


def calling_module() -> Any:
    return rt.calling_module()


def source_line(file: str, line: int) -> Any:
    return rt.source_line(file, line)
