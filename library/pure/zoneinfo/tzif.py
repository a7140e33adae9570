"""Reads a zone's file, in the TZif format."""

from __future__ import annotations

import struct

from .rules import DAY, HOUR, Changes, Period, Rule

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


def _unpack(file: Any, layout: str) -> Any:
    return struct.unpack(layout, file.read(struct.calcsize(layout)))


def _read_block(file: Any, time_code: str) -> Any:
    """A kind of period is its offset, whether it saves daylight, and its name."""
    if file.read(4) != b"TZif":
        raise ValueError("Invalid TZif file: magic not found")
    version, universal, standard, leaps, changes, kinds, letters = _unpack(file, ">B15x6L")
    instants = list(_unpack(file, f">{changes}{time_code}"))
    order = list(file.read(changes))
    records = [_unpack(file, ">l?B") for _ in range(kinds)]
    names = file.read(letters)
    file.read(leaps * struct.calcsize(f">{time_code}l") + standard + universal)
    named = [(offset, saves, names[at:].partition(b"\0")[0]) for offset, saves, at in records]
    return version, instants, order, named


def _savings(order: list[int], kinds: Any) -> dict[int, int]:
    """The file does not say how much a kind saves, so compare it with a standard neighbour."""
    savings: dict[int, int] = {}
    for place in range(1, len(order)):
        offset, saves, _ = kinds[order[place]]
        for neighbour in [order[place - 1], *order[place + 1 : place + 2]] if saves else ():
            other_offset, other_saves, _ = kinds[neighbour]
            if not other_saves and other_offset != offset:
                savings.setdefault(order[place], offset - other_offset)
    return savings


class History:
    """The listed changes of a zone, and the rule for the years after them."""

    def __init__(self, file: Any) -> None:
        version, instants, order, kinds = _read_block(file, "l")
        footer = ""
        if version:
            _, instants, order, kinds = _read_block(file, "q")
            footer = file.read().decode().split("\n")[1]
        savings = _savings(order, kinds)
        periods = [
            Period(offset, savings.get(kind, HOUR) if saves else 0, name.decode())
            for kind, (offset, saves, name) in enumerate(kinds)
        ]
        first = next((period for period in periods if not period.saving), periods[0])
        self._listed = Changes(instants, [first] + [periods[kind] for kind in order])
        self._rule = Rule(footer) if footer else None
        self._years: dict[int, Changes] = {}
        is_fixed = len(periods) == 1 and not (self._rule and self._rule.summer)
        self.only_period = first if is_fixed else None

    def changes_near(self, time: int, year: int) -> Changes:
        """The time is an instant or a reading, which differ by less than a day."""
        instants = self._listed.instants
        if self._rule is None or instants and time <= instants[-1] + DAY:
            return self._listed
        if year not in self._years:
            self._years[year] = self._rule.changes_in(year)
        return self._years[year]
