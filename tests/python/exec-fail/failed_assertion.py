assert 1 < 2, "fine"
assert 2 < 1, "out of order"
