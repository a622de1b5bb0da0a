"""Make the sets that words are tested against from their parsed expressions."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from cz_sk_transfer.rules import membership
from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.words import CLAIMED, GOVERNED, INSERTED, NAME, ORIGINS, SPARE, TERM
from morph import FormatError, Model
from morph.tags.positions import CASE, GENDER, NUMBER

if TYPE_CHECKING:
    from morph.tagger.rules.expressions import Node

RELATION, MARK, TARGET = "relation", "mark", "target"  # the kinds of node that the tagger's rules lack
GOVERNS, ASPECT, VERB = "governs", "aspect", "verb"
CHANGES = {"new-gender": GENDER, "new-number": NUMBER, "new-case": CASE}
ENGINE_MARKS = frozenset(
    [*ORIGINS, *CHANGES, TERM, INSERTED, CLAIMED, SPARE, GOVERNS, GOVERNED, NAME, ASPECT, VERB]
)
REMEMBERED_SETS = 64  # on each side of a word
HIGHEST_COST = 100_000  # names that each use the last one twice would make a set that no word gets through


class SourceSets:
    """Sets that see a word's source side and relation, as those of the dictionary and the engine do."""

    def __init__(self) -> None:
        self._compiled: dict[Node, WordSet] = {}

    def of(self, node: Node) -> WordSet:
        words = self._compiled.get(node)
        if words is None:
            on_target = node.kind == TARGET
            inner = node.operands[0] if on_target else node
            operands = list(map(self.of, inner.operands))
            words = self._compiled[node] = self.make(inner.kind, inner.text, operands, on_target)
            words.recipe = inner.kind, inner.text, operands, on_target
            if words.cost > HIGHEST_COST:
                raise FormatError("the set is too large once its names are written out")
        return words

    def make(self, kind: str, text: str, operands: list[WordSet], on_target: bool) -> WordSet:
        if on_target or kind == MARK:
            raise FormatError("only a rule can look at a mark or at the target side")
        return self._plain(kind, text, operands, on_target)

    def _plain(self, kind: str, text: str, operands: list[WordSet], on_target: bool) -> WordSet:
        match kind:
            case "and" | "or":
                return membership.Series(kind == "and", operands)
            case "forms" | "lemmas":
                return membership.Listed(text, on_target, kind == "lemmas")
            case "tag":
                return membership.Tags(text, on_target)
            case "not":
                return membership.Complement(operands[0])
            case "any":
                return WordSet()
            case "form shape" | "lemma shape":
                return membership.Shaped(text, on_target, kind == "lemma shape", self._new_bit(on_target))
            case "guessed":
                return membership.Series(False, []) if on_target else membership.Guessed()
        return membership.Related(text)

    def _new_bit(self, on_target: bool) -> int:
        return 0


class RuleSets(SourceSets):
    """Sets that see marks and the target side too.

    They number the answers that words remember, so the rules of one translator all come from one of these.
    """

    def __init__(self, source: Model) -> None:
        super().__init__()
        self._model = source
        self._bits_given = [0, 0]
        self._attributes = lru_cache(maxsize=1 << 14)(self._read_attributes)

    def make(self, kind: str, text: str, operands: list[WordSet], on_target: bool) -> WordSet:
        if kind != MARK:
            return self._plain(kind, text, operands, on_target)
        marked, implied = membership.Marked(text), self._implied(text)
        return membership.Series(False, [marked, implied]) if implied else marked

    def _implied(self, mark: str) -> WordSet | None:
        """The words that have a mark although nothing gave it."""
        key, colon, _ = mark.partition(":")
        if mark in CHANGES:
            return membership.Changed(CHANGES[mark])
        if mark in ORIGINS:
            return membership.Originating(mark)
        if mark == GOVERNS:
            return membership.Governing()
        if key == VERB or (colon and key in (NAME, ASPECT)):
            return membership.Attributed(mark, self._attributes, key == NAME, self._new_bit(False))
        return None

    def _read_attributes(self, lemma: str) -> tuple[str, ...]:
        """As marks: `key`, and `key:value`."""
        found = [each for entry in self._model.entries(lemma) for each in entry.attributes]
        return tuple(
            [mark for key, values in found for v in values.split(",") for mark in (key, f"{key}:{v}")]
        )

    def _new_bit(self, on_target: bool) -> int:
        self._bits_given[on_target] += 1
        given = self._bits_given[on_target]
        return 1 << given - 1 if given <= REMEMBERED_SETS else 0
