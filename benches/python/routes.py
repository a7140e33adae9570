# Dijkstra's algorithm, with a priority queue of tuples.
import heapq
from collections import defaultdict


def make_graph(size, degree):
    graph = defaultdict(list)
    state = 12345
    for node in range(size):
        for _ in range(degree):
            state = (state * 1103515245 + 12345) % 2**31
            graph[node].append((state % size, state // 7 % 100 + 1))
    return graph


def distances(graph, source):
    best = {source: 0}
    queue = [(0, source)]
    while queue:
        distance, node = heapq.heappop(queue)
        if distance > best[node]:
            continue
        for neighbour, weight in graph[node]:
            candidate = distance + weight
            if candidate < best.get(neighbour, float("inf")):
                best[neighbour] = candidate
                heapq.heappush(queue, (candidate, neighbour))
    return best


graph = make_graph(30011, 6)
for source in range(25):
    found = distances(graph, source)
    print(len(found), max(found.values()), sum(found.values()))
