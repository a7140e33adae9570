#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef long i64;

static void swap(i64 *a, i64 i, i64 j) {
    i64 kept = a[i];
    a[i] = a[j];
    a[j] = kept;
}

static i64 partition(i64 *a, i64 low, i64 high) {
    i64 pivot = a[high], split = low;
    for (i64 k = low; k < high; k++)
        if (a[k] < pivot) swap(a, split++, k);
    swap(a, split, high);
    return split;
}

static void sort(i64 *a, i64 low, i64 high) {
    if (low < high) {
        i64 middle = partition(a, low, high);
        sort(a, low, middle - 1);
        sort(a, middle + 1, high);
    }
}

int main(void) {
    i64 n = 200000, *a = malloc(n * sizeof(i64)), state = 7, check = 0;
    for (int step = 0; step < 12; step++) {
        for (i64 i = 0; i < n; i++) a[i] = state = state * 48271 % 2147483647;
        sort(a, 0, n - 1);
        for (i64 i = 0; i < n; i++) check = (check * 31 + a[i]) % 1000000007;
    }
    printf("%ld\n", check);
}
