# cython: wraparound=False
"""What the rules can know of a token, worked out once and shared by all tokens that look alike.

Readings that no rule can tell apart are of one kind. A token's state is the set of kinds that remain.
A state remembers which conditions hold, which rules it triggers, and where each action leads.
"""

from __future__ import annotations

from morph.circuit import copy_bits
from morph.reading import GUESS, UNKNOWN, Reading
from morph.tagger.rules.facts import Facts
from morph.tagger.rules.program import Action, CompiledRule, Program
from morph.tags.agreement import MAX_AGREEMENTS, cells

MAX_WORDS = 50_000
MAX_STATES = 30_000
_NO_CELLS = [0] * MAX_AGREEMENTS


class Kind:
    """`sets` has a bit for each set that holds these readings, and `cells` an entry for each agreement."""

    def __init__(self, sets: int, cells: list[int]) -> None:
        self.sets = sets
        self.cells = cells


class State:
    def __init__(self, kinds: frozenset[Kind], program: Program) -> None:
        self.kinds = kinds
        self.cells = _NO_CELLS.copy()
        self.conditions = program.conditions.table(program.is_token if kinds else 0)
        self.triggered: list[CompiledRule] = []
        self.successors: dict[object, State] = {}
        self.describe(program)

    def describe(self, program: Program) -> int:
        some, every = 0, -1
        for kind in self.kinds:
            some |= kind.sets
            every &= kind.sets
            for number in range(len(program.agreements)):
                self.cells[number] |= kind.cells[number]
        if self.kinds:
            copy_bits(program.readings.table(some), self.conditions, program.if_some)
            copy_bits(program.readings.table(every), self.conditions, program.if_all)
        program.conditions.run(self.conditions)
        for rule in program.rules:
            if self.holds(rule.trigger):
                self.triggered.append(rule)
        return 0

    def holds(self, condition: int) -> int:
        return self.conditions[condition >> 3] >> (condition & 7) & 1


class Word:
    """A token's readings, the kind of each, and the state that it starts in."""

    def __init__(self, readings: list[Reading], kinds: list[Kind], state: State) -> None:
        self.readings = readings.copy()
        self.kinds = kinds
        self.state = state

    def has(self, readings: list[Reading]) -> bool:
        if len(readings) != len(self.readings):
            return False
        for index in range(len(readings)):
            new, old = readings[index], self.readings[index]
            if new is not old and (new.tag != old.tag or new.lemma != old.lemma or new.source != old.source):
                return False
        return True

    def select(self, readings: list[Reading], state: State) -> list[Reading]:
        selected = []
        for index in range(len(readings)):
            if self.kinds[index] in state.kinds:
                selected.append(readings[index])
        return selected


class States:
    """The caches. They are bounded, and forgetting one only costs time."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.facts = Facts(program.readings.leaves)
        self.edge = State(frozenset(), program)
        self.forget()

    def forget(self) -> None:
        self.words: dict[str, Word] = {}
        self.tags: dict[str, tuple[int, list[int]]] = {}
        self.kinds: dict[tuple[str, int], Kind] = {}
        self.states: dict[frozenset[Kind], State] = {frozenset(): self.edge}

    def word(self, readings: list[Reading]) -> Word:
        if not readings:
            return Word([], [], self.edge)
        reading = readings[0]
        word = self.words.get(reading.form)
        if word is None or not word.has(readings):
            if len(self.states) > MAX_STATES:
                self.forget()
            elif len(self.words) > MAX_WORDS:
                self.words = {}
            kinds = self.kinds_of(reading.form, readings)
            word = self.words[reading.form] = Word(readings, kinds, self.state(kinds))
        return word

    def kinds_of(self, form: str, readings: list[Reading]) -> list[Kind]:
        kinds = []
        of_form = self.facts.of_form(form)
        lemma, of_word = None, 0
        for reading in readings:
            if reading.lemma != lemma:
                lemma = reading.lemma
                of_word = of_form | self.facts.of_lemma(lemma)
            facts = of_word | self.facts.guessed if reading.source in (GUESS, UNKNOWN) else of_word
            kind = self.kinds.get((reading.tag, facts))
            if kind is None:
                kind = self.kinds[reading.tag, facts] = self.new_kind(reading.tag, facts)
            kinds.append(kind)
        return kinds

    def new_kind(self, tag: str, facts: int) -> Kind:
        known = self.tags.get(tag)
        if known is None:
            agreements = [cells(tag, positions) for positions in self.program.agreements]
            known = self.tags[tag] = self.facts.of_tag(tag), agreements
        of_tag, agreements = known
        sets = self.program.readings.run(self.program.readings.table(facts | of_tag))
        return Kind(int.from_bytes(sets, "little"), agreements)

    def state(self, kinds: list[Kind]) -> State:
        key = frozenset(kinds)
        state = self.states.get(key)
        if state is None:
            state = self.states[key] = State(key, self.program)
        return state

    def kept(self, state: State, action: Action) -> State:
        """The state after a `keep` or `delete`: `edge` if nothing is left."""
        successor = state.successors.get(action)
        if successor is None:
            kinds = [kind for kind in state.kinds if kind.sets & action.readings]
            successor = state.successors[action] = self.state(kinds)
        return successor

    def unified(self, state: State, agreement: int, common: int) -> State:
        """The state with only the kinds that have one of the common cells."""
        key = common << 4 | agreement
        successor = state.successors.get(key)
        if successor is None:
            kinds = [kind for kind in state.kinds if kind.cells[agreement] & common]
            successor = state if len(kinds) == len(state.kinds) else self.state(kinds)
            state.successors[key] = successor
        return successor
