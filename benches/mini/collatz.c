#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef long i64;

typedef struct { i64 first, second; } Pair;

static i64 steps(i64 n, i64 count) {
    if (n == 1) return count;
    return n % 2 == 0 ? steps(n / 2, count + 1) : steps(3 * n + 1, count + 1);
}

static i64 gcd(i64 a, i64 b) { return b == 0 ? a : gcd(b, a % b); }

static Pair reduced(i64 a, i64 b) {
    i64 common = gcd(a, b);
    return (Pair){a / common, b / common};
}

int main(void) {
    i64 total = 0;
    for (i64 n = 0; n < 400000; n++) {
        Pair pair = reduced(n + 1, steps(n + 1, 1));
        total += pair.first - pair.second;
    }
    printf("%ld\n", total);
}
