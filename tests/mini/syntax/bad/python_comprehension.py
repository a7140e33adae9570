x = [i for i in l]
