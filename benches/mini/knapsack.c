#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef long i64;

int main(void) {
    i64 capacity = 50000, state = 9;
    i64 *best = calloc(capacity + 1, sizeof(i64)), *ways = calloc(capacity + 1, sizeof(i64));
    for (int item = 0; item < 2000; item++) {
        state = state * 48271 % 2147483647;
        i64 weight = 1 + state % 500, worth = 1 + state / 500 % 1000;
        for (i64 c = capacity; c >= weight; c--)
            if (best[c - weight] + worth > best[c]) best[c] = best[c - weight] + worth;
    }
    printf("%ld\n", best[capacity]);
    ways[0] = 1;
    for (i64 coin = 0; coin < 800; coin++)
        for (i64 c = 0; c < capacity - coin; c++) ways[c + coin + 1] = (ways[c + coin + 1] + ways[c]) % 1000000007;
    printf("%ld\n", ways[capacity]);
}
