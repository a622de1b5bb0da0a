"""Work out all the conditions of a rule set for a word at once, as the bits of one number."""

from __future__ import annotations

from functools import cached_property, lru_cache

from cz_sk_transfer.rules.sets import IS_WORD, MARK, RELATION, TARGET, has_relation
from cz_sk_transfer.words import CLAIMED, GOVERNED, INSERTED, NAME, ORIGINS, SPARE, TERM, Output, Word
from morph import Model
from morph.reading import GUESS, UNKNOWN
from morph.tagger.rules.circuit import Circuit
from morph.tagger.rules.expressions import Node
from morph.tagger.rules.facts import Facts
from morph.tags.positions import CASE, GENDER, NUMBER, members

CACHE_SIZE = 1 << 16
GOVERNS, ASPECT, VERB = "governs", "aspect", "verb"
CHANGES = {"new-gender": GENDER, "new-number": NUMBER, "new-case": CASE}
ENGINE_MARKS = frozenset(
    [*ORIGINS, *CHANGES, TERM, INSERTED, CLAIMED, SPARE, GOVERNS, GOVERNED, NAME, ASPECT, VERB]
)


class WordFacts:
    """All conditions are added before the first word is described."""

    def __init__(self, source: Model) -> None:
        self._model = source
        self._circuit = Circuit()
        self._of_word = lru_cache(maxsize=CACHE_SIZE)(self._word_leaves)
        self._of_lemmas = lru_cache(maxsize=CACHE_SIZE)(self._lemma_leaves)
        self._of_role = lru_cache(maxsize=CACHE_SIZE)(self._role_leaves)
        self._of_tags = lru_cache(maxsize=CACHE_SIZE)(self._tag_leaves)
        self._conclude = lru_cache(maxsize=CACHE_SIZE)(self._concluded)

    def add(self, condition: Node) -> int:
        return 1 << self._circuit.add(condition)

    def of(self, word: Word) -> int:
        if word.is_edge:
            return self._conclude(0)
        source, target = word.source, word.target
        lemma = target.parts[target.head or 0].text
        return self._conclude(
            self._of_word(source.form, source.lemma, source.tag, source.source, word.output, lemma)
            | self._of_role(word.relations, word.marks, target.marks, bool(target.government))
        )

    def _concluded(self, leaves: int) -> int:
        return int.from_bytes(self._circuit.run(self._circuit.table(leaves)), "little")

    def _word_leaves(self, form: str, lemma: str, tag: str, source: str, output: Output, target: str) -> int:
        leaves = self._of_lemmas(lemma, target) | self._of_tags(tag, output.agreement)
        leaves |= self._source.of_form(form) | self._target.of_form(output.text) | self._mark(output.origin)
        return leaves | self._source.guessed if source in (GUESS, UNKNOWN) else leaves

    def _lemma_leaves(self, source: str, target: str) -> int:
        kinds = sum(map(self._mark, self._attributes(source)))
        return self._source.of_lemma(source) | self._target.of_lemma(target) | kinds

    def _attributes(self, lemma: str) -> set[str]:
        """The marks that the source lexicon gives. It is opened only where a rule may ask for one."""
        keys = self._kinds_of_mark & ({NAME} if lemma[:1].isupper() else {ASPECT, VERB})
        entries = self._model.entries(lemma) if keys else []
        found = [(key, values) for entry in entries for key in keys if (values := entry.get(key))]
        marks = {f"{key}:{value}" for key, values in found for value in values.split(",")}
        return marks | {key for key, _ in found if key == VERB}

    @cached_property
    def _kinds_of_mark(self) -> set[str]:
        return {mark.partition(":")[0] for mark in self._marks}

    def _tag_leaves(self, source: str, target: str) -> int:
        leaves = self._source.of_tag(source) | self._target.of_tag(target) | self._bit(IS_WORD)
        for name, at in CHANGES.items():
            old, new = source[at], target[at]
            if "-" not in (old, new) and set(members(at, old)).isdisjoint(members(at, new)):
                leaves |= self._mark(name)
        return leaves

    def _role_leaves(
        self, relations: tuple[str, ...], marks: frozenset[str], entry: frozenset[str], governs: bool
    ) -> int:
        leaves = sum(self._mark(name) for name in marks | entry | ({GOVERNS} if governs else set()))
        return leaves | sum(bit for wanted, bit in self._relations if has_relation(relations, wanted))

    def _mark(self, name: str) -> int:
        return self._marks.get(name, 0)

    def _bit(self, leaf: Node) -> int:
        return 1 << self._circuit.leaves[leaf] if leaf in self._circuit.leaves else 0

    @cached_property
    def _marks(self) -> dict[str, int]:
        return {leaf.text: self._bit(leaf) for leaf in self._circuit.leaves if leaf.kind == MARK}

    @cached_property
    def _relations(self) -> list[tuple[str, int]]:
        return [(leaf.text, self._bit(leaf)) for leaf in self._circuit.leaves if leaf.kind == RELATION]

    @cached_property
    def _source(self) -> Facts:
        return Facts(self._circuit.leaves)

    @cached_property
    def _target(self) -> Facts:
        leaves = self._circuit.leaves.items()
        return Facts({leaf.operands[0]: number for leaf, number in leaves if leaf.kind == TARGET})
