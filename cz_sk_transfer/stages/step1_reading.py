"""Tag and parse the text by paragraphs. Lost accents are restored, and other languages set aside."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from cz_sk_transfer.pair import Pair
from morph import Model, Token
from morph.reading import LEXICON, SHAPE

CACHE_SIZE = 1 << 16
PLAIN_WORDS = 6  # so many words with no accent among them are seldom spelled right


class Evidence(NamedTuple):
    """What a word says of its sentence's language."""

    source: int = 0
    restorable: int = 0  # it is the source language's if accents are added
    target: int = 0
    listed: int = 0  # it is in foreign-words.tsv
    unknown: int = 0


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
        is_plain = all(token.form.isascii() or not token.form.isalpha() for s in sentences for token in s)
        if not is_plain and not any(self._is_odd(token) for tokens in sentences for token in tokens):
            return [Source(tokens, False) for tokens in sentences]
        totals = [Evidence(*map(sum, zip(*self._of_words(tokens), strict=True))) for tokens in sentences]
        natives = [total for total in totals if not _is_foreign(total)]
        is_stripped = is_plain and any(total.restorable for total in natives)
        screened = []
        for tokens, total in zip(sentences, totals, strict=True):
            lacks_accents = (
                is_stripped or total.restorable > 1 or (is_plain and _length(tokens) >= PLAIN_WORDS)
            )
            is_foreign = _is_foreign(total)
            screened.append(
                Source(self._restored(tokens) if lacks_accents and not is_foreign else tokens, is_foreign)
            )
        return screened

    def _is_odd(self, token: Token) -> bool:
        return token.source not in (LEXICON, SHAPE) or token.form.lower() in self._listed

    def _of_words(self, tokens: Sequence[Token]) -> Iterator[Evidence]:
        """Names say nothing, and nor does a word in quotation marks or a lone letter."""
        is_plain = all(token.form.isascii() or not token.form.isalpha() for token in tokens)
        for index, token in enumerate(tokens):
            form = token.form
            if (
                form.isalpha()
                and len(form) > 1
                and (not index or not form.istitle() or form.lower() in self._listed)
            ):
                evidence = self._evidence(form)
                yield evidence if is_plain else evidence._replace(restorable=0)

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
        if not all(form.isascii() or not form.isalpha() for form in forms):
            return tokens
        restored = model.restore_diacritics("\n".join(forms), layout="tokens").split("\n")
        pairs = zip(model.parse_words(restored), tokens, strict=True)
        return [Token(new, old.start, old.end, head=new.head, relation=new.relation) for new, old in pairs]


def _knows(model: Model, form: str, restore_diacritics: bool = False) -> bool:
    return model.analyze(form, guess=False, restore_diacritics=restore_diacritics)[0].source == LEXICON


def _length(tokens: list[Token]) -> int:
    return sum(token.form.isalpha() and token.form.islower() for token in tokens)


def _is_foreign(total: Evidence) -> bool:
    native = total.source + total.restorable
    return total.target > native or (total.listed > 0 and 2 * total.listed + total.unknown > 2 * native + 2)
