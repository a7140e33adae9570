def nothing(): return None
def several(a, b, c):
    a[b][c] = -a[0]
    if a: print(b)
    else: c
    for x in a: x = x
    return [[], [a, "s\n\""], True, False, None]
if 1:
  if 2:
        3
  else:
   4
f(x)[0] = not 1 < 2 and 3 >= 4 or 5 != 6
