# Threads, signals, sockets, child processes and asyncio.
# Too slow under GC stress.
import asyncio
import concurrent.futures
import contextvars
import os
import queue
import select
import selectors
import signal
import socket
import subprocess
import sys
import threading
import time


def counting():
    lock, total = threading.Lock(), [0]

    def add():
        for step in range(1000):
            with lock:
                before = total[0]
                if step % 250 == 0:
                    time.sleep(0.001)
                total[0] = before + 1

    threads = [threading.Thread(target=add) for _ in range(4)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    print(total, [thread.name for thread in threads], threading.active_count())


def polling():
    stop, kept = threading.Event(), []

    def churn():
        own = [str(n) * 3 for n in range(100)]
        while not stop.is_set():
            [[n] for n in range(1000)]
        kept.append("".join(own) == "".join(str(n) * 3 for n in range(100)))

    threads = [threading.Thread(target=churn) for _ in range(3)]
    for thread in threads:
        thread.start()
    threading.Timer(0.05, stop.set).start()
    for thread in threads:
        thread.join()
    print(kept)


def own_state():
    local, barrier, seen = threading.local(), threading.Barrier(3), {}

    def work(name):
        local.name = name
        try:
            raise KeyError(name)
        except KeyError:
            barrier.wait()
            seen[name] = (local.name, repr(sys.exception()))
        raise ValueError(name)

    failures = []
    threading.excepthook = lambda args: failures.append(str(args.exc_value))
    threads = [threading.Thread(target=work, args=(name,)) for name in "abc"]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    print(sorted(seen.items()), sorted(failures), hasattr(local, "name"))


def queues():
    jobs, results = queue.Queue(maxsize=2), queue.SimpleQueue()

    def serve():
        while True:
            results.put(jobs.get() ** 2)
            jobs.task_done()

    threading.Thread(target=serve, daemon=True).start()
    for n in range(6):
        jobs.put(n)
    jobs.join()
    print([results.get() for _ in range(6)])
    try:
        jobs.get(timeout=0.01)
    except queue.Empty:
        print("empty", threading.Semaphore(0).acquire(timeout=0.01))


def pipes():
    reading, writing = os.pipe()
    print(select.select([reading], [writing], [], 0) == ([], [writing], []))

    def send():
        with open(writing, "w") as sink:
            sink.write("line\n" * 100_000)

    threading.Thread(target=send).start()
    with open(reading) as source, selectors.DefaultSelector() as selector:
        selector.register(source, selectors.EVENT_READ, "data")
        print([key.data for key, _ in selector.select()], len(source.readlines()))


def signals():
    def expire(number, frame):
        raise TimeoutError(signal.Signals(number).name)

    print(repr(signal.signal(signal.SIGALRM, expire)), signal.strsignal(signal.SIGTERM))
    signal.setitimer(signal.ITIMER_REAL, 0.01)
    try:
        time.sleep(60)
    except TimeoutError as error:
        print(error)
    # A program that runs in the background inherits this signal as ignored.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        signal.raise_signal(signal.SIGINT)
    except KeyboardInterrupt:
        print("interrupted")


def children():
    done = subprocess.run("cat; echo oops >&2; exit 3", shell=True, input="é" * 200_000, capture_output=True, text=True)
    print(len(done.stdout), done.stderr, done.returncode)
    print(subprocess.check_output(["sh", "-c", "echo $A; pwd"], env={"A": "a"}, cwd="/"))
    for command in (["/no/such/program"], ["false"], ["sleep", "60"]):
        try:
            subprocess.run(command, check=True, timeout=0.1 if "sleep" in str(command) else None)
        except (OSError, subprocess.SubprocessError) as error:
            print(type(error).__name__)
    with os.popen("echo piped") as pipe:
        print(pipe.read())


def pool():
    with concurrent.futures.ThreadPoolExecutor(2) as executor:
        print(list(executor.map(pow, [2, 3, 4], [5, 2, 1])))
        gate = threading.Event()
        slow, failing = executor.submit(gate.wait), executor.submit(divmod, 1, 0)
        print(repr(next(concurrent.futures.as_completed([slow, failing])).exception()))
        try:
            slow.result(0.01)
        except TimeoutError:
            gate.set()
        print(len(concurrent.futures.wait([slow, failing]).done), slow.result())


def sockets():
    def serve():
        with server.accept()[0] as connection, connection.makefile("rw") as stream:
            stream.write(stream.readline().upper())

    with socket.create_server(("127.0.0.1", 0)) as server:
        threading.Thread(target=serve).start()
        with socket.create_connection(server.getsockname()) as client:
            client.sendall(b"hello\n")
            print(client.recv(100), client.recv(100), repr(client.family))
    left, right = socket.socketpair()
    with left, right:
        left.settimeout(0.01)
        try:
            left.recv(1)
        except TimeoutError as error:
            print(error, socket.inet_ntop(socket.AF_INET6, socket.inet_pton(socket.AF_INET6, "1:0:0:2::3")))


label = contextvars.ContextVar("label")


async def turns(name, count, log):
    label.set(name)
    for step in range(count):
        log.append(f"{label.get()}{step}")
        await asyncio.sleep(0)
    return name


async def failing(error):
    await asyncio.sleep(0)
    raise error


async def ticks():
    try:
        while True:
            yield
    finally:
        print("generator closed")


async def tasks():
    log = []
    print(await asyncio.gather(turns("a", 3, log), turns("b", 1, log), failing(KeyError()), return_exceptions=True), log)
    sleeper = asyncio.create_task(asyncio.sleep(60), name="sleeper")
    done, pending = await asyncio.wait([sleeper], timeout=0.01)
    print(done, [task.get_name() for task in pending], sleeper.cancel("why"))
    try:
        await sleeper
    except asyncio.CancelledError as error:
        print(repr(error), sleeper.cancelled())
    try:
        await asyncio.wait_for(asyncio.sleep(60), 0.01)
    except TimeoutError:
        print("wait_for")
    try:
        async with asyncio.timeout(0.01):
            await asyncio.Event().wait()
    except TimeoutError:
        print("timeout")
    try:
        async with asyncio.TaskGroup() as group:
            group.create_task(asyncio.sleep(60))
            group.create_task(failing(ValueError("bad")))
    except* ValueError as errors:
        print(repr(errors))
    print([await each for each in asyncio.as_completed([turns("late", 20, log), turns("c", 2, log)])])
    print(await asyncio.to_thread(sum, [1, 2]))


async def between_tasks():
    jobs, limit, log = asyncio.Queue(2), asyncio.Semaphore(2), []

    async def consume(name):
        while True:
            job = await jobs.get()
            async with limit:
                await turns(f"{name}{job}:", 2, log)
            jobs.task_done()

    for name in "xyz":
        asyncio.create_task(consume(name))
    for job in range(6):
        await jobs.put(job)
    await jobs.join()
    print(*log)

    async def echo(reader, writer):
        async for line in reader:
            writer.write(line[::-1])
        writer.close()

    async with await asyncio.start_server(echo, "127.0.0.1", 0) as server:
        reader, writer = await asyncio.open_connection(*server.sockets[0].getsockname())
        writer.write(b"one\ntwo")
        writer.write_eof()
        print(await reader.read())
        writer.close()
    await anext(unfinished)


counting()
polling()
own_state()
queues()
pipes()
signals()
children()
pool()
sockets()
asyncio.run(tasks())
unfinished = ticks()
asyncio.run(between_tasks())
threading.Timer(0.01, print, ["after the end"]).start()
