//! The classes, attributes and operators that the runtime knows by number.

use super::layout::{Kind, class_word};

macro_rules! named {
    ($(#[$doc:meta])* $type:ident { $($variant:ident $name:literal)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
        #[repr(u32)]
        pub enum $type { $($variant,)* }

        impl $type {
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            pub const fn name(self) -> &'static str {
                match self { $(Self::$variant => $name,)* }
            }
        }
    };
}

named! {
    /// The library's `builtins` defines a class of each name. The runtime implements the
    /// operators of those before `slice` itself, and ignores their special methods.
    Builtin {
        Object "object" Type "type" NoneType "NoneType" Bool "bool" Int "int" Float "float"
        Str "str" Tuple "tuple" List "list" Dict "dict" Set "set" FrozenSet "frozenset"
        Function "function" BuiltinFunction "builtin_function_or_method"
        MethodDescriptor "method_descriptor" Method "method"
        Generator "generator" Coroutine "coroutine" AsyncGenerator "async_generator"
        Iterator "iterator" ListIterator "list_iterator" TupleIterator "tuple_iterator"
        StrIterator "str_iterator" AsciiIterator "str_ascii_iterator"
        KeyIterator "dict_keyiterator" SetIterator "set_iterator"
        NotImplementedType "NotImplementedType" Ellipsis "ellipsis"
        Slice "slice" Property "property" StaticMethod "staticmethod" ClassMethod "classmethod"
        MemberDescriptor "member_descriptor" Cell "cell"
        BaseException "BaseException" SystemExit "SystemExit"
        TypeError "TypeError" ValueError "ValueError" IndexError "IndexError" KeyError "KeyError"
        AttributeError "AttributeError" NameError "NameError" UnboundLocalError "UnboundLocalError"
        ZeroDivisionError "ZeroDivisionError" OverflowError "OverflowError"
        StopIteration "StopIteration" RuntimeError "RuntimeError" RecursionError "RecursionError"
        MemoryError "MemoryError" AssertionError "AssertionError"
        GeneratorExit "GeneratorExit" UnicodeEncodeError "UnicodeEncodeError"
    }
}

impl Builtin {
    pub const NATIVE_COUNT: u32 = Self::Slice as u32;

    pub const fn kind(self) -> Kind {
        match self {
            Self::Type => Kind::Class,
            Self::Int => Kind::Big,
            Self::Float => Kind::Float,
            Self::Str => Kind::Str,
            Self::Tuple => Kind::Tuple,
            Self::List => Kind::List,
            Self::Dict => Kind::Dict,
            Self::Set => Kind::Set,
            Self::FrozenSet => Kind::FrozenSet,
            Self::Function | Self::BuiltinFunction | Self::MethodDescriptor => Kind::Function,
            Self::Method => Kind::Method,
            Self::Generator | Self::Coroutine | Self::AsyncGenerator => Kind::Generator,
            _ if self as u32 >= Self::Iterator as u32
                && self as u32 <= Self::SetIterator as u32 =>
            {
                Kind::Iterator
            }
            _ if self as u32 >= Self::BaseException as u32 => Kind::Exception,
            _ => Kind::Instance,
        }
    }

    /// Whether its `__new__` only makes an empty instance, which the runtime does by itself.
    pub const fn only_allocates(self) -> bool {
        matches!(self, Self::Object | Self::List | Self::Dict | Self::Set | Self::BaseException)
    }

    pub const fn word(self) -> u32 {
        class_word(self as u32, self.kind())
    }
}

named! {
    /// A variant's number is its place in the table of names. Each [`Operator`] has three in a row.
    /// The runtime may call those before `__new__` on any object.
    Special {
        Add "__add__" RAdd "__radd__" IAdd "__iadd__"
        Sub "__sub__" RSub "__rsub__" ISub "__isub__"
        Mul "__mul__" RMul "__rmul__" IMul "__imul__"
        TrueDiv "__truediv__" RTrueDiv "__rtruediv__" ITrueDiv "__itruediv__"
        FloorDiv "__floordiv__" RFloorDiv "__rfloordiv__" IFloorDiv "__ifloordiv__"
        Mod "__mod__" RMod "__rmod__" IMod "__imod__"
        Pow "__pow__" RPow "__rpow__" IPow "__ipow__"
        LShift "__lshift__" RLShift "__rlshift__" ILShift "__ilshift__"
        RShift "__rshift__" RRShift "__rrshift__" IRShift "__irshift__"
        And "__and__" RAnd "__rand__" IAnd "__iand__"
        Or "__or__" ROr "__ror__" IOr "__ior__"
        Xor "__xor__" RXor "__rxor__" IXor "__ixor__"
        MatMul "__matmul__" RMatMul "__rmatmul__" IMatMul "__imatmul__"
        Eq "__eq__" Ne "__ne__" Lt "__lt__" Le "__le__" Gt "__gt__" Ge "__ge__"
        Neg "__neg__" Pos "__pos__" Invert "__invert__"
        Hash "__hash__" Bool "__bool__" Len "__len__"
        Repr "__repr__" Str "__str__" Format "__format__"
        GetItem "__getitem__" SetItem "__setitem__" DelItem "__delitem__" Missing "__missing__"
        Contains "__contains__" Iter "__iter__" Next "__next__" Call "__call__"
        Index "__index__" Int "__int__" Float "__float__"
        Get "__get__" Set "__set__" Delete "__delete__"
        GetAttribute "__getattribute__" GetAttr "__getattr__"
        SetAttr "__setattr__" DelAttr "__delattr__"
        InstanceCheck "__instancecheck__" SubclassCheck "__subclasscheck__" Del "__del__"
        New "__new__" Init "__init__" ClassGetItem "__class_getitem__"
        Class "__class__" Module "__module__"
    }
}

impl Special {
    /// The comparison that says the same of swapped operands.
    pub const fn mirrored(self) -> Self {
        match self {
            Self::Lt => Self::Gt,
            Self::Le => Self::Ge,
            Self::Gt => Self::Lt,
            Self::Ge => Self::Le,
            other => other,
        }
    }
}

named! {
    Operator {
        Add "+" Subtract "-" Multiply "*" Divide "/" FloorDivide "//" Modulo "%" Power "**"
        ShiftLeft "<<" ShiftRight ">>" And "&" Or "|" Xor "^" MatrixMultiply "@"
    }
}

impl Operator {
    /// The plain, the reflected and the in-place method.
    pub const fn methods(self) -> [Special; 3] {
        let first = 3 * self as usize;
        [Special::ALL[first], Special::ALL[first + 1], Special::ALL[first + 2]]
    }
}
