"""The text files that one language is compiled from."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from morph.errors import FileError, Place
from morph.files import read_records
from morph.lemmas import bare_lemma
from morph.resources import data_path
from morph.sources.inflection import Grammar, Word
from morph.sources.lexicon import Entry, read_entries

GENERATED = "generated"
NO_WORD = "none"


@dataclass(frozen=True)
class Sources:
    """Paradigms (*.par) and lexicons (*.lex), in files and folders."""

    paths: tuple[Path, ...]
    encoding: str | None = None

    @classmethod
    def shipped(cls, language: str) -> Sources:
        return cls((data_path(f"paradigms/{language}"), data_path(f"lexicon/{language}")))

    def files(self, glob: str) -> list[Path]:
        found = []
        for path in self.paths:
            if not path.exists():
                raise FileError(f"{path}: No such file or directory")
            found += sorted(path.rglob(glob)) if path.is_dir() else [path] * path.match(glob)
        return found

    def records(self, glob: str) -> list[tuple[Place, str]]:
        return [record for path in self.files(glob) for record in read_records(path, self.encoding)]

    @cached_property
    def grammar(self) -> Grammar:
        grammar = Grammar(self.records("*.par"))
        grammar.check()
        return grammar

    def entries(self, generated: bool) -> Iterator[Entry]:
        for path in self.files("*.lex"):
            if (path.parent.name == GENERATED) == generated:
                yield from read_entries(path, self.encoding)

    def words(self) -> Iterator[Word]:
        """The whole lexicon: what was written, and what was generated and not corrected."""
        return self.corrected(map(self.grammar.inflect, self.entries(generated=True)))

    def corrected(self, generated: Iterable[Word]) -> Iterator[Word]:
        """A written entry hides the generated ones of its lemma and part of speech; `none` hides them all."""
        hidden = set()
        for entry in self.entries(generated=False):
            if entry.paradigm == NO_WORD:
                hidden.add((entry.lemma, NO_WORD))
            else:
                word = self.grammar.inflect(entry)
                hidden.add((bare_lemma(entry.lemma), word.table.part_of_speech))
                yield word
        for word in generated:
            lemma = bare_lemma(word.entry.lemma)
            if (lemma, word.table.part_of_speech) not in hidden and (lemma, NO_WORD) not in hidden:
                yield word
