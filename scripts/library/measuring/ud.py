"""The conversion to Universal Dependencies against a treebank."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import morph
from morph.corpus import read_corpus
from morph.corpus.conllu_reader import EMPTY, FEATS, FORM, ID, LEMMA, UPOS, XPOS
from morph.reading import Reading
from morph.ud import SyntacticWord, convert

Row = list[str]
SCORED = ("UPOS", "Case", "Number", "Gender", "Animacy", "Person", "Aspect", "all features")


def tokens_of(path: Path) -> Iterator[list[tuple[str, list[Row]]]]:
    """Each sentence as its tokens, each a form with the rows of its words."""
    for sentence in read_corpus(path):
        tokens = [(word.form, [line.split("\t") for line in word.rows]) for word in sentence.words]
        yield [(form, [row for row in rows if row[ID].isdigit()]) for form, rows in tokens]


def pairs(path: Path, tagged: bool, splits: Counter[bool]) -> Iterator[tuple[Row, SyntacticWord]]:
    model = morph.load(path.name[:2])
    for tokens in tokens_of(path):
        if tagged:
            converted = convert(model.tag_words([form for form, _ in tokens]), model)
            for (_, rows), words in zip(tokens, converted, strict=True):
                if len(rows) > 1 or len(words) > 1:
                    splits[[row[FORM] for row in rows] == [word.form for word in words]] += 1
                yield from zip(rows, words, strict=False)
        else:
            rows = [row for _, rows in tokens for row in rows]
            converted = convert([Reading(row[FORM], row[LEMMA], row[XPOS]) for row in rows], model)
            yield from zip(rows, [words[0] for words in converted], strict=True)


def values(upos: str, feats: str) -> dict[str, str]:
    features = dict(feature.split("=") for feature in feats.split("|") if "=" in feature)
    return features | {"UPOS": upos, "all features": feats or EMPTY}


def report_treebank(path: Path, tagged: bool, errors: int) -> None:
    scored: Counter[str] = Counter()
    right: Counter[str] = Counter()
    splits: Counter[bool] = Counter()
    differences: dict[str, list[str]] = {}
    for row, word in pairs(path, tagged, splits):
        gold, ours = values(row[UPOS], row[FEATS]), values(word.upos, word.feats)
        for name in gold.keys() | ours.keys():
            scored[name] += 1
            right[name] += gold.get(name) == ours.get(name)
            if gold.get(name) != ours.get(name) and name != "all features":
                kind = f"{word.xpos[:2]} {name}: {gold.get(name)}, not {ours.get(name)}"
                differences.setdefault(kind, []).append(word.form)
    figures = [f"{name} {100 * right[name] / scored[name]:.2f}" for name in SCORED if scored[name]]
    figures += [f"multiword tokens {splits[True]} of {splits.total()}"] if tagged else []
    print("\t".join([path.name, f"{scored['UPOS']} words", *figures]))
    for kind, forms in sorted(differences.items(), key=lambda item: -len(item[1]))[:errors]:
        print(f"\t{len(forms)}\t{kind}\t{' '.join(form for form, _ in Counter(forms).most_common(8))}")
