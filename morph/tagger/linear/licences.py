# cython: infer_types=True, cdivision=True
"""What a word's valency frames (see bits.py) say of a candidate near it."""

from __future__ import annotations

from morph.tagger.linear.bits import (
    ABSENT,
    ACCUSATIVE,
    AGREES,
    DATIVE,
    DIFFERS,
    EMPTY_FRAME,
    GENITIVE,
    NOMINATIVE,
    PERSON_OBJECT,
)
from morph.tagger.linear.outline import Spot
from morph.tagger.linear.words import Candidate


def cases_of(cells: int) -> int:
    cases = 0
    for case in range(7):
        if cells >> 8 * case & 0xFF:
            cases |= 1 << case
    return cases


def frame_byte(frames: int, reflexive: int) -> int:
    """The byte of a verb's frames (see bits.py) for its use with the particle that the clause has."""
    plain = frames & 0xFF
    if not reflexive:
        return plain
    return (frames >> (8 if reflexive == ord("4") else 16) & 0xFF) or plain


def licence(frames: int, reflexive: int, candidate: Candidate) -> int:
    """Whether the verb takes the candidate's case, or the preposition with that case."""
    if not frames:
        return ABSENT
    if candidate.code.is_preposition:
        return AGREES if _takes(frames, candidate) else DIFFERS
    cases = candidate.code.cases
    if cases == ACCUSATIVE and candidate.code.gender == ord("M"):
        cases = PERSON_OBJECT
    return AGREES if frame_byte(frames, reflexive) & ~EMPTY_FRAME & cases else DIFFERS


def government(governor: Candidate, spot: Spot, candidate: Candidate) -> int:
    """For a preposition with several cases, whether the governor takes this one alone, or only another."""
    if not governor.frames or not candidate.code.is_preposition:
        return ABSENT
    frames = governor.reflexive_frames if spot.clause.reflexive else governor.frames
    own = other = 0
    for rival in spot.word.candidates:
        if rival.code.is_preposition and _takes(frames, rival):
            if rival.code.case == candidate.code.case:
                own = 1
            else:
                other = 1
    return ABSENT if own == other else AGREES if own else DIFFERS


def clash(spot: Spot, candidate: Candidate, by_verb: int, by_host: int) -> int:
    """1 for a reading that valency speaks against; 2 if it can hardly be an adverbial or subject either."""
    if candidate.code.is_reflexive:
        return _is_wanted_as_preposition(spot)
    follows_verb = spot.host.code.is_verb or (spot.host.code.is_head and not spot.host.code.is_noun)
    if candidate.code.is_noun:
        return _object_clash(spot, candidate.code.cases) if follows_verb else 0
    if (by_verb if by_host == ABSENT and follows_verb else by_host) != DIFFERS:
        return 0
    return 2 if candidate.frames else 1


def _object_clash(spot: Spot, cases: int) -> int:
    """After a verb whose only object is a genitive or a dative, for a noun that can be it: čelí obvinění."""
    frames = frame_byte(spot.clause.verb.frames, spot.clause.reflexive)
    wanted = frames & spot.word.cases & (GENITIVE | DATIVE)
    if not wanted or cases & wanted or frames & (ACCUSATIVE | PERSON_OBJECT) or spot.clause.is_passive:
        return 0
    if cases != NOMINATIVE or not frames & EMPTY_FRAME:
        return 2
    # A verb that can do without its dative often has its subject there: hrozí vězení.
    return int(wanted != DATIVE)


def _is_wanted_as_preposition(spot: Spot) -> bool:
    """Whether the verb takes the phrase after *se* only with that preposition: počítá se ztrátou."""
    frames, cases = spot.clause.verb.frames, cases_of(spot.phrase_cells)
    if frames >> 8 & cases:
        return False
    for rival in spot.word.candidates:
        if rival.code.is_preposition and rival.code.cases == cases and _takes(frames, rival):
            return True
    return False


def _takes(frames: int, preposition: Candidate) -> bool:
    return frames >> phrase_bit(preposition.lemma, preposition.code.case) & 1 != 0


def phrase_bit(preposition: int, case: int) -> int:
    return 24 + (preposition // 8 + 5 * case) % 37
