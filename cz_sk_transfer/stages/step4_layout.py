"""From words to replacements in the text, with the source's own capitals and spacing."""

from __future__ import annotations

import re
from collections.abc import Iterator

from cz_sk_transfer.results import Moved, Replacement
from cz_sk_transfer.words import FOREIGN, INSERTED, LEFT, VERBATIM, Sentence, Word
from morph.reading import Token

SPACES = " \u00a0"
CLOSING = frozenset(",.;:!?)")

Piece = tuple[Word, Replacement]


def lay_out(sentence: Sentence, tokens: list[Token], text: str) -> list[Piece]:
    """In the source's order. A moved word has two pieces: it goes from one place, and comes to another."""
    words = sentence.in_order()
    if (pieces := _all_in_place(words, tokens, text)) is not None:
        return pieces
    texts = {word: _with_capitals(word, tokens, text) for word in words}
    words = [word for word in words if texts[word]]
    _pass_capitals_on(sentence, texts, tokens)
    _join_inserted(words, texts)
    staying = [word for word in words if not word.leans]
    pieces = [(word, _in_place(word, texts[word], tokens, text)) for word in staying]
    pieces += _arrivals(words, texts, tokens)
    pieces += _departures(sentence, staying, tokens, text)
    return _in_order(pieces, text)


def _all_in_place(words: list[Word], tokens: list[Token], text: str) -> list[Piece] | None:
    """The usual case, where no word has come, gone or moved."""
    pieces, covered = [], 0
    for word in words:
        new = _with_capitals(word, tokens, text)
        if word.leans or not new:
            return None
        pieces.append((word, _in_place(word, new, tokens, text)))
        covered += word.last - word.first + 1
    return pieces if covered == len(tokens) else None


def _span(word: Word, tokens: list[Token]) -> tuple[int, int]:
    first, last = tokens[word.first], tokens[word.last]
    return first.start, last.end


def _in_place(word: Word, written: str, tokens: list[Token], text: str) -> Replacement:
    start, end = _span(word, tokens)
    if word.first != word.last and not text[start:end].replace(" ", "").isprintable():
        written = _with_gaps(written, text[start:end])
    # A named tuple's own constructor would take half of this stage's time.
    return tuple.__new__(Replacement, (start, end, written, word.output.origin))


def _space(left: Word, right: Word, texts: dict[Word, str], tokens: list[Token]) -> str:
    is_glued = 0 <= left.last == right.first - 1 and tokens[left.last].end == tokens[right.first].start
    return "" if is_glued or texts[right] in CLOSING else " "


def _join_inserted(words: list[Word], texts: dict[Word, str]) -> None:
    """An inserted word becomes part of the word that it keeps to."""
    for word in [word for word in words if INSERTED in word.marks]:
        at = words.index(word)
        side = 1 if (word.leans > 0 or not at) and at + 1 < len(words) else -1
        if at + side >= 0:
            host = words[at + side]
            left, right = (word, host) if side > 0 else (host, word)
            texts[host] = texts[left] + " " * (texts[right][0] not in CLOSING) + texts[right]
        del words[at]


def _arrivals(words: list[Word], texts: dict[Word, str], tokens: list[Token]) -> Iterator[Piece]:
    """A moved word is written at the end of the last word in place, or at the start of the next."""
    last: Word | None = None
    is_forward = True
    for at, word in enumerate(words):
        if not word.leans:
            last, is_forward = word, False
            continue
        following = next((each for each in words[at:] if not each.leans), None)
        is_forward = following is not None and (is_forward or word.leans > 0)
        if following and is_forward:
            offset, new = (
                tokens[following.first].start,
                texts[word] + _space(word, words[at + 1], texts, tokens),
            )
        else:
            offset = tokens[last.last].end if last else tokens[0].start
            new = (_space(words[at - 1], word, texts, tokens) if at else "") + texts[word]
        moved = Moved(offset, offset, new, word.output.origin)
        moved.source = _span(word, tokens)
        yield word, moved


def _departures(sentence: Sentence, staying: list[Word], tokens: list[Token], text: str) -> Iterator[Piece]:
    kept = {index for word in staying for index in range(word.first, word.last + 1)}
    done = -1
    for word in sorted(sentence.words, key=lambda word: (word.first, -word.last)):
        if word.first not in kept and word.first > done:
            done = word.last
            start, end = _span(word, tokens)
            breaks = "".join(re.findall(r"[\r\n]+", text[start:end]))
            yield word, Replacement(start, end, breaks, word.output.origin)


def _in_order(pieces: list[Piece], text: str) -> list[Piece]:
    """Words that go take the space before them along, or if they have none, the space after them."""
    pieces.sort(key=lambda piece: piece[1][:2])
    owes = False
    for at, (word, each) in enumerate(pieces):
        if each.text:
            owes = False
            continue
        start, end = each.start, each.end
        floor = pieces[at - 1][1].end if at else start
        ceiling = pieces[at + 1][1].start if at + 1 < len(pieces) else end
        while start > floor and text[start - 1] in SPACES:
            start -= 1
        if start == each.start:
            owes = owes or not at or (not text[start - 1 : start].isalnum() and bool(pieces[at - 1][1].text))
        while owes and end < ceiling and text[end] in SPACES:
            end += 1
        pieces[at] = word, each._replace(start=start, end=end)
    return pieces


def _pass_capitals_on(sentence: Sentence, texts: dict[Word, str], tokens: list[Token]) -> None:
    """The capital that opens a sentence or a quotation goes to the word that now stands there."""
    for word in sentence.words:
        before = sentence.words[word.first - 1] if word.first else sentence.start
        is_opening = before.is_edge or (
            not before.source.form[-1].isalnum() and before.source.form not in ",-"
        )
        if not is_opening or before.is_gone() or not tokens[word.first].form[0].isupper():
            continue
        first = before.next
        if first is not word and texts.get(first):
            is_shouted = texts.get(word, word.source.form).isupper() and len(word.source.form) > 1
            texts[first] = texts[first].upper() if is_shouted else texts[first][0].upper() + texts[first][1:]
            if word in texts and not is_shouted and word.source.lemma[0].islower():
                texts[word] = word.output.text[:1] + texts[word][1:]


def _with_capitals(word: Word, tokens: list[Token], text: str) -> str:
    new = word.output.text
    if INSERTED in word.marks:
        host = word.head or word
        is_shouted = (
            len(host.source.form) > 1 and host.source.form.isupper() and not host.source.lemma.isupper()
        )
        return new.upper() if is_shouted else new
    if word.first == word.last and word.output.origin != FOREIGN and word.source.form.islower():
        return new
    start, end = _span(word, tokens)
    source = text[start:end]
    if word.output.origin == FOREIGN:
        return source
    if not new or source.islower() or (word.output.origin in (LEFT, VERBATIM) and new == source):
        return new
    if source.isupper() and _is_shouted(source, tokens, word):
        return new.upper()
    models, parts = source.split(), new.split(" ")
    if len(parts) == len(models) > 1:  # a term of as many words on both sides
        pairs = zip(parts, models, strict=True)
        new = " ".join([p[:1].upper() + p[1:] if m.istitle() else p for p, m in pairs])
    return new[0].upper() + new[1:] if source[0].isupper() else new


def _is_shouted(source: str, tokens: list[Token], word: Word) -> bool:
    """One capital letter, or an abbreviation, says nothing by itself; its neighbours do."""
    if len(source) > 1 and not word.source.lemma.isupper():
        return True
    neighbours = [*tokens[max(word.first - 1, 0) : word.first], *tokens[word.last + 1 : word.last + 2]]
    return any(len(each.form) > 1 and each.form.isupper() and not each.lemma.isupper() for each in neighbours)


def _with_gaps(new: str, source: str) -> str:
    """Keep the line breaks and no-break spaces within a term, between the same words by count."""
    gaps = re.findall(r"\s+", source)
    first, *words = new.split(" ")
    spaces = [*gaps, *[" "] * len(words)]
    spare = [gap for gap in gaps[len(words) :] if "\n" in gap or "\r" in gap]
    return first + "".join(space + word for space, word in zip(spaces, words, strict=False)) + "".join(spare)
