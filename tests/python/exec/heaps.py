import heapq
from heapq import heapify, heappop, heappush


def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


class Task:
    def __init__(self, priority, name):
        self.priority, self.name = priority, name

    def __lt__(self, other):
        return self.priority < other.priority

    def __repr__(self):
        return self.name


numbers = [n * 37 % 23 for n in range(30)]
heap = []
for number in numbers:
    heappush(heap, number)
print(heap)
print([heappop(heap) for _ in range(10)], heap)
print(heapq.heapreplace(heap, 0), heapq.heappushpop(heap, -1), heapq.heappushpop(heap, 50), heap)
heap = numbers[:]
heapify(heap)
print(heap, heapq.heappushpop([], 1))

tasks = [Task(n * 5 % 3, f"t{n}") for n in range(9)]
print(heapq.nsmallest(4, tasks), heapq.nlargest(4, tasks), heapq.nsmallest(1, tasks))
heapify(tasks)
print([heappop(tasks) for _ in range(9)])
entries = []
for entry in [(2.5, "b"), (1, "z"), (2.5, "a")]:
    heappush(entries, entry)
print(entries)

words = ["pear", "fig", "apple", "kiwi", "yam", "melon"]
for count in (-1, 0, 1, 3, 9):
    print(heapq.nsmallest(count, words, key=len), heapq.nlargest(count, iter(words), key=len))
print(heapq.nlargest(3, numbers), heapq.nsmallest(3, set(numbers)), heapq.nlargest(1, []))
print(list(heapq.merge([1, 4, 7], [], (2, 4.0), range(3))), list(heapq.merge()))
print(list(heapq.merge(["ccc", "a"], ["ddd", "bb", "e"], key=len, reverse=True)))

attempt(lambda: heappop([]))
attempt(lambda: heapq.heapreplace([], 1))
attempt(lambda: heappush((), 1))
attempt(lambda: heappush(entries, (1, 2)))
print(entries)
