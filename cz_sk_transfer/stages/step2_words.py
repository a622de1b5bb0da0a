# cython: auto_pickle=False
"""Lexical transfer: pick the sense that fits each word, and make one word of each term."""

from __future__ import annotations

from cz_sk_transfer.dictionary.choices import Choice, Choices
from cz_sk_transfer.dictionary.entries import Sense, Term
from cz_sk_transfer.dictionary.glossary import Glossary
from cz_sk_transfer.dictionary.store import Dictionary
from cz_sk_transfer.generation import Generation
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules import actions
from cz_sk_transfer.rules.patterns import find
from cz_sk_transfer.words import CLAIMED, GLOSSARY, SPARE, TERM, Part, Sentence, Target, Word
from morph.reading import Reading

MANY_SENSES = 3  # from which the plain line is a doubt
LONGEST_GAP = 3  # words between a term's head and its rest


class Lexicon:
    def __init__(
        self, pair: Pair, dictionary: Dictionary, glossary: Glossary, generation: Generation
    ) -> None:
        self._tag_is = pair.tag_is
        self._dictionary = dictionary
        self._generation = generation
        self._choices = Choices(pair, dictionary, glossary, generation)
        book = pair.rulebook
        self._parting_head, self._parting = book.engine_sets["parting-head"], book.engine_sets["parting"]
        self._clitic_searches, self._clitic_targets = book.clitic_searches, book.clitic_targets

    def apply(self, paragraph: list[Sentence]) -> None:
        """Senses are chosen first, while conditions can still see every word of a term."""
        choices = [self._start(sentence) for sentence in paragraph]
        clitics: dict[Word, Word | None] = {}
        for sentence, own in zip(paragraph, choices, strict=True):
            for index, word in enumerate(sentence.words):
                choice = own[index]
                if choice.senses or choice.doubts or choice.target.clitic:
                    clitics[word] = self._choose_sense(word, choice)
        for sentence, own in zip(paragraph, choices, strict=True):
            for index, word in enumerate(sentence.words):
                choice = own[index]
                if (choice.terms or choice.own_terms) and not word.is_gone() and TERM not in word.marks:
                    self._choose_term(word, sentence.words, own, clitics)
        for word, clitic in clitics.items():
            if not word.is_gone():
                self._settle_clitic(word, clitic)

    def _start(self, sentence: Sentence) -> list[Choice]:
        choices = []
        for word in sentence.words:
            choice = self._choices.of(word.source)
            word.source_side, word.target = choice.side, choice.target
            word.tag, word.output = choice.tag, choice.output
            choices.append(choice)
        return choices

    def _choose_sense(self, word: Word, choice: Choice) -> Word | None:
        """Returns the clitic that the sense claims."""
        clitic = None
        for sense in choice.senses:
            claimed = self._find_clitic(word, sense.clitic)
            if _applies(sense, word, claimed):
                self._give(word, sense.target)
                if sense.conditions:
                    return claimed
                clitic = claimed
                break
        for sense in choice.doubts:
            claimed = self._find_clitic(word, sense.clitic)
            if claimed is clitic and _applies(sense, word, claimed):
                word.alternatives += (sense.target,)
        if len(choice.senses) >= MANY_SENSES and self._tag_is("many-sided", word.source.tag):
            word.alternatives += tuple([sense.target for sense in choice.senses if not sense.clitic])
        return clitic

    def _give(self, word: Word, target: Target) -> None:
        word.target, word.alternatives = target, ()
        word.tag = self._generation.first_tag(target, word.source)
        word.output = self._generation.output(target, word.tag, word.source)

    def _choose_term(
        self, word: Word, words: list[Word], choices: list[Choice], clitics: dict[Word, Word | None]
    ) -> None:
        """The longest term that starts here. A user's comes first, even if it is a word within ours."""
        choice, index = choices[word.first], word.first
        for second in range(index + 1, index + 2 + self._gap(word)):
            for term in self._terms(choice, choices[second] if second < len(choices) else None):
                found = [word, *words[second : second + len(term.source) - 1]]
                if (second == index + 1 or term.head == 0) and self._fits(term, found, words, choices):
                    clitic = self._find_clitic(found[term.head or 0], term.clitic)
                    if clitic is not None or not term.clitic:
                        clitics[self._merge_term(term, found)] = clitic
                        return

    def _terms(self, first: Choice, second: Choice | None) -> list[Term]:
        """Those that may start with two words, in the order in which they are tried."""
        terms = list(first.own_terms)
        if first.terms is not None:
            for key in ("",) if second is None else ("", second.lemma_key, second.form_key):
                if key in first.terms:
                    terms += map(self._dictionary.term, first.terms[key])
        return sorted(terms, key=_priority) if len(terms) > 1 else terms

    def _gap(self, word: Word) -> int:
        """How many words may stand between a term's first word and its second."""
        length, between = 0, word.next
        if self._parting_head.has(word):
            while length < LONGEST_GAP and not between.is_edge and self._parting.has(between):
                length, between = length + 1, between.next
        return length

    def _fits(self, term: Term, found: list[Word], words: list[Word], choices: list[Choice]) -> bool:
        if not term.matches(found, self._tag_is):
            return False
        for word in found:
            if word.is_gone() or TERM in word.marks:
                return False
            for own in () if term.target.origin == GLOSSARY else choices[word.first].own_terms:
                if own.matches(words[word.first : word.first + len(own.source)], self._tag_is):
                    return False
        return True

    def _merge_term(self, term: Term, found: list[Word]) -> Word:
        target = term.target
        if found[-1].first - found[0].first < len(found):
            return self._merge(found, term.head, target)
        rest = Part("".join(part.space + part.text for part in target.parts[1:]).strip())
        self._merge(found[1:], None, Target((rest,), None, target.origin, government=target.government))
        first = Target(target.parts[:1], target.head, target.origin, target.changes, target.clitic)
        return self._merge(found[:1], 0, first)

    def _merge(self, words: list[Word], head: int | None, target: Target) -> Word:
        """One word stands for all: the head; in a fixed phrase, a last link, or else the top of its tree."""
        tops = [word for word in words if not any(word.is_within(each) for each in words if each is not word)]
        is_linked = self._tag_is("link", words[-1].source.tag)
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

    def _find_clitic(self, word: Word, clitic: str) -> Word | None:
        for pattern in self._clitic_searches[clitic] if clitic else ():
            if match := find(pattern, word):
                return match[-1][0]
        return None

    def _settle_clitic(self, word: Word, clitic: Word | None) -> None:
        """The rules decide where a new clitic goes, and what becomes of a spare one."""
        target = self._clitic_targets.get(word.target.clitic)
        if clitic is None:
            if target:
                actions.insert(target, 1, 0, [[word]], self._generation)
        elif TERM not in clitic.marks and CLAIMED not in clitic.marks:
            clitic.marks = (clitic.marks | {CLAIMED}) - {SPARE} if target else clitic.marks | {SPARE}
            if target:
                self._generation.retarget(clitic, target)


def _applies(sense: Sense, word: Word, clitic: Word | None) -> bool:
    if sense.clitic and clitic is None:
        return False
    return sense.conditions is None or find(sense.conditions, word) is not None


def _priority(term: Term) -> tuple[bool, int, bool]:
    return term.target.origin != GLOSSARY, -len(term.source), not term.clitic
