def chain(n):
    if n == 0: return None
    return [n, chain(n - 1)]
def total(link):
    if link == None: return 0
    return link[0] + total(link[1])
print(total(chain(1000000)))
