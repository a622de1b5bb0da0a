# cython: boundscheck=False, wraparound=False, initializedcheck=False, auto_pickle=False
"""Find the heads: a beam search over arc-standard transitions, with a swap for edges that cross.

Every path ends with one phrase, so the result is always one tree.
"""

from __future__ import annotations

from array import array

from morph.parser.beam.phrases import Phrase
from morph.parser.beam.table import Desk, Learner, Table
from morph.parser.beam.words import Word

SHIFT, LEFT, RIGHT, SWAP = range(4)
ACTIONS = 4
REST = 4  # of a finished path, while others go on
BOUND_BONUS = 1 << 20


class Stack:
    phrase: Phrase
    below: Stack
    size: int


def _empty_stack() -> Stack:
    """It lies on itself, so that features can look below it."""
    empty = Stack()
    empty.phrase, empty.below, empty.size = Phrase(), empty, 0
    return empty


_EMPTY = _empty_stack()


class State:
    stack: Stack
    swapped: Stack  # phrases that went back to the input, the nearest on top
    position: int  # of the next word that was never read
    swaps: int
    score: int
    action: int  # that led here
    previous: State
    is_right: bool  # in training: it is on the way to the right tree


def most_swaps(length: int) -> int:
    """A limit keeps the time linear."""
    return length


class Search:
    """For one sentence at a time. A path is dropped when `width` others are better, or one is by `margin`.

    Paths share their states, stacks and phrases, which do not change within a sentence. The next sentence
    fills the same objects anew. The beam is a run of `states`, the best first.
    """

    def __init__(self, table: Table, width: int, margin: int) -> None:
        self.desk = Desk(table)
        self.width = width
        self.margin = margin
        self.best_scores = array("q", bytes(8 * (width + 1)))
        self.best_moves = array("i", bytes(4 * (width + 1)))
        self.kept = 0
        self.states: list[State] = []
        self.stacks: list[Stack] = []
        self.phrases: list[Phrase] = []  # the first ones are the words with no dependents

    def start(self, words: list[Word], bound: list[int]) -> State:
        self.desk.sheet.forget()
        self.states_used = self.stacks_used = self.phrases_used = 0
        self.beam_start, self.beam_end = 0, 1
        self.length, self.swaps, self.bound = len(words), most_swaps(len(words)), bound
        for word in words:
            self.spare_phrase().begin(word)
        state = self.spare_state()
        state.stack = state.swapped = _EMPTY
        state.position = state.swaps = state.score = state.action = 0
        state.is_right = True
        return state

    def heads(self, words: list[Word], bound: list[int]) -> list[int]:
        """Each word's head, from 1. `bound` is empty, or has for each word a head that it must get, or 0."""
        state = self.start(words, bound)
        while not self.all_finished():
            if self.beam_end - self.beam_start == 1 and state.stack.size < 2:
                # With no choice and no rival, a score would decide nothing.
                state = self.apply(state, SHIFT, state.score)
                self.beam_start, self.beam_end = self.beam_end, self.states_used
            else:
                state = self.advance(-1, 0)
        heads = [0] * self.length
        while state.position:
            stack = state.previous.stack
            if state.action == LEFT:
                heads[stack.below.phrase.head.index] = stack.phrase.head.index + 1
            elif state.action == RIGHT:
                heads[stack.phrase.head.index] = stack.below.phrase.head.index + 1
            state = state.previous
        return heads

    def learn(self, words: list[Word], actions: bytes, learner: Learner, handicap: int) -> bool:
        """Update at the step where the right path is furthest behind. Says whether there was one.

        Each wrong turn gets `handicap`, so the right path learns to win by that much.
        """
        right = worst_right = worst = self.start(words, [])
        step, violation = 0, -1
        while step < len(actions) or not self.all_finished():
            action = actions[step] if step < len(actions) else REST
            best = self.advance(action, handicap)
            if action != REST:
                self.describe(right)
                self.desk.score()
                right = self.apply(right, action, right.score + self.desk.scores[action])
            if not best.is_right and best.score - right.score > violation:
                worst, worst_right, violation = best, right, best.score - right.score
            step += 1
        learner.tick()
        if violation < 0:
            return False
        shared = self.reward(worst, learner, -1, -1)
        self.reward(worst_right, learner, 1, shared)
        return True

    def reward(self, state: State, learner: Learner, amount: int, shared: int) -> int:
        """Change a path's weights back to where it left the right one, or to the step `shared`."""
        while self.steps(state) > shared and not (shared < 0 and state.is_right):
            if state.action != REST:
                self.describe(state.previous)
                self.desk.locate()
                learner.add(self.desk, state.action, amount)
            state = state.previous
        return self.steps(state)

    def steps(self, state: State) -> int:
        return 2 * (state.position - state.swapped.size + state.swaps) - state.stack.size

    def has_input(self, state: State) -> bool:
        return state.position < self.length or state.swapped.size > 0

    def all_finished(self) -> bool:
        for number in range(self.beam_start, self.beam_end):
            state = self.states[number]
            if self.has_input(state) or state.stack.size > 1:
                return False
        return True

    def advance(self, right_action: int, handicap: int) -> State:
        """Replace the beam by the best states one step further. Returns the very best."""
        self.kept = 0
        for number in range(self.beam_start, self.beam_end):
            state = self.states[number]
            stack = state.stack
            if stack.size < 2 and not self.has_input(state):
                self.offer(state.score, number * 8 + REST)
                continue
            self.describe(state)
            self.desk.score()
            for action in range(ACTIONS):
                if self.allows(state, action):
                    score = state.score + self.desk.scores[action]
                    if state.is_right and action != right_action:
                        score += handicap
                    if self.bound and action in (LEFT, RIGHT):
                        score += self.bonus(stack, action)
                    self.offer(score, number * 8 + action)
        self.beam_start = self.states_used
        for number in range(self.kept):
            if self.best_scores[number] < self.best_scores[0] - self.margin:
                break
            state, action = self.states[self.best_moves[number] >> 3], self.best_moves[number] & 7
            new = self.apply(state, action, self.best_scores[number])
            new.is_right = state.is_right and action == right_action
        self.beam_end = self.states_used
        return self.states[self.beam_start]

    def allows(self, state: State, action: int) -> bool:
        stack = state.stack
        if action == SHIFT:
            return self.has_input(state)
        if action == SWAP:
            in_order = stack.below.phrase.head.index < stack.phrase.head.index
            return stack.size > 1 and in_order and state.swaps < self.swaps
        return stack.size > 1

    def bonus(self, stack: Stack, action: int) -> int:
        """An edge against a bound one costs more than any weights can make up for."""
        head, dependent = stack.phrase.head.index, stack.below.phrase.head.index
        if action == RIGHT:
            head, dependent = dependent, head
        wanted = self.bound[dependent]
        return -BOUND_BONUS if wanted and wanted != head + 1 else 0

    def offer(self, score: int, move: int) -> None:
        """Keep the best moves in order; of equal ones the earlier wins."""
        at = self.kept
        while at and self.best_scores[at - 1] < score:
            self.best_scores[at], self.best_moves[at] = self.best_scores[at - 1], self.best_moves[at - 1]
            at -= 1
        self.best_scores[at], self.best_moves[at] = score, move
        self.kept = min(self.kept + 1, self.width)

    def apply(self, state: State, action: int, score: int) -> State:
        new = self.spare_state()
        new.previous, new.action, new.score, new.is_right = state, action, score, False
        stack = state.stack
        new.stack, new.swapped, new.position, new.swaps = stack, state.swapped, state.position, state.swaps
        if action == SHIFT and state.swapped.size:
            new.stack, new.swapped = self.push(stack, state.swapped.phrase), state.swapped.below
        elif action == SHIFT:
            new.stack, new.position = self.push(stack, self.phrases[state.position]), state.position + 1
        elif action == LEFT:
            phrase = self.spare_phrase()
            phrase.copy_from(stack.phrase)
            phrase.add_left(stack.below.phrase)
            new.stack = self.push(stack.below.below, phrase)
        elif action == RIGHT:
            phrase = self.spare_phrase()
            phrase.copy_from(stack.below.phrase)
            phrase.add_right(stack.phrase)
            new.stack = self.push(stack.below.below, phrase)
        elif action == SWAP:
            new.stack = self.push(stack.below.below, stack.phrase)
            new.swapped = self.push(state.swapped, stack.below.phrase)
            new.swaps += 1
        return new

    def push(self, below: Stack, phrase: Phrase) -> Stack:
        if self.stacks_used == len(self.stacks):
            self.stacks.append(Stack())
        new = self.stacks[self.stacks_used]
        self.stacks_used += 1
        new.phrase, new.below, new.size = phrase, below, below.size + 1
        return new

    def spare_state(self) -> State:
        if self.states_used == len(self.states):
            self.states.append(State())
        self.states_used += 1
        return self.states[self.states_used - 1]

    def spare_phrase(self) -> Phrase:
        if self.phrases_used == len(self.phrases):
            self.phrases.append(Phrase())
        self.phrases_used += 1
        return self.phrases[self.phrases_used - 1]

    def ahead(self, state: State, distance: int) -> Word:
        swapped = state.swapped
        while distance and swapped.size:
            swapped, distance = swapped.below, distance - 1
        if swapped.size or state.position + distance >= self.length:
            return swapped.phrase.head
        phrase = self.phrases[state.position + distance]
        return phrase.head

    def describe(self, state: State) -> None:
        sheet, stack = self.desk.sheet, state.stack
        top, second, third = stack.phrase, stack.below.phrase, stack.below.below.phrase
        sheet.describe(top, second, third, self.ahead(state, 0), self.ahead(state, 1), self.ahead(state, 2))
        sheet.put(min(stack.size, 4) + 5 * min(state.swapped.size, 2) + 15 * self.has_input(state))
        sheet.put(state.action)
        sheet.put(stack.below.below.below.phrase.sign)
        sheet.put(top.relative.agreement(second.head))
