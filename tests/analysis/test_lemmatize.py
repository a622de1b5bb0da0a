import pytest

import morph

# Ambiguous words, capitals, Roman numerals, shapes, loose accents, a soft hyphen, and words to guess.
AWKWARD = ["ženu", "stát", "je", "PRAZE", "Housky", "I", "MIX", "DI", "12,5", "?", "tzv.", "", "z\u030cena"]
AWKWARD += ["hous\xadky", "blorbičkami", "Blorblandovi", "a" * 500]


@pytest.mark.parametrize(
    ("language", "words", "lemmas"),
    [
        ("cs", "housek Praze lidé nejlepšími nedělali", "houska Praha člověk dobrý dělat"),
        ("sk", "žien Bratislave robili", "žena Bratislava robiť"),
    ],
)
def test_lemmas(language, words, lemmas):
    assert morph.load(language).lemmatize(iter(words.split())) == lemmas.split()


@pytest.mark.parametrize("guess", [True, False])
def test_the_lemma_is_that_of_the_first_reading(cs, guess):
    lemmas = ("žena", "hnát", "stát", "být", "mít", "můj", "rád", "pila", "jíst", "dobrý", "tři", "plný")
    words = AWKWARD + [reading.form for lemma in lemmas for reading in cs.generate(lemma)]
    assert cs.lemmatize(words, guess=guess) == [cs.analyze(word, guess=guess)[0].lemma for word in words]


def test_own_words_come_first(write_file):
    model = morph.load("cs", lexicon=write_file("my.lex", "blorba žena\nhousek hrad\n"))
    assert model.lemmatize(["blorbou", "housek", "Praze"], guess=False) == ["blorba", "housek", "Praha"]


@pytest.mark.parametrize("words", ["housky", ["housky", None], [float("nan")]])
def test_anything_but_a_list_of_words_is_refused(cs, words):
    with pytest.raises(TypeError):
        cs.lemmatize(words)
