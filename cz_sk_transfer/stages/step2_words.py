"""Lexical transfer: pick the sense that fits each word, and make one word of each term."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from cz_sk_transfer.dictionary.choices import Choice, Choices
from cz_sk_transfer.dictionary.entries import Sense, Term
from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules import actions
from cz_sk_transfer.rules.conditions import parse_conditions
from cz_sk_transfer.rules.membership import holds
from cz_sk_transfer.rules.patterns import Pattern, find
from cz_sk_transfer.rules.syntax import parse_target
from cz_sk_transfer.words import CLAIMED, GLOSSARY, SPARE, TERM, Sentence, Target, Word
from morph.reading import Reading

MANY_SENSES = 3  # from which the plain line is a doubt
LONGEST_GAP = 3  # words between a term's head and its rest


class Lexicon:
    def __init__(
        self, pair: Pair, dictionary: Dictionary, glossary: Glossary, generation: Generation
    ) -> None:
        self._pair = pair
        self._dictionary = dictionary
        self._generation = generation
        self.choices = Choices(pair, dictionary, glossary, generation)

    def apply(self, paragraph: list[Sentence]) -> None:
        """Senses are chosen first, while conditions can still see every word of a term."""
        choices = [[self.choices.of(word.source) for word in sentence.words] for sentence in paragraph]
        clitics: dict[Word, Word | None] = {}
        for sentence, own in zip(paragraph, choices, strict=True):
            for word, choice in zip(sentence.words, own, strict=True):
                word.target, word.tag, word.output = choice.target, choice.tag, choice.output
                word.source_side = choice.side
                if choice.senses or choice.doubts or choice.target.clitic:
                    clitics[word] = self._choose_sense(word, choice)
        for sentence, own in zip(paragraph, choices, strict=True):
            for word, choice in zip(sentence.words, own, strict=True):
                if (choice.terms or choice.own_terms) and not word.is_gone() and TERM not in word.marks:
                    clitics.update(self._choose_term(word, sentence.words, own))
        for word, clitic in clitics.items():
            if not word.is_gone():
                self._settle_clitic(word, clitic)

    def _choose_sense(self, word: Word, choice: Choice) -> Word | None:
        """Returns the clitic that the sense claims."""
        for sense, clitic in self._holding(word, choice.senses):
            self._give(word, sense.target)
            if sense.conditions:
                return clitic
            break
        else:
            clitic = None
        doubts = self._holding(word, choice.doubts)
        word.alternatives = tuple(sense.target for sense, claimed in doubts if claimed is clitic)
        if len(choice.senses) >= MANY_SENSES and self._pair.tag_is("many-sided", word.source.tag):
            word.alternatives += tuple(sense.target for sense in choice.senses if not sense.clitic)
        return clitic

    def _holding(self, word: Word, senses: tuple[Sense, ...]) -> Iterator[tuple[Sense, Word | None]]:
        for sense in senses:
            clitic = self._find_clitic(word, sense.clitic) if sense.clitic else None
            if (clitic or not sense.clitic) and (not sense.conditions or find(sense.conditions, word)):
                yield sense, clitic

    def _give(self, word: Word, target: Target) -> None:
        word.target, word.alternatives = target, ()
        word.tag, word.output = self._generation.start(target, word.source)

    def _choose_term(self, word: Word, words: list[Word], choices: list[Choice]) -> dict[Word, Word | None]:
        """The longest term that starts here. A user's comes first, even if it is a word within ours."""
        choice, index = choices[word.first], word.first
        for second in range(index + 1, index + 2 + self._gap(word)):
            keys = ("", *(choices[second].keys if second < len(choices) else ()))
            if not choice.own_terms and choice.terms.keys().isdisjoint(keys):
                continue
            shipped = (self._dictionary.term(row) for key in keys for row in choice.terms.get(key, ()))
            for term in sorted([*choice.own_terms, *shipped], key=_priority):
                found = [word, *words[second : second + len(term.source) - 1]]
                if (second == index + 1 or term.head == 0) and self._fits(term, found, words, choices):
                    clitic = self._find_clitic(found[term.head or 0], term.clitic) if term.clitic else None
                    if clitic or not term.clitic:
                        return {self._merge_term(term, found): clitic}
        return {}

    def _gap(self, word: Word) -> int:
        """How many words may stand between a term's first word and its second."""
        length, between = 0, word.next
        if self._pair.tag_is("parting-head", word.source.tag):
            while length < LONGEST_GAP and not between.is_edge and holds(self._pair.engine_set("parting"), between):
                length, between = length + 1, between.next
        return length

    def _fits(self, term: Term, found: list[Word], words: list[Word], choices: list[Choice]) -> bool:
        tag_is = self._pair.tag_is
        if not term.matches([word.source for word in found], tag_is):
            return False
        if any(word.is_gone() or TERM in word.marks for word in found):
            return False
        return term.target.origin == GLOSSARY or not any(
            own.matches([each.source for each in words[word.first : word.first + len(own.source)]], tag_is)
            for word in found
            for own in choices[word.first].own_terms
        )

    def _merge_term(self, term: Term, found: list[Word]) -> Word:
        target = term.target
        if found[-1].first - found[0].first < len(found):
            return self._merge(found, term.head, target)
        rest = "".join(part.space + part.text for part in target.parts[1:]).strip()
        self._merge(found[1:], None, Target.fixed(rest, target.origin)._replace(government=target.government))
        return self._merge(found[:1], 0, target._replace(parts=target.parts[:1], government=()))

    def _merge(self, words: list[Word], head: int | None, target: Target) -> Word:
        """One word stands for all: the head; in a fixed phrase, a last link, or else the top of its tree."""
        tops = [word for word in words if not any(word.is_within(each) for each in words if each is not word)]
        is_linked = self._pair.tag_is("link", words[-1].source.tag)
        main = words[head] if head is not None else words[-1] if is_linked else tops[0]
        top = next(top for top in tops if main.is_within(top))
        if top is not main:
            main.attach(top.head, top.relations)
        for word in words:
            if word is not main:
                for dependent in word.dependents.copy():
                    if not main.is_within(dependent):
                        dependent.attach(main, dependent.relations)
                word.remove()
        if head is None and len(words) > 1:
            forms, lemmas = (" ".join(getattr(w.source, name) for w in words) for name in ("form", "lemma"))
            main.source, main.source_side = Reading(forms, lemmas, main.source.tag), None
        main.first, main.last = words[0].first, words[-1].last
        main.marks |= {TERM}
        self._give(main, target)
        return main

    @cached_property
    def _clitics(self) -> tuple[dict[str, list[Pattern]], dict[str, Target]]:
        """Where each of the source's clitics is found, and what each of the target's is."""
        searches: dict[str, list[Pattern]] = {}
        targets = {}
        for language, clitic, *fields in self._pair.table("clitics", "\t"):
            if language == self._pair.source_language:
                searches.setdefault(clitic, []).append(parse_conditions(fields, self._pair.names))
            else:
                targets[clitic] = parse_target(fields[0])
        return searches, targets

    def _find_clitic(self, word: Word, clitic: str) -> Word | None:
        matches = (find(pattern, word) for pattern in self._clitics[0][clitic])
        return next((match[-1][0] for match in matches if match), None)

    def _settle_clitic(self, word: Word, clitic: Word | None) -> None:
        """The rules decide where a new clitic goes, and what becomes of a spare one."""
        target = self._clitics[1].get(word.target.clitic)
        if clitic is None:
            if target:
                actions.insert(target, 1, 0, [[word]], self._generation)
        elif TERM not in clitic.marks and CLAIMED not in clitic.marks:
            clitic.marks = (clitic.marks | {CLAIMED}) - {SPARE} if target else clitic.marks | {SPARE}
            if target:
                self._generation.retarget(clitic, target)


def _priority(term: Term) -> tuple[bool, int, bool]:
    return term.target.origin != GLOSSARY, -len(term.source), not term.clitic
