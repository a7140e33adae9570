#include <stdio.h>
#include <stdlib.h>
#include <string.h>
typedef long i64;

typedef struct Node { i64 key, count; struct Node *left, *right; } Node;

static Node *insert(Node *node, i64 key) {
    if (!node) {
        node = malloc(sizeof *node);
        *node = (Node){key, 1, NULL, NULL};
    } else if (key < node->key) node->left = insert(node->left, key);
    else if (key > node->key) node->right = insert(node->right, key);
    else node->count++;
    return node;
}

static i64 count(Node *node, i64 key) {
    if (!node) return 0;
    if (key == node->key) return node->count;
    return count(key < node->key ? node->left : node->right, key);
}

static i64 weight(Node *node) {
    return node ? node->key * node->count + weight(node->left) + weight(node->right) : 0;
}

static void drop(Node *node) {
    if (node) drop(node->left), drop(node->right), free(node);
}

int main(void) {
    i64 state = 5, total = 0;
    for (int step = 0; step < 100; step++) {
        Node *root = NULL;
        for (int i = 0; i < 8000; i++) root = insert(root, (state = state * 48271 % 2147483647) % 10000);
        for (int i = 0; i < 8000; i++) total += count(root, (state = state * 48271 % 2147483647) % 10000);
        total += weight(root);
        drop(root);
    }
    printf("%ld\n", total);
}
