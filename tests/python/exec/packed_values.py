import copy
import struct
from array import array, typecodes


def attempt(action, *arguments):
    try:
        return action(*arguments)
    except Exception as error:
        return f"{type(error).__name__}: {error}"


numbers = (0, -1, 200, -200, 2**16, -(2**33), 2**63, 2**64, -(2**64), 1.5, "a")
for order in "@<>":
    for code in "bBhHiIlLqQnNP?efd":
        packed = [attempt(struct.pack, order + code, number) for number in numbers]
        values = [struct.unpack(order + code, it)[0] if type(it) is bytes else it for it in packed]
        print(order + code, packed[2], *dict.fromkeys(values))
for form in ("bi", "=bi", "b0q", " 3h 2x?", b"!5s0sp", "", "3", "3 h", "z", "9" * 20 + "b", 5):
    print(attempt(struct.calcsize, form))
for number in (-0.0, 2.0**-25, 3 * 2.0**-25, 6.1e-5, 2049.0, 2051.0, 65519.9, 65520.0, 1e39, -1e999):
    print([attempt(struct.pack, form, number) for form in (">e", "f", "<f")])
print([struct.unpack("<e", struct.pack("<H", bits)) for bits in (1, 0x3FF, 0x400, 0xFC00, 0x7E00)])
print(struct.unpack(">c2s4s3p5p", struct.pack(">c2s4s3p5p", b"a", b"bcd", b"e", b"fgh", b"i")))
print(attempt(struct.pack, "s", "a"), attempt(struct.pack, "c", b""), attempt(struct.pack, "2b", 1))

point, room = struct.Struct(">hxB"), bytearray(b"." * 10)
point.pack_into(room, -5, -2, 7)
struct.pack_into("<H", memoryview(room)[1:], 1, 0x4142)
print(point.format, point.size, room, point.unpack_from(memoryview(room)[2:], offset=3))
print(list(point.iter_unpack(room[:8])), attempt(point.iter_unpack, room), attempt(point.unpack, room))
for offset in (-1, -11, 7):
    print(attempt(point.unpack_from, room, offset), attempt(point.pack_into, room, offset, 1, 2))
print(attempt(point.pack_into, bytes(4), 0, 1, 2))

for code in typecodes:
    print(array(code).itemsize, *dict.fromkeys(str(attempt(array, code, [it])) for it in numbers))
row = array("h", range(8))
row[1], row[-1] = -300, True
row[2:4] = array("h", [9])
del row[::3]
row.insert(-1, 40)
row.extend(row[::-2])
row[::4] = array("h", [70, 71])
row += 2 * row[:1] + row[5:6]
print(row, row.pop(), row.pop(1), row.index(70, 1), row.count(70), 40 in row, list(reversed(row)))
row.remove(70)
row.reverse()
row.byteswap()
print(row.tolist(), row.tobytes(), copy.deepcopy(row) == row, array("d", row) <= row, row > row[:2])
print(array("f", [0.1]), array("I", b"\1\0\0\0"), array("u", "añb")[::-1].tounicode())
struct.pack_into("hh", row, 2, 5, 6)
print(row, struct.unpack_from("h", row, 4))
print(attempt(array, "x"), attempt(array, "b", "text"), attempt(array, "h", b"odd"))
print(attempt(row.__getitem__, 99), attempt(row.__setitem__, 99, 0), attempt(row.pop, 99))
print(attempt(row.fromlist, [1, 2**20]), attempt(row.extend, array("b")), len(row))
print(attempt(lambda: row + [1]), attempt(row.__setitem__, slice(None, None, 2), row[:1]))


class Named(array):
    def __new__(cls, name, values):
        return super().__new__(cls, "d", values)

    def __init__(self, name, values):
        self.name = name


named = Named("speeds", [1, 2])
print(named, named.name, named[:1], sum(named))
