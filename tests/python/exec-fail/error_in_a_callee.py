def last(items):
    return items[-1]


print(last([1, 2]))
print(last([]))
