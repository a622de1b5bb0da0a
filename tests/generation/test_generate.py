import random

import pytest

import morph
from morph.lemmas import bare_lemma


def forms(readings):
    return [reading.form for reading in readings]


def test_a_priority_list_stops_at_the_first_pattern_with_a_form(sk):
    assert forms(sk.generate("zobrazenie", "NNFS3", "NN.S3-----A", "NN.S2")) == ["zobrazeniu"]


def test_compact_tags(cs):
    assert forms(cs.generate("houska", "NFP2A")) == ["housek"]
    assert forms(cs.generate("město", "NNS7A")) == ["městem"]


def test_colloquial_forms_only_when_asked(cs):
    assert forms(cs.generate("houska", "NNFP7")) == ["houskami"]
    assert forms(cs.generate("houska", "NNFP7-----A---6")) == ["houskama"]


def test_a_bare_lemma_means_all_homonyms(cs):
    noun, verb = cs.generate("stát", "NNIS1")[0], cs.generate("stát", "Vf")[0]
    assert noun.lemma != verb.lemma
    assert cs.generate(noun.lemma, "Vf") == []


def test_what_does_not_exist_is_empty(cs):
    assert cs.generate("blorba", "NNFP4") == cs.generate("houska", "Vf") == cs.generate("") == []
    assert cs.generate("houska", "Vf", guess=True) == []


@pytest.mark.parametrize("pattern", ["NNFP9", "NN[F", "Ž", "nnfp4"])
def test_a_bad_pattern_is_an_error_wherever_it_stands(cs, pattern):
    with pytest.raises(morph.TagError, match="bad pattern"):
        cs.generate("houska", "NNFP4", pattern)


@pytest.mark.parametrize(
    ("lemma", "pattern", "form"),
    [
        ("blorbička", "NNFP2", "blorbiček"),
        ("kyberdům", "NNIS2", "kyberdomu"),
        ("32letý", "AAFS2----1A", "32leté"),
    ],
)
def test_guesses_inflect(cs, lemma, pattern, form):
    best = cs.generate(lemma, pattern, guess=True)[0]
    assert (best.form, best.source) == (form, "guess")


@pytest.mark.parametrize(
    ("word", "categories", "form"),
    [
        ("housce", {"number": "P", "case": 7}, "houskami"),
        ("mladého", {"grade": 3}, "nejmladšího"),
        ("dělala", {"gender": "M"}, "dělal"),
        ("nedělám", {"number": "P"}, "neděláme"),
        ("píšu", {"subpos": "f"}, "psát"),
    ],
)
def test_inflect(cs, word, categories, form):
    assert cs.inflect(word, **categories)[0].form == form


def test_agree(cs, sk):
    counts = [1, 2, 5, 0, 1.5]
    assert [cs.agree("houska", n)[0].form for n in counts] == [
        "houska",
        "housky",
        "housek",
        "housek",
        "housky",
    ]
    assert [cs.agree("houska", n, case=7)[0].form for n in (1, 5)] == ["houskou", "houskami"]
    assert cs.agree("stát", 5)[0].form == "států"
    assert cs.agree("dítě", 5)[0].form == "dětí"
    assert sk.agree("žena", 5)[0].form == "žien"


@pytest.fixture(params=["cs", "sk"], scope="module")
def model_and_lemmas(request):
    model = morph.load(request.param)
    return model, sorted({row.partition("\t")[0] for row in model._image.entries.rows()})


def test_the_lexicons_are_full_size(model_and_lemmas):
    model, lemmas = model_and_lemmas
    assert len(lemmas) >= {"cs": 150_000, "sk": 70_000}[model.language]


def test_every_lemma_generates_itself(model_and_lemmas):
    model, lemmas = model_and_lemmas

    def generates_itself(lemma):
        # The narrow patterns only save time.
        return any(
            bare_lemma(lemma) in forms(model.generate(lemma, p)) for p in ("..[M-][S-][1-]", "....1", "")
        )

    assert [lemma for lemma in lemmas if not generates_itself(lemma)] == []


def test_generated_forms_analyze_back(model_and_lemmas):
    model, lemmas = model_and_lemmas
    for lemma in random.Random(1).sample(lemmas, 400):
        for reading in model.generate(lemma):
            assert (reading.lemma, reading.tag) in {(r.lemma, r.tag) for r in model.analyze(reading.form)}
