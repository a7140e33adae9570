# Method dispatch over several classes: an interpreter of expression trees.
class Node:
    def size(self):
        return 1


class Number(Node):
    def __init__(self, value):
        self.value = value

    def evaluate(self, env):
        return self.value


class Variable(Node):
    def __init__(self, name):
        self.name = name

    def evaluate(self, env):
        return env[self.name]


class Operation(Node):
    def __init__(self, left, right):
        self.left = left
        self.right = right

    def size(self):
        return 1 + self.left.size() + self.right.size()


class Add(Operation):
    def evaluate(self, env):
        return self.left.evaluate(env) + self.right.evaluate(env)


class Multiply(Operation):
    def evaluate(self, env):
        return self.left.evaluate(env) * self.right.evaluate(env) % 10007


class Larger(Operation):
    def evaluate(self, env):
        return max(self.left.evaluate(env), self.right.evaluate(env))


def grow(depth, seed):
    if depth == 0:
        return Number(seed % 97) if seed % 3 else Variable("xyz"[seed // 3 % 3])
    kind = (Add, Multiply, Larger)[seed % 3]
    return kind(grow(depth - 1, seed * 7 % 1009), grow(depth - 1, (seed * 11 + 5) % 1009))


total = 0
for seed in range(1, 41):
    tree = grow(10, seed)
    for x in range(300):
        total += tree.evaluate({"x": x, "y": x + seed, "z": 3})
    total += tree.size()
print(total)
