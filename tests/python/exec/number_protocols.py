import math


def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


class Three:
    def __index__(self):
        return 3


class Half:
    def __float__(self):
        return 0.5

    def __floor__(self):
        return "floor"


class Wrong:
    def __int__(self):
        return "1"

    def __float__(self):
        return 1


class Loud(int):
    def __add__(self, other):
        return Loud(super().__add__(other) * 10)

    def __rdivmod__(self, other):
        return "reflected"

    def __int__(self):
        return -1


class Metres(float):
    def __new__(cls, value, label="m"):
        self = super().__new__(cls, value)
        self.label = label
        return self

    def __abs__(self):
        return f"{float.__abs__(self)}{self.label}"


print(int(Three()), float(Three()), hex(Three()), round(1234, Three()), int("12", Three()))
print(float(Half()), math.floor(Half()), math.ceil(Half()), math.gcd(Three(), 6), math.sqrt(Half()))
attempt(lambda: int(Wrong()))
attempt(lambda: float(Wrong()))
attempt(lambda: int(None))
attempt(lambda: abs("x"))
attempt(lambda: divmod(1, "x"))
attempt(lambda: pow(2, 3.0, 5))

n = Loud(4)
print(n + 1, 1 + n, type(n + 1).__name__, type(-n).__name__, int(n), divmod(9, n), divmod(n, 3))
print(n.real, n.bit_length(), n.__getnewargs__(), f"{n:03}", pow(n, 2, 7), round(Loud(25), -1))
x = Metres(-2.5, "km")
print(abs(x), x * 2, round(x), x.is_integer(), x.as_integer_ratio(), math.fabs(x), float(x))

print((1).__add__(2.0), (2.0).__rsub__(5), int.__and__(True, True), True.__or__(False))
print(int.__repr__(True), (7).__rpow__(2), (1).__lt__(2), (1.5).__eq__("x"), (0.0).__bool__())

print(int(b" 12 "), int(bytearray(b"ff"), 16), float(b"1e3"))
attempt(lambda: int(b"\xa01"))
attempt(lambda: float(b"x"))
print((258).to_bytes(2, "little"), int.from_bytes(b"\xff", signed=True))
print(type(Loud.from_bytes(b"\x01")).__name__, bool.from_bytes(b"\x02"))

for value in (0.0, -1.5, 0.1, 5e-324, 1.7976931348623157e308, math.inf):
    print(value.hex(), float.fromhex(value.hex()) == value)
for text in ("0x1.00000000000008p0", "1.00000000000018", "-0x3p-1076", "0x1p1024", "0x.p1"):
    attempt(lambda: float.fromhex(text))
