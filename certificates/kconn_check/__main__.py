"""`python -m kconn_check GRAPH.json CERTIFICATE` runs the tuned checker, without the solver."""

import sys

from kconn_check._fast.graph import parse_graph
from kconn_check._fast.questions import check
from kconn_check.checker import main

sys.exit(main(sys.argv[1:], check, parse_graph))
