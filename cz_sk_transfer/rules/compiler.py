"""Make the sets that words are tested against from their parsed expressions."""

from __future__ import annotations

from functools import lru_cache

from cz_sk_transfer.rules import membership
from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.rules.sets import MARK, RELATION, TARGET
from cz_sk_transfer.words import CLAIMED, GOVERNED, INSERTED, NAME, ORIGINS, SPARE, TERM
from morph import FormatError, Model
from morph.tagger.rules.expressions import Node
from morph.tags.positions import CASE, GENDER, NUMBER

GOVERNS, ASPECT, VERB = "governs", "aspect", "verb"
CHANGES = {"new-gender": GENDER, "new-number": NUMBER, "new-case": CASE}
ENGINE_MARKS = frozenset(
    [*ORIGINS, *CHANGES, TERM, INSERTED, CLAIMED, SPARE, GOVERNS, GOVERNED, NAME, ASPECT, VERB]
)
REMEMBERED_SETS = 64  # on each side of a word
HIGHEST_COST = 100_000  # names that each use the last one twice would make a set that no word gets through
ALL_WORDS, NO_WORDS = WordSet(), membership.Series(False, [])


class SourceSets:
    """Sets that see a word's source side and relation, as those of the dictionary and the engine do."""

    def __init__(self) -> None:
        self.compiled: dict[Node, WordSet] = {}

    def of(self, node: Node) -> WordSet:
        found = self.compiled.get(node)
        if found is None:
            found = self.compiled[node] = self._new(node)
            if found.cost > HIGHEST_COST:
                raise FormatError("the set is too large once its names are written out")
        return found

    def _new(self, node: Node) -> WordSet:
        return self.make(node.kind, node.text, list(map(self.of, node.operands)))

    def make(self, kind: str, text: str, operands: list[WordSet], on_target: bool = False) -> WordSet:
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
                return ALL_WORDS
            case "form shape" | "lemma shape":
                return membership.Shaped(text, on_target, kind == "lemma shape", self._new_bit(on_target))
            case "guessed":
                return NO_WORDS if on_target else membership.Guessed()
            case kind if kind == RELATION:
                return membership.Related(text)
        raise FormatError("only a rule can look at a mark or at the target side")

    def _new_bit(self, on_target: bool) -> int:
        return 0


class RuleSets(SourceSets):
    """Sets that see marks and the target side too. Words keep their answers, so a translator has one."""

    def __init__(self, source: Model) -> None:
        super().__init__()
        self._model = source
        self._bits_given = [0, 0]
        self._attributes = lru_cache(maxsize=1 << 14)(self._read_attributes)

    def _new(self, node: Node) -> WordSet:
        if node.kind == TARGET:
            return self.make(node.operands[0].kind, node.operands[0].text, [], on_target=True)
        if node.kind != MARK:
            return super()._new(node)
        marked, implied = membership.Marked(node.text), self._implied(node.text)
        return membership.Series(False, [marked, implied]) if implied else marked

    def _implied(self, mark: str) -> WordSet | None:
        """The words that have a mark although nothing gave it."""
        key, colon, _ = mark.partition(":")
        if mark in CHANGES:
            return membership.Changed(CHANGES[mark])
        if mark in ORIGINS:
            return membership.Originating(mark)
        if mark == GOVERNS:
            return membership.Governing(is_narrow=True)
        if key == VERB or (colon and key in (NAME, ASPECT)):
            return membership.Attributed(mark, self._attributes, key == NAME, self._new_bit(False))
        return None

    def _read_attributes(self, lemma: str) -> set[str]:
        """As marks: `key`, and `key:value`."""
        found = [each for entry in self._model.entries(lemma) for each in entry.attributes]
        return {mark for key, values in found for v in values.split(",") for mark in (key, f"{key}:{v}")}

    def _new_bit(self, on_target: bool) -> int:
        self._bits_given[on_target] += 1
        given = self._bits_given[on_target]
        return 1 << given - 1 if given <= REMEMBERED_SETS else 0
