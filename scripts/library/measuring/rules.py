"""What the tagger's rules remove, and what they remove wrongly."""

from __future__ import annotations

import time
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import morph
from morph.corpus import Sentence, read_corpus
from morph.reading import Reading
from morph.tagger.rules import GROUPS, Removal, RuleSet

COMPARED = 12  # positions of a tag
CONTEXT = 6

Lattice = list[list[Reading]]


def gold_tags(sentence: Sentence) -> Iterator[tuple[int, str]]:
    """Multiword tokens have no tag of their own, and CAC's placeholders (&camount;) are no words."""
    for index, word in enumerate(sentence.words):
        if word.readings and not word.readings[0].lemma.startswith("&"):
            yield index, word.readings[0].tag[:COMPARED]


def has(readings: list[Reading] | tuple[Reading, ...], gold: str) -> bool:
    return any(reading.tag.startswith(gold) for reading in readings)


def figures(sentences: list[Sentence], lattices: list[Lattice]) -> str:
    tokens = [
        (lattice[index], gold)
        for sentence, lattice in zip(sentences, lattices, strict=True)
        for index, gold in gold_tags(sentence)
    ]
    hits = sum(has(readings, gold) for readings, gold in tokens)
    given = sum(len(readings) for readings, _ in tokens)
    single = sum(len(readings) == 1 for readings, _ in tokens)
    return (
        f"recall {100 * hits / len(tokens):.2f}\tprecision {100 * hits / given:.1f}\t"
        f"readings {given / len(tokens):.2f}\tunambiguous {100 * single / len(tokens):.1f}"
    )


def report_rules(rules: RuleSet, sentences: list[Sentence], lattices: list[Lattice], shown: int) -> None:
    removed: Counter[str] = Counter()
    errors: dict[str, list[str]] = {rule.name: [] for rule in rules.rules}
    for sentence, lattice in zip(sentences, lattices, strict=True):
        trace: list[Removal] = []
        remaining = rules.apply(lattice, trace)
        golds = dict(gold_tags(sentence))
        lost = {at for at, gold in golds.items() if not has(remaining[at], gold)}
        for step in reversed([step for step in trace if not step.flagged]):
            at, forms = step.token, sentence.forms
            removed[step.rule] += len(step.readings)
            if at in lost and has(step.readings, golds[at]):
                lost.remove(at)
                forms[at] = f"[{forms[at]} {golds[at].rstrip('-')}]"
                errors[step.rule].append(" ".join(forms[max(at - CONTEXT, 0) : at + CONTEXT]))
    for name, contexts in errors.items():
        print(f"{name}\tremoved {removed[name]}\twrong {len(contexts)}")
        for context in contexts[:: max(len(contexts) // shown, 1)][:shown] if shown else ():
            print(f"\t{context}")


def report_groups(corpora: tuple[Path, ...], by_rule: str | None, errors: int) -> None:
    analyze = morph.load("cs").analyze
    sentences = [sentence for path in corpora for sentence in read_corpus(path)]
    lattices = [[analyze(form) for form in sentence.forms] for sentence in sentences]
    tokens = sum(map(len, lattices))
    print(f"analyzer\t{figures(sentences, lattices)}\t{tokens} tokens")
    for count, group in enumerate(GROUPS, 1):
        rules = RuleSet.for_language("cs", GROUPS[:count])
        times = []
        for _ in ("first pass", "second pass"):
            start = time.process_time()
            remaining = [rules.apply(lattice) for lattice in lattices]
            times.append(f"{1e6 * (time.process_time() - start) / tokens:.1f}")
        print(f"{group}\t{figures(sentences, remaining)}\tµs a token {', then '.join(times)}")
        if group == by_rule:
            report_rules(rules, sentences, lattices, errors)
