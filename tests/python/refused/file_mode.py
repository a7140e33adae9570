open("data.bin", "rb")
