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
        Function "function" Method "method" Generator "generator" Iterator "iterator"
        NotImplementedType "NotImplementedType" Ellipsis "ellipsis"
        Slice "slice" BaseException "BaseException" SystemExit "SystemExit"
        TypeError "TypeError" ValueError "ValueError" IndexError "IndexError" KeyError "KeyError"
        AttributeError "AttributeError" NameError "NameError" UnboundLocalError "UnboundLocalError"
        ZeroDivisionError "ZeroDivisionError" OverflowError "OverflowError"
        StopIteration "StopIteration" RuntimeError "RuntimeError" RecursionError "RecursionError"
        MemoryError "MemoryError" AssertionError "AssertionError"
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
            Self::Function => Kind::Function,
            Self::Method => Kind::Method,
            Self::Generator => Kind::Generator,
            Self::Iterator => Kind::Iterator,
            _ if self as u32 >= Self::BaseException as u32 => Kind::Exception,
            _ => Kind::Instance,
        }
    }

    pub const fn word(self) -> u32 {
        class_word(self as u32, self.kind())
    }
}

named! {
    /// A variant's number is its name id. Each [`Operator`] has three in a row.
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
        New "__new__" Init "__init__" Name "__name__" QualifiedName "__qualname__"
        Class "__class__"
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
