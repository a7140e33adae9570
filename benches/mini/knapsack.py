# All the work at the top level: a knapsack, then a count of ways to make change.
capacity = 50000
best = list(range(capacity + 1))
ways = list(range(capacity + 1))
for c in list(range(capacity + 1)):
    best[c] = 0
    ways[c] = 0
state = 9
for item in list(range(2000)):
    state = state * 48271 % 2147483647
    weight = 1 + state % 500
    worth = 1 + state // 500 % 1000
    for k in list(range(capacity + 1 - weight)):
        c = capacity - k
        if best[c - weight] + worth > best[c]:
            best[c] = best[c - weight] + worth
print(best[capacity])
ways[0] = 1
for coin in list(range(800)):
    for c in list(range(capacity - coin)):
        ways[c + coin + 1] = (ways[c + coin + 1] + ways[c]) % 1000000007
print(ways[capacity])
