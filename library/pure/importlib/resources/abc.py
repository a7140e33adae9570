"""The base classes for readers of data files."""

from ..abc import ResourceReader as ResourceReader
from ..abc import Traversable as Traversable
from ..abc import TraversableResources as TraversableResources
