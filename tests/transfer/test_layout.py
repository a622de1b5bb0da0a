import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

WORDS = "není Kdybych chcete-li vzhledem k se si hrát daň z přidané hodnoty NE Petře , . - ( „ 5. %s ve stát"
PIECES = st.sampled_from([*WORDS.split(), " ", " ", " ", "\n", "\r\n", "\t", "\u00a0"])
TEXTS = st.one_of(st.text(), st.lists(PIECES).map("".join), st.lists(PIECES).map(" ".join))


@pytest.mark.parametrize(
    ("czech", "slovak"),
    [
        ("", ""),
        ("  Pekař\tpeče  housky. \n\n\nNení doma.\n", "  Pekár\tpečie  žemle. \n\n\nNie je doma.\n"),
        ("Pekař peče\r\nhousky.\r\n", "Pekár pečie\r\nžemle.\r\n"),
        ("Ztratil řidičský\nprůkaz.", "Stratil vodičský\npreukaz."),
        ("Zůstal vzhledem\r\nk počasí doma.", "Zostal vzhľadom\r\nna počasie doma."),
        ("Byl v\u00a0Praze.", "Bol v\u00a0Prahe."),
        ("Hlavní Nádraží", "Hlavná Stanica"),
        ("NENÍ DOMA", "NIE JE DOMA"),
    ],
)
def test_spacing_and_capitals_survive(translator, czech, slovak):
    assert translator.translate(czech) == slovak


@given(TEXTS)
def test_any_text_keeps_its_line_breaks(translator, text):
    assert re.findall("\r\n|\n", translator.translate(text)) == re.findall("\r\n|\n", text)


@given(TEXTS)
def test_replacements_are_in_order_and_within_the_text(translator, text):
    edges = [edge for sentence in translator.align(text) for each in sentence for edge in each[:2]]
    assert [0, *edges, len(text)] == sorted([0, *edges, len(text)])
