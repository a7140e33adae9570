x = "one
two"
