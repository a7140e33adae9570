# Ints have 64 bits, so a large number is a list of decimal digits, the lowest first.
def with_carry(digits, carry):
    if carry == 0:
        return digits
    return with_carry(digits + [carry % 10], carry // 10)

def times(digits, factor):
    product = []
    carry = 0
    for digit in digits:
        carry = carry + digit * factor
        product = product + [carry % 10]
        carry = carry // 10
    return with_carry(product, carry)

def spelled(digits):
    text = ""
    for digit in digits:
        text = ["0", "1", "2", "3", "4", "5", "6", "7", "8", "9"][digit] + text
    return text

number = [1]
for n in list(range(50)):
    number = times(number, n + 1)
print(spelled(number))
