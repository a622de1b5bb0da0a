"""Walk a packed transducer (see layout.py). This is the hot loop; walk.pxd gives Cython its types."""

from __future__ import annotations

from array import array
from collections.abc import Callable, Iterable, Sequence
from operator import attrgetter

from morph.errors import ModelError
from morph.image.layout import COST_UNIT, MAX_LETTERS, lookahead_bit
from morph.reading import LEXICON, Reading

MAX_DEPTH = MAX_BYTES = 4 * MAX_LETTERS
_COST_UNIT = COST_UNIT  # as a C number
BY_WEIGHT = attrgetter("weight")


class Alphabet:
    """The letters of a transducer, and the typed characters that may stand for each."""

    def __init__(self, letters: str, typed_as: Callable[[str], Iterable[str]]) -> None:
        self.size = len(letters) + 1
        self.utf8 = array("I", [0] + [int.from_bytes(letter.encode(), "little") for letter in letters])
        pairs = []
        for number, letter in enumerate(letters, 1):
            pairs += [(ord(typed), number) for typed in typed_as(letter) if len(typed) == 1]
        codes = sorted({code for code, _ in pairs})
        self.keys = array("H", bytes(2 * max(codes, default=0) + 2))
        for key, code in enumerate(codes, 1):
            self.keys[code] = key
        self.lookahead = array("I", [0] * (len(codes) + 1))
        matches = bytearray(self.size * (len(codes) + 1))
        for code, number in pairs:
            self.lookahead[self.keys[code]] |= lookahead_bit(number)
            matches[self.keys[code] * self.size + number] = 1
        self.matches = bytes(matches)


class Transducer:
    """One direction of a morphology: it reads a form or a lemma, and writes the other."""

    def __init__(self, words: Sequence[int], alphabet: Alphabet, tags: list[str]) -> None:
        self.words = words
        self.alphabet = alphabet
        self.tags = tags

    def analyze(self, form: str, shown: str) -> list[Reading]:
        """The readings of `form`, best first, each with `shown` as its form."""
        return _run(self, form, shown, None)

    def generate(self, lemma: str, wanted: bytes) -> list[Reading]:
        """The forms of a lemma, best first, for each tag n where wanted[n] is set."""
        readings = _run(self, lemma, lemma, wanted)
        if len(readings) > 1:
            readings.sort(key=BY_WEIGHT)
        return readings


class _Walk:
    """The state of one search, so that threads can share a transducer."""

    __slots__ = ("alphabet", "found", "given", "output", "text", "transducer", "wanted")
    transducer: Transducer
    alphabet: Alphabet
    text: str
    given: str
    wanted: bytes | None
    output: bytearray
    found: list[Reading]

    def visit(self, state: int, at: int, written: int, cost: int, depth: int) -> int:
        if depth > MAX_DEPTH:
            raise IndexError("a path is too long")
        key = self.key_at(at)
        ahead = self.alphabet.lookahead[key] if at < len(self.text) else 1
        if not self.transducer.words[state] & ahead:
            return 0
        counts = self.transducer.words[state + 1]
        arc = state + 2
        first_reading = arc + 2 * (counts >> 21)
        first_tag = first_reading + 2 * (counts >> 10 & 0x7FF)
        row = key * self.alphabet.size
        while arc < (first_tag if key else first_reading):
            labels = self.transducer.words[arc]
            if arc < first_reading or self.alphabet.matches[row + (labels >> 20)]:
                target = self.transducer.words[arc + 1]
                if target <= state:
                    raise IndexError("an arc leads back")
                length = self.write(labels >> 8 & 0xFFF, written)
                self.visit(target, at + (arc >= first_reading), length, cost + (labels & 0xFF), depth + 1)
            arc += 2
        if at == len(self.text) and counts & 0x3FF:
            self.finish(first_tag, first_tag + (counts & 0x3FF), written, cost)
        return 0

    def key_at(self, at: int) -> int:
        if at == len(self.text):
            return 0
        code = ord(self.text[at])
        return self.alphabet.keys[code] if code < len(self.alphabet.keys) else 0

    def write(self, letter: int, written: int) -> int:
        encoded = self.alphabet.utf8[letter]
        while encoded:
            self.output[written] = encoded & 0xFF
            encoded >>= 8
            written += 1
        return written

    def finish(self, first: int, end: int, written: int, cost: int) -> int:
        result = None
        for index in range(first, end):
            word = self.transducer.words[index]
            if self.wanted is not None and not self.wanted[word >> 8]:
                continue
            if result is None:
                result = self.output[:written].decode("utf-8")
            reading = Reading.__new__(Reading)
            reading.tag = self.transducer.tags[word >> 8]
            reading.weight = (cost + (word & 0xFF)) * _COST_UNIT
            reading.source = LEXICON
            if self.wanted is None:
                reading.form, reading.lemma = self.given, result
                _insert(self.found, reading)
            else:
                reading.form, reading.lemma = result, self.given
                self.found.append(reading)
        return 0


def _run(transducer: Transducer, text: str, given: str, wanted: bytes | None) -> list[Reading]:
    walk = _Walk.__new__(_Walk)
    walk.transducer = transducer
    walk.alphabet = transducer.alphabet
    walk.text = text
    walk.given = given
    walk.wanted = wanted
    walk.output = bytearray(MAX_BYTES)
    walk.found = []
    try:
        walk.visit(0, 0, 0, 0, 0)
    except (IndexError, UnicodeDecodeError) as error:
        raise ModelError(f"the model's transducer is damaged ({error})") from error
    return walk.found


def _insert(readings: list[Reading], new: Reading) -> int:
    """Keep the list in order of weight, with the cheaper of two readings that say the same."""
    place = len(readings)
    for index in range(len(readings) - 1, -1, -1):
        old = readings[index]
        if old.weight > new.weight:
            place = index
        if old.tag is new.tag and old.lemma == new.lemma:
            if old.weight <= new.weight:
                return 0
            del readings[index]
    readings.insert(place, new)
    return 0
