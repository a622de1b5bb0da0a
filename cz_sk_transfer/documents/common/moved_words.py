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


def settle(word: str, old_holder: Element, paragraph: Element) -> list[Element]:
    """Write the word at the first place, in elements like those that held it. Lists the holders of text."""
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
    left = [wrapper for wrapper in new_line if wrapper not in old_line]
    # An element with an id cannot be in two places.
    is_at_edge = not left or not (text := _text(left[-1])).partition(PLACE)[0] or text.endswith(PLACE)
    if any(e.get("id") and _text(e) for e in entered) or (not is_at_edge and any(e.get("id") for e in left)):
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
    for wrapper in entered:
        _drop_if_empty(wrapper)
    return [*holders, inner]


def tidy(paragraph: Element) -> None:
    """Once all words have been settled."""
    etree.strip_tags(paragraph, _SPOT)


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
    _drop_if_empty(parent)
    return rest
