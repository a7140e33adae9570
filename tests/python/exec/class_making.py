import abc


class Registry(type):
    made = []

    @classmethod
    def __prepare__(cls, name, bases, **options):
        return {"given": options}

    def __new__(cls, name, bases, namespace, **options):
        cls.made.append(name)
        return super().__new__(cls, name, bases, namespace)

    def __call__(cls, *args):
        return ("called", super().__call__(*args))[1]

    def __len__(cls):
        return len(cls.made)


class Plugin(metaclass=Registry, colour="red"):
    for index in range(2):
        locals()[f"slot{index}"] = index
    if given:
        del index


print(len(Plugin), Plugin.given, Plugin().slot1, hasattr(Plugin, "index"))


class Checked:
    def __set_name__(self, owner, name):
        self.name = "_" + name

    def __get__(self, instance, owner):
        return self if instance is None else getattr(instance, self.name, "unset")

    def __set__(self, instance, value):
        setattr(instance, self.name, int(value))


class Base:
    size = Checked()

    def __init_subclass__(cls, /, tag=None, **rest):
        super().__init_subclass__(**rest)
        cls.tag = tag

    def __class_getitem__(cls, item):
        return cls.__name__, item

    def who(self):
        return ["Base"]


class Left(Base, tag="l"):
    def who(self):
        return ["Left", *super().who()]


class Right(Base, tag="r"):
    def who(self):
        return ["Right", *super().who()]

    def __getattr__(self, name):
        return name[::-1]


Both = type("Both", (Left, Right), {"extra": 1})
both = Both()
both.size = "12"
print(both.who(), both.size, vars(both), Left.tag, Both.tag, Both[int], both.missing)
print([cls.__name__ for cls in Both.__mro__], [cls.__name__ for cls in Base.__subclasses__()])
try:
    type("Bad", (Base, Left), {})
except TypeError as error:
    print(error)


class Plain:
    def method(self):
        return 1


view = Plain.__dict__
print(list(view), bytes.__mro__, map.__bases__, "__len__" in bytes.__dict__)
plain = Plain()
Plain.method = lambda self: 2
Plain.__len__ = lambda self: 3
print(plain.method(), len(plain), "__len__" in view, dir(plain)[-2:])
plain.__class__ = Left
print(plain.who())


class Shape(abc.ABC):
    @abc.abstractmethod
    def area(self): ...


class Square(Shape):
    def area(self):
        return 4


Square.register(Plain)
print(Square().area(), isinstance(Plain(), Shape), issubclass(int, Shape))
try:
    Shape()
except TypeError as error:
    print(error)
