//! What can fill a hole `$NAME` in an operation. A choice may have holes of its own.
//!
//! Nothing here lets a result depend on what CPython leaves open: no set holds a string, whose hash
//! is random, and no container holds a NaN, which it would find by identity.

pub enum Filling {
    /// An expression, which may also arrive through a variable or a mixed list.
    Value,
    /// Source text.
    Text,
}

/// The choices are separated by ` | `, or by the end of a line.
pub fn choices(name: &str) -> (Filling, &'static str) {
    values(name).map_or_else(|| (Filling::Text, texts(name)), |found| (Filling::Value, found))
}

fn values(name: &str) -> Option<&'static str> {
    Some(match name {
        "bool" => "True | False",
        "small" => "0 | 1 | -1 | 2 | -2 | 3 | -3 | 4 | 5 | -7 | 10",
        "count" => "$tiny | 30 | 31 | 32 | 52 | 53 | 61 | 62 | 63 | 64 | 65 | 127 | 128 | 200",
        "int" => "$tiny | $edge | $edge | -$edge | $edge + $tiny | -$edge + $tiny | 255 | 1000003",
        "float" => "$ordered | $ordered | $ordered | $ordered | $ordered | $ordered | float('nan')",
        "str" => {
            r"'' | 'a' | 'ab' | 'abc' | ' ' | 'a,b,,c' | '  two words ' | 'Hello, World' | 'aaa'
            'é' | 'naïve café' | 'ßΣς' | '日本語' | 'a😀b' | 'one\ntwo\r\n' | '\t\x00\x7f' | 'A1_b'
            '12' | 'it\'s' | 'back\\slash' | '\xa0x\u2003' | 'abcdefghijklmnopqrstuvwxyzé' * 2"
        }
        "numeral" => {
            r"'0' | '-0' | '+17' | ' 42\n' | '1_000' | '1__0' | '_1' | '007' | '0x1F' | '-0b101'
            '0o17' | 'zz' | '' | '-' | '1.5' | '-.5e-3' | '1e400' | '1_0.0_1' | 'inf' | '-Infinity'
            'nan' | '1e' | '٤٢' | '4611686018427387904' | '-9223372036854775809' | '9' * 40"
        }
        "list" => {
            "[] | [$element] | [$items] | [$items, $items] | [3, 1, 2, 1] | [2.5, -1.0, 0.0]
            ['b', 'é', '', 'ab'] | [$keys] | list(range(9)) | [(2, 'a'), (1, 'b'), (1, 'a')]"
        }
        "tuple" => "() | ($element,) | ($items) | (1, 2, 3) | (1, 2.0, 'c') | ($keys)",
        "dict" => {
            "{} | {$element: $element} | {1: 'a', 2: 'b', 3: 'c'} | {'a': 1, 'é': 2.5, '': None}
            {$key: 0, $key: 1, $key: 2} | dict.fromkeys([$keys], 0)"
        }
        "set" => {
            "set() | {$key} | {$keys} | set([$keys, $keys]) | set(range(0, 90, 8)) | {1, 2, 3}
            {40, 8, 16, 1, 24, 32} | set(range(-3, 20))"
        }
        "frozenset" => "frozenset() | frozenset([$keys]) | frozenset(range(5))",
        "none" => "None",
        _ => return None,
    })
}

fn texts(name: &str) -> &'static str {
    match name {
        "tiny" => "0 | 1 | -1 | 2 | -2 | 7",
        "edge" => {
            "2147483648 | 4294967296 | 9007199254740992 | 2305843009213693951 | 4611686018427387904
            9223372036854775808 | 18446744073709551616 | 6364136223846793005 | 3037000500
            170141183460469231731687303715884105728 | 2**128 | 10**30 | 7**150 | 2**1024"
        }
        "ordered" => {
            "0.0 | -0.0 | 1.0 | -1.0 | 0.5 | 1.5 | -2.5 | 0.1 | 2.675 | -123.456 | 1e-5 | 1e16 | 1e22
            1e-40 | 1e39 | -1e39 | 5e-324 | 1.7976931348623157e308 | 9007199254740992.0 | 999.9995
            4.611686018427388e18 | -9.223372036854776e18 | float('inf') | float('-inf')"
        }
        "key" => "$tiny | $tiny | $edge | -$edge | $ordered | True | ($tiny, $tiny) | 8 | 16 | 33",
        "keys" => "$key, $key, $key",
        "element" => "$key | $key | 'a' | 'é' | '' | None",
        "items" => "$element, $element, $element",
        "integer" => "$int | $int | $int | $int | $small | $bool",
        "number" => "$int | $int | $float | $float | $small | $bool",
        "index" => "$small | $small | $small | $small | $bool | $int",
        "sequence" => "$str | $list | $tuple",
        "sets" => "$set | $set | $frozenset",
        "members" => "$sets | [$keys] | ($keys) | {$key: 0, $key: 1} | range($small)",
        "collection" => "$sequence | $dict | $sets",
        "any" => "$integer | $ordered | $collection | $str | $none",
        "bound" => " | $small | $small | $small | $int | $none",
        "slice" => "$bound:$bound | $bound:$bound:$bound | ::$small",
        "arithmetic" => "+ | - | * | / | // | %",
        "logical" => "& | ^ | $bar",
        "algebra" => "$logical | -",
        "bar" => "|",
        "comparison" => "== | != | < | <= | > | >=",
        "layout" => "$align$sign$width | $sign#$width | $sign$width$grouping | $width |  | ",
        "align" => " | < | > | ^ | = | *^ | é> | 0<",
        "sign" => " |  | + | -",
        "width" => " | 1 | 8 | 08 | 25 | 025",
        "grouping" => ", | _",
        "precision" => " |  | .0 | .1 | .3 | .17",
        "int_format" => "$layout | $layout$int_code",
        "int_code" => "d | d | x | X | b | o | e | f | %",
        "float_format" => "$layout$precision$float_code",
        "float_code" => " | f | f | F | e | E | g | G | %",
        "str_format" => "$align$width$precision | $width | s",
        "percent" => "%$flag$width$precision",
        "flag" => " |  | - | + | # | 0",
        "percent_code" => "d | i | s | r | f | e | g | G | x | o",
        "search" => "find | rfind | index | rindex | count | startswith | endswith",
        "strip" => "strip | lstrip | rstrip",
        "split" => "split | rsplit",
        "justify" => "ljust | rjust | center",
        "case" => "upper | lower | title | capitalize | swapcase | casefold",
        "predicate" => "isalpha | isdigit | isalnum | isspace | isupper | islower | istitle",
        "cut" => "partition | rpartition | removeprefix | removesuffix",
        "set_method" => {
            "union | intersection | difference | symmetric_difference | issubset | issuperset
            isdisjoint"
        }
        "set_update" => {
            "update | intersection_update | difference_update | symmetric_difference_update"
        }
        "function" => {
            "sqrt | floor | ceil | trunc | fabs | exp | log | log2 | log10 | log1p | sin | cos | tan
            asin | acos | atan | sinh | tanh | acosh | isnan | isinf | isfinite | frexp | modf | ulp
            degrees | gamma | lgamma | erf | cbrt"
        }
        "function_of_two" => "pow | fmod | atan2 | hypot | copysign | log | remainder | isclose",
        _ => panic!("no hole is named {name}"),
    }
}
