import types


def run(coroutine):
    """Steps it to its end, and shows what it passes out."""
    try:
        while True:
            print("  paused at", coroutine.send(None))
    except StopIteration as stop:
        return stop.value


class Pause:
    def __init__(self, label):
        self.label = label

    def __await__(self):
        yield self.label
        return self.label.upper()


@types.coroutine
def legacy():
    yield "legacy"
    return 7


async def add():
    return await Pause("a") + await Pause("b"), await legacy()


print(run(add()))


class Door:
    async def __aenter__(self):
        return await Pause("enter")

    async def __aexit__(self, kind, error, traceback):
        await Pause(f"exit {kind and kind.__name__}")
        return kind is KeyError


async def counted(limit):
    try:
        for number in range(limit):
            sent = yield number
            if sent:
                await Pause(sent)
    finally:
        await Pause("cleanup")


async def main():
    async with Door() as door:
        print(door)
        raise KeyError
    async for number in counted(2):
        print(number)
    else:
        print("exhausted")
    print([number * 2 async for number in counted(3) if number])
    print([item async for item in (await Pause(c) for c in "xy")])
    numbers = counted(5)
    print(await anext(numbers), await numbers.asend("sent"))
    await numbers.aclose()
    print(await anext(numbers, "default"))
    numbers = counted(5)
    await numbers.__anext__()
    try:
        await numbers.athrow(ValueError("thrown"))
    except ValueError as error:
        print(error)


run(main())


async def misuse(action):
    try:
        await action()
    except (TypeError, RuntimeError) as error:
        print(error)


async def loop_over_list():
    async for _ in [1]:
        pass


async def stop():
    raise StopIteration


finished = add()
run(finished)
for action in (lambda: 1, loop_over_list, stop, lambda: finished):
    run(misuse(action))
