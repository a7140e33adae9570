def f(): return limit
limit = 3
print(f())
