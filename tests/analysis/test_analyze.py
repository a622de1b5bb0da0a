import pickle
import unicodedata
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from hypothesis import given, strategies

import morph
from morph.files import read_records
from morph.lemmas import bare_lemma
from morph.tags import Pattern

ROWS = [record.split("\t") for _, record in read_records(Path(__file__).with_name("readings.tsv"))]


@pytest.mark.parametrize(("language", "form", "lemma", "pattern", "source"), ROWS)
def test_reading(language, form, lemma, pattern, source):
    matching = [r for r in morph.load(language).analyze(form) if Pattern(pattern).matches(r.tag)]
    assert (form, lemma, source) in [(r.form, bare_lemma(r.lemma), r.source) for r in matching]


def test_housky_has_just_its_four_readings(cs):
    assert sorted(r.tag[:5] for r in cs.analyze("housky")) == ["NNFP1", "NNFP4", "NNFP5", "NNFS2"]


def test_the_likelier_reading_comes_first(cs):
    assert cs.analyze("je")[0].lemma == "být"
    assert cs.analyze("tři")[0].lemma == "tři"


def test_a_small_letter_is_no_capital(cs):
    assert "Praha" not in {reading.lemma for reading in cs.analyze("praze", guess=False)}


def test_decomposed_accents(cs):
    assert cs.analyze(unicodedata.normalize("NFD", "žluťoučký"))[0].lemma == "žluťoučký"


def test_without_the_guesser(cs):
    assert cs.analyze("blorbák", guess=False) == [
        morph.Reading("blorbák", "blorbák", "X@-------------", 0, "unknown")
    ]


def test_diacritics_are_restored_on_request(cs):
    assert cs.analyze("zluty", guess=False)[0].source == "unknown"
    assert cs.analyze("zluty", restore_diacritics=True)[0].lemma == "žlutý"
    assert cs.analyze("ZLUTÝ", restore_diacritics=True)[0].lemma == "žlutý"


@given(strategies.text(min_size=1) | strategies.text("nejaovyíáéskt-", min_size=1, max_size=12))
def test_any_string_gets_a_few_ordered_readings(cs, form):
    readings = cs.analyze(form)
    assert all(r.form == form and r.lemma and len(r.tag) == 15 for r in readings)
    assert [r.weight for r in readings] == sorted(r.weight for r in readings)
    assert 0 < len(readings) <= (16 if readings[0].source == "guess" else 200)


def test_a_result_is_the_callers_own(cs):
    cs.analyze("housky").clear()
    assert len(cs.analyze("housky")) == 4


def test_threads_share_a_model(cs):
    words = [form for _, form, *_ in ROWS] * 20
    fresh = morph.Model("cs")
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(fresh.analyze, words)) == list(map(cs.analyze, words))


def test_a_model_pickles_as_a_reference(cs, polish_model):
    assert pickle.loads(pickle.dumps(cs)) is cs
    data = pickle.dumps(morph.load(polish_model))
    assert len(data) < 500
    assert pickle.loads(data).analyze("nóg")[0].lemma == "noga"


def test_tokens_keep_their_offsets(cs):
    text = "Pekař  peče housky. Voní."
    sentences = cs.tag(text)
    assert [[text[t.start : t.end] for t in s] for s in sentences] == [
        ["Pekař", "peče", "housky", "."],
        ["Voní", "."],
    ]
    assert pickle.loads(pickle.dumps(sentences)) == sentences
    assert [t.tag[:5] for t in cs.tag_words(["Pekař", "peče", "housky"])] == ["NNMS1", "VB-S-", "NNFP4"]


def test_an_abbreviation_with_its_stop(cs):
    assert [(r.form, r.lemma, r.source) for r in cs.analyze("tzv.")] == [("tzv.", "takzvaný", "lexicon")]
    assert [r.lemma for r in cs.analyze("min.")] in (["minuta", "minimálně"], ["minimálně", "minuta"])
    assert cs.analyze("s.r.o.")[0].tag == "NNXXX-----A---8"
    assert cs.analyze("pes.", guess=False)[0].source == "unknown"


@pytest.mark.parametrize(
    ("language", "form", "lemma"),
    [
        ("cs", "Blorblandovi", "Blorbland"),
        ("cs", "Blorblandem", "Blorbland"),
        ("cs", "Blorbappého", "Blorbappé"),
        ("cs", "Blorbinho", "Blorbinho"),
        ("cs", "Blorbiola", "Blorbiola"),
        ("sk", "Blorbergom", "Blorberg"),
        ("sk", "Blorbcom", "Blorbcom"),
    ],
)
def test_only_a_telling_ending_comes_off_an_unknown_name(language, form, lemma):
    assert morph.load(language).analyze(form)[0].lemma == lemma


def test_a_tokens_fields_are_those_of_its_reading():
    """Compiled, they are read as slots, whose offsets are found at run time."""
    reading = morph.Reading("a", "b", "c", 1.5, "d")
    for each in (reading, morph.Token(reading, 0, 1)):
        assert (each.form, each.lemma, each.tag, each.weight, each.source) == ("a", "b", "c", 1.5, "d")
