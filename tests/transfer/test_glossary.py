import pickle

import pytest

from cz_sk_transfer import Translator
from morph import FileError, FormatError


@pytest.fixture
def with_glossary(write_file):
    return lambda text, encoding="utf-8": Translator(write_file("glossary.csv", text, encoding))


def test_a_word_wins_over_the_dictionary_and_takes_its_attributes_along(with_glossary):
    assert with_glossary("houska\trožok\n").translate("Koupil malou housku.") == "Kúpil malý rožok."


def test_a_term_inflects_in_part(with_glossary):
    translator = with_glossary("nová kniha o zvířatech\tveľký atlas zvierat\n")
    assert translator.translate("Četl o nové knize o zvířatech.") == "Čítal o veľkom atlase zvierat."


def test_a_word_wins_over_a_shipped_term_that_holds_it(with_glossary, translator):
    assert translator.translate("Ztratil řidičský průkaz.") == "Stratil vodičský preukaz."
    assert (
        with_glossary("průkaz\tdoklad\n").translate("Ztratil řidičský průkaz.") == "Stratil vodičský doklad."
    )


def test_the_longer_term_wins(with_glossary):
    translator = with_glossary("kniha\tzväzok\nstará kniha\tstará tlač\n")
    assert translator.translate("Mám knihu a starou knihu.") == "Mám zväzok a starú tlač."


def test_a_verb_inflects(with_glossary):
    assert with_glossary("klepnout\tťuknúť\n").translate("Klepněte sem.") == "Ťuknite sem."


def test_words_that_neither_lexicon_has_inflect(with_glossary):
    translator = with_glossary("frmolátor\tbrmolátor\n")
    assert translator.translate("Přišel s frmolátorem.") == "Prišiel s brmolátorom."


def test_a_fixed_side_stays_as_typed(with_glossary):
    assert with_glossary("=Červený kůň\t=Červený kůň\n").translate("Červený kůň") == "Červený kůň"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("pekař,cukrár\r\n", "utf-8-sig"),
        ("pekař\tcukrár\r\n", "utf-16"),
        ('Slovník\n\nsk;poznámka;cs\n"cukrár";"a; b";" pekař "\n;;\n', "utf-8"),
        ("sep=;\n# poznámka\npekař;cukrár;navíc\n", "utf-8"),
    ],
)
def test_forms_that_spreadsheets_save(with_glossary, text, encoding):
    assert with_glossary(text, encoding).translate("Vidím pekaře.") == "Vidím cukrára."


def test_several_files_and_pickling(write_file):
    paths = [write_file("a.tsv", "pekař\tcukrár\n"), write_file("b.tsv", "houska\ttorta\n")]
    translator = pickle.loads(pickle.dumps(Translator(paths)))
    assert translator.translate("Pekař peče housky.") == "Cukrár pečie torty."


@pytest.mark.parametrize(
    ("row", "cause"),
    [("houska", "two columns"), ("\ttorta", "two columns"), ("kvůli +3\tpre", "both sides")],
)
def test_an_error_names_file_and_line(with_glossary, row, cause):
    with pytest.raises(FormatError, match=rf"glossary\.csv:2: .*{cause}"):
        with_glossary(f"pekař\tcukrár\n{row}\n")


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(FileError, match=r"absent\.tsv"):
        Translator(tmp_path / "absent.tsv")
