# cython: wraparound=False, initializedcheck=False
"""Walk a packed transducer (see layout.py). This is the hot loop; walk.pxd gives Cython its types."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterable, Sequence
from operator import attrgetter

from morph.errors import ModelError
from morph.image.layout import COST_UNIT, JUMP_WORDS, LONG, MAX_LETTERS, NO_LETTER, lookahead_bit
from morph.reading import LEXICON, Reading

MAX_DEPTH = MAX_BYTES = 4 * MAX_LETTERS
NO_BOUND = 1 << 30
LONGEST_INSERTED = 12  # a longer list is sorted at the end
BY_WEIGHT = attrgetter("weight")
# As C variables, which need no look-up.
_COST_UNIT, _JUMP_WORDS, _LONG, _NO_LETTER = COST_UNIT, JUMP_WORDS, LONG, NO_LETTER
_LEXICON = LEXICON
_BLANK = bytearray(MAX_BYTES)


class Alphabet:
    """The typed characters that a transducer can read. Each has a key, and may stand for several letters."""

    def __init__(self, letters: str, typed_as: Callable[[str], Iterable[str]]) -> None:
        meanings: dict[str, list[int]] = {}
        for number, letter in enumerate(letters, 1):
            for typed in typed_as(letter):
                if len(typed) == 1:
                    meanings.setdefault(typed, []).append(number)
        self.width = len(letters) + 1
        self.keys = array("H", bytes(2 * max(map(ord, meanings), default=0) + 2))
        # For each key: its lookahead, and the first and last of its letters.
        self.facts = array("I", bytes(12 * len(meanings) + 12))
        self.matches = bytearray(self.width * (len(meanings) + 1))
        for key, (typed, numbers) in enumerate(meanings.items(), 1):
            self.keys[ord(typed)] = key
            self.facts[3 * key + 1], self.facts[3 * key + 2] = min(numbers), max(numbers)
            for number in numbers:
                self.facts[3 * key] |= lookahead_bit(number)
                self.matches[key * self.width + number] = 1

    def key(self, code: int) -> int:
        return self.keys[code] if code < len(self.keys) else 0


class Transducer:
    """One direction of a morphology: it reads a form or a lemma, and writes the other."""

    def __init__(
        self, words: Sequence[int], texts: Sequence[int], tags: list[str], alphabet: Alphabet
    ) -> None:
        self.words = words
        self.texts = texts
        self.tags = tags
        self.alphabet = alphabet

    def analyze(self, form: str, shown: str) -> list[Reading]:
        """The readings of `form`, best first, each with `shown` as its form."""
        return _run(self, form, shown, None)

    def generate(self, lemma: str, wanted: bytes) -> list[Reading]:
        """The forms of a lemma, best first, for each tag n where bit n of `wanted` is set."""
        readings = _run(self, lemma, lemma, wanted)
        if len(readings) > LONGEST_INSERTED:
            readings.sort(key=BY_WEIGHT)
        return readings

    def lemma(self, form: str) -> str | None:
        """That of the form's best reading, if it has any."""
        walk = _new_walk(self, None)
        walk.run(form)
        return walk.best


class _Walk:
    """The state of one search, so that threads can share a transducer."""

    __slots__ = ("best", "bound", "found", "given", "last", "output", "text", "transducer", "wanted")
    transducer: Transducer
    text: str
    last: int  # the lookahead of the text's last letter
    given: str
    wanted: bytes | None
    output: bytearray
    found: list[Reading] | None  # with None, only `best` is sought
    best: str | None  # what the cheapest path so far has written
    bound: int  # its cost, from which no other path is followed

    def run(self, text: str) -> int:
        self.text, self.best, self.bound = text, None, NO_BOUND
        last_key = self.transducer.alphabet.key(ord(text[len(text) - 1])) if len(text) else 0
        self.last = self.transducer.alphabet.facts[3 * last_key]
        try:
            return self.visit(0, 0, 0, 0, 0)
        except (IndexError, UnicodeDecodeError) as error:
            raise ModelError(f"the model's transducer is damaged ({error})") from error

    def visit(self, state: int, at: int, written: int, cost: int, depth: int) -> int:
        if depth > MAX_DEPTH:
            raise IndexError("a path is too long")
        if cost >= self.bound:
            return 0
        counts = self.transducer.words[state]
        first_arc = state + 2 + _JUMP_WORDS * (counts >> 16)
        first_end = first_arc + 2 * (counts & 0xFFFF)
        key, first, last = 0, _NO_LETTER, _NO_LETTER
        if at < len(self.text):
            key = self.transducer.alphabet.key(ord(self.text[at]))
            first, last = self.transducer.alphabet.facts[3 * key], self.last
        elif self.transducer.words[state + 1]:
            self.finish(first_end, first_end + 2 * self.transducer.words[state + 1], written, cost)

        move, left = state + 2, min(len(self.text) - at, _LONG)
        while move < first_arc:
            if (
                self.transducer.words[move + 1] & first
                and self.transducer.words[move + 2] & last
                and self.transducer.words[move] >> left & 1
            ):
                word = self.transducer.words[move + 3]
                length = self.write(word >> 8, written)
                self.visit(self.target(move + 4), at, length, cost + (word & 0xFF), depth + 1)
            move += _JUMP_WORDS
        if key:
            move = self.search(first_arc, first_end, self.transducer.alphabet.facts[3 * key + 1])
            while move < first_end:
                word = self.transducer.words[move]
                if word >> 20 > self.transducer.alphabet.facts[3 * key + 2]:
                    break
                if self.transducer.alphabet.matches[key * self.transducer.alphabet.width + (word >> 20)]:
                    self.visit(
                        self.target(move + 1), at + 1, self.write(word & 0xFFFFF, written), cost, depth + 1
                    )
                move += 2
        return 0

    def search(self, low: int, high: int, letter: int) -> int:
        """The first arc that reads this letter or a later one."""
        while low < high:
            middle = low + (high - low >> 2 << 1)
            if self.transducer.words[middle] >> 20 < letter:
                low = middle + 2
            else:
                high = middle
        return low

    def target(self, at: int) -> int:
        state = self.transducer.words[at]
        if state <= at:
            raise IndexError("a move leads back")
        return state

    def write(self, text: int, written: int) -> int:
        while self.transducer.texts[text]:
            self.output[written] = self.transducer.texts[text]
            text += 1
            written += 1
        return written

    def finish(self, first: int, end: int, written: int, cost: int) -> int:
        result, last_text = "", -1
        for move in range(first, end, 2):
            word = self.transducer.words[move]
            if self.found is None:
                if cost + (word & 0xFF) < self.bound:
                    self.bound = cost + (word & 0xFF)
                    length = self.write(self.transducer.words[move + 1], written)
                    self.best = self.output[:length].decode("utf-8")
                continue
            if self.wanted is not None and not self.wanted[word >> 11] >> (word >> 8 & 7) & 1:
                continue
            if self.transducer.words[move + 1] != last_text:
                last_text = self.transducer.words[move + 1]
                length = self.write(last_text, written)
                result = self.output[:length].decode("utf-8")
            reading = Reading.__new__(Reading)
            reading.tag = self.transducer.tags[word >> 8]
            reading.weight = (cost + (word & 0xFF)) * _COST_UNIT
            reading.source = _LEXICON
            reading.form = self.given if self.wanted is None else result
            reading.lemma = result if self.wanted is None else self.given
            if self.wanted is None or len(self.found) < LONGEST_INSERTED:
                _insert(self.found, reading)
            else:
                self.found.append(reading)
        return 0


def _new_walk(transducer: Transducer, found: list[Reading] | None) -> _Walk:
    walk = _Walk.__new__(_Walk)
    walk.transducer = transducer
    walk.output = _BLANK.copy()
    walk.found = found
    return walk


def _run(transducer: Transducer, text: str, given: str, wanted: bytes | None) -> list[Reading]:
    found: list[Reading] = []
    walk = _new_walk(transducer, found)
    walk.given = given
    walk.wanted = wanted
    walk.run(text)
    return found


def _insert(readings: list[Reading], new: Reading) -> int:
    """Keep the list in order of weight, with the cheaper of two readings that say the same."""
    place = len(readings)
    for index in range(len(readings) - 1, -1, -1):
        old = readings[index]
        if old.weight > new.weight:
            place = index
        if old.tag is new.tag and old.lemma == new.lemma and old.form == new.form:
            if old.weight <= new.weight:
                return 0
            del readings[index]
    if place == len(readings):
        readings.append(new)
    else:
        readings.insert(place, new)
    return 0
