n = 0
while n < 3:
    n += 1
else:
    print("while ended at", n)

while True:
    n += 1
    if n % 2:
        continue
    if n > 7:
        break
    print("even", n)
else:
    print("never")

for i in range(2, 12):
    for divisor in range(2, i):
        if i % divisor == 0:
            break
    else:
        print("prime", i)
print(i, divisor)

for i in []:
    print("never")
else:
    print("still", i)

for outer in range(4):
    for inner in range(2):
        pass
    else:
        if outer == 0:
            continue
        if outer == 2:
            break
    print("outer", outer)

for i in range(3):
    print(i, end=" ")
    i += 10
print(i)

limit = 3
for i in range(limit):
    limit += 1
print(limit)

growing = [1]
for item in growing:
    if item < 20:
        growing.append(item * 3)
print(growing)
shrinking = [1, 2, 3, 4, 5]
for item in shrinking:
    shrinking.remove(item)
print(shrinking)

for i in range(10, 0, -3):
    print(i, end=" ")
for i in range(2**62 - 2, 2**62 + 1):
    print(i, end=" ")
for step in (2, -2):
    for i in range(0, 2 * step, step):
        print(i, end=" ")
print()

for number, (letter, (x, *rest)) in enumerate(zip("ab", [(1, 2, 3), [4]]), 1):
    print(number, letter, x, rest)
for item in reversed([1, "two", 3.0]):
    print(item)
box = [0]
for box[0] in "xy":
    print(box)
for key in {"b": 1, "a": 2}:
    print(key)
for value in 1, *"ab", None:
    print(value)


def grade(score):
    if score > 90:
        return "A"
    elif score > 80:
        return "B"
    elif score > 70:
        pass
    else:
        return "F"


def find(rows, wanted):
    for y, row in enumerate(rows):
        x = 0
        while x < len(row):
            if row[x] == wanted:
                return y, x
            x += 1


print([grade(score) for score in (95, 85, 75, 5)], find(["ab", "cd"], "d"), find([], "d"))
try:
    for item in 5:
        pass
except TypeError as error:
    print(error)
