"""What the XML formats share: safe parsing, and translating text that is spread over elements."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import NamedTuple, TypeAlias

from lxml import etree

from cz_sk_transfer.documents.edits import Align, apply
from cz_sk_transfer.documents.runs import Run, run_edits
from cz_sk_transfer.documents.source import Source, without_control_characters

Element: TypeAlias = etree._Element
XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"

# What an element within a paragraph is to the sentence: None if its content is part of it, or else the
# text that stands for it.
StandIn = Callable[[Element], str | None]


class Slot(NamedTuple):
    """A run, and the element whose text or tail it is."""

    run: Run
    element: Element
    is_tail: bool = False


def parse(source: Source, encoding: str | None = None) -> Element:
    """Nothing is fetched and no entity is expanded. libxml2 refuses nesting deeper than 256."""
    parser = etree.XMLParser(
        encoding=encoding, resolve_entities=False, no_network=True, load_dtd=False, strip_cdata=False
    )
    try:
        root = etree.fromstring(source.content, parser)
    except etree.XMLSyntaxError as error:
        raise source.error(f"not valid XML: {' '.join(error.msg.split())}", error.lineno) from error
    if (entity := next(root.iter(etree.Entity), None)) is not None:
        raise source.error(f"the entity {entity.text} is not expanded; write its text instead")
    return root


def serialize(root: Element) -> bytes:
    tree = root.getroottree()
    standalone = tree.docinfo.standalone or None
    return etree.tostring(tree, encoding="UTF-8", xml_declaration=True, standalone=standalone)


def local_name(element: Element) -> str:
    """Without the namespace, which differs between versions of a format. A comment has none."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def attribute(element: Element, name: str) -> str:
    """The value of an attribute in any namespace, or ""."""
    return next((str(value) for key, value in element.items() if str(key).rpartition("}")[2] == name), "")


def slots(element: Element, stand_in: StandIn) -> Iterator[Slot]:
    if element.text:
        yield Slot(Run(element.text), element)
    for child in element:
        text = stand_in(child) if local_name(child) else ""
        if text is None:
            yield from slots(child, stand_in)
        elif text:
            yield Slot(Run(text, editable=False), child)
        if child.tail:
            yield Slot(Run(child.tail), child, is_tail=True)


def translate_slots(paragraph: list[Slot], align: Align) -> list[Element]:
    """Translate in place, and list the elements whose text has changed."""
    changed = []
    for index, edits in run_edits([slot.run for slot in paragraph], align).items():
        _, element, is_tail = paragraph[index]
        side = "tail" if is_tail else "text"
        setattr(element, side, without_control_characters(apply(getattr(element, side), edits)))
        changed.append(element)
    return changed


def translate_string(text: str, align: Align) -> str:
    return without_control_characters(apply(text, run_edits([Run(text)], align).get(0, [])))
