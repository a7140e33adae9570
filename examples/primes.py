# The sieve of Eratosthenes. A list of anything starts as list(range(n)), and is then overwritten.
def primes_below(limit):
    is_prime = list(range(limit))
    for n in list(range(limit)):
        is_prime[n] = n > 1
    found = []
    for n in list(range(limit)):
        if is_prime[n]:
            found = found + [n]
            for k in list(range((limit - 1) // n - 1)):
                is_prime[(k + 2) * n] = False
    return found

print(primes_below(50))
print(len(primes_below(100000)))
