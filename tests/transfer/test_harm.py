"""What is not Czech, or is no word, stays as it is."""

import pytest


@pytest.mark.parametrize(
    "text",
    [
        "This is not a valid copy of the file.",
        "Thank you for your order.",
        "Tovar vám odošleme zajtra ráno.",
        "Nie je to pre mňa ťažké.",
    ],
)
def test_a_sentence_in_another_language_stays(translator, text):
    assert translator.translate(f"Mám housku. {text} Mám housku.") == f"Mám žemľu. {text} Mám žemľu."
    assert {each.origin for each in translator.align(text)[0]} == {"foreign"}


@pytest.mark.parametrize(
    ("czech", "slovak"),
    [
        ("Prosim, poslete mi fakturu.", "Prosím, pošlite mi faktúru."),
        ("Zitra prijdu pozde.", "Zajtra prídem neskoro."),
        ("Ministr to uvedl v rozhovoru pro rozhlas.", "Minister to uviedol v rozhovore pre rozhlas."),
        ("Koupil jsem album The Wall.", "Kúpil som album The Wall."),
        ("Hra Call of Duty je ve slevě.", "Hra Call of Duty je v zľave."),
        ("Model ZIDLE-12 váží 5 kg.", "Model ZIDLE-12 váži 5 kg."),
        ("Spusťte příkaz s volbou --force.", "Spustite príkaz s voľbou --force."),
    ],
)
def test_czech_is_translated_around_what_stays(translator, czech, slovak):
    assert translator.translate(czech) == slovak
