"""Elements of HTML and SVG. `ElementTree` escapes their text."""

from xml.etree.ElementTree import Element

from kconn_harness._drawing.model import plain_text


def tag(name: str, /, *content: Element | str, **attributes: object) -> Element:
    """Return an element. Write `class_` for `class`, and `aria_label` for `aria-label`."""
    named = {key.strip("_").replace("_", "-"): str(value) for key, value in attributes.items()}
    element = Element(name, named)
    for item in content:
        if isinstance(item, Element):
            element.append(item)
        elif len(element):
            element[-1].tail = (element[-1].tail or "") + plain_text(item)
        else:
            element.text = (element.text or "") + plain_text(item)
    return element
