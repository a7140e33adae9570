def sign(number):
    if number > 0:
        result = 1
    return result


print(sign(1))
print(sign(0))
