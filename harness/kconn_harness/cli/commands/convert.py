"""`kconn convert`."""

from typing import Annotated

import typer

import kconn
from kconn.internal import plain_json
from kconn_harness.cli import options
from kconn_harness.cli.outputs import Outputs

_OTHER_FORMATS = (
    *(".csv", ".tsv", ".gml", ".graphml", ".gr", ".mtx", ".g6", ".s6", ".xz", ".bz2"),
    *(".gexf", ".net", ".dot", ".gv", ".sif", ".tgf", ".adjlist", ".zip", ".xlsx", ".parquet"),
)


def command(
    path: options.GraphFile,
    output: Annotated[
        str,
        typer.Argument(
            metavar="[OUTPUT]",
            help="The file to write, compressed if its name ends in .gz. By default it is stdout.",
            show_default=False,
        ),
    ] = "-",
    *,
    reading: options.Reading,
) -> None:
    """Write a graph in the JSON format that the stand-alone checker reads.

    Example:
        kconn convert examples/islands.txt islands.json
    """
    if output.lower().removesuffix(".gz").endswith(_OTHER_FORMATS):
        raise kconn.InputError(f"{output}: convert writes only JSON; name it .json or .json.gz")
    with Outputs({"OUTPUT": None if output == "-" else output}, [path]) as outputs:
        data = plain_json(reading.load(path))
        if output == "-":
            outputs.print(data.decode())
        outputs.save("OUTPUT", "graph", lambda: data)
