# cython: wraparound=False, initializedcheck=False
"""Look forms up in the deterministic analyzer (see layout.py). lookup.pxd gives Cython its types."""

from __future__ import annotations

from array import array
from collections.abc import Callable

from morph.errors import ModelError
from morph.hints import spliced
from morph.image import layout
from morph.image.container import Container
from morph.image.ranking import insert, new_reading
from morph.image.walk import FormReader
from morph.reading import LEXICON, Reading

# A typed character's key is its label, with these flags.
CAPITAL = 0x100
UNLABELLED = 0x200  # only the graph knows the letter
BATCH = 64
NO_BOUND = 1 << 30
# As C variables, which need no look-up.
MAX_LETTERS, COST_UNIT = layout.MAX_LETTERS, layout.COST_UNIT
FIRST_STATE, NO_LABEL = layout.FIRST_STATE, layout.NO_LABEL
_LEXICON = LEXICON


class Lookup(FormReader):
    def __init__(
        self, container: Container, letters: str, tags: list[str], graph: Callable[[], FormReader]
    ) -> None:
        self.slots = container.words("forms")
        self.lists = container.words("readings")
        self.endings = container.text("lemma-endings").split("\n")
        self.small_letters = ["", *container.text("labels")[: NO_LABEL - 1]]
        self.tags = tags
        self.graph = graph
        self.idle: list[_Batch] = []  # each thread takes one
        keys = {
            each: NO_LABEL | UNLABELLED for letter in letters for each in (letter, layout.capital(letter))
        }
        for label, letter in enumerate(self.small_letters[1:], 1):
            keys |= {layout.capital(letter): label | CAPITAL, letter: label}
        self.keys = array("H", [NO_LABEL]) * (max(map(ord, keys), default=0) + 1)
        for typed, key in keys.items():
            self.keys[ord(typed)] = key

    def analyze(self, form: str, shown: str) -> list[Reading]:
        try:
            state, flags = FIRST_STATE, 0
            for typed in form:
                key = self.key(ord(typed))
                state = self.step(state, key & 0xFF)
                flags |= key
            if flags & UNLABELLED:
                return self.graph().analyze(form, shown)
            return self.readings(self.step(state, 0), form, shown, flags)
        except IndexError as error:
            raise _damaged(error) from error

    def lemmas(self, forms: list[str]) -> list[str | None]:
        lemmas: list[str | None] = []
        try:
            batch = self.idle.pop()
        except IndexError:
            batch = _Batch()
        try:
            for first in range(0, len(forms), BATCH):
                batch.add_lemmas(self, forms[first : first + BATCH], lemmas)
        except IndexError as error:
            raise _damaged(error) from error
        self.idle.append(batch)
        return lemmas

    def key(self, code: int) -> int:
        return self.keys[code] if code < len(self.keys) else NO_LABEL

    def step(self, state: int, label: int) -> int:
        """Where an arc leads, or 0. With no branch, the processor need not wait for the slot."""
        slot = self.slots[state + label]
        return (slot >> 8) * (slot & 0xFF == label)

    def readings(self, groups: int, form: str, shown: str, flags: int) -> list[Reading]:
        found: list[Reading] = []
        group, end = groups + 1, groups + 1 + self.lists[groups]
        while group < end:
            rule, cost, tags = self.lists[group] >> 9, self.lists[group] & 0x1FF, self.lists[group + 1]
            if self.fits(rule, form):
                lemma, is_first = self.lemma(rule, form, flags), not found
                for at in range(tags + 1, tags + 1 + self.lists[tags]):
                    word = self.lists[at]
                    weight = (cost + (word & 0xFF)) * COST_UNIT
                    reading = new_reading(shown, lemma, self.tags[word >> 8], weight, _LEXICON)
                    if is_first:
                        found.append(reading)
                    else:
                        insert(found, reading)
            group += 2
        return found

    def best_lemma(self, groups: int, end: int, form: str, flags: int) -> str | None:
        group, best, least = groups + 1, 0, NO_BOUND
        while group < end:
            rule, cost = self.lists[group] >> 9, self.lists[group] & 0x1FF
            if cost < least and self.fits(rule, form):
                best, least = rule, cost
            group += 2
        return self.lemma(best, form, flags) if best else None

    def fits(self, rule: int, form: str) -> bool:
        """Whether the form has the capitals that a rule asks for."""
        for at in range(rule + 4, rule + 1 + self.lists[rule]):
            if not self.key(ord(form[self.lists[at]])) & CAPITAL:
                return False
        return True

    def lemma(self, rule: int, form: str, flags: int) -> str:
        start, end = self.lists[rule + 1], len(form) - self.lists[rule + 2]
        ending = self.endings[self.lists[rule + 3]]
        if flags & CAPITAL:
            kept, capitals = self.lists[rule] - 3, 0
            for typed in form:
                capitals += self.key(ord(typed)) & CAPITAL != 0
            first = self.key(ord(form[0]))
            if capitals == 1 and not kept and first & CAPITAL and start == 0 < end:  # a sentence's first word
                return spliced(self.small_letters[first & 0xFF], form, 1, end, ending)
            if capitals != kept:
                form = self.spelled(rule, form)
        if start == 0 and end + len(ending) == len(form) and (not ending or form.endswith(ending)):
            return form
        return spliced("", form, start, end, ending)

    def spelled(self, rule: int, form: str) -> str:
        """The form with no capitals but those that a rule asks for."""
        letters = [self.small_letters[self.key(ord(typed)) & 0xFF] for typed in form]
        for at in range(rule + 4, rule + 1 + self.lists[rule]):
            letters[self.lists[at]] = form[self.lists[at]]
        return "".join(letters)


class _Batch:
    """Walks many forms in step. Each step waits for memory, and so they all wait at once."""

    def __init__(self) -> None:
        self.labels = bytearray(BATCH * (MAX_LETTERS + 1))  # of all forms, with a 0 after each
        # For each form: its next label's place, its state and at last its groups, their end, and its flags.
        self.places, self.states, self.ends, self.flags, self.walking = [
            array("I", [0]) * BATCH for _ in range(5)
        ]

    def add_lemmas(self, lookup: Lookup, forms: list[str], lemmas: list[str | None]) -> int:
        place = 0
        for at in range(len(forms)):
            place = self.start(lookup, at, forms[at], place)
        self.walk(lookup, len(forms))
        for at in range(len(forms)):
            self.ends[at] = self.states[at] + 1 + lookup.lists[self.states[at]]
        for at in range(len(forms)):
            if self.flags[at] & UNLABELLED:
                lemmas += lookup.graph().lemmas([forms[at]])
            else:
                lemmas.append(lookup.best_lemma(self.states[at], self.ends[at], forms[at], self.flags[at]))
        return 0

    def start(self, lookup: Lookup, number: int, form: str, place: int) -> int:
        """Write a form's labels from `place` on, and return where they end."""
        self.places[number], self.states[number], self.walking[number] = place, FIRST_STATE, number
        flags = 0
        if len(form) > MAX_LETTERS:
            self.states[number] = 0
        else:
            for typed in form:
                key = lookup.key(ord(typed))
                self.labels[place] = key & 0xFF
                flags |= key
                place += 1
        self.labels[place], self.flags[number] = 0, flags
        return place + 1

    def walk(self, lookup: Lookup, count: int) -> int:
        while count:
            kept = 0
            for at in range(count):
                number = self.walking[at]
                label = self.labels[self.places[number]]
                self.states[number] = lookup.step(self.states[number], label)
                self.places[number] += 1
                self.walking[kept] = number
                kept += label != 0
            count = kept
        return 0


def _damaged(error: IndexError) -> ModelError:
    return ModelError(f"the model's analyzer is damaged ({error})")
