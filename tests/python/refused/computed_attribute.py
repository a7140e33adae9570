name = "upper"
print(getattr("a", name)())
