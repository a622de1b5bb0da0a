import pytest

from morph.corpus import Sentence, Word
from morph.reading import GUESS, Reading
from morph.tagger.comparison import relation
from morph.tagger.evaluation import Evaluation
from morph.tags.positions import CASE


@pytest.mark.parametrize(
    ("one", "other", "expected"),
    [
        ("VpYS----R-AA---", "VpMS----R-AA---", "included"),
        ("VpYS---XR-AA---", "VpYS----R-AA--I", "equal"),
        ("VpQW---XR-AA---", "VpNP----R-AA---", "included"),
        ("VpQW---XR-AA---", "VpNS----R-AA---", "different"),
        ("VsYS---XX-AP---", "VsYS------AP---", "equal"),
        ("P7-X4----------", "P7--4----------", "equal"),
        ("Vc-X---3-------", "Vc-------------", "equal"),
        ("Vc-S---1-------", "Vc-P---1-------", "different"),
        ("NNFS1-----A----", "NNFS4-----A----", "different"),
        ("NOUN", "VERB", "different"),
    ],
)
def test_relations_across_tagset_variants(one, other, expected):
    assert relation(one, other) == relation(other, one) == expected


def noun(case, lemma="a", source="lexicon"):
    return Reading("a", lemma, f"NNFS{case}-----A----", source=source)


def test_measures():
    gold = Sentence([*(Word("a", [noun(case)]) for case in "1423"), Word("untagged")])
    analysis = [[noun(1), noun(4)], [noun(1), noun(4), noun(5), noun(6)], [noun(2)], [noun("X")], [noun(1)]]
    chosen = [[noun(1, "a-2")], [noun(1)], [noun(2, "b", GUESS)], [noun("X", "a", GUESS)], [noun(1)]]
    evaluation = Evaluation()
    evaluation.add(gold, [("analysis", analysis), ("tagger", chosen)])
    figures = evaluation.figures()
    assert [figures[name] for name in ("tokens", "tag", "lemma", "compatible")] == [4, 50, 75, 75]
    assert figures["unknown"] == {"tokens": 2, "tag": 50, "lemma": 50}
    assert figures["stages"]["analysis"] == {
        "precision": 37.5,
        "recall": 75,
        "f_measure": 50,
        "readings_per_token": 2,
        "unambiguous": 50,
    }
    assert figures["errors"] == {5: 50}
    assert evaluation.confusion(CASE) == {"1": {"1": 1}, "2": {"2": 1}, "3": {"X": 1}, "4": {"1": 1}}
