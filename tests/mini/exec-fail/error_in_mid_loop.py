def total(a, n):
    sum = 0
    for i in list(range(n)):
        print(sum)
        sum = sum + a[i]
    return sum
total([1, 2, 3], 5)
