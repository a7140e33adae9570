import heapq

heap = [1]
print(heapq.heappop(heap))
print(heapq.heappop(heap))
