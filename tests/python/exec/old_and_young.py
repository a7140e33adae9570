# Too slow under GC stress.
# Objects that only old ones point to must survive the collections that trace no old object.
class Box:
    def __init__(self):
        self.held = None


COUNT = 60000
boxes, rows, table = [Box() for _ in range(COUNT)], [[] for _ in range(COUNT)], {}
wasted = 0
for turn in range(COUNT):
    place = turn * 7919 % COUNT
    wasted += len([str(turn + n) for n in range(12)])
    if turn % 8 == 0:
        boxes[place].held = (str(place), [place, 2**70 + place])
        rows[place].append(f"row {place}")
        table[str(place)] = (place, 1e300 * place)
filled = [place for place in range(COUNT) if rows[place]]
print(wasted, len(filled))
print(all(boxes[place].held == (str(place), [place, 2**70 + place]) for place in filled))
print(all(rows[place] == [f"row {place}"] for place in filled))
print(all(table[str(place)] == (place, 1e300 * place) for place in filled))

# Only a list that never holds an object may go unscanned.
flags, later = [False] * COUNT, [0] * COUNT
for turn in range(COUNT):
    flags[turn] = len([str(turn + n) for n in range(12)]) == turn
    later[turn] = 2**70 + turn if turn % 5 else turn
print(flags.index(True), sum(later))
