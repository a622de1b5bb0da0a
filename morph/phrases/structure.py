"""Find the heads of a phrase and what agrees with each. Genitives and prepositional phrases are left out."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from morph.phrases.declension import Declension
from morph.phrases.facts import Facts
from morph.phrases.people import People
from morph.phrases.words import Cell, Change, Group, Morphology, Word, parts_of, word_of
from morph.reading import GUESS, Reading
from morph.tags.positions import CASE, GENDER, NUMBER, POS

NOMINATIVE, GENITIVE = "1", "2"
DASHES = ("-", "–")
# Costs, on the scale of the readings' weights.
PLURAL_COST = 1.5
UNDECLINED_COST = 8.0
SKIPPED_COST = 3.0
LOOSE_COST = 6.0  # of a word after the head that neither agrees with it nor is a genitive
UNLIKELY_COST = 10.0
UNKNOWN_COST = 20.0
ABBREVIATION_COST = 10.0
PLACE_GAIN = 1.0  # over any other word that is spelled like the place
TIE_BREAK = 0.01
LAST_HEAD = 12  # how far into a phrase its head is sought


class Hints(NamedTuple):
    gender: str = ""
    is_person: bool = False
    is_place: bool = False


class Parse(NamedTuple):
    cost: float
    at: int  # of the head
    head: Reading
    attributes: list[tuple[Word, Reading]]
    end: int


class Structure:
    def __init__(self, morphology: Morphology, facts: Facts, declension: Declension, people: People) -> None:
        self._morphology = morphology
        self._facts = facts
        self._declension = declension
        self._people = people

    def groups(self, text: str, words: Sequence[Word], hints: Hints) -> list[Group]:
        """One for each of the conjuncts. The nominative is tried first, and then the other cases."""
        is_firm = re.search(rf"[ ,](?:{self._facts.expressions['firms']})(?!\w)", text) is not None
        if counted := self._counted(words):
            return [counted]
        for case in "1246735":
            if groups := list(self._conjuncts(words, case, hints, is_firm)):
                return groups
        return []

    def _conjuncts(self, words: Sequence[Word], case: str, hints: Hints, is_firm: bool) -> Iterator[Group]:
        while found := self._person(words, case, hints, is_firm) or self._phrase(words, case, hints, is_firm):
            group, end = found
            yield group
            if self._joins_places(group.head.word, words[end:]):
                words = words[end + 1 :]
                continue
            joints = (at for at in range(end, len(words)) if self._is_conjunction(words[at]))
            joint = next(joints, len(words))
            between, words = words[end:joint], words[joint + 1 :]
            if not words or is_firm or any(word.is_a("R") for word in between):
                return
            if between and any(r.tag[CASE] in "2X" for r in words[0].readings):  # odbor školství a mládeže
                return
            if between and between[-1].is_capital and not words[0].is_capital:  # firma Novák a syn
                return

    def _person(
        self, words: Sequence[Word], case: str, hints: Hints, is_firm: bool
    ) -> tuple[Group, int] | None:
        run = self._people.run(words)
        if case != NOMINATIVE or is_firm or not run:
            return None
        if family := self._people.family(run):
            given = self._people.names(run)[:-1]
            others = self._people.changes(given, self._people.gender(given)) if given else []
            return Group(Cell("M", "P", case), family, [_in_singular(change) for change in others]), len(run)
        goes_on = (
            len(run) < len(words)
            and words[len(run)].text.isalpha()
            and not self._is_conjunction(words[len(run)])
        )
        if goes_on and (
            words[len(run)].nouns(case) or (len(run) == 1 and not self._people.is_first_name(run[0]))
        ):
            return None
        if not self._people.is_person(run, hints.is_person, hints.is_place):
            return None
        return self._people.group(run, hints.gender or self._people.gender(run)), len(run)

    def _phrase(
        self, words: Sequence[Word], case: str, hints: Hints, is_firm: bool
    ) -> tuple[Group, int] | None:
        parse = min(self._parses(words, case, hints), default=None, key=lambda parse: parse.cost)
        if parse is None:
            return None
        cell, word = Cell.of(parse.head.tag)._replace(case=case), words[parse.at]
        if cell.number == "X":
            cell = cell._replace(number="S")
        head, *others = self._head(word, parse.head, is_firm)
        others += [self._declension.attribute(*attribute) for attribute in parse.attributes]
        named, size = ([], 0) if is_firm else self._apposition(word, cell, words[parse.end :])
        if named and cell.gender in "MF":
            head = self._people.before_name(head)
        return Group(cell, head, others + named), parse.end + size

    def _counted(self, words: Sequence[Word]) -> Group | None:
        """Pět nových zpráv, 12 kusů."""
        numeral = next(
            (r for r in words[0].known if r.tag[:2] in ("Cn", "Ca") and r.tag[CASE] == NOMINATIVE), None
        )
        if not numeral and not (words[0].text.isdigit() and not words[0].is_dotted):
            return None
        parses = (
            parse for parse in self._parses(words[1:], GENITIVE, Hints()) if parse.head.tag[NUMBER] == "P"
        )
        parse = min(parses, default=None, key=lambda parse: parse.cost)
        if parse is None or (not numeral and int(words[0].text[-9:]) < 5):
            return None
        others = [self._declension.attribute(*attribute) for attribute in parse.attributes]
        others += [self._declension.numeral(words[0], numeral)] if numeral else []
        return Group(
            Cell.of(parse.head.tag), self._declension.noun(words[1 + parse.at], parse.head), others, True
        )

    def _parses(self, words: Sequence[Word], case: str, hints: Hints) -> Iterator[Parse]:
        for at, word in enumerate(words[:LAST_HEAD]):
            if word.is_a("R") and not word.nouns(case) and word.text.islower():
                return
            is_place = hints.is_place or any(map(self._is_fixed, words[:at]))
            common = [reading for reading in word.known if reading.lemma.islower()]
            if at == 0 and common and any(w.text.islower() and w.nouns(GENITIVE) for w in words[1:]):
                word = word._replace(readings=common)  # Hranice pozemku is no town
            for head, cost in self._heads(word, case, at == len(words) - 1, is_place):
                cell = Cell.of(head.tag)._replace(case=case)
                if hints.gender and not cell.fits(f"NN{hints.gender}--"):
                    cost += UNLIKELY_COST
                if self._people.opens_place(words[at:]):
                    cost += UNLIKELY_COST
                cell = self._declension.agreement(head.lemma, cell)
                if before := self._before(words[:at], cell):
                    after = self._after(words[at + 1 :], cell)
                    end = at + 1 + len(after)
                    cost += before[0] + sum(r.weight for _, r in after) + _cost_of_rest(words[end:])
                    yield Parse(cost, at, head, before[1] + after, end)

    def _heads(self, word: Word, case: str, is_last: bool, is_place: bool) -> Iterator[tuple[Reading, float]]:
        """The readings under which a word can be a head, with their costs."""
        if "." in word.text or len(word.text) == 1 or (self._is_fixed(word) and not is_last):
            return
        if _is_joined_name(word):
            word = parts_of(word, self._morphology)[0]
        nouns = self._nouns(word, case)
        if is_last and not nouns:  # velmi dobrý
            nouns = [r for r in word.known if r.tag[POS] == "A" and r.tag[CASE] == case][:1]
        places = {gender for kind, gender in self._declension.kinds(word) if kind == "place"}
        for noun in nouns:
            cell, is_name = Cell.of(noun.tag), noun.lemma[0].isupper()
            cost = noun.weight + PLURAL_COST * (cell.number == "P") + UNDECLINED_COST * (cell.case == "X")
            if is_name and cell.gender in places and word.is_lemma_of(noun):
                cost = word.readings[0].weight - PLACE_GAIN + noun.weight * TIE_BREAK
            elif is_name and cell.gender == "M":  # it was not taken for a person
                cost += SKIPPED_COST + UNLIKELY_COST * is_place
            yield noun, cost

    def _nouns(self, word: Word, case: str) -> list[Reading]:
        """A name that is unknown, or known only as a man's, may also be a thing's."""
        if not word.readings and word.text[0].isalpha() and not word.is_dotted:  # an acronym
            return [r for r in self._morphology.analyze(word.text) if r.tag[POS] == "N"]
        nouns = word.nouns(case)
        if not word.is_capital or case != NOMINATIVE or any(r.tag[:3] != "NNM" for r in word.known):
            return nouns
        is_guessable = word.text.isalpha() and not word.text.isupper() and (nouns or not word.known)
        table = self._declension.guessed_table(word, "thing") if is_guessable else []
        guessed = [r for r in table if r.tag[CASE] == case and r.form.lower() == word.text.lower()][:1]
        if word.known:
            return nouns + guessed
        return guessed or [r for r in nouns if r.tag[CASE] == "X"]

    def _head(self, word: Word, reading: Reading, is_firm: bool) -> list[Change]:
        """Both parts of Frýdek-Místek change."""
        is_name, is_guessed = reading.lemma[0].isupper(), reading.source == GUESS
        if is_firm and is_name and (is_guessed or reading.tag[GENDER] == "M"):
            return [self._declension.unchanged(word)]
        if not _is_joined_name(word):
            if is_name and is_guessed and reading.tag[CASE] == NOMINATIVE and word.text.isalpha():
                return [self._declension.by_rule(word, "thing")]
            return [self._declension.noun(word, reading)]
        changes = []
        for part in parts_of(word, self._morphology):
            heads = self._heads(part, reading.tag[CASE].replace("X", NOMINATIVE), True, True)
            if part.is_capital and (best := min(heads, default=None, key=lambda head: head[1])):
                changes.append(_in_number(self._head(part, best[0], is_firm)[0], best[0].tag[NUMBER]))
        return changes or [self._declension.unchanged(word)]

    def _before(self, words: Sequence[Word], cell: Cell) -> tuple[float, list[tuple[Word, Reading]]] | None:
        """The cost and the attributes, if all these words can stand before a head in the cell."""
        cost, attributes = 0.0, []
        for at, word in enumerate(words):
            if reading := self._attribute(word, cell):
                cost += min(reading.weight, UNKNOWN_COST)
                attributes.append((word, reading))
            elif self._is_fixed(word) or _is_inert(word) or (at and self._is_conjunction(word)):
                cost += _least_cost(word) + SKIPPED_COST
            else:
                return None
        return cost, attributes

    def _attribute(self, word: Word, cell: Cell) -> Reading | None:
        """A word with a capital is a new adjective only if it ends like one: Hřivínův Újezd."""
        if self._is_fixed(word):
            return None
        if word.is_capital and not word._replace(readings=word.known).agreeing(cell):
            if not self._facts.lists("adjectives", word.text.lower()):
                return None
            word = word_of(word.text.lower(), word.start, self._morphology)
        return word.agreeing(cell)

    def _after(self, words: Sequence[Word], cell: Cell) -> list[tuple[Word, Reading]]:
        """Adjectives after their noun (kyselina citronová), but not a genitive's (odbor vnitřní správy)."""
        found = []
        for word in words:
            reading = word.agreeing(cell)
            if not reading or reading.tag[POS] != "A" or (word.is_capital and not word.known):
                break
            if (
                word.is_a("N")
                and word.known[0].tag[CASE] == GENITIVE
                and word.known[0].weight < reading.weight
            ):
                break
            found.append((word, reading))
        for noun in words[len(found)].nouns(GENITIVE) if 0 < len(found) < len(words) else ():
            while found and found[-1][0].agreeing(Cell.of(noun.tag)._replace(case=GENITIVE)):
                found.pop()
        return found

    def _apposition(self, head: Word, cell: Cell, words: Sequence[Word]) -> tuple[list[Change], int]:
        """What names the head again: pan ředitel Novák, město Brno. Also how many words that is."""
        text = head.text.lower()
        if words and words[0].is_capital and self._facts.lists("classifiers", text):
            found = self._phrase(words, cell.case, Hints(), False)
            if found and found[0].head.word.known:
                return [
                    _in_cell(change, found[0].cell) for change in (found[0].head, *found[0].others)
                ], found[1]
        run = self._people.run(words)
        is_womans = self._facts.lists("women", text) or self._people.is_full_name_of_woman(run)
        is_person = cell.gender == "M" or (cell.gender == "F" and is_womans)
        if not words or cell.case != NOMINATIVE or not is_person:
            return [], 0
        if cell.number == "P":
            family = self._people.family(run)
            return ([family], len(run)) if family else ([], 0)
        is_address = self._people.is_address(head)
        if self._people.names(run) and (is_address or self._people.follows(run, cell.gender)):
            return self._people.changes(run, cell.gender), len(run)
        if found := self._phrase(words[len(run) :], cell.case, Hints(cell.gender), False):
            group, size = found
            is_role = cell.gender == "M" or self._facts.lists("women", group.head.word.text)
            if group.cell == cell and (is_address or (is_role and not group.head.word.nouns(GENITIVE))):
                return [group.head, *group.others], len(run) + size
        if named := self._people.after_genitive(words, cell.gender):
            return self._people.changes(named, cell.gender), words.index(named[-1]) + 1
        return [], 0

    def _joins_places(self, head: Word, rest: Sequence[Word]) -> bool:
        """A dash with spaces, as in Frýdek - Místek."""
        if len(rest) < 2 or rest[0].text not in DASHES or not rest[1].is_capital:
            return False
        is_name = any(r.lemma.istitle() and r.tag[GENDER] != "M" for r in rest[1].known)
        return self._people.is_place(head) and (is_name or self._people.opens_place(rest[1:]))

    def _is_fixed(self, word: Word) -> bool:
        return word.is_capital and self._facts.lists("fixed", word.text)

    def _is_conjunction(self, word: Word) -> bool:
        return self._facts.lists("conjunctions", word.text.lower()) and not word.is_dotted


def _is_joined_name(word: Word) -> bool:
    """Praha-Smíchov, but not E-shop."""
    return word.is_capital and not word.known and word.text.find("-") > 1


def _is_inert(word: Word) -> bool:
    """An adverb, number, abbreviation or foreign word, which may precede a head: 2 velmi malé USB disky."""
    if not word.known:
        return not word.text.islower() or not word.text.isalpha() or not word.readings
    return any(r.tag[POS] in "DT" or r.tag[CASE] == "X" or r.tag[:2] == "A2" for r in word.known)


def _least_cost(word: Word) -> float:
    return word.readings[0].weight if word.readings else ABBREVIATION_COST


def _cost_of_rest(words: Sequence[Word]) -> float:
    cost = sum(map(_least_cost, words[1:]))
    for word in words[:1]:
        is_free = not word.text.isalpha() or word.is_a("R", "J")
        has_noun = any(each.nouns(GENITIVE) for each in words)
        genitives = (r.weight for r in word.readings if r.tag[CASE] == GENITIVE and has_noun)
        cost += min([_least_cost(word) + LOOSE_COST * (not is_free), *genitives])
    return cost


def _in_cell(change: Change, own: Cell) -> Change:
    """A change that takes the case alone from its group."""
    return Change(change.word, lambda cell: change.forms(own._replace(case=cell.case)))


def _in_number(change: Change, number: str) -> Change:
    return Change(change.word, lambda cell: change.forms(cell._replace(number=number)))


def _in_singular(change: Change) -> Change:
    return _in_number(change, "S")
