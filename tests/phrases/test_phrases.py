import unicodedata
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import morph

ROWS = [
    line.split("\t")
    for path in sorted(Path(__file__).parent.glob("*.tsv"))
    for line in path.read_text(encoding="utf-8").splitlines()[1:]
]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: " ".join(row[:3]))
def test_tables(row):
    language, text, case, *right = row
    assert morph.load(language).inflect(text, case=case)[0].form in right


@pytest.mark.parametrize(
    ("language", "preposition", "text", "right"),
    [
        ("cs", "v", "Zlín", "ve Zlíně"),
        ("cs", "ve", "Hradec Králové", "v Hradci Králové"),
        ("cs", "V", "Francie", "Ve Francii"),
        ("cs", "v", "Srbsko", "v Srbsku"),
        ("cs", "v", "Třebíč", "v Třebíči"),
        ("cs", "v", "třetí patro", "ve třetím patře"),
        ("cs", "s", "Zuzana Malá", "se Zuzanou Malou"),
        ("cs", "k", "Karel", "ke Karlovi"),
        ("cs", "z", "Plzeň", "z Plzně"),
        ("cs", "do", "Kolín", "do Kolína"),
        ("sk", "z", "Zvolen", "zo Zvolena"),
        ("sk", "v", "Martin", "v Martine"),
        ("sk", "s", "Martin", "s Martinom"),
        ("sk", "k", "Katarína", "ku Kataríne"),
    ],
)
def test_a_preposition(language, preposition, text, right):
    assert morph.load(language).inflect(text, preposition=preposition)[0].form == right


def test_a_preposition_with_another_case(cs):
    assert cs.inflect("velký stůl", preposition="na", case=4)[0].form == "na velký stůl"
    with pytest.raises(morph.TagError, match="which case"):
        cs.inflect("stůl", preposition="navzdoryx")


@pytest.mark.parametrize(
    ("language", "pairs"),
    [
        ("cs", "Novák Nováková Svoboda Svobodová Černý Černá Vaněk Vaňková Havel Havlová Němec Němcová"),
        ("cs", "Krejčí Krejčí Janů Janů Bartoň Bartoňová Purkyně Purkyňová Kowalski Kowalská Malá Malá"),
        ("sk", "Kováč Kováčová Varga Vargová Čierny Čierna Veselý Veselá Szabó Szabóová Hraško Hrašková"),
    ],
)
def test_a_womans_surname(language, pairs):
    men, women = pairs.split()[::2], pairs.split()[1::2]
    assert [morph.load(language).inflect(man, feminine=True)[0].form for man in men] == women


def test_a_womans_surname_in_a_name(cs):
    assert cs.inflect("paní Jana Novák", feminine=True, case=3)[0].form == "paní Janě Novákové"


def test_a_given_gender(cs):
    assert cs.inflect("Nikola Petrů", case=3, gender="F")[0].form == "Nikole Petrů"
    assert cs.inflect("Nikola Petrů", case=3, gender="M")[0].form == "Nikolovi Petrů"
    assert cs.inflect("Kovalčuk", case=3, gender="F")[0].form == "Kovalčuk"


@pytest.mark.parametrize(
    ("language", "text", "count", "case", "right"),
    [
        ("cs", "nová zpráva", 5, 1, "nových zpráv"),
        ("cs", "Nová zpráva", 2, 1, "Nové zprávy"),
        ("cs", "malé dítě", 3, 1, "malé děti"),
        ("cs", "spokojený zákazník", 4, 1, "spokojení zákazníci"),
        ("cs", "položka v košíku", 10, 7, "položkami v košíku"),
        ("cs", "pracovní den", 1.5, 1, "pracovního dne"),
        ("cs", "nové zprávy", 1, 4, "novou zprávu"),
        ("sk", "veľký pes", 2, 1, "veľké psy"),
        ("sk", "nová správa", 5, 1, "nových správ"),
    ],
)
def test_a_phrase_after_a_number(language, text, count, case, right):
    assert morph.load(language).agree(text, count, case=case)[0].form == right


def test_spaces_stay_and_letters_are_composed(cs):
    text = unicodedata.normalize("NFD", " Jiří\u00a0Král  ")
    assert cs.inflect(text, case=3)[0].form == " Jiřímu\u00a0Královi  "


def test_a_phrase_with_nothing_to_decline_comes_back_as_unknown(cs):
    assert [(r.form, r.source) for r in cs.inflect("12 / 5", case=2)] == [("12 / 5", "unknown")]


def test_a_phrase_has_no_tense(cs):
    with pytest.raises(morph.TagError, match="a phrase takes"):
        cs.inflect("nová zpráva", tense="R")


PIECES = [
    "Jan",
    "Malá",
    "paní",
    "pan",
    "Ing.",
    "a",
    ",",
    "-",
    " ",
    " ",
    " ",
    "5",
    "²",
    "pět",
    "Xy",
    "v",
    "Brno",
    "ß",
]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.lists(st.sampled_from(PIECES)).map("".join) | st.text(max_size=12), st.booleans())
def test_any_text_gets_an_answer(text, feminine):
    for reading in morph.load("cs").inflect(text, case=7, feminine=feminine):
        assert len(reading.form.split()) == len(text.split())
