"""The content of an XLIFF segment: text among inline codes and marks."""

from __future__ import annotations

import copy
import re
from collections.abc import Iterator

from cz_sk_transfer.documents.common.messages import message_edits
from cz_sk_transfer.documents.common.runs import Run
from cz_sk_transfer.documents.common.xml_tree import Element, Slot, local_name, translate_slots
from cz_sk_transfer.documents.edits import ASIDE, OBJECT, Align, Edit
from cz_sk_transfer.documents.source import Source

_CONTAINERS = ("g", "pc", "mrk")
_OBJECTS = ("x", "ph", "cp")
# Tags, entities, access keys and placeholders that are spelled as text.
_SPELLED_MARKUP = re.compile(r"[<&_~%]")


def text_of(element: Element) -> str:
    """Without the native code that inline elements hold."""
    inner = (text_of(child) * (local_name(child) in _CONTAINERS) + (child.tail or "") for child in element)
    return (element.text or "") + "".join(inner)


def has_words(element: Element) -> bool:
    return bool(text_of(element).strip())


class Inline:
    """Reads the segments of one unit in order, since a mark may end in a later one than it starts in."""

    def __init__(self, source: Source, align: Align, is_translatable: bool) -> None:
        self._source = source
        self._align = align
        # What each open mark says, by its id; the last one holds.
        self._wishes: dict[object, bool] = {None: is_translatable}

    def has_text_to_translate(self, element: Element) -> bool:
        if all(self._wishes.values()):
            return True
        ahead = copy.copy(self)
        ahead._wishes = self._wishes.copy()
        return any(slot.run.editable and slot.run.text.strip() for slot in ahead._slots(element))

    def pass_over(self, element: Element) -> None:
        list(self._slots(element))

    def translate(self, element: Element, original: str | None) -> None:
        """`original` is the message in the program's own language, if this is a translation of it."""

        def as_message(text: str) -> list[list[Edit]]:
            return [message_edits(self._source, text, original or text, "", self._align)]

        for flow in (element, *element.iter("{*}sub")):
            slots = list(self._slots(flow))
            is_message = original or any(_SPELLED_MARKUP.search(slot.run.text) for slot in slots)
            translate_slots(slots, as_message if is_message else self._align, movable=_OBJECTS)

    def _slots(self, element: Element) -> Iterator[Slot]:
        if element.text:
            yield Slot(self._run(element.text), element)
        for child in element:
            name = local_name(child)
            wish = "no" if child.get("mtype") in ("protected", "x-sdl-deleted") else child.get("translate")
            key = child.get("id") if name == "sm" else child
            if wish and name in (*_CONTAINERS, "sm") and key is not None:
                self._wishes[key] = wish != "no"
            if name in _CONTAINERS:
                yield from self._slots(child)
                self._wishes.pop(child, None)
            elif name == "em":
                self._wishes.pop(child.get("startRef", ""), None)
            elif child.get("ctype") == "lb" or child.get("subType") == "xlf:lb":
                yield Slot(Run("\n", editable=False), child)
            elif name in _OBJECTS:
                is_picture = "image" in (child.get("ctype"), child.get("type"))
                yield Slot(Run(ASIDE if is_picture else OBJECT, editable=False), child)
            if child.tail:
                yield Slot(self._run(child.tail), child, is_tail=True)

    def _run(self, text: str) -> Run:
        if next(reversed(self._wishes.values())):
            return Run(text)
        return Run(re.sub(r"\S(?:.*\S)?", OBJECT, text, flags=re.DOTALL), editable=False)
