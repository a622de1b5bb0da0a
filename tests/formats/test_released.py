"""Files that a release wrote. They are never made again: a new format version adds a file."""

from pathlib import Path

import pytest

import morph
from morph.diacritics.stored import Knowledge
from morph.tagger.loading import TaggerFile

FOLDER = Path(__file__).parent


@pytest.mark.parametrize("version", [1, 2])
def test_model(version):
    polish = morph.load(FOLDER / f"model-{version}.morph")
    assert [(r.lemma, r.tag) for r in polish.analyze("Nóg")] == [("noga", "NNFP2-----A----")]
    assert [r.form for r in polish.generate("matka", "NNFS3")] == ["matce"]
    assert [r.form for r in polish.generate("córka", "NNFP2", guess=True)] == ["córek"]
    assert polish.analyze("szybami")[0].lemma == "szyba"
    assert [entry.paradigm for entry in polish.entries("bułka")] == ["matka"]
    assert polish.lemmatize(["Nóg", "szybami"]) == ["noga", "szyba"]
    assert polish.analyze("nog", restore_diacritics=True)[0].lemma == "noga"


def test_both_versions_of_a_model_give_the_same_readings():
    """The two files are of the same sources."""
    old, new = (morph.load(FOLDER / f"model-{version}.morph") for version in (1, 2))
    forms = [reading.form for lemma in ("matka", "noga", "dobry") for reading in old.generate(lemma)]
    words = [word for form in forms for word in (form, form.upper(), "szy" + form[2:], "Nie" + form[1:])]
    assert len(forms) > 30
    assert list(map(new.analyze, words)) == list(map(old.analyze, words))
    assert new.lemmatize(words) == old.lemmatize(words)


@pytest.mark.parametrize("method", ["vote", "perceptron", "maxent", "hmm"])
def test_tagger_version_1(cs, method):
    """The Czech file learned a vocative after ó, and the English one has its own words."""
    czech = TaggerFile(FOLDER / "tagger-1-czech.tagger", cs).tagger(method)
    assert czech.choose(["Ó", "housky", "!"])[1].tag == "NNFP5-----A----"
    assert czech.choose(["bez", "housky", "."])[1].tag == "NNFS2-----A----"
    english = TaggerFile(FOLDER / "tagger-1-english.tagger", cs).tagger(method)
    chosen = english.choose(["The", "walk", "lasted", "."])
    assert [(r.lemma, r.tag) for r in chosen[1:3]] == [("walk", "NOUN"), ("last", "VERB")]
    assert english.choose(["we", "walk", "."])[1].tag == "VERB"


def test_diacritics_version_1():
    knowledge = Knowledge(FOLDER / "diacritics-1.diacritics")
    assert (knowledge.frequency("být"), knowledge.endings("blorbeho")) == (12, ["ého"])
    assert (knowledge.score(["0být"]), knowledge.score(["0byt"])) == (5, 0)


def test_parser_version_1(cs):
    """The file learned this tree, with PDT's relations and an edge that crosses another."""
    words = [
        ("Nové", "nový", "AAFP4----1A----"),
        ("housky", "houska", "NNFP4-----A----"),
        ("chce", "chtít", "VB-S---3P-AA---"),
        ("pekař", "pekař", "NNMS1-----A----"),
        ("péct", "péci", "Vf--------A----"),
    ]
    edges = cs.attach([morph.Reading(*word) for word in words], parser=FOLDER / "parser-1.parser")
    assert edges == [(2, "Atr"), (5, "Obj"), (0, "root"), (3, "Sb"), (3, "Obj")]
