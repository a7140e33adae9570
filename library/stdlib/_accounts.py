"""The files that list users and groups."""

from typing import Any

from ._path_names import decoded


def records_in(path: str, field_count: int) -> Any:
    try:
        with open(path, "rb") as file:
            records = [line.split(":") for line in decoded(file.read()).split("\n")]
    except OSError:
        return []
    return [fields for fields in records if len(fields) == field_count and fields[2].isdigit()]
