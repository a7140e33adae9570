try:
    pass
except GeneratorExit:
    pass
