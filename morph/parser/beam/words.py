# cython: boundscheck=False, wraparound=False, auto_pickle=False
"""What the parser knows of each word, as small numbers. Tags of another tagset are taken whole."""

from __future__ import annotations

from collections.abc import Sequence

from morph.reading import Reading
from morph.tags.positions import CASE, GENDER, LENGTH, NUMBER, PERSON, POS, SUBPOS, members

# Kinds of word. A set of them is a number with a bit for each.
OTHER, NOMINATIVE, GENITIVE, DATIVE, ACCUSATIVE, NOMINAL, ADJECTIVE, NUMERAL, ADVERB = range(9)
PREPOSITIONAL, PREPOSITION, RELATIVE, REFLEXIVE, INFINITIVE, PASSIVE = range(9, 15)
# The kinds from here on outline a sentence's clauses.
FINITE, AUXILIARY, SUBORDINATOR, COORDINATOR, COMMA, QUOTE, BRACKET, DASH, STOP = range(15, 24)

BARE_CASES = {"1": NOMINATIVE, "2": GENITIVE, "3": DATIVE, "4": ACCUSATIVE}
MARKS = {
    **dict.fromkeys(",", COMMA),
    **dict.fromkeys("\"'„“”‚‘’«»", QUOTE),
    **dict.fromkeys("()[]{}", BRACKET),
    **dict.fromkeys(".!?…", STOP),
}
# By the start of a tag; the longer start wins.
KINDS = {
    **dict.fromkeys(["A", "PS", "P8", "PD", "PL", "Cr", "Cw"], ADJECTIVE),
    **dict.fromkeys(["P1", "P4", "P9", "PE", "PJ", "PK", "PQ", "PY", "C?"], RELATIVE),
    **dict.fromkeys(["N", "P", "X"], NOMINAL),
    **dict.fromkeys(["D", "T", "Cv", "Co"], ADVERB),
    **{"C": NUMERAL, "R": PREPOSITION, "P7": REFLEXIVE, "J": COORDINATOR, "J,": SUBORDINATOR, "Z": DASH},
    **{"V": FINITE, "Vf": INFINITIVE, "Vs": PASSIVE, "AC": PASSIVE, "Vc": AUXILIARY},
}
COPULAS = frozenset({"být", "byť", "bývat", "bývať"})
MASK = (1 << 28) - 1
ENDING = 3
TAGS_KEPT = 10_000


class Tag:
    """The parts of a tag. Genders and numbers are sets, since a value may cover several."""

    def __init__(self, tag: str) -> None:
        self.whole = self.pos = self.part = text_hash(tag)
        self.kind = self.case = self.genders = self.numbers = self.person = 0
        if len(tag) != LENGTH:
            return
        self.whole = text_hash(tag[: CASE + 1] + tag[PERSON])
        self.pos = text_hash(tag[POS] + tag[SUBPOS] + tag[CASE])
        self.part = text_hash(tag[POS])
        self.kind = KINDS.get(tag[: SUBPOS + 1], KINDS.get(tag[POS], OTHER))
        if self.kind == NOMINAL:
            self.kind = BARE_CASES.get(tag[CASE], NOMINAL)
        self.case = int(tag[CASE]) if tag[CASE] in "1234567" else 0
        self.person = int(tag[PERSON]) if tag[PERSON] in "123" else 0
        self.genders = _bits("MIFN", members(GENDER, tag[GENDER]))
        self.numbers = _bits("SP", members(NUMBER, tag[NUMBER].replace("D", "P")))


def _bits(values: str, chosen: str) -> int:
    return sum([1 << at for at, value in enumerate(values) if value in chosen])


_tags: dict[str, Tag] = {}


class Word:
    """A word in its sentence. A blank one stands for any place beyond the sentence's ends.

    It holds only numbers, so the garbage collector leaves the compiled class alone.
    """

    def begin(self, tag: Tag) -> None:
        """In place of `__init__`, which compiled code could only call through Python."""
        self.tag, self.pos, self.part, self.kind = tag.whole, tag.pos, tag.part, tag.kind
        self.case, self.genders, self.numbers, self.person = tag.case, tag.genders, tag.numbers, tag.person
        self.index = -1
        self.is_relative = tag.kind == RELATIVE
        self.form = self.lemma = self.ending = self.shape = 0
        self.marker = self.joint = 0  # the lemma of a word that introduces a phrase, or joins it to another
        self.bit = self.marked_bit = 0  # its kind in a set: alone, and with a marker
        self.previous = self.following = 0  # the neighbours' `pos`
        self.verbs = self.commas = self.joints = 0  # how many stand before it
        self.enclosed = 0  # whether a quotation or a bracket is open
        self.outline = self.next_verb = self.next_noun = self.verbs_left = 0  # from this word on

    def agreement(self, other: Word) -> int:
        """For case, number, gender and person: whether the two agree (2), differ (1), or one lacks it (0)."""
        case = (self.case != 0) * (other.case != 0) << (self.case == other.case)
        number = (self.numbers != 0) * (other.numbers != 0) << (self.numbers & other.numbers != 0)
        gender = (self.genders != 0) * (other.genders != 0) << (self.genders & other.genders != 0)
        person = (self.person != 0) * (other.person != 0) << (self.person == other.person)
        return case + 3 * number + 9 * gender + 27 * person


def describe(readings: Sequence[Reading]) -> list[Word]:
    words = [_word(reading) for reading in readings]
    _look_back(words)
    _look_ahead(words)
    return words


def _word(reading: Reading) -> Word:
    tag = _tags.get(reading.tag)
    if tag is None:
        tag = Tag(reading.tag)
        if len(_tags) < TAGS_KEPT:
            _tags[reading.tag] = tag
    word = Word.__new__(Word)
    word.begin(tag)
    form, lemma = reading.form, reading.lemma
    word.form = text_hash(form.lower())
    length = len(lemma)
    if length > 2 and lemma[length - 2] == "-" and lemma[length - 1].isdigit():
        length -= 2  # homonyms' numbers change with the lexicon, and treebanks have none
    for at in range(length):
        word.lemma = mix(word.lemma, ord(lemma[at]))
        if at >= length - ENDING:
            word.ending = mix(word.ending, ord(lemma[at]))
    if form and lemma:
        first, last, initial = form[0], form[len(form) - 1], lemma[0]
        word.shape = _shape(
            first.isupper(), initial.isupper(), last.isupper(), first.isdigit(), len(form) == 1
        )
    if word.kind == DASH:
        word.kind = MARKS.get(form[:1], DASH)
        word.lemma = QUOTE if word.kind == QUOTE else word.form
    elif word.kind in (FINITE, INFINITIVE) and lemma[:length] in COPULAS:
        word.pos = mix(word.pos, 1 + (tag.person == 3))
        word.kind = AUXILIARY if word.kind == FINITE else INFINITIVE
    if word.kind >= SUBORDINATOR:
        word.pos = mix(word.pos, word.lemma)
    if word.kind >= RELATIVE:
        word.part = word.kind
    word.marker = word.lemma if word.kind in (PREPOSITION, SUBORDINATOR) else 0
    word.joint = word.lemma if word.kind >= COORDINATOR else 0
    word.bit = 1 << word.kind
    word.marked_bit = 1 << PREPOSITIONAL if word.kind <= NUMERAL else word.bit
    return word


def _shape(is_title: bool, is_name: bool, ends_upper: bool, is_number: bool, is_letter: bool) -> int:
    return is_title + 2 * is_name + 4 * ends_upper + 8 * is_number + 16 * is_letter


def _look_back(words: list[Word]) -> None:
    before = _BLANK
    for at in range(len(words)):
        word = words[at]
        word.index = at
        word.previous = before.pos
        word.verbs = before.verbs + (before.kind in (FINITE, AUXILIARY))
        word.commas = before.commas + (before.kind in (COMMA, DASH))
        word.joints = before.joints + (before.kind == COORDINATOR)
        word.enclosed = before.enclosed ^ (before.kind == QUOTE) ^ 2 * (before.kind == BRACKET)
        before = word


def _look_ahead(words: list[Word]) -> None:
    after = _BLANK
    for at in range(len(words) - 1, -1, -1):
        word = words[at]
        word.following = after.pos
        word.outline, word.next_verb, word.next_noun = after.outline, after.next_verb, after.next_noun
        word.verbs_left = after.verbs_left
        if word.kind >= FINITE or word.kind == RELATIVE:
            word.outline = (after.outline << 5 | word.kind) & 0x7FFF  # the next three
        if word.kind in (FINITE, AUXILIARY):
            word.next_verb = mix(word.tag, word.kind)
            word.verbs_left = min(after.verbs_left + 1, 2)
        elif word.kind >= SUBORDINATOR:
            word.next_verb = word.next_noun = 0
        elif NOMINATIVE <= word.kind <= NOMINAL:
            word.next_noun = word.pos
        elif word.kind == PREPOSITION:
            word.next_noun = word.lemma
        after = word


def text_hash(text: str) -> int:
    value = 0
    for letter in text:
        value = mix(value, ord(letter))
    return value


def mix(first: int, second: int) -> int:
    value = (first + 1) * 0x2545F491 + second * 0x1B873593
    return (value ^ value >> 23) & MASK


_BLANK = Word()
_BLANK.begin(Tag(""))
BLANK = _BLANK  # for other modules, which cannot import a typed name
