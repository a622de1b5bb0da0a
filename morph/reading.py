"""What analysis, generation and tagging return. Compiled, since millions are made (see reading.pxd)."""

from __future__ import annotations

from typing import Any

LEXICON, SHAPE, GUESS, UNKNOWN = "lexicon", "shape", "guess", "unknown"


class Reading:
    """A form with its lemma and tag. Treat it as read-only: models share readings between calls.

    `weight` is a cost: lower is likelier. `source` is "lexicon", "shape", "guess" or "unknown".
    """

    __slots__ = ("form", "lemma", "source", "tag", "weight")

    def __init__(self, form: str, lemma: str, tag: str, weight: float = 0.0, source: str = LEXICON) -> None:
        self.form = form
        self.lemma = lemma
        self.tag = tag
        self.weight = weight
        self.source = source

    def as_dict(self) -> dict[str, Any]:
        return {
            "form": self.form,
            "lemma": self.lemma,
            "tag": self.tag,
            "weight": self.weight,
            "source": self.source,
        }

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Reading) and self.__reduce__() == other.__reduce__()

    def __hash__(self) -> int:
        return hash((self.form, self.lemma, self.tag))

    def __reduce__(self) -> tuple[Any, ...]:
        return Reading, (self.form, self.lemma, self.tag, self.weight, self.source)

    def __repr__(self) -> str:
        fields = ", ".join([f"{name}={value!r}" for name, value in self.as_dict().items()])
        return f"{type(self).__name__}({fields})"


class Token(Reading):
    """The reading chosen for `text[start:end]`.

    On request, `confidence` is the probability that it is right, and `second` the runner-up, if there is one.
    A parser sets `head` (1 is the first word, 0 the root) and `relation`; until then they are -1 and "".
    """

    __slots__ = ("confidence", "end", "head", "relation", "second", "start")

    def __init__(
        self,
        reading: Reading,
        start: int,
        end: int,
        confidence: float | None = None,
        second: Reading | None = None,
        head: int = -1,
        relation: str = "",
    ) -> None:
        self.form = reading.form
        self.lemma = reading.lemma
        self.tag = reading.tag
        self.weight = reading.weight
        self.source = reading.source
        self.start = start
        self.end = end
        self.confidence = confidence
        self.second = second
        self.head = head
        self.relation = relation

    def as_dict(self) -> dict[str, Any]:
        fields = {**Reading.as_dict(self), "start": self.start, "end": self.end}
        if self.confidence is not None:
            fields |= {"confidence": self.confidence, "second": self.second and self.second.as_dict()}
        if self.head >= 0:
            fields |= {"head": self.head, "relation": self.relation}
        return fields

    def __reduce__(self) -> tuple[Any, ...]:
        return Token, (
            Reading(self.form, self.lemma, self.tag, self.weight, self.source),
            self.start,
            self.end,
            self.confidence,
            self.second,
            self.head,
            self.relation,
        )


def with_edges(tokens: list[Token], edges: list[tuple[int, str]]) -> list[Token]:
    """The same tokens, each given its head and relation."""
    for token, edge in zip(tokens, edges, strict=True):
        token.head, token.relation = edge
    return tokens
