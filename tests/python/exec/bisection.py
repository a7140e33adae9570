import bisect
from bisect import bisect_left, bisect_right, insort

numbers = [1, 2, 2, 2, 5, 8]
for wanted in (0, 2, 2.5, 8, 9):
    print(bisect_left(numbers, wanted), bisect_right(numbers, wanted), bisect.bisect([], wanted))
print(bisect_left(numbers, 2, 2), bisect_right(numbers, 8, 0, 3), bisect_left(numbers, 5, hi=2))
print(bisect_left("aceg", "d"), bisect_right(("a", "b"), "a"))
print(bisect_left(range(10**12), 10**18, key=lambda n: n * n))
print(["FDCBA"[bisect.bisect([60, 70, 80, 90], score)] for score in (33, 70, 99)])

insort(numbers, 2.0)
bisect.insort_left(numbers, 5.0)
bisect.insort_right(numbers, 9)
print(numbers)
words = []
for word in ["pear", "fig", "kiwi", "apple"]:
    insort(words, word, key=len)
print(words, bisect_left(words, 4, key=len))

for arguments in ((numbers, 1, -1), (numbers, "a"), (numbers, 99, 0, 50)):
    try:
        bisect_left(*arguments)
    except (ValueError, TypeError, IndexError) as error:
        print(type(error).__name__, error)
