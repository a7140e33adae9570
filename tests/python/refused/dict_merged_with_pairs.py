ages = {}
ages |= [("Ada", 36)]
