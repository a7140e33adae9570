"""What `subprocess` starts its children with."""

from ._spawning import fork_exec as fork_exec
