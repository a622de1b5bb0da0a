import pytest

from morph.corpus import Sentence, Word
from morph.corpus.formats import parse_corpus
from morph.errors import FormatError
from morph.reading import Reading
from morph.tagger import METHODS, load_tagger
from morph.tagger.gold import closest, prague_reading
from morph.tagger.training import train_tagger


def corpus(*sentences):
    """Words are written form/lemma/tag."""
    rows = [[word.split("/") for word in sentence.split()] for sentence in sentences]
    return [(Sentence([Word(row[0], [Reading(*row)]) for row in words]), 1.0) for words in rows]


NOUNS = ["dog", "cat", "bird", "horse", "cow", "goat", "duck", "frog", "pig", "hen"]
VERBS = ["jump", "kick", "look", "talk", "play", "call", "pull", "rest", "wait", "help"]
ENGLISH = corpus(
    *(
        sentence
        for noun, verb in zip(NOUNS, VERBS, strict=True)
        for sentence in (
            f"the/the/DET {noun}/{noun}/NOUN {verb}ed/{verb}/VERB ././PUNCT",
            "the/the/DET walk/walk/NOUN ended/end/VERB ././PUNCT",
            "we/we/PRON walk/walk/VERB ././PUNCT",
        )
    )
)


@pytest.mark.parametrize("method", METHODS)
def test_any_language_without_an_analyzer(cs, tmp_path, method):
    train_tagger(ENGLISH, tmp_path / "en", None, method)
    tagger = load_tagger(cs, tmp_path / "en")
    unseen = tagger.choose(["The", "dog", "barked", "."])
    assert [(r.lemma, r.tag) for r in unseen[:3]] == [("the", "DET"), ("dog", "NOUN"), ("bark", "VERB")]
    assert unseen[2].source == "guess"
    walks = [tagger.choose(words.split())[1].tag for words in ("the walk ended .", "we walk .")]
    assert len(set(walks)) == 1 if method == "unigram" else walks == ["NOUN", "VERB"]


@pytest.mark.parametrize("method", ["unigram", "hmm", "maxent", "perceptron"])
def test_the_corpus_outweighs_the_analyzer(cs, tmp_path, method):
    vocative = "Ó/ó/II------------- housky/houska/NNFP5-----A---- !/!/Z:-------------"
    train_tagger(corpus(*[vocative] * 20), tmp_path / "cs", cs, method)
    assert cs.tag("Ó housky!", tagger=tmp_path / "cs")[0][1].tag == "NNFP5-----A----"


def test_the_seed_decides_the_file(tmp_path):
    for name, seed in ("a", 1), ("b", 1), ("c", 2):
        train_tagger(ENGLISH, tmp_path / name, None, "vote", seed=seed)
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes() != (tmp_path / "c").read_bytes()


def test_another_tagset_is_refused_with_an_analyzer(cs, tmp_path):
    with pytest.raises(FormatError, match="without an analyzer"):
        train_tagger(ENGLISH, tmp_path / "en", cs)


@pytest.mark.parametrize(
    ("form", "lemma", "tag", "expected"),
    [
        ("ženu", "hnát", "VB-S---1P-AA--1", {"VB-S-"}),
        ("přišla", "přijít", "VpFS----R-AA---", {"VpQW-"}),
        ("housky", "houska", "NNFPX-----A----", {"NNFP1", "NNFP4", "NNFP5"}),
        ("housky", "housky", "X@-------------", {"NNFS2", "NNFP1", "NNFP4", "NNFP5"}),
    ],
)
def test_a_corpus_tag_marks_the_nearest_readings(cs, form, lemma, tag, expected):
    readings = cs.analyze(form)
    marks = closest(readings, Reading(form, lemma, tag))
    assert {reading.tag[:5] for reading, mark in zip(readings, marks, strict=True) if mark} == expected


def test_features_stand_in_for_a_foreign_tag():
    row = "1\tstromu\tstrom\tNOUN\tSSis2\tAnimacy=Inan|Case=Gen|Gender=Masc|Number=Sing\t0\troot\t_\t_"
    (sentence,) = parse_corpus([row], "corpus")
    assert prague_reading(sentence.words[0]).tag == "NNIS2.........."
