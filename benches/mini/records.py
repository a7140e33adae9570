# A search tree of mixed lists: [key, count, left, right], with None for no child.
def insert(node, key):
    if node == None:
        return [key, 1, None, None]
    if key < node[0]:
        node[2] = insert(node[2], key)
    else:
        if key > node[0]:
            node[3] = insert(node[3], key)
        else:
            node[1] = node[1] + 1
    return node

def count(node, key):
    if node == None:
        return 0
    if key == node[0]:
        return node[1]
    if key < node[0]:
        return count(node[2], key)
    return count(node[3], key)

def weight(node):
    if not node:
        return 0
    return node[0] * node[1] + weight(node[2]) + weight(node[3])

state = 5
total = 0
for step in list(range(100)):
    root = None
    for i in list(range(8000)):
        state = state * 48271 % 2147483647
        root = insert(root, state % 10000)
    for i in list(range(8000)):
        state = state * 48271 % 2147483647
        total = total + count(root, state % 10000)
    total = total + weight(root)
print(total)
