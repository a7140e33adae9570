//! The primitives behind the language's own operations, which apply to any object.

// Inference has its own rules for the rows that only the compiler calls, and ignores their roles.
super::rows! {
    BINARY: Writes operators::binary(left, right, operator) -> Any;
    IN_PLACE: Writes operators::in_place(left, right, operator) -> Any;
    /// `binary` on operands that are known to be numbers.
    ARITHMETIC: Pure operators::arithmetic(left, right, operator) -> Number;
    UNARY: Writes operators::unary(operand, method) -> Any;
    COMPARE: Writes compare::compare(left, right, method) -> Any;
    HOLDS: Writes compare::holds(left, right, method) -> Bool;
    /// `compare` on operands that hold nothing with a special method.
    COMPARE_PLAIN: Allocates compare::compare_plain(left, right, method) -> Bool;
    EQUAL_STRS: Pure compare::equal_strs(left, right) -> Bool;
    /// -1, 0 or 1.
    ORDER_STRS: Pure compare::order_strs(left, right) -> Index;
    /// The argument is the float's bits.
    BOX_FLOAT: Pure value::box_float(bits) -> Float;
    /// The argument is a word without a sign, too large for a small int.
    BOX_UNSIGNED: Pure value::box_unsigned(word) -> Int;
    /// The result is the bits of the number as a float.
    FLOAT_BITS: Pure value::float_bits(number) -> Any;
    GET_ITEM: Writes subscript::get_item(container, key) -> Any;
    /// `get_item` on a list, a tuple or a string, with an int.
    GET_ELEMENT: Allocates subscript::get_element(sequence, index) -> Any;
    /// The place of an index. It is pure as long as the length is the same.
    PLACE_OF: Pure subscript::place_of(sequence, index, is_store) -> Any;
    SET_ITEM: Writes subscript::set_item(container, key, value) -> None;
    DELETE_ITEM: Writes subscript::delete_item(container, key) -> None;
    GET_SLICE: Writes subscript::get_slice(container, start, stop, step) -> Any;
    /// `get_slice` on a list, a tuple or a string.
    SLICE_OF: Allocates subscript::slice_of(sequence, start, stop, step) -> Any;
    SET_SLICE: Writes subscript::set_slice(container, start, stop, step, items) -> None;
    DELETE_SLICE: Writes subscript::delete_slice(container, start, stop, step) -> None;
    CONTAINS: Writes subscript::contains(container, item) -> Bool;
    FAIL_INDEX: Stops subscript::fail_index(sequence, is_store) -> Nothing;
    ITERATE: Writes iteration::iterate(iterable) -> Any;
    /// A list, a tuple or a string as it is, and anything else as an iterator.
    OPEN: Writes iteration::open(iterable) -> Any;
    /// The item at `position` of what `open` gave, or `ABSENT`.
    ITEM_AT: Writes iteration::item_at(source, position) -> Any;
    /// Follows a call of `__next__` that raised. It gives `ABSENT`, or raises again.
    END_ITERATION: Writes iteration::end_iteration() -> Any;
    ADVANCE: Writes iteration::advance(iterator) -> Any;
    /// A tuple of `count` items. The one at `star`, unless that is negative, is a list of the rest.
    UNPACK: Writes iteration::unpack(iterable, count, star) -> Any;
    // A name is an interned string.
    GET_ATTRIBUTE: Writes attributes::get_attribute(object, name) -> Any;
    /// `ABSENT` in place of an `AttributeError`.
    FIND_ATTRIBUTE: Writes attributes::find_attribute(object, name) -> Any;
    FIND_SPECIAL: Writes attributes::find_special(object, name) -> Any;
    /// These two give a function with `UNBOUND_MARK` in place of a bound method.
    GET_METHOD: Writes attributes::get_method(object, name) -> Any;
    GET_SPECIAL_METHOD: Writes attributes::get_special_method(object, name) -> Any;
    GET_INHERITED: Writes attributes::get_inherited(object [Escapes], class [Escapes], name) -> Any;
    SET_ATTRIBUTE: Writes attributes::set_attribute(object [Escapes], name, value [Escapes]) -> None;
    DELETE_ATTRIBUTE: Writes attributes::delete_attribute(object [Escapes], name) -> None;
    FAIL_ATTRIBUTE: Stops attributes::fail_attribute(object, name) -> Nothing;
    FAIL_SPECIAL: Stops attributes::fail_special(object, name) -> Nothing;
    /// Of this many words, all zero.
    NEW_OBJECT: Allocates memory::new_words(count) -> Any;

    /// `names` is a tuple that goes with the last of `arguments`.
    CALL: Writes calls::call_named(callee, arguments, names) -> Any;
    CALL_METHOD: Writes calls::call_method(receiver, name, arguments, names) -> Any;
    /// `method` is what `get_method` gave.
    CALL_FOUND: Writes calls::call_found(receiver, method, arguments, names) -> Any;
    /// These two take the arguments themselves, and then `ABSENT`.
    CALL_SHORT: Writes calls::call_short(callee, a, b, c) -> Any;
    CALL_FOUND_SHORT: Writes calls::call_found_short(receiver, method, a, b, c) -> Any;
    CALL_SPREAD: Writes calls::call_spread(callee, iterable, keywords) -> Any;
    /// These two call a routine so that the site can catch. The second takes a tuple of words.
    CALL_SHORT_ROUTINE: Writes calls::call_short_routine(a, b, c, d, code) -> Any;
    CALL_ROUTINE: Writes calls::call_routine(code, arguments) -> Any;
    RAISE: Stops exceptions::raise_value(exception) -> Nothing;
    /// Stands for `raise_value` where compiled code jumps to the handler itself.
    START_RAISE: Writes exceptions::start_raise(exception) -> None;
    /// The places that an exception has passed, innermost first. Past the last there is 0.
    TRAIL_PLACE: Writes trails::trail_place(exception, index) -> Index;
    FORGET_TRAIL: Writes trails::forget_trail(exception) -> None;
    /// A list of the places that are running, innermost first.
    RUNNING_PLACES: Writes frames::running_places() -> Any;
    /// The name of the module whose code has called the library.
    CALLING_MODULE: Writes frames::calling_module() -> Str;
    PLACE_LINE: Pure frames::place_line(place) -> Index;
    PLACE_FIRST_LINE: Pure frames::place_first_line(place) -> Index;
    /// The name and the qualified name of its scope, its module and its file.
    PLACE_NAMES: Allocates frames::place_names(place) -> Strs;
    /// Without its indentation. It is empty unless some place has that line.
    SOURCE_LINE: Allocates frames::source_line(path, line) -> Str;
    DESCRIBE_EXCEPTION: Writes reports::describe_exception(exception [Escapes]) -> Str;
    SET_UNCAUGHT_HOOK: Writes hooks::set_uncaught_hook(function [Escapes]) -> None;
    CAUGHT: Writes exceptions::caught() -> Any;
    MATCHES: Allocates exceptions::matches(exception, classes) -> Bool;
    FAIL_NAME: Stops exceptions::fail_name(name, scope) -> Nothing;
    FAIL_RECURSION: Stops exceptions::fail_recursion() -> Nothing;
    FAIL_RUNNING: Stops generators::fail_running() -> Nothing;
    FAIL_UNREACHABLE: Stops exceptions::fail_unreachable() -> Nothing;
    /// Checks what `__len__` gave.
    AS_LENGTH: Pure operators::as_length(answer) -> Int;
    /// `operator.index`
    INDEX: Allocates operators::index(value) -> Int;

    TRUTH: Writes operators::truth(value [Shown]) -> Bool;
    LENGTH: Writes operators::length(value [Shown]) -> Index;
    HASH: Writes hashing::hash(value [Shown]) -> Int;
    IDENTITY: Pure hashing::identity(value) -> Int;
    OBJECT_HASH: Pure hashing::object_hash(value) -> Int;
    /// The value that an instance of a subclass of `int` or its like stands for, or else the argument.
    PLAIN: Pure value::plain(value) -> Same;
    IS_CALLABLE: Allocates calls::is_callable(value) -> Bool;

    /// Has the object finalised once it is garbage. This and the next two run those that are due.
    WATCH: Writes finalisers::watch(object [Escapes]) -> None;
    /// The reference must hold what this gives, and the callback.
    WEAK_LINK: Writes finalisers::weak_link(reference [Escapes], target [Escapes], callback [Escapes]) -> Any;
    /// Gives the number of finalisers and callbacks that it ran.
    COLLECT_GARBAGE: Writes finalisers::collect_garbage() -> Index;
    /// `None` once that is gone.
    WEAK_TARGET: Writes finalisers::weak_target(link) -> Any;
    WEAK_REFERENCES: Writes finalisers::weak_references(target) -> Any;

    /// Ends the program with a message, where the right answer is out of reach.
    GIVE_UP: Stops exceptions::give_up(reason) -> Nothing;

    /// These four give the next item, or else `end`.
    GENERATOR_SEND: Writes generators::generator_send(generator [Escapes], value [Escapes], end [Default]) -> Any;
    GENERATOR_THROW: Writes generators::generator_throw(generator [Escapes], exception [Escapes], end [Default]) -> Any;
    /// For the delegate of a `yield from`.
    ITERATOR_SEND: Writes generators::iterator_send(iterator [Escapes], value [Escapes], end [Default]) -> Any;
    ITERATOR_THROW: Writes generators::iterator_throw(iterator [Escapes], exception [Escapes], end [Default]) -> Any;
    GENERATOR_CLOSE: Writes generators::generator_close(generator [Escapes]) -> None;
    /// What an iterator that has just ended returned.
    GENERATOR_RESULT: Writes generators::generator_result(generator) -> Any;
    /// 0 if it is new, 1 if it is suspended, 2 if it runs and 3 if it has ended.
    GENERATOR_STAGE: Writes generators::generator_stage(generator) -> Index;
    GENERATOR_NAME: Pure generators::generator_name(generator, is_qualified) -> Str;
    /// Resumes a generator through `code`, and ends it if that raises.
    RESUME_GUARDED: Writes generators::resume_guarded(generator, code, restarts) -> Any;
    /// Of the runtime's own iterators: what it runs over, or `None` once it has ended.
    ITERATOR_SOURCE: Writes iteration::iterator_source(iterator [Escapes]) -> Any;
    /// How many items it has given.
    ITERATOR_PROGRESS: Writes iteration::iterator_progress(iterator) -> Index;
    ITERATOR_REWIND: Writes iteration::iterator_rewind(iterator, position) -> None;
    /// Of an iterator that `rt.makes` made.
    ITERATOR_COPY: Writes iteration::iterator_copy(iterator) -> Same;
    /// An argument that it was made with, which must be an int.
    ITERATOR_ARGUMENT: Writes iteration::iterator_argument(iterator, place) -> Int;
}
