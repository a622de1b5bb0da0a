"""XLIFF 1.2 and 2, also as Trados, memoQ and Phrase write it.

Where the targets are in the source language, they are translated. Otherwise the sources must be, and the
missing targets are filled in.
"""

from __future__ import annotations

import copy
import re
from collections.abc import Iterator

from lxml import etree

from cz_sk_transfer.documents.catalogues.xliff_inline import Inline, has_words, text_of
from cz_sk_transfer.documents.common.xml_tree import (
    XML_LANG,
    Element,
    attribute,
    local_name,
    parse,
    serialize,
)
from cz_sk_transfer.documents.edits import Align
from cz_sk_transfer.documents.source import Source, without_control_characters

# XLIFF 2 has no state for it: "translated" comes before "reviewed", and a sub-state says the rest.
_NEEDS_REVIEW_1 = {"state": "needs-review-translation", "state-qualifier": "mt-suggestion"}
_NEEDS_REVIEW_2 = {"state": "translated", "subState": "czsk-morph:needs-review"}
_NEEDS_REVIEW_TRADOS = {"conf": "Draft", "origin": "mt", "origin-system": "czsk-morph"}
_HEADER_LANGUAGE = re.compile(r"^Language: .*", re.MULTILINE)
_UNTRANSLATED_STATES = ("new", "needs-translation", "initial")
_SEGMENTS = ".//{*}mrk[@mtype='seg']"


def translate(source: Source, align: Align) -> bytes:
    text = source.text()
    root = parse(Source(source.name, text.encode()), "utf-8")
    if local_name(root) != "xliff":
        raise source.error(f"not XLIFF: the root element is <{local_name(root)}>")
    if root.get("version", "1").startswith("2"):
        _File(source, align, root, "srcLang", "trgLang").translate()
    else:
        for file in root.iter("{*}file"):
            _File(source, align, file, "source-language", "target-language").translate()
    return serialize(root) + b"\n"


class _File:
    def __init__(self, source: Source, align: Align, file: Element, source_key: str, target_key: str) -> None:
        old, new = source.direction
        source_language, target_language = file.get(source_key, old.code), file.get(target_key, "")
        self._source, self._align, self._file = source, align, file
        self._replaces_targets = old.has_code(target_language)
        self._from_target = self._replaces_targets and not old.has_code(source_language)
        if not self._from_target and not old.has_code(source_language):
            raise source.error(f"neither language is {old.name}: the source is '{source_language}'")
        if target_language and not self._replaces_targets and not new.has_code(target_language):
            raise source.error(f"the target language is '{target_language}', not {new.name}")
        self._language = source.direction.recode(target_language or source_language)
        file.set(target_key, self._language)

    def translate(self) -> None:
        for unit in list(self._file.iter("{*}trans-unit", "{*}unit")):
            wishes = (element.get("translate") for element in (unit, *unit.iterancestors()))
            inline = Inline(self._source, self._align, next(filter(None, wishes), "yes") != "no")
            if unit.get("restype") == "x-gettext-domain-header":  # a catalogue's header, carried as a unit
                for header in unit.iterfind("{*}target"):
                    header.text = _HEADER_LANGUAGE.sub(f"Language: {self._language}", header.text or "")
            elif not _is_locked(unit):
                for part in [unit] if local_name(unit) == "trans-unit" else unit:
                    if local_name(part) in ("trans-unit", "segment", "ignorable"):
                        self._translate_part(part, inline)
                _add_notes(unit, self._source.settings.take_doubts())
        for target in self._file.iter("{*}target"):
            if XML_LANG in target.attrib and next(target.iterancestors("{*}alt-trans"), None) is None:
                target.set(XML_LANG, self._language)

    def _translate_part(self, part: Element, inline: Inline) -> None:
        original = part.find("{*}source")
        if original is None:
            raise self._source.error("a unit has no <source>", part.sourceline)
        is_wanted = local_name(part) != "ignorable" and inline.has_text_to_translate(original)
        due = list(self._due(part, original)) if is_wanted else []
        for element in due:
            inline.translate(element, text_of(original) if self._from_target else None)
        if not due:
            inline.pass_over(original)
        elif local_name(part) == "segment":
            part.attrib.update(_NEEDS_REVIEW_2)
        else:
            self._mark_for_review(part, due)

    def _due(self, part: Element, original: Element) -> Iterator[Element]:
        """The target, or those of its segments, that now hold text to translate."""
        target, segmented = part.find("{*}target"), part.find("{*}seg-source")
        model = original if segmented is None else segmented
        if self._from_target:
            if target is not None and has_words(target):
                yield from _unlocked(part, target.findall(_SEGMENTS) or [target])
            return
        present = {} if target is None else {mark.get("mid"): mark for mark in target.iterfind(_SEGMENTS)}
        if target is None or not present:
            if self._is_untranslated(part, model, target):
                target = _new_target(part, model, target)
                yield from _unlocked(part, target.findall(_SEGMENTS) or [target])
            return
        for segment in _unlocked(part, model.findall(_SEGMENTS)):
            old = present.get(segment.get("mid"))
            if old is not None and has_words(segment) and self._is_untranslated(part, segment, old):
                old.text, old[:] = segment.text, [copy.deepcopy(child) for child in segment]
                yield old

    def _is_untranslated(self, part: Element, original: Element, target: Element | None) -> bool:
        """A copy of the source counts as no translation, unless someone has given it a later state."""
        if target is None or self._replaces_targets or not has_words(target):
            return True
        states = (holder.get("state") for holder in (*part.iterfind("{*}target"), part))
        is_confirmed = part.get("approved") == "yes" or any(
            about.get("conf", "Draft") != "Draft" for about in _trados_segments(part, target)
        )
        is_new = next(filter(None, states), "new") in _UNTRANSLATED_STATES
        return text_of(target) == text_of(original) and is_new and not is_confirmed

    def _mark_for_review(self, unit: Element, translated: list[Element]) -> None:
        for target in unit.iterfind("{*}target"):
            target.attrib.update(_NEEDS_REVIEW_1)
            limit = unit.get("maxwidth", "")
            if unit.get("size-unit") == "char" and limit.isdecimal() and len(text_of(target)) > float(limit):
                self._source.note(f"unit {unit.get('id')} is longer than its {limit} characters")
        for segment in translated:
            for about in _trados_segments(unit, segment):
                about.attrib.update(_NEEDS_REVIEW_TRADOS)
        for holder in (unit, *unit.iterancestors("{*}group")):
            if holder.get("approved"):
                holder.set("approved", "no")


def _is_locked(element: Element) -> bool:
    return attribute(element, "locked") in ("true", "locked", "yes", "1")


def _trados_segments(unit: Element, segment: Element) -> list[Element]:
    """What Trados records of a segment."""
    name = segment.get("mid", "").replace("_x0020_", " ")
    return [about for about in unit.iterfind("{*}seg-defs/{*}seg") if about.get("id") == name]


def _unlocked(unit: Element, segments: list[Element]) -> list[Element]:
    return [segment for segment in segments if not any(map(_is_locked, _trados_segments(unit, segment)))]


def _sibling_tag(element: Element, name: str) -> str:
    return str(element.tag).removesuffix(local_name(element)) + name


def _new_target(unit: Element, model: Element, old: Element | None) -> Element:
    target = copy.deepcopy(model)
    target.tag = _sibling_tag(model, "target")
    if old is None:
        model.addnext(target)
        previous = model.getprevious()
        model.tail, target.tail = unit.text if previous is None else previous.tail, model.tail or target.tail
    else:
        target.tail = old.tail
        target.attrib.update(dict(old.items()))
        unit.replace(old, target)
    return target


def _add_notes(unit: Element, lines: list[str]) -> None:
    """Where each version's schema wants them."""
    for line in lines:
        note = etree.Element(_sibling_tag(unit, "note"))
        note.text = without_control_characters(line)
        if local_name(unit) == "trans-unit":
            note.set("from", "czsk-morph")
            last = [*unit.iterchildren("{*}target", "{*}note")][-1]
            note.tail = last.tail
            last.addnext(note)
            continue
        if (notes := unit.find("{*}notes")) is None:
            notes = etree.Element(_sibling_tag(unit, "notes"))
            next(unit.iterchildren("{*}originalData", "{*}segment", "{*}ignorable")).addprevious(notes)
        note.set("category", "czsk-morph")
        notes.append(note)
