"""Checks on Slovak nouns that look beyond their own forms."""

from __future__ import annotations

from collections.abc import Container, Set

from morph.sources import Word
from morph.tags.positions import CASE, NUMBER
from scripts.library.lexicon.slovak.derivation import Deriver
from scripts.library.lexicon.slovak.evidence import NEGATION, ending, read_lists

FEMININE_ONLY = ("S7", "P3", "P6")  # -ou, -ám, -ách


def _forms(noun: Word, cells: Container[str]) -> set[str]:
    return {form for form, tag in noun.forms() if tag[NUMBER] + tag[CASE] in cells}


class Nouns:
    """Applies lexicon/sk/induction/countable.txt."""

    def __init__(self, deriver: Deriver) -> None:
        self.deriver = deriver
        self.evidence = deriver.evidence
        self._countable = ending("|".join(read_lists("countable")["women"]))

    def _in_use(self, form: str) -> bool:
        return form in self.evidence.loose or self.evidence.is_sound(form.lower())

    def is_shadow(self, noun: Word, masculines: Set[str]) -> bool:
        """Whether a feminine is made only of the cases of a masculine: autobusa, autobusy, autobuse."""
        return (
            noun.table.cells[0].tag.startswith("NNF")
            and not masculines.isdisjoint(self.deriver.lemmas_behind([noun.entry.lemma], "masculine"))
            and not any(map(self._in_use, _forms(noun, FEMININE_ONLY)))
        )

    def is_unique(self, noun: Word) -> bool:
        """Whether this names one place or thing, and so has no plural."""
        lemma, tag = noun.entry.lemma, noun.table.cells[0].tag
        if not lemma.istitle() or tag.startswith("NNM") or self._countable.search(lemma):
            return False
        singular = {form for form, tag in noun.forms() if tag[NUMBER] == "S"}
        # A woman's name has a possessive, which a place's lacks.
        is_woman = not self.evidence.spelled.isdisjoint(self.deriver.lemmas_behind([lemma], "woman"))
        plurals = _forms(noun, ("P3", "P6", "P7")) - singular
        return bool(singular) and not is_woman and self.evidence.loose.isdisjoint(plurals)

    def takes_negation(self, noun: Word) -> bool:
        """Whether this names a quality that can be denied. A frequent one shows it (not neprednosť)."""
        lemma = noun.entry.lemma
        adjectives = self.deriver.lemmas_behind([lemma], "quality")
        if not adjectives or lemma.startswith(NEGATION):
            return False
        negated = (NEGATION + form for form in (*adjectives, *noun.standard_forms()))
        return lemma not in self.evidence.text or any(map(self._in_use, negated))
