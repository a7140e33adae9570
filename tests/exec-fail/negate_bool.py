print("before")
print(-True)
