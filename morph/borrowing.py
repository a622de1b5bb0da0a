"""A user's sources, which may build on a model's paradigms and words, as `lint` and `compile` read them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from morph.analysis.own_words import LIKE, entries_of, resolved
from morph.errors import FormatError, Place
from morph.image.morphology import Image
from morph.model import load
from morph.resources import LANGUAGES
from morph.sources import Entry, Grammar, Sources, bare_lemma
from morph.sources.language import NO_WORD

Records = list[tuple[Place, str]]


@dataclass(frozen=True)
class BorrowingSources(Sources):
    """The lender's paradigms come before the user's, unless those need none of them or redefine one."""

    lender: str = LANGUAGES[0]
    has_lexicon: bool = False  # beside its *.lex files, as on standard input

    def records(self, glob: str) -> Records:
        own = super().records(glob)
        return (
            [*self._image.container.records("paradigms"), *own] if glob == "*.par" and self.borrows else own
        )

    def entries(self, generated: bool) -> Iterator[Entry]:
        for entry in super().entries(generated):
            yield from self.resolve(entry)

    def resolve(self, entry: Entry) -> list[Entry]:
        """What an entry stands for: `like` may name an earlier entry, or a word of the lender."""
        found = resolved(entry, self._known, self.grammar)
        for lemma in {entry.lemma, bare_lemma(entry.lemma)} if entry.paradigm != NO_WORD else ():
            self._earlier[lemma] += found
        return found

    @cached_property
    def borrows(self) -> bool:
        own = super().records("*.par")
        if not own:
            return self.has_lexicon or bool(self.files("*.lex"))
        return not _paradigm_names(own) & self._lent_names and not self._suffice(own)

    @property
    def is_lenders_language(self) -> bool:
        return self._lent_names <= self.grammar.declared.paradigms.keys()

    def _suffice(self, paradigms: Records) -> bool:
        try:
            Grammar(paradigms).check()
        except FormatError:
            return False
        lines = [record.replace("=", " ").split() for _, record in super().records("*.lex")]
        used = {fields[1].partition("+")[0] for fields in lines if len(fields) > 1}
        models = {fields[2] for fields in lines if len(fields) > 2 and fields[1] == LIKE}
        return not used & self._lent_names and models <= {fields[0] for fields in lines if fields}

    def _known(self, lemma: str) -> list[Entry]:
        return self._earlier.get(lemma) or (entries_of(self._image, lemma) if self.borrows else [])

    @cached_property
    def _earlier(self) -> dict[str, list[Entry]]:
        return defaultdict(list)

    @cached_property
    def _lent_names(self) -> set[str]:
        return _paradigm_names(self._image.container.records("paradigms"))

    @cached_property
    def _image(self) -> Image:
        return Image(load(self.lender).path)


def _paradigm_names(records: Records) -> set[str]:
    return {name for _, line in records if line.startswith("paradigm ") for name in line.split()[1:2]}
