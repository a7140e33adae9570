import types
from typing import (
    Annotated, Any, Callable, Dict, Generic, Iterable, List, Literal, NewType, Optional, ParamSpec,
    Tuple, TypeVar, TypeVarTuple, Union, cast, get_args, get_origin,
)

T = TypeVar("T")
P = ParamSpec("P")
Ts = TypeVarTuple("Ts")

print(list[int], dict[str, list[T]][int], tuple[int, ...], tuple[()], list[int]([1]))
print(int | None, int | str | int, (list[T] | None)[str], int | str == str | int)
print(isinstance(1, int | str), issubclass(bool, str | None), type(int | str) is types.UnionType)

Grid = List[List[int]]
print(Grid, Dict[str, Any], Optional["Node"], Union[int, Union[str, None]], Union[int], Tuple[()])
print(Callable[[int, str], None], Callable[..., T][int], Callable[P, T][[int], str], Iterable[T])
print(Literal[1, True, 1], Annotated[int, "unit"], Tuple[int, *Ts][str, bytes], List[int] | None)
print(Grid == List[List[int]], Optional[int] == int | None, len({List[int], List[int]}), Any | None)
print(get_origin(Grid), get_args(Grid), get_origin(Optional[int]), get_args(Callable[[int], str]))


class Stack(Generic[T]):
    def __init__(self) -> None:
        self.items: List[T] = []

    def push(self, item: T) -> "Stack[T]":
        self.items.append(item)
        return self


class Names(Stack[str]):
    pass


class Row(List[int]):
    pass


print(Stack[int], Stack[int]().push(1).items, Names().push("a").items, Row([1]), Row.__bases__)
print(Stack.push.__annotations__, cast(int, "x"), NewType("Id", int)(5))
for wrong in (lambda: List[int, str], lambda: List(), lambda: isinstance([], List[int])):
    try:
        wrong()
    except TypeError as error:
        print(error)
