# There is no `while` and there are no floats: a tail call is the loop, and 4096 stands for 1.
def escape_time(cx, cy, x, y, steps):
    if steps == 27 or x * x + y * y > 4 * 4096 * 4096:
        return steps
    return escape_time(cx, cy, (x * x - y * y) // 4096 + cx, 2 * x * y // 4096 + cy, steps + 1)

shades = [" ", ".", ":", "-", "=", "+", "*", "%", "@", "#"]
for row in list(range(21)):
    line = "|"
    for column in list(range(64)):
        line = line + shades[escape_time(column * 170 - 8400, row * 460 - 4600, 0, 0, 0) // 3]
    print(line + "|")
