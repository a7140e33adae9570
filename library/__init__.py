"""The builtins and the modules of `--lang=python`.

`pure` holds ordinary modules, which run when they are imported, as a program's own do.

`builtins` and `stdlib` are lazy: nothing in them runs at start-up, and only what a program reaches
is compiled. `_runtime` stands for the primitives.

Names
- In `builtins`, a name that ends in one underscore is a builtin: `list_` is `list`. With a leading
  underscore too, as in `_list_iterator_`, programs cannot name it.
- A class's `__name__` is its name less those underscores, unless its body sets a literal one.
- A program can import a module of `stdlib` unless its name starts with one underscore. The module
  offers its public names, and what it imports `as` itself. A trailing underscore is dropped, and
  offers even a private name or module: `sys._getframe_`, `_imp_.py`.
- Attributes with one leading underscore belong to the library. Programs neither see them nor clash
  with them.

Form
- A module holds only imports, `def`, `class` and assignments to a name. An assignment is evaluated
  when the name is first read, and an annotation never. Imports are relative `from` imports, or from
  `typing` and `__future__`.
- A class holds only `def`, `__slots__`, assignments of literals, and aliases of earlier methods.
  `@final` forbids subclasses. Methods may be decorated as properties, their setters and deleters,
  static methods and class methods. Any function may have the decorators of `_runtime`.
- The defaults of these functions are literals or `rt.OMITTED`. Nested functions have no limits.

Builtin types
- An instance of a subclass of `int`, `float`, `str`, `tuple` or `frozenset` wraps a plain value.
  Their methods apply operators to `rt.plain(self)`, since `self` would lead back to an override.
- The runtime does the operators of the types that it knows. Their special methods are here for
  calls by name, `super()` and `dir`.
- The runtime raises an exception by setting `args` alone, so other slots may be unset.

Speed
- Each call gets its own copy of a function, typed for its arguments. Tests by `is None`,
  `is rt.OMITTED`, `isinstance`, `type(x) is c` and `rt.special` that those types decide cost
  nothing, and the branch not taken is not compiled. So the common types come first.
- `getattr` with a computed name, `__dict__`, `vars` and `dir` slow the whole program once they are
  reached. They belong behind a test that folds away in ordinary programs.
"""
