# cython: wraparound=False, initializedcheck=False
"""Search a transducer that is packed as a graph (see layout.py). walk.pxd gives Cython its types."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterable, Sequence
from operator import attrgetter

from morph.errors import ModelError
from morph.image.layout import COST_UNIT, JUMP_WORDS, LONG, MAX_LETTERS, NO_LETTER, lookahead_bit
from morph.image.ranking import insert, new_reading
from morph.reading import LEXICON, Reading

MAX_DEPTH = MAX_BYTES = 4 * MAX_LETTERS
LONGEST_INSERTED = 12  # a longer list of forms is sorted at the end
BY_WEIGHT = attrgetter("weight")
# As C variables, which need no look-up.
_COST_UNIT, _JUMP_WORDS, _LONG, _NO_LETTER = COST_UNIT, JUMP_WORDS, LONG, NO_LETTER
_LEXICON = LEXICON


class Alphabet:
    """The typed characters that a transducer can read, each of which may stand for several letters.

    A character's key is the place in `meanings` of its letters, which end in a 0. Key 0 has none.
    """

    def __init__(self, letters: str, typed_as: Callable[[str], Iterable[str]]) -> None:
        found: dict[str, list[int]] = {}
        for number, letter in enumerate(letters, 1):
            for typed in typed_as(letter):
                if len(typed) == 1:
                    found.setdefault(typed, []).append(number)
        self.keys = array("I", bytes(4 * max(map(ord, found), default=0) + 4))
        meanings, lookaheads = [0], [0]
        for typed, numbers in found.items():
            self.keys[ord(typed)] = len(meanings)
            meanings += [*numbers, 0]
            lookaheads += [sum(set(map(lookahead_bit, numbers)))] * (len(numbers) + 1)
        self.meanings = array("I", meanings)
        self.lookaheads = array("I", lookaheads)

    def key(self, code: int) -> int:
        return self.keys[code] if code < len(self.keys) else 0


class FormReader:
    """What analysis asks of a model of any version."""

    def analyze(self, form: str, shown: str) -> list[Reading]:
        """The readings of `form`, best first, each with `shown` as its form."""
        raise NotImplementedError

    def lemmas(self, forms: list[str]) -> list[str | None]:
        """That of each form's best reading, if it has any."""
        return [found[0].lemma if (found := self.analyze(form, form)) else None for form in forms]


class Transducer(FormReader):
    """One direction of a morphology: it reads a form or a lemma, and writes the other."""

    def __init__(
        self, words: Sequence[int], texts: Sequence[int], tags: list[str], alphabet: Alphabet
    ) -> None:
        self.parts = words, texts, tags, alphabet
        self.idle = [_Walk(*self.parts)]

    def analyze(self, form: str, shown: str) -> list[Reading]:
        return self.run(form, shown, None)

    def generate(self, lemma: str, wanted: bytes) -> list[Reading]:
        """The forms of a lemma, best first, for each tag n where bit n of `wanted` is set."""
        readings = self.run(lemma, lemma, wanted)
        if len(readings) > LONGEST_INSERTED:
            readings.sort(key=BY_WEIGHT)
        return readings

    def run(self, text: str, given: str, wanted: bytes | None) -> list[Reading]:
        try:
            walk = self.idle.pop()
        except IndexError:
            walk = _Walk(*self.parts)
        found = walk.run(text, given, wanted)
        self.idle.append(walk)
        return found


class _Walk:
    """The state of a search. Each thread takes one that is idle, so that they can share a transducer."""

    def __init__(
        self, words: Sequence[int], texts: Sequence[int], tags: list[str], alphabet: Alphabet
    ) -> None:
        self.words = words
        self.texts = texts
        self.tags = tags
        self.alphabet = alphabet
        self.output = bytearray(MAX_BYTES)

    def run(self, text: str, given: str, wanted: bytes | None) -> list[Reading]:
        self.text, self.given, self.wanted = text, given, wanted
        self.found: list[Reading] = []
        self.last = self.alphabet.lookaheads[self.alphabet.key(ord(text[len(text) - 1])) if len(text) else 0]
        try:
            self.visit(0, 0, 0, 0, 0)
        except (IndexError, UnicodeDecodeError) as error:
            raise ModelError(f"the model's transducer is damaged ({error})") from error
        return self.found

    def visit(self, state: int, at: int, written: int, cost: int, depth: int) -> int:
        if depth > MAX_DEPTH:
            raise IndexError("a path is too long")
        counts = self.words[state]
        first_arc = state + 2 + _JUMP_WORDS * (counts >> 16)
        first_end = first_arc + 2 * (counts & 0xFFFF)
        key, first, last = 0, _NO_LETTER, _NO_LETTER
        if at < len(self.text):
            key = self.alphabet.key(ord(self.text[at]))
            first, last = self.alphabet.lookaheads[key], self.last
        elif self.words[state + 1]:
            self.finish(first_end, first_end + 2 * self.words[state + 1], written, cost)

        move, left = state + 2, min(len(self.text) - at, _LONG)
        while move < first_arc:
            if self.words[move + 1] & first and self.words[move + 2] & last and self.words[move] >> left & 1:
                word = self.words[move + 3]
                length = self.write(word >> 8, written)
                self.visit(self.target(move + 4), at, length, cost + (word & 0xFF), depth + 1)
            move += _JUMP_WORDS
        while letter := self.alphabet.meanings[key]:
            move = self.search(move, first_end, letter)
            while move < first_end and self.words[move] >> 20 == letter:
                length = self.write(self.words[move] & 0xFFFFF, written)
                self.visit(self.target(move + 1), at + 1, length, cost, depth + 1)
                move += 2
            key += 1
        return 0

    def search(self, low: int, high: int, letter: int) -> int:
        """The first arc that reads this letter or a later one."""
        while low < high:
            middle = low + (high - low >> 2 << 1)
            if self.words[middle] >> 20 < letter:
                low = middle + 2
            else:
                high = middle
        return low

    def target(self, at: int) -> int:
        state = self.words[at]
        if state <= at:
            raise IndexError("a move leads back")
        return state

    def write(self, text: int, written: int) -> int:
        while self.texts[text]:
            self.output[written] = self.texts[text]
            text += 1
            written += 1
        return written

    def finish(self, first: int, end: int, written: int, cost: int) -> int:
        result, last_text = "", -1
        for move in range(first, end, 2):
            word = self.words[move]
            if self.wanted is not None and not self.wanted[word >> 11] >> (word >> 8 & 7) & 1:
                continue
            if self.words[move + 1] != last_text:
                last_text = self.words[move + 1]
                length = self.write(last_text, written)
                result = self.output[:length].decode("utf-8")
            tag, weight = self.tags[word >> 8], (cost + (word & 0xFF)) * _COST_UNIT
            if self.wanted is None:
                insert(self.found, new_reading(self.given, result, tag, weight, _LEXICON))
            elif len(self.found) < LONGEST_INSERTED:
                insert(self.found, new_reading(result, self.given, tag, weight, _LEXICON))
            else:
                self.found.append(new_reading(result, self.given, tag, weight, _LEXICON))
        return 0
