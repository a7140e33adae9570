class A:
    pass


A().__class__ = A
