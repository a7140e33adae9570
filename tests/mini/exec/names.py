def main(rax): return rax + 1
def printf(malloc): return main(malloc)
def minipython_main(): return printf(1)
def mp_print(while): return while
def abs(str): return -str
def py_main(): return 7
main = 5
len = len([1, 2])
elif = [minipython_main(), mp_print(3), abs(4), py_main(), main(main), len]
print(elif)
