"""All that the harness knows of each question: one folder here, and one line in `table`.

A folder's `entry` has the command, and prints and exports an answer. It imports the others when
they are needed: `page` draws an answer, `judge` audits a claim, and `protocol` reads the reply of
a tested program. The folders `vertex_sets` and `single_cuts` hold what two questions share.
"""

from typing import Final

DEFAULT_QUESTION: Final = "subgraphs"
