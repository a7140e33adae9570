class Point:
    pass


print(Point().__dict__)
