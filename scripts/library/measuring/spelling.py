"""The lexicons' forms against hunspell."""

from __future__ import annotations

import random
import subprocess
from collections import defaultdict
from collections.abc import Iterable

from morph.compiler.weights import LEMMA_FREQUENCIES, read_counts
from morph.sources import Sources
from morph.tags.positions import VARIANT
from scripts.library.lexicon.hunspell import DICTIONARIES

EXAMPLES = 6


def rejected_by_hunspell(language: str, words: Iterable[str]) -> set[str]:
    command = ["hunspell", "-i", "utf-8", "-d", DICTIONARIES[language], "-l"]
    run = subprocess.run(command, input="\n".join(words), capture_output=True, encoding="utf-8", check=True)
    return set(run.stdout.split())


def kind_of(tag: str, prefix: str, lemma_is_known: bool) -> str:
    if not lemma_is_known:
        return f"{tag[0]}: hunspell lacks the lemma"
    detail = tag[:5] if tag[0] == "N" else tag[:2] + tag[9].strip("-")
    return f"{detail} {prefix}".strip()


def report_forms(language: str, lemmas: int, kinds: int) -> None:
    sources = Sources.shipped(language)
    frequent = {key for key, _ in read_counts(sources.files(LEMMA_FREQUENCIES)).most_common(lemmas)}
    forms: dict[str, tuple[str, str, str]] = {}
    for entry, stem, table in sources.words():
        if f"{entry.lemma} {table.part_of_speech}" in frequent:
            for prefix, ending, tag, _ in table.cells:
                if tag[VARIANT] in "-1":
                    forms.setdefault(prefix + stem + ending, (tag, prefix, stem + table.lemma_ending))
    rejected = rejected_by_hunspell(language, forms) & forms.keys()
    by_kind = defaultdict(list)
    for form in sorted(rejected):
        tag, prefix, lemma = forms[form]
        by_kind[kind_of(tag, prefix, lemma not in rejected)].append(form)
    print(f"{100 * (1 - len(rejected) / len(forms)):.2f} % of {len(forms)} forms accepted")
    for kind, examples in sorted(by_kind.items(), key=lambda item: -len(item[1]))[:kinds]:
        sample = random.Random(0).sample(examples, min(EXAMPLES, len(examples)))
        print(f"{len(examples)}\t{kind}\t{' '.join(sample)}")
