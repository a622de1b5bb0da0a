import random

import pytest

import morph
from morph.errors import MorphError
from morph.resources import data_path
from morph.tagger.rules import RuleSet
from morph.tagger.rules.examples import failures
from scripts.library.lexicon.valency_sets import TARGET, valency_sets


def analyzed(text):
    return [morph.load("cs").analyze(form) for form in text.split()]


def test_every_rule_has_an_example_and_every_example_holds():
    assert list(failures(RuleSet.for_language("cs"), morph.load("cs").analyze)) == []


@pytest.mark.parametrize(
    ("example", "problem"),
    [
        ("", "no example"),
        ("example ženu/V", "keeps NNFS4"),
        ("example ženu/!N", "keeps NNFS4"),
        ("example stůl/N", "removes nothing"),
        ("example ženu/N nesl", "rejects every reading of nesl"),
    ],
)
def test_a_wrong_example_fails(tmp_path, example, problem):
    path = tmp_path / "own.rules"
    path.write_text(f"rule r\nx: any\ndelete V from x\n{example}", encoding="utf-8")
    assert any(problem in line for line in failures(RuleSet.read([path]), morph.load("cs").analyze))


def test_true_ambiguity_survives_the_safe_rules():
    first, _, second, _ = RuleSet.for_language("cs", ["safe"]).apply(analyzed("Autobus předjel vlak ."))
    assert {r.tag[:5] for r in first} == {r.tag[:5] for r in second} == {"NNIS1", "NNIS4"}


def test_a_sentence_without_end_loses_no_token():
    tokens = analyzed("nové stavení se v moderní době staví a " * 1250)
    remaining = RuleSet.for_language("cs").apply(tokens)
    assert [readings[0].form for readings in remaining] == [readings[0].form for readings in tokens]
    assert {reading.tag[:5] for reading in remaining[-4]} == {"AAFS6"}


def test_rules_stop_only_when_nothing_is_left_to_remove():
    rules = RuleSet.for_language("cs")
    words = analyzed("se v na bez nové moderní stavení ženu knihy je které staví pět a , jeho byl kolem .")
    choose = random.Random(5)
    for _ in range(300):
        once = rules.apply(choose.choices(words, k=choose.randint(1, 40)))
        assert all(once)
        assert rules.apply(once) == once


def test_a_language_without_rules_has_an_empty_set():
    tokens = analyzed("bez knihy")
    assert RuleSet.for_language("sk").apply(tokens) == RuleSet.for_language("xx").apply(tokens) == tokens


def test_an_unknown_group_is_refused():
    with pytest.raises(MorphError, match="choose from safe, phrasemes, heuristic"):
        RuleSet.for_language("cs", ["sure"])


def test_the_valency_sets_follow_the_valency_lexicon():
    is_current = data_path(TARGET).read_text(encoding="utf-8") == valency_sets()
    assert is_current, "run: python -m scripts.export_valency_sets"
