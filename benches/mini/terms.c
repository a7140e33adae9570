#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef long i64;

typedef enum { ADD, MULTIPLY, MAXIMUM, NUMBER, VARIABLE } Kind;
typedef struct Term { Kind kind; i64 number; struct Term *left, *right; } Term;

static Term *build(i64 depth, i64 seed) {
    Term *term = malloc(sizeof *term);
    if (depth == 0) *term = seed % 3 == 0 ? (Term){NUMBER, seed % 10} : (Term){VARIABLE, seed % 4};
    else *term = (Term){seed % 3, 0, build(depth - 1, (seed * 7 + 1) % 1009), build(depth - 1, (seed * 13 + 5) % 1009)};
    return term;
}

static i64 evaluate(Term *term, i64 *variables) {
    if (term->kind == NUMBER) return term->number;
    if (term->kind == VARIABLE) return variables[term->number];
    i64 left = evaluate(term->left, variables), right = evaluate(term->right, variables);
    if (term->kind == ADD) return left + right;
    if (term->kind == MULTIPLY) return left * right % 10007;
    return left > right ? left : right;
}

int main(void) {
    Term *term = build(10, 1);
    i64 total = 0;
    for (i64 i = 0; i < 12000; i++) total += evaluate(term, (i64[]){i, i + 1, i % 7, i % 100});
    printf("%ld\n", total);
}
