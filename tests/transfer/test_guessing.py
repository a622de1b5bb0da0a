import pytest

from cz_sk_transfer import Translator
from cz_sk_transfer.guessing.derivation import Derivation
from cz_sk_transfer.guessing.names import Names
from cz_sk_transfer.guessing.sounds import END, START, Sounds, marked
from cz_sk_transfer.pair import load_pair
from morph import Reading

BASES = {
    "zamknout": "zamknúť",
    "dělat": "robiť",
    "lékař": "lekár",
    "matka": "matka",
    "rychlý": "rýchly",
    "letý": "ročný",
    "denní": "denný",
    "-denní": "dňový",
}


@pytest.mark.parametrize(
    ("lemma", "tag", "expected"),
    [
        ("přemalovat", "Vf--------A----", None),
        ("předělat", "Vf--------A----", "prerobiť"),
        ("dělání", "NNNS1-----A----", "robenie"),
        ("dělající", "AGIS1-----A----", "robiaci"),
        ("zamknutý", "AAIS1----1A----", "zamknutý"),
        ("lékařův", "AUIS1M---------", "lekárov"),
        ("matčin", "AUIS1F---------", "matkin"),
        ("lékařka", "NNFS1-----A----", "lekárka"),
        ("rychlost", "NNFS1-----A----", "rýchlosť"),
        ("32letý", "AAIS1----1A----", "32-ročný"),
        ("pětidenní", "AAIS1----1A----", "päťdňový"),
    ],
)
def test_a_derived_word_goes_through_its_base(lemma, tag, expected):
    assert (
        Derivation(load_pair(), lambda base, _: BASES.get(base.rstrip("-123"))).lemma(lemma, tag) == expected
    )


@pytest.mark.parametrize(
    ("form", "lemma", "tag", "expected"),
    [
        ("Dvořákem", "Dvořák", "NNMS7", "Dvořákom"),
        ("Dvořákovou", "Dvořáková", "NNFS4", "Dvořákovú"),
        ("Dvořákové", "Dvořáková", "NNFS2", "Dvořákovej"),
        ("Dvořákův", "Dvořákův", "AUIS1", "Dvořákov"),
        ("Svobody", "Svoboda", "NNMS2", "Svobodu"),
        ("Vsetíně", "Vsetín", "NNIS6", "Vsetíne"),
        ("Salem", "Salem", "NNIS7", "Salem"),
    ],
)
def test_a_name_keeps_its_stem(form, lemma, tag, expected):
    assert Names(load_pair()).form(Reading(form, lemma, tag.ljust(15, "-"))) == expected


@pytest.mark.parametrize(
    ("czech", "part_of_speech", "slovak"),
    [
        ("koagulace", "N", "koagulácia"),
        ("přetvořit", "V", "pretvoriť"),
        ("tribální", "A", "tribálny"),
        ("birmánský", "A", "birmánsky"),
    ],
)
def test_the_likeliest_cognate(czech, part_of_speech, slovak):
    assert Sounds(load_pair()).cognate(czech, part_of_speech) == slovak


def test_the_cheapest_path_costs_what_pyninis_shortest_does():
    pynini = pytest.importorskip("pynini")
    from scripts.library.dictionary.cognates import CLASSES, SOUNDS, sound_transducer

    words = "průmysl čtyřúhelník společenství procházet sloužit nejistota stříbrný vnitřně kůň x"
    texts = [marked(word, kind) for word in words.split() for kind in CLASSES]
    sounds = sound_transducer({*"".join(texts), START, END})
    for text in texts:
        lattice = pynini.compose(pynini.accep(text, token_type="utf8"), sounds)
        cost, slovak = SOUNDS.cheapest_path(text)
        assert cost == pytest.approx(best_cost(pynini, lattice), abs=1e-3)
        # Paths may tie, so ours need only be one of the best.
        ours = pynini.compose(lattice, pynini.accep(slovak, token_type="utf8"))
        assert cost == pytest.approx(best_cost(pynini, ours), abs=1e-3)


def best_cost(pynini, lattice):
    paths = pynini.shortestpath(lattice).paths(input_token_type="utf8", output_token_type="utf8")
    return float(paths.weight())


@pytest.mark.parametrize("word", ["getValue", "LibreOffice", "array", "max_den"])
def test_identifiers_and_foreign_words_stay(translator, word):
    assert translator.translate(f"Použijte funkci {word}.") == f"Použite funkciu {word}."


def test_what_was_translated_before_does_not_change_a_word():
    known, unknown = (Reading("řeřab", "řeřab", "NNIS1-----A----", source=s) for s in ("lexicon", "unknown"))
    translator = Translator()
    assert [translator.transfer([each])[0].form for each in (known, unknown)] == ["rerab", "řeřab"]
