"""The tagset as paradigms/tags.tsv describes it: tags in words, and their compact and wide spellings."""

from __future__ import annotations

import itertools
import re
from collections.abc import Sequence, Set
from functools import cache
from typing import NamedTuple

from morph.errors import TagError
from morph.resources import data_path
from morph.tags.pattern import Pattern
from morph.tags.positions import GENDER, LENGTH, NUMBER, QW_MEMBERS, SUBPOS, VARIANT, members

NAME = "name"
EXPLAINED_IN = ("en", "cs", "sk")


class Value(NamedTuple):
    names: dict[str, str]
    part_of_speech: str = ""
    kept: tuple[int, ...] = ()  # by a compact tag


@cache
def inventory() -> list[dict[str, Value]]:
    positions: list[dict[str, Value]] = [{} for _ in range(LENGTH)]
    for line in data_path("paradigms/tags.tsv").read_text(encoding="utf-8").splitlines():
        if not line.startswith("#"):
            position, value, *terms, part_of_speech, kept = (line + "\t\t").split("\t")[
                : len(EXPLAINED_IN) + 4
            ]
            names = dict(zip(EXPLAINED_IN, terms, strict=True))
            positions[int(position) - 1][value] = Value(
                names, part_of_speech, tuple(int(n) - 1 for n in kept.split())
            )
    return positions


def fault(tag: str) -> str | None:
    """What keeps a string from being a tag of the tagset."""
    if len(tag) != LENGTH:
        return f"it has {len(tag)} positions, and a tag has {LENGTH}"
    for position, value in enumerate(tag):
        if value not in inventory()[position] and (value != "-" or position <= SUBPOS):
            return _no_such_value(position, value)
    if inventory()[SUBPOS][tag[SUBPOS]].part_of_speech != tag[0]:
        return f"{tag[0]!r} has no detailed part of speech {tag[SUBPOS]!r}"
    return None


def _no_such_value(position: int, value: str) -> str:
    return f"position {position + 1} ({inventory()[position][NAME].names['en']}) has no value {value!r}"


def positional(tag: str) -> str:
    """A tag in all its positions, whether it is given so or compact."""
    full = tag if len(tag) == LENGTH else _from_compact(tag)
    if full is None:
        raise TagError(f"bad tag {tag!r}: neither {LENGTH} positions nor a compact tag")
    if cause := fault(full):
        raise TagError(f"bad tag {tag!r}: {cause}")
    return full


def compact(tag: str) -> str:
    """The values that matter: NNFS4-----A---1 gives NFS4A-1. A tag that would lose one stays whole."""
    tag = positional(tag)
    short = tag[SUBPOS] + "".join(tag[position] for position in inventory()[SUBPOS][tag[SUBPOS]].kept)
    short = short.rstrip("-") if tag[VARIANT] == "-" else f"{short}-{tag[VARIANT]}"
    return short if _from_compact(short) == tag else tag


def _from_compact(short: str) -> str | None:
    kind = inventory()[SUBPOS].get(short[:1])
    if kind is None:
        return None
    end = len(kind.kept) + 1
    if not re.fullmatch(r"(-\d)?", short[end:]):
        return None
    values = {0: kind.part_of_speech, SUBPOS: short[0], VARIANT: short[end + 1 :] or "-"}
    values |= zip(kind.kept, short[1:end], strict=False)
    return "".join(values.get(position, "-") for position in range(LENGTH))


def widen(tag: str) -> list[str]:
    """The atomic tags that a tag's cover values stand for."""
    tag = positional(tag)
    wide = map("".join, itertools.product(*itertools.starmap(members, enumerate(tag))))
    is_qw = tag[GENDER : NUMBER + 1] == "QW"
    return [each for each in wide if not is_qw or each[GENDER : NUMBER + 1] in QW_MEMBERS]


def narrow(tags: Sequence[str]) -> str:
    """The one tag that widens into just these atomic ones."""
    wanted = set(map(positional, tags))
    choices = []
    for position in range(LENGTH):
        values = {tag[position] for tag in wanted}
        choices.append([v for v in [*inventory()[position], "-"] if set(members(position, v)) == values])
    for tag in map("".join, itertools.product(*choices)):
        # Q and W mean something only together.
        if (tag[GENDER] == "Q") == (tag[NUMBER] == "W") and set(widen(tag)) == wanted:
            return tag
    raise TagError(f"no single tag covers just {', '.join(tags)}")


def explain(tag: str, language: str = "en") -> list[tuple[str, str]]:
    """The name of each filled position and of its value, in "en", "cs" or "sk"."""
    if language not in EXPLAINED_IN:
        raise TagError(f"tags are explained in {', '.join(EXPLAINED_IN)}, not {language!r}")
    return [
        (values[NAME].names[language], values[value].names[language])
        for values, value in zip(inventory(), positional(tag), strict=True)
        if value != "-"
    ]


def read_request(text: str, own_values: Sequence[Set[str]]) -> Pattern:
    """A pattern, or else a compact tag. A model may use values of its own beside the tagset's."""
    pattern = Pattern(text)
    kind = inventory()[SUBPOS].get(text[1:2])
    cause = next(
        (
            _no_such_value(position, value)
            for position, slot in enumerate(pattern.slots)
            for value in slot.values
            if value not in own_values[position] and value != "-" and value not in inventory()[position]
        ),
        None,
    )
    starts_as_tag = len(text) == 1 or (kind is not None and kind.part_of_speech == text[0])
    if (cause or not starts_as_tag) and (full := _from_compact(text)) and not fault(full):
        return Pattern(full.replace("?", "[?]"))
    if cause:
        raise TagError(f"bad pattern {text!r}: {cause}")
    return pattern
