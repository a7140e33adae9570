# Breadth-first search over adjacency lists.
def random_graph(n):
    edges = list(range(n))
    for v in list(range(n)):
        edges[v] = []
    state = 11
    for k in list(range(4 * n)):
        state = state * 48271 % 2147483647
        v = state % n
        state = state * 48271 % 2147483647
        edges[v] = edges[v] + [state % n]
    return edges

def total_distance(edges, start):
    distance = list(range(len(edges)))
    for v in list(range(len(edges))):
        distance[v] = -1
    queue = list(range(len(edges)))
    queue[0] = start
    distance[start] = 0
    end = 1
    total = 0
    for head in list(range(len(edges))):
        if head == end:
            return total
        v = queue[head]
        total = total + distance[v]
        for w in edges[v]:
            if distance[w] < 0:
                distance[w] = distance[v] + 1
                queue[end] = w
                end = end + 1
    return total

edges = random_graph(10000)
total = 0
for start in list(range(600)):
    total = total + total_distance(edges, start)
print(total)
