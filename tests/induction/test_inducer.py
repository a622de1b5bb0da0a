import pytest

from morph.induction import Inducer
from morph.sources import Sources


@pytest.fixture
def grammar(polish_sources):
    return Sources((polish_sources,)).grammar


def test_the_attested_paradigm_wins(grammar):
    best = Inducer(grammar, {"córka", "córek", "córce"}).rank("córka")[0]
    assert best.word.entry.paradigm == "matka"
    assert sorted(best.found) == ["córce", "córek", "córka"]


def test_learning_explains_each_form_once(grammar):
    words = {"szyba", "szyby", "szybie", "szybą", "stary", "stara", "stare", "xyz"}
    learned = Inducer(grammar, words, penalty=0.05).learn(words)
    assert {str(fit.word.entry) for fit in learned} == {"szyba\tryba", "stary\tnowy"}
