"""The valency lexicon as a number for each word (see bits.py), for features."""

from __future__ import annotations

from collections import defaultdict
from typing import TYPE_CHECKING

from morph.files import read_records
from morph.tagger.linear.bits import (
    ACCUSATIVE,
    BOUND,
    EMPTY_FRAME,
    KNOWN,
    NO_OBJECT,
    PERSON_OBJECT,
    PLACE_SHIFT,
    REFLEXIVE_MARK,
)
from morph.tagger.linear.codes import text_hash
from morph.tagger.linear.licences import phrase_bit

if TYPE_CHECKING:
    from morph.valency.frames import Frame

OBJECT_CASE = 4
PLACES = {"adv{kam}": 1 << PLACE_SHIFT, "adv{kde}": 2 << PLACE_SHIFT}


def shipped_frames(language: str) -> dict[str, int]:
    if language != "cs":
        return {}
    import morph.valency
    from morph.valency.brief import SE, SI
    from morph.valency.frames import parse_complement
    from morph.valency.tables import valency_path

    words: dict[str, int] = defaultdict(int)
    lexicon = morph.valency.load()
    # An inferred verb lacks its rarer frames, which would then count as clashes.
    for word in (word for word in lexicon.words if word.lemma not in lexicon.inferred):
        for frame in word.frames:
            words[word.lemma] |= _phrases(frame)
            if word.kind == "verb":
                words[word.lemma] |= _bare_cases(frame) << 8 * (None, SE, SI).index(word.reflexive)
                if word.reflexive:
                    words[word.lemma + REFLEXIVE_MARK] |= _phrases(frame)
    for _, record in read_records(valency_path("government.tsv")):
        kind, *lemmas = record.split()
        for lemma in lemmas:
            words[lemma] |= BOUND if kind == "bound" else _phrases((parse_complement(kind),))
    return {lemma: number for lemma, number in words.items() if number}


def _bare_cases(frame: Frame) -> int:
    bare = [slot for slot in frame if not slot.preposition]
    bits = KNOWN if any(slot.case == OBJECT_CASE for slot in bare) else KNOWN | NO_OBJECT
    for slot in bare:
        if slot.case == OBJECT_CASE:
            animacy = slot.animacy or "PT"
            bits |= PERSON_OBJECT * ("P" in animacy) | ACCUSATIVE * ("T" in animacy)
        elif slot.case:
            bits |= 1 << slot.case - 1
    return bits if frame else bits | EMPTY_FRAME


def _phrases(frame: Frame) -> int:
    bits = 0
    for slot in frame:
        bits |= PLACES.get(slot.text, 0)
        if slot.case and slot.preposition:
            bits |= 1 << phrase_bit(text_hash(slot.preposition, 0), ord(str(slot.case)))
    return bits
