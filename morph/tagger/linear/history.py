# cython: infer_types=True
"""A path through a sentence, as far as features can see it."""

from __future__ import annotations

from morph.tagger.linear.outline import Spot
from morph.tagger.linear.words import EDGE, Candidate

_NOTHING = EDGE.best


class History:
    """The end of a path. `back` is the place of the path's earlier part in the beam before."""

    __slots__ = (
        "attribute",
        "back",
        "before",
        "clause",
        "governor",
        "head",
        "is_right",
        "last",
        "noun",
        "outer_clause",
        "phrase_start",
        "recent",
        "score",
        "verb",
    )
    score: int
    back: int
    is_right: bool  # in training: whether every choice so far is an acceptable one
    last: Candidate
    before: Candidate
    governor: Candidate  # a preposition or numeral that still waits for its noun
    attribute: Candidate  # likewise
    phrase_start: Candidate  # the word before the phrase that is still open
    noun: Candidate
    head: Candidate  # the last noun that is no genitive attribute
    verb: Candidate
    recent: int  # the cells of the nouns since the last verb
    # In the low byte the cases met outside prepositional phrases, above it the subject's gender and number.
    clause: int
    outer_clause: int  # the same for a clause that another may interrupt

    def arguments(self, spot: Spot) -> int:
        if spot.opens_clause:
            return 0
        return self.outer_clause if spot.clause.is_interrupted else self.clause

    def extend(self, spot: Spot, chosen: Candidate) -> History:
        code = chosen.code
        new = History.__new__(History)
        new.last, new.before = chosen, self.last
        new.governor, new.attribute, new.phrase_start = self.governor, self.attribute, self.phrase_start
        new.noun, new.head = self.noun, self.head
        new.verb = chosen if code.is_verb else self.verb
        new.recent = 0 if code.is_verb else self.recent
        arguments = self.arguments(spot)
        if code.is_preposition:
            new.governor, new.attribute, new.phrase_start = chosen, _NOTHING, chosen
        elif code.is_attribute:
            new.attribute = chosen
        elif code.is_quantifier:
            new.attribute, new.phrase_start = _NOTHING, chosen
        elif code.is_head:
            is_attribute = self.phrase_start.code.is_noun and code.case == ord("2")
            is_apposition = self.last.code.is_noun and code.case == self.last.code.case
            if not is_attribute and not is_apposition:
                new.head = chosen
                if self.governor is _NOTHING and code.case != ord("X"):
                    if code.case == ord("1") and not arguments >> 8:
                        arguments |= code.pairs << 8
                    arguments |= code.cases
            if code.case != ord("X"):
                new.recent |= code.cells
            new.noun = new.phrase_start = chosen
            new.governor = new.attribute = _NOTHING
        elif code.is_coordinator or spot.word.is_comma:
            if self.last is not self.attribute:
                new.governor = new.attribute = _NOTHING
                new.phrase_start = chosen
        elif not code.is_adverb and (spot.word.is_stop or not code.is_punctuation):
            new.governor = new.attribute = _NOTHING
            new.phrase_start = chosen
        new.clause = self.clause if spot.clause.is_interrupted else arguments
        new.outer_clause = arguments if spot.clause.is_interrupted else self.outer_clause
        return new

    def merges_with(self, other: History) -> bool:
        """Whether the two paths will score so much alike from here on that only the better need stay."""
        return (
            self.last is other.last
            and self.head is other.head
            and self.attribute is other.attribute
            and self.governor is other.governor
            and self.clause == other.clause
            and self.outer_clause == other.outer_clause
        )


def empty_history() -> History:
    start = History.__new__(History)
    start.score = start.recent = start.back = start.clause = start.outer_clause = 0
    start.is_right = True
    start.last = start.before = start.governor = start.attribute = start.phrase_start = _NOTHING
    start.noun = start.head = start.verb = _NOTHING
    return start
