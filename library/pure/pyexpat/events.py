"""The handlers of a parser, and how events reach them."""

from typing import Any


class Events:
    StartElementHandler: Any = None
    EndElementHandler: Any = None
    ProcessingInstructionHandler: Any = None
    CommentHandler: Any = None
    StartCdataSectionHandler: Any = None
    EndCdataSectionHandler: Any = None
    StartNamespaceDeclHandler: Any = None
    EndNamespaceDeclHandler: Any = None
    XmlDeclHandler: Any = None
    StartDoctypeDeclHandler: Any = None
    EndDoctypeDeclHandler: Any = None
    ElementDeclHandler: Any = None
    AttlistDeclHandler: Any = None
    EntityDeclHandler: Any = None
    UnparsedEntityDeclHandler: Any = None
    NotationDeclHandler: Any = None
    NotStandaloneHandler: Any = None
    ExternalEntityRefHandler: Any = None
    SkippedEntityHandler: Any = None
    DefaultHandler: Any = None
    DefaultHandlerExpand: Any = None

    namespace_prefixes = ordered_attributes = specified_attributes = False

    def __init__(self, intern: Any) -> None:
        self.intern = intern
        self.buffer_used = 0
        self._base: str | None = None
        self._on_characters: Any = None
        self._pieces: list[str] = []
        self._is_buffered, self._buffer_size = False, 8192

    @property
    def CharacterDataHandler(self) -> Any:
        return self._on_characters

    @CharacterDataHandler.setter
    def CharacterDataHandler(self, handler: Any) -> None:
        self._flush()
        self._on_characters = handler

    @property
    def buffer_text(self) -> bool:
        return self._is_buffered

    @buffer_text.setter
    def buffer_text(self, value: Any) -> None:
        if not value:
            self._flush()
        self._is_buffered = bool(value)

    @property
    def buffer_size(self) -> int:
        return self._buffer_size

    @buffer_size.setter
    def buffer_size(self, size: Any) -> None:
        if not isinstance(size, int):
            raise TypeError("buffer_size must be an integer")
        if size <= 0:
            raise ValueError("buffer_size must be greater than zero")
        if size > 0x7FFFFFFF:
            raise ValueError("buffer_size must not be greater than 2147483647")
        if size != self._buffer_size:
            self._flush()
        self._buffer_size = size

    def _interned(self, name: str) -> Any:
        return name if self.intern is None else self.intern.setdefault(name, name)

    def _flush(self) -> None:
        if self._pieces:
            text = "".join(self._pieces)
            self._pieces.clear()
            self.buffer_used = 0
            if self._on_characters is not None:
                self._on_characters(text)

    def _characters(self, text: str, source: str) -> None:
        if self._on_characters is None:
            self._default(source)
            return
        if self.buffer_used + len(text) > self._buffer_size:
            self._flush()
        self._pieces.append(text)
        self.buffer_used += len(text)
        if not self._is_buffered or len(text) > self._buffer_size:
            self._flush()

    def _default(self, source: str) -> None:
        handler = self.DefaultHandlerExpand or self.DefaultHandler
        if handler is not None and source:
            self._flush()
            handler(source)

    def _send(self, handler: Any, source: str, *arguments: Any) -> Any:
        """Without a handler, the source goes to the default one."""
        if handler is None:
            self._default(source)
            return None
        self._flush()
        return handler(*arguments)
