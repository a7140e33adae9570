def keep(l): return l
l = []
s = ""
snapshots = []
for i in list(range(6)):
    l = l + [i]
    s = s + "ab"
    if i == 1: early = l
    if i == 2: returned = keep(l)
    if i == 3: snapshots = snapshots + [l, s]
    if i == 4: branch = l + [-1]
print([l, early, returned, snapshots, branch, s])
for x in l:
    l = l + [x]
for i in list(range(2)):
    early = early + early
print([len(l), early])
