import re

import pytest

import morph
from morph.reading import Reading
from morph.resources import data_path
from morph.ud import convert
from morph.ud.tables import AGREE, UPOS, read_rows

UNIVERSAL_TAGS = "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"

CZECH = """
housky/houska/NNFP4-----A    NOUN   Case=Acc|Gender=Fem|Number=Plur
Brně/Brno/NNNS6-----A        PROPN  Case=Loc|Gender=Neut|Number=Sing
psi/pes/NNMP1-----A          NOUN   Animacy=Anim|Case=Nom|Gender=Masc|Number=Plur
čtení/čtení/NNNS1-----A      NOUN   Case=Nom|Gender=Neut|Number=Sing|VerbForm=Vnoun
nemladší/mladý/AAFS1----2N   ADJ    Case=Nom|Degree=Cmp|Gender=Fem|Number=Sing|Polarity=Neg
otcova/otcův/AUFS1M          ADJ    Case=Nom|Gender=Fem|Gender[psor]=Masc|Number=Sing|Poss=Yes
každá/každý/AAFS1----1A      DET    Case=Nom|Gender=Fem|Number=Sing|PronType=Tot
tom/ten/PDZS6                DET    Case=Loc|Gender=Masc,Neut|Number=Sing|PronType=Dem
jejich/jeho/PSXXXXP3         DET    Number[psor]=Plur|Person=3|Poss=Yes|PronType=Prs
nikdo/nikdo/PWM-1            PRON   Animacy=Anim|Case=Nom|Gender=Masc|PronType=Neg
si/se/P7-X3                  PRON   Case=Dat|PronType=Prs|Reflex=Yes|Variant=Short
pět/pět/Cn-S1                NUM    Case=Nom|Number=Sing|NumForm=Word|NumType=Card
potřetí/potřetí/Cv           ADV    NumType=Ord
psát/psát/Vf--------A        VERB   Aspect=Imp|Polarity=Pos|VerbForm=Inf
napiš/napsat/Vi-S---2--A     VERB   Aspect=Perf|Mood=Imp|Number=Sing|Person=2|Polarity=Pos|VerbForm=Fin
být/být/Vf--------A          AUX    Aspect=Imp|Polarity=Pos|VerbForm=Inf
někde/někde/Db               ADV    PronType=Ind
ve/v/RV--6                   ADP    AdpType=Voc|Case=Loc
a/a/J^                       CCONJ  _
že/že/J,                     SCONJ  _
%/%/Z:                       SYM    _
„/„/Z:                       PUNCT  _
?/?/Z:                       PUNCT  _
xq/xq/X@                     X      _
"""
SLOVAK = """
žene/žena/NNFS3-----A        NOUN   Case=Dat|Gender=Fem|Number=Sing
pekná/pekný/AAFS1----1A      ADJ    Case=Nom|Degree=Pos|Gender=Fem|Number=Sing
sa/sa/P7-X4                  PRON   PronType=Prs|Reflex=Yes
by/by/Vc                     AUX    Mood=Cnd
robila/robiť/VpFS---XR-AA    VERB   Aspect=Imp|Gender=Fem|Number=Sing|Polarity=Pos|Tense=Past|VerbForm=Part
km/km/NNIXX-----A---8        X      Abbr=Yes
"""


def converted(language, text, **options):
    words = [word.split("/") for word in text.split()]
    return convert(
        [Reading(f, lemma, tag.ljust(15, "-")) for f, lemma, tag in words], morph.load(language), **options
    )


@pytest.mark.parametrize(
    ("language", "token", "upos", "feats"),
    [
        (name, *row.split())
        for name, rows in (("cs", CZECH), ("sk", SLOVAK))
        for row in rows.strip().split("\n")
    ],
)
def test_part_of_speech_and_features(language, token, upos, feats):
    [(word,)] = converted(language, token)
    assert (word.upos, word.feats or "_") == (upos, feats)


@pytest.mark.parametrize(
    ("language", "token", "expected"),
    [
        ("cs", "aby/aby/J,", "aby/aby/J, by/být/Vc"),
        ("cs", "Kdybyste/kdyby/J,-P---2", "Když/když/J, byste/být/Vc-P---2"),
        ("cs", "ABYCH/aby/J,-S---1", "ABY/aby/J, BYCH/být/Vc-S---1"),
        ("cs", "nač/co/PY--4", "na/na/RR--4 co/co/PQ--4"),
        ("cs", "proň/on/P0YS4--3", "pro/pro/RR--4 něj/on/P5ZS4--3"),
        ("cs", "sis/se/P7-S3--2", "si/se/P7-X3 jsi/být/VB-S---2P-AA"),
        ("cs", "jakoby/jakoby/J,", "jakoby/jakoby/J,"),
        ("sk", "Aby/aby/J,", "Aby/aby/J, by/by/Vc"),
        ("sk", "doňho/doň/P0", "do/do/RR--2 neho/on/P5ZS2--3"),
    ],
)
def test_multiword_tokens(language, token, expected):
    [words] = converted(language, token)
    assert " ".join(f"{word.form}/{word.lemma}/{word.xpos.rstrip('-')}" for word in words) == expected


def test_a_token_kept_whole_is_described_by_its_main_word():
    [(first,), (second,)] = converted("cs", "abych/aby/J,-S---1 nač/co/PY--4", whole={0, 1})
    assert (first.form, first.upos, first.feats) == ("abych", "SCONJ", "")
    assert (second.form, second.upos) == ("nač", "PRON")


def test_slovak_takes_open_categories_from_the_noun():
    tokens = converted("sk", "jeho/jeho/PSXXXZS3 ženy/žena/NNFP1-----A robili/robiť/VpXP---XR-AA")
    assert tokens[0][0].feats.startswith("Case=Nom|Gender=Fem|Gender[psor]=Masc,Neut|Number=Plur|")
    assert "Gender=Fem|Number=Plur" in tokens[2][0].feats
    assert tokens[2][0].xpos == "VpXP---XR-AA---"


def test_a_slovak_noun_capitalised_inside_a_sentence_is_a_name():
    tokens = converted("sk", "Zem/zem/NNFS1-----A a/a/J^ Mesiac/mesiac/NNIS1-----A")
    assert [word.upos for (word,) in tokens] == ["NOUN", "CCONJ", "PROPN"]


def test_only_a_homonym_loses_its_number():
    tokens = converted("cs", "státu/stát-1/NNIS2-----A Xq-1/Xq-1/NNXXX-----A")
    assert [word.lemma for (word,) in tokens] == ["stát", "Xq-1"]


def test_another_tagset_gets_no_features():
    assert convert([Reading("žena", "žena", "SSfs1")], morph.load("sk")) == [
        (("žena", "žena", "", "SSfs1", ""),)
    ]


@pytest.mark.parametrize("language", ["cs", "sk"])
def test_the_tables_hold_only_well_formed_values(language):
    for row in read_rows(data_path(f"paradigms/{language}/ud/features.txt")):
        for name, value in row.changes.items():
            if name == UPOS:
                assert value in UNIVERSAL_TAGS.split()
            elif name == AGREE:
                assert value in ("", "next", "previous", "subject")
            else:
                assert re.fullmatch(r"[A-Z][A-Za-z]+(\[psor\])?=([A-Z0-9][a-z]*,?)*", f"{name}={value}")
                assert value.split(",") == sorted(value.split(","))
