def add(a, b): return a + b
add(1)
add(1, 2, 3)
