print(int | str)
