# Sorting in place: a partition loop, swaps and recursion.
def swap(a, i, j):
    kept = a[i]
    a[i] = a[j]
    a[j] = kept

def partition(a, low, high):
    pivot = a[high]
    split = low
    for k in list(range(high - low)):
        if a[low + k] < pivot:
            swap(a, split, low + k)
            split = split + 1
    swap(a, split, high)
    return split

def sort(a, low, high):
    if low < high:
        middle = partition(a, low, high)
        sort(a, low, middle - 1)
        sort(a, middle + 1, high)

n = 200000
a = list(range(n))
state = 7
check = 0
for step in list(range(12)):
    for i in list(range(n)):
        state = state * 48271 % 2147483647
        a[i] = state
    sort(a, 0, n - 1)
    for i in list(range(n)):
        check = (check * 31 + a[i]) % 1000000007
print(check)
