# Too slow under GC stress.
import io
import mmap
import os
import struct
from datetime import datetime
from zoneinfo import ZoneInfo


def attempt(action):
    try:
        print(action())
    except (IndexError, KeyError, OSError, TypeError, ValueError) as error:
        print(type(error).__name__, error)


def zone_file(rule):
    def block(code):
        head = b"TZif2" + bytes(15) + struct.pack(">6L", 0, 0, 0, 2, 2, 8)
        changes = struct.pack(f">2{code}2B", 86400, 8640000, 1, 0)
        return head + changes + struct.pack(">l2Bl2B", 3600, 0, 0, 7200, 1, 4) + b"AAA\0BBB\0"

    return io.BytesIO(block("l") + block("q") + f"\n{rule}\n".encode())


for rule in ["AAA-1BBB,M3.5.0,M10.5.0/3", "AAA-1<+0130>-1:30,J304/1,85", "AAA-1"]:
    zone = ZoneInfo.from_file(zone_file(rule), key="Some/Where")
    for instant in [0, 86400, 8639999, 8640000, 1616893200, 1635641999, 1635642000]:
        moment = datetime.fromtimestamp(instant, zone)
        print(moment, moment.fold, moment.tzname(), moment.dst(), moment.timestamp() == instant)
    print(repr(zone), [datetime(2021, 3, 28, 2, 30, 0, 0, zone, fold=f).tzname() for f in (0, 1)])
attempt(lambda: ZoneInfo("No/Where"))
attempt(lambda: ZoneInfo("../UTC"))

path = f"/tmp/mapped-{os.getpid()}"
with open(path, "w+b", buffering=0) as file:
    os.remove(path)
    attempt(lambda: mmap.mmap(file.fileno(), 0))
    file.write(b"one\ntwo\n" + b"." * 4087 + b"end")
    for access in (mmap.ACCESS_READ, mmap.ACCESS_COPY, mmap.ACCESS_WRITE):
        with mmap.mmap(file.fileno(), 0, access=access) as mapped:
            attempt(lambda: mapped.write(b"ON"))
            print(mapped.readline(), mapped.find(b"end"), mapped.rfind(b"o"), mapped[6:0:-2])
            print(mapped[-1], len(mapped), os.pread(file.fileno(), 3, 0))
        attempt(lambda: mapped[0])
loose = mmap.mmap(-1, 6)
loose[::2] = b"abc"
loose.move(0, 2, 3)
print(list(loose), loose.read(), "é".encode("charmap"), b"\xe9".decode("charmap"))
print(isinstance(os.environ, os._Environ))
