"""The inferred frames, and the lists that must not rest on what they leave out."""

import pytest

from morph import valency
from scripts.library.valency.observation import Observations
from scripts.library.valency.relatives import Relatives


@pytest.fixture(scope="module")
def lexicon():
    return valency.load()


def test_ten_thousand_verbs_have_frames(lexicon):
    assert len({word.lemma for word in lexicon.words if word.kind == "verb"}) >= 10_000


@pytest.mark.parametrize(
    ("complement", "word"),
    [("4", "vytesat"), ("3", "imponovat"), ("2", "nabažit"), ("od+2", "odlepit"), ("3", "imponující")],
)
def test_an_inferred_word_is_listed_for_what_it_has(lexicon, complement, word):
    assert word in lexicon.inferred
    assert word in lexicon.can(complement)


def test_an_inferred_word_is_not_listed_for_what_it_lacks(lexicon):
    assert not lexicon.inferred & (lexicon.cannot("4") | lexicon.must("4") | lexicon.reflexive_only())


def test_a_seldom_frame_keeps_a_written_verb_out_of_the_lists(lexicon):
    assert {"telefonovat", "telefonující"}.isdisjoint(lexicon.cannot("4"))  # telefonovat zprávu
    assert "mračit" not in lexicon.reflexive_only()  # mračit čelo
    assert "existovat" in lexicon.cannot("4")
    assert "bát" in lexicon.reflexive_only("se")


def test_a_users_verbs_are_taken_as_complete(tmp_path):
    (path := tmp_path / "mine.brief").write_text("telefonovat <v>hPc3\n", encoding="utf-8")
    assert "telefonovat" in valency.load(path).cannot("4")


def test_partners_are_found_across_a_change_of_vowel():
    relatives = Relatives({"vyrobit": "D", "vyrábět": "N", "malovat": "N", "dělat": "N", "dělávat": "N"})
    assert relatives.partners == {
        "vyrobit": {"vyrábět"},
        "vyrábět": {"vyrobit"},
        "dělat": {"dělávat"},
        "dělávat": {"dělat"},
    }


def test_parsed_text_shows_the_particle_and_the_preposition(tmp_path):
    rows = [
        "1 Těší těšit VERB VB-S---3P-AA--- _ 0 root _ _",
        "2 se se PRON P7-X4---------- _ 1 expl:pv _ _",
        "3 na na ADP RR--4---------- _ 4 case _ _",
        "4 jaro jaro NOUN NNNS4-----A---- _ 1 obl:arg _ _",
    ]
    (path := tmp_path / "text.conllu").write_text("\n".join(rows).replace(" ", "\t"), encoding="utf-8")
    observed = Observations([path])
    assert observed.usual(("těšit", "se"), 1, 0.5) == ["hPTc4r{na}"]
    assert observed.usual(("těšit", None), 1, 0.5) == []
