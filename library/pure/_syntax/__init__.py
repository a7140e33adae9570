"""Python's syntax, for `ast` and for code that arrives at run time. Nothing here runs a tree.

source -> tokens -> statements, expressions, patterns, strings -> a tree of nodes
tree -> scopes -> checks -> a tree that `_evaluator` can run
"""
