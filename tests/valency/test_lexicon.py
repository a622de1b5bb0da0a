import pytest

import morph
from morph import valency
from morph.errors import FormatError
from morph.sources import Sources, bare_lemma
from morph.valency.verbs import Classifier

TAGS = {"processual": "AG", "resultative": "AM", "passive": "AA"}


@pytest.fixture
def small(write):
    verbs = write(
        "bát se <v>hPTc2,hPTc4r{o}",
        "ptát se <v>hPc2,hPc2-hTc4r{na}",
        "všimnout si <v>hPTc2",
        "učit <v>hPc4-inf",
        "učit se <v>hTc3",
    )
    return valency.load(verbs, adjectives=write("plný <v>,hTc2", name="adjectives.brief"))


def test_can_must_and_cannot(small):
    assert small.must("2") == {"ptát", "ptající", "všimnout", "všimnuvší"}
    assert small.can("2") == small.must("2") | {"bát", "bojící", "plný"}
    assert small.cannot("2") == {"učit", "učící", "učený"}


def test_a_complement_may_name_a_preposition_an_animacy_or_another_slot(small):
    assert small.can("o+4") == small.can("c4r{o}") == {"bát", "bojící"}
    assert small.can("4") == {"učit", "učící"}
    assert "ptát" in small.can("hPc2") - small.can("hTc2")
    assert small.must("inf") == {"učený"}


def test_reflexives_can_be_judged_apart(small):
    assert small.must("3") == set()
    assert small.must("3", split_reflexives=True) == {"učit se", "učící se"}


@pytest.mark.parametrize("complement", ["9", "genitive", "do+", ""])
def test_a_wrong_complement_is_an_error(small, complement):
    with pytest.raises(FormatError):
        small.cannot(complement)


def test_reflexive_only(small):
    assert small.reflexive_only() == {"bát", "ptát", "všimnout"}
    assert small.reflexive_only("si") == {"všimnout"}


def test_the_shipped_lists():
    lexicon = valency.load()
    assert {"plný", "bát", "bojící"} <= lexicon.can("2")
    assert "smát" in lexicon.reflexive_only()
    assert "mýt" not in lexicon.reflexive_only()


@pytest.mark.parametrize(
    ("form", "found"),
    [
        ("Nebojí", [("bát se", "verb")]),
        ("se učíme", [("učit se", "verb")]),
        ("učil", [("učit", "verb"), ("učit se", "verb")]),
        ("bojícího", [("bojící se", "processual")]),
        ("plnějším", [("plný", "underived")]),
        ("houska", []),
    ],
)
def test_show_takes_any_form(small, form, found):
    assert [(word.headword, word.kind) for word in small.show(form)] == found


def test_show_gives_the_origin_of_a_word_without_frames(small):
    (word,) = small.show("udělavšímu")
    assert (word.kind, word.frames) == ("resultative", ())
    assert [(verb.lemma, verb.aspect, verb.pattern) for verb in word.verbs] == [("udělat", "D", "t")]


@pytest.mark.parametrize(
    ("adjective", "verb"),
    [
        ("dělající", "dělat"),
        ("vzatý", "vzít"),
        ("zemřelý", "zemřít"),
        ("narozený", "narodit se"),
        ("stavší", "stát se"),
    ],
)
def test_an_adjective_leads_back_to_its_verb(small, adjective, verb):
    assert [origin.headword for origin in small.origins(adjective)] == [verb]


@pytest.mark.parametrize("adjective", ["mladý", "zkušený", "dělavší", "udělající"])
def test_other_adjectives_lead_nowhere(small, adjective):
    assert small.origins(adjective) == []


def test_each_shipped_adjective_inflects_with_the_tag_of_its_kind():
    czech = morph.load("cs")
    missing = []
    for word in valency.derive().adjectives:
        dative = czech.generate(word.lemma, TAGS[word.kind] + "MS3", guess=False)
        if not dative or word.lemma not in [
            bare_lemma(r.lemma) for r in czech.analyze(dative[0].form, guess=False)
        ]:
            missing.append(word.lemma)
    assert missing == []


def test_written_verbs_have_the_aspects_of_the_table():
    classifier = Classifier()
    written = [entry for entry in Sources.shipped("cs").entries(generated=False) if entry.get("aspect")]
    verbs = [(entry, verb) for entry in written if (verb := classifier.classify(entry.lemma))]
    assert len(verbs) > 20
    assert [entry.lemma for entry, verb in verbs if verb.aspect not in (entry.get("aspect"), "O")] == []
