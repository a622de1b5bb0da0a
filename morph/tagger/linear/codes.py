# cython: infer_types=True
"""Tags as numbers: their categories, their role in a phrase, and bit sets for testing agreement.

Only this module knows the Prague tagset. A tag of another set has no role, and agrees with nothing.
"""

from __future__ import annotations

from functools import lru_cache

from morph.tags import positions
from morph.tags.positions import CASE, GENDER, LENGTH, NUMBER, PERSON, POS, QW_MEMBERS, SUBPOS, VARIANT

(
    OTHER,
    NOUN,
    PRONOUN,
    ADJECTIVE,
    DETERMINER,
    RELATIVE,
    REFLEXIVE,
    QUANTIFIER,
    PREPOSITION,
    FINITE,
    PASSIVE,
    INFINITIVE,
    ADVERB,
    COORDINATOR,
    SUBORDINATOR,
    PUNCTUATION,
) = range(16)

# By the first two positions of a tag, or else by the first.
ROLES = {
    start: role
    for role, starts in {
        NOUN: "N X",
        PRONOUN: "P",
        ADJECTIVE: "A Cr Cd Cw Ch",
        DETERMINER: "PD PS P8 PL PW PZ P1 Cl",
        RELATIVE: "P4 PJ P9 PE PQ PK",
        REFLEXIVE: "P7",
        QUANTIFIER: "C",
        PREPOSITION: "R",
        FINITE: "V",
        PASSIVE: "Vs AC",
        INFINITIVE: "Vf Ve Vm",
        ADVERB: "D T Cv Co A2",
        COORDINATOR: "J",
        SUBORDINATOR: "J,",
        PUNCTUATION: "Z",
    }.items()
    for start in starts.split()
}
# A cell is one gender, number and case: a byte for each case, and in it a bit for each of these.
PAIRS = [gender + number for number in "SP" for gender in "MIFN"]
CASES = "1234567"
MOST_CODES = 20_000


class TagCode:
    def __init__(self, tag: str) -> None:
        is_prague = len(tag) == LENGTH
        padded = tag.ljust(LENGTH, "-")
        self.tag = text_hash(tag[:VARIANT] if is_prague else tag, 0)
        self.pos = ord(padded[POS])
        self.subpos = text_hash(padded[: SUBPOS + 1], 0)
        self.gender = ord(padded[GENDER])
        self.number = ord(padded[NUMBER])
        self.case = ord(padded[CASE])
        self.person = ord(padded[PERSON])
        self.variant = ord(padded[VARIANT])
        self.role = ROLES.get(tag[:2], ROLES.get(tag[:1], OTHER)) if is_prague else OTHER
        self.is_attribute = self.role in (ADJECTIVE, DETERMINER)
        self.is_head = self.role in (NOUN, PRONOUN, RELATIVE)
        self.is_noun = self.role == NOUN
        self.is_relative = self.role == RELATIVE or (is_prague and tag[:2] == "P1")  # jehož is an attribute
        self.is_reflexive = self.role == REFLEXIVE
        self.is_quantifier = self.role == QUANTIFIER
        self.is_preposition = self.role == PREPOSITION
        self.is_finite = self.role == FINITE
        self.is_passive = self.role == PASSIVE
        self.is_infinitive = self.role == INFINITIVE
        self.is_adverb = self.role == ADVERB
        self.is_coordinator = self.role == COORDINATOR
        self.is_subordinator = self.role == SUBORDINATOR
        self.is_punctuation = self.role == PUNCTUATION
        self.is_verb = is_prague and tag[POS] == "V"
        self.pairs = _pairs(padded[GENDER], padded[NUMBER])
        self.cases = self.cells = self.case_cells = 0
        for case in positions.members(CASE, padded[CASE]) if is_prague else "":
            if case in CASES:
                self.cases |= 1 << CASES.index(case)
                self.cells |= _in_case(self.pairs, case)
                self.case_cells |= _in_case(0xFF, case)


@lru_cache(maxsize=256)
def _pairs(gender: str, number: str) -> int:
    genders = positions.members(GENDER, "X" if gender == "-" else gender)
    numbers = positions.members(NUMBER, "X" if number == "-" else number).replace("D", "P")
    pairs = QW_MEMBERS if gender + number == "QW" else [g + n for g in genders for n in numbers]
    return sum([1 << bit for bit, pair in enumerate(PAIRS) if pair in pairs])


def _in_case(pairs: int, case: str) -> int:
    return pairs << 8 * CASES.index(case)


_codes: dict[str, TagCode] = {}


def code_of(tag: str) -> TagCode:
    code = _codes.get(tag)
    if code is None:
        if len(_codes) >= MOST_CODES:
            _codes.clear()
        code = _codes[tag] = TagCode(tag)
    return code


def text_hash(text: str, start: int) -> int:
    return span_hash(text, max(start, 0), len(text))


def span_hash(text: str, start: int, end: int) -> int:
    """FNV-1a in 31 bits. Unlike `hash`, it is the same in every process."""
    value = 0x11C9DC5
    for index in range(start, end):
        value = (value ^ ord(text[index])) * 16777619 & 0x7FFFFFFF
    return value
