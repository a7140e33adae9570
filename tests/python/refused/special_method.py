class Proxy:
    def __getattr__(self, name):
        return name
