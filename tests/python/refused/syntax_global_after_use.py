def reset():
    print(count)
    global count
