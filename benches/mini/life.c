#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef long i64;

static _Bool **board(i64 n, i64 state) {
    _Bool **rows = malloc(n * sizeof *rows);
    for (i64 y = 0; y < n; y++) {
        rows[y] = malloc(n);
        for (i64 x = 0; x < n; x++) rows[y][x] = (state = state * 48271 % 2147483647) % 3 == 0;
    }
    return rows;
}

static i64 neighbours(_Bool **rows, i64 n, i64 x, i64 y) {
    i64 found = 0;
    for (i64 dy = 0; dy < 3; dy++) {
        _Bool *row = rows[(y + dy + n - 1) % n];
        for (i64 dx = 0; dx < 3; dx++)
            if (row[(x + dx + n - 1) % n] && (dx != 1 || dy != 1)) found++;
    }
    return found;
}

static i64 advance(_Bool **rows, _Bool **into, i64 n) {
    i64 alive = 0;
    for (i64 y = 0; y < n; y++)
        for (i64 x = 0; x < n; x++) {
            i64 found = neighbours(rows, n, x, y);
            into[y][x] = found == 3 || (found == 2 && rows[y][x]);
            if (into[y][x]) alive++;
        }
    return alive;
}

int main(void) {
    i64 sizes[] = {90, 101}, total = 0;
    for (int k = 0; k < 2; k++) {
        i64 n = sizes[k];
        _Bool **now = board(n, 1), **spare = board(n, 2);
        for (int step = 0; step < 150; step++) {
            total += advance(now, spare, n);
            total += advance(spare, now, n);
        }
    }
    printf("%ld\n", total);
}
