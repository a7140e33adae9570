print("before")
print([1][4611686018427387904])
