def show(value, specifications):
    for specification in specifications.split("|"):
        try:
            print(f"[{format(value, specification)}]", end=" ")
        except (ValueError, TypeError, OverflowError) as error:
            print(type(error).__name__, error)
    print()


for n in [0, 42, -1234567, 10**25, True]:
    show(n, "|d|8|<8|^8|*>9|=+9|08| d|+d|,|_|012,|08,|n|x<05")
    show(n, "b|#b|o|#o|x|#X|#012x|_b|#014_x|e|.1f|g|.0%")
show(9731, "c|3c|<3c")
show(-1, "c|+c|#c|.2d|zd|s|,x|,_|_,|,,|.|dd|,n|\n")

for x in [0.0, -0.0, 1.0, 2.5, -0.0004, 1234.5678, 1e16, 1.5e-7, 1e100]:
    show(x, "|10|.3|.0|#|,|e|.0e|#.0E|.2f|.0f|#.0f|z.2f|g|#g|.3G|.10g|n|.1%|+012,.2f|_.1f")
for x in [float("inf"), float("-inf"), float("nan")]:
    show(x, "|f|F|+e|08|08,.2f|%|z")
for x in [0.5, 1.5, 0.125, 0.375, 2.675, 1.005, 0.999999, 99.5, 4503599627370497.5, 5e-324]:
    show(x, ".0f|.2f|.18f|.25f|.1e|.2g|.2|.17g")
show(1.5, "d|s|x|c")
print(len(format(0.1, ".2000f")), len(format(0.1, ".2000e")), format(0.1, ".2000g"))

for s in ["", "abc", "héllo"]:
    show(s, "|s|6|>6|^6|é^8|.2|6.2|06|<<7|.0")
show("abc", "d|+| |#|=5|,|z")
show(None, "|5")
show([1], "|s")


class Money:
    def __init__(self, cents):
        self.cents = cents

    def __format__(self, specification):
        return "$" + format(self.cents / 100, specification or ".2f")


class Wrong:
    def __format__(self, specification):
        return None


show(Money(123456), "|,.1f")
show(Wrong(), "")
width, places, name = 9, 3, "é"
print(f"{3.14159:{width}.{places}f}|{name!r:>{width}}|{name!a}|{Money(5)}|{width=}|{True:>5}")
