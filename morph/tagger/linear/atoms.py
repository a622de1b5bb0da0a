# cython: infer_types=True, boundscheck=False, wraparound=False, cdivision=True
"""Atoms: the named numbers that templates combine into features.

They come in four groups, by what they depend on: the spot alone, one of its candidates, a path that
leads to it, or both of those, which is a step.
"""

from __future__ import annotations

from morph.tagger.linear.bits import ABSENT, ACCUSATIVE, AGREES, DIFFERS, NOMINATIVE, PLACE_SHIFT
from morph.tagger.linear.codes import TagCode
from morph.tagger.linear.history import History, empty_history
from morph.tagger.linear.licences import cases_of, clash, frame_byte, government, licence
from morph.tagger.linear.outline import Spot, outline
from morph.tagger.linear.words import EDGE, Candidate, Word

_EDGE = EDGE
SPOT_START, CANDIDATE_START, PATH_START, STEP_START = 1, 56, 84, 112
EVERY_CASE = 0x01010101010101


class Atoms:
    """The values of a step or of some of its groups, with room for the parts of hashes that they make.

    Value 0 is always 0, and fills the unused places of a template.
    """

    def __init__(self, numbers: dict[str, int] | None = None) -> None:
        self.values = [0] * 128
        self.contexts = [0] * 256
        self.keys = [0] * 256
        self.at = 0
        self.numbers = numbers
        self.clash = 0  # how badly the candidate goes against valency

    def put(self, name: str, value: int) -> None:
        """An atom's number is its place in the order of calls, which `atom_numbers` finds by a dry run."""
        if self.numbers is not None:
            self.record(name)
        self.values[self.at] = value
        self.at += 1

    def record(self, name: str) -> None:
        """Apart from `put`, which is then short enough to be inlined."""
        if self.numbers is not None:
            self.numbers[name] = self.at

    def copy_spot(self, other: Atoms) -> int:
        for number in range(CANDIDATE_START):
            self.values[number] = other.values[number]
        return 0

    def differences(self, other: Atoms, of_path: bool) -> int:
        """The atoms of a path, or else of a candidate, in which the two differ, as a set of `atom_bit`."""
        start, end = (PATH_START, STEP_START) if of_path else (CANDIDATE_START, PATH_START)
        bits = 0
        for number in range(end - 1, start - 1, -1):
            bits = 2 * bits + (self.values[number] != other.values[number])
        return bits << start - CANDIDATE_START

    def describe_spot(self, spots: list[Spot], spot: Spot) -> int:
        word, clause = spot.word, spot.clause
        before, after, second = (
            _word(spots, spot.at - 1),
            _word(spots, spot.at + 1),
            _word(spots, spot.at + 2),
        )
        self.at = SPOT_START
        self.put("form", word.form)
        self.put("form-1", before.form)
        self.put("form-2", _word(spots, spot.at - 2).form)
        self.put("form+1", after.form)
        self.put("form+2", second.form)
        self.put("ending1", word.ending1)
        self.put("ending2", word.ending2)
        self.put("ending3", word.ending3)
        self.put("shape", word.shape + 8 * (spot.at == 0))
        self.put("shape-1", before.shape + 8 * (spot.at == 1))
        self.put("shape+1", after.shape)
        self.put("position", min(spot.at, 7))
        self.put("known", word.is_known)
        self.put("rarity", word.rarity)
        self.put("ambiguity", word.ambiguity)
        self.put("cases", word.cases)
        self.put("roles", word.roles)
        self.put("ambiguity+1", after.ambiguity)
        self.put("cases+1", after.cases)
        self.put("kind+1", _kind(after.best))
        self.put("kind+2", _kind(second.best))
        self.put("role+1", after.best.code.role)
        self.put("tag+1", after.best.tag)
        self.put("lemma+1", after.best.lemma)
        self.put("initial+1", after.initial)
        self.put("particles", (clause.verb.frames & 1) | (clause.verb.frames >> 7 & 2))  # alone, with se
        self.put("phrase-lemma", spot.head.best.lemma)
        self.put("phrase-cases", cases_of(spot.phrase_cells))
        self.put("next-verb-lemma", spot.next_verb.lemma)
        self.put("next-verb-tag", spot.next_verb.tag)
        self.put("verb", clause.verb.lemma)
        self.put("finite", clause.finite.lemma)
        self.put("frames", frame_byte(clause.verb.frames, clause.reflexive))
        self.put("voice", clause.is_passive + 2 * clause.is_personal + 4 * clause.verb.code.is_infinitive)
        self.put("reflexive", clause.reflexive)
        self.put("side", 0 if clause.finite_at < 0 else 2 * spot.link + (spot.at < clause.finite_at))
        self.put("phrase-name", spot.head.best.is_name + 2 * spot.head.is_known)
        self.put("verb-prefix", clause.verb.prefix)
        self.put("host", spot.host.code.role)
        self.put("verb-place", clause.verb.frames >> PLACE_SHIFT)
        self.put("end", _end(spots))
        self.put("addressed", spot.is_addressed)
        self.put("length", min(len(spots), 5))
        return 0

    def describe_candidate(self, spots: list[Spot], spot: Spot, candidate: Candidate) -> int:
        code, clause = candidate.code, spot.clause
        after = _word(spots, spot.at + 1)
        self.at = CANDIDATE_START
        self.put("tag", candidate.tag)
        self.put("pos", code.pos)
        self.put("subpos", code.subpos)
        self.put("role", code.role)
        self.put("gender", code.gender)
        self.put("number", code.number)
        self.put("case", code.case)
        self.put("person", code.person)
        self.put("variant", code.variant)
        self.put("lemma", candidate.lemma)
        self.put("name", candidate.is_name)
        self.put("cost", candidate.cost)
        self.put("lemma-cost", candidate.lemma_cost)
        self.put("tag-cost", candidate.tag_cost)
        self.put("fits-phrase", _agreement(code.cells, spot.phrase_cells))
        self.put("fits-next", _agreement(code.cells, after.noun_cells | after.attribute_cells))
        self.put("fits-verb", _agreement(code.pairs, clause.pairs if clause.finite_at >= 0 else 0))
        self.put("licensed", licence(clause.verb.frames, clause.reflexive, candidate))
        self.put("own-frames", frame_byte(candidate.frames, clause.reflexive))
        by_verb, by_host = government(clause.verb, spot, candidate), government(spot.host, spot, candidate)
        self.put("verb-governs", by_verb)
        self.put("host-governs", by_host)
        self.put("preposition", candidate.lemma if code.is_preposition else 0)
        self.put("preposition-case", code.case if code.is_preposition else 0)
        self.clash = clash(spot, candidate, by_verb, by_host)
        return 0

    def describe_path(self, spot: Spot, history: History) -> int:
        last, start = history.last.code, history.phrase_start.code
        self.at = PATH_START
        self.put("tag-1", history.last.tag)
        self.put("tag-2", history.before.tag)
        self.put("kind-1", _kind(history.last))
        self.put("kind-2", _kind(history.before))
        self.put("role-1", last.role)
        self.put("case-1", last.case)
        self.put("case-2", history.before.code.case)
        self.put("lemma-1", history.last.lemma)
        self.put("name-1", history.last.is_name)
        self.put("start", _kind(history.phrase_start))
        self.put("start-lemma", history.phrase_start.lemma)
        self.put("start-case", start.case)
        self.put("noun-lemma", history.noun.lemma)
        self.put("noun-case", history.noun.code.case)
        self.put("head-case", history.head.code.case)
        self.put("last-verb-lemma", history.verb.lemma)
        self.put("last-verb-tag", history.verb.tag)
        self.put("arguments", history.arguments(spot) & (NOMINATIVE | ACCUSATIVE))
        # What may decide the case instead of the verb: a preposition, a noun or a numeral.
        self.put("free", history.governor.code.is_preposition + 2 * start.is_noun + 4 * start.is_quantifier)
        return 0

    def describe_step(self, spot: Spot, history: History, candidate: Candidate) -> int:
        code, arguments = candidate.code, history.arguments(spot)
        self.at = STEP_START
        self.put("agrees-1", _likeness(code, history.last.code))
        self.put("agrees-2", _likeness(code, history.before.code))
        self.put("agrees-attribute", _likeness(code, history.attribute.code))
        self.put("agrees-noun", _likeness(code, history.noun.code))
        self.put("agrees-head", _likeness(code, history.head.code))
        self.put("agrees-governor", _agreement(code.cases, history.governor.code.cases))
        self.put("agrees-subject", _agreement(code.pairs, arguments >> 8))
        self.put("recent-case", _agreement(code.case_cells, history.recent))
        self.put("recent-pair", _agreement(code.pairs * EVERY_CASE, history.recent))
        self.put("repeats", arguments & code.cases != 0)
        return 0


def atom_numbers() -> dict[str, int]:
    """Where each atom's value stands."""
    numbers: dict[str, int] = {}
    atoms, spots = Atoms(numbers), outline([_EDGE])
    atoms.describe_spot(spots, spots[0])
    atoms.describe_candidate(spots, spots[0], _EDGE.best)
    atoms.describe_path(spots[0], empty_history())
    atoms.describe_step(spots[0], empty_history(), _EDGE.best)
    return numbers


def atom_bit(number: int) -> int:
    """For an atom of a candidate or a path; 0 for any other."""
    return 1 << number - CANDIDATE_START if CANDIDATE_START <= number < STEP_START else 0


def group_bits(group: str) -> int:
    return sum([atom_bit(number) for number in range(STEP_START) if group_of(number) == group])


def group_of(number: int) -> str:
    if number < PATH_START:
        return "spot" if number < CANDIDATE_START else "candidate"
    return "path" if number < STEP_START else "step"


def _word(spots: list[Spot], at: int) -> Word:
    if at < 0 or at >= len(spots):
        return _EDGE
    spot = spots[at]
    return spot.word


def _end(spots: list[Spot]) -> int:
    """The mark that ends the sentence, if one does."""
    last = _word(spots, len(spots) - 1)
    return last.form if last.best.code.is_punctuation else 0


def _kind(candidate: Candidate) -> int:
    """The detailed part of speech, or the punctuation mark."""
    return candidate.tag if candidate.code.is_punctuation else candidate.code.subpos


def _agreement(own: int, other: int) -> int:
    if not own or not other:
        return ABSENT
    return AGREES if own & other else DIFFERS


def _likeness(one: TagCode, other: TagCode) -> int:
    """Agreement in case, and in gender with number."""
    if not other.cases and other.pairs == 0xFF:
        return ABSENT
    return 1 + _agreement(one.cases, other.cases) + 3 * (one.pairs & other.pairs != 0)
