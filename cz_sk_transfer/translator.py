"""The translator: it takes each paragraph through the stages."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import chain
from operator import attrgetter
from pathlib import Path
from typing import Any

from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.message_syntax import Message
from cz_sk_transfer.pair import DEFAULT_PAIR, Pair, load_pair
from cz_sk_transfer.results import Doubt, Firing, Moved, Replacement, Step, Steps, apply, marked
from cz_sk_transfer.rules.rulebook import Rulebook
from cz_sk_transfer.stages.step1_reading import Reader
from cz_sk_transfer.stages.step2_words import Lexicon
from cz_sk_transfer.stages.step3_rules import Rules
from cz_sk_transfer.stages.step4_layout import lay_out
from cz_sk_transfer.stages.step5_doubts import Doubts
from cz_sk_transfer.words import FOREIGN, Output, Sentence, Target, Word
from morph import Reading, Token

PathName = str | os.PathLike[str]
PathNames = PathName | Iterable[PathName] | None
EDGE_OF = attrgetter("head", "relation")


class Translator:
    """Translates one `pair` of languages. `glossary` and `rules` name files of your own, in `encoding`.

    Threads may share a translator, and it pickles as a reference to its files.
    """

    def __init__(
        self,
        glossary: PathNames = None,
        encoding: str | None = None,
        pair: str = DEFAULT_PAIR,
        rules: PathNames = None,
    ) -> None:
        glossaries, own_rules, data = _paths(glossary), _paths(rules), load_pair(pair)
        self._reference = (
            [p.absolute() for p in glossaries],
            encoding,
            pair,
            [p.absolute() for p in own_rules],
        )
        self.pair, self.source_language, self.target_language = (
            pair,
            data.source_language,
            data.target_language,
        )
        self._source = data.source
        dictionary = Dictionary(data)
        self._generation = Generation(data)
        self._glossary = Glossary(glossaries, encoding, data)
        self._reader = Reader(data)
        self._lexicon = Lexicon(data, dictionary, self._glossary, self._generation)
        self._rules = Rules(_rulebook(data, own_rules, encoding), dictionary.marks)
        self._doubts = Doubts(data, self._generation, self._transfer)

    def translate(self, text: str, layout: str = "text", mark: bool = False) -> str:
        """The translation, line for line. With `mark`, a * precedes each word guessed or left."""
        changes = chain.from_iterable(self._aligned(text, layout))
        return apply(text, map(marked, changes) if mark else changes)

    def align(self, text: str, layout: str = "text") -> list[list[Replacement]]:
        """For each sentence, what replaces each word or term. What lies between them stays."""
        return list(self._aligned(text, layout))

    def trace(self, text: str, layout: str = "text") -> list[Steps]:
        """Like `align`, with what each stage made of the word or term, and the rules that fired."""
        message, sentences = Message(text), []
        for tokens, sentence in self._sentences(message.text, layout):
            shown = list(map(message.restore_token, tokens))
            pieces = lay_out(sentence, tokens, message.text)
            steps = Steps(self._step(word, shown, _restored(change, message)) for word, change in pieces)
            own = set(sentence.words)
            steps.fired = [
                Firing(rule, [word.first + 1 for word in chain(*match) if word in own])
                for rule, match in sentence.fired
            ]
            sentences.append(steps)
        return sentences

    def doubts(self, text: str, layout: str = "text") -> list[Doubt]:
        """The places where another translation was nearly as likely, in their order."""
        message = Message(text)
        found = (
            doubt
            for tokens, sentence in self._sentences(message.text, layout)
            for doubt in self._doubts.of(sentence, tokens)
        )
        return [Doubt(*message.span(doubt.start, doubt.end), *doubt[2:]) for doubt in found]

    def transfer(self, sentence: Sequence[Reading]) -> list[Reading]:
        """The target words of a tagged sentence, with their lemmas and tags."""
        return [reading for word in self._transfer(sentence) for reading in self._generation.readings(word)]

    def __reduce__(self) -> tuple[Any, ...]:
        return Translator, self._reference

    def _aligned(self, text: str, layout: str) -> Iterator[list[Replacement]]:
        message = Message(text)
        for tokens, sentence in self._sentences(message.text, layout):
            changes = [change for _, change in lay_out(sentence, tokens, message.text)]
            sentence.release()
            yield [_restored(change, message) for change in changes] if message.has_syntax else changes

    def _sentences(self, text: str, layout: str) -> Iterator[tuple[list[Token], Sentence]]:
        for sources in self._reader.paragraphs(text, layout):
            paragraph: list[Sentence] = []
            sentences = []
            for tokens, is_foreign in sources:
                if is_foreign:
                    sentences.append(_untouched(tokens))
                else:
                    tree = map(EDGE_OF, tokens)
                    paragraph.append(
                        Sentence(self._reread(tokens), tree, paragraph[-1] if paragraph else None)
                    )
                    sentences.append(paragraph[-1])
            self._translate(paragraph)
            yield from zip((source.tokens for source in sources), sentences, strict=True)

    def _transfer(self, readings: Sequence[Reading]) -> Sentence:
        sentence = Sentence(self._reread(readings), self._source.attach(readings))
        self._translate([sentence])
        return sentence

    def _translate(self, paragraph: list[Sentence]) -> None:
        self._lexicon.apply(paragraph)
        self._rules.apply(paragraph, self._generation)

    def _reread(self, readings: Sequence[Reading]) -> Sequence[Reading]:
        return list(map(self._glossary.reread, readings)) if self._glossary.terms else readings

    def _step(self, word: Word, tokens: list[Token], replacement: Replacement) -> Step:
        requests = [] if word.target.head is None else self._generation.requests(word.tag)
        return Step(
            [] if isinstance(replacement, Moved) else tokens[word.first : word.last + 1],
            " ".join(part.text for part in word.target.parts),
            [request.pattern for request in requests],
            word.output.own_tag,
            replacement,
        )


def _paths(names: PathNames) -> list[Path]:
    return list(map(Path, [names] if isinstance(names, str | os.PathLike) else names or ()))


def _rulebook(pair: Pair, own: list[Path], encoding: str | None) -> Rulebook:
    """A user's rules may use the names in the pair's, so then all are read from their files."""
    if not own:
        return pair.rulebook
    from cz_sk_transfer.rules.reading import read_rulebook

    return read_rulebook(pair, own, encoding)


def _untouched(tokens: list[Token]) -> Sentence:
    sentence = Sentence(tokens, [(0, "")] * len(tokens))
    for word in sentence:
        form, tag = word.source.form, word.tag
        word.target, word.output = Target.fixed(form, FOREIGN), Output(form, form, tag, FOREIGN, tag)
    return sentence


def _restored(change: Replacement, message: Message) -> Replacement:
    if not message.has_syntax:
        return change
    restored = message.restore(change)
    if isinstance(change, Moved) and isinstance(restored, Moved):
        restored.source = message.span(*change.source)
    return restored


@cache
def _default() -> Translator:
    return Translator()


def translate(text: str) -> str:
    """Translate with the default pair."""
    return _default().translate(text)
