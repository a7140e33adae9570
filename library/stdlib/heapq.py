"""Binary heaps in lists. Programs print their heaps, so items move just as they do in CPython.

The private functions take `inverted`, which is true for a heap with the greatest item on top.
"""

from typing import Any

from .. import _runtime as rt
from ..builtins.list_ import list_item, list_length, list_store


def heappush(heap: Any, item: Any, /) -> None:
    _check(heap, "heappush() argument 1")
    rt.list_append(heap, item)
    _rise(heap, item, list_length(heap) - 1, 0, False)


def heappop(heap: Any, /) -> Any:
    _check(heap, "heappop() argument")
    return _pop(heap, False)


def heapreplace(heap: Any, item: Any, /) -> Any:
    _check(heap, "heapreplace() argument 1")
    return _replace(heap, item, False)


def heappushpop(heap: Any, item: Any, /) -> Any:
    _check(heap, "heappushpop() argument 1")
    stays = list_length(heap) and list_item(heap, 0) < item
    return _replace(heap, item, False) if stays else item


def heapify(heap: Any, /) -> None:
    _check(heap, "heapify() argument")
    _arrange(heap, False)


def _heappop_max_(heap: Any, /) -> Any:
    _check(heap, "_heappop_max() argument")
    return _pop(heap, True)


def _heapreplace_max_(heap: Any, item: Any, /) -> Any:
    _check(heap, "_heapreplace_max() argument 1")
    return _replace(heap, item, True)


def _heapify_max_(heap: Any, /) -> None:
    _check(heap, "_heapify_max() argument")
    _arrange(heap, True)


def _check(heap: Any, argument: str) -> None:
    if not isinstance(heap, list):
        found = "None" if heap is None else rt.type_name(heap)
        raise TypeError(f"{argument} must be list, not {found}")


def _precedes(a: Any, b: Any, inverted: bool) -> Any:
    return b < a if inverted else a < b


def _check_size(heap: Any, size: int) -> None:
    if list_length(heap) != size:
        raise RuntimeError("list changed size during iteration")


def _rise(heap: Any, item: Any, place: int, top: int, inverted: bool) -> None:
    """`item` is at `place`. Swapping keeps every item in the heap if a comparison raises."""
    size = list_length(heap)
    while place > top:
        above = (place - 1) >> 1
        parent = list_item(heap, above)
        goes_up = _precedes(item, parent, inverted)
        _check_size(heap, size)
        if not goes_up:
            return
        list_store(heap, place, parent)
        list_store(heap, above, item)
        place = above


def _sink(heap: Any, item: Any, top: int, inverted: bool) -> None:
    """`item` is at `top`. It goes down to a leaf and back up, which takes fewer comparisons."""
    size = list_length(heap)
    place = top
    while place < size >> 1:
        child = 2 * place + 1
        if child + 1 < size:
            child += not _precedes(list_item(heap, child), list_item(heap, child + 1), inverted)
            _check_size(heap, size)
        list_store(heap, place, list_item(heap, child))
        list_store(heap, child, item)
        place = child
    _rise(heap, item, place, top, inverted)


def _pop(heap: Any, inverted: bool) -> Any:
    if not list_length(heap):
        raise IndexError("index out of range")
    last = rt.list_pop(heap, -1)
    return _replace(heap, last, inverted) if list_length(heap) else last


def _replace(heap: Any, item: Any, inverted: bool) -> Any:
    if not list_length(heap):
        raise IndexError("index out of range")
    top = list_item(heap, 0)
    list_store(heap, 0, item)
    _sink(heap, item, 0, inverted)
    return top


def _arrange(heap: Any, inverted: bool) -> None:
    for place in range((list_length(heap) >> 1) - 1, -1, -1):
        _sink(heap, list_item(heap, place), place, inverted)


def nsmallest(n: Any, iterable: Any, key: Any = None) -> Any:
    return _select(rt.index(n), iterable, key, True)


def nlargest(n: Any, iterable: Any, key: Any = None) -> Any:
    return _select(rt.index(n), iterable, key, False)


def _select(count: int, iterable: Any, key: Any, inverted: bool) -> Any:
    """The worst item kept so far is on top of the heap. Of equals, the earlier is better."""
    if count <= 0:
        return []
    if rt.special(iterable, "__len__") is not rt.OMITTED and count >= len(iterable):
        return sorted(iterable, key=key, reverse=not inverted)
    kept: Any = []
    order = 0
    for item in iterable:
        rank = item if key is None else key(item)
        order += 1 if inverted else -1
        if len(kept) < count:
            kept.append((rank, order, item))
            if len(kept) == count:
                _arrange(kept, inverted)
        elif _precedes(kept[0][0], rank, inverted):
            _replace(kept, (rank, order, item), inverted)
    kept.sort(reverse=not inverted)
    return [entry[2] for entry in kept]


def merge(*iterables: Any, key: Any = None, reverse: Any = False) -> Any:
    inverted = bool(reverse)
    heap: Any = []
    for number, iterable in enumerate(iterables):
        iterator = rt.iterate(iterable)
        item = rt.next_or(iterator, rt.OMITTED)
        if item is not rt.OMITTED:
            order = -number if inverted else number
            heap.append((item if key is None else key(item), order, item, iterator))
    _arrange(heap, inverted)
    while heap:
        _, order, head, iterator = heap[0]
        yield head
        item = rt.next_or(iterator, rt.OMITTED)
        if item is rt.OMITTED:
            _pop(heap, inverted)
        else:
            _replace(heap, (item if key is None else key(item), order, item, iterator), inverted)
