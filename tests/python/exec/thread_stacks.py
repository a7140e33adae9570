# What only a waiting thread's stack holds stays alive, and each stack has its own guard.
import gc
import threading


def descend(depth):
    return descend(depth + 1) + 1


def hold(name):
    words = [name * count for count in range(1, 4)]
    barrier.wait()
    gc.collect()
    [[str(n)] for n in range(100)]
    barrier.wait()
    results.append(words)


def overflow():
    try:
        descend(0)
    except RecursionError:
        print("too deep in", threading.current_thread().name)


barrier, results = threading.Barrier(3), []
threads = [threading.Thread(target=hold, args=(name,)) for name in "abc"]
for thread in threads + [threading.Thread(target=overflow, name="last")]:
    thread.start()
for thread in threading.enumerate()[1:]:
    thread.join()
overflow()
print(sorted(results))
