"""Tags, their attributes and their namespaces."""

from typing import Any

from . import errors, tokens
from .entities import Entities, collapsed
from .events import Events
from .tokens import SPACE, Fault, expect, invalid, peek, space_end

_XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"
_XMLNS_NAMESPACE = "http://www.w3.org/2000/xmlns/"

# For each element and attribute: whether its type is `CDATA`, and its default.
Declarations = dict[str, dict[str, tuple[bool, str | None]]]


class _Open:
    """An element that has started, and the prefixes that it binds, each with its outer meaning."""

    def __init__(self, written: str) -> None:
        self.written = self.name = written
        self.hidden: list[tuple[str | None, str | None]] = []


class Elements:
    """An entity may not close the first `floor` of the open elements."""

    def __init__(
        self, events: Events, entities: Entities, declared: Declarations, separator: str | None
    ) -> None:
        self.open: list[_Open] = []
        self.floor = 0
        self._events, self._entities, self._declared = events, entities, declared
        self._separator = separator
        self._bound: dict[str | None, str | None] = {"xml": _XML_NAMESPACE}

    def nested(self, events: Events) -> "Elements":
        made = Elements(events, self._entities, self._declared, self._separator)
        made._bound = self._bound.copy()
        return made

    def _name_end(self, text: str, start: int) -> int:
        end = tokens.name_end(text, start)
        if self._separator is not None and (colon := text.find(":", start, end)) >= 0:
            if colon == start:
                raise invalid(start)
            if not tokens.starts_name(text[colon + 1]):
                raise invalid(colon + 1)
            if (second := text.find(":", colon + 1, end)) >= 0:
                raise invalid(second)
        return end

    # '<' Name (S Attribute)* S? '/'? '>'
    def start_tag(self, text: str, start: int) -> int:
        place = self._name_end(text, start + 1)
        element, spans = _Open(text[start + 1 : place]), []
        while text[place] in SPACE and peek(text, place := space_end(text, place)) not in "/>":
            name_end = self._name_end(text, place)
            opening = space_end(text, expect(text, space_end(text, name_end), "="))
            closing = _value_end(text, opening)
            spans.append((place, name_end, opening + 1, closing))
            peek(text, place := closing + 1)
        is_empty = text[place] == "/"
        end = expect(text, place + is_empty, ">")

        written: dict[str, str] = {}
        for first, name_end, opening, closing in spans:
            name = text[first:name_end]
            if name in written:
                raise Fault(errors.XML_ERROR_DUPLICATE_ATTRIBUTE, first)
            written[name] = self._entities.attribute_value(text[opening:closing], opening, start)
        self._start(element, written, "" if is_empty else text[start:end], start)
        if is_empty:
            self._end("" if self._events.StartElementHandler else text[start:end])
        return end

    def _start(self, element: _Open, values: dict[str, str], source: str, place: int) -> None:
        events = self._events
        if element.written in self._declared:
            self._apply_declarations(self._declared[element.written], values)
        if self._separator is not None:
            values = self._resolved(element, values, place)
        element.name = events._interned(element.name)
        self.open.append(element)
        attributes: Any = [] if events.ordered_attributes else {}
        for name, value in values.items():
            if events.ordered_attributes:
                attributes += [events._interned(name), value]
            else:
                attributes[events._interned(name)] = value
        events._send(events.StartElementHandler, source, element.name, attributes)

    def _apply_declarations(
        self, declared: dict[str, tuple[bool, str | None]], values: dict[str, str]
    ) -> None:
        for name, (is_cdata, default) in declared.items():
            if name in values:
                values[name] = values[name] if is_cdata else collapsed(values[name])
            elif default is not None:
                is_binding = self._separator is not None and name.partition(":")[0] == "xmlns"
                if is_binding or not self._events.specified_attributes:
                    values[name] = default

    def _resolved(self, element: _Open, values: dict[str, str], place: int) -> dict[str, str]:
        """Binds what the attributes declare, and gives the others by their full names."""
        for name, value in values.items():
            if name == "xmlns" or name.startswith("xmlns:"):
                self._bind(element, name[6:] or None, value, place)
        resolved = {}
        seen = set()
        for name, value in values.items():
            prefix, colon, local = name.partition(":")
            if prefix != "xmlns":
                resolved[self._full_name(name, place) if colon else name] = value
                if colon:
                    if (self._bound[prefix], local) in seen:
                        raise Fault(errors.XML_ERROR_DUPLICATE_ATTRIBUTE, place)
                    seen.add((self._bound[prefix], local))
        element.name = self._full_name(element.written, place)
        return resolved

    def _bind(self, element: _Open, prefix: str | None, uri: str, place: int) -> None:
        if prefix is not None and not uri:
            raise Fault(errors.XML_ERROR_UNDECLARING_PREFIX, place)
        if prefix == "xmlns":
            raise Fault(errors.XML_ERROR_RESERVED_PREFIX_XMLNS, place)
        if self._separator and self._separator in ' "<>\\^`{|}' and self._separator in uri:
            raise Fault(errors.XML_ERROR_SYNTAX, place)
        if prefix == "xml" and uri != _XML_NAMESPACE:
            raise Fault(errors.XML_ERROR_RESERVED_PREFIX_XML, place)
        if prefix != "xml" and uri in (_XML_NAMESPACE, _XMLNS_NAMESPACE):
            raise Fault(errors.XML_ERROR_RESERVED_NAMESPACE_URI, place)
        element.hidden.append((prefix, self._bound.get(prefix)))
        self._bound[prefix] = uri or None
        self._events._send(self._events.StartNamespaceDeclHandler, "", prefix, uri or None)

    def _full_name(self, written: str, place: int) -> str:
        prefix, _, local = written.rpartition(":")
        uri = self._bound.get(prefix or None)
        if uri is None:
            if prefix:
                raise Fault(errors.XML_ERROR_UNBOUND_PREFIX, place)
            return written
        shows_prefix = prefix and self._events.namespace_prefixes
        return (self._separator or "").join([uri, local, prefix] if shows_prefix else [uri, local])

    # '</' Name S? '>'
    def end_tag(self, text: str, start: int) -> int:
        name_end = tokens.name_end(text, start + 2)
        end = expect(text, space_end(text, name_end), ">")
        if len(self.open) == self.floor:
            raise Fault(errors.XML_ERROR_ASYNC_ENTITY, start)
        if text[start + 2 : name_end] != self.open[-1].written:
            raise Fault(errors.XML_ERROR_TAG_MISMATCH, start + 2)
        self._end(text[start:end])
        return end

    def _end(self, source: str) -> None:
        element, events = self.open.pop(), self._events
        events._send(events.EndElementHandler, source, element.name)
        for prefix, outer in reversed(element.hidden):
            self._bound[prefix] = outer
            events._send(events.EndNamespaceDeclHandler, "", prefix)


def _value_end(text: str, opening: int) -> int:
    quote = peek(text, opening)
    if quote != '"' and quote != "'":
        raise invalid(opening)
    place = opening + 1
    while (character := peek(text, place)) != quote:
        if character == "<" or not tokens.is_character(ord(character)):
            raise invalid(place)
        place = tokens.reference_end(text, place) if character == "&" else place + 1
    return place
