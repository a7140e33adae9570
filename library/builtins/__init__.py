"""The builtin types and functions. A program cannot import these modules."""
