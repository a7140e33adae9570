def scale(a, b, k):
    for i in list(range(len(a))):
        if i == 2:
            a[i] = b[k]
        a[i] = a[i] * 2
    print(a)
scale([1, 2], [], 3)
scale([1, 2], None, 0)
scale([1, 2, 3], [], 3)
