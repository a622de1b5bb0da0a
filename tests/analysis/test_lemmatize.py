from concurrent.futures import ThreadPoolExecutor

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


def test_the_one_path_gives_what_the_graph_does_and_in_its_order(cs):
    image = cs._image
    graph = image._transducer("analyzer", lambda letter: {letter, letter.upper()})
    lemmas = sorted({row.partition("\t")[0] for row in image.entries.rows()})[::1500]
    lemmas += ["rada", "Rada", "nést", "nerv", "být"]
    forms = {reading.form for lemma in lemmas for reading in cs.generate(lemma)}
    words = [word for form in sorted(forms) for word in (form, form.capitalize(), form.upper(), form[:-1])]
    assert len(forms) > 1000
    assert [image.analyzer.analyze(word, word) for word in words] == [graph.analyze(w, w) for w in words]
    assert image.analyzer.lemmas(words) == graph.lemmas(words)


def test_threads_share_a_model(cs):
    lists = [[form] * 2000 for form in ("housek", "Praze", "nejlepšími", "lidé")]
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(cs.lemmatize, lists))
    assert list(map(set, found)) == [{"houska"}, {"Praha"}, {"dobrý"}, {"člověk"}]


def test_own_words_come_first(write_file):
    model = morph.load("cs", lexicon=write_file("my.lex", "blorba žena\nhousek hrad\n"))
    assert model.lemmatize(["blorbou", "housek", "Praze"], guess=False) == ["blorba", "housek", "Praha"]


@pytest.mark.parametrize("words", ["housky", ["housky", None], [float("nan")]])
def test_anything_but_a_list_of_words_is_refused(cs, words):
    with pytest.raises(TypeError):
        cs.lemmatize(words)
