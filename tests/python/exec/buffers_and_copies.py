import copy
import copyreg
import io
from array import array
from collections import OrderedDict, namedtuple

numbers = array("h", [1, -2, 3])
print(bytes(numbers), b"<" + numbers, bytearray(numbers)[2:4])
with memoryview(numbers) as view:
    view[1] = 7
    view[::2] = array("h", [8, 9])
    print(view.format, view.shape, view.nbytes, view == numbers, numbers)
    try:
        numbers.append(0)
    except BufferError as error:
        print(error)
print(io.BytesIO(b"\x05\x00").readinto(numbers), numbers)

for iterator in (
    iter(range(5, 12, 3)),
    reversed(range(2**70, 2**70 + 3)),
    iter(OrderedDict(a=1, b=2).items()),
    iter(numbers),
    reversed("abc"),
):
    next(iterator)
    print(list(copy.copy(iterator)), list(iterator), list(copy.copy(iterator)))


class Handle:
    def __init__(self, generation):
        self.generation = generation


copyreg.pickle(Handle, lambda it: (Handle, (it.generation + 1,)))
print(copy.copy(Handle(0)).generation, copy.deepcopy([Handle(1)])[0].generation)

Point = namedtuple("Point", "x y z", defaults=[2, 3])
print(Point(1), Point(1, z=0), Point.__new__.__defaults__)
