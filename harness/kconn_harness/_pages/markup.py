"""A page as HTML. All text goes through `ElementTree` or `as_json`, which escape it."""

import base64
import hashlib
from importlib.resources import files
from string import Template
from typing import Final
from xml.etree.ElementTree import Element, tostring

import kconn
from kconn_harness._drawing.elements import tag
from kconn_harness._drawing.model import Choice
from kconn_harness._drawing.page import Page, Section, as_json
from kconn_harness._pages import assets

PAGE_VERSION: Final = 2

_STYLES: Final = ("page", "explorer", "picture", "tree")
_SCRIPTS: Final = (
    *("dom", "geometry", "layout", "captions", "marks"),
    *("picture", "legend", "vertices", "tree", "explorer"),
)
_SIGNS: Final = {"good": "✓", "bad": "✗", "unsure": "?"}
_MOST_REMARKS: Final = 12


def render(page: Page) -> bytes:
    """Return the whole file. Its policy lets only its own script run, and nothing be fetched."""
    style = "\n".join(_asset(f"{name}.css") for name in _STYLES)
    script = '"use strict";\n' + "\n".join(_asset(f"{name}.js") for name in _SCRIPTS)
    data = {
        "format": "kconn-page",
        "version": PAGE_VERSION,
        "drawings": list(map(vars, page.drawings)),
        "sections": {section.name: section.choices for section in page.sections},
    }
    text = Template(_asset("page.html")).substitute(
        title=_html(tag("title", f"{page.verdict}: {page.headline}")),
        style=style,
        style_hash=_hash(style),
        head=_html(_head(page)),
        hidden="" if page.sections else " hidden",
        lists=_html(_lists(page)),
        diagrams="".join(_html(s.diagram) for s in page.sections if s.diagram is not None),
        appendix="" if page.appendix is None else _html(page.appendix),
        version=kconn.__version__,
        data=as_json(data, page.drawings),
        script=script,
        script_hash=_hash(script),
    )
    return text.encode()


def _head(page: Page) -> Element:
    sign = tag("span", _SIGNS[page.tone], aria_hidden="true")
    verdict = tag("p", sign, f" {page.verdict}", id="verdict", class_=page.tone)
    facts = tag("p", *(tag("span", fact) for fact in page.facts), class_="facts")
    words = tag("div", verdict, tag("h1", page.headline), facts)
    if page.remarks:
        items = (tag("li", remark) for remark in page.remarks[:_MOST_REMARKS])
        words.append(tag("ul", *items, class_="remarks"))
    return tag("header", words, *([] if page.chart is None else [page.chart]))


def _lists(page: Page) -> Element:
    """Return the choices as radio buttons, which the arrow keys move through."""
    tabs = tag("div", class_="tabs", role="radiogroup", aria_label="Lists")
    for section in page.sections:
        radio = tag("input", type="radio", name="section", value=section.name)
        count = tag("small", f"{section.total:,}")
        tabs.append(tag("label", radio, f"{section.name.replace('-', ' ').capitalize()} ", count))
    return tag("div", tabs, *(_list(section, page.first) for section in page.sections), id="lists")


def _list(section: Section, first: Choice | None) -> Element:
    box = tag("div", id=section.name, class_="choices", role="radiogroup", aria_label=section.name)
    for number, choice in enumerate(section.choices):
        radio = tag("input", type="radio", name=section.name, value=number)
        if choice is first:
            radio.set("data-first", "")
        dot = [] if choice.colour is None else [tag("i", class_=f"c{choice.colour}")]
        box.append(tag("label", radio, tag("b", *dot, choice.title), tag("span", choice.summary)))
    if sum(not choice.overview for choice in section.choices) < section.total:
        box.append(tag("p", f"Not all are listed. {section.footnote}", class_="footnote"))
    return box


def _html(element: Element) -> str:
    return tostring(element, "unicode", method="html")


def _asset(name: str) -> str:
    return files(assets).joinpath(name).read_text(encoding="utf-8")


def _hash(text: str) -> str:
    return base64.b64encode(hashlib.sha256(text.encode()).digest()).decode()
