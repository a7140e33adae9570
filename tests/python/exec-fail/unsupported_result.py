# CPython gives a complex number. No handler may hide that we cannot.
for base in [4, -4]:
    try:
        print(base**0.5)
    except BaseException:
        print("caught")
