"""Let a word that has moved within an XML paragraph keep its formatting."""

from __future__ import annotations

import copy
from typing import TypeAlias

from lxml import etree

Element: TypeAlias = etree._Element

# Holds the place of the word while the paragraph's other edits are made.
PLACE = "\U000ffffd"
_SPOT = "spot"
_PROPERTIES = "{*}rPr"


def settle(arrivals: list[tuple[str, Element]], paragraph: Element) -> list[Element]:
    """Write each word at its place, in elements like the one that held it. Lists the holders of text."""
    holders: list[Element] = []
    emptied: list[Element] = []
    for word, old_holder in arrivals:
        holders += _settle(word, old_holder, paragraph, emptied)
    for element in emptied:
        _drop_if_empty(element)
    etree.strip_tags(paragraph, _SPOT)
    return holders


def _settle(word: str, old_holder: Element, paragraph: Element, emptied: list[Element]) -> list[Element]:
    element, side = next(
        (element, side)
        for element in paragraph.iter()
        for side in ("text", "tail")
        if PLACE in (getattr(element, side) or "")
    )
    before, _, after = getattr(element, side).partition(PLACE)
    holder = element if side == "text" else next(element.iterancestors())
    old_line, new_line = [old_holder, *old_holder.iterancestors()], [holder, *holder.iterancestors()]
    entered = [wrapper for wrapper in old_line if wrapper not in new_line and wrapper.tag != _SPOT]
    left = [wrapper for wrapper in new_line if wrapper not in old_line and wrapper.tag != _SPOT]
    # An element with an id cannot be in two places.
    is_last = not after and not len(holder) and len(left) == 1
    is_first = not before and not len(holder) and len(left) == 1
    is_doubled = any(e.get("id") and (_text(e) or len(e) or e in emptied) for e in entered)
    if is_doubled or (any(e.get("id") for e in left) and not is_first and not is_last):
        setattr(element, side, before + word + after)
        return [holder]
    spot = etree.Element(_SPOT)
    setattr(element, side, before or None)
    if side == "text":
        element.insert(0, spot)
    else:
        tail, element.tail = element.tail, None
        element.addnext(spot)
        element.tail = tail
    spot.tail = after or None
    holders = [holder, *(_lift(spot) for _ in left)]
    # A word processor's run holds the word's space too; elsewhere the space stays outside the markup.
    core = word if _is_run(entered) else word.strip()
    inner = spot
    for wrapper in reversed(entered):
        inner.append(_shell(wrapper))
        inner = inner[-1]
    inner.text = core
    lead, _, trail = word.partition(core)
    if entered:
        spot.text, spot[0].tail = lead or None, trail or None
    else:
        spot.text = word
    emptied += (*entered, *left)
    return [*holders, inner]


def _drop_if_empty(element: Element) -> None:
    properties = element.findall(_PROPERTIES)
    if not _text(element) and all(
        child in properties or (child.tag == _SPOT and not len(child)) for child in element
    ):
        element.tag = _SPOT
        element[:] = []


def _is_run(wrappers: list[Element]) -> bool:
    return bool(wrappers) and str(wrappers[0].tag).endswith("}t")


def _text(element: Element) -> str:
    return "".join(map(str, element.itertext()))


def _shell(element: Element) -> Element:
    """A copy without content."""
    shell = element.makeelement(element.tag, dict(element.items()), element.nsmap)
    shell.extend(map(copy.deepcopy, element.findall(_PROPERTIES)))
    return shell


def _lift(spot: Element) -> Element:
    """Cut the spot's parent in two around it, and give the second half."""
    parent = next(spot.iterancestors())
    rest = _shell(parent)
    has_rest = bool(spot.tail) or spot.getnext() is not None
    rest.text, spot.tail = spot.tail, None
    rest.extend(list(spot.itersiblings()))
    tail, parent.tail = parent.tail, None
    parent.addnext(spot)
    if has_rest:
        spot.addnext(rest)
    (rest if has_rest else spot).tail = tail
    return rest
