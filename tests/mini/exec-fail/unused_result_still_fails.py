print("before")
x = 1 // len([])
