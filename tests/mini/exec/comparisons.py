def all_six(a, b): return [a < b, a <= b, a == b, a != b, a >= b, a > b]
for pair in [[1, 2], [True, 1], [2, False], ["ab", "abc"], ["b", "abc"], ["é", "z"], [[1, 2], [1, 2]], [[1], [1, 0]], [[2], [1, "x"]], [[None], [None]], [[1], [True]], [[[None, 1]], [[None, 2]]]]:
    print(all_six(pair[0], pair[1]))
print([None == None, None == 0, 0 == "", [] == "", "1" == 1, [] == [], [0] == [False], None != False])
