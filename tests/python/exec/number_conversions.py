import math
import sys


def attempt(action):
    try:
        print(action())
    except (OverflowError, ValueError, TypeError) as error:
        print(type(error).__name__, error)


texts = ["0", "-12", " +7\n", "1_000", "007", "9223372036854775808", "-" + "9" * 30, "\u2003٤٢"]
for text in texts + ["", "-", "1_", "_1", "1__0", "1 2", "1.0", "--1", "0x1f", "²"]:
    attempt(lambda: int(text))
for text in ["0x_1F", "-0b101", "0o17", "0_0", "010", "0x", "12", "0b2"]:
    attempt(lambda: int(text, 0))
print(int("ff", 16), int("0XFF", 16), int("0b1", 16), int("zz", base=36), int("1" * 70, 2))
for text in ["1.5", " -.5e1 ", "1_0.2_5", "1e400", "-Infinity", "nAn", "5.", "1e-400", "٤.٥"]:
    print(float(text))
for text in ["", ".", "1_.0", "1e", "0x1p3", "in f"]:
    attempt(lambda: float(text))

print(int(), float(), bool(), int(True), float(True), bool(""), bool([0]), int(-2.9), int(1e20))
print(float(2**53 + 1), float(2**53 + 3), float(2**200 + 2**147 + 1), float(-(2**1023)))
attempt(lambda: float(2**1024 - 1))
attempt(lambda: int("1", 1))
attempt(lambda: int(1, 2))
attempt(lambda: int(None))
attempt(lambda: float([]))
attempt(lambda: hex(1.0))

for n in [0, True, -5, 255, -(2**62), 2**64 + 10]:
    print(bin(n), oct(n), hex(n), n.bit_length(), n.bit_count(), n.real, n.imag)
    print(n.numerator, n.denominator, n.conjugate(), n.as_integer_ratio())

print(len(str(10**4299)), len(hex(10**5000)), int("1" * 5000, 2).bit_length())
attempt(lambda: str(10**4300))
attempt(lambda: int("0" * 4301))
sys.set_int_max_str_digits(0)
print(len(str(10**5000)), int("1" * 5000) % 1000003)


class Measure:
    def __init__(self, amount):
        self.amount = amount

    def __int__(self):
        return self.amount

    def __float__(self):
        return self.amount / 2

    def __abs__(self):
        return "abs"

    def __round__(self, places=None):
        return "round", places

    def __divmod__(self, other):
        return "divmod", other

    def __rdivmod__(self, other):
        return "rdivmod", other

    def __pow__(self, exponent, modulus=None):
        return "pow", exponent, modulus

    def __ceil__(self):
        return "ceil"


nine = Measure(9)
print(int(nine), float(nine), abs(nine), round(nine), round(nine, 2))
print(divmod(nine, 2), divmod(2, nine), pow(nine, 2), pow(nine, 2, 3))
print(math.floor(nine), math.ceil(nine), math.sqrt(nine), math.log(nine))
attempt(lambda: int(Measure(1.5)))
attempt(lambda: math.trunc(nine))
attempt(lambda: abs("a"))
attempt(lambda: round("a"))
attempt(lambda: divmod("a", 1))

# Short numerals are made and read a word at a time.
near = [sign * 10**power + step for power in range(10) for step in range(-11, 12) for sign in (1, -1)]
print(all(str(n) == "%d" % n and int(str(n)) == n for n in near + list(range(-20000, 20000, 7))))
print(all(str(n) == "%d" % n and int(str(n)) == n for n in range(0, 10**8, 99991)), str(7) == "7")
for numeral in ("-", "-0", "007", "--1", "1-", "1/", "1:", "12 ", "+5", "1_0", "99999999", "-9999999", "1é", ""):
    try:
        print(int(numeral), end=" ")
    except ValueError:
        print("no", end=" ")
print(int("123456"[:3]), int("10", 2))
