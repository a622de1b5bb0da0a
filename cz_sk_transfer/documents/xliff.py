"""XLIFF 1.2 and 2.

Where the target language is Czech, the targets are translated. Otherwise the sources must be Czech, and
the missing targets are filled in.
"""

from __future__ import annotations

import copy
import re
from collections.abc import Iterator

from cz_sk_transfer.documents.edits import OBJECT, Align
from cz_sk_transfer.documents.messages import translate_message
from cz_sk_transfer.documents.source import Source, is_czech, is_slovak, to_slovak, without_control_characters
from cz_sk_transfer.documents.xml_tree import (
    XML_LANG,
    Element,
    local_name,
    parse,
    serialize,
    slots,
    translate_slots,
)

# XLIFF 2 has no state for it: "translated" comes before "reviewed", and a sub-state says the rest.
_NEEDS_REVIEW_1 = {"state": "needs-review-translation", "state-qualifier": "mt-suggestion"}
_NEEDS_REVIEW_2 = {"state": "translated", "subState": "czsk-morph:needs-review"}
_HEADER_LANGUAGE = re.compile(r"^Language: .*", re.MULTILINE)
_UNTRANSLATED_STATES = ("new", "needs-translation", "initial")


def translate(source: Source, align: Align) -> bytes:
    text = source.text()
    root = parse(Source(source.name, text.encode()), "utf-8")
    if local_name(root) != "xliff":
        raise source.error(f"not XLIFF: the root element is <{local_name(root)}>")
    if root.get("version", "1").startswith("2"):
        _translate_file(source, root, "srcLang", "trgLang", align)
    else:
        for file in root.iter("{*}file"):
            _translate_file(source, file, "source-language", "target-language", align)
    return serialize(root) + b"\n"


def _translate_file(source: Source, file: Element, source_key: str, target_key: str, align: Align) -> None:
    source_language, target_language = file.get(source_key, "cs"), file.get(target_key, "")
    from_target = is_czech(target_language) and not is_czech(source_language)
    if not from_target and not is_czech(source_language):
        raise source.error(f"neither language is Czech: the source is '{source_language}'")
    if (
        not from_target
        and target_language
        and not is_slovak(target_language)
        and not is_czech(target_language)
    ):
        raise source.error(f"the target language is '{target_language}', not Slovak")
    language = to_slovak(target_language or source_language)
    file.set(target_key, language)
    for unit in _translatable_units(file):
        original, target = unit.find("{*}source"), unit.find("{*}target")
        if original is None:
            raise source.error("a unit has no <source>", unit.sourceline)
        if unit.get("restype") == "x-gettext-domain-header":  # a catalogue's header, carried along as a unit
            for header in unit.iterfind("{*}target"):
                header.text = _HEADER_LANGUAGE.sub(f"Language: {language}", header.text or "")
            continue
        if not from_target and (is_czech(target_language) or _is_untranslated(unit, original, target)):
            target = _new_target(unit, original, target)
        elif not from_target or target is None or not _text(target):
            continue
        _translate_target(source, target, _text(original), align)
        if XML_LANG in target.attrib:
            target.set(XML_LANG, language)
        if local_name(unit) == "segment":
            unit.attrib.update(_NEEDS_REVIEW_2)
        else:
            target.attrib.update(_NEEDS_REVIEW_1)
            for holder in (unit, *unit.iterancestors("{*}group")):
                if holder.get("approved"):
                    holder.set("approved", "no")


def _translatable_units(file: Element) -> Iterator[Element]:
    for unit in list(file.iter("{*}trans-unit", "{*}segment")):
        wishes = (element.get("translate") for element in (unit, *unit.iterancestors()))
        if next(filter(None, wishes), "yes") != "no":
            yield unit


def _text(element: Element) -> str:
    return "".join(map(str, element.itertext()))


def _is_untranslated(unit: Element, original: Element, target: Element | None) -> bool:
    """A copy of the source counts as no translation, unless someone has given it a later state."""
    if target is None or not _text(target).strip():
        return True
    state = target.get("state") or unit.get("state") or "new"
    return (
        _text(target) == _text(original) and state in _UNTRANSLATED_STATES and unit.get("approved") != "yes"
    )


def _new_target(unit: Element, original: Element, old: Element | None) -> Element:
    segmented = unit.find("{*}seg-source")
    model = original if segmented is None else segmented
    target = copy.deepcopy(model)
    target.tag = str(original.tag).removesuffix("source") + "target"
    if old is None:
        model.addnext(target)
        previous = model.getprevious()
        model.tail, target.tail = unit.text if previous is None else previous.tail, model.tail or target.tail
    else:
        target.tail = old.tail
        target.attrib.update(dict(old.items()))
        unit.replace(old, target)
    return target


def _translate_target(source: Source, target: Element, original: str, align: Align) -> None:
    if len(target):
        translate_slots(list(slots(target, _stand_in)), align)
    elif target.text:  # a program's message, whose tags and placeholders are spelled as text
        target.text = without_control_characters(translate_message(source, target.text, original, "", align))


def _stand_in(element: Element) -> str | None:
    name = local_name(element)
    if name in ("g", "pc", "mrk"):
        return OBJECT if element.get("translate") == "no" or element.get("mtype") == "protected" else None
    if element.get("ctype") == "lb" or element.get("subType") == "xlf:lb":
        return "\n"
    return OBJECT if name in ("x", "ph", "cp") else ""
