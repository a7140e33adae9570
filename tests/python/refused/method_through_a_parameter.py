def packed(number):
    return number.to_bytes(2, "big")


print(packed(1))
