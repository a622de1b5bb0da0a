"""A verb's valency frames as one number, for features.

Its three low bytes are for the verb alone, with *se* and with *si*. The bits above stand for
prepositions with their cases (atoms.phrase_bit).
"""

from __future__ import annotations

from morph.tagger.linear.atoms import phrase_bit
from morph.tagger.linear.codes import text_hash

KNOWN, PERSON_OBJECT, NO_OBJECT = 1, 1 << 4, 1 << 7  # bits that no case of a complement needs
ACCUSATIVE = 4


def shipped_frames(language: str) -> dict[str, int]:
    if language != "cs":
        return {}
    from morph.valency import read_brief
    from morph.valency.brief import SE, SI
    from morph.valency.tables import valency_path

    verbs: dict[str, int] = {}
    for entry in read_brief(valency_path("verbs.brief")):
        bare, phrases = KNOWN, 0
        for frame in entry.frames:
            if not any(slot.case == ACCUSATIVE and not slot.preposition for slot in frame):
                bare |= NO_OBJECT
            for slot in frame:
                if slot.case and slot.preposition:
                    phrases |= 1 << phrase_bit(text_hash(slot.preposition, 0), ord(str(slot.case)))
                elif slot.case == ACCUSATIVE:
                    animacy = slot.animacy or "PT"
                    bare |= PERSON_OBJECT * ("P" in animacy) | ("T" in animacy) << ACCUSATIVE - 1
                elif slot.case:
                    bare |= 1 << slot.case - 1
        byte = (None, SE, SI).index(entry.reflexive)
        verbs[entry.lemma] = verbs.get(entry.lemma, 0) | bare << 8 * byte | phrases
    return verbs
