class Point:
    def __init__(self):
        self.x = 1


print(Point().x)
print(Point().y)
