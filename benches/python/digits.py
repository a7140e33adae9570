# Converting between strings and integers.
def is_palindrome(text):
    return text == text[::-1]


def look_and_say(text):
    result = ""
    start = 0
    for index in range(1, len(text) + 1):
        if index == len(text) or text[index] != text[start]:
            result += str(index - start) + text[start]
            start = index
    return result


print(sum(n for n in range(2000000) if is_palindrome(str(n)) and is_palindrome(bin(n)[2:])))
print(sum(sum(int(digit) for digit in str(n)) for n in range(1000000)))
print(sum(int("".join(sorted(str(n * 7919)))) for n in range(400000)))
print(sum(len(f"{n}:{n * n:,}:{n % 100:03d}") for n in range(400000)))
text = "1"
for _ in range(38):
    text = look_and_say(text)
print(len(text))
