import random

import pytest

import morph


@pytest.mark.parametrize(
    ("language", "value", "gender", "case", "right"),
    [
        ("cs", 0, "I", 2, "nuly"),
        ("cs", 1, "N", 1, "jedno"),
        ("cs", 2, "F", 4, "dvě"),
        ("cs", -5, "I", 1, "minus pět"),
        ("cs", 22, "M", 3, "dvaceti dvěma"),
        ("cs", 41, "F", 6, "jednačtyřiceti"),
        ("cs", 200, "I", 6, "dvou stech"),
        ("cs", 500, "I", 7, "pěti sty"),
        ("cs", 1984, "I", 1, "tisíc devět set osmdesát čtyři"),
        ("cs", 3000, "F", 3, "třem tisícům"),
        ("cs", 22000, "F", 1, "dvacet dva tisíc"),
        ("cs", 1001000, "F", 1, "jeden milion jeden tisíc"),
        ("cs", 2_005_000_000, "M", 1, "dvě miliardy pět milionů"),
        ("sk", 3, "M", 1, "traja"),
        ("sk", 7, "M", 4, "siedmich"),
        ("sk", 25, "F", 7, "dvadsiatimi piatimi"),
        ("sk", 31, "F", 2, "tridsaťjeden"),
        ("sk", 2222, "F", 1, "dvetisícdvestodvadsaťdva"),
        ("sk", 5_000_100, "I", 1, "päť miliónov sto"),
        ("sk", 2_000_000_000, "I", 3, "dvom miliardám"),
    ],
)
def test_cardinals(language, value, gender, case, right):
    assert morph.load(language).spell(value, gender=gender, case=case) == right


@pytest.mark.parametrize(
    ("language", "value", "gender", "case", "right"),
    [
        ("cs", 21, "F", 2, "dvacáté první"),
        ("cs", 300, "N", 6, "třístém"),
        ("cs", 2025, "I", 2, "dvoutisícího dvacátého pátého"),
        ("cs", 1_000_000, "M", 4, "miliontého"),
        ("sk", 28, "I", 2, "dvadsiateho ôsmeho"),
        ("sk", 125, "F", 1, "stodvadsiata piata"),
        ("sk", 1000, "N", 1, "tisíce"),
    ],
)
def test_ordinals(language, value, gender, case, right):
    assert morph.load(language).spell(value, gender=gender, case=case, ordinal=True) == right


def test_an_ordinal_in_the_plural(cs):
    assert cs.spell(90, gender="N", number="P", case=6, ordinal=True) == "devadesátých"


@pytest.mark.parametrize("language", ["cs", "sk"])
@pytest.mark.parametrize("ordinal", [False, True])
def test_no_two_numbers_are_spelled_alike(language, ordinal):
    chance, model = random.Random(0), morph.load(language)
    values = {int("".join(chance.choices("00001125", k=chance.randint(1, 15)))) for _ in range(300)}
    for gender, case in zip("MIFNMIF", range(1, 8), strict=True):
        spelled = {model.spell(value, gender=gender, case=case, ordinal=ordinal) for value in values}
        assert len(spelled) == len(values)


@pytest.mark.parametrize("language", ["cs", "sk"])
def test_a_numeral_in_one_word_analyzes(language):
    model = morph.load(language)
    for value in range(21, 1_000_000, 7919):
        word = model.spell(value).replace(" ", "")
        assert model.analyze(word)[0].tag[0] == "C", word


@pytest.mark.parametrize(
    "arguments", [{"value": 1.5}, {"value": 10**15}, {"value": 1, "gender": "X"}, {"value": 1, "case": 8}]
)
def test_what_cannot_be_spelled(cs, arguments):
    with pytest.raises(morph.MorphError):
        cs.spell(**arguments)
