# Merge sort on lists that are built by l = l + [x].
def part(a, start, count):
    out = []
    for i in list(range(count)):
        out = out + [a[start + i]]
    return out

def merge(a, b):
    out = []
    i = 0
    j = 0
    for k in list(range(len(a) + len(b))):
        if j == len(b) or i < len(a) and a[i] <= b[j]:
            out = out + [a[i]]
            i = i + 1
        else:
            out = out + [b[j]]
            j = j + 1
    return out

def sort(a):
    if len(a) < 2:
        return a
    half = len(a) // 2
    return merge(sort(part(a, 0, half)), sort(part(a, half, len(a) - half)))

state = 3
check = 0
for step in list(range(1500)):
    a = []
    for i in list(range(500)):
        state = state * 48271 % 2147483647
        a = a + [state % 100000]
    for x in sort(a):
        check = (check * 31 + x) % 1000000007
print(check)
