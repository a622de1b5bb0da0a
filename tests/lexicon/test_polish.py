import pytest

import morph
from morph.errors import ModelError


def test_there_is_no_tagger():
    with pytest.raises(ModelError, match="no tagger is shipped for 'pl'"):
        morph.load("pl").tag("Ala ma kota.")


@pytest.mark.parametrize(
    ("count", "form"), [(1, "książka"), (3, "książki"), (12, "książek"), (22, "książki")]
)
def test_counting(count, form):
    assert morph.load("pl").agree("książka", count)[0].form == form


@pytest.mark.parametrize(("form", "lemma"), [("mam", "mieć"), ("ludzi", "człowiek"), ("wyższego", "wysoki")])
def test_likeliest_lemma(form, lemma):
    assert morph.load("pl").analyze(form)[0].lemma == lemma
