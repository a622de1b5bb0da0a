"""The pipeline: tag, transfer words, apply the grammar, generate, restore the layout."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import chain
from pathlib import Path
from typing import Any

import morph
from cz_sk_transfer.choices import Choices
from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.documents.edits import apply
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.grammar.agreement import agree
from cz_sk_transfer.grammar.clitics import front_conjunctions, settle_reflexive
from cz_sk_transfer.grammar.government import govern
from cz_sk_transfer.grammar.headless import settle_headless
from cz_sk_transfer.grammar.names import keep_names
from cz_sk_transfer.grammar.politeness import settle_polite
from cz_sk_transfer.grammar.rereading import Rereading
from cz_sk_transfer.lexical import LexicalTransfer
from cz_sk_transfer.message_syntax import Message
from cz_sk_transfer.steps import Step, step_of
from cz_sk_transfer.surface import marked, replacements, slovak_texts
from cz_sk_transfer.units import Replacement, Unit
from morph import Reading

PathName = str | os.PathLike[str]


class Translator:
    """Czech to Slovak. `glossary` names one table of terms or several, in `encoding`.

    Threads may share a translator, and it pickles as a reference to its files.
    """

    def __init__(
        self, glossary: PathName | Iterable[PathName] | None = None, encoding: str | None = None
    ) -> None:
        paths = list(map(Path, [glossary] if isinstance(glossary, str | os.PathLike) else glossary or ()))
        self._reference = [path.absolute() for path in paths], encoding
        self._czech, slovak = morph.load("cs"), morph.load("sk")
        self._dictionary = Dictionary(self._czech, slovak)
        self._generation = Generation(slovak)
        self._glossary = Glossary(paths, encoding, self._czech, self._dictionary.readers)
        self._choices = Choices(self._czech, self._dictionary, self._glossary, self._generation)
        self._rereading = Rereading(self._czech.analyze, self._choices.is_reviewed)

    def translate(self, text: str, layout: str = "text", mark: bool = False) -> str:
        """The text in Slovak, line for line. With `mark`, a * precedes each word guessed or left."""
        changes = chain.from_iterable(self.align(text, layout))
        return apply(text, map(marked, changes) if mark else changes)

    def align(self, text: str, layout: str = "text") -> list[list[Replacement]]:
        """For each sentence, what replaces each word or term. What lies between them stays."""
        message = Message(text)
        sentences = [
            replacements(self._units(tokens), tokens, message.text)
            for tokens in self._czech.tag(message.text, layout=layout)
        ]
        return [list(map(message.restore, found)) for found in sentences] if message.has_syntax else sentences

    def trace(self, text: str, layout: str = "text") -> list[list[Step]]:
        """Like `align`, with what each stage made of the word or term."""
        message = Message(text)
        sentences = []
        for tokens in self._czech.tag(message.text, layout=layout):
            units = self._units(tokens)
            pairs = zip(units, map(message.restore, replacements(units, tokens, message.text)), strict=True)
            tokens = list(map(message.restore_token, tokens))
            sentences.append([step_of(unit, tokens, replacement) for unit, replacement in pairs])
        return sentences

    def transfer(self, sentence: Sequence[Reading]) -> list[Reading]:
        """The Slovak words of a tagged Czech sentence, with their lemmas and tags."""
        units = self._units(sentence)
        texts = zip(units, slovak_texts(units), strict=True)
        return [reading for unit, text in texts for reading in self._generation.readings(unit, text)]

    def __reduce__(self) -> tuple[Any, ...]:
        return Translator, self._reference

    def _units(self, sentence: Sequence[Reading]) -> list[Unit]:
        readings = self._rereading.of(sentence)
        if self._glossary.terms:
            readings = list(map(self._glossary.reread, readings))
        lexical = LexicalTransfer(readings, self._choices.of(readings), self._dictionary, self._generation)
        units = lexical.units()
        keep_names(units)
        govern(units, self._generation)
        agree(units, self._generation)
        settle_headless(units, self._generation)
        settle_polite(units, self._generation)
        for verb, clitic in lexical.claims:
            settle_reflexive(units, verb, clitic)
        front_conjunctions(units)
        return units


@cache
def _default() -> Translator:
    return Translator()


def translate(text: str) -> str:
    """Translate Czech text into Slovak."""
    return _default().translate(text)
