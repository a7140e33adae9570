count: print("effect") = 1
