len()
len([], [])
list(range())
list(range(1, 5))
