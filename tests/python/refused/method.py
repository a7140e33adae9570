print("text".encode())
