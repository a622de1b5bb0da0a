"""What the XML formats share: safe parsing, and translating text that is spread over elements."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Iterator
from typing import NamedTuple

from lxml import etree

from cz_sk_transfer.documents.common.moved_words import PLACE, settle
from cz_sk_transfer.documents.common.moved_words import Element as Element
from cz_sk_transfer.documents.common.runs import Arrival, Moves, Run, run_edits
from cz_sk_transfer.documents.common.wording import foreign_stretches
from cz_sk_transfer.documents.edits import OBJECT, Align, Edit
from cz_sk_transfer.documents.source import Source, without_control_characters
from cz_sk_transfer.results import apply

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

    @property
    def holder(self) -> Element:
        return next(self.element.iterancestors()) if self.is_tail else self.element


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


def without_foreign(paragraph: list[Slot], language: Callable[[Slot], str], source: Source) -> list[Slot]:
    """With an object in place of each stretch that is labelled with another language and reads like it."""
    labels = [language(slot) for slot in paragraph]
    if all(not label or source.direction.source.has_code(label) for label in labels):
        return paragraph
    result = paragraph.copy()
    texts = [slot.run.text for slot in paragraph]
    for first, *others in foreign_stretches(texts, labels, source.direction.source):
        text = "".join(texts[index] for index in (first, *others))
        stop = text.rstrip()[-1] if text.rstrip().endswith((".", "!", "?")) else ""
        stand_in = " " * text[0].isspace() + OBJECT + stop + " " * text[-1].isspace()
        for index in (first, *others):
            result[index] = result[index]._replace(run=Run(stand_in * (index == first), editable=False))
    return result


def translate_slots(paragraph: list[Slot], align: Align, movable: tuple[str, ...] = ()) -> list[Element]:
    """Translate in place, and list the elements whose text has changed.

    A memory may reorder the objects that are elements of the `movable` names.
    """
    changed = []
    arrivals: list[tuple[str, Element]] = []
    objects = ((index, slot) for index, slot in enumerate(paragraph) if slot.run.text == OBJECT)
    moves = Moves(
        {index for index, slot in objects if not slot.is_tail and local_name(slot.element) in movable}
    )
    for index, edits in run_edits([slot.run for slot in paragraph], align, moves).items():
        _, element, is_tail = paragraph[index]
        side = "tail" if is_tail else "text"
        arrivals += (
            (without_control_characters(edit.text), paragraph[edit.origin].holder)
            for edit in edits
            if isinstance(edit, Arrival)
        )
        edits = [Edit(edit.start, edit.end, PLACE) if isinstance(edit, Arrival) else edit for edit in edits]
        setattr(element, side, without_control_characters(apply(getattr(element, side), edits)))
        changed.append(element)
    arriving = {place: copy.deepcopy(paragraph[other].element) for place, other in moves.items()}
    for place, new in arriving.items():
        old = paragraph[place].element
        new.tail = old.tail
        next(old.iterancestors()).replace(old, new)
    if arrivals:
        lines = [[slot.holder, *slot.holder.iterancestors()] for slot in paragraph]
        whole = next(element for element in lines[0] if all(element in line for line in lines))
        changed += settle(arrivals, whole)
    return changed


def translate_attributes(element: Element, names: Iterable[str], align: Align) -> None:
    """Those with one of the names, in any namespace. A letter or two is a bullet, and stays."""
    for key, value in element.items():
        if str(key).rpartition("}")[2] in names and sum(map(str.isalpha, str(value))) > 2:
            element.set(key, translate_string(str(value), align))


def translate_string(text: str, align: Align) -> str:
    return without_control_characters(apply(text, run_edits([Run(text)], align).get(0, [])))
