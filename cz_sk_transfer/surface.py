"""From units to text: vocalised prepositions, capitals, and the source's own spacing."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache

from cz_sk_transfer.tables import table
from cz_sk_transfer.units import DOUBTFUL, LEFT, VERBATIM, Replacement, Unit
from morph.reading import Token

QUOTES = frozenset("„“\"‚‘'»«([")
MARK = "*"


@cache
def _vocalisation() -> dict[str, tuple[str, re.Pattern[str]]]:
    return {short: (long, re.compile(before)) for short, long, before in table("prepositions")}


def slovak_texts(units: Sequence[Unit]) -> list[str]:
    """The words of each unit, with a final preposition fitted to the word that follows."""
    texts = [
        " ".join(filter(None, (unit.before, unit.output.text, unit.after)))
        if unit.before or unit.after
        else unit.output.text
        for unit in units
    ]
    rules = _vocalisation()
    for index, unit in enumerate(units):
        if unit.before in rules:
            texts[index] = _vocalised(unit.before, unit.output.text) + texts[index][len(unit.before) :]
        elif unit.tag[0] == "R" or (unit.first != unit.last and unit.target.government):
            rest, space, last = texts[index].rpartition(" ")
            if last in rules:
                following = [text for text in texts[index + 1 : index + 4] if text and text not in QUOTES]
                texts[index] = rest + space + _vocalised(last, following[0] if following else "")
    return texts


def _vocalised(preposition: str, following: str) -> str:
    long, before = _vocalisation()[preposition]
    return long if before.match(following.partition(" ")[0].lower()) else preposition


def replacements(units: Sequence[Unit], tokens: Sequence[Token], text: str) -> list[Replacement]:
    result = []
    done = 0
    texts = slovak_texts(units)
    for index, unit in enumerate(units):
        first, last, slovak = tokens[unit.first], tokens[unit.last], texts[index]
        start, end = first.start, last.end
        source, origin = text[start:end], unit.output.origin
        if not slovak:
            # A word that goes takes the space before it along.
            while start > done and text[start - 1] in " \u00a0":
                start -= 1
        elif not source.islower() and not (origin in (LEFT, VERBATIM) and slovak == source):
            slovak = _with_capitals(slovak, source, tokens, unit)
        if unit.first != unit.last and not source.replace(" ", "").isprintable():
            slovak = _with_gaps(slovak, source)
        # A named tuple's own constructor would take half of this loop's time.
        result.append(tuple.__new__(Replacement, (start, end, slovak, origin)))
        done = end
    return result


def _with_capitals(slovak: str, source: str, tokens: Sequence[Token], unit: Unit) -> str:
    if source.isupper() and _is_shouted(source, tokens, unit):
        return slovak.upper()
    if unit.first != unit.last:
        slovak = _with_inner_capitals(slovak, source)
    if not source[0].isupper():
        return slovak
    if unit.before and unit.source.lemma[0].islower() and unit.output.text[:1].isupper():
        slovak = slovak.replace(unit.output.text, unit.output.text[0].lower() + unit.output.text[1:], 1)
    return slovak[0].upper() + slovak[1:]


def _with_inner_capitals(slovak: str, source: str) -> str:
    """Word by word, where a term has as many words on both sides: na Zemi."""
    words, models = slovak.split(" "), source.split()
    if len(words) != len(models):
        return slovak
    pairs = zip(words, models, strict=True)
    return " ".join(word[:1].upper() + word[1:] if model.istitle() else word for word, model in pairs)


def _is_shouted(source: str, tokens: Sequence[Token], unit: Unit) -> bool:
    """One capital letter, or an abbreviation, says nothing by itself; its neighbours do."""
    if len(source) > 1 and not unit.source.lemma.isupper():
        return True
    neighbours = [*tokens[max(unit.first - 1, 0) : unit.first], *tokens[unit.last + 1 : unit.last + 2]]
    return any(
        len(token.form) > 1 and token.form.isupper() and not token.lemma.isupper() for token in neighbours
    )


def _with_gaps(slovak: str, source: str) -> str:
    """Keep the line breaks and no-break spaces within a term, between the same words by count."""
    gaps = re.findall(r"\s+", source)
    first, *words = slovak.split(" ")
    spaces = [*gaps, *[" "] * len(words)]
    spare = [gap for gap in gaps[len(words) :] if "\n" in gap or "\r" in gap]
    return first + "".join(space + word for space, word in zip(spaces, words, strict=False)) + "".join(spare)


def marked(replacement: Replacement) -> Replacement:
    is_doubtful = replacement.origin in DOUBTFUL and replacement.text
    return replacement._replace(text=MARK + replacement.text) if is_doubtful else replacement
