"""A word's valency frames as one number, for features.

Its three low bytes are for a verb alone, with *se* and with *si*; a noun or an adjective has none of
them. The bits above stand for prepositions with their cases (licences.phrase_bit), and the last two for
complements of direction and of place. A verb's prepositions with *se* or *si* also stand by
themselves, under its lemma and a mark: *jednat o čem*, but *jednat se o co*.
"""

from __future__ import annotations

from collections import defaultdict
from typing import TYPE_CHECKING

from morph.files import read_records
from morph.tagger.linear.atoms import PLACE_SHIFT
from morph.tagger.linear.codes import text_hash
from morph.tagger.linear.licences import phrase_bit
from morph.tagger.linear.words import REFLEXIVE_MARK

if TYPE_CHECKING:
    from morph.valency.frames import Frame

# Bits that no case of a bare complement needs.
KNOWN, PERSON_OBJECT, EMPTY_FRAME, NO_OBJECT = 1, 1 << 4, 1 << 5, 1 << 7
ACCUSATIVE = 4
BOUND = 1 << PLACE_SHIFT  # on a preposition: it starts complements, and no free adverbials
PLACES = {"adv{kam}": 1 << PLACE_SHIFT, "adv{kde}": 2 << PLACE_SHIFT}


def shipped_frames(language: str) -> dict[str, int]:
    if language != "cs":
        return {}
    import morph.valency
    from morph.valency.brief import SE, SI
    from morph.valency.frames import parse_complement
    from morph.valency.tables import valency_path

    words: dict[str, int] = defaultdict(int)
    for word in morph.valency.load().words:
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
    bits = KNOWN if any(slot.case == ACCUSATIVE for slot in bare) else KNOWN | NO_OBJECT
    for slot in bare:
        if slot.case == ACCUSATIVE:
            animacy = slot.animacy or "PT"
            bits |= PERSON_OBJECT * ("P" in animacy) | ("T" in animacy) << ACCUSATIVE - 1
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
