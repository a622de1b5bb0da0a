"""What the numbers in features mean. Trained taggers store them, so they cannot change.

A word's valency frames are one number. Its three low bytes are for a verb alone, with *se* and with
*si*; a noun or an adjective has none of them. The bits above stand for prepositions with their cases
(licences.phrase_bit), and the last two for complements of direction and of place.
"""

ABSENT, DIFFERS, AGREES = range(3)

# In a set of cases, and in a verb's byte.
NOMINATIVE, GENITIVE, DATIVE, ACCUSATIVE = 1, 2, 4, 8
# The bits of that byte that no case of a bare complement needs.
KNOWN, PERSON_OBJECT, EMPTY_FRAME, NO_OBJECT = 1, 1 << 4, 1 << 5, 1 << 7
VERB_BITS = 0xFFFFFF
PLACE_SHIFT = 61
BOUND = 1 << PLACE_SHIFT  # on a preposition: it starts complements, and no free adverbials

# A verb's prepositions with se or si also stand under its lemma and this: jednat o čem, jednat se o co.
REFLEXIVE_MARK = "+"
