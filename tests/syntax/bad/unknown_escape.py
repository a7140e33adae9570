x = "a\tb"
