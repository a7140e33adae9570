# Memoised recursion, by decorator and by hand.
import sys
from functools import lru_cache

sys.setrecursionlimit(100000)
MOD = 1_000_000_007


@lru_cache(maxsize=None)
def partitions(total, largest):
    if total == 0:
        return 1
    if largest == 0:
        return 0
    ways = partitions(total, largest - 1)
    if total >= largest:
        ways += partitions(total - largest, largest)
    return ways % MOD


def collatz_length(n, known):
    if n not in known:
        known[n] = 1 + collatz_length(n // 2 if n % 2 == 0 else 3 * n + 1, known)
    return known[n]


for total in range(600, 612):
    partitions.cache_clear()
    print(partitions(total, total))
known = {1: 1}
print(max(range(1, 600000), key=lambda n: collatz_length(n, known)))
