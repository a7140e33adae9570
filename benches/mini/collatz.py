# Number theory by tail recursion, with a function that returns a pair.
def steps(n, count):
    if n == 1:
        return count
    if n % 2 == 0:
        return steps(n // 2, count + 1)
    return steps(3 * n + 1, count + 1)

def gcd(a, b):
    if b == 0:
        return a
    return gcd(b, a % b)

def reduced(a, b):
    common = gcd(a, b)
    return [a // common, b // common]

total = 0
for n in list(range(400000)):
    pair = reduced(n + 1, steps(n + 1, 1))
    total = total + pair[0] - pair[1]
print(total)
