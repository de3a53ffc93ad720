"""Parts of the tuned checker that kconn's other packages use. They may change in any release."""

from kconn_check._fast.graph import parse_graph
from kconn_check._fast.single_cuts import CutChecker

__all__ = ["CutChecker", "parse_graph"]
