import pytest

from cz_sk_transfer import Translator


@pytest.fixture(scope="module")
def translator():
    return Translator(pair="cs-pl")


@pytest.mark.parametrize(
    ("czech", "polish"),
    [
        ("Obchod je ve sklepě.", "Sklep jest w piwnicy."),
        ("Máme čerstvý chléb.", "Mamy świeży chleb."),
        ("Cítím zápach, ne vůni.", "Czuję smród, nie zapach."),
        ("Přijede v květnu nebo v dubnu.", "Przyjedzie w maju lub w kwietniu."),
        ("Hledám jahody.", "Szukam truskawek."),
    ],
)
def test_false_friends(translator, czech, polish):
    assert translator.translate(czech) == polish


@pytest.mark.parametrize(
    ("czech", "polish"),
    [
        ("Jsem z České republiky.", "Jestem z Republiki Czeskiej."),
        ("Přidej strouhanku.", "Dodaj bułkę tartą."),
        ("Známe datum splatnosti.", "Znamy termin płatności."),
    ],
)
def test_an_adjective_after_its_noun_inflects_and_a_genitive_does_not(translator, czech, polish):
    assert translator.translate(czech) == polish
