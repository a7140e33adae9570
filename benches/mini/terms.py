# An interpreter for expression trees, which are mixed lists tagged by strings.
def build(depth, seed):
    if depth == 0:
        if seed % 3 == 0:
            return ["number", seed % 10]
        return ["variable", seed % 4]
    operator = ["add", "multiply", "maximum"][seed % 3]
    return [operator, build(depth - 1, (seed * 7 + 1) % 1009), build(depth - 1, (seed * 13 + 5) % 1009)]

def evaluate(term, variables):
    kind = term[0]
    if kind == "number":
        return term[1]
    if kind == "variable":
        return variables[term[1]]
    left = evaluate(term[1], variables)
    right = evaluate(term[2], variables)
    if kind == "add":
        return left + right
    if kind == "multiply":
        return left * right % 10007
    if left > right:
        return left
    return right

term = build(10, 1)
total = 0
for i in list(range(12000)):
    total = total + evaluate(term, [i, i + 1, i % 7, i % 100])
print(total)
