def len(x): return 0
def list(x): return 0
def range(x): return 0
print(1)
