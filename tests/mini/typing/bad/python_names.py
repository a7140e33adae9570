if __name__ == "__main__":
    pass
print(abs(true))
