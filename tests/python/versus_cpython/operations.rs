//! The operations, one a line. `; ` separates statements, and the last is the expression to print.
//!
//! Counts and exponents are small, so nothing runs out of memory, and no power is complex.

pub const GROUPS: [&str; 6] = [OPERATORS, NUMBERS, FORMATTING, STRINGS, SEQUENCES, TABLES];

const OPERATORS: &str = "
    $integer $arithmetic $integer
    $number $arithmetic $number
    $float $arithmetic $float
    ($int $arithmetic $int) $arithmetic $int
    $integer $logical $integer
    $number $comparison $number
    $number $comparison $number $comparison $number
    $integer << $count
    $integer >> $count
    $integer >> $int
    $integer ** $small
    $small ** $count
    $float ** $integer
    abs($float) ** $number
    -$number, +$number, ~$integer, not $any
    x = $number; x $arithmetic= $number; x
    x = $integer; x $logical= $integer; x
    ($int * $int + $small) % $int
    $int * $int & $int
    $any + $any
    $any $algebra $any
    $any $comparison $any
    $any and $any or $any";

const NUMBERS: &str = "
    divmod($number, $number)
    abs($number)
    round($number)
    round($number, $small)
    round($float, $int)
    pow($integer, $integer, $integer)
    int($number)
    float($number)
    int($any)
    int($numeral)
    int($numeral, $count)
    int($numeral, 0)
    float($numeral)
    bin($integer), oct($integer), hex($integer)
    hash($integer), hash($ordered), hash(($keys)), hash($frozenset)
    $integer.bit_length(), $integer.bit_count()
    $float.is_integer()
    $number.as_integer_ratio()
    min($number, $number), max($number, $number, $number)
    sum([$number, $number, $number])
    math.$function($number)
    math.$function($float)
    math.$function_of_two($number, $number)
    math.gcd($integer, $integer), math.lcm($integer, $integer)
    math.isqrt($integer)
    math.comb($count, $small), math.perm($integer, $small), math.factorial($count)
    math.ldexp($float, $int)
    math.fsum([$float, $float, $number])";

const FORMATTING: &str = r#"
    str($any), repr($any), ascii($any)
    str($number)
    x = $integer; f"{x:$int_format}"
    x = $float; f"{x:$float_format}"
    x = $str; f"{x:$str_format}"
    x = $any; f"<{x}|{x!r:$str_format}|{x!s}|{x=}>"
    x = $number; width = $small; f"{x:{width}}"
    format($number, "$float_format")
    format($any, "$int_format")
    "{:$float_format} and {!r}".format($number, $any)
    "{1}{0:$int_format}{name}".format($integer, $str, name=$any)
    "$percent$percent_code" % $number
    "$percent$percent_code and %s%%" % ($any, $any)
    "%s" % $any"#;

const STRINGS: &str = "
    $str[$index]
    $str[$slice]
    $str + $str, $str * $small
    $str $comparison $str
    $str in $str
    $str.$search($str)
    $str.$search($str[:1], $index)
    $str.$search('a', $index, $index)
    $str.$strip(), $str.$strip($str)
    $str.$split(), $str.$split(None, $small)
    $str.$split($str[:1], $small)
    $str.splitlines(), $str.splitlines(True)
    $str.$justify($count), $str.$justify($small, '*'), $numeral.zfill($small)
    $str.$case()
    $str.$predicate(), $numeral.$predicate()
    $str.$cut($str[:2])
    $str.replace($str[:1], $str), $str.replace('a', $str, $small)
    $str.join($sequence)
    [ord(c) for c in $str], sorted($str)";

const SEQUENCES: &str = "
    $sequence[$index]
    $sequence[$any]
    $list[$slice]
    $tuple[$slice]
    list(range($small, $count, $small)[$slice])
    $list + $list, $tuple + $tuple
    $sequence * $small
    $list $comparison $list
    $tuple $comparison $tuple
    $any in $collection
    len($any)
    $list.index($element), $tuple.count($element)
    $tuple.index($element, $index)
    sorted($collection)
    sorted($list, key=repr, reverse=$bool)
    min($collection), max($collection)
    list(reversed($sequence)), list(zip($collection, $collection)), list(enumerate($sequence, $int))
    a, *b, c = $collection; a, b, c
    x = list($list); x[$index] = $any; x
    x = list($list); x[$slice] = $sequence; x
    x = list($list); del x[$slice]; x
    x = list($list); del x[$index]; x
    x = list($list); x.insert($index, $any); x.append($any); x
    x = list($list); x.extend($collection); x += $sequence; x *= $small; x
    x = list($list); x.pop($index), x
    x = list($list); x.remove($element); x.reverse(); x
    x = list($list); x.sort(reverse=$bool); x";

const TABLES: &str = "
    $dict[$element]
    $dict.get($any), $dict.get($element, $any)
    $dict $bar $dict, $dict == $dict
    list($dict.items()), list($dict.values()), $dict.keys()
    x = dict($dict); x[$any] = $any; x.update($dict); x
    x = dict($dict); x.setdefault($element, $any), x.pop($element, None), x
    x = dict($dict); x.popitem(), x
    x = dict($dict); del x[$element]; x[$element] = 0; x
    $sets $algebra $sets
    $sets $comparison $sets
    $sets.$set_method($members)
    $sets.union($members, $members), $sets.intersection($members, $members)
    set($members), frozenset($members)
    x = set($members); x $algebra= $sets; x.add($key); x
    x = set($members); x.$set_update($members); x.$set_update($members); x
    x = set($members); x.discard($key); x.add($key); x.pop(), x
    x = set($members); x.remove($key); x";
