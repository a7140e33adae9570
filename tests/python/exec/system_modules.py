# Dates, paths, temporary files and command lines.
# Too slow under GC stress.
import argparse
import calendar
import getopt
import glob
import logging
import optparse
import os
import platform
import shutil
import sys
import tempfile
import time
import timeit
from datetime import UTC, date, datetime, timedelta, timezone
from pathlib import Path, PurePosixPath


def fails(action, *arguments):
    try:
        print("no failure", action(*arguments))
    except Exception as error:
        print(type(error).__name__, error)


def dates():
    moment = datetime.fromisoformat("2024-02-29T23:30:00.25Z")
    later = moment.astimezone(timezone(timedelta(hours=5, minutes=30))) + timedelta(weeks=0.5)
    print(repr(later), later, later - moment, moment.timestamp(), moment < later, f"{later:%d %b %z}")
    print(date(2021, 1, 3).isocalendar(), date.max - date.min, timedelta(-1, 5) / 3, later.timetz())
    print(repr(datetime.strptime("3 March 99, 1:05 PM +0100", "%d %B %y, %I:%M %p %z")))
    print(time.strptime("2020 10 3", "%Y %W %w"), datetime.fromtimestamp(1e9, UTC).ctime())
    print(sorted({date(2020, 1, 2), date.fromordinal(737426), date(1999, 9, 9)}))
    fails(date, 2023, 2, 29)
    fails(datetime.strptime, "2020-13", "%Y-%m")
    fails(moment.__sub__, moment.replace(tzinfo=None))
    print(calendar.monthrange(2024, 2), calendar.timegm(moment.utctimetuple()))
    print(calendar.month(2024, 2))


def files():
    with tempfile.TemporaryDirectory() as name:
        root = Path(name)
        (root / "a/b").mkdir(parents=True)
        (root / "a/b/one.txt").write_text("one")
        (root / "a/two.py").write_bytes(b"two")
        shutil.copytree(root / "a", root / "c")
        shutil.move(root / "c/two.py", root / "three.py")
        shutil.rmtree(root / "a")
        print(sorted(str(path.relative_to(root)) for path in root.rglob("*")))
        print(glob.glob("**/*.txt", root_dir=root, recursive=True), (root / "three.py").read_text())
        with tempfile.NamedTemporaryFile("w+", dir=root, suffix=".x") as file:
            file.write("kept")
            file.seek(0)
            print(file.read(), Path(file.name).suffix, Path(file.name).stat().st_size)
        print(sorted(os.listdir(root)))
    with tempfile.TemporaryFile() as file:
        print(file.write(b"abc"), file.tell(), root.exists())
    print(PurePosixPath("/a/b.tar.gz").with_suffix(".zip").parts, Path(shutil.which("sh")).name)


def command_lines():
    os.environ["COLUMNS"] = "60"
    parser = argparse.ArgumentParser(prog="tool", description="Does things.")
    parser.add_argument("names", nargs="+", help="what to do them to")
    parser.add_argument("-n", "--count", type=int, default=1, choices=[1, 2])
    print(parser.parse_args(["-n2", "a", "b"]), parser.format_help())
    print(getopt.getopt(["-a", "--long=1", "rest"], "a", ["long="]))
    options = optparse.OptionParser()
    options.add_option("-v", action="count")
    print(options.parse_args(["-vv", "rest"])[0].v)


dates()
files()
command_lines()
logging.basicConfig(stream=sys.stdout, format="%(levelname)s %(name)s %(threadName)s: %(message)s")
logging.getLogger("a.b").warning("%d left", 3)
logging.info("unseen")
print(platform.system(), platform.python_version_tuple()[:2], platform.machine())
print(timeit.timeit("x + 1", "x = 1", number=10) < 5, timeit.timeit(list, number=10) < 5)
