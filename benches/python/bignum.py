# Big integers: digits of pi, factorials, and a 64-bit generator.
def pi_digits(count):
    q, r, t, k, n, m = 1, 0, 1, 1, 3, 3
    digits = []
    while len(digits) < count:
        if 4 * q + r - t < n * t:
            digits.append(n)
            q, r, n = 10 * q, 10 * (r - n * t), 10 * (3 * q + r) // t - 10 * n
        else:
            q, r, t, n = q * k, (2 * q + r) * m, t * m, (q * (7 * k + 2) + r * m) // (t * m)
            k += 1
            m += 2
    return digits


def fibonacci(n):
    a, b = 0, 1
    for _ in range(n):
        a, b = b, a + b
    return a


print("".join(map(str, pi_digits(2500)[-20:])))
product = 1
for n in range(1, 20000):
    product *= n
print(product.bit_length(), product % 1000000007, fibonacci(100000) % 10**20)
state = 1
for _ in range(1500000):
    state = (state * 6364136223846793005 + 1442695040888963407) & 0xFFFFFFFFFFFFFFFF
    state ^= state >> 33
print(state, pow(3, 2**1279 - 2, 2**1279 - 1))
