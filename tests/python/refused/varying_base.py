def derive(base):
    class Derived(base):
        pass

    return Derived


derive(list)
derive(dict)
