import sys

print("before")
sys.exit("no such user")
