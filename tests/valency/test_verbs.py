from pathlib import Path

import pytest

from morph.errors import FormatError
from morph.valency.marks import read_marks
from morph.valency.patterns import KINDS, derivation_patterns
from morph.valency.tables import valency_path, valency_table
from morph.valency.verbs import VERB_TABLE, Classifier

EXAMPLES = [
    line.split("\t") for line in Path(__file__).with_name("examples.tsv").read_text("utf-8").splitlines()[1:]
]


@pytest.fixture(scope="module")
def classifier():
    return Classifier()


def made(verb):
    return [adjective for kind in KINDS for adjective in verb.adjectives[kind]]


def test_the_examples_cover_all_87_patterns():
    assert {row[2] for row in EXAMPLES} == derivation_patterns().keys()
    assert len(derivation_patterns()) == 87


@pytest.mark.parametrize("row", EXAMPLES, ids=lambda row: row[0])
def test_an_example_is_classified_and_derived(classifier, row):
    lemma, aspect, pattern, processual, resultative, passive = row
    verb = classifier.classify(lemma)
    assert (verb.aspect, verb.pattern, verb.guessed_from) == (aspect, pattern, None)
    derived = {kind: "/".join(adjectives) or "-" for kind, adjectives in verb.adjectives.items()}
    assert (derived["processual"], derived["resultative"]) == (processual, resultative)
    if passive != "-":  # else the example's frames remove it
        assert derived["passive"] == passive


@pytest.mark.parametrize(
    ("lemma", "adjectives"),
    [
        ("naladit", "naladivší naladěný"),
        ("hodit", "hodivší hozený"),
        ("sázet", "sázející sázený"),
        ("uvidět", "uviděvší uviděný"),
        ("přijmout", "přijmuvší přijavší přijatý"),
        ("zmrznout", "zmrznuvší zmrzlý"),
        ("být", "jsoucí"),
        ("chtít", "chtějící chtěný"),
        ("převzít", "převzavší převzatý"),
        ("psát", "píšící psaný"),
        ("žebrat", "žebrající žebraný"),
    ],
)
def test_hard_and_irregular_verbs(classifier, lemma, adjectives):
    assert made(classifier.classify(lemma)) == adjectives.split()


@pytest.mark.parametrize(
    ("aspect", "verbs"),
    [
        ("N", "sedět studovat dokončovat vyskakovat vyrábět dělávat stárnout spolupracovat předpokládat"),
        ("D", "dát koupit bodnout namalovat vystudovat zvětšit zazpívat povyhazovat naházet"),
        ("O", "jmenovat organizovat absolvovat"),
    ],
)
def test_aspects(classifier, aspect, verbs):
    assert [verb for verb in verbs.split() if classifier.classify(verb).aspect != aspect] == []


def test_a_reflexive_verb_may_differ_from_the_plain_one(classifier):
    assert made(classifier.classify("stát")) == ["stojící"]
    assert made(classifier.classify("stát", "se")) == ["stavší"]


@pytest.mark.parametrize(
    ("lemma", "source", "adjectives"),
    [
        ("přivyhladit", "vyhladit", "přivyhladivší přivyhlazený"),
        ("znovunaladit", "naladit", "znovunaladivší znovunaladěný"),
        ("znovupřevzít", "převzít", "znovupřevzavší znovupřevzatý"),
        ("kvrkoslavovat", "its ending", "kvrkoslavující kvrkoslavovaný"),
        ("vykvrkoslit", "its ending", "vykvrkoslivší vykvrkoslený"),
    ],
)
def test_an_unknown_verb_is_guessed(classifier, lemma, source, adjectives):
    verb = classifier.classify(lemma)
    assert (verb.guessed_from, made(verb)) == (source, adjectives.split())


def test_a_word_that_is_no_infinitive_is_not_guessed(classifier):
    assert classifier.classify("houska") is None


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("dělat N", "NAME=VALUE"),
        ("aspect=N", "expected a word"),
        ("dělat aspect=X", "one of N D O"),
        ("dělat pattern=xyz", "unknown pattern"),
        ("dělat pattern=o", "does not end in -ovat"),
        ("dělat exception=odd", "one of genitive"),
        ("dělat passive=", "takes adjectives"),
        ("dělat vid=N", "unknown mark"),
    ],
)
def test_a_malformed_override_is_named(write, line, cause):
    path = write("# mine", line, name="overrides.tsv")
    with pytest.raises(FormatError, match=cause) as raised:
        read_marks(path)
    assert raised.value.place == (path, 2)


def test_the_generated_table_is_well_formed_and_follows_the_reviewed_aspects():
    table = read_marks(valency_path(VERB_TABLE))
    reviewed = {verb: aspect for verb, (aspect,) in valency_table("aspects.tsv").items() if verb[0] != "-"}
    assert {verb: table[verb]["aspect"] for verb in reviewed} == reviewed


def test_every_exception_has_an_adjective_to_act_on(classifier):
    marked = read_marks(valency_path("exceptions.tsv"))
    verbs = [classifier.classify(*word.split()) for word in marked]
    assert [
        v.headword for v in verbs if v.exception not in (None, "omit") and not v.adjectives["passive"]
    ] == []
