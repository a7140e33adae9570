def attempt(action):
    try:
        print(repr(action()))
    except Exception as error:
        print(type(error).__name__, error)


z = 3 + 4j
print(z, -z, z.conjugate(), z.real, z.imag, abs(z), bool(0j), 1j, -1j, complex(0, -0.0))
print(z + 1, 1.5 - z, z * z, z / 2j, 1 / z, z**2, z**-1, z**0.5, 2**z, (-8) ** (1 / 3))
print(z == 3, 2 + 0j == 2, 2**53 + 1 == complex(2**53), hash(z), hash(2 + 0j), {1: "a"}[1 + 0j])
print(f"{z:.2f} {z:*^14} {z:+.1e} {1234.5j:,} {z:.3}")
for text in ("1+2j", " ( -j ) ", "1e3-1e-3J", "1_0", "infj", "1 + 2j", "1_j", ""):
    attempt(lambda: complex(text))
attempt(lambda: z / 0)
attempt(lambda: 0j**-1)
attempt(lambda: complex(1e200, 1) ** 2.5)
attempt(lambda: z < z)
attempt(lambda: z // 2)
attempt(lambda: format(z, "08"))
attempt(lambda: complex("1", 2))
attempt(lambda: complex(None))


class Point(complex):
    def turned(self):
        return Point(self * 1j)


class Phasor:
    def __complex__(self):
        return 2j


print(Point(1, 2).turned(), type(Point(1) + 1).__name__, complex(Phasor(), z), complex(imag=2))


def escape_time(c):
    z = 0j
    for step in range(50):
        z = z * z + c
        if abs(z) > 2:
            return step
    return -1


print([escape_time(complex(x / 4, 0.6)) for x in range(-6, 3)])
