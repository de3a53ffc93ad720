"""What the caller has said about how a file is to be read."""

from typing import NamedTuple

_VALUE_NAMES = ("weight", "weights", "value", "values", "capacity")
FIRST_VALUE = 2  # the column, counted from 0, that follows the two ends


class ReadOptions(NamedTuple):
    """The arguments of `read_graph`. None leaves the matter to the file."""

    directed: bool | None = None
    multigraph: bool = False
    format: str | None = None
    columns: str | None = None
    weights: str | None = None
    labels: str | None = None
    header: bool | None = None
    missing: str | None = None

    @property
    def unnamed_weight_column(self) -> int | None:
        """The column that `weights` means where columns have no names, and the ends come first."""
        if self.weights is None:
            return None
        if self.weights.isdecimal() and len(self.weights) < 7 and int(self.weights) > FIRST_VALUE:
            return int(self.weights) - 1
        return FIRST_VALUE if self.weights.lower() in _VALUE_NAMES else None
