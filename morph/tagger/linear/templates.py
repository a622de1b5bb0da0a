"""Feature templates: each line names atoms (see atoms.py) whose values together make one feature.

A tagger's file records its own templates, so these can change without breaking trained files.
They were chosen by cross-validation; more of them have not helped with a corpus of this size.
"""

from __future__ import annotations


def _lines(text: str) -> list[str]:
    return [line.strip() for line in text.strip().splitlines()]


READING = _lines("""
    tag
    form lemma tag
    lemma subpos
    known cost
    known pos lemma-cost
    known pos tag-cost
    variant
    ending2 tag
    shape known name pos
    shape rarity name gender
    shape-1 shape shape+1 name gender
    tag-1 tag
    tag-2 tag-1 tag
    tag-2 tag
    form-1 tag
    form+1 tag
    kind-1 case-1 subpos case
    kind-2 case-2 kind-1 case-1 subpos case
""")

AGREEMENT = _lines("""
    role role+1 fits-phrase
    subpos fits-phrase
    role role+1 fits-next
    role-1 role agrees-1
    kind-1 subpos agrees-1
    kind-2 kind-1 role agrees-2
    role-1 role agrees-attribute
    role agrees-governor
    start role agrees-governor
    kind-1 subpos agrees-noun
    start role agrees-head
    role-1 role fits-phrase agrees-noun
    start role recent-case
    kind-1 subpos recent-pair
    subpos agrees-head
    kind-1 subpos agrees-head
    name-1 name role-1 role agrees-1
    shape known role-1 role agrees-1
""")

PART_OF_SPEECH = _lines("""
    ambiguity subpos
    ending3 known subpos
    position subpos
    form kind+1 subpos
    form kind-1 subpos
    form form+1 subpos
    form form-1 subpos
    kind-1 subpos
    kind+1 subpos
    kind-1 kind+1 subpos
    kind+1 kind+2 subpos
    ambiguity+1 subpos
    form-2 subpos
    side role
    last-verb-lemma subpos
    last-verb-tag subpos
    next-verb-tag subpos
    lemma-1 subpos
    reflexive own-frames role
    lemma phrase-cases subpos
    initial+1 lemma subpos
    particles lemma subpos
    cases+1 form subpos
    form fits-phrase role
    particles reflexive role fits-phrase
    end kind-1 subpos
    end form subpos
    length end position subpos
    form next-verb-tag subpos
""")

GENDER_AND_NUMBER = _lines("""
    lemma number
    lemma gender
    ending3 known gender
    ending1 shape known gender
    lemma-1 role number
    start-lemma role number
    subpos agrees-subject
    role fits-phrase agrees-subject
    finite role fits-phrase agrees-subject
    subpos side fits-verb
    subpos gender number
    last-verb-tag role number case
    kind-2 case-1 position role number
    kind-1 tag-2 role number case
""")

CASE = _lines("""
    role case
    role number case
    role gender case
    lemma case
    cases role case
    start role case
    start start-case role case
    start-lemma role case
    start-lemma lemma case
    start-lemma gender number case
    start head-case role case
    start noun-case role case
    kind+1 role case
    lemma+1 role case
    cases+1 role case
    lemma phrase-lemma case
    lemma phrase-cases case
    lemma verb case
    lemma noun-lemma role-1 case
    verb-prefix lemma role case
    phrase-name lemma role case
    start-lemma name role case
    role licensed case
    free role fits-verb case
    free side role fits-verb case
    free role repeats case
    free side arguments role case
    free voice reflexive role case
    free frames role case
    free licensed role case
    free licensed voice reflexive role case
    free verb role case
    free verb side role case
    free verb reflexive role case
    free finite role case
    free side gender role case
    free arguments fits-verb voice role case
    free last-verb-lemma role case
    free next-verb-lemma role case
    addressed start kind+1 gender case
    length end start role case
""")

GOVERNMENT = _lines("""
    host-governs
    host host-governs
    verb-governs
    host verb-governs
    host preposition preposition-case
    host host-governs preposition preposition-case
    host verb-governs preposition preposition-case
    host verb-place preposition preposition-case
""")

ALL = READING + AGREEMENT + PART_OF_SPEECH + GENDER_AND_NUMBER + CASE + GOVERNMENT
