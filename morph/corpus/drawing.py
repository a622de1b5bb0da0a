"""Draw a sentence's tree, or its forest, for a terminal."""

from __future__ import annotations

from collections.abc import Iterator

from morph.corpus.sentence import Sentence
from morph.trees import NO_HEAD, dependents

DEEPEST = 40  # levels that are indented; a chain of thousands would otherwise take quadratic room


def write(sentence: Sentence) -> str:
    """The text, and then a line for each word under its head: number, form, relation, lemma and tag."""
    if not sentence.words:
        return ""
    rows = []
    for branches, number in _outline([NO_HEAD if w.head is None else w.head for w in sentence.words]):
        word = sentence.words[number - 1]
        lemma, tag = (word.readings[0].lemma, word.readings[0].tag) if word.readings else ("", "")
        rows.append((f"{branches}{number} {word.form}", word.relation or "?", lemma, tag, word.priority))
    layout = "  ".join([f"%-{max(map(len, column))}s" for column in zip(*rows, strict=True)])
    lines = [(layout % row).rstrip() for row in rows]
    return "\n".join([sentence.text, *lines, "", ""])


def _outline(heads: list[int]) -> Iterator[tuple[str, int]]:
    """Each word's number after its branches. The root comes first, and then the words without a head."""
    below = dependents(heads)
    tops = below[0] + [number for number, head in enumerate(heads, 1) if head == NO_HEAD]
    pending = [(number, "", "") for number in reversed(tops)]
    while pending:
        number, branches, indent = pending.pop()
        yield branches, number
        indent = indent[: 3 * DEEPEST]
        for dependent in reversed(below[number]):
            branch, trunk = ("└─ ", "   ") if dependent == below[number][-1] else ("├─ ", "│  ")
            pending.append((dependent, indent + branch, indent + trunk))
