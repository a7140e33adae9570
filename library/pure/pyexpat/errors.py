"""The messages of Expat, and their codes."""

codes: dict[str, int] = {}
messages: dict[int, str] = {}


def _numbered(message: str) -> str:
    code = codes[message] = len(codes) + 1
    messages[code] = message
    return message


XML_ERROR_NO_MEMORY = _numbered("out of memory")
XML_ERROR_SYNTAX = _numbered("syntax error")
XML_ERROR_NO_ELEMENTS = _numbered("no element found")
XML_ERROR_INVALID_TOKEN = _numbered("not well-formed (invalid token)")
XML_ERROR_UNCLOSED_TOKEN = _numbered("unclosed token")
XML_ERROR_PARTIAL_CHAR = _numbered("partial character")
XML_ERROR_TAG_MISMATCH = _numbered("mismatched tag")
XML_ERROR_DUPLICATE_ATTRIBUTE = _numbered("duplicate attribute")
XML_ERROR_JUNK_AFTER_DOC_ELEMENT = _numbered("junk after document element")
XML_ERROR_PARAM_ENTITY_REF = _numbered("illegal parameter entity reference")
XML_ERROR_UNDEFINED_ENTITY = _numbered("undefined entity")
XML_ERROR_RECURSIVE_ENTITY_REF = _numbered("recursive entity reference")
XML_ERROR_ASYNC_ENTITY = _numbered("asynchronous entity")
XML_ERROR_BAD_CHAR_REF = _numbered("reference to invalid character number")
XML_ERROR_BINARY_ENTITY_REF = _numbered("reference to binary entity")
XML_ERROR_ATTRIBUTE_EXTERNAL_ENTITY_REF = _numbered("reference to external entity in attribute")
XML_ERROR_MISPLACED_XML_PI = _numbered("XML or text declaration not at start of entity")
XML_ERROR_UNKNOWN_ENCODING = _numbered("unknown encoding")
XML_ERROR_INCORRECT_ENCODING = _numbered("encoding specified in XML declaration is incorrect")
XML_ERROR_UNCLOSED_CDATA_SECTION = _numbered("unclosed CDATA section")
XML_ERROR_EXTERNAL_ENTITY_HANDLING = _numbered("error in processing external entity reference")
XML_ERROR_NOT_STANDALONE = _numbered("document is not standalone")
XML_ERROR_UNEXPECTED_STATE = _numbered("unexpected parser state - please send a bug report")
XML_ERROR_ENTITY_DECLARED_IN_PE = _numbered("entity declared in parameter entity")
XML_ERROR_FEATURE_REQUIRES_XML_DTD = _numbered(
    "requested feature requires XML_DTD support in Expat"
)
XML_ERROR_CANT_CHANGE_FEATURE_ONCE_PARSING = _numbered(
    "cannot change setting once parsing has begun"
)
XML_ERROR_UNBOUND_PREFIX = _numbered("unbound prefix")
XML_ERROR_UNDECLARING_PREFIX = _numbered("must not undeclare prefix")
XML_ERROR_INCOMPLETE_PE = _numbered("incomplete markup in parameter entity")
XML_ERROR_XML_DECL = _numbered("XML declaration not well-formed")
XML_ERROR_TEXT_DECL = _numbered("text declaration not well-formed")
XML_ERROR_PUBLICID = _numbered("illegal character(s) in public id")
XML_ERROR_SUSPENDED = _numbered("parser suspended")
XML_ERROR_NOT_SUSPENDED = _numbered("parser not suspended")
XML_ERROR_ABORTED = _numbered("parsing aborted")
XML_ERROR_FINISHED = _numbered("parsing finished")
XML_ERROR_SUSPEND_PE = _numbered("cannot suspend in external parameter entity")
XML_ERROR_RESERVED_PREFIX_XML = _numbered(
    "reserved prefix (xml) must not be undeclared or bound to another namespace name"
)
XML_ERROR_RESERVED_PREFIX_XMLNS = _numbered(
    "reserved prefix (xmlns) must not be declared or undeclared"
)
XML_ERROR_RESERVED_NAMESPACE_URI = _numbered(
    "prefix must not be bound to one of the reserved namespace names"
)
XML_ERROR_INVALID_ARGUMENT = _numbered("invalid argument")
XML_ERROR_NO_BUFFER = _numbered("a successful prior call to function XML_GetBuffer is required")
XML_ERROR_AMPLIFICATION_LIMIT_BREACH = _numbered(
    "limit on input amplification factor (from DTD and entities) breached"
)
