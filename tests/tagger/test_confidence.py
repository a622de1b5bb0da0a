import json
import pickle

import pytest
from click.testing import CliRunner

from morph.cli.tagging import tag
from morph.errors import MorphError
from morph.tagger import load_tagger

TEXT = "Jarní práce, které město slíbilo, se kvůli počasí a stavení nové radnice zpozdí."


@pytest.mark.parametrize("method", ["perceptron", "serial", "subpos", "union"])
def test_weighing_changes_no_choice(cs, method):
    plain, weighed = (cs.tag(TEXT, tagger=method, confidence=asked)[0] for asked in (False, True))
    assert [(t.lemma, t.tag, t.start) for t in plain] == [(t.lemma, t.tag, t.start) for t in weighed]
    assert {(t.confidence, t.second) for t in plain} == {(None, None)}
    for token in weighed:
        assert 0 <= token.confidence <= 1
        assert token.second is None or (token.second.lemma, token.second.tag) != (token.lemma, token.tag)


def test_context_on_either_side_makes_it_sure(cs):
    assert cs.tag_words(["jarní"], confidence=True)[0].confidence < 0.8
    assert cs.tag_words(["s", "jarním", "deštěm"], confidence=True)[1].confidence > 0.9
    assert cs.tag_words(["do", "školy"], confidence=True)[1].confidence > 0.9


def test_the_second_is_the_other_reading_that_the_context_allows(cs):
    token = cs.tag_words(["Mluvil", "s", "lékaři", "o", "práci", "."], confidence=True)[4]
    assert (token.tag[:5], token.second.tag[:5]) == ("NNFS6", "NNFS4")


def test_a_word_with_one_reading_has_no_second(cs):
    assert load_tagger(cs).weigh(["."]) == [(cs.analyze(".")[0], 1.0, None)]
    assert load_tagger(cs).weigh([]) == []


def test_a_token_keeps_its_confidence(cs):
    token = cs.tag_words(["ženu"], confidence=True)[0]
    assert pickle.loads(pickle.dumps(token)).second == token.second
    assert json.loads(json.dumps(token.as_dict()))["second"]["tag"] == token.second.tag


def test_a_tagger_without_confidence_says_so(cs):
    with pytest.raises(MorphError, match="gives no confidence"):
        cs.tag("Ahoj.", tagger="hmm", confidence=True)


def test_the_command_adds_three_columns():
    lines = CliRunner().invoke(tag, ["--confidence"], input="Do školy.").stdout.splitlines()
    _, _, chosen, confidence, lemma, second = lines[1].split("\t")
    assert (chosen[:5], lemma, second[:4]) == ("NNFS2", "škola", "NNFP")
    assert float(confidence) > 0.9
    assert lines[2].split("\t")[3:] == ["1.00", "_", "_"]
    refused = CliRunner().invoke(tag, ["--confidence", "--output", "csts"], input="Ahoj.")
    assert "does not go with --output csts" in refused.stderr
