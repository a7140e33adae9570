"""The builtins and the modules of `--lang=python`, compiled with a program as it reaches them.

In `builtins`, the names that end in one underscore are the builtins: `list_` is `list`. A program
can import a module of `stdlib` unless its name starts with an underscore. Such a module offers its
public names, also less one trailing underscore, and what it imports `as` itself. `_runtime` stands
for the primitives.

Nothing here runs at start-up, so:

- A module holds only imports, `def`, `class` and assignments to a name. An assignment is evaluated
  when the name is first read. Imports are relative `from` imports, or from `typing` and
  `__future__`.
- A class holds only `def`, assignments of literals, `__slots__` and `_lacks`. Only methods may be
  decorated, and only as properties, their setters, static methods and class methods.
- The defaults of these functions are literals or `rt.OMITTED`. Nested functions have no limits.
- `_lacks`, in a class or a module, is a string of the names that CPython has there and we do not.
  A program that uses one is refused.
- Calling a class that has `__new__` gives what that returns, and `__init__` does not run.

Each call gets its own copy of a library function, typed for that call's arguments. Tests of
`is None`, `is rt.OMITTED`, `isinstance` and `type(x) is c` that those types decide cost nothing,
and the branch not taken is not compiled.
"""
