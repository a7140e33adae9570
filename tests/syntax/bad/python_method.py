l.append(1)
