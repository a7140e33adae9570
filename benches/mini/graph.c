#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef long i64;

typedef struct { i64 count, *to; } Edges;

static Edges *random_graph(i64 n) {
    Edges *edges = calloc(n, sizeof *edges);
    i64 state = 11;
    for (i64 k = 0; k < 4 * n; k++) {
        state = state * 48271 % 2147483647;
        Edges *e = &edges[state % n];
        state = state * 48271 % 2147483647;
        e->to = realloc(e->to, (e->count + 1) * sizeof(i64));
        e->to[e->count++] = state % n;
    }
    return edges;
}

static i64 total_distance(Edges *edges, i64 n, i64 start) {
    i64 *distance = malloc(n * sizeof(i64)), *queue = malloc(n * sizeof(i64)), end = 1, total = 0;
    for (i64 v = 0; v < n; v++) distance[v] = -1;
    queue[0] = start;
    distance[start] = 0;
    for (i64 head = 0; head < end; head++) {
        i64 v = queue[head];
        total += distance[v];
        for (i64 k = 0; k < edges[v].count; k++) {
            i64 w = edges[v].to[k];
            if (distance[w] < 0) {
                distance[w] = distance[v] + 1;
                queue[end++] = w;
            }
        }
    }
    free(distance);
    free(queue);
    return total;
}

int main(void) {
    Edges *edges = random_graph(10000);
    i64 total = 0;
    for (i64 start = 0; start < 600; start++) total += total_distance(edges, 10000, start);
    printf("%ld\n", total);
}
