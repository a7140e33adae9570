#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef long i64;

typedef struct { i64 length, capacity, *items; } List;

static void append(List *list, i64 item) {
    if (list->length == list->capacity) {
        list->capacity = list->capacity ? 2 * list->capacity : 4;
        list->items = realloc(list->items, list->capacity * sizeof(i64));
    }
    list->items[list->length++] = item;
}

static List part(List a, i64 start, i64 count) {
    List out = {0};
    for (i64 i = 0; i < count; i++) append(&out, a.items[start + i]);
    return out;
}

static List merge(List a, List b) {
    List out = {0};
    for (i64 k = 0, i = 0, j = 0; k < a.length + b.length; k++)
        if (j == b.length || (i < a.length && a.items[i] <= b.items[j])) append(&out, a.items[i++]);
        else append(&out, b.items[j++]);
    free(a.items);
    free(b.items);
    return out;
}

static List sort(List a) {
    if (a.length < 2) return a;
    i64 half = a.length / 2;
    List left = sort(part(a, 0, half)), right = sort(part(a, half, a.length - half));
    free(a.items);
    return merge(left, right);
}

int main(void) {
    i64 state = 3, check = 0;
    for (int step = 0; step < 1500; step++) {
        List a = {0};
        for (int i = 0; i < 500; i++) append(&a, (state = state * 48271 % 2147483647) % 100000);
        a = sort(a);
        for (i64 i = 0; i < a.length; i++) check = (check * 31 + a.items[i]) % 1000000007;
        free(a.items);
    }
    printf("%ld\n", check);
}
