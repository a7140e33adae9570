def total(l): return 0
print(totl([]))
