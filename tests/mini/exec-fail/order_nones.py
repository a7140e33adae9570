print("before")
print(None <= None)
