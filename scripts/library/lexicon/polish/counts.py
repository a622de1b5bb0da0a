"""Share the frequency of each form among the lexemes and tags that it may stand for."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from statistics import median_low

from morph.files import read_records
from morph.resources import data_path
from scripts.library.lexicon.polish.sgjp import Lexeme

ROUNDS = 6
UNSEEN = 1e-9
MARKED_SHARE = 0.1
NAME_SHARE = 0.3
# Words with one form cannot be told apart by their other forms.
CLASS_SHARES = {"T": 0.7, "I": 0.1, "X": 0.1}
MOST_GROWTH = 2
ADJECTIVAL_SHARE = 0.6  # of a noun such as chory, whose forms are all an adjective's
SPOKEN = 4  # wordfreq has more of the first and second persons than the Czech treebanks


def lexeme_frequencies(lexemes: Sequence[Lexeme], frequencies: Mapping[str, float]) -> list[float]:
    """By expectation maximisation. No Polish text is tagged, so cells are as likely as they are in Czech."""
    likelihood = CellLikelihood()
    readers: dict[str, list[tuple[int, float]]] = defaultdict(list)
    starts = []
    for number, lexeme in enumerate(lexemes):
        shares: dict[str, float] = defaultdict(float)
        for tag, forms in lexeme.cells:
            for form in forms:
                word, _, variant = form.lower().partition("/")
                shares[word] += likelihood[tag] * (MARKED_SHARE if variant else 1)
        total = sum(shares.values())
        # A word starts low unless all its likely forms are in use.
        start = median_low(
            (frequencies.get(word, 0) + UNSEEN) * total / shares[word]
            for word in sorted(shares, key=shares.__getitem__)[-8:]
        )
        starts.append(start)
        prior = (MARKED_SHARE if lexeme.is_marked else 1) * (NAME_SHARE if lexeme.lemma[0].isupper() else 1)
        prior *= CLASS_SHARES.get(lexeme.part_of_speech, 1)
        if lexeme.part_of_speech == "N" and any(word.endswith(("ego", "ej", "ych")) for word in shares):
            prior *= ADJECTIVAL_SHARE
        for word in shares.keys() & frequencies.keys():
            readers[word].append((number, prior * shares[word] / total))
    expected = starts
    for _ in range(ROUNDS):
        weights = [min(weight, MOST_GROWTH * start) for weight, start in zip(expected, starts, strict=True)]
        expected = [0.0] * len(lexemes)
        for word, found in sorted(readers.items()):
            scale = frequencies[word] / sum(weights[number] * share for number, share in found)
            for number, share in found:
                expected[number] += scale * weights[number] * share
    return expected


class CellLikelihood(dict[str, float]):
    """The Czech count of a tag's detailed part of speech with its number, case and grade."""

    def __init__(self) -> None:
        self._counts: Counter[str] = Counter()
        for _, record in read_records(data_path("lexicon/cs/generated/tag-frequencies.tsv")):
            tag, count = record.split()
            self._counts[self._kind(tag)] += int(count)

    def __missing__(self, tag: str) -> float:
        factor = {"p": MARKED_SHARE, "c": MARKED_SHARE, "B": SPOKEN}.get(tag[1], 1) if tag[7] in "12" else 1
        self[tag] = (self._counts[self._kind(tag)] + 5) * factor
        return self[tag]

    @staticmethod
    def _kind(tag: str) -> str:
        return tag[:2] + tag[3:5] + tag[9] + (tag[7] if tag[1] == "B" else "")
