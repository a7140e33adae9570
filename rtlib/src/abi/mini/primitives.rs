//! The routines that compiled code may call. Each row also exports its routine, so a row that
//! disagrees with the runtime does not compile.

/// What the optimiser may assume about a call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// The outcome depends on the argument words alone.
    Pure,
    /// The outcome depends on the elements of lists too.
    Reads,
    /// Every call makes a new object, and may collect or run out of memory.
    Allocates,
    /// Changes objects, as no other kind does.
    Writes,
    Prints,
    /// Reports an error and never returns.
    Stops,
}

macro_rules! primitives {
    ($(
        $(#[$doc:meta])*
        $name:ident: $effect:ident $module:ident::$function:ident
            ($($parameter:ident: $type:ty),* $(; $site:ident)?) -> $result:ty;
    )*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Primitive {
            $($(#[$doc])* $name,)*
            #[cfg(not(staticlib))]
            Python(&'static crate::abi::python::Row),
        }

        impl Primitive {
            pub const fn symbol(self) -> &'static str {
                match self {
                    $(Self::$name => concat!("mp_", stringify!($function)),)*
                    #[cfg(not(staticlib))]
                    Self::Python(row) => row.symbol,
                }
            }

            pub const fn effect(self) -> Effect {
                match self {
                    $(Self::$name => Effect::$effect,)*
                    #[cfg(not(staticlib))]
                    Self::Python(row) => row.effect,
                }
            }

            /// The number of arguments, not counting the site.
            pub const fn arity(self) -> usize {
                match self {
                    $(Self::$name => [$(stringify!($parameter)),*].len(),)*
                    #[cfg(not(staticlib))]
                    Self::Python(row) => row.roles.len(),
                }
            }

            /// Whether it can report an error, and so takes a `Site` after its arguments.
            pub const fn can_fail(self) -> bool {
                match self {
                    $(Self::$name => !concat!($(stringify!($site))?).is_empty(),)*
                    #[cfg(not(staticlib))]
                    Self::Python(_) => true,
                }
            }
        }

        #[cfg(not(python))]
        #[cfg(any(staticlib, all(clippy, target_arch = "x86_64", target_os = "linux")))]
        mod exports {
            use crate::abi::{Site, mini::layout::Storage, pools::Pool};
            use crate::{core::heap, mini::{value::{List, Str, Value}, *}};
            $(
                #[unsafe(export_name = concat!("mp_", stringify!($function)))]
                extern "C" fn $function($($parameter: $type,)* $($site: Site)?) -> $result {
                    $module::$function($($parameter,)* $($site)?)
                }
            )*
        }
    };
}

primitives! {
    Print: Prints print::print(value: Value) -> ();
    PrintInt: Prints print::print_int(n: i64) -> ();

    /// Pure although it allocates: an int has no identity.
    BoxInt: Pure value::box_int(n: i64) -> Value;
    IntOperand: Pure operators::int_operand(value: Value; site) -> i64;
    /// Like `IntOperand`, but a bool counts too.
    NumberOperand: Pure operators::number_operand(value: Value; site) -> i64;
    /// `Add` on operands that can only succeed as ints.
    AddInts: Pure operators::add_ints(left: Value, right: Value; site) -> i64;
    Add: Allocates operators::add(left: Value, right: Value; site) -> Value;

    /// Zero when the two are equal.
    Differ: Reads compare::differ(left: Value, right: Value) -> i64;
    DifferFromInt: Pure compare::differ_from_int(left: Value, right: i64) -> i64;
    /// Negative, zero or positive.
    Order: Reads compare::order(left: Value, right: Value; site) -> i64;
    OrderStrings: Pure compare::order_strings(left: Str, right: Str) -> i64;

    JoinStrings: Allocates strings::join_strings(a: Str, b: Str) -> Str;
    JoinThreeStrings: Allocates strings::join_three_strings(a: Str, b: Str, c: Str) -> Str;
    JoinFourStrings: Allocates strings::join_four_strings(a: Str, b: Str, c: Str, d: Str) -> Str;
    /// `a + b`, in place if `a` is `owned` (made by this primitive, and not used again).
    ExtendString: Allocates strings::extend_string(a: Str, b: Str, owned: bool) -> Str;

    JoinLists: Allocates lists::join_lists(a: List, b: List) -> List;
    JoinThreeLists: Allocates lists::join_three_lists(a: List, b: List, c: List) -> List;
    /// As `ExtendString`.
    ExtendList: Allocates lists::extend_list(a: List, b: List, owned: bool) -> List;
    /// `list + [element]`, with the element as `storage` holds it; `owned` as for `ExtendString`.
    Append: Allocates lists::append(list: List, element: i64, storage: Storage, owned: bool) -> List;
    Range: Allocates lists::range(length: i64, storage: Storage) -> List;
    /// A list whose elements the caller writes before it reads them.
    BlankList: Allocates lists::blank_list(length: i64, storage: Storage) -> List;
    /// Sets the element at `start`, and those after it that come before `end`.
    Fill: Writes lists::fill(list: List, start: i64, end: i64, element: i64) -> ();
    /// The least length among the elements of `rows`, or 0 if any is no list.
    ShortestRow: Reads lists::shortest_row(rows: List) -> i64;
    /// Starts a new run for an exhausted pool, and returns its first slot without taking it.
    Refill: Allocates heap::refill(pool: Pool) -> usize;

    FailOperand: Stops errors::fail_operand(value: Value; site) -> !;
    FailAdd: Stops errors::fail_add(left: Value, right: Value; site) -> !;
    FailIndex: Stops errors::fail_index(index: i64, length: i64; site) -> !;
    FailDivision: Stops errors::fail_division(dividend: i64; site) -> !;
    FailUnbound: Stops errors::fail_unbound(name: Str; site) -> !;
    FailRange: Stops errors::fail_range(length: i64; site) -> !;
}
