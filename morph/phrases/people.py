"""People's names: where one stands, whether it is a man's or a woman's, and which of its words change."""

from __future__ import annotations

import re
from collections.abc import Sequence

from morph.phrases.declension import Declension
from morph.phrases.facts import Facts
from morph.phrases.words import Cell, Change, Group, Morphology, Word, parts_of
from morph.reading import Reading
from morph.tags.positions import CASE, GENDER, POS

# A common word that costs less is likelier than a surname that is spelled like it.
FREQUENT_WORD = 12.0


class People:
    def __init__(self, morphology: Morphology, facts: Facts, declension: Declension) -> None:
        self._morphology = morphology
        self._facts = facts
        self._declension = declension

    def run(self, words: Sequence[Word]) -> list[Word]:
        """The words at the start that can be one name, with its titles."""
        run: list[Word] = []
        for at, word in enumerate(words):
            leads_to_title = word.text == "," and any(map(self._is_title, words[at + 1 : at + 2]))
            if not (word.is_capital or word.text == "." or leads_to_title or self._is_passive(word)):
                break
            if self._facts.lists("conjunctions", word.text.lower()) and not (
                word.is_dotted or leads_to_title
            ):
                break
            run.append(word)
        return run

    def names(self, run: Sequence[Word]) -> list[Word]:
        return [word for word in run if word.is_capital and not self._is_passive(word)]

    def is_first_name(self, word: Word) -> bool:
        return bool(self._sexes(word))

    def is_address(self, word: Word) -> bool:
        return self._facts.lists("addresses", word.text.lower())

    def opens_place(self, words: Sequence[Word]) -> bool:
        """Whether they begin with an adjective and a noun for a thing, in capitals: Černá Hora."""
        if len(words) < 2 or not words[1].is_capital or not words[0].is_capital:
            return False
        if self._facts.lists("place-adjectives", words[0].text.capitalize()):
            return True
        is_noun = self._is_thing(words[1]) or not words[1].known
        return (
            self._facts.lists("adjectives", words[0].text.lower()) and is_noun and not self._sexes(words[1])
        )

    def is_person(self, run: Sequence[Word], is_expected: bool, is_place_expected: bool) -> bool:
        """Whether a run with no noun before it is a person. The vocative or a given gender expects one."""
        names = self.names(run)
        if not names or self.is_address(names[0]) or not self._can_be_nominative(names[0]):
            return False
        if any(self._is_title(word) or self._is_initial(word) for word in run[: run.index(names[0])]):
            return True
        if self._facts.lists("fixed", run[0].text) and run[0].is_capital and not is_expected:
            return False
        if len(names) == 1:
            return self._is_person_alone(names[0], is_expected, is_place_expected)
        first, last = names[0], names[-1]
        if self._sexes(first):
            return True
        if self.opens_place(names) or (self._is_role(first) and not self._is_surname(first)):
            return False
        if self._sexes(last) and (self._is_surname(first) or not first.known):
            return True
        if self.is_place(first) or self._is_common(first):
            return is_expected and self._is_surname(first) and self._is_surname(last)
        return is_expected or not self._is_thing(last) or self._is_surname(last)

    def _is_person_alone(self, word: Word, is_expected: bool, is_place_expected: bool) -> bool:
        if is_place_expected and self.is_place(word):
            return False
        if self._sexes(word) or self._facts.lists("surnames", word.text.capitalize()):
            return True
        if is_expected:
            return not self._is_role(word) or self._is_surname(word)
        if self.is_place(word) or self._is_frequent(word):
            return False
        return self._is_surname(word) or any(r.tag[:5] == "NNMS1" for r in word.known)

    def follows(self, run: Sequence[Word], gender: str) -> bool:
        """Whether a run after a noun for a person names that person: starosta Novák, not starosta Brna."""
        names = self.names(run)
        if not names:
            return False
        first = names[0]
        if self._sexes(first):
            return gender in self._sexes(first)
        if any(r.tag[:5] == f"NN{gender}S1" and r.lemma[0].isupper() for r in first.known):
            return not any(
                r.tag[CASE] == "2" and r.tag[GENDER] in "IN" for r in first.known
            ) or self._is_surname(first)
        is_acronym = first.text.isupper() and not first.known and len(first.text) <= 4
        return not is_acronym and not any(r.tag[CASE] in "2X" and r.tag[GENDER] != "X" for r in first.known)

    def is_full_name_of_woman(self, run: Sequence[Word]) -> bool:
        names = self.names(run)
        return len(names) > 1 and "F" in self._sexes(names[0]) and self._is_womans(names[-1])

    def after_genitive(self, words: Sequence[Word], gender: str) -> list[Word]:
        """The full name that ends a phrase such as ředitel školy Petr Novák, with its titles."""
        for at, word in enumerate(words):
            if word.is_a("R") and word.text.islower():
                break
            if at and word.is_capital and gender in self._sexes(word):
                run = self.run(words[at:])
                names = self.names(run)
                return run if len(names) > 1 and all(map(self._can_be_nominative, names)) else []
        return []

    def gender(self, run: Sequence[Word]) -> str:
        names = self.names(run)
        if any(map(self._is_womans, names)):
            return "F"
        for word in (names[0], names[-1]):
            if sexes := self._sexes(word):
                if len(sexes) == 1:
                    return sexes
                return "M" if len(names) > 1 or not any(self._facts.by_ending("woman", word.text)) else "F"
        first = names[0]
        is_given_name = len(names) > 1 and not self._is_surname(first)
        return "F" if is_given_name and any(self._facts.by_ending("woman", first.text.lower())) else "M"

    def group(self, run: Sequence[Word], gender: str) -> Group:
        head, *others = self.changes(run, gender)
        return Group(Cell(gender, "S", "1"), head, others)

    def changes(self, run: Sequence[Word], gender: str) -> list[Change]:
        parts = [part for word in self.names(run) for part in parts_of(word, self._morphology)]
        changes = [self._change(part, gender, at == 0) for at, part in enumerate(parts)]
        return [*map(self.before_name, changes[:-1]), *changes[-1:]]

    def family(self, run: Sequence[Word]) -> Change | None:
        """Novákovi, Novákovci."""
        names = self.names(run)
        return self._declension.by_own_endings(names[-1], "MP") if names else None

    def before_name(self, change: Change) -> Change:
        """The same change for a word that more of the name follows: panu Janu Novákovi."""
        if self._facts.lists("uninflected-titles", change.word.text.lower()):
            return self._declension.unchanged(change.word)
        last_only = re.compile(f"(?:{self._facts.expressions['last-only']})$")

        def forms(cell: Cell) -> list[Reading]:
            return sorted(change.forms(cell), key=lambda reading: bool(last_only.search(reading.form)))

        return Change(change.word, forms)

    def surnames(self, run: Sequence[Word]) -> list[Word]:
        names = self.names(run)
        surnames = [word for word in names if not self._sexes(word)] or names[-1:]
        return [part for word in surnames for part in parts_of(word, self._morphology)]

    def feminine(self, surname: Word) -> str:
        dative = self._declension.person(surname, "M").forms(Cell("M", "S", "3"))
        for form in (surname.text.capitalize(), *sorted((r.form for r in dative), key=len, reverse=True)):
            for found, (ending,) in self._facts.by_ending("feminine", form):
                return form[: found.start()] + found.expand(ending)
        return surname.text

    def _change(self, word: Word, gender: str, is_first: bool) -> Change:
        is_inert = self._is_passive(word) or not word.is_capital
        # A woman may bear a man's surname, which then stays even if it ends like hers: Jana Svoboda.
        is_surname = not is_first or self._is_surname(word)
        if gender == "F" and is_surname and not (self._sexes(word) or self._is_womans(word)):
            is_inert = is_inert or not word.agreeing(Cell("F", "S", "1"))
        if is_inert:
            return self._declension.unchanged(word)
        adjective = word.agreeing(Cell(gender, "S", "1"))
        if adjective and adjective in word.known and adjective.tag[1] == "A" and not self._sexes(word):
            return self._declension.attribute(word, adjective)
        return self._declension.person(word, gender)

    def _sexes(self, word: Word) -> str:
        """Of those who have it as a first name."""
        text = word.text.partition("-")[0].capitalize()
        for name, sexes in (("either", "FM"), ("male-names", "M"), ("female-names", "F")):
            if self._facts.lists(name, text):
                return sexes
        first = parts_of(word, self._morphology)[0]
        return "".join(sorted(gender for kind, gender in self._declension.kinds(first) if kind == "first"))

    def _is_womans(self, word: Word) -> bool:
        """A surname that only women have. Vrchlabská is one, and so is Čierna, but Podkova is not."""
        last = parts_of(word, self._morphology)[-1]
        tags = {reading.tag[:5] for reading in last.known}
        if ("AAFS1" in tags and not tags & {"NNMS1", "AAMS1"}) or ("surname", "F") in self._declension.kinds(
            last
        ):
            return True
        is_noun = any(r.tag[:5] == "NNFS1" and r.lemma.islower() for r in last.known)
        return self._facts.lists("womens-surnames", last.text.lower()) and not is_noun

    def _is_surname(self, word: Word) -> bool:
        kinds = self._declension.kinds(word)
        return any(kind == "surname" for kind, _ in kinds) or self._facts.lists(
            "womens-surnames", word.text.lower()
        )

    def is_place(self, word: Word) -> bool:
        return any(kind == "place" for kind, _ in self._declension.kinds(word))

    def _is_role(self, word: Word) -> bool:
        """A common word for a person, with a capital: Ředitelka."""
        return self._facts.lists("women", word.text.lower()) or any(
            r.tag[:5] == "NNMS1" and r.lemma.islower() and r.weight < FREQUENT_WORD for r in word.known
        )

    def _is_common(self, word: Word) -> bool:
        return any(reading.lemma.islower() or reading.tag[:2] == "AU" for reading in word.known)

    def _is_frequent(self, word: Word) -> bool:
        return any(r.lemma.islower() and r.weight < FREQUENT_WORD and r.tag[CASE] == "1" for r in word.known)

    def _is_thing(self, word: Word) -> bool:
        return any(
            r.tag[POS] == "N" and r.tag[GENDER] in "IFN" and r.tag[CASE] == "1" for r in word.known
        ) and not self._is_womans(word)

    def _can_be_nominative(self, word: Word) -> bool:
        """Not so Praze or Novákem. A surname may be any common word: Nevečeřal, Skočdopole."""
        is_other_case = any(r.lemma[0].isupper() and r.tag[POS] == "N" for r in word.known)
        return not is_other_case or any(r.tag[CASE] in "1X" for r in word.known)

    def _is_title(self, word: Word) -> bool:
        """With no stop after it, Art or Mons is a name."""
        is_name = word.text.istitle() and not word.is_dotted and any(r.lemma.istitle() for r in word.known)
        return self._facts.lists("titles", word.text) and not is_name

    def _is_initial(self, word: Word) -> bool:
        return word.is_capital and (
            len(word.text) == 1 or "." in word.text or (word.is_dotted and len(word.text) == 2)
        )

    def _is_passive(self, word: Word) -> bool:
        """A part of a name that never changes."""
        is_numeral = re.fullmatch("[IVX]+", word.text) is not None
        return (
            is_numeral
            or self._is_title(word)
            or self._is_initial(word)
            or self._facts.lists("fixed", word.text)
        )
