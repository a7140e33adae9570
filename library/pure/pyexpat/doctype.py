"""The document type. Each declaration is read whole before it has any effect."""

from typing import Any

from . import errors, tokens
from .declarations import Declaration
from .elements import Declarations
from .entities import Entities, Entity, collapsed
from .events import Events
from .tokens import Fault, Unfinished


class Doctype:
    def __init__(self, events: Events, entities: Entities) -> None:
        self.attributes: Declarations = {}
        self.has_started = self.is_open = False
        self._events, self._entities = events, entities
        self._parameters: dict[str, Entity] = {}
        # What follows a parameter entity that is not read might be overridden by it.
        self._is_ignoring = False

    def _report(self, declaration: Declaration, handler: Any, calls: list[Any]) -> int:
        if handler is None:
            for token in declaration.source:
                self._events._default(token)
        for arguments in calls:
            self._events._send(handler, "", *arguments)
        return declaration.end

    # '<!DOCTYPE' Name ExternalID? ('[' | '>')
    def start(self, text: str, start: int) -> int:
        header = Declaration(text, start)
        header.take()
        name = header.name()
        system, public = (None, None) if header.token in "[>" else header.external_id(True)
        header.require(header.token in "[>")
        self.has_started, self.is_open = True, header.token == "["
        if system is not None:
            self._note_unread(header.place)
        arguments = name, system, public, int(self.is_open)
        self._report(header, self._events.StartDoctypeDeclHandler, [arguments])
        if not self.is_open:
            self._events._send(self._events.EndDoctypeDeclHandler, "")
        return header.end

    def _note_unread(self, place: int) -> None:
        self._entities.has_unread_declarations = True
        handler = self._events.NotStandaloneHandler
        if not self._entities.is_standalone and handler is not None and not handler():
            raise Fault(errors.XML_ERROR_NOT_STANDALONE, place)

    def step(self, text: str, start: int) -> int:
        """Reads one part of the internal subset."""
        declaration = Declaration(text, start)
        keyword = declaration.token
        if keyword.startswith("%") and keyword != "%":
            self._is_ignoring = not self._entities.is_standalone
            self._note_unread(start)
            return self._report(declaration, None, [])
        declaration.require(keyword in ("]", "<!ELEMENT", "<!ATTLIST", "<!ENTITY", "<!NOTATION"))
        declaration.take()
        if keyword == "<!ATTLIST":
            return self._attribute_list(declaration)
        if keyword == "<!ENTITY":
            return self._entity(declaration)
        arguments: Any
        if keyword == "<!ELEMENT":
            handler = self._events.ElementDeclHandler
            arguments = declaration.name(), declaration.content_model()
        elif keyword == "<!NOTATION":
            handler = self._events.NotationDeclHandler
            arguments = declaration.name(), self._events._base, *declaration.external_id(False)
        else:
            handler, arguments = self._events.EndDoctypeDeclHandler, ()
        declaration.require(declaration.token == ">")
        self.is_open = keyword != "]"
        return self._report(declaration, handler, [arguments])

    # Name (Name type ('#REQUIRED' | '#IMPLIED' | '#FIXED'? literal))* '>'
    def _attribute_list(self, declaration: Declaration) -> int:
        element, calls = declaration.name(), []
        while declaration.token != ">":
            name, kind = declaration.name(), declaration.attribute_type()
            default, is_required = None, declaration.takes("#REQUIRED")
            if not is_required and not declaration.takes("#IMPLIED"):
                is_required, place = declaration.takes("#FIXED"), declaration.place
                raw = declaration.literal()
                if "<" in raw:
                    raise tokens.invalid(place + 1 + raw.index("<"))
                default = self._entities.attribute_value(raw, place + 1, place)
                default = default if kind == "CDATA" else collapsed(default)
            calls.append((element, name, kind, default, int(is_required)))
        if self._is_ignoring:
            return self._report(declaration, None, [])
        for _, name, kind, default, _ in calls:
            self.attributes.setdefault(element, {}).setdefault(name, (kind == "CDATA", default))
        return self._report(declaration, self._events.AttlistDeclHandler, calls)

    # '%'? Name (literal | ExternalID ('NDATA' Name)?) '>'
    def _entity(self, declaration: Declaration) -> int:
        events, it = self._events, Entity(self._events._base)
        is_parameter, name = declaration.takes("%"), declaration.name()
        if declaration.has_literal():
            it.value = _replacement_text(declaration.place + 1, declaration.literal())
        else:
            it.system, it.public = declaration.external_id(True)
            if not is_parameter and declaration.takes("NDATA"):
                it.notation = declaration.name()
        declaration.require(declaration.token == ">")
        table = self._parameters if is_parameter else self._entities.declared
        if self._is_ignoring or name in tokens.PREDEFINED or table.setdefault(name, it) is not it:
            return self._report(declaration, None, [])
        source = it.base, it.system, it.public, it.notation
        if it.notation is not None and events.UnparsedEntityDeclHandler is not None:
            return self._report(declaration, events.UnparsedEntityDeclHandler, [(name, *source)])
        arguments = name, int(is_parameter), it.value, *source
        return self._report(declaration, events.EntityDeclHandler, [arguments])


def _replacement_text(place: int, raw: str) -> str:
    """References to characters are replaced now, and those to entities when it is used."""
    pieces, done = [], 0
    while starts := [found for mark in "&%" if (found := raw.find(mark, done)) >= 0]:
        start = min(starts)
        pieces.append(tokens.with_line_feeds(raw[done:start]))
        try:
            done = tokens.reference_end(raw, start)
        except Fault as fault:
            raise tokens.invalid(place + fault.place) from None
        except Unfinished:
            raise tokens.invalid(place + start) from None
        if raw[start] == "%":
            raise Fault(errors.XML_ERROR_PARAM_ENTITY_REF, place + start)
        name = raw[start + 1 : done - 1]
        pieces.append(
            name[0] == "#" and tokens.character_of(name, place + start) or raw[start:done]
        )
    return "".join(pieces) + tokens.with_line_feeds(raw[done:])
