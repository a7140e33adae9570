Point = type("Point", (), {})
