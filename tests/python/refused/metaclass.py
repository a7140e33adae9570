class Shape(metaclass=type):
    pass
