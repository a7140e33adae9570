open("data.txt", opener=print)
