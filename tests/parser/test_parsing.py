import pickle
import random
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import morph
from morph.errors import ModelError
from morph.parser import load_parser
from morph.parser.statistical import LONGEST_PIECE
from morph.trees import fault

WORDS = "se v bez nové stavení ženu je které staví pět a , byl že ( ) „ . 12 xqz 😀 aby nač"


def edges(tokens):
    """Each word as form>relation>head, without subtypes."""
    forms = ["0", *(token.form for token in tokens)]
    return {f"{t.form}>{t.relation.partition(':')[0]}>{forms[t.head]}" for t in tokens}


@pytest.mark.parametrize(
    ("language", "text", "expected"),
    [
        ("cs", "Pekař peče housky.", "Pekař>nsubj>peče peče>root>0 housky>obj>peče .>punct>peče"),
        ("cs", "Ten dům je velmi starý.", "Ten>det>dům dům>nsubj>starý je>cop>starý velmi>advmod>starý"),
        (
            "cs",
            "Muž, který přišel, koupil knihu a časopis.",
            "přišel>acl>Muž časopis>conj>knihu a>cc>časopis",
        ),
        (
            "cs",
            "Řekl, že jsme přišli do školy.",
            "přišli>ccomp>Řekl že>mark>přišli jsme>aux>přišli do>case>školy",
        ),
        ("cs", "Dřevěná židle s opěradlem", "židle>root>0 Dřevěná>amod>židle opěradlem>nmod>židle"),
        ("cs", "Seznam použité literatury", "Seznam>root>0 literatury>nmod>Seznam použité>amod>literatury"),
        ("sk", "Včera som kúpil novú knihu.", "som>aux>kúpil knihu>obj>kúpil novú>amod>knihu"),
        ("sk", "Drevená stolička s operadlom", "stolička>root>0 operadlom>nmod>stolička s>case>operadlom"),
    ],
)
def test_plain_sentences_get_the_tree_of_the_guidelines(language, text, expected):
    (tokens,) = morph.load(language).parse(text)
    assert set(expected.split()) <= edges(tokens)


@pytest.mark.parametrize("parser", [None, "bound"])
def test_any_words_give_one_tree(cs, parser):
    chance = random.Random(3)
    for length in [1, 2, 3, *chance.choices(range(4, 40), k=60), LONGEST_PIECE + 1, 1000]:
        tokens = cs.parse_words(chance.choices(WORDS.split(), k=length), parser=parser)
        assert fault([token.head for token in tokens]) is None
        assert [token.relation == "root" for token in tokens] == [token.head == 0 for token in tokens]
        assert min(token.head for token in tokens) == 0


def test_nothing_gives_nothing(cs):
    assert cs.parse("") == cs.parse_words([]) == cs.attach([]) == []


def test_a_tree_depends_on_neither_neighbours_nor_threads(cs):
    texts = ["Pekař peče housky.", "Řekl, že přijde, až bude mít čas.", "Cena bez daně."]
    alone = [cs.attach(cs.tag(text)[0]) for text in texts]
    assert [[(t.head, t.relation) for t in tokens] for tokens in cs.parse(" ".join(texts))] == alone
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda text: cs.attach(cs.tag(text)[0]), texts * 20)) == alone * 20


def test_a_parser_keeps_nothing_of_earlier_sentences(cs):
    chance, used = random.Random(5), load_parser("cs")
    for length in [LONGEST_PIECE, 2, 2, *chance.choices(range(2, 20), k=30)]:
        tokens = cs.tag_words(chance.choices(WORDS.split(), k=length))
        assert used.attach(tokens) == load_parser("cs").attach(tokens)


def test_a_token_keeps_its_edge_and_a_tagged_one_has_none(cs):
    token = cs.parse_words(["nový", "dům"])[0]
    assert pickle.loads(pickle.dumps(token)).as_dict().items() >= {"head": 2, "relation": "amod"}.items()
    assert "head" not in cs.tag_words(["nový", "dům"])[0].as_dict()


def test_a_bound_head_is_kept_against_the_weights(cs):
    tokens = cs.tag_words(["Nový", "pekař", "peče", "housky"])
    assert load_parser("cs").attach(tokens)[0][0] == 2
    assert load_parser("cs").attach(tokens, [3, 0, 0, 0])[0][0] == 3


@pytest.mark.parametrize(
    ("language", "name", "message"),
    [
        ("cs", "best", "neither a parser"),
        ("sk", "rules", "no rules of syntax"),
        ("xx", None, "no parser is shipped"),
        ("sk", morph.resources.data_path("weights/cs.parser"), "a parser for 'cs'"),
        ("cs", morph.resources.data_path("weights/cs.tagger"), "a compiled tagger, not a parser"),
    ],
)
def test_a_wrong_parser_is_refused(language, name, message):
    with pytest.raises(ModelError, match=message):
        load_parser(language, name)


def test_plain_python_gives_the_same_tree(cs):
    text = "Tu knihu, kterou jsem včera chtěl koupit, už nemají."
    code = f"""
import os, sys
from importlib.machinery import FileFinder, SourceFileLoader
import morph
folder = morph.__path__[0] + "/parser/beam".replace("/", os.sep)
sys.path_importer_cache[folder] = FileFinder(folder, (SourceFileLoader, [".py"]))
print([(token.head, token.relation) for token in morph.load("cs").parse({text!r})[0]])
assert sys.modules["morph.parser.beam.search"].__file__.endswith(".py")
"""
    run = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True)
    assert run.stdout == f"{cs.attach(cs.tag(text)[0])}\n"
