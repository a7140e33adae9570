"""What `subprocess` starts its children with."""

from minipython_kernel import fork_exec as fork_exec
