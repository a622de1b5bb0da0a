"""A loaded language: the object that users hold."""

from __future__ import annotations

import os
from collections.abc import Iterable, Sequence
from functools import cache, cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from morph.analysis.analyzer import Analyzer
from morph.errors import FormatError, ModelError
from morph.image.morphology import Image
from morph.reading import Reading, Token, with_edges
from morph.resources import LANGUAGES
from morph.shipped import image_path
from morph.text import Tokenizer
from morph.text.scanner import forms_at

if TYPE_CHECKING:
    from morph.analysis.guesser import Guesser
    from morph.analysis.own_words import OwnWords
    from morph.diacritics.restorer import Restorer
    from morph.generation.generator import Generator
    from morph.generation.spelling import Speller
    from morph.parser import Parser
    from morph.phrases.inflector import Inflector
    from morph.sources import Entry
    from morph.tagger import Tagger

PathName = str | os.PathLike[str]
EVERY_FORM = ("",)


def load(
    model: PathName = "cs", *, lexicon: PathName | Iterable[PathName] = (), encoding: str | None = None
) -> Model:
    """Open "cs", "sk", "pl" or a compiled model. `lexicon` names files with more words, in `encoding`."""
    paths = [lexicon] if isinstance(lexicon, str | os.PathLike) else list(lexicon)
    if model in LANGUAGES and not paths:
        return _shipped(model)
    return Model(model, paths, encoding)


@cache
def _shipped(language: str) -> Model:
    return Model(language)


def _reopen(model: PathName, lexicon: list[Path], encoding: str | None) -> Model:
    return load(model, lexicon=lexicon, encoding=encoding)


class Model:
    """Made by `load`. Threads may share one, and it pickles as a reference to its files.

    Its parts are imported and opened on first use, since scripts start it for a single word.
    """

    def __init__(
        self, model: PathName, lexicon: Sequence[PathName] = (), encoding: str | None = None
    ) -> None:
        is_shipped = model in LANGUAGES
        if not is_shipped and not Path(model).exists():
            raise ModelError(f"{model}: neither a language ({', '.join(LANGUAGES)}) nor a model's file")
        self.path = image_path(str(model)) if is_shipped else Path(model).absolute()
        self._image = Image(self.path)
        self.language = self._image.container.text("language")
        self._lexicon = [Path(path) for path in lexicon]
        self._encoding = encoding
        self._reference = (
            model if is_shipped else self.path,
            [p.absolute() for p in self._lexicon],
            encoding,
        )
        self._taggers: dict[PathName | None, Tagger] = {}
        self._parsers: dict[PathName | None, Parser] = {}
        self._analyzer = self._new_analyzer(guess=True, restore_diacritics=False)
        self._analyzer_without_guesses = self._new_analyzer(guess=False, restore_diacritics=False)
        self._restoring_analyzer = cache(partial(self._new_analyzer, restore_diacritics=True))

    def analyze(self, form: str, *, guess: bool = True, restore_diacritics: bool = False) -> list[Reading]:
        """The readings of a form, best first. A form with none gets one whose source is "unknown".

        With `restore_diacritics`, a plain letter also stands for its accented ones (zluty: žlutý).
        """
        if restore_diacritics:
            return self._restoring_analyzer(guess).analyze(form)
        return (self._analyzer if guess else self._analyzer_without_guesses).analyze(form)

    def lemmatize(self, words: Iterable[str], *, guess: bool = True) -> list[str]:
        """The likeliest lemma of each word, with no context: that of the first reading of `analyze`."""
        if isinstance(words, str):
            raise TypeError("lemmatize takes a list of words, not one string; for a text, use tag")
        analyzer = self._analyzer if guess else self._analyzer_without_guesses
        return analyzer.lemmatize(words if type(words) is list else list(words))

    def generate(self, lemma: str, *patterns: str, guess: bool = False) -> list[Reading]:
        """The forms for the first pattern or compact tag that has any, best first; with none, all forms.

        With `guess`, a lemma outside the lexicon inflects like those that end alike.
        """
        found = self._generator.generate(lemma, patterns or EVERY_FORM)
        if found or not guess or self.entries(lemma):
            return found
        from morph.generation.guessing import guessed_tables

        tables = guessed_tables(lemma, self._own_words, self._guesser, self.entries)
        return self._generator.choose(tables, patterns or EVERY_FORM)

    def inflect(
        self, word: str | Reading, *, preposition: str = "", feminine: bool = False, **categories: str | int
    ) -> list[Reading]:
        """A word, a name or a noun phrase in other categories: inflect("Jana Nováková", case=5).

        A `preposition` goes in front, in its right form, and brings its usual case. A `gender` says whose
        name it is, and `feminine` makes a woman's surname from a man's.
        """
        return self._inflector.inflect(word, categories, preposition, feminine)

    def agree(self, word: str | Reading, count: float, *, case: str | int = 1) -> list[Reading]:
        """The forms that follow a number, in a phrase of the given case: 2 housky, 5 nových zpráv."""
        from morph.generation.counting import counted_categories, parse_counting

        categories = counted_categories(
            parse_counting(self._image.container.records("counting")), count, str(case)
        )
        if categories is None:
            raise FormatError(f"the model has no rule for the number {count} in case {case}")
        return self._inflector.counted(word, categories)

    def spell(
        self, value: int, *, gender: str = "I", case: str | int = 1, number: str = "S", ordinal: bool = False
    ) -> str:
        """A whole number in words, to go with a noun of that gender and case. `number` is an ordinal's."""
        return self._speller.spell(value, gender, number, str(case), ordinal)

    def tag(
        self, text: str, *, tagger: PathName | None = None, layout: str = "text", confidence: bool = False
    ) -> list[list[Token]]:
        """The sentences of a text, each token with the reading that fits its context.

        With `confidence`, a token also says how sure the tagger is, and which reading came second.
        """
        tokens = self._tagger(tagger).tokens
        sentences = self._tokenizer.sentences(text, layout)
        return [tokens(forms_at(text, spans), spans, confidence) for spans in sentences]

    def tag_words(
        self, words: Iterable[str], *, tagger: PathName | None = None, confidence: bool = False
    ) -> list[Token]:
        """One token for each word of a sentence. Offsets are those in the words joined by spaces."""
        forms, spans, start = list(words), [], 0
        for form in forms:
            spans.append((start, start + len(form)))
            start += len(form) + 1
        return self._tagger(tagger).tokens(forms, spans, confidence)

    def parse(
        self,
        text: str,
        *,
        tagger: PathName | None = None,
        parser: PathName | None = None,
        layout: str = "text",
        confidence: bool = False,
    ) -> list[list[Token]]:
        """As `tag`, and each token has its `head` (1 is the first word, 0 the root) and `relation`."""
        sentences = self.tag(text, tagger=tagger, layout=layout, confidence=confidence)
        return [self._attached(tokens, parser) for tokens in sentences]

    def parse_words(
        self,
        words: Iterable[str],
        *,
        tagger: PathName | None = None,
        parser: PathName | None = None,
        confidence: bool = False,
    ) -> list[Token]:
        """As `tag_words`, with heads and relations."""
        return self._attached(self.tag_words(words, tagger=tagger, confidence=confidence), parser)

    def attach(self, readings: Sequence[Reading], *, parser: PathName | None = None) -> list[tuple[int, str]]:
        """The head and relation of each word of a sentence that is tagged already."""
        return self._parser(parser).attach(readings)

    def restore_diacritics(self, text: str, *, tagger: PathName | None = None, layout: str = "text") -> str:
        """The text with accents on the words that lack them. Nothing else changes, nor does its length."""
        pick = self._tagger(tagger).pick
        return self._restorer.text(text, self._tokenizer.sentences(text, layout), pick)

    def entries(self, lemma: str) -> list[Entry]:
        """The lexicon's entries for a lemma: their paradigms, and attributes such as aspect."""
        return self._own_words.entries_with_shipped(lemma)

    def __reduce__(self) -> tuple[Any, ...]:
        return _reopen, self._reference

    def __repr__(self) -> str:
        return f"<morph.Model {str(self._reference[0])!r}>"

    def _new_analyzer(self, guess: bool, restore_diacritics: bool) -> Analyzer:
        own = (
            partial(self._own_words.analyze, restore_diacritics=restore_diacritics) if self._lexicon else None
        )
        return Analyzer(
            self._image.plain_analyzer if restore_diacritics else self._image.analyzer,
            own,
            (lambda word, shown: self._guesser.analyze(word, shown)) if guess else None,
        )

    def _attached(self, tokens: list[Token], parser: PathName | None) -> list[Token]:
        return with_edges(tokens, self._parser(parser).attach(tokens))

    def _parser(self, name: PathName | None) -> Parser:
        if name not in self._parsers:
            from morph.parser import load_parser

            self._parsers[name] = load_parser(self.language, name)
        return self._parsers[name]

    def _tagger(self, name: PathName | None) -> Tagger:
        if name not in self._taggers:
            from morph.tagger import load_tagger

            self._taggers[name] = load_tagger(self, name)
        return self._taggers[name]

    @cached_property
    def _own_words(self) -> OwnWords:
        from morph.analysis.own_words import OwnWords

        return OwnWords(self._image, self._lexicon, self._encoding)

    @cached_property
    def _guesser(self) -> Guesser:
        from morph.analysis.guesser import Guesser

        return Guesser(self._image.container, self._analyzer_without_guesses.known)

    @cached_property
    def _generator(self) -> Generator:
        from morph.generation.generator import Generator

        return Generator(self._image, self._own_words if self._lexicon else None)

    @cached_property
    def _inflector(self) -> Inflector:
        from morph.generation.guessing import table_of
        from morph.phrases.inflector import Inflector

        return Inflector(self, partial(table_of, self._own_words))

    @cached_property
    def _speller(self) -> Speller:
        from morph.generation.spelling import Speller

        return Speller(self.language, self.generate)

    @cached_property
    def _restorer(self) -> Restorer:
        from morph.diacritics.restorer import Restorer

        return Restorer.for_language(self, self.language)

    @cached_property
    def _tokenizer(self) -> Tokenizer:
        return Tokenizer.for_language(self.language)
