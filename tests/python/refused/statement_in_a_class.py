class Table:
    for row in range(3):
        pass
