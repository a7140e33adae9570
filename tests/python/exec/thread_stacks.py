# What only a waiting thread's stack holds stays alive.
import gc
import threading


def hold(name):
    words = [name * count for count in range(1, 4)]
    barrier.wait()
    gc.collect()
    [[str(n)] for n in range(100)]
    barrier.wait()
    results.append(words)


barrier, results = threading.Barrier(3), []
threads = [threading.Thread(target=hold, args=(name,)) for name in "abc"]
for thread in threads:
    thread.start()
for thread in threading.enumerate()[1:]:
    thread.join()
print(sorted(results))
