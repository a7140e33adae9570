def shares(total):
    for parts in [2, 1, 0]:
        yield total // parts


for share in shares(6):
    print(share)
