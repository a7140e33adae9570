# Too slow under GC stress.
import dataclasses
import doctest
import functools
import inspect
import io
import os
import sys
import traceback
import unittest
import warnings


def add(a, b=2, /, c=0, *rest, d: int = 4, **more) -> int:
    """Adds.

    >>> add(1)
    3
    >>> _ + 1
    4
    >>> import fractions; add(fractions.Fraction(1, 2))
    Fraction(5, 2)
    >>> 1 / 0
    Traceback (most recent call last):
    ZeroDivisionError: division by zero
    """
    return a + b


class Tests(unittest.TestCase):
    def test_passes(self):
        with self.assertRaisesRegex(KeyError, "x"):
            {}["x"]

    def test_fails(self):
        self.assertEqual([1, 2], [1, 3])

    def test_raises(self):
        add("a")

    @unittest.skip("later")
    def test_skipped(self):
        pass


def without_marks(text):
    lines = [line for line in text.splitlines() if line.strip(" ^~|")]
    return "\n".join(lines).replace(os.path.dirname(__file__) + "/", "")


print(doctest.testmod())
result = unittest.main(exit=False, testRunner=unittest.TextTestRunner(io.StringIO())).result
print(result.testsRun, len(result.skipped))
for test, report in result.errors + result.failures:
    print(test, without_marks(report), sep="\n")

try:
    try:
        add(None)
    except TypeError as error:
        error.add_note("A note.")
        raise ExceptionGroup("several", [error, KeyError(1)]) from None
except ExceptionGroup:
    print(without_marks(traceback.format_exc()))
print(traceback.format_exception_only(SyntaxError("bad", ("f.py", 1, 3, "a b c\n", 1, 4))))
print([(frame.name, frame.line) for frame in (lambda: traceback.extract_stack())()])

with warnings.catch_warnings(record=True) as caught:
    (lambda: warnings.warn("old", DeprecationWarning, stacklevel=2))()
print(caught[0].lineno, caught[0].filename == __file__)


@dataclasses.dataclass
class Point:
    x: int
    y: float = 0.0

    async def move(self, by):
        pass


signature = inspect.signature(add)
bound = signature.bind(1, 2, 3, 4, e=5)
bound.apply_defaults()
print(signature, bound, bound.args, bound.kwargs, signature.parameters["d"].kind.description)
for shown in Point, Point(1).move, functools.partial(add, 1, c=7), functools.wraps(add)(lambda: 0):
    print(inspect.signature(shown))
print(inspect.getfullargspec(add), inspect.getdoc(add)[:20], inspect.iscoroutinefunction(Point.move))
print(inspect.getsource(Point), [name for name, _ in inspect.getmembers(Tests, inspect.isfunction)][-1])
print(inspect.stack()[0].function, inspect.getmodule(add) is sys.modules[__name__])
