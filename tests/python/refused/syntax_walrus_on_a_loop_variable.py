print([n := n + 1 for n in range(3)])
