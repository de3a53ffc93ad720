"""All that the harness knows of each question: one folder here, and one entry in `table`.

A folder has five modules, whose interfaces are in `entry`: `command`, `printing`, `page`, `judge`
and `protocol`. The folders `vertex_sets` and `single_cuts` hold what two questions share.
"""

from typing import Final

DEFAULT_QUESTION: Final = "subgraphs"
