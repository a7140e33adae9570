from abc import ABC, abstractmethod
from collections import ChainMap, Counter, OrderedDict, UserDict, UserList, UserString, deque
from collections.abc import Hashable, Iterator, Mapping, MutableSequence, Sequence, Set


class Shape(ABC):
    @property
    @abstractmethod
    def area(self): ...


class Square(Shape):
    area = 4


try:
    Shape()
except TypeError as error:
    print(error)
print(Square().area, isinstance(1, Shape), Shape.register(int), isinstance(True, Shape))
print(isinstance(deque(), MutableSequence), isinstance([], Hashable), isinstance(zip(), Iterator))


class Letters(Set):
    def __init__(self, letters):
        self.letters = sorted(set(letters))

    def __contains__(self, letter):
        return letter in self.letters

    def __iter__(self):
        return iter(self.letters)

    def __len__(self):
        return len(self.letters)


print(list(Letters("abc") ^ "cd"), Letters("a") < {"a", "b"}, Mapping, Sequence[int])


class Lower(UserDict):
    def __setitem__(self, key, value):
        super().__setitem__(key.lower(), value)


scopes = ChainMap(Lower(A=1), {"a": 0, "b": 2}).new_child(c=3)
print(scopes, dict(scopes), scopes.parents["a"], Counter(scopes))
print(UserList([3, 1]) + (2,), UserString("ab").upper() * 2 == "ABAB")
for subject in (scopes, UserList("ab"), deque("cd"), "ef"):
    match subject:
        case {"c": value}:
            print("mapping", value)
        case [first, _]:
            print("sequence", first)
        case _:
            print("neither")

ordered = OrderedDict.fromkeys("abc")
try:
    for key in ordered:
        ordered.move_to_end(key)
except RuntimeError as error:
    print(error, list(ordered))
