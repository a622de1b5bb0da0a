"""Convert tagged sentences."""

from __future__ import annotations

from collections.abc import Container, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from morph.lemmas import bare_lemma
from morph.reading import Reading
from morph.resources import TAGGED_LANGUAGES, data_path
from morph.tags.positions import LENGTH, overlay
from morph.ud.agreement import narrowed
from morph.ud.tables import AGREE, UPOS, Row, Selector, Split, read_rows, read_splits

if TYPE_CHECKING:
    from morph.model import Model

CACHE_SIZE = 50_000
EMPTY_TAG = "-" * LENGTH


class SyntacticWord(NamedTuple):
    """A row of CoNLL-U. `lemma` has no homonym number; `upos` and `feats` are empty where there are none."""

    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str


def convert(
    sentence: Sequence[Reading], model: Model, *, whole: Container[int] = ()
) -> list[tuple[SyntacticWord, ...]]:
    """For each token its words: one, or several for a multiword token such as `aby`.

    The tokens at the indexes in `whole` are not split: each is described as its first word that is no
    preposition. Other languages than Czech and Slovak, and other tagsets, get no UPOS or features.
    """
    return _converter(model).convert(sentence, whole)


class _Description(NamedTuple):
    lemma: str
    upos: str
    feats: str
    agrees_with: str
    may_split: bool


class _Mapping(NamedTuple):
    """What is about one tag: the numbers of the rows for any lemma, and of those that test it."""

    rows: tuple[int, ...]
    tests: list[tuple[int, Selector]]
    needs_attributes: bool
    splits: list[Split]


class _Converter:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._rows: list[Row] = []
        self._splits: list[Split] = []
        if model.language in TAGGED_LANGUAGES:
            self._rows = read_rows(data_path(f"paradigms/{model.language}/ud/features.txt"))
            self._splits = read_splits(data_path(f"paradigms/{model.language}/ud/multiword.txt"))
        self._describe = lru_cache(CACHE_SIZE)(self._description)
        self._for_tag = lru_cache(CACHE_SIZE)(self._mapping)
        self._attributes = lru_cache(CACHE_SIZE)(self._shared_attributes)
        self._values = lru_cache(CACHE_SIZE)(self._applied)

    def convert(self, sentence: Sequence[Reading], whole: Container[int]) -> list[tuple[SyntacticWord, ...]]:
        tags = [tag if len(tag := reading.tag) == LENGTH else EMPTY_TAG for reading in sentence]
        tokens: list[tuple[SyntacticWord, ...]] = []
        for at, reading in enumerate(sentence):
            form, tag = reading.form, reading.tag
            capital = form.istitle() and at > 0 and not tags[at - 1].startswith("Z")
            lemma, upos, feats, agrees_with, may_split = self._describe(reading.lemma, tag, capital)
            if agrees_with:
                lemma, upos, feats, _, _ = self._describe(
                    reading.lemma, narrowed(tags, at, agrees_with), capital
                )
            if may_split and (words := self._split(reading)):
                if len(words) == 1 or at not in whole:
                    tokens.append(words)
                    continue
                _, _, upos, _, feats = next(word for word in words if word.upos != "ADP")
            tokens.append((SyntacticWord(form, lemma, upos, tag, feats),))
        return tokens

    def _split(self, reading: Reading) -> tuple[SyntacticWord, ...]:
        for split in self._for_tag(reading.tag).splits:
            if found := split.form.fullmatch(reading.form.lower()):
                words: list[SyntacticWord] = []
                for part in split.parts:
                    form = _cased(found.expand(part.form), reading.form, is_first=not words)
                    lemma = found.expand(part.lemma) or reading.lemma
                    tag = overlay(reading.tag, part.tag_changes.ljust(LENGTH, "-"))
                    described = self._describe(lemma, tag, False)
                    words.append(SyntacticWord(form, described.lemma, described.upos, tag, described.feats))
                return tuple(words)
        return ()

    def _mapping(self, tag: str) -> _Mapping:
        if len(tag) != LENGTH:
            return _Mapping((), [], False, [])
        rows = {number: row.selector for number, row in enumerate(self._rows) if row.selector.tag.match(tag)}
        tests = [(number, row) for number, row in rows.items() if row.lemmas or row.shape or row.attributes]
        return _Mapping(
            tuple(rows.keys() - dict(tests).keys()),
            tests,
            any(selector.attributes for _, selector in tests),
            [split for split in self._splits if split.tag.match(tag)],
        )

    def _description(self, lemma: str, tag: str, capital: bool) -> _Description:
        rows, tests, needs_attributes, splits = self._for_tag(tag)
        attributes = self._attributes(lemma) if needs_attributes else {}
        if capital:
            attributes = {**attributes, "capital": "inside"}
        # Only a word has a homonym number: F-1 and 2-1 are lemmas as they stand.
        bare = bare_lemma(lemma) if lemma[-2:-1] == "-" and self._model.entries(lemma) else lemma
        passed = [number for number, selector in tests if selector.fits_lemma(bare, attributes)]
        return _Description(bare, *self._values(*rows, *passed), bool(splits))

    def _applied(self, *rows: int) -> tuple[str, str, str]:
        """The UPOS, the features and the source of agreement that the rows with these numbers give."""
        values: dict[str, str] = {}
        for number in sorted(rows):
            values |= self._rows[number].changes
        upos, agrees_with = values.pop(UPOS, ""), values.pop(AGREE, "")
        feats = "|".join(f"{name}={values[name]}" for name in sorted(values, key=str.lower) if values[name])
        return upos, feats, agrees_with

    def _shared_attributes(self, lemma: str) -> dict[str, str]:
        """Those on which the lemma's entries do not differ."""
        pairs = {pair for entry in self._model.entries(lemma) for pair in entry.attributes}
        names = [name for name, _ in pairs]
        return {name: value for name, value in pairs if names.count(name) == 1}


@lru_cache(maxsize=8)
def _converter(model: Model) -> _Converter:
    return _Converter(model)


def _cased(form: str, token: str, is_first: bool) -> str:
    if token.isupper():
        return form.upper()
    return form.capitalize() if is_first and token[0].isupper() else form
