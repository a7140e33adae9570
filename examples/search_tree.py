# Records are lists. A node is [key, left, right], and None is the empty tree.
def insert(node, key):
    if node == None:
        return [key, None, None]
    side = 1
    if key > node[0]:
        side = 2
    node[side] = insert(node[side], key)
    return node

def in_order(node):
    if node == None:
        return []
    return in_order(node[1]) + [node[0]] + in_order(node[2])

def sort(keys):
    tree = None
    for key in keys:
        tree = insert(tree, key)
    return in_order(tree)

print(sort([31, 4, 15, 9, 26, 5]))
print(sort(["pear", "fig", "apple"]))
print(sort([[2, 1], [1, 9], [1]]))
