"""The order of a document's parts, and what stands between its tags."""

from . import errors, tokens
from .decoding import Decoder
from .doctype import Doctype
from .elements import Elements
from .entities import Entities
from .events import Events
from .tokens import SPACE, Fault, Unfinished, invalid, peek, with_line_feeds


class Document:
    """`text` is what has not been dropped yet, and `place` is where the current event starts.

    The methods take a text of their own, which may be an entity's. They say where to go on.
    """

    def __init__(self, events: Events, decoder: Decoder, separator: str | None) -> None:
        self.text, self.place = "", 0
        self._events, self._decoder = events, decoder
        self._entities = Entities()
        self._doctype = Doctype(events, self._entities)
        self._elements = Elements(events, self._entities, self._doctype.attributes, separator)
        self._is_at_start = True
        self._is_nested = self._has_root = self._is_in_cdata = False
        # The end of the characters that were last found to have no markup.
        self._plain_end = 0

    def nest_in(self, outer: "Document") -> None:
        """Makes this an external entity, which is content."""
        self._is_nested, self._entities = True, outer._entities
        self._elements = outer._elements.nested(self._events)

    def feed(self, added: str, is_final: bool) -> None:
        text = self.text = self.text[self.place :] + added
        self.place = self._plain_end = 0
        self._entities.direct_size += len(added)
        if self._is_at_start and text.startswith("\ufeff"):
            self.place = 1
        try:
            while self.place < len(text):
                self.place = self._step(text, self.place, is_final)
                self._is_at_start = False
        except Unfinished:
            if is_final:
                raise Fault(errors.XML_ERROR_UNCLOSED_TOKEN, self.place) from None
        if is_final:
            self._finish()

    def _finish(self) -> None:
        if self._decoder.pending:
            raise Fault(errors.XML_ERROR_PARTIAL_CHAR, self.place)
        if self._is_in_cdata:
            raise Fault(errors.XML_ERROR_UNCLOSED_CDATA_SECTION, self.place)
        if self._is_nested and self._elements.open:
            raise Fault(errors.XML_ERROR_ASYNC_ENTITY, self.place)
        if not self._is_nested and (self._elements.open or not self._has_root):
            raise Fault(errors.XML_ERROR_NO_ELEMENTS, self.place)

    def _step(self, text: str, start: int, is_final: bool) -> int:
        first = text[start]
        if self._is_in_cdata:
            return self._cdata(text, start, is_final)
        if first == "<" and peek(text, start + 1) == "?":
            return self._instruction(text, start)
        if first == "<" and text[start + 1] == "!" and peek(text, start + 2) == "-":
            end = tokens.comment_end(text, start)
            body = with_line_feeds(text[start + 4 : end - 3])
            self._events._send(self._events.CommentHandler, text[start:end], body)
            return end
        if not self._elements.open and not self._is_nested:
            return self._outside(text, start, is_final)
        if first == "&":
            return self._reference(text, start)
        if first != "<":
            return self._characters(text, start, is_final)
        if text[start + 1] == "/":
            return self._elements.end_tag(text, start)
        if text[start + 1] != "!":
            return self._elements.start_tag(text, start)
        end = tokens.expect(text, start, "<![CDATA[")
        self._is_in_cdata = True
        self._events._send(self._events.StartCdataSectionHandler, text[start:end])
        return end

    def _outside(self, text: str, start: int, is_final: bool) -> int:
        if text[start] in SPACE:
            end = tokens.space_end(text, start)
            if end == len(text) and text[-1] == "\r" and not is_final:
                raise Unfinished
            self._events._default(text[start:end])
            return end
        is_tag = text[start] == "<" and tokens.starts_name(text[start + 1])
        if self._doctype.is_open and not is_tag:
            return self._doctype.step(text, start)
        if is_tag and not self._has_root and not self._doctype.is_open:
            end = self._elements.start_tag(text, start)
            self._has_root = True
            return end
        is_word = text[start] not in "<'\"%"
        end = (
            start if is_tag else tokens.prolog_token_end(text + " " * (is_word and is_final), start)
        )
        if self._has_root:
            raise Fault(errors.XML_ERROR_JUNK_AFTER_DOC_ELEMENT, start)
        if text[start:end] != "<!DOCTYPE" or self._doctype.has_started:
            raise Fault(errors.XML_ERROR_SYNTAX, start)
        return self._doctype.start(text, start)

    def _instruction(self, text: str, start: int) -> int:
        end = tokens.instruction_end(text, start)
        target_end = tokens.word_end(text, start + 2)
        target, events = text[start + 2 : target_end], self._events
        if target != "xml":
            data = with_line_feeds(text[target_end : end - 2].lstrip(SPACE))
            events._send(events.ProcessingInstructionHandler, text[start:end], target, data)
        elif self._is_at_start:
            self._declaration(text, start, end)
        elif self._has_root and not self._elements.open:
            raise Fault(errors.XML_ERROR_JUNK_AFTER_DOC_ELEMENT, start)
        else:
            raise Fault(errors.XML_ERROR_MISPLACED_XML_PI, start)
        return end

    def _declaration(self, text: str, start: int, end: int) -> None:
        wrong = errors.XML_ERROR_TEXT_DECL if self._is_nested else errors.XML_ERROR_XML_DECL
        values: dict[str, str] = {}
        place = start + len("<?xml")
        for name in ("version", "encoding", "standalone"):
            first = tokens.space_end(text, place)
            if first > place and text[first : tokens.word_end(text, first)] == name:
                values[name], place = _pseudo_attribute(text, first + len(name), wrong)
                value_start = place - 1 - len(values[name])
                if name == "standalone" and values[name] not in ("yes", "no"):
                    raise Fault(wrong, value_start)
                if name == "encoding":
                    if not values[name][:1].isalpha():
                        raise Fault(wrong, value_start)
                    self._decoder.check(values[name], value_start)
            elif name == ("encoding" if self._is_nested else "version"):
                raise Fault(wrong, first)
        if tokens.space_end(text, place) != end - 2:
            raise Fault(wrong, tokens.space_end(text, place))
        standalone = {"yes": 1, "no": 0}.get(values.get("standalone", ""), -1)
        self._entities.is_standalone |= standalone == 1
        arguments = values.get("version"), values.get("encoding"), standalone
        self._events._send(self._events.XmlDeclHandler, text[start:end], *arguments)

    def _characters(self, text: str, start: int, is_final: bool) -> int:
        if self._plain_end <= start:
            self._plain_end = _first_of(text, start, _first_of(text, start, len(text), "<"), "&")
        if text.startswith("]]>", start):
            raise invalid(start + 2)
        return self._line(text, start, self._plain_end, is_final)

    def _cdata(self, text: str, start: int, is_final: bool) -> int:
        if not text.startswith("]]>", start):
            return self._line(text, start, len(text), is_final)
        self._is_in_cdata = False
        self._events._send(self._events.EndCdataSectionHandler, "]]>")
        return start + 3

    def _line(self, text: str, start: int, limit: int, is_final: bool) -> int:
        """Sends the end of a line, or the characters up to one."""
        if len(text) - start <= 2 and text[start:] in ("\r", "]", "]]") and not is_final:
            raise Unfinished
        if text[start] == "\n" or text[start] == "\r" and not self._entities.open:
            end = start + (2 if text.startswith("\r\n", start) else 1)
            self._events._characters("\n", text[start:end])
            return end
        end = start
        while end < limit:
            character = text[end]
            if character == "]":
                if end > start and "]]>".startswith(text[end : end + 3]):
                    break
            elif not " " <= character < "\ud800" and character != "\t":
                if end > start and character in "\r\n" or not tokens.is_character(ord(character)):
                    break
            end += 1
        if end == start:
            raise invalid(start)
        run = text[start:end]
        self._events._characters(run, run)
        return end

    def _reference(self, text: str, start: int) -> int:
        end, events = tokens.reference_end(text, start), self._events
        source, name = text[start:end], text[start + 1 : end - 1]
        character = tokens.character_of(name, start)
        if character is not None:
            events._characters(character, source)
            return end
        entity = self._entities.find(name, start)
        if entity is not None and entity.value is None:
            handler = events.ExternalEntityRefHandler
            arguments = name, entity.base, entity.system, entity.public
            if not events._send(handler, source, *arguments) and handler is not None:
                raise Fault(errors.XML_ERROR_EXTERNAL_ENTITY_HANDLING, start)
        elif entity is None or events.DefaultHandler and not events.DefaultHandlerExpand:
            events._send(events.SkippedEntityHandler, source, name, 0)
        else:
            self._expand(self._entities.enter(name, start), start)
        return end

    def _expand(self, text: str, reference: int) -> None:
        place = self._plain_end = 0
        outer_floor, self._elements.floor = self._elements.floor, len(self._elements.open)
        try:
            while place < len(text):
                place = self._step(text, place, True)
        except Unfinished:
            raise Fault(errors.XML_ERROR_UNCLOSED_TOKEN, reference) from None
        except Fault as fault:
            raise Fault(fault.message, reference) from None
        if self._is_in_cdata:
            raise Fault(errors.XML_ERROR_UNCLOSED_CDATA_SECTION, reference)
        if len(self._elements.open) != self._elements.floor:
            raise Fault(errors.XML_ERROR_ASYNC_ENTITY, reference)
        self._elements.floor, self._plain_end = outer_floor, 0
        self._entities.open.pop()


def _first_of(text: str, start: int, end: int, character: str) -> int:
    found = text.find(character, start, end)
    return end if found < 0 else found


def _pseudo_attribute(text: str, place: int, wrong: str) -> tuple[str, int]:
    """The value that follows a name in the XML declaration, and where it ends."""
    equals = tokens.space_end(text, place)
    if text[equals] != "=":
        raise Fault(wrong, equals)
    opening = tokens.space_end(text, equals + 1)
    if text[opening] not in "'\"":
        raise Fault(wrong, opening)
    closing = tokens.word_end(text, opening + 1)
    if text[closing] != text[opening]:
        raise Fault(wrong, closing)
    return text[opening + 1 : closing], closing + 1
