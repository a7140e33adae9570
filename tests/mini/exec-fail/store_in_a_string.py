print("before")
s = "abc"
s[0] = "x"
