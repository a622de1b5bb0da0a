"""What the lexicons say of a document's words, where its markup leaves a doubt."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

import morph
from cz_sk_transfer.locales import LOCALES, Locale
from morph.lemmas import bare_lemma
from morph.reading import LEXICON
from morph.resources import LANGUAGES

_WORD = re.compile(r"[^\W\d_]+")
_MARK = re.compile(r"(?:[\W\d]|(?<![^\W\d])[^\W\d](?![^\W\d]))+")


def is_word(word: str, locale: Locale) -> bool:
    return morph.load(locale.code).analyze(word, guess=False)[0].source == LEXICON


def is_lemma(word: str, locale: Locale) -> bool:
    readings = morph.load(locale.code).analyze(word, guess=False)
    return any(r.source == LEXICON and bare_lemma(r.lemma) == word.lower() for r in readings)


def are_two_words(before: str, after: str, locale: Locale) -> bool:
    """Whether texts that touch are `Barva|červená` rather than `Pe|kař`."""
    last, first = _WORD.match(before[:-40:-1]), _WORD.match(after)
    if not last or not first or min(len(last[0]), len(first[0])) < 2:
        return False
    words = last[0][::-1], first[0]
    return not is_word("".join(words), locale) and all(is_word(word, locale) for word in words)


def is_note_mark(raised: str) -> bool:
    """Whether a superscript is a number, a sign or a single letter, and so no part of the word before it."""
    return bool(_MARK.fullmatch(raised))


def is_foreign(text: str, label: str, locale: Locale) -> bool:
    """Whether text is in the other language that it is labelled with. Editors often label by the keyboard."""
    words = _WORD.findall(text)
    if not label or locale.has_code(label) or not words:
        return False
    known = [word for word in words if is_word(word, locale)]
    for other in LOCALES.values():
        if other.has_code(label) and other.code in LANGUAGES:
            return sum(is_word(word, other) for word in words) >= len(known)
    if not all(map(str.isascii, known)):
        return 2 * len(known) < len(words)
    # Many short English words are also ours: not, lot, on, line, copy.
    return len(known) < len(words) or not any(len(word) > 4 for word in words)


def foreign_stretches(texts: Sequence[str], labels: Sequence[str], locale: Locale) -> Iterator[list[int]]:
    """The indexes of each stretch of a paragraph's texts that is rightly labelled as foreign."""
    filled = [index for index, text in enumerate(texts) if text]
    stretches = [list(indexes) for _, indexes in groupby(filled, key=lambda index: labels[index])]
    joined = ["", *("".join(texts[index] for index in stretch) for stretch in stretches), ""]
    for stretch, before, text, after in zip(stretches, joined, joined[1:], joined[2:], strict=False):
        cuts_word = any(
            len(pair) == 2 and pair.isalpha() for pair in (before[-1:] + text[0], text[-1] + after[:1])
        )
        if not cuts_word and is_foreign(text, labels[stretch[0]], locale):
            yield stretch
