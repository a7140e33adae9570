print(list([1]))
