"""The values of `convert_tagset`."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from morph.lemmas import bare_lemma
from morph.reading import Reading

UNCHANGED = "strip_lemma_comment"  # these lemmas have no comments
# CoNLL 2009 has no names for the two reserved positions.
CONLL_NAMES = (
    "POS",
    "SubPOS",
    "Gen",
    "Num",
    "Cas",
    "PGe",
    "PNu",
    "Per",
    "Ten",
    "Gra",
    "Neg",
    "Voi",
    "",
    "",
    "Var",
)


def convert(readings: Iterable[Reading], converter: str) -> list[Reading]:
    """Readings that come out alike are given once."""
    change = CONVERTERS[converter]
    return [Reading(*fields) for fields in dict.fromkeys((r.form, *change(r)) for r in readings)]


def _without_id(reading: Reading) -> str:
    bare = bare_lemma(reading.lemma)
    # In a token such as F-1, the digit is no homonym's number.
    return reading.lemma if reading.form.endswith(reading.lemma[len(bare) :]) else bare


def _conll_features(tag: str) -> str:
    return "|".join(f"{name}={value}" for name, value in zip(CONLL_NAMES, tag, strict=True) if value != "-")


CONVERTERS: dict[str, Callable[[Reading], tuple[str, str]]] = {
    "pdt_to_conll2009": lambda reading: (_without_id(reading), _conll_features(reading.tag)),
    UNCHANGED: lambda reading: (reading.lemma, reading.tag),
    "strip_lemma_id": lambda reading: (_without_id(reading), reading.tag),
}
