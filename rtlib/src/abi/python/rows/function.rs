//! The primitives on functions, bound methods and cells.

super::rows! {
    FUNCTION_NAME: Allocates function::function_name(function) -> Str;
    FUNCTION_QUALIFIED_NAME: Allocates function::function_qualified_name(function) -> Str;
    /// What was assigned to `__doc__` or its like, by that name, or else its first value or `None`.
    FUNCTION_DETAIL: Writes function::function_detail(function, name) -> Any;
    FUNCTION_SET_DETAIL: Writes function::function_set_detail(function, name, value [Escapes]) -> None;
    /// Gives the wrapper the details and the attributes of the wrapped function.
    FUNCTION_ADOPT: Writes function::function_adopt(wrapper, wrapped) -> None;
    /// A tuple: the names of the named parameters, how many are positional only and how many are
    /// positional, its first name and qualified name, and then what its signature calls `more`.
    FUNCTION_FACTS: Allocates function::function_facts(function) -> Any;
    /// A dict, by the places of the named parameters.
    FUNCTION_DEFAULTS: Writes function::function_defaults(function [Escapes]) -> Any;
    FUNCTION_SET_DEFAULTS: Writes function::function_set_defaults(function [Escapes], defaults [Escapes]) -> None;
    /// From now on, a call of the function is one of the target.
    FUNCTION_REDIRECT: Writes function::function_redirect(function [Escapes], target [Escapes]) -> None;
    /// A new function with the same code and these cells, and without defaults or attributes.
    FUNCTION_COPY: Writes function::function_copy(function [Escapes], cells [Escapes]) -> Any;
    /// A copy without cells, which serves only to be copied.
    FUNCTION_TEMPLATE: Writes function::function_template(function [Escapes]) -> Any;
    /// The cell that it captured at this place.
    FUNCTION_CELL: Writes function::function_cell(function [Escapes], place) -> Any;

    METHOD_NEW: Allocates calls::bind(function [Escapes], receiver [Escapes]) -> Any;
    METHOD_FUNCTION: Pure function::method_function(method [Escapes]) -> Any;
    METHOD_RECEIVER: Pure function::method_receiver(method [Escapes]) -> Any;

    /// Makes an object of a cell of compiled code, or of a new one for `None`.
    CELL_OBJECT: Allocates function::cell_object(cell [Escapes]) -> Any;
    /// An empty cell holds `OMITTED`.
    CELL_GET: Writes function::cell_get(cell, default [Default]) -> Any;
    CELL_SET: Writes function::cell_set(cell, value [Escapes]) -> None;
}
