"""The chart beside the verdict. It is plain SVG, and needs no script."""

from collections.abc import Sequence
from typing import Final, NamedTuple
from xml.etree.ElementTree import Element

from kconn_harness._drawing.elements import tag

_HEIGHT: Final = 64  # of the tallest bar, in pixels
_LINE: Final = 16
_LETTER: Final = 6.2  # about the width of a character


class Bar(NamedTuple):
    """A count, its name, and the class that colours it."""

    name: str
    value: int
    style: str = "c0"


def size_chart(sizes: Sequence[int], title: str) -> Element:
    """Count sets in classes of size: up to 2, 4, 8 and so on, without the empty ones."""
    classes: dict[int, list[int]] = {}
    for size in sorted(sizes):
        classes.setdefault((size - 1).bit_length(), []).append(size)
    bars = [Bar(_span(alike[0], alike[-1]), len(alike)) for alike in classes.values()]
    return bar_chart(title, bars)


def bar_chart(title: str, bars: Sequence[Bar]) -> Element:
    """Draw bars on a linear scale, each with its count above and its name below."""
    tallest, floor, left = max(bar.value for bar in bars), _LINE + _HEIGHT, 0
    words = "; ".join(f"{bar.name}: {bar.value:,}" for bar in bars)
    chart = tag("svg", role="img", aria_label=words)
    for bar in bars:
        width = max(46, round(_LETTER * len(bar.name)) + 12)
        middle, height = left + width // 2, max(2, _HEIGHT * bar.value // tallest)
        top = floor - height
        chart.append(tag("rect", x=middle - 17, y=top, width=34, height=height, class_=bar.style))
        chart.append(tag("text", f"{bar.value:,}", x=middle, y=top - 4, class_="count"))
        chart.append(tag("text", bar.name, x=middle, y=floor + _LINE - 2))
        left += width
    chart.set("viewBox", f"0 0 {left} {floor + _LINE + 2}")
    chart.set("width", str(left))
    return tag("figure", chart, tag("figcaption", title), id="chart")


def _span(low: int, high: int) -> str:
    return f"{low:,}" if low == high else f"{low:,}\N{EN DASH}{high:,}"
