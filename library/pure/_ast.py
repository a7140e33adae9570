"""The classes of the nodes of syntax trees."""

from _syntax.nodes import *  # noqa: F403
