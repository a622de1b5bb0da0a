import pickle

import pytest

import morph


@pytest.fixture
def own(write_file):
    return lambda text, **options: morph.load("cs", lexicon=write_file("my.lex", text, **options))


def forms(readings):
    return [reading.form for reading in readings]


def test_an_entry_analyzes_and_generates(own, cs):
    model = own("blorba žena\n")
    assert [(r.lemma, r.tag[:5], r.source) for r in model.analyze("Blorbou")] == [
        ("blorba", "NNFS7", "lexicon")
    ]
    assert forms(model.generate("blorba", "NNFS3")) == ["blorbě"]
    assert forms(pickle.loads(pickle.dumps(model)).generate("blorba", "NNFS3")) == ["blorbě"]
    assert cs.generate("blorba", "NNFS3") == []


@pytest.mark.parametrize(
    ("line", "pattern", "form"),
    [
        ("žbluska like houska", "NNFP2", "žblusek"),
        ("kyberčlověk like člověk", "NNMP1", "kyberlidé"),
        ("robodům like dům", "NNIS2", "robodomu"),
        ("zblorbovat like kupovat", "VB-S---3P-N", "nezblorbuje"),
    ],
)
def test_like_a_known_word(own, line, pattern, form):
    assert own(line).generate(line.split()[0], pattern)[0].form == form


def test_an_entry_hides_the_shipped_word_of_its_kind(own):
    model = own("houska žena ...P2=houskek")
    assert forms(model.generate("houska", "NNFP2")) == ["houskek"]
    assert model.analyze("housek", guess=False)[0].source == "unknown"
    assert [entry.paradigm for entry in model.entries("houska")] == ["žena"]


def test_a_word_of_another_gender_or_part_of_speech_stays(own):
    assert forms(own("hrad pán").generate("hrad", "NN.S2")) == ["hrada", "hradu"]
    model = own("stát hrad ...S6=státi")
    assert forms(model.generate("stát-1", "NNIS6")) == []
    assert forms(model.generate("stát", "NNIS6")) == ["státi"]
    assert "stojí" in forms(model.generate("stát", "VB-S---3P-A"))


def test_none_removes_a_word(own):
    model = own("míle none")
    assert "míle" not in [reading.lemma for reading in model.analyze("mil")]
    assert model.generate("míle") == model.entries("míle") == []


def test_a_lexicon_saved_on_windows(own):
    assert own("žšbluťka like houska\r\n", encoding="cp1250").analyze("žšbluťkou")[0].source == "lexicon"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("a like blorba", "not a lemma"),
        ("blorbát like stát", "ambiguous"),
        ("blorba ženka", "unknown paradigm"),
    ],
)
def test_a_bad_line(own, line, cause):
    with pytest.raises(morph.FormatError, match=rf"my\.lex:2: .*{cause}"):
        own(f"# mine\n{line}\n")
