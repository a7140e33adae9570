print(list[int]())
