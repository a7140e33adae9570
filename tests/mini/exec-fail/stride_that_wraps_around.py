def total(a, stride):
    sum = 0
    for i in list(range(5)):
        sum = sum + a[i * stride]
    return sum
a = list(range(9))
for stride in [2, 4611686018427387904]:
    print(total(a, stride))
