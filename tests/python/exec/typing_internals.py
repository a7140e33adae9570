# The private names of typing, used as packages that extend it use them.
import typing
from typing import List, Protocol, Union, get_args, get_origin, overload


class Form(typing._SpecialForm, _root=True):
    def __repr__(self):
        return "ours." + self._name


@Form
def ReadOnly(self, item):
    return typing._GenericAlias(self, (typing._type_check(item, "One type."),))


class Sized(Protocol):
    def size(self): ...


class Box(Sized):
    pass


@overload
def twice(value: int): ...
@overload
def twice(value: str): ...
def twice(value):
    return value * 2


print(ReadOnly[int], get_origin(ReadOnly[None]), get_args(ReadOnly["Box"]))
for wrong in ((int, str), Union):
    try:
        ReadOnly[wrong]
    except TypeError as error:
        print(error)


class Name(typing._SpecialGenericAlias, _root=True):
    pass


Pair = Name(dict, 2, name="Dict")
print(Pair[int, str], Pair[int, str] == typing.Dict[int, str], Pair._nparams)
print(isinstance(List[int], typing._GenericAlias), isinstance(List, typing._GenericAlias))
print(Sized._is_protocol, Box._is_protocol, len(typing.get_overloads(twice)))
