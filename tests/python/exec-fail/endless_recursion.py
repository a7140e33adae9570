# Too slow under GC stress.
print("before")
print((depth := lambda n: 1 + depth(n + 1))(0))
