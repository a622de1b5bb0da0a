"""Learn from the lexicon what the end of a word says about it. morph.analysis.analogy reads the result."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from math import exp, log

from morph.analysis.analogy import FORM_SUFFIX, LEMMA_SUFFIX, suffix_key
from morph.compiler.weights import TagCosts
from morph.image.container import StringTable
from morph.image.guesses import Guess, Suffixes, pack_guesses
from morph.sources import Table, Word
from morph.tags.positions import GENDER, VARIANT

OPEN_CLASSES = "NAVD"
LEAST_WORDS = 4  # an ending with fewer words behind it is an accident, in a lexicon of any real size
SMALL_LEXICON = 1000
MOST_GUESSES = 4
LEAST_SHARE = 0.03


def learn_analogies(words: Sequence[Word], tag_costs: TagCosts, tags: Sequence[str]) -> dict[str, bytes]:
    regular = [word for word in words if word.table.part_of_speech in OPEN_CLASSES and len(word.stem) > 1]
    least = LEAST_WORDS if len(words) > SMALL_LEXICON else 1
    return {
        **pack_guesses(_by_form_suffix(regular, tag_costs, least), tags),
        "lemma-suffixes": StringTable.pack(list(_by_lemma_suffix(regular, least))),
    }


def _by_form_suffix(words: Sequence[Word], tag_costs: TagCosts, least: int) -> Suffixes:
    stems: dict[tuple[Table, bool], list[str]] = defaultdict(list)
    for word in words:
        stems[word.table, word.stem[0].isupper()].append(word.stem)

    numbers: dict[Guess, int] = {}
    counts: dict[str, Counter[int]] = defaultdict(Counter)
    for (table, is_name), members in stems.items():
        if len(members) < least:
            continue
        ends = [
            Counter(stem[-length:] for stem in members if len(stem) > length)
            for length in range(FORM_SUFFIX + 1)
        ]
        ends[0] = Counter({"": len(members)})
        for ending, guess in _guesses_of(table, tag_costs).items():
            number = numbers.setdefault(guess, len(numbers))
            for length in range(max(FORM_SUFFIX - len(ending), 1) + 1):
                for end, count in ends[length].items():
                    counts[suffix_key(end + ending, is_name)][number] += count

    guesses = list(numbers)
    likelihood = [sum(exp(-cost) for _, cost in tags) for _, _, tags in guesses]
    for key, support in counts.items():
        if support.total() >= least:
            scores = Counter({number: count * likelihood[number] for number, count in support.items()})
            total = scores.total()
            best = [
                number for number, score in scores.most_common(MOST_GUESSES) if score >= LEAST_SHARE * total
            ]
            if best:
                yield key, [(guesses[number], log(support.total() / support[number])) for number in best]


def _guesses_of(table: Table, tag_costs: TagCosts) -> dict[str, Guess]:
    tags: dict[str, list[tuple[str, float]]] = defaultdict(list)
    for cell in table.cells:
        if not cell.prefix and cell.tag[VARIANT] in "-1":
            tags[cell.ending].append((cell.tag, round(tag_costs.of_cell(cell), 1)))
    return {ending: (len(ending), table.lemma_ending, tuple(sorted(found))) for ending, found in tags.items()}


def _by_lemma_suffix(words: Sequence[Word], least: int) -> Iterable[str]:
    """For each suffix, the commonest paradigm of each part of speech and gender, the commonest first."""
    counts: dict[str, Counter[tuple[str, str]]] = defaultdict(Counter)
    for entry, stem, table in words:
        tag = table.cells[0].tag
        kind = tag[: GENDER + 1] if tag[0] == "N" else tag[0]
        if entry.paradigm and entry.lemma == stem + table.lemma_ending:
            for length in range(min(LEMMA_SUFFIX, len(entry.lemma) - 1) + 1):
                key = suffix_key(entry.lemma[len(entry.lemma) - length :], stem[0].isupper())
                counts[key][kind, entry.paradigm] += 1
    for key, support in counts.items():
        best: dict[str, str] = {}
        for (kind, paradigm), _ in support.most_common():
            best.setdefault(kind, paradigm)
        if support.total() >= least:
            yield f"{key}\t{' '.join(best.values())}"
