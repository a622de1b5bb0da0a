"""What `Model.inflect` and `Model.agree` do, for a reading, a word, a name or a phrase."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from morph.errors import TagError
from morph.generation.categories import changed_pattern
from morph.phrases.declension import Declension, TableOf
from morph.phrases.facts import Facts
from morph.phrases.people import People
from morph.phrases.prepositions import Preposition
from morph.phrases.structure import Hints, Structure
from morph.phrases.words import Cell, Group, Morphology, Word, cleaned, with_capitals, word_of, words_of
from morph.reading import GUESS, UNKNOWN, Reading
from morph.tags.positions import CASE, POS, UNKNOWN_TAG

VOCATIVE = "5"
CELL_VALUES = {"gender": "MIFN", "number": "SP", "case": "1234567"}
DIRECT_CASES = "145"
MOST_WORDS = 100

Categories = Mapping[str, str | int]


class Inflector:
    def __init__(self, morphology: Morphology, table_of: TableOf) -> None:
        self._morphology = morphology
        self._facts = Facts(morphology.language)
        self._declension = Declension(morphology, self._facts, table_of)
        self._people = People(morphology, self._facts, self._declension)
        self._structure = Structure(morphology, self._facts, self._declension, self._people)

    def preposition(self, given: str) -> Preposition:
        return Preposition(given, self._facts)

    def inflect(
        self, text: str | Reading, categories: Categories, preposition: str = "", feminine: bool = False
    ) -> list[Reading]:
        if not preposition:
            return self.forms(text, categories, feminine=feminine)
        word = self.preposition(preposition)
        if not (case := categories.get("case", word.case)):
            raise TagError(f"say which case follows {preposition!r}")
        hints = Hints(is_place=self._facts.lists("place-prepositions", preposition.lower()))
        found = self.forms(text, {**categories, "case": case}, hints, feminine)
        return [_reworded(reading, f"{word.before(reading.form)} {reading.form}") for reading in found]

    def forms(
        self, text: str | Reading, categories: Categories, hints: Hints | None = None, feminine: bool = False
    ) -> list[Reading]:
        if isinstance(text, Reading):
            return self._from_readings([text], categories)
        text = cleaned(text)
        wanted = {name: str(value) for name, value in categories.items()}
        is_cell = all(value in list(CELL_VALUES.get(name, "")) for name, value in wanted.items())
        words = words_of(text, self._morphology)
        if len(words) > 1 and not is_cell:
            raise TagError("a phrase takes only a gender (M, I, F, N), a number (S, P) and a case (1 to 7)")
        if is_cell and self._is_uncapitalised_name(text, words):
            return [
                _reworded(r, r.form.lower()) for r in self.forms(text.title(), categories, hints, feminine)
            ]
        if feminine:
            text = self._feminine(text, words)
            words, wanted = words_of(text, self._morphology), {**wanted, "gender": "F"}
        if not words or len(words) > MOST_WORDS:
            return []
        is_name = (
            words[0].is_capital
            and is_cell
            and not (words[0].is_a("A", "P", "V", "C") and "gender" in categories)
        )
        if len(words) > 1 or is_name or feminine:
            gender = wanted.get("gender", "")
            is_person = gender in ("M", "F") or wanted.get("case") == VOCATIVE
            hints = (hints or Hints())._replace(gender=gender if is_person else "", is_person=is_person)
            if groups := self._structure.groups(text, words, hints):
                return self._assembled(text, groups, wanted)
        if len(words) > 1:
            return [Reading(text, text, UNKNOWN_TAG, 0.0, UNKNOWN)]
        found = self._from_readings(self._morphology.analyze(words[0].text), categories)
        return [_reworded(r, _replaced(text, [(words[0], r.form)])) for r in found]

    def counted(self, text: str | Reading, categories: Categories) -> list[Reading]:
        """As `forms`, but a single word is taken for a noun or an adjective, and first for its lemma."""
        if isinstance(text, Reading) or not text.islower() or not text.isalpha():
            return self.forms(text, categories)
        declined = [reading for reading in self._morphology.analyze(text) if reading.tag[POS] in "NA"]
        declined.sort(key=lambda reading: reading.lemma.partition("-")[0] != text)
        return self._from_readings(declined, categories)

    def _from_readings(self, readings: Sequence[Reading], categories: Categories) -> list[Reading]:
        for reading in readings:
            pattern = changed_pattern(reading.tag, categories)
            if found := self._morphology.generate(reading.lemma, pattern, guess=reading.source == GUESS):
                return found
        if self._facts.lists("missing-cases", str(categories.get("case"))):
            return self._from_readings([r for r in readings if r.tag[CASE] != "-"], {**categories, "case": 1})
        return []

    def _is_uncapitalised_name(self, text: str, words: Sequence[Word]) -> bool:
        """As people type theirs into forms: jan novák."""
        if (
            not words
            or not text.islower()
            or text.title().islower()
            or words[0].known
            or not words[0].text.isalpha()
        ):
            return False
        return self._people.is_first_name(word_of(words[0].text.title(), 0, self._morphology))

    def _feminine(self, text: str, words: Sequence[Word]) -> str:
        start = next(
            (at for at, word in enumerate(words) if word.is_capital and not self._people.is_address(word)), 0
        )
        surnames = self._people.surnames(self._people.run(words[start:]))
        return _replaced(text, [(word, self._people.feminine(word)) for word in surnames])

    def _assembled(self, text: str, groups: Sequence[Group], wanted: Mapping[str, str]) -> list[Reading]:
        """One reading for each form of the first head. Any other word takes its best form."""
        made = [self._inflected(group, wanted) for group in groups]
        if not all(made):
            return []
        rest = [pair for variants in made[1:] for pair in variants[0][1]]
        readings: dict[str, Reading] = {}
        for head, forms in made[0]:
            form = _replaced(text, forms + rest)
            lemma = head.lemma if text.strip() == groups[0].head.word.text else text
            readings[form] = readings.get(form) or Reading(form, lemma, head.tag, head.weight, head.source)
        return list(readings.values())

    def _inflected(
        self, group: Group, wanted: Mapping[str, str]
    ) -> list[tuple[Reading, list[tuple[Word, str]]]]:
        cell = group.cell._replace(
            number=wanted.get("number", group.cell.number), case=wanted.get("case", group.cell.case)
        )
        if group.is_counted and wanted.get("case", "1") in DIRECT_CASES:
            return [
                (
                    Reading(group.head.word.text, group.head.word.text, f"NN{''.join(group.cell)}-----A----"),
                    [],
                )
            ]
        if self._facts.lists("missing-cases", cell.case):
            cell = cell._replace(case="1")
        variants = []
        for head in group.head.forms(cell):
            stated = Cell(
                *(old if new == "X" else new for old, new in zip(cell, Cell.of(head.tag), strict=True))
            )
            agreement = self._declension.agreement(head.lemma, stated)
            others = [(change.word, change.forms(agreement)) for change in group.others]
            if all(forms for _, forms in others):
                variants.append(
                    (head, [(group.head.word, head.form), *((w, forms[0].form) for w, forms in others)])
                )
        return variants


def _replaced(text: str, forms: list[tuple[Word, str]]) -> str:
    for word, form in sorted(forms, key=lambda pair: -pair[0].start):
        text = text[: word.start] + with_capitals(form, word.text) + text[word.end :]
    return text


def _reworded(reading: Reading, form: str) -> Reading:
    return Reading(form, reading.lemma, reading.tag, reading.weight, reading.source)
