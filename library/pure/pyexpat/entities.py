"""General entities, and the values of attributes, which may refer to them."""

from . import errors, tokens
from .tokens import Fault, Unfinished

# Entities may multiply the size of a document only so far, once it is large.
_LARGE_SIZE = 8 << 20
_MOST_GROWTH = 100
_DEEPEST_NESTING = 1000


class Entity:
    def __init__(self, base: str | None) -> None:
        self.base = base
        self.value: str | None = None
        self.system: str | None = None
        self.public: str | None = None
        self.notation: str | None = None


class Entities:
    def __init__(self) -> None:
        self.declared: dict[str, Entity] = {}
        self.open: list[str] = []
        self.is_standalone = self.has_unread_declarations = False
        self.direct_size = self._expanded_size = 0

    def find(self, name: str, place: int) -> Entity | None:
        """`None` if it may be declared where the parser does not read."""
        entity = self.declared.get(name)
        if entity is None and (self.is_standalone or not self.has_unread_declarations):
            raise Fault(errors.XML_ERROR_UNDEFINED_ENTITY, place)
        if entity is not None and entity.notation is not None:
            raise Fault(errors.XML_ERROR_BINARY_ENTITY_REF, place)
        return entity

    def enter(self, name: str, place: int) -> str:
        """The entity's text. The caller takes the name off `open` again."""
        value = self.declared[name].value
        if value is None:
            raise Fault(errors.XML_ERROR_ATTRIBUTE_EXTERNAL_ENTITY_REF, place)
        if name in self.open or len(self.open) == _DEEPEST_NESTING:
            raise Fault(errors.XML_ERROR_RECURSIVE_ENTITY_REF, place)
        self._expanded_size += len(value)
        if self._expanded_size > max(_LARGE_SIZE, _MOST_GROWTH * self.direct_size):
            raise Fault(errors.XML_ERROR_AMPLIFICATION_LIMIT_BREACH, place)
        self.open.append(name)
        return value

    def attribute_value(self, raw: str, place: int, tag: int) -> str:
        """`raw` starts at `place`. Some faults are reported at the start of the tag instead."""
        if "&" not in raw:
            return self._blanked(raw)
        pieces, done = [], 0
        while (start := raw.find("&", done)) >= 0:
            pieces.append(self._blanked(raw[done:start]))
            here = place if self.open else place + start
            try:
                done = tokens.reference_end(raw, start)
            except (Fault, Unfinished):
                raise tokens.invalid(here) from None
            name = raw[start + 1 : done - 1]
            character = tokens.character_of(name, here)
            if character is not None:
                pieces.append(character)
            elif self.find(name, here if name in self.declared else tag) is not None:
                inner = self.enter(name, here if not self.open else tag)
                if "<" in inner:
                    raise tokens.invalid(tag)
                pieces.append(self.attribute_value(inner, tag, tag))
                self.open.pop()
        return "".join(pieces) + self._blanked(raw[done:])

    @staticmethod
    def _blanked(text: str) -> str:
        if text.isprintable():
            return text
        return tokens.with_line_feeds(text).replace("\n", " ").replace("\t", " ")


def collapsed(value: str) -> str:
    """As an attribute that is not `CDATA` has it."""
    return " ".join(filter(None, value.split(" ")))
