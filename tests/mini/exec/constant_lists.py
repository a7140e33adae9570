def shared(): return [[1, 2], ["a", None], [], [True, False]]
def fresh(): return [0, 0]
print([shared(), shared()])
print(shared() + shared()[1] == shared() + ["a", None])
for i in list(range(2)):
    counter = fresh()
    counter[i] = counter[i] + 1
    print(counter)
order = list(range(3))
for i in order: order[2 - i] = i
print(order)
