def attempt(action):
    try:
        print(action())
    except Exception as error:
        print(type(error).__name__, error)


class Shape:
    """A docstring."""

    made = 0
    sides = None
    names = []

    def __init__(self, name):
        self.name = name
        Shape.made += 1
        self.names.append(name)

    def area(self):
        raise NotImplementedError(type(self).__name__)

    def describe(self):
        return f"{self.name}: {self.sides} sides, area {self.area()}"

    @classmethod
    def unit(cls):
        return cls(1)

    @staticmethod
    def double(n):
        return 2 * n


class Rectangle(Shape):
    sides = 4

    def __init__(self, width, height=2):
        super().__init__("rectangle")
        self.width, self.height = width, height

    def area(self):
        return self.width * self.height


class Square(Rectangle):
    def __init__(self, side):
        super(Square, self).__init__(side, side)
        self.name = "square"

    def describe(self):
        return super().describe() + "!" + str(Rectangle.area(self))


for shape in (Rectangle.unit(), Square.unit(), Square(1.5), Shape("blob")):
    attempt(shape.describe)
square = Square(3)
print(Shape.made, square.made, Shape.names, square.double(2), Square.double("a"))
square.sides = "own"
Rectangle.sides = 5
print(square.sides, Square.sides, Shape.sides)
print(isinstance(square, Shape), isinstance(square, (int, str)), isinstance(square, object))
print(issubclass(Square, Shape), issubclass(Shape, Square), type(square) is Square)
print(Square, type(Square), square.__class__.__name__, type(1), type(None))
square.area = lambda: "replaced"
print(square.area(), Square.area(square), getattr(square, "depth", 0), hasattr(square, "width"))
attempt(lambda: square.depth)
attempt(lambda: Square.depth)
attempt(lambda: Square())


class Temperature:
    def __init__(self, celsius):
        self.celsius = celsius

    @property
    def celsius(self):
        return self.__celsius

    @celsius.setter
    def celsius(self, value):
        if value < -273:
            raise ValueError("too cold")
        self.__celsius = value

    @property
    def kelvin(self):
        return self.celsius + 273


reading = Temperature(20)
reading.celsius += 5
print(reading.kelvin, reading._Temperature__celsius)
attempt(lambda: Temperature(-300))
try:
    reading.kelvin = 0
except AttributeError as error:
    print(error)


def make_scaler(factor):
    class Scaler:
        label = f"times {factor}"

        def apply(self, value):
            return value * factor

    return Scaler


Twice, Thrice = make_scaler(2), make_scaler(3)
print(Twice().apply(5), Thrice().apply("a"), Twice.label, Thrice.label, Twice)
print(Twice is Thrice, isinstance(Twice(), Thrice), isinstance(Twice(), Twice))
attempt(lambda: Twice(1))
token = object()
print(token == token, token == object(), square.describe == square.describe)
