"""The transitions that build a given tree, with swaps put off as long as possible."""

from __future__ import annotations

from collections.abc import Sequence

from morph.parser.beam.search import most_swaps
from morph.trees import dependents

SHIFT, LEFT, RIGHT, SWAP = range(4)


def transitions(heads: Sequence[int]) -> bytes | None:
    """None if the tree needs more swaps than the search allows."""
    actions, components = _build(heads, None)
    if len(actions) < 2 * len(heads) - 1:
        actions, _ = _build(heads, components)
    return bytes(actions) if actions.count(SWAP) <= most_swaps(len(heads)) else None


def _build(heads: Sequence[int], components: list[int] | None) -> tuple[list[int], list[int]]:
    """Without `components` nothing is swapped, which finds them: each word's largest projective subtree."""
    below = dependents(heads)
    order = _projective_order(below) if components else []
    missing = [len(words) for words in below]
    attached = list(range(len(below)))
    stack: list[int] = []
    waiting = list(range(len(heads), 0, -1))
    actions = []
    while True:
        second, top = stack[-2:] if len(stack) > 1 else (0, 0)
        if second and heads[second - 1] == top and not missing[second]:
            actions.append(LEFT)
            attached[stack.pop(-2)] = top
            missing[top] -= 1
        elif second and heads[top - 1] == second and not missing[top]:
            actions.append(RIGHT)
            attached[stack.pop()] = second
            missing[second] -= 1
        elif (
            second
            and components
            and order[top] < order[second]
            and not (waiting and components[top] == components[waiting[-1]])
        ):
            actions.append(SWAP)
            waiting.append(stack.pop(-2))
        elif waiting:
            actions.append(SHIFT)
            stack.append(waiting.pop())
        else:
            return actions, [_top(attached, word) for word in range(len(below))]


def _top(attached: list[int], word: int) -> int:
    while attached[word] != word:
        word = attached[word]
    return word


def _projective_order(below: list[list[int]]) -> list[int]:
    """Each word's place if the sentence were reordered so that no edges cross."""
    order, count = [0] * len(below), 0
    pending = [(0, False)]
    while pending:
        word, is_opened = pending.pop()
        if is_opened:
            order[word], count = count, count + 1
        else:
            pending += [(each, each == word) for each in sorted([word, *below[word]], reverse=True)]
    return order
