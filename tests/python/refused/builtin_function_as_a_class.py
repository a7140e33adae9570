print(isinstance([], map))
