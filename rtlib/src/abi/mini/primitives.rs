//! Mini Python's primitives. Each row also exports its routine, so a row that disagrees
//! with the runtime does not compile.

use super::layout::SMALL_INTS;
use crate::abi::{Effect, Keeps, Makes, Primitive};

/// A row reads `NAME: Effect module::function(parameters; site) -> Result`, with a site if it can
/// fail, and goes on with any other fields of its [`Primitive`].
macro_rules! primitives {
    ($(
        $(#[$doc:meta])*
        $name:ident: $effect:ident $module:ident::$function:ident
            ($($parameter:ident: $type:ty),* $(; $site:ident)?) -> $result:ty
            $(, $field:ident: $value:expr)*;
    )*) => {
        $(
            $(#[$doc])*
            pub static $name: Primitive = Primitive {
                can_fail: !concat!($(stringify!($site))?).is_empty(),
                $($field: $value,)*
                ..Primitive::new(
                    concat!("mp_", stringify!($function)),
                    [$(stringify!($parameter)),*].len(),
                    Effect::$effect,
                )
            };
        )*

        #[cfg(any(staticlib, all(clippy, target_arch = "x86_64", target_os = "linux")))]
        mod exports {
            use crate::abi::{Site, sequences::Storage};
            use crate::mini::{self, value::{List, Str, Value}};
            $(
                #[unsafe(export_name = concat!("mp_", stringify!($function)))]
                extern "C" fn $function($($parameter: $type,)* $($site: Site)?) -> $result {
                    mini::$module::$function($($parameter,)* $($site)?)
                }
            )*
        }
    };
}

primitives! {
    PRINT: Prints print::print(value: Value) -> ();
    PRINT_INT: Prints print::print_int(n: i64) -> ();

    /// Pure although it allocates: an int has no identity.
    BOX_INT: Pure value::box_int(n: i64) -> Value,
        needless_within: Some(SMALL_INTS);
    INT_OPERAND: Pure operators::int_operand(value: Value; site) -> i64;
    /// Like `INT_OPERAND`, but a bool counts too.
    NUMBER_OPERAND: Pure operators::number_operand(value: Value; site) -> i64;
    /// `ADD` on operands that can only succeed as ints.
    ADD_INTS: Pure operators::add_ints(left: Value, right: Value; site) -> i64;
    ADD: Allocates operators::add(left: Value, right: Value; site) -> Value;

    /// Zero when the two are equal.
    DIFFER: Reads compare::differ(left: Value, right: Value) -> i64;
    DIFFER_FROM_INT: Pure compare::differ_from_int(left: Value, right: i64) -> i64;
    /// Negative, zero or positive.
    ORDER: Reads compare::order(left: Value, right: Value; site) -> i64;
    ORDER_STRINGS: Pure compare::order_strings(left: Str, right: Str) -> i64;

    JOIN_STRINGS: Allocates strings::join_strings(a: Str, b: Str) -> Str,
        in_place: Some(&EXTEND_STRING),
        fused: &[(&JOIN_STRINGS, &JOIN_THREE_STRINGS), (&JOIN_THREE_STRINGS, &JOIN_FOUR_STRINGS)];
    JOIN_THREE_STRINGS: Allocates strings::join_three_strings(a: Str, b: Str, c: Str) -> Str;
    JOIN_FOUR_STRINGS: Allocates strings::join_four_strings(a: Str, b: Str, c: Str, d: Str) -> Str;
    /// `a + b`, in place if `a` is `owned` (made by this primitive, and not used again).
    EXTEND_STRING: Allocates strings::extend_string(a: Str, b: Str, owned: bool) -> Str,
        overwrites: true;

    JOIN_LISTS: Allocates lists::join_lists(a: List, b: List) -> List,
        makes: Makes::List,
        in_place: Some(&EXTEND_LIST),
        fused: &[(&JOIN_LISTS, &JOIN_THREE_LISTS)],
        appending: Some(&APPEND);
    JOIN_THREE_LISTS: Allocates lists::join_three_lists(a: List, b: List, c: List) -> List,
        makes: Makes::List;
    /// As `EXTEND_STRING`.
    EXTEND_LIST: Allocates lists::extend_list(a: List, b: List, owned: bool) -> List,
        makes: Makes::List,
        overwrites: true,
        appending: Some(&APPEND);
    /// `list + [element]`, with the element as `storage` holds it; `owned` as for `EXTEND_STRING`.
    APPEND: Allocates lists::append(list: List, element: i64, storage: Storage, owned: bool) -> List,
        makes: Makes::List,
        overwrites: true,
        keeps: Keeps::Only(1);
    RANGE: Allocates lists::range(length: i64, storage: Storage) -> List,
        makes: Makes::CountedList;
    /// A list whose elements the caller writes before it reads them.
    BLANK_LIST: Allocates lists::blank_list(length: i64, storage: Storage) -> List,
        makes: Makes::CountedList;
    /// Sets the element at `start`, and those after it that come before `end`.
    FILL: Writes lists::fill(list: List, start: i64, end: i64, element: i64) -> ();
    /// The least length among the elements of `rows`, or 0 if any is no list.
    SHORTEST_ROW: Reads lists::shortest_row(rows: List) -> i64;

    FAIL_OPERAND: Stops errors::fail_operand(value: Value; site) -> !;
    FAIL_ADD: Stops errors::fail_add(left: Value, right: Value; site) -> !;
    FAIL_INDEX: Stops errors::fail_index(index: i64, length: i64; site) -> !;
    FAIL_DIVISION: Stops errors::fail_division(dividend: i64; site) -> !;
    FAIL_UNBOUND: Stops errors::fail_unbound(name: Str; site) -> !;
    FAIL_RANGE: Stops errors::fail_range(length: i64; site) -> !;
}
