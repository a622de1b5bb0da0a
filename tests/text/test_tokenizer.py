import subprocess
import sys
import textwrap
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from morph.errors import FormatError, MorphError
from morph.text import LAYOUTS, Tokenizer, blocks, clean_form, shape_tag, streaming
from morph.text.scanner import token_spans
from morph.text.tokens import token_end

PROSE = (
    "Dne 5. 12. 2020 přijel do Prahy prof. Jan Novák a s ním T. G. Masaryk. „Kde je Karel IV.?“ zeptal se "
    "průvodce, který pracoval v Národním muzeu. Odpověď našel na str. 15 své knihy. Stála 20 tis. Kč."
)


def split(text, language="cs", layout="text"):
    sentences = Tokenizer.for_language(language).sentences(text, layout)
    return [[text[start:end] for start, end in sentence] for sentence in sentences]


@pytest.mark.parametrize(
    "marked",
    [
        "Chcete|-|li| tzv|.| 32letý| dům|,| 3,14| či| 1,5litrový|...",
        "(|https://example.cz/a?b=1&c=(2)|)|,| www.example.sk|.",
        "jan.novak@example.cz|,| #volby| @jana| C|#",
        "zpráva.docx| /usr/bin/env| ~/dopisy/a.txt| C:\\Data\\a.txt| max_size| --help| -v",
        "STUL-01|,| XR-500b| 500-XL| 32|-|letý| 5|-|10| KDU|-|ČSL| Praha|-|5| 3D|-|tisk",
        "--force| --color=auto| -rf| .gitignore| /etc| src/tests/| -|li| -|mouka",
        "km/h|,| 5| m²| µm| 20| °C| Kč/kg| mg/l| s|/|bez",
        "a|/|nebo| s|.|r|.|o|.| konec|.|Začátek",
        "%s| %1$d| %(name)s| %1| {count}| {{ a }}| $(ARG1)| ${x}| %PRODUCTNAME|.",
        "\x1b[32m|pes|\x1b[0m",
        "50|%|ní| 5| %| 10|:|30| _|slovo|_",
        "hous\u00adky| pec\u030ce|\u00a0a",
    ],
)
def test_tokens(marked):
    tokens = [token for sentence in split(marked.replace("|", "")) for token in sentence]
    assert tokens == [token.strip() for token in marked.split("|")]


@pytest.mark.parametrize(
    ("language", "marked"),
    [
        ("cs", "Prší. |Sněží! |Proč? |Nevím… |2020 byl zlý rok."),
        ("cs", "Přišel prof. Novák, tj. Pepa. |Bydlí v č. 5 na nám. Míru."),
        ("cs", "Koupil hrušky atd. |Pak odešel."),
        ("cs", "Stálo to 5 mil. Kč a 3 tis. eur."),
        ("cs", "Bylo to 28. 10. 1918. |Lidé slavili 1. máj."),
        ("cs", "Vládl Karel IV. Lucemburský. |Po něm Václav IV. |Ten pil."),
        ("cs", "Hrál na 5. Mezinárodním festivalu podle článku 5. |Komise mlčela."),
        ("cs", "Napsal to K. V. Rais. |Bylo 20 °C. |Slunce pálilo."),
        ("cs", "„Stůj!“ křikl. |„Nemohu.“ |(Lhal.) |»Proč?«"),
        ("cs", "1. Úvod\n|2. Metody práce"),
        ("cs", "Pekař peče\nhousky a\nRohlíky.\r\n|Prší"),
        ("cs", "Nadpis článku\n|Vláda dnes schválila rozpočet na příští rok."),
        ("cs", "bez tečky\n \n|a další odstavec"),
        ("cs", "Kupte:\n|- housky\n|- dva rohlíky"),
        ("cs", "pes\n|kočka"),
        ("cs", "Na včerejší schůzi výboru o tom dlouze promluvil ministr\nNovák a pak odešel."),
        ("cs", "Dodá to Beta, a. s. |Objednatel zaplatí. |Beta spol. s r.o. |Zhotovitel mlčí."),
        ("cs", "Beta s.r.o. Brno a Gama a.s. IČO 123 se dohodly."),
        ("cs", "Dům č. p. 5 v k. ú. Lhota stojí v ul. 28. Října. |Vyhrál 1. FC Slovácko."),
        ("cs", "Tabulku vede 1. SK Prostějov. |Tričko vel. M stojí 5 Kč."),
        ("sk", "Dodá to Beta, a. s. |Objednávateľ býva na Ul. 1. Mája v k. ú. Rača."),
        ("sk", "Prišiel napr. Peter, pozri ods. 2. |Mal jablká a pod. |Potom odišiel."),
        ("xx", "Přišel prof. |Novák."),
    ],
)
def test_sentences(language, marked):
    text = marked.replace("|", "")
    found = [text[s[0][0] : s[-1][1]] for s in Tokenizer.for_language(language).sentences(text)]
    assert found == [sentence.strip() for sentence in marked.split("|")]


def test_own_abbreviations():
    assert len(list(Tokenizer(["Xyz."]).sentences("Viz xyz. Novák."))) == 1


@pytest.mark.parametrize(
    "variant",
    [
        textwrap.fill(PROSE, 40),
        textwrap.fill(PROSE, 72).replace("\n", "\r\n"),
        unicodedata.normalize("NFD", PROSE),
        PROSE.replace(" ", "\u00a0"),
        PROSE.replace("ro", "r\u00ado"),
    ],
)
def test_the_way_text_is_saved_changes_nothing(variant):
    assert len(split(PROSE)) == 4
    assert [list(map(clean_form, sentence)) for sentence in split(variant)] == split(PROSE)


def test_given_sentences_and_tokens():
    assert split("A. B, c\nd", layout="sentences") == [["A", ".", "B", ",", "c"], ["d"]]
    assert split("tzv. a-li .\r\n\nd", layout="tokens") == [["tzv.", "a-li", "."], ["d"]]
    with pytest.raises(MorphError, match="unknown layout"):
        split("a", layout="words")


@pytest.mark.parametrize(
    ("forms", "tag"),
    [
        ("5 3,14 1.000.000 ½", "C=-------------"),
        (". ... „ % § + 😀", "Z:-------------"),
        ("a@example.cz example.cz #a %s {0} a.txt a_b " + "x" * 300, "NNXXX-----A----"),
        ("STUL-01 XR-500b CO2 30x40 4K --force", "NNXXX-----A----"),
        ("µm m² m3 km/h °C Wh 230V 1,5l", "NNXXX-----A---8"),
        ("pes 32letý XIV c\u030caj tzv.", None),
    ],
)
def test_shapes(forms, tag):
    assert {shape_tag(form) for form in forms.split()} == {tag}


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text() | st.text("aA1. \n\r-@/%{}\u00ad\u030c„“"), st.sampled_from(LAYOUTS))
def test_tokens_and_gaps_rebuild_any_text(text, layout):
    position, gaps = 0, ""
    for sentence in Tokenizer.for_language("cs").sentences(text, layout):
        assert sentence
        for start, end in sentence:
            assert position <= start < end <= len(text)
            gaps += text[position:start]
            position = end
    gaps += text[position:]
    assert all(gap.isspace() or unicodedata.category(gap) in ("Cc", "Cf") for gap in gaps)


PIECES = [
    *'.,:!…)("“„–-+*/%&{}$@\\_°\u0301\u00ad\ufffc\x00   ',
    "www",
    "mailto",
    "cz",
    "km",
    "h",
    "C",
    "1",
    "ů",
]


@settings(derandomize=True, max_examples=1000, deadline=None)
@given(st.lists(st.sampled_from(PIECES)).map("".join))
def test_the_scanners_short_cuts_agree_with_the_expressions(text):
    expected, start = [], 0
    while start < len(text):
        end = token_end(text, start, len(text))
        expected += [(start, end)] if end else []
        start = end or start + 1
    assert token_spans(text, 0, len(text)) == expected


def test_a_plain_sentence_compiles_no_expression():
    code = (
        "from morph.regexes import regex; from morph.text import Tokenizer, shape_tag\n"
        "list(Tokenizer().sentences('„Máme 20 housek,“ řekl (pekař)!')), shape_tag('.'), shape_tag('20')\n"
        "assert regex.cache_info().currsize == 0"
    )
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize(
    "unit", [PROSE + " ", PROSE + "\r\n", textwrap.fill(PROSE, 60) + "\n", PROSE + "\n\n"]
)
def test_blocks_end_where_sentences_end(unit):
    text = unit * 700
    cut = list(blocks(text[i : i + 9000] for i in range(0, len(text), 9000)))
    assert "".join(cut) == text
    assert max(map(len, cut)) <= streaming.BLOCK_SIZE < len(text)
    assert [sentence for block in cut for sentence in split(block)] == split(text)


def test_an_endless_sentence_is_cut_between_words():
    cut = list(blocks(["slovo " * 30_000]))
    assert len(cut) == 3
    assert [word for block in cut for word in block.split()] == ["slovo"] * 30_000
    assert max(map(len, split(cut[0]))) == 1000


def test_a_long_token_passes_and_an_endless_one_is_refused():
    assert "".join(blocks(["x" * 50_000] * 4 + [" a"])) == "x" * 200_000 + " a"
    with pytest.raises(FormatError, match=r"a\.txt: the token"):
        list(blocks(iter(lambda: "x" * 50_000, None), name="a.txt"))
