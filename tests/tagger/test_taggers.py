import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import morph
from morph.errors import ModelError
from morph.reading import Reading
from morph.resources import data_path
from morph.tagger import METHODS, Tagger, load_tagger
from morph.tagger.combinations import Serial, Subpos, Union, Vote
from morph.tagger.linear import stored
from morph.tagger.rules import RuleSet

WITH_CONTEXT = [method for method in METHODS if method != "unigram"]


def check(model, sentence, tagger=None):
    """A word may be followed by a slash and the start of its tag."""
    words = [word.partition("/") for word in sentence.split()]
    tokens = model.tag_words([form for form, _, _ in words], tagger=tagger)
    assert [t.tag[: len(start)] for t, (_, _, start) in zip(tokens, words, strict=True)] == [
        w[2] for w in words
    ]


@pytest.mark.parametrize("method", WITH_CONTEXT)
@pytest.mark.parametrize(
    "sentence",
    [
        "Šel do nové/AAFS2 školy/NNFS2 .",
        "Mluvili o nové/AAFS6 škole/NNFS6 .",
        "Přišel s mladším/AAMS7 bratrem .",
        "Vláda se/P7 rozhodla .",
    ],
)
def test_context_decides(cs, method, sentence):
    check(cs, sentence, method)


@pytest.mark.parametrize(
    "sentence",
    [
        "Pekař/NNMS1 peče/VB-S housky/NNFP4 .",
        "Nový zákon/NNIS4 schválila vláda .",
        "Nový zákon/NNIS1 změnil situaci .",
        "Ženy/NNFP1 , které/P4FP1 přišly , čekají .",
        "Přišel se/RV--7 starším/AAMS7 bratrem .",
        "Koupil pět nových stolů/NNIP2 .",
        "Setkal se s panem Kvrdlíkem/NNMS7 .",
    ],
)
def test_the_default_sees_the_clause(cs, sentence):
    check(cs, sentence)


@pytest.mark.parametrize(
    "sentence",
    [
        "Čeká na reakci/NNFS4 .",
        "Trvá na rezignaci/NNFS6 .",
        "Vláda jednala o dotaci/NNFS6 .",
        "Jednalo se o provokaci/NNFS4 .",
        "Obec nemá nárok na dotaci/NNFS4 .",
        "Závislost na dotaci/NNFS6 roste .",
        "Kurz zaměřený na komunikaci/NNFS4 začíná .",
        "Spolupracuje se/RV--7 školami .",
        "Smlouva podléhá schválení/NNNS3 .",
        "Hrozí vězení/NNNS1 .",
        "Živí se/P7 zpěvem .",
    ],
)
def test_valency_decides_where_endings_do_not(cs, sentence):
    check(cs, sentence)


@pytest.mark.parametrize(
    "sentence",
    ["Pekár/NNMS1 pečie žemle/NNFP4 .", "Išiel do novej/AAFS2 školy .", "Hovorili o novej/AAFS6 škole ."],
)
def test_slovak(sk, sentence):
    check(sk, sentence)


@pytest.mark.parametrize("method", METHODS)
def test_every_word_gets_one_of_its_readings(cs, method):
    forms = ["Xqzw", "", "\ud800", "a b", "12,5", "ženu", "x" * 5000, "<", "jarní", "jarní", "\t"]
    tagger = load_tagger(cs, method)
    assert tagger.choose([]) == []
    assert all(r in cs.analyze(form) for form, r in zip(forms, tagger.choose(forms), strict=True))


@pytest.mark.parametrize("method", ["hmm", "maxent", "perceptron", "serial"])
def test_a_sentence_of_ten_thousand_words_loses_nothing(cs, method):
    forms = ["šel", "do", "nové", "školy", "a"] * 2000
    readings = load_tagger(cs, method).choose(forms)
    assert [reading.form for reading in readings] == forms
    assert {reading.tag[:5] for reading in readings[3::5]} == {"NNFS2"}


def test_threads_agree_while_the_cache_overflows(cs, monkeypatch):
    sentences = [f"Do {number} nových škol chodí děti".split() for number in range(300)]
    expected = list(map(load_tagger(cs).choose, sentences))
    monkeypatch.setattr(stored, "CACHE_SIZE", 8)
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(load_tagger(cs).choose, sentences)) == expected


UNCOMPILED = """
import importlib.machinery as m, sys
sys.path_hooks.insert(0, lambda path: m.FileFinder(path, (m.SourceFileLoader, [".py"])) if path.endswith("linear") else exec("raise ImportError"))
import morph, morph.tagger.linear.search as search
assert search.__file__.endswith(".py")
for name in ("perceptron", "maxent"):
    print([token.tag for sentence in morph.load("cs").tag(sys.argv[1], tagger=name) for token in sentence])
"""  # noqa: E501


def test_plain_python_chooses_as_the_compiled_code_does(cs):
    text = (
        "Jarní práce, které město Xanadu v roce 2020 slíbilo, se kvůli počasí a stavení nové radnice zpozdí."
    )
    printed = subprocess.run(
        [sys.executable, "-c", UNCOMPILED, text], capture_output=True, text=True, check=True
    )
    assert printed.stdout.splitlines() == [
        str([token.tag for token in cs.tag(text, tagger=name)[0]]) for name in ("perceptron", "maxent")
    ]


class Nth(Tagger):
    def __init__(self, place):
        super().__init__(morph.load("cs").analyze)
        self.place = place

    def pick(self, lattice):
        return [readings[self.place] for readings in lattice]


A, B, C, D = (Reading("x", "x", tag.ljust(15, "-")) for tag in ("NNFS1", "NNFS2", "NNFS3", "VB"))


def test_vote_takes_the_majority_and_else_the_first():
    assert Vote([Nth(0), Nth(1), Nth(1)]).pick([[A, B, C]]) == [B]
    assert Vote([Nth(2), Nth(0), Nth(1)]).pick([[A, B, C]]) == [C]


def test_union_lets_the_judge_see_only_the_members_choices():
    assert Union([Nth(1), Nth(2)], RuleSet(), Nth(0)).pick([[A, B, C, D]]) == [B]


def test_rules_come_before_the_judge(write_file):
    rules = RuleSet.read([write_file("a.rules", "rule no-nominative\n  n: some N\n  delete ....1 from n\n")])
    assert Serial(rules, Nth(0)).pick([[A, D, B]]) == [D]
    assert Subpos(rules, Nth(0)).pick([[A, D, B]]) == [B]


def test_bad_names_and_files(cs, sk, polish_model, tmp_path):
    with pytest.raises(ModelError, match="neither a tagger"):
        load_tagger(cs, "hmn")
    with pytest.raises(ModelError, match="a tagger for 'cs', used with 'sk'"):
        load_tagger(sk, data_path("weights/cs.tagger"))
    with pytest.raises(ModelError, match="not a tagger"):
        load_tagger(cs, cs.path)
    with pytest.raises(ModelError, match="no tagger is shipped"):
        load_tagger(morph.load(polish_model))
    (tmp_path / "cut").write_bytes(data_path("weights/cs.tagger").read_bytes()[:-100])
    with pytest.raises(ModelError, match="damaged"):
        load_tagger(cs, tmp_path / "cut")


def test_a_capital_inside_a_sentence_makes_a_name(cs):
    sentences = cs.tag("Navštívili Písek a Tábor. Písek je mokrý.")
    assert [token.lemma for token in sentences[0][1:4]] == ["Písek", "a", "Tábor"]
    assert sentences[1][0].lemma == "písek"
