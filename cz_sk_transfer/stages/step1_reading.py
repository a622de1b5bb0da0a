"""Tag and parse the text by paragraphs. Lost accents are restored, and other languages set aside."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from cz_sk_transfer.pair import Pair
from morph import Model
from morph.reading import LEXICON, SHAPE, Token

CACHE_SIZE = 1 << 16


class Evidence(NamedTuple):
    """What a word says of its sentence's language."""

    source: int = 0
    restorable: int = 0  # it is the source language's if accents are added
    target: int = 0
    listed: int = 0  # it is in foreign-words.tsv
    unknown: int = 0

    @property
    def is_foreign(self) -> bool:
        native = self.source + self.restorable
        return self.target > native or (self.listed > 0 and self.listed + self.unknown / 2 > native + 1)


class Source(NamedTuple):
    tokens: list[Token]
    is_foreign: bool


class Reader:
    def __init__(self, pair: Pair) -> None:
        self._pair = pair
        self._listed = frozenset(word for row in pair.table("foreign-words") for word in row)
        self._evidence = lru_cache(maxsize=CACHE_SIZE)(self._weigh)

    def paragraphs(self, text: str, layout: str) -> Iterator[list[Source]]:
        """A line break between two sentences starts a paragraph, as each line of a list stands alone."""
        sentences: list[list[Token]] = []
        for tokens in filter(None, self._pair.source.parse(text, layout=layout)):
            if sentences and not {"\n", "\r"}.isdisjoint(text[sentences[-1][-1].end : tokens[0].start]):
                yield self._screened(sentences)
                sentences = []
            sentences.append(tokens)
        if sentences:
            yield self._screened(sentences)

    def _screened(self, sentences: list[list[Token]]) -> list[Source]:
        if not any(map(self._is_suspect, sentences)):
            return [Source(tokens, False) for tokens in sentences]
        totals = [Evidence(*map(sum, zip(*self._of_words(tokens), strict=True))) for tokens in sentences]
        # Where a paragraph has no accent at all, one word that needs some speaks for all its sentences.
        is_stripped = all(map(_is_plain, sentences)) and any(
            t.restorable and not t.is_foreign for t in totals
        )
        screened = []
        for tokens, total in zip(sentences, totals, strict=True):
            lacks_accents = (is_stripped or total.restorable > 1) and not total.is_foreign
            screened.append(Source(self._restored(tokens) if lacks_accents else tokens, total.is_foreign))
        return screened

    def _is_suspect(self, tokens: list[Token]) -> bool:
        """Whether a word speaks for another language, or for lost accents."""
        for index in _odd_words(tokens, self._listed):
            if self._tells(index, tokens[index].form):
                evidence = self._evidence(tokens[index].form)
                if evidence.target or evidence.listed or evidence.restorable:
                    return True
        return False

    def _tells(self, index: int, form: str) -> bool:
        """Names say nothing of the language, and nor does a lone letter."""
        is_name = index > 0 and form.istitle() and form.lower() not in self._listed
        return form.isalpha() and len(form) > 1 and not is_name

    def _of_words(self, tokens: Sequence[Token]) -> Iterator[Evidence]:
        is_plain = _is_plain(tokens)
        for index, token in enumerate(tokens):
            if self._tells(index, token.form):
                evidence = self._evidence(token.form)
                yield evidence if is_plain or not evidence.restorable else evidence._replace(restorable=0)

    def _weigh(self, form: str) -> Evidence:
        source, target = self._pair.source, self._pair.target
        if form.lower() in self._listed:
            return Evidence(listed=1)
        in_source, in_target = _knows(source, form), _knows(target, form)
        if in_source:
            return Evidence(source=not in_target)
        restorable = form.isascii() and _knows(source, form.lower(), restore_diacritics=True)
        is_target = in_target and _knows(target, form.lower())
        return Evidence(0, restorable, is_target, 0, not (restorable or in_target))

    def _restored(self, tokens: list[Token]) -> list[Token]:
        model, forms = self._pair.source, [token.form for token in tokens]
        restored = model.restore_diacritics("\n".join(forms), layout="tokens").split("\n")
        pairs = zip(model.parse_words(restored), tokens, strict=True)
        return [Token(new, old.start, old.end, head=new.head, relation=new.relation) for new, old in pairs]


def _odd_words(tokens: list[Token], listed: frozenset[str]) -> list[int]:
    return [
        index
        for index, token in enumerate(tokens)
        if token.source not in (LEXICON, SHAPE) or token.form.lower() in listed
    ]


def _knows(model: Model, form: str, restore_diacritics: bool = False) -> bool:
    return model.analyze(form, guess=False, restore_diacritics=restore_diacritics)[0].source == LEXICON


def _is_plain(tokens: Sequence[Token]) -> bool:
    return all(token.form.isascii() or not token.form.isalpha() for token in tokens)
