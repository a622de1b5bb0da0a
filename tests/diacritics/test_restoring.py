import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import morph
from morph.image.morphology import without_diacritics


@pytest.mark.parametrize(
    ("language", "text"),
    [
        ("cs", "Dobrý den, děkuji za zprávu."),
        ("cs", "Ten byt musí být prázdný."),
        ("cs", "Řekl, že přijede ze Zlína."),
        ("cs", "POZOR, ČERSTVĚ NATŘENO"),
        ("cs", "Pište na podpora@priklad.cz\r\n\r\n\tnebo otevřete zprava.txt."),
        ("sk", "Ďakujem, objednávka už prišla."),
    ],
)
def test_accents_come_back(language, text):
    assert morph.load(language).restore_diacritics(without_diacritics(text)) == text


def test_a_word_with_an_accent_stays(cs):
    assert cs.restore_diacritics("prilis žlutoucky kun") == "příliš žlutoucky kůň"


def test_text_that_has_its_accents_stays(cs):
    text = "Každá rada má být dobře míněná."
    assert cs.restore_diacritics(text) == text


def test_a_users_word_is_restored(write_file):
    model = morph.load("cs", lexicon=write_file("my.lex", "žblůňka like houska"))
    assert model.restore_diacritics("bez zblunky") == "bez žblůňky"


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.text() | st.text("aceinrsuzAZ1 .-\n\u030c"))
def test_only_accents_change(text):
    restored = morph.load("cs").restore_diacritics(text)
    assert len(restored) == len(text)
    assert without_diacritics(restored) == without_diacritics(text)
