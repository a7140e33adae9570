# Reading numbers from standard input, where `cargo bench` puts a million of them.
import sys

numbers = [0]
for line in sys.stdin:
    numbers.extend(map(int, line.split()))
best = running = 0
for number in numbers:
    running = max(0, running + number)
    best = max(best, running)
numbers.sort()
print(best, numbers[len(numbers) // 2], len(set(numbers)))
