"""Valency frames in the Brief notation: slots between hyphens, frames between commas."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple

from morph.errors import FormatError

BRACES = re.compile(r"\{[^{}]*\}")
NOMINAL_START = re.compile(r"c\d|h[PT]+(c|\d|r\{[^{}]*\}c)")
NOMINAL = re.compile(
    r"(?:h(?P<animacy>PT|TP|P|T))?c(?P<case>[1-7])(?:r\{(?P<preposition>[^{}\s][^{}]*)\})?"
    r"(?P<more>(?:[a-bd-qs-z](?:[A-Z]+|\{[^{}]*\}))*)"
)
SHORT_COMPLEMENT = re.compile(r"(?:(?P<preposition>[^\W\d]+)\+)?(?P<case>\d+)")


class Slot(NamedTuple):
    """One complement. A slot that is no noun phrase (a clause, an infinitive) has only its text."""

    text: str
    animacy: str | None = None  # P a person, T a thing, PT either
    case: int | None = None
    preposition: str | None = None

    def __str__(self) -> str:
        return self.text

    def fits(self, complement: Slot) -> bool:
        if complement.case is None:
            return self.text == complement.text
        shared_animacy = set(self.animacy or "PT") & set(complement.animacy or "PT")
        same_phrase = (self.case, self.preposition) == (complement.case, complement.preposition)
        return same_phrase and bool(shared_animacy)


Frame = tuple[Slot, ...]


def format_frame(frame: Frame) -> str:
    return "-".join(slot.text for slot in frame)


def parse_frames(text: str) -> tuple[Frame, ...]:
    outside = BRACES.sub("", text)
    if "{" in outside or "}" in outside:
        raise FormatError(f"unmatched brace in {text!r}")
    return tuple(_parse_frame(frame) for frame in _split(text, ","))


def parse_complement(text: str) -> Slot:
    """A slot as Brief writes it (`hPc3`, `c2r{do}`, `inf`), or a short one (`3`, `do+2`)."""
    if short := SHORT_COMPLEMENT.fullmatch(text):
        preposition = f"r{{{short['preposition']}}}" if short["preposition"] else ""
        return _parse_slot(f"c{short['case']}{preposition}")
    return _parse_slot(text)


def _split(text: str, separator: str) -> list[str]:
    """Split outside braces, where an idiom may hold either separator."""
    return [part.strip() for part in re.split(rf"{separator}(?![^{{}}]*\}})", text)]


@lru_cache(maxsize=8192)
def _parse_frame(text: str) -> Frame:
    slots = _split(text, "-") if text else []
    if "" in slots:
        raise FormatError(f"an empty slot in the frame {text!r}")
    return tuple(map(_parse_slot, slots))


def _parse_slot(text: str) -> Slot:
    if nominal := NOMINAL.fullmatch(text):
        return Slot(text, nominal["animacy"], int(nominal["case"]), nominal["preposition"])
    if stray := re.search(r"[\s<>;]", BRACES.sub("", text)):
        raise FormatError(f"{stray[0]!r} in the slot {text!r}: slots are joined by '-' and frames by ','")
    if NOMINAL_START.match(text):
        raise FormatError(f"malformed slot {text!r}: expected a case from 1 to 7, as in hTc4 or hPc2r{{od}}")
    return Slot(text)
