#!/usr/bin/env python3
# -*- coding: utf-8 -*-
"""A module's docstring."""
from __future__ import annotations
from typing import Dict, List, Optional

print(0x_FF, 0o17, 0B101, 1_000_000, 00, 123456789012345678901234567890)
print(1., .5, 1e3, 1_0.2_5E-1, 0e0, 1.e+2, 5 .bit_length(), (1)if True else(2))
print('single', "double", 'it''s' "joined", u"prefix")
print("tab\there", 'quote\'', "back\\slash", "\x41\101\u00e9\U0001F600", repr("\0\a\b\f\v\r"))
print(r"raw\n\"", R'\d+', len("\
"))
print("""three
  "quotes" \
continued""", '''and ' these''')

naïve = 変数 = 3; _ = naïve + 変数; print(_);
total = 1 + \
    2 + \
        3
nested = [  # a comment inside brackets
    1,

  (2,
3,),
    {"k":
        4,},
]
print(total, nested, (), (1), (1,), "#not a comment")

if total: print("one line"); print("two statements")
else: pass
while total > 4: total -= 1
class Empty: ...
def short(x,): return x,
print(short(total,), ..., Empty.__name__)

if True:
	if True:
		print("tabs")
  # a comment at an odd depth
if True:
  if True:
          print("uneven")

match = case = type_ = 1
print(match + case + type_)


def annotated(items: List[int], table: Dict[str, Undefined] = None) -> Optional[int]:
    """A docstring."""
    first: int = items[0]
    return first


width, word = 6, "hé"
print(f"{word!r:>{width}}|{word!a}|{{}}|{width=}|{width + 1 = :03}|{'nested'}|{[1, 2][0]}")
print(F"{width:.2f}" "{plain}" rf"\n{word}", f"""{
    width * 2}""", f"{f'{width}' * 2}", f"{(lambda: 1)()}", f"{width != 1}", f"")

if __name__ == "__main__":
    print(annotated([7]))
