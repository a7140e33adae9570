class Overdrawn(Exception):
    def __str__(self):
        return f"short by {self.args[0]}"


raise Overdrawn(5)
