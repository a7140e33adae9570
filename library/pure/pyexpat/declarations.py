"""The tokens of one declaration in a document type, and the grammar that several kinds share."""

from typing import Any

from . import errors, model, tokens
from .tokens import SPACE, Fault

_QUANTIFIERS = {"?": model.XML_CQUANT_OPT, "*": model.XML_CQUANT_REP, "+": model.XML_CQUANT_PLUS}
_ATTRIBUTE_TYPES = "CDATA ID IDREF IDREFS ENTITY ENTITIES NMTOKEN NMTOKENS".split()


class Declaration:
    """`token` is the next one that is not space. It lies from `place` to `end`."""

    def __init__(self, text: str, start: int) -> None:
        self._text, self.end = text, start
        self.source: list[str] = []
        self.token, self.place = "", start
        self.take()

    def take(self) -> str:
        taken, self.token = self.token, " "
        while self.token[0] in SPACE:
            self.place, self.end = self.end, tokens.prolog_token_end(self._text, self.end)
            self.token = self._text[self.place : self.end]
            self.source.append(self.token)
        return taken

    def takes(self, token: str) -> bool:
        return self.token == token and bool(self.take())

    def require(self, holds: Any) -> None:
        if not holds:
            is_reference = self.token.startswith("%") and self.token != "%"
            wrong = errors.XML_ERROR_PARAM_ENTITY_REF if is_reference else errors.XML_ERROR_SYNTAX
            raise Fault(wrong, self.place)

    def name(self) -> str:
        self.require(tokens.starts_name(self.token[0]) and self.token[-1] not in _QUANTIFIERS)
        return self.take()

    def has_literal(self) -> bool:
        return self.token[0] in "'\""

    def literal(self) -> str:
        self.require(self.has_literal())
        return self.take()[1:-1]

    # 'SYSTEM' literal | 'PUBLIC' literal literal
    def external_id(self, needs_system: bool) -> tuple[str | None, str | None]:
        """The system identifier, and the public one."""
        if self.takes("SYSTEM"):
            return self.literal(), None
        self.require(self.takes("PUBLIC"))
        start, public = self.place + 1, self.literal()
        for offset, each in enumerate(public):
            if not (each.isascii() and each.isalnum() or each in " \r\n-'()+,./:=?;!*#@$_%"):
                raise Fault(errors.XML_ERROR_PUBLICID, start + offset)
        system = self.literal() if needs_system or self.has_literal() else None
        return system, " ".join(public.split())

    # a named type | 'NOTATION'? '(' word ('|' word)* ')'
    def attribute_type(self) -> str:
        if self.token in _ATTRIBUTE_TYPES:
            return self.take()
        kind = "NOTATION" if self.takes("NOTATION") else ""
        self.require(self.token == "(")
        while "(" not in kind or self.token == "|":
            kind += self.take()
            self.require(tokens.word_end(self.token, 0) == len(self.token))
            kind += self.take()
        self.require(self.takes(")"))
        return kind + ")"

    # 'EMPTY' | 'ANY' | '(' '#PCDATA' ('|' Name)* ')' '*'? | a group
    def content_model(self) -> Any:
        if self.takes("EMPTY"):
            return model.XML_CTYPE_EMPTY, model.XML_CQUANT_NONE, None, ()
        if self.takes("ANY"):
            return model.XML_CTYPE_ANY, model.XML_CQUANT_NONE, None, ()
        self.require(self.takes("("))
        if not self.takes("#PCDATA"):
            return self._group()
        names = []
        while self.takes("|"):
            names.append((model.XML_CTYPE_NAME, model.XML_CQUANT_NONE, self.name(), ()))
        self.require(self.token == ")*" or self.token == ")" and not names)
        return model.XML_CTYPE_MIXED, _quantifier(self.take()), None, tuple(names)

    # particle ((',' particle)* | ('|' particle)*) ')' quantifier?
    def _group(self) -> Any:
        parts = [self._particle()]
        joint = "|" if self.token == "|" else ","
        while self.takes(joint):
            parts.append(self._particle())
        self.require(self.token[0] == ")")
        kind = model.XML_CTYPE_CHOICE if joint == "|" else model.XML_CTYPE_SEQ
        return kind, _quantifier(self.take()), None, tuple(parts)

    def _particle(self) -> Any:
        if self.takes("("):
            return self._group()
        self.require(tokens.starts_name(self.token[0]))
        return model.XML_CTYPE_NAME, _quantifier(self.token), self.take().rstrip("?*+"), ()


def _quantifier(token: str) -> int:
    return _QUANTIFIERS.get(token[-1], model.XML_CQUANT_NONE)
