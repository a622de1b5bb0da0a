"""Convert tagged sentences."""

from __future__ import annotations

from collections.abc import Container, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from morph.reading import Reading
from morph.resources import TAGGED_LANGUAGES, data_path
from morph.sources.lexicon import bare_lemma
from morph.tags.positions import LENGTH, overlay
from morph.ud.agreement import narrowed
from morph.ud.tables import AGREE, UPOS, Row, Split, read_rows, read_splits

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


class _Converter:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._rows: list[Row] = []
        self._splits: list[Split] = []
        if model.language in TAGGED_LANGUAGES:
            self._rows = read_rows(data_path(f"paradigms/{model.language}/ud/features.txt"))
            self._splits = read_splits(data_path(f"paradigms/{model.language}/ud/multiword.txt"))
        self._describe = lru_cache(CACHE_SIZE)(self._description)
        self._for_tag = lru_cache(CACHE_SIZE)(self._rows_and_splits)

    def convert(self, sentence: Sequence[Reading], whole: Container[int]) -> list[tuple[SyntacticWord, ...]]:
        tags = [reading.tag if len(reading.tag) == LENGTH else EMPTY_TAG for reading in sentence]
        tokens = []
        for at, reading in enumerate(sentence):
            words = self._split(reading) or (self._word(reading, tags, at),)
            if len(words) > 1 and at in whole:
                main = next(word for word in words if word.upos != "ADP")
                words = (self._word(reading, tags, at)._replace(upos=main.upos, feats=main.feats),)
            tokens.append(words)
        return tokens

    def _word(self, reading: Reading, tags: list[str], at: int) -> SyntacticWord:
        capital = at > 0 and reading.form.istitle() and not tags[at - 1].startswith("Z")
        found = self._describe(reading.lemma, reading.tag, capital)
        if found.agrees_with:
            found = self._describe(reading.lemma, narrowed(tags, at, found.agrees_with), capital)
        return SyntacticWord(reading.form, found.lemma, found.upos, reading.tag, found.feats)

    def _split(self, reading: Reading) -> tuple[SyntacticWord, ...]:
        for split in self._for_tag(reading.tag)[1]:
            if found := split.form.fullmatch(reading.form.lower()):
                words: list[SyntacticWord] = []
                for part in split.parts:
                    form = _cased(found.expand(part.form), reading.form, is_first=not words)
                    lemma = found.expand(part.lemma) or reading.lemma
                    tag = overlay(reading.tag, part.tag_changes.ljust(LENGTH, "-"))
                    words.append(self._word(Reading(form, lemma, tag), [tag], 0))
                return tuple(words)
        return ()

    def _rows_and_splits(self, tag: str) -> tuple[list[Row], list[Split]]:
        if len(tag) != LENGTH:
            return [], []
        rows = [row for row in self._rows if row.selector.tag.match(tag)]
        return rows, [split for split in self._splits if split.tag.match(tag)]

    def _description(self, lemma: str, tag: str, capital: bool) -> _Description:
        rows = self._for_tag(tag)[0]
        attributes = self._attributes(lemma) if any(row.selector.attributes for row in rows) else {}
        if capital:
            attributes["capital"] = "inside"
        # Only a word has a homonym number: F-1 and 2-1 are lemmas as they stand.
        bare = bare_lemma(lemma) if lemma[-2:-1] == "-" and self._model.entries(lemma) else lemma
        values: dict[str, str] = {}
        for row in rows:
            if row.selector.fits_lemma(bare, attributes):
                values |= row.changes
        upos, agrees_with = values.pop(UPOS, ""), values.pop(AGREE, "")
        feats = "|".join(f"{name}={values[name]}" for name in sorted(values, key=str.lower) if values[name])
        return _Description(bare, upos, feats, agrees_with)

    def _attributes(self, lemma: str) -> dict[str, str]:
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
