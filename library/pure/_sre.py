"""The limits that CPython's parser of regular expressions reads. `re` has a parser of its own."""

MAXREPEAT = 2**32 - 1
MAXGROUPS = 2**30 - 1
