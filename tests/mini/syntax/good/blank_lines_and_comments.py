
# first

def f():   # after a colon
        # deeper than the block

    return 1
  # shallower than the block
print(f())#tight
