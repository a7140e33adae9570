"""The modules that a program can import, and the helpers that only they use."""
